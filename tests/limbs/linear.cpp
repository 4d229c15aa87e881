#include "operands.hpp"

#include <truedigits/detail/binary_limbs/unrolled.hpp>

#include <utility>

using namespace operands;

namespace {

/// Checks the operations that have both a general and an unrolled form; `n` is a size or a Size.
template <class Count>
void checkRows(Source& source, Count n, Pattern pattern) {
    CAPTURE(std::size_t{n}, pattern);
    const Limbs a = source.limbs(n, pattern), b = source.limbs(n, Pattern::Runs);
    const Limb c = source.limbs(1, pattern)[0];
    const mpz_class x = valueOf(a), y = valueOf(b), z = valueOf(c), top = limbPower(n);
    // The source lies apart from r, on it, and above it.
    for (const std::size_t gap : {std::size_t{n} + 1, std::size_t{0}, std::size_t{1}, std::size_t{3}}) {
        const auto check = [&](int sign, auto operation, auto expected) {
            Limbs memory = b;
            memory.resize(n + gap);
            std::copy(a.begin(), a.end(), memory.data() + gap);
            const mpz_class old = valueOf(Limbs(memory.data(), memory.data() + n));
            const Limb carry = operation(memory.data(), memory.data() + gap);
            memory.resize(n);
            REQUIRE(same(valueOf(memory) + sign * valueOf(carry) * top, expected(old)));
        };
        using Value = const mpz_class&;
        check(
            1, [&](Limb* r, Limb* s) { return limbs::add(r, s, b.data(), n); },
            [&](Value) -> mpz_class { return x + y; });
        check(
            -1, [&](Limb* r, Limb* s) { return limbs::sub(r, r, s, n); },
            [&](Value r) -> mpz_class { return r - x; });
        check(
            1, [&](Limb* r, Limb* s) { return limbs::mulLimb(r, s, n, c); },
            [&](Value) -> mpz_class { return x * z; });
        check(
            1, [&](Limb* r, Limb* s) { return limbs::addMulLimb(r, s, n, c); },
            [&](Value r) -> mpz_class { return r + x * z; });
        check(
            -1, [&](Limb* r, Limb* s) { return limbs::subMulLimb(r, s, n, c); },
            [&](Value r) -> mpz_class { return r - x * z; });
    }
}

} // namespace

TEST_CASE("sums and rows agree with GMP") {
    onEachPath([] {
        Source source(3);
        for (std::size_t n = 0; n <= 35; ++n) {
            for (const Pattern pattern : patterns) {
                checkRows(source, n, pattern);
            }
        }
    });
}

TEST_CASE("unrolled sums and rows agree with GMP") {
    Source source(4);
    for (unsigned trial = 0; trial < 40; ++trial) {
        const Pattern pattern = patterns[trial % 4];
        checkRows(source, limbs::Size<1>(), pattern);
        checkRows(source, limbs::Size<2>(), pattern);
        checkRows(source, limbs::Size<5>(), pattern);
        checkRows(source, limbs::Size<9>(), pattern);
    }
}

TEST_CASE("operations with one limb and shifts agree with GMP") {
    Source source(5);
    for (unsigned trial = 0; trial < 4000; ++trial) {
        const std::size_t n = source.below(12);
        const auto bits = static_cast<unsigned>(source.below(64));
        const Limbs a = source.limbs(n, patterns[trial % 4]);
        const Limb c = std::max<Limb>(source.limbs(1, patterns[trial / 4 % 4])[0] >> bits, 1);
        const mpz_class x = valueOf(a), top = limbPower(n);
        CAPTURE(trial, n, bits, c);
        Limbs r;
        const auto run = [&](auto operation) {
            const bool inPlace = trial % 3 == 0;
            r = inPlace ? a : Limbs(n, 12345);
            return valueOf(operation(inPlace ? r.data() : a.data()));
        };
        mpz_class out = run([&](const Limb* s) { return limbs::addLimb(r.data(), s, n, c); });
        REQUIRE(same(valueOf(r) + out * top, x + valueOf(c)));
        out = run([&](const Limb* s) { return limbs::subLimb(r.data(), s, n, c); });
        REQUIRE(same(valueOf(r) - out * top, x - valueOf(c)));
        out = run([&](const Limb* s) { return limbs::divLimb(r.data(), s, n, c); });
        REQUIRE((same(valueOf(r), x / valueOf(c)) && same(out, x % valueOf(c))));
        out = run([&](const Limb* s) { return limbs::shiftLeft(r.data(), s, n, bits); });
        REQUIRE(same(valueOf(r) + out * top, x << bits));
        out = run([&](const Limb* s) { return limbs::shiftRight(r.data(), s, n, bits); });
        REQUIRE(same((valueOf(r) << 64) + out, x << (64 - bits)));
        out = run([&](const Limb* s) { return limbs::negate(r.data(), s, n); });
        REQUIRE(same(valueOf(r) - out * top, -x));
        REQUIRE(limbs::compare(a.data(), r.data(), n) == sgn(x - valueOf(r)));
        REQUIRE(limbs::significant(a.data(), n) ==
                (x == 0 ? 0 : (mpz_sizeinbase(x.get_mpz_t(), 2) + 63) / 64));
    }
}
