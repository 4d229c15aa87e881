#include "operands.hpp"

#include <truedigits/detail/binary_limbs/unrolled.hpp>

using namespace operands;

namespace {

void checkDivRem(const Limbs& a, const Limbs& b) {
    CAPTURE(a.size(), b.size());
    Limbs q(a.size() - b.size() + 1, 99), r(b.size(), 99);
    limbs::divRem(q.data(), r.data(), a.data(), a.size(), b.data(), b.size());
    REQUIRE((same(valueOf(q) * valueOf(b) + valueOf(r), valueOf(a)) && valueOf(r) < valueOf(b)));
}

template <class Count>
void checkFractions(Source& source, Count n, Pattern pattern) {
    CAPTURE(std::size_t{n}, pattern);
    Limbs b = source.limbs(n, pattern);
    b.back() |= Limb{1} << 63;
    const mpz_class y = valueOf(b), random = valueOf(source.limbs(n, Pattern::Runs));
    // The last numerators give quotients with long runs of ones or of zeros.
    const mpz_class nearRuns = y * random >> 64 * n;
    for (const mpz_class& x : {mpz_class(valueOf(source.limbs(n)) % y), mpz_class(0), mpz_class(y - 1),
                               mpz_class(random % y), nearRuns, mpz_class((nearRuns + 1) % y)}) {
        Limbs q = limbsOf(x, n);
        limbs::divFraction(q.data(), q.data(), b.data(), n);
        // Between 1.001 below and 0.001 above, on which the square root's bound rests.
        REQUIRE(within(1000 * (valueOf(q) * y - (x << 64 * n)), -1001 * y, y));
    }
}

std::set<std::size_t> quotientSizes() {
    const std::size_t newton = limbs::crossovers().newton;
    return sizesAround(30, {newton / 4, newton / 2, newton, 2 * newton + 3});
}

} // namespace

TEST_CASE("exact division agrees with GMP around each crossover") {
    onEachPath([] {
        Source source(15);
        for (const std::size_t nb : quotientSizes()) {
            for (const Pattern pattern : patterns) {
                Limbs b = source.limbs(nb, pattern);
                b.back() = std::max<Limb>(b.back() >> source.below(2) * source.below(64), 1);
                for (const std::size_t nq : {std::size_t{1}, nb / 4 + 1, nb / 2 + 1, nb, 3 * nb + 1}) {
                    checkDivRem(source.limbs(nb + nq - 1, pattern), b);
                    const mpz_class multiple = valueOf(b) * (valueOf(source.limbs(nq, Pattern::Runs)) + 1);
                    checkDivRem(limbsOf(multiple, nb + nq), b);
                    checkDivRem(limbsOf(multiple - 1, nb + nq), b);
                }
            }
        }
    });
}

TEST_CASE("fractions keep their bound around each crossover") {
    onEachPath([] {
        Source source(16);
        for (const std::size_t n : quotientSizes()) {
            for (unsigned trial = 0; trial < (n <= 30 ? 40 : 8); ++trial) {
                checkFractions(source, n, trial < 4 ? patterns[trial] : Pattern::Runs);
            }
        }
    });
}

TEST_CASE("unrolled fractions keep their bound") {
    Source source(17);
    for (unsigned trial = 0; trial < 1000; ++trial) {
        [&]<std::size_t... N>(std::index_sequence<N...>) {
            (checkFractions(source, limbs::Size<N>(), patterns[trial % 4]), ...);
        }
        (std::index_sequence<1, 2, 3, 4, 6, 9>());
    }
}
