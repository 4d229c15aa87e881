// Random operands are checked against Arb together with the elementary functions.
#include <truedigits/rational.hpp>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;
using td::Rational;
using td::Rounding;

TEST_CASE("precision follows the operands") {
    const Decimal x{"1.2300"};
    CHECK(td::subtractRound(x, Decimal{"1.2299"}).toString() == "0.0001");
    CHECK((Decimal{"1.000"} - Decimal{"1.000"}).toString() == "0.000");
    CHECK((x + 1000).toString() == "1001.2300");
    CHECK((x * 1000).toString() == "1230.0");
    CHECK((x / 1000).toString() == "0.0012300");
    CHECK((2 - x).toString() == "0.7700");
    CHECK((x * Rational(1, 3)).toString() == "0.41000");
    CHECK((x + Rational(1, 3)).toString() == "1.5633");
    CHECK((x * 0).isExact());
    CHECK((-x).toString() == "-1.2300");
    Decimal y = x;
    (((y += 1) *= 2) -= Rational(1, 2)) /= Decimal<5>{4};
    CHECK(y.toString() == "0.9900");
}

TEST_CASE("mixed capacities give the larger one") {
    STATIC_REQUIRE(std::is_same_v<decltype(Decimal<20>{} + Decimal<50>{}), Decimal<50>>);
    STATIC_REQUIRE(std::is_same_v<decltype(Decimal<20>{} * BigDecimal{}), BigDecimal>);
    STATIC_REQUIRE(std::is_same_v<decltype(Rational{} / Decimal<20>{}), Decimal<20>>);
    STATIC_REQUIRE(std::is_same_v<decltype(td::divideRound(1, 3, Digits{5})), BigDecimal>);
    STATIC_REQUIRE_FALSE(std::is_convertible_v<double, Decimal<>>);
    CHECK((Decimal<3>{2} / Decimal<6>{3}).toString() == "0.666667");
    CHECK(Decimal<3>{Decimal<6>{"1.23456"}}.toString() == "1.23");
}

TEMPLATE_TEST_CASE("exact stays exact", "", Decimal<>, BigDecimal) {
    const auto check = [](const TestType& x, const char* text) {
        CHECK(x.isExact());
        CHECK(x.toString() == text);
    };
    check(TestType{15} / 3, "5");
    check(TestType{1} / 1024, "0.0009765625");
    check(TestType{1} / (std::uint64_t{1} << 63), "1.08420217248550443400745280086994171142578125e-19");
    check(td::exact<TestType>("0.1") * 3 - td::exact<TestType>("0.3"), "0");
    check(TestType{6} * Rational(1, 3), "2");
    check(TestType{1} / Rational(2, 3), "1.5");
    check(TestType{1} + Rational(1, 8), "1.125");
    check(TestType{td::BigInt(1) << 200} / (td::BigInt(1) << 198), "4");
}

TEST_CASE("an inexact result of exact operands fills the capacity or asks for Digits") {
    const Decimal<20> third = Decimal<20>{1} / 3;
    CHECK(third.toString() == "0.33333333333333333333");
    CHECK((third * 3).toString() == "1.0000000000000000000");
    CHECK(third.contains(Rational(1, 3)));
    CHECK((Decimal<5>{99999} * 99999).toString() == "9.9998e+9");
    CHECK_FALSE((Decimal<5>{99999} * 99999).isExact());
    CHECK_THROWS_AS(BigDecimal{1} / 3, td::PrecisionError);
    CHECK_THROWS_WITH(BigDecimal{1} / 3, mentions("divideRound(1, 3)") && mentions("Digits"));
    CHECK_THROWS_WITH(td::divideRound(third, 3, Digits{21}), mentions("BigDecimal"));
}

TEMPLATE_TEST_CASE("the unrolled product holds all corners and is tight", "", Decimal<1>, Decimal<50>,
                   Decimal<57>, Decimal<td::detail::calls::maxUnrolledCapacity>,
                   Decimal<td::detail::calls::maxUnrolledCapacity + 1>) {
    Random random(13);
    // Most midpoints fill the storage, and the radius may be anywhere from below it to above them.
    const auto draw = [&] {
        const std::int64_t digits = random.between(1, TestType::capacity + 60);
        const std::int64_t radiusPlace = 8 - random.between(0, digits + 20);
        return TestType{Zone{-9, 9}.draw(random, digits) + " +/- 1e" + std::to_string(radiusPlace)};
    };
    const auto ends = [](const TestType& x) {
        return std::array{x.midpoint() - x.radius(), x.midpoint() + x.radius()};
    };
    for (int i = 0; i < 2000; ++i) {
        const TestType x = draw();
        const TestType y = draw();
        const TestType product = x * y;
        CAPTURE(x.toIntervalString(), y.toIntervalString());
        BigDecimal reach;
        for (const BigDecimal& a : ends(x)) {
            for (const BigDecimal& b : ends(y)) {
                REQUIRE(product.contains(a * b));
                reach = std::max(reach, abs(a * b - x.midpoint() * y.midpoint()));
            }
        }
        const auto guard = td::exact<BigDecimal>("1e-" + std::to_string(TestType::capacity + 15));
        REQUIRE(product.radius() <= reach * td::exact("1.000001") + abs(product.midpoint()) * guard);
    }
    CHECK_THROWS_AS(TestType{"1e999999999999999"} * TestType{"9e9"}, std::overflow_error);
}

TEST_CASE("division by zero is a domain error and by an interval around it a precision error") {
    CHECK_THROWS_AS(Decimal{"1.0"} / 0, std::domain_error);
    CHECK_THROWS_AS(1 / Decimal{"0.00"}, td::PrecisionError);
    CHECK_THROWS_AS(1 / Decimal{"1 +/- 1"}, td::PrecisionError);
    CHECK_THROWS_AS(td::divideRound(1, Decimal{"0.00"}, Digits{5}), std::domain_error);
    CHECK((1 / Decimal{"1.0000001 +/- 1"}).contains(10000000));
}

TEST_CASE("operands of wildly different size take no time") {
    const auto tiny = td::exact<BigDecimal>("1e-999999999999");
    CHECK(td::addRound(1, tiny, Digits{3, Rounding::up}).toString() == "1.01");
    CHECK(td::subtractRound(1, tiny, Digits{3, Rounding::down}).toString() == "0.999");
    CHECK(td::addRound(Rational(1, 8), tiny, Digits{2}).toString() == "0.13");
    CHECK(td::subtractRound(Rational(3, 8), tiny, Digits{2}).toString() == "0.37");
    CHECK((Decimal<5>{1} + Decimal<5>{tiny}).toString() == "1.0000");
    CHECK((BigDecimal{"1.00"} + tiny).toString() == "1.00");
    CHECK_THROWS_WITH(1 + tiny, mentions("maxDigits"));
    CHECK_THROWS_AS(Decimal{"1e999999999999999"} * 1000, std::overflow_error);
    CHECK_THROWS_AS(Decimal{"1e-999999999999999"} / 1000, std::underflow_error);
}

TEST_CASE("operations with a fraction round once") {
    Random random(12);
    for (int i = 0; i < 3000; ++i) {
        const std::string text = Zone{-12, 12}.draw(random, random.size(30));
        const Rational fraction(random.between(-999, 999) * 2 + 1,
                                random.oneIn(2) ? random.size(999) : 1 << random.size(20));
        const Digits digits{random.size(30), random.rounding()};
        const auto check = [&](const auto& ours, const Rational& truth) {
            const auto ball = [&](slong bits) {
                return apply(arb_div, Real(truth.numerator().str(), bits),
                             Real(truth.denominator().str(), bits), bits);
            };
            CAPTURE(text, fraction.toString(), digits.count());
            const Rounded expected = correctRounding(ball, digits, 2000).value_or(Rounded{"?"});
            REQUIRE(compareRounding(ours(BigDecimal{text}, fraction, digits), expected, digits).empty());
            REQUIRE(ours(Fixed{text}, fraction).contains(truth));
            REQUIRE(ours(td::exact<Fixed>(text), fraction).contains(truth));
        };
        check(TRUEDIGITS_LIFT(addRound), Rational(text) + fraction);
        check(TRUEDIGITS_LIFT(subtractRound), Rational(text) - fraction);
        check(TRUEDIGITS_LIFT(multiplyRound), Rational(text) * fraction);
        check(TRUEDIGITS_LIFT(divideRound), Rational(text) / fraction);
        check(TRUEDIGITS_LIFT(fmod), Rational(text) - fraction * trunc(Rational(text) / fraction));
    }
}

TEST_CASE("comparison uses the shown value and containment the interval") {
    const Decimal x{"1.23456 +/- 0.001"};
    CHECK(x == Decimal{"1.235000"});
    CHECK(x > Decimal{"1.2349"});
    CHECK(x == Rational(247, 200));
    CHECK(Rational(x) == Rational(247, 200));
    CHECK((x.sign() == 1 && (-x).sign() == -1 && Decimal{"0.001 +/- 1"}.sign() == 0));
    CHECK(fabs(-x).contains(x));
    CHECK((1 < x && x < 2 && -x < 0 && Rational(4, 3) > x));
    CHECK(td::exact("1e999999999999") > td::exact("1e-999999999999"));
    CHECK(x.contains(td::exact("1.23556")));
    CHECK_FALSE(x.contains(td::exact("1.235560000000000000000001")));
    CHECK_FALSE(x.contains(Decimal{"1.23"}));
    CHECK(x.overlaps(Decimal{"1.23"}));
    CHECK(x.overlaps(Decimal{"1.23656 +/- 0.001"}));
    CHECK_FALSE(x.overlaps(Decimal{"1.23657 +/- 0.001"}));
    CHECK(Decimal{"1 +/- 1"}.contains(td::exact("1e-999999999999")));
    CHECK_FALSE(Decimal{"1 +/- 1"}.contains(td::exact("-1e-999999999999")));
}
