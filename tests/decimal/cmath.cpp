// What generic code expects of a number: casts, and the functions of <cmath> that take one apart.
#include <truedigits/elementary.hpp>
#include <truedigits/surd.hpp>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;

TEST_CASE("a cast to an integer drops the fraction of the nominal value, and is checked") {
    CHECK(static_cast<int>(Decimal{"-2.9"}) == -2);
    CHECK(static_cast<int>(Decimal<20>{1} / 3 * 3) == 1);
    CHECK(static_cast<unsigned>(Decimal{"-0.9"}) == 0);
    CHECK(static_cast<std::int64_t>(td::exact("-9223372036854775808.5")) ==
          std::numeric_limits<std::int64_t>::min());
    CHECK(static_cast<std::uint64_t>(td::exact("18446744073709551615")) == ~std::uint64_t{0});
    CHECK_THROWS_AS(static_cast<std::uint64_t>(td::exact("18446744073709551616")), std::overflow_error);
    CHECK_THROWS_AS(static_cast<unsigned>(Decimal{-1}), std::overflow_error);
    CHECK_THROWS_AS(static_cast<std::int8_t>(Decimal{128}), std::overflow_error);
    CHECK_THROWS_AS(lround(Decimal{"1e999999999"}), std::overflow_error);
    CHECK((lround(Decimal{"2.5"}) == 3 && llround(Decimal{"-2.5"}) == -3));
    CHECK_FALSE(std::is_convertible_v<Decimal<>, int>);
}

TEST_CASE("a cast to float or long double is the nearest") {
    Random random(31);
    for (int i = 0; i < 5000; ++i) {
        const std::string text = random.sign() + random.number(random.size(40), -50, 37);
        const std::string wide = random.number(random.size(40), -4960, 4930);
        CAPTURE(text, wide);
        REQUIRE(static_cast<float>(Decimal{text}) == std::strtof(text.c_str(), nullptr));
        if (std::numeric_limits<long double>::max_exponent10 > 4930) {
            REQUIRE(static_cast<long double>(Decimal{wide}) == std::strtold(wide.c_str(), nullptr));
        }
    }
    // Rounding through a double would make this a tie.
    CHECK(static_cast<float>(td::exact("16777217.00000000000000001")) == 16777218.0F);
    CHECK(static_cast<float>(Decimal{16777217}) == 16777216.0F);
    CHECK_THROWS_AS(static_cast<float>(Decimal{"3.5e38"}), std::overflow_error);
    CHECK(static_cast<double>(td::Rational(1, 3)) == 1.0 / 3);
}

TEST_CASE("a number is classified and taken apart") {
    Decimal x{"-12.50"};
    CHECK((isfinite(x) && !isnan(x) && !isinf(x) && signbit(x) && !signbit(Decimal{})));
    int exponent = 0;
    CHECK(frexp(x, &exponent).toIntervalString() == "-0.78125 +/- 0.000313");
    CHECK(exponent == 4);
    CHECK((frexp(td::exact("0.125"), &exponent) == td::exact("0.5") && exponent == -2));
    CHECK((frexp(td::exact("0.99999999999999999999999999"), &exponent) < 1 && exponent == 0));
    CHECK_THROWS_AS(frexp(Decimal{"1e999999999"}, &exponent), std::overflow_error);
    CHECK(ldexp(Decimal{3}, -2).toIntervalString() == "0.75 +/- 0");
    CHECK(ldexp(Decimal<10>{1}, 1'000'000'000).toString() == "4.612976001e+301029995");
    Decimal whole;
    CHECK(modf(x, &whole).toString() == "-0.50");
    CHECK(whole.toIntervalString() == "-12 +/- 0");
    CHECK((x++).toString() == "-12.50");
    CHECK((++x).toString() == "-10.50");
    CHECK((--x).toString() == "-11.50");
    CHECK(fma(Decimal<3>{101}, 101, -10200).toIntervalString() == "1 +/- 0");
}

TEST_CASE("fmin, fmax and copysign hold both cases") {
    const Decimal a{"1 +/- 3"};
    const Decimal b{"2 +/- 1"};
    CHECK(fmin(a, b).toIntervalString() == "0.5 +/- 2.5");
    CHECK(fmax(a, b).toIntervalString() == "2.5 +/- 1.5");
    CHECK(fmax(a, 0).lower() == 0);
    CHECK(fmin(b, 7).toIntervalString() == b.toIntervalString());
    CHECK(fmax(BigDecimal{"0.3 +/- 0.1"}, td::Rational(1, 3)).contains(td::Rational(1, 3)));
    CHECK(copysign(b, -1).toIntervalString() == "-2 +/- 1");
    CHECK(copysign(b, a).contains(Decimal{"0 +/- 3"}));
}

TEST_CASE("a surd is an operand whether or not it is rational") {
    const td::BigSurd root(1, 2);
    CHECK(Decimal<20>{root}.toString() == "1.4142135623730950488");
    CHECK(root.toDecimal<Decimal<5>>().toString() == "1.4142");
    CHECK((Decimal{"1.0000"} * root).toString() == "1.4142");
    CHECK((root / BigDecimal{"2.0000"}).toString() == "0.70711");
    CHECK((root - BigDecimal{"1.0e-30"}).digits() == 32);
    CHECK((Decimal<10>{1} - (root + 1)).toString() == "-1.414213562");
    CHECK((Decimal{3} * td::BigSurd(td::Rational(1, 3))).isExact());
    CHECK_THROWS_AS(BigDecimal{root}, td::PrecisionError);
    CHECK_THROWS_AS(BigDecimal{1} + root, td::PrecisionError);
    CHECK(td::binomial(td::BigInt{1} << 64, (td::BigInt{1} << 64) - 1) == td::BigInt{1} << 64);
    CHECK_THROWS_AS(td::binomial(td::BigInt{1} << 70, td::BigInt{1} << 69), std::length_error);
}
