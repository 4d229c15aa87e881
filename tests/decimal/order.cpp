// The nominal value, and all that asks an interval about its order.
#include <truedigits/elementary.hpp>
#include <truedigits/rational.hpp>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;

namespace {

/// Mostly wide, and near one another.
template <class D>
D crowdedInterval(Random& random) {
    const std::string midpoint = random.sign() + random.number(random.size(4), -1, 1);
    return random.oneIn(8) ? td::exact<D>(midpoint)
                           : D(midpoint + " +/- " + random.number(random.size(3), -2, 1));
}

} // namespace

TEST_CASE("a wide interval compares as a value inside it") {
    CHECK(Decimal{"4 +/- 2"} > 1);
    CHECK(Decimal{"4 +/- 2"} == 4);
    CHECK(Decimal{"5.1 +/- 2"} < 9);
    CHECK(Decimal{"2"} * Decimal{"2"} != 0);
    CHECK(Decimal{"-4 +/- 2"}.sign() == -1);
    CHECK(exact(Decimal{"5.1 +/- 2"}).toString() == "5");
    CHECK(td::Rational(Decimal{"4 +/- 2"}) == 4);
    CHECK(exp(Decimal{"4 +/- 2"}, Digits{20}).toString() == "54.598150033144239078");
    CHECK(scalePrec(Decimal{"4 +/- 2"}, Digits{3}).toString() == "4.00");
    CHECK(Decimal<5>{1} / 3 * 3 == 1);
}

TEST_CASE("a number that cannot be zero is not written as zero") {
    CHECK((Decimal{"2"} * Decimal{"2"}).toString() == "4 +/- 2.26");
    CHECK(Decimal{"-4e-9 +/- 2e-9"}.toString() == "-4e-9 +/- 2e-9");
    CHECK(Decimal{"1 +/- 2"}.toString() == "0e+1");
    std::ostringstream stream;
    stream << std::fixed << Decimal{"4 +/- 2"};
    CHECK(stream.str() == "4 +/- 2");
    CHECK(Decimal{"1e41 +/- 2.22e38"}.toIntervalString() == "1.00e+41 +/- 2.22e+38");
}

TEMPLATE_TEST_CASE("the order is strict and weak, keeps disjoint intervals apart, and agrees with the hash",
                   "", Fixed, BigDecimal) {
    Random random(21);
    int disjoint = 0;
    int equal = 0;
    for (int i = 0; i < 20000; ++i) {
        const auto a = crowdedInterval<TestType>(random);
        const auto b = crowdedInterval<TestType>(random);
        const auto c = crowdedInterval<TestType>(random);
        CAPTURE(a.toIntervalString(), b.toIntervalString(), c.toIntervalString());
        REQUIRE(a.contains(exact(a)));
        REQUIRE((a < b) + (a == b) + (b < a) == 1);
        REQUIRE((!(a < b && b < c) || a < c));
        REQUIRE((!(a == b && b == c) || a == c));
        REQUIRE((a.contains(0) || TestType(a.toString()) != 0));

        const bool below = Enclosure(a).at(1, 1, 200) < Enclosure(b).at(-1, 1, 200);
        REQUIRE((!below || (a < b && certainlyLess(a, b) && !possiblyGreaterEqual(a, b))));
        REQUIRE(certainlyLess(a, b) == (a.upper() < b.lower()));
        REQUIRE(certainlyGreaterEqual(a, b) == (a.lower() >= b.upper()));
        REQUIRE(possiblyLess(a, b) == (a.lower() < b.upper()));
        REQUIRE(a.overlaps(b) == (possiblyLessEqual(a, b) && possiblyGreaterEqual(a, b)));
        REQUIRE((a != b || std::hash<TestType>()(a) == std::hash<TestType>()(b)));
        disjoint += below ? 1 : 0;
        equal += a == b ? 1 : 0;
    }
    CHECK(disjoint > 2000);
    CHECK(equal > 200);
}

TEST_CASE("ends, touching intervals and fractions") {
    const Decimal x{"1.5 +/- 0.25"};
    CHECK(x.lower().toIntervalString() == "1.25 +/- 0");
    CHECK(x.upper().toIntervalString() == "1.75 +/- 0");
    CHECK_FALSE(certainlyLess(x, td::Rational(7, 4)));
    CHECK(certainlyLessEqual(x, td::Rational(7, 4)));
    CHECK(certainlyGreater(x, td::Rational(11, 9)));
    CHECK(possiblyGreater(td::Rational(4, 3), x));
    CHECK(withRadius(x, td::exact("0.5")).toIntervalString() == "1.5 +/- 0.75");
    CHECK(withRadius(2, Decimal{"0.1 +/- 0.1"}).radius() == td::exact("0.2"));
    CHECK(withRadius(Decimal{}, td::Rational(1, 3)).contains(td::Rational(-1, 3)));
    CHECK_THROWS_AS(withRadius(x, -1), std::invalid_argument);
}

TEST_CASE("the certain text is what every value rounds to") {
    CHECK(Decimal{"1.2301"}.toCertainString() == "1.2301");
    CHECK(Decimal{"3.42123 +/- 0.000172"}.toCertainString() == "3.421");
    CHECK(Decimal{"1.25 +/- 0.001"}.toCertainString() == "1.25");
    CHECK(Decimal{"1.245 +/- 0.001"}.toCertainString() == "1.2");
    CHECK(Decimal{"1.5 +/- 0.2"}.toCertainString() == "1.5 +/- 0.2");
    CHECK(Decimal{"0.001 +/- 0.002"}.toCertainString() == "0.001 +/- 0.002");
    CHECK((Decimal<5>{2} / 3).toCertainString() == "0.66667");
    CHECK(Decimal{7}.toCertainString() == "7");
}

TEST_CASE("the concise text holds the interval and reads back") {
    CHECK(Decimal{"6.67430e-11 +/- 1.5e-15"}.toConciseString() == "6.67430(15)e-11");
    CHECK(Decimal{"1.2300"}.toConciseString() == "1.23000(5)");
    CHECK(Decimal{"4 +/- 2.25"}.toConciseString() == "4.0(23)");
    CHECK(Decimal{"12300 +/- 450"}.toConciseString() == "1.230(45)e+4");
    CHECK(Decimal{-2}.toConciseString() == "-2(0)");
    Random random(22);
    for (int i = 0; i < 5000; ++i) {
        const Fixed x = crowdedInterval<Fixed>(random) * Fixed(random.number(random.size(9), -9, 9));
        const Fixed again(x.toConciseString());
        CAPTURE(x.toIntervalString(), x.toConciseString());
        REQUIRE(again.contains(x));
        REQUIRE(again.radius() * 10 <= x.radius() * 12);
        REQUIRE(Fixed(x.toCertainString()).contains(x));
    }
}
