#include "operands.hpp"

#include <truedigits/detail/binary_limbs/sqrt.hpp>

#include <cfenv>

using namespace operands;

namespace {

void checkRoot(const mpz_class& value, std::size_t n, int mode = FE_TONEAREST) {
    CAPTURE(n);
    const mpz_class x = std::clamp<mpz_class>(value, limbPower(n) / 4, limbPower(n) - 1);
    Limbs r = limbsOf(x, n);
    std::fesetround(mode);
    limbs::sqrtFraction(r.data(), r.data(), n);
    std::fesetround(FE_TONEAREST);
    const mpz_class low = valueOf(r) - 4, high = valueOf(r) + 4;
    REQUIRE(within(x << 64 * n, low * low, high * high));
}

} // namespace

TEST_CASE("square roots keep their bound around each crossover") {
    onEachPath([] {
        Source source(18);
        const std::size_t newton = limbs::crossovers().newton;
        for (const std::size_t n : sizesAround(40, {2 * newton, 4 * newton + 1})) {
            checkRoot(0, n);
            for (unsigned trial = 0; trial < (n <= 40 ? 24 : 4); ++trial) {
                const Pattern pattern = patterns[trial % 4];
                checkRoot(valueOf(source.limbs(n, pattern)), n);
                const std::size_t half = 1 + source.below(n);
                const mpz_class root = valueOf(source.limbs(half, pattern)) | limbPower(half) / 2;
                for (const int offset : {-1, 0, 1}) {
                    checkRoot((root * root << 64 * n >> 128 * half) + offset, n);
                }
            }
        }
    });
}

TEST_CASE("the root of two limbs is exact in each rounding mode") {
    Source source(19);
    for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
        for (unsigned trial = 0; trial < 5000; ++trial) {
            const mpz_class root = valueOf(source.limbs(1, patterns[trial % 4])[0] | Limb{1} << 63);
            const mpz_class excesses[] = {0, 2 * root, valueOf(source.limbs(1)[0])};
            const mpz_class& excess = excesses[trial % 3];
            const Limbs square = limbsOf(root * root + excess, 2);
            limbs::Wide rest{square[0], square[1]};
            std::fesetround(mode);
            const Limb found = limbs::sqrtWide(rest);
            std::fesetround(FE_TONEAREST);
            REQUIRE((same(valueOf(found), root) && same(valueOf(Limbs{rest.low, rest.high}), excess)));
        }
        checkRoot(valueOf(source.limbs(9)), 9, mode);
    }
}
