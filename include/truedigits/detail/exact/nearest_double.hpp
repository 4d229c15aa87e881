// Rounding to double in integer arithmetic, so that the floating-point rounding mode has no say.
#pragma once

#include "integer.hpp"

#include <limits>
#include <optional>

namespace truedigits::detail::big {

/// The double nearest to (leading + f) 2^scale, ties to even, where 0 <= f < 1 and `inexact` says f > 0.
/// `leading` has at least 55 bits. There is no result if the nearest would be infinite.
inline std::optional<double> nearestDouble(Limb leading, bool inexact, std::int64_t scale, bool negative) {
    using Double = std::numeric_limits<double>;
    const std::int64_t length = 64 - std::countl_zero(leading);
    const std::int64_t unit = std::max<std::int64_t>(scale + length, Double::min_exponent) - Double::digits;
    if (unit - scale > length) {
        return negative ? -0.0 : 0.0;
    }
    const std::int64_t belowHalf = unit - scale - 1;
    const Limb halves = leading >> belowHalf;
    const bool pastHalf = inexact || halves << belowHalf != leading;
    const Limb mantissa = (halves >> 1) + ((halves & 1) != 0 && (pastHalf || (halves & 2) != 0) ? 1 : 0);
    if (unit + 64 - std::countl_zero(mantissa) > Double::max_exponent) {
        return std::nullopt;
    }
    const auto exact = static_cast<double>(static_cast<std::int64_t>(mantissa));
    return std::ldexp(negative ? -exact : exact, static_cast<int>(unit));
}

/// The same for a / b, with b > 0.
inline std::optional<double> nearestDouble(const BigInt& a, const BigInt& b) {
    if (a.is_zero()) {
        return 0.0;
    }
    // The scaled quotient has 62 or 63 bits.
    const std::int64_t scale = bitCount(a) - bitCount(b) - 62;
    const auto shift = static_cast<std::size_t>(scale < 0 ? -scale : scale);
    const Division scaled = scale < 0 ? divide(magnitude(a) << shift, b) : divide(a, b << shift);
    return nearestDouble(limbAt(scaled.quotient, 0), !scaled.remainder.is_zero(), scale, a.sign() < 0);
}

[[noreturn]] inline void throwBeyondDouble(const std::string& call) {
    throw std::overflow_error(call + ": the value is too large for a double");
}

} // namespace truedigits::detail::big
