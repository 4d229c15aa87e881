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
