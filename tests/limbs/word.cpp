#include "operands.hpp"

using namespace operands;

TEST_CASE("wide products and reciprocals agree with GMP") {
    static_assert(limbs::mulWide(limbs::maxLimb, limbs::maxLimb).high == limbs::maxLimb - 1);
    static_assert(limbs::Divisor(1).reciprocal == limbs::maxLimb);
    Source source(1);
    for (unsigned trial = 0; trial < 20000; ++trial) {
        const Limbs x = source.limbs(2, patterns[trial % 4]);
        const limbs::Wide product = limbs::mulWide(x[0], x[1]);
        REQUIRE(same(valueOf(Limbs{product.low, product.high}), valueOf(x[0]) * valueOf(x[1])));
        // Half of the divisors lie at an edge of an interval of the first guess.
        const Limb d = (trial % 8 < 4 ? x[0] : (Limb{trial / 8} << 55) - trial % 2) | Limb{1} << 63;
        REQUIRE(
            same(valueOf(limbs::Divisor::reciprocalOf(d)), (limbPower(2) - 1) / valueOf(d) - limbPower(1)));
    }
}
