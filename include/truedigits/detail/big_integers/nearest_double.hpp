// The double nearest to a fraction.
#pragma once

#include "../kernels/round_to_double.hpp"
#include "integer.hpp"

#include <optional>

namespace truedigits::detail::big {

/// For b > 0, with ties to even. There is no result if the nearest would be infinite.
inline std::optional<double> nearestDouble(const BigInt& a, const BigInt& b) {
    if (a.is_zero()) {
        return 0.0;
    }
    // The scaled quotient has 62 or 63 bits.
    const std::int64_t scale = bitCount(a) - bitCount(b) - 62;
    const auto shift = static_cast<std::size_t>(scale < 0 ? -scale : scale);
    const Division scaled = scale < 0 ? divide(magnitude(a) << shift, b) : divide(a, b << shift);
    return kernels::roundToDouble(limbAt(scaled.quotient, 0), !scaled.remainder.is_zero(), scale,
                                  a.sign() < 0);
}

inline double finiteOrThrow(std::optional<double> nearest) {
    if (!nearest) {
        throw Failure::overflow("the value is too large for a double");
    }
    return *nearest;
}

} // namespace truedigits::detail::big
