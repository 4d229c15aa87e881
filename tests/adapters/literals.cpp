#include <truedigits/decimal.hpp>

#include "support/catch.hpp"

namespace td = truedigits;

TEST_CASE("a literal keeps its zeros and its exactness") {
    using namespace td::literals;
    CHECK((1.2300_dec).toString() == "1.2300");
    CHECK((1.2300_dec).radius() == td::exact("0.00005"));
    CHECK((-1'000.5e-3_dec).toString() == "-1.0005");
    CHECK_FALSE((2_dec).isExact());
    CHECK((0.1_exact + 0.2_exact).toIntervalString() == "0.3 +/- 0");
    STATIC_REQUIRE(std::is_same_v<decltype(1.0_dec), td::Decimal<>>);
}

TEST_CASE("a long literal gets the capacity that it needs") {
    using namespace td::literals;
    const auto x =
        0.012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901e55_dec;
    CHECK(decltype(x)::capacity == 101);
    CHECK(x.digits() == 101);
}
