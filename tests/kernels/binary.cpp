#include <truedigits/detail/intervals/ball_conversion.hpp>

#include "support/catch.hpp"

#include "support/balls.hpp"

using namespace support;
namespace conversion = truedigits::detail::intervals;

TEST_CASE("a decimal becomes a tight ball and a ball a tight interval") {
    Random random(8);
    const auto cachedPlaces = static_cast<std::int64_t>(8 * conversion::cachedInversePowers);
    for (int i = 0; i < 4000; ++i) {
        const std::array<std::int64_t, 4> reaches{3, 30, cachedPlaces + 100, 999'999'999'999'000};
        const std::int64_t reach = reaches[static_cast<std::size_t>(i % 4)];
        const std::string text = random.sign() + random.number(random.size(400), -reach, reach);
        const Bits bits = 8 + random.size(1500);
        const slong ample = bits + 2000;
        CAPTURE(text, bits);

        const Ball ball = conversion::toBall(conversion::read("test", text).midpoint.toNumber(), bits);
        REQUIRE(holds(ball, Real(text, ample)));
        REQUIRE(ball.radius().exponent() <= ball.exponent() - bits + 4);

        const Enclosure interval(truedigits::detail::calls::Access::wrap<truedigits::BigDecimal>(
            conversion::toInterval(ball, bits)));
        for (const auto move : {arb_add, arb_sub}) {
            REQUIRE(interval.holds(apply(move, toReal(ball), toReal(ball.radius()), ample), ample));
        }
        REQUIRE(Real(interval.radius, 64) < toReal(Bound::powerOfTwo(ball.exponent() - bits + 6)));
    }
}
