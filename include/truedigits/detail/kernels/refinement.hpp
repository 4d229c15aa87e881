// What log and atan need to refine a rough value by one exp or one sine.
#pragma once

#include "ball_arithmetic.hpp"
#include "short_kernels.hpp"

namespace truedigits::detail::kernels {

/// The precision of the rough value: a twelfth, which leaves twelve terms of a series, or all that is
/// unrolled.
constexpr Bits roughBits(Bits bits) {
    return std::max(bits / 12 + 16, maxUnrolledBits - shortGuardBits);
}

/// t (1 + z/(1 + stride) + z^2/(1 + 2 stride) + ...) to an absolute precision, for t and z that are known to
/// be small.
TRUEDIGITS_STEERING Ball harmonicSeries(const Ball& t, const Ball& z, std::int64_t stride, Bits bits) {
    const Bits zeros = std::min(-z.upper().exponent(), bits);
    if (zeros < 1) {
        return Ball::unknown();
    }
    bits += std::clamp(t.upper().exponent(), -bits, Bits{0});
    // The tail from term k on, over z^k, is below 2.
    const std::int64_t count = bits / zeros + 1;
    Ball sum = Ball::within(Bound::above(2));
    for (std::int64_t k = count - 1; k >= 0; --k) {
        const Bits working = bits - k * zeros + 8;
        sum = add(k == 0 ? Ball(1) : div(1, 1 + stride * k, working),
                  mul(sum, z, std::max(working - zeros, limbBits)), working);
    }
    return mul(t, sum, bits + 8);
}

} // namespace truedigits::detail::kernels
