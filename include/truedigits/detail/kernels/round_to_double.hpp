// Rounding to double in integer arithmetic, so that the floating-point rounding mode has no say.
#pragma once

#include "ball.hpp"

#include <limits>
#include <optional>

namespace truedigits::detail::kernels {

/// The double nearest to (leading + f) 2^scale, ties to even, where 0 <= f < 1 and `inexact` says f > 0.
/// `leading` has at least 55 bits. There is no result if the nearest would be infinite.
inline std::optional<double> roundToDouble(Limb leading, bool inexact, std::int64_t scale, bool negative) {
    using Double = std::numeric_limits<double>;
    const std::int64_t length = bitLength(leading);
    const std::int64_t unit = std::max<std::int64_t>(scale + length, Double::min_exponent) - Double::digits;
    if (unit - scale > length) {
        return negative ? -0.0 : 0.0;
    }
    const std::int64_t belowHalf = unit - scale - 1;
    const Limb halves = leading >> belowHalf;
    const bool pastHalf = inexact || halves << belowHalf != leading;
    const Limb mantissa = (halves >> 1) + ((halves & 1) != 0 && (pastHalf || (halves & 2) != 0) ? 1 : 0);
    if (unit + bitLength(mantissa) > Double::max_exponent) {
        return std::nullopt;
    }
    const auto exact = static_cast<double>(static_cast<std::int64_t>(mantissa));
    return std::ldexp(negative ? -exact : exact, static_cast<int>(unit));
}

} // namespace truedigits::detail::kernels
