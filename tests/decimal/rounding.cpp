#include <truedigits/rational.hpp>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;
using td::Rounding;

TEST_CASE("the seven modes round as Java's RoundingMode documents") {
    // halfEven, halfUp, halfDown, up, down, ceiling, floor
    const auto [text, expected] =
        GENERATE(table<std::string, std::array<int, 7>>({{"5.5", {6, 6, 5, 6, 5, 6, 5}},
                                                         {"2.5", {2, 3, 2, 3, 2, 3, 2}},
                                                         {"1.6", {2, 2, 2, 2, 1, 2, 1}},
                                                         {"1.1", {1, 1, 1, 2, 1, 2, 1}},
                                                         {"1.0", {1, 1, 1, 1, 1, 1, 1}},
                                                         {"-1.1", {-1, -1, -1, -2, -1, -1, -2}},
                                                         {"-2.5", {-2, -3, -2, -3, -2, -2, -3}},
                                                         {"-5.5", {-6, -6, -5, -6, -5, -5, -6}}}));
    for (std::size_t i = 0; i < allRoundings.size(); ++i) {
        CHECK(td::round(Decimal{text}, Digits{1, allRoundings[i]}) == expected[i]);
        CHECK(td::roundToPlaces(td::exact(text), 0, allRoundings[i]) == expected[i]);
    }
}

TEST_CASE("rounding shows the digits asked for and keeps the interval") {
    Random random(13);
    for (int i = 0; i < 5000; ++i) {
        const auto x = randomInterval<BigDecimal>(random, Zone{-20, 20}.draw(random, random.size(40)), true);
        const Digits digits{random.size(40), random.rounding()};
        const BigDecimal result = td::round(x, digits);
        const auto nominal = [&](slong bits) { return Real(td::exact(x).toString(), bits); };
        CAPTURE(x.toIntervalString(), digits.count(), result.toIntervalString());
        REQUIRE(result.contains(x));
        const Rounded expected = correctRounding(nominal, digits, 1000).value_or(Rounded{"?"});
        REQUIRE(result == (digits.count() < x.digits() ? td::exact<BigDecimal>(expected.text) : x));
        REQUIRE((result.isExact() || result.digits() == std::min(x.digits(), digits.count())));
    }
}

TEST_CASE("round and roundToPlaces never add digits") {
    CHECK(td::round(td::exact("1.0000001"), Digits{5}).toString() == "1.0000");
    CHECK(td::round(Decimal{"1.5"}, Digits{9}).toString() == "1.5");
    CHECK(td::round(Decimal{"9.97 +/- 0.0247"}, Digits{2}).toString() == "10");
    CHECK(td::round(Decimal{"9.9996"}, Digits{4}).toString() == "10.00");
    CHECK(td::roundToPlaces(Decimal{"9.9996"}, 3).toString() == "10.000");
    CHECK(td::roundToPlaces(Decimal{"1234.5"}, -2).toString() == "1.2e+3");
    CHECK(td::roundToPlaces(Decimal{"1.5"}, std::numeric_limits<std::int64_t>::max()).toString() == "1.5");
    CHECK(td::roundToPlaces(td::exact("1e-999999999999"), 2, Rounding::up).toString() == "0.01");
    CHECK(td::roundToPlaces(td::exact("1e-999999999999"), 2).toString() == "0.00");
    CHECK_THROWS_AS(td::roundToPlaces(Decimal{"1.5"}, std::numeric_limits<std::int64_t>::min()),
                    std::overflow_error);
}

TEST_CASE("scalePrec appends zeros to the shown value") {
    CHECK(td::scalePrec(Decimal{"1.23456 +/- 0.01"}, 3).toIntervalString() == "1.23000 +/- 0.000005");
    CHECK(td::scalePrec(Decimal{"2"}, Digits{6}).toString() == "2.00000");
    CHECK(td::scalePrec(BigDecimal{20}, 2).toString() == "20.00");
    CHECK(td::scalePrec(Decimal{"1.2345"}, Digits{2}).toString() == "1.2345");
    CHECK_THROWS_WITH(td::scalePrec(Decimal<5>{"1.23"}, 3), mentions("BigDecimal"));
    CHECK_THROWS_WITH(td::scalePrec(BigDecimal{"1.23"}, std::numeric_limits<std::int64_t>::max()),
                      mentions("maxDigits"));
    CHECK_THROWS_AS(td::scalePrec(Decimal{"1.23"}, -1), std::invalid_argument);
    CHECK(td::exact(Decimal{"1.23456 +/- 0.01"}).toIntervalString() == "1.23 +/- 0");
}

TEST_CASE("integer parts are exact unless the interval holds a step") {
    CHECK(td::floor(Decimal{"-2.7"}).toIntervalString() == "-3 +/- 0");
    CHECK(td::ceil(Decimal{"-2.7"}).toIntervalString() == "-2 +/- 0");
    CHECK(td::trunc(Decimal{"-2.7"}).toIntervalString() == "-2 +/- 0");
    CHECK(td::trunc(Decimal{"0.0"}).toIntervalString() == "0 +/- 0");
    CHECK(td::floor(Decimal{"3.000"}).toIntervalString() == "3 +/- 1");
    CHECK(td::floor(Decimal{"3.000"}, Digits{5}).toIntervalString() == "3 +/- 0");
    CHECK(td::floor(td::Rational(-7, 2), Digits{5}) == -4);
    CHECK(td::floor(td::exact("1e999999999999")).toString() == "1e+999999999999");
    CHECK(td::ceil(td::exact("1e-999999999999")) == 1);
    CHECK(td::abs(Decimal{"-1.50"}).toString() == "1.50");
}

TEST_CASE("fmod holds the remainder for every point") {
    CHECK(td::fmod(Decimal{"-7.50"}, 2).toString() == "-1.50");
    CHECK(td::fmod(Decimal{"1e999999999999"}, 2).contains(Decimal{"1 +/- 1"}));
    CHECK_THROWS_AS(td::fmod(Decimal{"1.5"}, 0), std::domain_error);
    CHECK_THROWS_WITH(td::fmod(td::exact("1e999999999999"), 7), mentions("maxDigits"));
    Random random(14);
    for (int i = 0; i < 3000; ++i) {
        const auto x = randomInterval<Fixed>(random, Zone{-3, 6}.draw(random, random.size(12)), true);
        const Fixed y{Zone{-3, 3}.draw(random, random.size(12))};
        const auto pointOf = [&](const Fixed& z) {
            return td::Rational((z.midpoint() + z.radius() * random.between(-2, 2) / 2).toString());
        };
        const td::Rational a = pointOf(x);
        const td::Rational b = pointOf(y);
        CAPTURE(x.toIntervalString(), y.toIntervalString());
        REQUIRE(td::fmod(x, y).contains(a - b * trunc(a / b)));
    }
}

TEST_CASE("round without Digits gives the nearest integer as in cmath") {
    for (const char* text : {"2.5", "-2.5", "3.5", "0.49", "-0.51", "7"}) {
        const td::Decimal<> nearest = round(td::exact(text));
        CHECK((nearest.isExact() && nearest == std::lround(std::stod(text))));
    }
    CHECK(round(td::Decimal{"2.51"}).isExact());
    CHECK((round(td::Decimal{"2.5"}).contains(2) && round(td::Decimal{"2.5"}).contains(3)));
}
