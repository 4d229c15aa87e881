// The parts of the kernels' bounds that larger parts hide at the precisions their callers ask for.
#include <truedigits/detail/kernels/atan.hpp>
#include <truedigits/detail/kernels/hyperbolic.hpp>
#include <truedigits/detail/kernels/pow.hpp>

#include "support/catch.hpp"

#include "support/balls.hpp"

using namespace support;
namespace kernels = truedigits::detail::kernels;

TEST_CASE("the fixed-point kernels count their ulps when the series has no tail to speak of") {
    Random random(40);
    for (const std::size_t count : {2U, 4U, 6U, 8U, 9U, 20U, 21U, 57U}) {
        for (std::size_t i = 0; i < 1600 / count; ++i) {
            const Ball x = randomBall(random, count + 1, random.between(-2, 5));
            const Real point = toReal(x);
            const Bits bits = kernels::bitsOf(count) - 16;
            const slong ample = bits + 200;
            CAPTURE(count, i);
            kernels::withWidth(count, [&](auto width) {
                REQUIRE(holds(kernels::expFixed(x, width, bits), apply(arb_exp, point, ample)));
                REQUIRE(holds(kernels::logFixed(x, width, bits), apply(arb_log, point, ample)));
                REQUIRE(holds(kernels::angleFixed(x, 1, width, bits), apply(arb_atan, point, ample)));
                const kernels::SinCos y = kernels::sinCosFixed(x, kernels::Wanted::both, width, bits);
                REQUIRE(holds(y.sin, apply(arb_sin, point, ample)));
                REQUIRE(holds(y.cos, apply(arb_cos, point, ample)));
            });
        }
    }
}

TEST_CASE("Newton's step for a root allows for curvature across the argument's radius") {
    const Ball root = kernels::root(Ball(1000).widened(Bound::above(100)), 3, 2 * kernels::newtonRootBits);
    for (const slong end : {900, 1100}) {
        CHECK(holds(root, apply(arb_pow, end, apply(arb_div, 1, 3, 200), 200)));
    }
}

TEST_CASE("tanh keeps its bound where it is taken for 1") {
    for (slong x = 60; x < 80; ++x) {
        CHECK(holds(kernels::tanh(x, 64), apply(arb_tanh, x, 600)));
    }
}
