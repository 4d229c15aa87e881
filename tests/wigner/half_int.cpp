#include "reference.hpp"
#include "support/catch.hpp"

#include <limits>
#include <sstream>
#include <unordered_set>

static_assert(td::half(3) + td::half(1) == 2 && -td::half(3) < -1 && !td::half(-3).isInteger());

TEST_CASE("HalfInt reads integers and halves in each spelling") {
    const std::vector<std::pair<const char*, int>> cases{{"3/2", 3}, {"1.5", 3},   {"-1.50", -3}, {"+2", 4},
                                                         {".5", 1},  {"-0", 0},    {"2.00", 4},   {"6/4", 3},
                                                         {"4/1", 8}, {"-1/2", -1}, {"007", 14}};
    for (const auto& [text, twice] : cases) {
        CHECK(td::HalfInt(text).twice() == twice);
    }
    CHECK(td::HalfInt(-2.5) == td::half(-5));
    CHECK(td::HalfInt(std::size_t{7}).toDouble() == 7);
    for (int twice = -9; twice <= 9; ++twice) {
        CHECK(td::HalfInt(td::half(twice).toString()).twice() == twice);
    }
    CHECK(std::unordered_set<td::HalfInt>{1, "2/2", 1.5}.size() == 2);
}

TEST_CASE("HalfInt refuses all else") {
    for (const char* text :
         {"", "-", "0.3", "1/3", "1/0", "1.", "1.55", "1.05", "/2", "1/-2", "1.5/1", " 1", "1,5", "j"}) {
        CAPTURE(text);
        CHECK_THROWS_AS(td::HalfInt(text), td::ParseError);
    }
    CHECK_THROWS_WITH(td::HalfInt("0.3"), "HalfInt(\"0.3\"): not a multiple of 1/2 at position 3");
    CHECK_THROWS_WITH(td::HalfInt(0.3), "HalfInt(0.3): not a multiple of 1/2");
    CHECK_THROWS_WITH(td::HalfInt(1.5 + 0x1p-52), "HalfInt(1.5000000000000002): not a multiple of 1/2");
    CHECK_THROWS_AS(td::HalfInt(std::numeric_limits<double>::quiet_NaN()), std::domain_error);
    CHECK_THROWS_AS(td::HalfInt(std::numeric_limits<double>::infinity()), std::length_error);
    CHECK_THROWS_AS(td::HalfInt(std::numeric_limits<std::uint64_t>::max()), std::length_error);
    CHECK_THROWS_AS(td::half(std::numeric_limits<std::int64_t>::min()), std::length_error);
    CHECK_THROWS_WITH(td::HalfInt("99999999999999999999999"), support::mentions("maxHalfInt"));
    CHECK_THROWS_AS(td::HalfInt("100000000.5"), std::length_error);
    CHECK_THROWS_AS(td::HalfInt("100000000") + td::half(1), std::length_error);
}

TEST_CASE("HalfInt steps by 1") {
    td::HalfInt m = "-1/2";
    CHECK(m++ == "-1/2");
    CHECK(++m == "3/2");
    CHECK(m-- == "3/2");
    CHECK(m == "1/2");
}

TEST_CASE("HalfInt streams") {
    std::istringstream in("3/2 -1.5 0.3");
    td::HalfInt a;
    td::HalfInt b;
    CHECK(in >> a >> b);
    CHECK(!(in >> a));
    std::ostringstream out;
    out << a << ' ' << --b;
    CHECK(out.str() == "3/2 -5/2");
}

TEST_CASE("a stream stops where a HalfInt ends") {
    std::istringstream in("1/2,3/2;-2.5)");
    td::HalfInt a;
    td::HalfInt b;
    td::HalfInt c;
    std::string marks(3, ' ');
    CHECK(in >> a >> marks[0] >> b >> marks[1] >> c >> marks[2]);
    CHECK(marks == ",;)");
    CHECK(std::array{a.twice(), b.twice(), c.twice()} == std::array{1, 3, -5});
}

TEST_CASE("HalfInt gives dimensions and eigenvalues exactly") {
    constexpr td::HalfInt j = td::half(3);
    STATIC_REQUIRE(std::is_same_v<decltype(2 * j + 1), td::HalfInt>);
    STATIC_REQUIRE((2 * j + 1).twice() == 8);
    STATIC_REQUIRE((j * -3).twice() == -9);
    CHECK((j * (j + 1)).toString() == "15/4");
    CHECK((j / 2).toString() == "3/4");
    CHECK((j / td::half(-5)).toString() == "-3/5");
    CHECK(td::Rational(-j).toString() == "-3/2");
    CHECK_THROWS_AS(j / 0, std::domain_error);
    CHECK_THROWS_WITH(100'000'000 * j, support::mentions("maxHalfInt"));
}

TEST_CASE("HalfInt is an exact operand beside a Decimal") {
    const td::HalfInt j = td::half(3);
    CHECK((td::Decimal{"2.000"} * j).toString() == "3.000");
    CHECK((j - td::exact("0.25")).toIntervalString() == "1.25 +/- 0");
    CHECK(td::Decimal<>(-j).toIntervalString() == "-1.5 +/- 0");
    CHECK((td::Decimal{"1.49"} < j && j < td::Decimal{"1.51"}));
}

TEST_CASE("HalfInt takes no character and half takes no double") {
    STATIC_REQUIRE_FALSE(std::is_constructible_v<td::HalfInt, char>);
    STATIC_REQUIRE_FALSE(std::is_invocable_v<decltype(td::half), double>);
    STATIC_REQUIRE(abs(td::half(-3)) == td::half(3));
    CHECK(td::HalfInt("\xE2\x88\x92"
                      "3/2") == -1.5);
}
