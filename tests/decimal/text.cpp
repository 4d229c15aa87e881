#include <truedigits/decimal.hpp>

#include <iomanip>
#include <sstream>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;

TEST_CASE("text is read as people type it") {
    const auto [typed, shown] =
        GENERATE(table<std::string, std::string>({{"1.2300", "1.2300"},
                                                  {"+1.5", "1.5"},
                                                  {".5", "0.5"},
                                                  {"5.", "5"},
                                                  {"-.50", "-0.50"},
                                                  {"007.0", "7.0"},
                                                  {"1.20E5", "1.20e+5"},
                                                  {"1.5D-3", "0.0015"},
                                                  {"1.5d+2", "1.5e+2"},
                                                  {"15.0e1", "150"},
                                                  {" \t2.50\r\n", "2.50"},
                                                  {"1'000'000", "1000000"},
                                                  {"3.141_592", "3.141592"},
                                                  {"\u22121.5e\u22122", "-0.015"},
                                                  {"\u00a01.0\u00a0", "1.0"},
                                                  {"0.000001", "0.000001"},
                                                  {"0.00000099", "9.9e-7"},
                                                  {"0.000", "0.000"},
                                                  {"-0.0", "0.0"},
                                                  {"0e-40", "0e-40"},
                                                  {"0e3", "0e+3"},
                                                  {"1e1000000000000000", "1e+1000000000000000"},
                                                  {"1.414 +/- 0.002", "1.41"},
                                                  {"1.414\u00b10.0019", "1.414"},
                                                  {"1000 +/- 0", "1000"},
                                                  {"0.2500 +- 0", "0.25"}}));
    CHECK(Decimal{typed}.toString() == shown);
    CHECK(BigDecimal{typed}.toString() == shown);
}

TEST_CASE("bad text gets its cause and position") {
    const auto [typed, cause, position] =
        GENERATE(table<std::string, std::string, int>({{"1,5", "comma", 2},
                                                       {"1.2x", "unexpected", 4},
                                                       {"", "expected a digit", 1},
                                                       {"-", "expected a digit", 2},
                                                       {".", "expected a digit", 1},
                                                       {"1.2.3", "point", 4},
                                                       {"1e", "exponent", 2},
                                                       {"1e+", "exponent", 2},
                                                       {"1_", "separator", 2},
                                                       {"1__0", "separator", 2},
                                                       {"1._5", "separator", 3},
                                                       {"1 2", "unexpected", 3},
                                                       {"nan", "expected a digit", 1},
                                                       {"\u22121x", "unexpected", 3},
                                                       {"1 +/- -2", "negative radius", 7},
                                                       {"1 +/-", "expected a digit", 6}}));
    CHECK_THROWS_AS(Decimal{typed}, std::invalid_argument);
    CHECK_THROWS_WITH(Decimal{typed}, mentions(cause) && mentions("position " + std::to_string(position)));
}

TEST_CASE("text past the capacity or the exponent range is refused") {
    CHECK(Decimal<5>{"0.00012345"}.digits() == 5);
    CHECK_THROWS_AS(Decimal<5>{"1.23450"}, std::length_error);
    CHECK_THROWS_WITH(td::exact<Decimal<5>>("1.23456"), mentions("BigDecimal"));
    CHECK(Decimal<5>("1.23456789", Digits{5}).toString() == "1.2346");
    CHECK(Decimal<5>("1.23456789", Digits{3, td::Rounding::up}).toString() == "1.24");
    CHECK_THROWS_WITH(Decimal<5>("1.2", Digits{6}), mentions("BigDecimal"));
    CHECK_THROWS_AS(Decimal{"10e1000000000000000"}, std::overflow_error);
    CHECK_THROWS_AS(Decimal{"1e99999999999999999999999"}, std::overflow_error);
    CHECK_THROWS_AS(Decimal{"0.1e-1000000000000000"}, std::underflow_error);
    CHECK_THROWS_WITH(BigDecimal{"1 +/- 1e-999999999999"}, mentions("maxDigits"));
    CHECK_THROWS_AS(td::exact("1 +/- 1"), std::invalid_argument);
    CHECK_THROWS_AS(Digits{0}, std::invalid_argument);
    CHECK_THROWS_WITH(Digits{td::limits::maxDigits + 1}, mentions("maxDigits"));
}

TEST_CASE("exact values print without padding and integers in full") {
    CHECK(td::exact("0.2500").toString() == "0.25");
    CHECK(Decimal{1000}.toString() == "1000");
    CHECK(Decimal{}.toString() == "0");
    CHECK(td::exact("1e-7").toString() == "1e-7");
    CHECK(td::exact<BigDecimal>("1e100").toString() == "1" + std::string(100, '0'));
    CHECK(td::exact<BigDecimal>("1e101").toString() == "1e+101");
    CHECK(Decimal<5>{1000000}.toString() == "1e+6");
    CHECK(Decimal{std::numeric_limits<std::int64_t>::min()}.toString() == "-9223372036854775808");
    CHECK(Decimal{std::numeric_limits<std::uint64_t>::max()}.toString() == "18446744073709551615");
}

TEST_CASE("the last digit shown is the finest whose unit is more than half the radius") {
    CHECK(Decimal{"1.23456 +/- 0.00199999"}.toString() == "1.235");
    CHECK(Decimal{"1.23456 +/- 0.002"}.toString() == "1.23");
    CHECK(Decimal{"9.9996 +/- 0.001"}.toString() == "10.000");
    CHECK(Decimal<4>{"9.9996 +/- 0.001"}.toString() == "10.00");
    CHECK(Decimal{"-0.0004 +/- 0.001"}.toString() == "0.000");
    CHECK(Decimal{"-0.0004 +/- 0.001"}.digits() == 0);
    CHECK(Decimal{"1.2300"}.radius().toString() == "0.00005");
    CHECK(Decimal{"1.414 +/- 0.002"}.toIntervalString() == "1.414 +/- 0.002");
}

TEMPLATE_TEST_CASE("what is written reads back equal and no narrower", "", Fixed, BigDecimal) {
    Random random(11);
    for (int i = 0; i < 3000; ++i) {
        const auto draw = [&] {
            return randomInterval<TestType>(random, Zone{-40, 40}.draw(random, random.size(60)), true);
        };
        const TestType x = random.oneIn(2) ? draw() : draw() * draw();
        const TestType again{x.toIntervalString()};
        CAPTURE(x.toIntervalString());
        if (x.contains(td::exact(BigDecimal{x.toString()}))) {
            REQUIRE((x.digits() == 0 || TestType{x.toString()} == x));
        }
        REQUIRE(std::hash<BigDecimal>()(td::exact(x)) == std::hash<TestType>()(x));
        REQUIRE(again.contains(x));
        REQUIRE(again.isExact() == x.isExact());
        REQUIRE(again.radius() * 100 <= x.radius() * 103);
    }
}

TEST_CASE("stream flags drop digits but invent none") {
    const auto print = [](const auto&... items) {
        std::ostringstream stream;
        (stream << ... << items);
        return stream.str();
    };
    const Decimal x{"1234.5678"};
    CHECK(print(x) == "1234.5678");
    CHECK(print(std::setprecision(5), x) == "1234.6");
    CHECK(print(std::setprecision(2), x) == "1.2e+3");
    CHECK(print(std::setprecision(30), x) == "1234.5678");
    CHECK(print(std::fixed, std::setprecision(2), x) == "1234.57");
    CHECK(print(std::fixed, std::setprecision(9), x) == "1234.5678");
    CHECK(print(std::fixed, Decimal{"1.2e5"}) == "1.2e+5");
    CHECK(print(std::fixed, std::setprecision(12), Decimal{"1.2e-9"}) == "0.0000000012");
    CHECK(print(std::fixed, std::setprecision(3), Decimal{2}) == "2.000");
    CHECK(print(std::fixed, std::setprecision(3), Decimal{}) == "0.000");
    CHECK(print(std::fixed, std::setprecision(1), td::exact("1e999999999999")) == "1e+999999999999");
    CHECK(print(std::scientific, std::setprecision(2), Decimal{"9.996"}) == "1.00e+1");
    CHECK(print(std::scientific, std::uppercase, std::showpos, std::setprecision(20), x) == "+1.2345678E+3");
    CHECK(print(std::setw(8), std::setfill('*'), Decimal{"-1.5"}, "|") == "****-1.5|");
    CHECK(print(std::internal, std::setw(6), std::setfill('0'), Decimal{"-1.5"}) == "-001.5");
}

TEST_CASE("a failed read leaves the number alone") {
    std::istringstream stream("1.50 -2e3 1e,5");
    Decimal a;
    Decimal b;
    Decimal c{7};
    CHECK_FALSE(stream >> a >> b >> c);
    CHECK(a.toString() + " " + b.toString() + " " + c.toString() == "1.50 -2e+3 7");

    Decimal<3> x{7};
    const auto parse = [&x](std::string_view text) {
        const std::from_chars_result result = from_chars(text.data(), text.data() + text.size(), x);
        return std::pair(result.ptr - text.data(), result.ec);
    };
    CHECK(parse("abc") == std::pair(std::ptrdiff_t{0}, std::errc::invalid_argument));
    CHECK(parse("1.234,") == std::pair(std::ptrdiff_t{5}, std::errc::result_out_of_range));
    CHECK(x == 7);
    CHECK(parse("1.50e+x") == std::pair(std::ptrdiff_t{4}, std::errc()));
    CHECK(x.toString() == "1.50");
}
