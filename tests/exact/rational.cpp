#include <truedigits/detail/big_integers/gcd.hpp>
#include <truedigits/detail/big_integers/half_gcd.hpp>
#include <truedigits/elementary.hpp>
#include <truedigits/rational.hpp>

#include <cfenv>
#include <sstream>
#include <unordered_set>

#include "reference.hpp"

namespace {

using namespace reference;

Rational byGmp(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), const Rational& x, const Rational& y) {
    Fraction result;
    operation(result.get(), Fraction(x).get(), Fraction(y).get());
    return result.value();
}

Rational twoTo(int exponent) {
    return exponent < 0 ? Rational(1, BigInt(1) << -exponent) : Rational(BigInt(1) << exponent);
}

} // namespace

static_assert(std::is_convertible_v<long, Rational> && std::is_convertible_v<BigInt, Rational>);
static_assert(!std::is_constructible_v<Rational, double> && !std::is_convertible_v<const char*, Rational>);

TEST_CASE("Rational arithmetic and order agree with GMP") {
    support::Random random(1);
    for (int i = 0; i < 3000; ++i) {
        const Rational x = randomRational(random, 3000);
        const Rational y = random.oneIn(3) ? x * randomRational(random, 40) : randomRational(random, 3000);
        CAPTURE(i);
        REQUIRE(x + y == byGmp(mpq_add, x, y));
        REQUIRE(x - y == byGmp(mpq_sub, x, y));
        REQUIRE(x * y == byGmp(mpq_mul, x, y));
        REQUIRE((y == 0 || x / y == byGmp(mpq_div, x, y)));
        REQUIRE((x <=> y) == (mpq_cmp(Fraction(x).get(), Fraction(y).get()) <=> 0));
        REQUIRE(floor(x) == gmp(mpz_fdiv_q, Integer(x.numerator()).get(), Integer(x.denominator()).get()));
        REQUIRE(ceil(x) == gmp(mpz_cdiv_q, Integer(x.numerator()).get(), Integer(x.denominator()).get()));
        REQUIRE(trunc(x) == gmp(mpz_tdiv_q, Integer(x.numerator()).get(), Integer(x.denominator()).get()));
    }
}

TEST_CASE("Rational mixes with integers and Decimal") {
    const BigInt five = 5;
    CHECK(Rational(6, -4).toString() == "-3/2");
    CHECK(Rational(0, -4).denominator() == 1);
    CHECK(five * five - Rational(1, 2) == Rational(49, 2));
    CHECK(1 / Rational(-2, 3) < -1);
    CHECK(five > Rational(9, 2));
    CHECK(abs(Rational(INT64_MIN)) == BigInt(1) << 63);
    CHECK((td::Decimal<>{"3.000"} * Rational(1, 2)).toString().starts_with("1.500"));
    CHECK(pow(Rational(2), Rational(1, 2), td::Digits{5}).toString() == "1.4142");
    CHECK(std::unordered_set<Rational>{Rational(2, 4), Rational("0.5"), Rational(-1, 2), 2}.size() == 3);
}

TEST_CASE("gcd agrees with GMP on both sides of each crossover") {
    support::Random random(2);
    const auto half = static_cast<std::int64_t>(td::detail::big::halfGcdLimbs) * 64;
    const auto check = [&](std::int64_t bits, std::int64_t commonBits) {
        const BigInt common = randomNatural(random, commonBits);
        const BigInt a = common * randomNatural(random, bits);
        const BigInt b = common * randomNatural(random, random.oneIn(4) ? random.size(bits) : bits);
        CAPTURE(bits, commonBits);
        REQUIRE((td::detail::big::gcd(a, -b) == gmp(mpz_gcd, Integer(a).get(), Integer(b).get())));
    };
    for (int i = 0; i < 3000; ++i) {
        check(random.size(4000), random.size(500));
    }
    for (const std::int64_t bits : {half - 200, half + 200, 2 * half}) {
        check(bits, 70);
        check(bits, half / 2);
    }
    const BigInt first = gmp(mpz_fib_ui, 600'000UL);
    const BigInt second = gmp(mpz_fib_ui, 599'700UL);
    CHECK(td::detail::big::gcd(first, second) == gmp(mpz_fib_ui, 300UL));
}

TEST_CASE("The half-gcd keeps the gcd and halves the length") {
    support::Random random(3);
    for (int i = 0; i < 100; ++i) {
        const std::int64_t bits = random.between(100, 20'000);
        const BigInt a = randomNatural(random, bits);
        const BigInt b = randomNatural(random, bits - random.size(90));
        const td::detail::big::HalfGcd half(a, b);
        REQUIRE(td::detail::big::bitCount(half.smaller()) <= bits / 2 + 8);
        REQUIRE(gmp(mpz_gcd, Integer(half.larger()).get(), Integer(half.smaller()).get()) ==
                gmp(mpz_gcd, Integer(a).get(), Integer(b).get()));
    }
}

TEST_CASE("Rational reads and writes text") {
    CHECK(Rational("-3/4") == Rational(-3, 4));
    CHECK(Rational(" +0.75 ") == Rational(3, 4));
    CHECK(Rational("\xE2\x88\x92"
                   "3\xC2\xA0/ 4\r\n") == Rational(-3, 4));
    CHECK(Rational("010/08") == Rational(5, 4));
    CHECK(Rational("-.5E-2") == Rational(-1, 200));
    CHECK(Rational("1.5e3") == 1500);
    CHECK(Rational("0e999999999999999999999999") == 0);
    CHECK(Rational(-3, 4).toLatex() == "-\\frac{3}{4}");
    for (const char* bad :
         {"", "-", ".", "1/", "/2", "1/-2", "1/2/3", "1 2", "0x10", "1e", "1e 5", "--1", "1,5"}) {
        CAPTURE(bad);
        CHECK_THROWS_AS(Rational(bad), td::ParseError);
    }
    CHECK_THROWS_WITH(Rational("3/4x"), "Rational(\"3/4x\"): unexpected character at position 4");
    support::Random random(4);
    for (int i = 0; i < 300; ++i) {
        const Rational x = randomRational(random, 20'000);
        REQUIRE(x.toString() == x.numerator().str() + (x.isInteger() ? "" : "/" + x.denominator().str()));
        REQUIRE(Rational(x.toString()) == x);
    }
    std::istringstream in("2/6 1/0");
    Rational x;
    CHECK((in >> x && !(in >> x)));
    CHECK(x == Rational(1, 3));
}

TEST_CASE("Rational converts to the nearest double in every rounding mode") {
    support::Random random(5);
    mpfr_t truth;
    mpfr_init2(truth, 53);
    for (int i = 0; i < 2000; ++i) {
        const BigInt numerator = randomNatural(random, 2000) * (random.oneIn(2) ? 1 : -1);
        const Rational x(numerator, randomNatural(random, random.between(1000, 3000)));
        mpfr_set_q(truth, Fraction(x).get(), MPFR_RNDN);
        std::fesetround(std::array{FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}[static_cast<std::size_t>(i % 3)]);
        const double ours = x.toDouble();
        std::fesetround(FE_TONEAREST);
        REQUIRE(ours == mpfr_get_d(truth, MPFR_RNDN));
    }
    mpfr_clear(truth);
    CHECK((1 + twoTo(-53)).toDouble() == 1.0);
    CHECK((1 + twoTo(-53) + twoTo(-900)).toDouble() == 1 + 0x1p-52);
    CHECK((1 + 3 * twoTo(-53)).toDouble() == 1 + 0x1p-51);
    CHECK(twoTo(-1075).toDouble() == 0.0);
    CHECK((twoTo(-1075) + twoTo(-2000)).toDouble() == 0x1p-1074);
    CHECK((3 * twoTo(-1075)).toDouble() == 0x1p-1073);
    CHECK((twoTo(1024) - twoTo(970) - 1).toDouble() == std::numeric_limits<double>::max());
    CHECK_THROWS_AS((twoTo(1024) - twoTo(970)).toDouble(), std::overflow_error);
}

TEST_CASE("Rational converts to a correctly rounded decimal") {
    CHECK(Rational(2, 3).toDecimal(td::Digits{5}).toString() == "0.66667");
    CHECK(Rational(-2, 3).toDecimal(td::Digits{5, td::Rounding::ceiling}).toString() == "-0.66666");
    CHECK(Rational(1, 8).toDecimal(td::Digits{2}).toString() == "0.12");
    CHECK(Rational(1, 8).toDecimal(td::Digits{3}).isExact());
}

TEST_CASE("Powers and roots of a Rational are exact") {
    CHECK(pow(Rational(-8, 27), Rational(-2, 3)) == Rational(9, 4));
    CHECK(pow(Rational(-2, 3), -3) == Rational(-27, 8));
    CHECK(pow(Rational(0), 0) == 1);
    CHECK(pow(Rational(-1), tenTo(30) + 1) == -1);
    CHECK(root(Rational(-1, 32), -5) == -2);
    support::Random random(6);
    for (int i = 0; i < 500; ++i) {
        const std::int64_t n = random.size(200);
        const BigInt base = randomNatural(random, random.size(20'000 / n)) + 1;
        const BigInt power = gmp(mpz_pow_ui, Integer(base).get(), static_cast<unsigned long>(n));
        REQUIRE(td::pow(Rational(base), n) == power);
        REQUIRE(td::root(Rational(power), n) == base);
        REQUIRE(td::detail::big::floorRoot(power - 1, static_cast<std::uint64_t>(n)) == base - 1);
    }
    CHECK_THROWS_WITH(root(Rational(4, 3), 2), mentions("root(4/3, 2): the result is not rational"));
    CHECK_THROWS_AS(root(Rational(2), INT64_MAX), std::domain_error);
    CHECK_THROWS_AS(root(Rational(-4), 2), std::domain_error);
    CHECK_THROWS_AS(root(Rational(4), 0), std::domain_error);
}

TEST_CASE("Factorials and binomials and harmonic numbers agree with GMP and FLINT") {
    for (const std::int64_t n : {0, 1, 2, 20, 21, 64, 65, 99, 100, 101, 127, 128, 1000, 20'000}) {
        REQUIRE((td::factorial(n) == gmp(mpz_fac_ui, static_cast<unsigned long>(n))));
        REQUIRE((td::harmonic(n) == flint(fmpq_harmonic_ui, n)));
    }
    // These pass squares of primes, and the n at which 3, 11, 5 and 137 cancel as large primes.
    for (std::int64_t n = 3; n <= 700; ++n) {
        REQUIRE((td::harmonic(n) == flint(fmpq_harmonic_ui, n)));
    }
    support::Random random(7);
    for (int i = 0; i < 1000; ++i) {
        const BigInt n = randomInteger(random, 80);
        const std::int64_t k = random.size(600) - 1;
        CAPTURE(n, k);
        REQUIRE(td::binomial(n, k) == gmp(mpz_bin_ui, Integer(n).get(), static_cast<unsigned long>(k)));
    }
    CHECK(td::binomial(5, -1) == 0);
    CHECK(td::binomial(INT64_MAX, INT64_MAX - 1) == INT64_MAX);
}

TEST_CASE("Rational binomials and Pochhammer symbols obey their identities") {
    support::Random random(8);
    for (int i = 0; i < 100; ++i) {
        const Rational x = randomRational(random, 30);
        const Rational y = Rational(2 * randomInteger(random, 30) + 1, 6);
        const std::int64_t n = random.between(0, 12);
        Rational vandermonde;
        for (std::int64_t k = 0; k <= n; ++k) {
            vandermonde += binomial(x, k) * binomial(y, n - k);
        }
        REQUIRE(vandermonde == binomial(x + y, n));
        REQUIRE(pochhammer(y, n - 6) * (y + n - 6) == pochhammer(y, n - 5));
    }
    CHECK(binomial(Rational(1, 2), 3) == Rational(1, 16));
    CHECK(pochhammer(Rational(-3), 3) == -6);
    CHECK(pochhammer(Rational(-3), INT64_MAX) == 0);
    CHECK_THROWS_WITH(pochhammer(Rational(2), -2), "pochhammer(2, -2): the argument is a pole");
}

TEST_CASE("Continued fractions go both ways") {
    CHECK(continuedFraction(Rational(415, 93)) == std::vector<BigInt>{4, 2, 6, 7});
    CHECK(continuedFraction(Rational(-7, 3)) == std::vector<BigInt>{-3, 1, 2});
    CHECK(td::fromContinuedFraction({3, 7, 15, 1}) == Rational(355, 113));
    support::Random random(9);
    for (int i = 0; i < 200; ++i) {
        const Rational x = randomRational(random, 2000);
        REQUIRE(td::fromContinuedFraction(continuedFraction(x)) == x);
    }
    CHECK_THROWS_AS(td::fromContinuedFraction({}), std::domain_error);
    CHECK_THROWS_WITH(td::fromContinuedFraction({1, 0}), mentions("index 1"));
}

TEST_CASE("Rational refuses zero denominators and huge results") {
    CHECK_THROWS_WITH(Rational(1, 0), "Rational(1, 0): division by zero");
    CHECK_THROWS_AS(Rational("1/0"), std::domain_error);
    CHECK_THROWS_AS(pow(Rational(0), -1), std::domain_error);
    CHECK_THROWS_AS(td::factorial(-1), std::domain_error);
    Rational kept(1, 2);
    CHECK_THROWS_AS(kept /= 0, std::domain_error);
    CHECK(kept == Rational(1, 2));

    const Rational huge = BigInt(1) << 40'000'000;
    CHECK_THROWS_WITH(huge * huge, mentions("maxDigits"));
    CHECK_THROWS_WITH(pow(Rational(9), 387'420'489), mentions("maxDigits"));
    CHECK_THROWS_WITH(Rational("1e-999999999999"), mentions("maxDigits"));
    CHECK_THROWS_WITH(td::binomial(INT64_MAX, INT64_MAX / 2), mentions("maxDigits"));
    CHECK_THROWS_WITH(pochhammer(Rational(1, 2), INT64_MIN), mentions("maxDigits"));
    CHECK_THROWS_WITH(td::factorial(td::limits::maxFactorial + 1), mentions("maxFactorial"));
    CHECK_THROWS_WITH(td::harmonic(td::limits::maxHarmonic + 1), mentions("maxHarmonic"));
    CHECK_THROWS_WITH(continuedFraction(1 / huge), mentions("maxContinuedFractionDigits"));
}
