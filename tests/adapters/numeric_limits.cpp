#include <truedigits/decimal.hpp>

#include "support/catch.hpp"

namespace td = truedigits;

TEST_CASE("numeric_limits gives the edges of a fixed capacity") {
    using Limits = std::numeric_limits<td::Decimal<5>>;
    STATIC_REQUIRE(std::numeric_limits<const td::Decimal<5>>::digits10 == 5);
    STATIC_REQUIRE_FALSE(std::numeric_limits<td::BigDecimal>::is_specialized);

    CHECK((1 + Limits::epsilon()).toIntervalString() == "1.0001 +/- 0");
    CHECK(1 + Limits::epsilon() / 10 == 1);
    CHECK(Limits::max().toString() == "9.9999e+1000000000000000");
    CHECK(Limits::lowest() == -Limits::max());
    CHECK(Limits::min().toString() == "1e-1000000000000000");
    CHECK_THROWS_AS(Limits::max() * 2, std::overflow_error);
    CHECK_THROWS_AS(Limits::min() / 2, std::underflow_error);
}

TEST_CASE("a search for a minimum can start from infinity") {
    using D = td::Decimal<20>;
    D least = std::numeric_limits<D>::infinity();
    D most = -least;
    for (const char* text : {"3.5", "1.25", "7e400"}) {
        least = std::min(least, D{text});
        most = std::max(most, D{text});
    }
    CHECK(least.toString() == "1.25");
    CHECK(most.toString() == "7e+400");
    STATIC_REQUIRE_FALSE(std::numeric_limits<D>::has_infinity);
}

TEST_CASE("no number stands in for a NaN") {
    using Limits = std::numeric_limits<td::Decimal<20>>;
    STATIC_REQUIRE_FALSE(Limits::has_quiet_NaN);
    CHECK_THROWS_AS(Limits::quiet_NaN(), std::domain_error);
    CHECK_THROWS_AS(Limits::signaling_NaN(), std::domain_error);
}
