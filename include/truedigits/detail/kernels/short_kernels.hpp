// exp, log, sine, cosine and the angle of a point at up to 18 limbs, on tables that are compiled in.
#pragma once

#include "../binary_limbs/unrolled.hpp"
#include "ball.hpp"

#include <array>

namespace truedigits::detail::kernels {

inline constexpr std::size_t maxShortWidth = 18;
inline constexpr std::size_t maxUnrolledWidth = 8;

/// A short kernel is off by less than 2^-bits. Half of that is for its series' tail, and half for its ulps:
/// 2^7 of them at an unrolled width, and 2^15 at any other.
inline constexpr Bits unrolledSpareBits = 8;
inline constexpr Bits shortSpareBits = 16;
inline constexpr Bits maxUnrolledBits = bitsOf(maxUnrolledWidth) - unrolledSpareBits;
inline constexpr Bits maxShortBits = bitsOf(maxShortWidth) - shortSpareBits;

/// The kernels on balls ask for so many bits more than they are asked for.
inline constexpr Bits shortGuardBits = 2;

constexpr bool isShort(Bits bits) {
    return bits + shortGuardBits <= maxShortBits;
}

/// Calls `kernel` with the width for a precision, as a limbs::Size if it is unrolled.
template <class Kernel>
TRUEDIGITS_INLINE auto withShortWidth(Bits bits, const Kernel& kernel) {
    const Bits needed = bits + unrolledSpareBits;
    if (needed <= bitsOf(3)) {
        return needed <= bitsOf(2) ? kernel(limbs::Size<2>()) : kernel(limbs::Size<3>());
    }
    if (needed <= bitsOf(4)) {
        return kernel(limbs::Size<4>());
    }
    if (bits <= maxUnrolledBits) {
        return needed <= bitsOf(6) ? kernel(limbs::Size<6>()) : kernel(limbs::Size<maxUnrolledWidth>());
    }
    return kernel(limbsFor(bits + shortSpareBits));
}

/// Room for a fraction of some width, and for more limbs beside it.
template <class Width>
inline constexpr std::size_t mostLimbs = Width::value;

template <>
inline constexpr std::size_t mostLimbs<std::size_t> = maxShortWidth;

template <class Width, std::size_t More = 0>
using Fraction = std::array<Limb, mostLimbs<Width> + More>;

/// A sign, and a magnitude in fixed point: a guard limb, `width` limbs of fraction, and an integer limb.
struct ShortNumber {
    TRUEDIGITS_INLINE explicit ShortNumber(Bits precision)
        : bits(precision), width(withShortWidth(precision, [](std::size_t limbs) { return limbs; })) {}

    /// The midpoint of x times 2^scale, which must be below B.
    ShortNumber(const Ball& x, Bits scale, Bits precision) : ShortNumber(precision) {
        x.read(limbs.data(), width + 2, bitsOf(width + 1) + scale);
        negative = x.isNegative();
    }

    /// A kernel's result as a ball, times B^shift.
    [[nodiscard]] Ball toBall(Bound error, std::int64_t shift = 0) const {
        return {limbs.data(), width + 2, shift - static_cast<std::int64_t>(width + 1), negative, error};
    }

    Bits bits; ///< the absolute precision that is asked of a kernel
    std::size_t width;
    bool negative = false;
    Fraction<std::size_t, 2> limbs;
};

// Each kernel replaces its argument by its result. Its bound allows for an argument that was cut to the guard
// limb.

/// What expShort leaves is to be multiplied by B^shift. Its error is below 2^(twos - bits).
struct ExpScale {
    Bits twos;
    std::int64_t shift;
};

/// For |x| <= 2^maxReducedExponent. What it leaves is at least 1/4.
ExpScale expShort(ShortNumber& x);

/// log(x 2^twos), for x >= 1/B.
void logShort(ShortNumber& x, Bits twos);

/// For x <= 2^maxReducedExponent. Either result may be null, or x itself; else it has the precision of x.
void sinCosShort(const ShortNumber& x, ShortNumber* sin, ShortNumber* cos);

/// The angle of the point (|u|, |v|), whose larger part lies in [1/8, 1/4). It replaces |v|.
void angleShort(ShortNumber& v, const ShortNumber& u);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "short_kernels.ipp"
#endif
