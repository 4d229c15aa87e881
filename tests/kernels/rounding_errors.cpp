// The parts of the kernels' bounds that larger parts hide at the precisions their callers ask for.
#include <truedigits/detail/kernels/atan.hpp>
#include <truedigits/detail/kernels/hyperbolic.hpp>
#include <truedigits/detail/kernels/pow.hpp>

#include "support/catch.hpp"

#include "support/balls.hpp"
#include "support/tables.hpp"

using namespace support;
namespace kernels = truedigits::detail::kernels;

TEST_CASE("the fixed-point kernels count their ulps when the series has no tail to speak of") {
    Random random(40);
    for (const std::size_t count : {18U, 32U, 33U, 57U}) {
        for (std::size_t i = 0; i < 1600 / count; ++i) {
            const Ball x = randomBall(random, count + 1, random.between(-2, 5));
            const Real point = toReal(x);
            const Bits bits = kernels::bitsOf(count) - 16;
            const slong ample = bits + 200;
            CAPTURE(count, i);
            auto& logs = dueTable<kernels::logEntry>(count);
            auto& atans = dueTable<kernels::atanEntry>(count);
            REQUIRE(holds(kernels::expFixed(x, logs, count, bits), apply(arb_exp, point, ample)));
            REQUIRE(holds(kernels::logFixed(x, logs, count, bits), apply(arb_log, point, ample)));
            REQUIRE(holds(kernels::angleFixed(x, 1, atans, count, bits), apply(arb_atan, point, ample)));
            const kernels::SinCos y = kernels::sinCosFixed(x, kernels::Wanted::both, atans, count, bits);
            REQUIRE(holds(y.sin, apply(arb_sin, point, ample)));
            REQUIRE(holds(y.cos, apply(arb_cos, point, ample)));
        }
    }
}

TEST_CASE("the short kernels keep their bounds where each level leaves the most") {
    // Just below a step of the first level, every later digit is at its largest.
    for (std::int64_t digit = 1; digit <= 256; ++digit) {
        for (Bits gap = 17; gap < 64; gap += 3) {
            const Bits bits = gap % 2 == 0 ? 118 : 502;
            const Ball c = sub(ldexp(Ball(digit), -8), Ball::powerOfTwo(-gap), 99);
            const Ball power = kernels::log1p(c, 99).midpoint();
            const Ball inverse = div(1, add(c, 1, 99), 99).midpoint();
            const Ball angle = ldexp(kernels::atan(c, 99), 1).midpoint();
            CAPTURE(digit, gap);
            REQUIRE(holds(kernels::exp(power, bits), apply(arb_exp, toReal(power), 800)));
            REQUIRE(holds(kernels::log(inverse, bits), apply(arb_log, toReal(inverse), 800)));
            REQUIRE(holds(kernels::sin(angle, bits - 9), apply(arb_sin, toReal(angle), 800)));
            REQUIRE(holds(kernels::atan(c, bits - 9), apply(arb_atan, toReal(c), 800)));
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
