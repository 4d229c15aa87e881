// The operands that random ones would miss: special values, ties, and results next to a tie.
#include "operations.hpp"

namespace twin {
namespace {

Mpfr powerOfTwo(long bits, long exponent) {
    Mpfr x(bits, 1);
    mpfr_mul_2si(x, x, exponent, MPFR_RNDN);
    return x;
}

/// A positive odd integer of exactly `length` bits.
Mpfr oddInteger(Random& random, long bits, long length) {
    Mpfr x = drawWithExponent(random, length - 1, length);
    mpfr_prec_round(x, bits, MPFR_RNDN);
    (mpfr_abs)(x, x, MPFR_RNDN);
    mpfr_add_ui(x, x, 1, MPFR_RNDN);
    return x;
}

} // namespace

TEST_CASE("special values give what MPFR gives") {
    Judge judge;
    for (const Size& size : {sizeOf<20>, sizeOf<38>, sizeOf<173>}) {
        const std::vector<Mpfr> values = specialValues(size.bits);
        for (const Operation& operation : operations) {
            const std::size_t count = values.size();
            const std::size_t all =
                count * (operation.arity > 1 ? count : 1) * (operation.arity > 2 ? count : 1);
            for (std::size_t i = 0; i < all; ++i) {
                if (values[i % count].exponent() <= operation.mostExponent) {
                    judge(size, operation.name, values[i % count], values[i / count % count],
                          values[i / count / count]);
                }
            }
        }
    }
    CHECK(judge.passed());
}

TEST_CASE("powers, lengths and factorials that are ties go to even") {
    Random random(1);
    Judge judge;
    for (const Size& size : sizes) {
        const long bits = size.bits;
        for (int round = 0; round < 60; ++round) {
            // g^n has about one bit too many. It is also (g^2)^(n/2) and (g^4)^(n/4).
            const long n = random.between(2, 9);
            const Mpfr g = oddInteger(random, bits, (bits + n) / n + random.between(0, 1));
            const Mpfr squared = expected(Name::square, g, g, g);
            judge(size, Name::pow, g, Mpfr(bits, static_cast<double>(n)));
            judge(size, Name::pow, squared, Mpfr(bits, static_cast<double>(n) / 2));
            judge(size, Name::pow, expected(Name::square, squared, g, g),
                  Mpfr(bits, static_cast<double>(n) / 4));

            // The sides m^2 - k^2 and 2 m k give the odd length m^2 + k^2.
            const Mpfr m = oddInteger(random, bits, (bits + 1) / 2);
            Mpfr k = oddInteger(random, bits, bits / 2);
            mpfr_sub_ui(k, k, 1, MPFR_RNDN);
            Mpfr a(bits);
            Mpfr b = expected(Name::multiply, m, k, k);
            mpfr_fmms(a, m, m, k, k, MPFR_RNDN);
            mpfr_mul_2ui(b, b, 1, MPFR_RNDN);
            judge(size, Name::hypot, a, b);
        }
    }
    // The odd part of 83! has one bit more than Float<100>.
    for (int n = 1; n < 120; ++n) {
        for (const Size& size : sizes) {
            judge(size, Name::tgamma, Mpfr(size.bits, n), Mpfr(size.bits));
        }
    }
    CHECK(judge.passed());
}

TEST_CASE("results next to a tie are rounded to the right side") {
    Random random(2);
    Judge judge;
    for (const Size& size : sizes) {
        const long bits = size.bits;
        const Mpfr one(bits, 1);
        for (int round = 0; round < 20; ++round) {
            // Where a function is flat, the inverse of a tie maps back to a hair beside that tie.
            const auto judgeBeside = [&](Name name, auto inverse, long sign) {
                Mpfr tie = oddInteger(random, bits + 2, random.between(3, bits / 2));
                mpfr_mul_si(tie, tie, sign, MPFR_RNDN);
                mpfr_mul_2si(tie, tie, sign > 0 ? -bits : -bits - 1, MPFR_RNDN);
                mpfr_add_ui(tie, tie, 1, MPFR_RNDN);
                Mpfr x(bits);
                inverse(x, tie, MPFR_RNDN);
                judge(size, name, x, x);
            };
            judgeBeside(Name::exp, mpfr_log, 1);
            judgeBeside(Name::exp2, mpfr_log2, -1);
            judgeBeside(Name::cos, mpfr_acos, -1);
            judgeBeside(Name::cosh, mpfr_acosh, 1);
            judgeBeside(Name::tanh, mpfr_atanh, -1);

            // With d an odd number of units, sqrt(1 + d) and 1 / (1 - d/2) are d^2 from a tie.
            Mpfr d = oddInteger(random, bits, random.between(3, 20));
            mpfr_mul_2si(d, d, 1 - bits, MPFR_RNDN);
            judge(size, Name::sqrt, expected(Name::add, one, d, d), one);
            judge(size, Name::cbrt, expected(Name::add, one, d, d), one);
            mpfr_div_2ui(d, d, 1, MPFR_RNDN);
            judge(size, Name::sqrt, expected(Name::subtract, one, d, d), one);
            judge(size, Name::divide, one, expected(Name::subtract, one, d, d));
        }
    }
    CHECK(judge.passed());
}

TEST_CASE("half the least number rounds to zero, and anything above it does not") {
    Judge judge;
    for (const Size& size : sizes) {
        const Mpfr least = powerOfTwo(size.bits, floats::minExponent - 1);
        for (const auto step : {mpfr_nextabove, mpfr_nextbelow, +[](mpfr_ptr) {}}) {
            const auto beside = [&](double value) {
                Mpfr x(size.bits, value);
                step(x);
                return x;
            };
            judge(size, Name::multiply, least, beside(0.5));
            judge(size, Name::divide, least, beside(2));
            judge(size, Name::atan2, least, beside(2));
            judge(size, Name::exp2, beside(floats::minExponent - 2), least);
            judge(size, Name::pow, Mpfr(size.bits, 2), beside(floats::minExponent - 2));
            judge(size, Name::pow, Mpfr(size.bits, 4), beside((floats::minExponent - 2) / 2.0));
        }
        // 2^(2 - 2^30) = 9.53026e-323228497
        judge.same(size.read("9.5302e-323228497"), Mpfr(2).hex(), [] { return "text below"; });
        judge.same(size.read("9.5303e-323228497"), least.hex(), [] { return "text above"; });
    }
    CHECK(judge.passed());
}

TEST_CASE("a third side breaks the tie of a length, however short it is") {
    using F = Float<38>;
    // With m = 2^64 - 1 and k = 2^63, the length m^2 + k^2 is odd and has 129 bits.
    const F m = ~0ULL;
    const F k = 1ULL << 63;
    const F a = (m - k) * (m + k);
    const F b = 2 * m * k;
    const F below = m * m - 1 + k * k;
    CHECK(hypot(a, b, F(0)) == below);
    CHECK(hypot(a, (std::numeric_limits<F>::min)(), b) == below + 2);
    CHECK(hypot(F(2), F(-3), F(6)) == 7);
}

} // namespace twin
