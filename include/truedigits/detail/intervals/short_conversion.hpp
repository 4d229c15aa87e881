// Conversion between decimals and the fixed-point numbers of the short kernels, with radii in doubles.
#pragma once

#include "../kernels/short_kernels.hpp"
#include "ball_conversion.hpp"

namespace truedigits::detail::intervals {

/// A normal double x > 0 lies in [2^(exponent - 1), 2^exponent).
inline Bits exponentOf(double x) {
    Limb bits = 0;
    std::memcpy(&bits, &x, sizeof bits);
    return static_cast<Bits>(bits >> 52) - 1022;
}

/// 2^exponent, for an exponent within the range of normal doubles.
inline double twoTo(Bits exponent) {
    const Limb bits = static_cast<Limb>(exponent + 1023) << 52;
    double power = 0;
    std::memcpy(&power, &bits, sizeof bits);
    return power;
}

/// The weights of words pass the range of doubles. So that of the word at a place is kept as 2^(weightBits
/// place) times a factor, for places up to maxWeightPlace in magnitude.
inline constexpr Bits weightBits = 27;
inline constexpr WordPlace maxWeightPlace = 48;

/// That factor, within 2^-46 of itself.
inline double weightFactor(WordPlace place) {
    static constexpr auto factors = [] {
        std::array<double, 2 * maxWeightPlace + 1> table{};
        double power = 1;
        for (std::size_t i = 0; i <= maxWeightPlace; ++i, power *= words::base / double{1 << weightBits}) {
            table[maxWeightPlace + i] = power;
            table[maxWeightPlace - i] = 1 / power;
        }
        return table;
    }();
    return factors[static_cast<std::size_t>(place + maxWeightPlace)];
}

/// readShort is off by less than 2^-(bits + shortReadBits).
inline constexpr Bits shortReadBits = 13;

/// Sets `result`, which has its precision, to a nonzero x below W.
void readShort(ShortNumber& result, View x);

/// Makes `result` hold all that is within radius 2^-y.bits of y, times W^shift. The radius is at least 1/16,
/// and its product below 2^50.
void writeShort(Interval& result, const ShortNumber& y, double radius, WordPlace shift);

} // namespace truedigits::detail::intervals

#ifndef TRUEDIGITS_COMPILED
#include "short_conversion.ipp"
#endif
