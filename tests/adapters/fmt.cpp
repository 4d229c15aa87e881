#include <truedigits/adapters/fmt.hpp>
#include <truedigits/ifactor.hpp>
#include <truedigits/wigner3j.hpp>

#include "format_cases.hpp"
#include "support/catch.hpp"

namespace td = truedigits;

TEST_CASE("fmt drops digits but never invents one") {
    for (const auto& [format, number, expected] : support::formatCases) {
        CAPTURE(format, number);
        CHECK(fmt::format(fmt::runtime(format), td::Decimal{number}) == expected);
    }
    CHECK(fmt::format("{:>8.2f}", td::BigDecimal{"2.718"}) == "    2.72");
}

TEST_CASE("fmt takes a width and a precision from arguments") {
    const td::Decimal x{"3.14159"};
    CHECK(fmt::format("{:{}.{}f}", x, 7, 3U) == "  3.142");
    CHECK(fmt::format("{2:.{0}}|{2:{1}}", 2, 8, x) == "3.1| 3.14159");
    CHECK_THROWS_AS(fmt::format(fmt::runtime("{:{}}"), x, -1), fmt::format_error);
    CHECK_THROWS_AS(fmt::format(fmt::runtime("{:.{}}"), x, 2.0), fmt::format_error);
}

TEST_CASE("fmt refuses a bad format") {
    for (const std::string_view format : support::badFormats) {
        CAPTURE(format);
        CHECK_THROWS_AS(fmt::format(fmt::runtime(format), td::Decimal{"1.0"}), fmt::format_error);
    }
}

TEST_CASE("fmt writes an exact type as text") {
    CHECK(fmt::format("{}|{:>6}", td::Rational{2, 6}, td::Rational{-3, 4}) == "1/3|  -3/4");
}

TEST_CASE("fmt refuses to cut the text of an exact type") {
    const auto check = [](const auto& x) {
        for (const std::string_view format : support::cuttingFormats) {
            CAPTURE(format, x);
            CHECK_THROWS_WITH(fmt::format(fmt::runtime(format), x, 3), support::mentions("toDecimal"));
        }
    };
    check(td::Rational{1, 105});
    check(td::BigSurd{1, 2});
    check(td::BigSurdVec{"1+sqrt(2)"});
    check(td::Ifactor{12});
    check(td::half(101));
    CHECK(fmt::format("{:.>7}. {:{}}.", td::Rational{1, 105}, td::half(1), 4) == "..1/105. 1/2 .");
}
