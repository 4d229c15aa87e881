// What the fixed-point kernels share. They work on fractions of n limbs, and count errors in ulps of B^-n.
// docs/algorithms/kernels.md gives the method as a whole.
#pragma once

#include "../binary_limbs/unrolled.hpp"
#include "ball_arithmetic.hpp"

#include <array>
#include <type_traits>

namespace truedigits::detail::kernels {

// A width is a number of limbs: either std::size_t, or limbs::Size<N>, for which the loops are unrolled.
// Each kernel is written once, for both.

inline constexpr std::size_t maxUnrolledLimbs = 8;

/// Beyond this width the tables would be too large, and the bit-burst kernels take over.
inline constexpr std::size_t maxFixedLimbs = 576;

template <std::size_t N>
constexpr limbs::Size<N + 1> wider(limbs::Size<N> /*width*/) {
    return {};
}

constexpr std::size_t wider(std::size_t width) {
    return width + 1;
}

/// Room for a fraction of the given width, an integer limb and a guard limb.
template <std::size_t N>
std::array<Limb, N + 2> frame(limbs::Size<N> /*width*/) {
    return {};
}

inline Buffer<Limb, 64> frame(std::size_t width) {
    return Buffer<Limb, 64>(width + 2);
}

/// The width for an absolute precision of `bits`, with room for the kernels' own errors.
constexpr std::size_t fixedLimbsFor(Bits bits) {
    return limbsFor(bits + 6 + 2 * bitLength(limbsFor(bits)));
}

/// Calls `kernel` with a width of at least `count` limbs.
template <class Kernel>
auto withWidth(std::size_t count, const Kernel& kernel) {
    if (count <= 2) {
        return kernel(limbs::Size<2>());
    }
    if (count <= 4) {
        return kernel(limbs::Size<4>());
    }
    if (count <= 6) {
        return kernel(limbs::Size<6>());
    }
    if (count <= maxUnrolledLimbs) {
        return kernel(limbs::Size<maxUnrolledLimbs>());
    }
    return kernel(count);
}

/// An upper bound on the error of any one product in a kernel of this width, in ulps.
constexpr Limb productError(std::size_t width) {
    return mulTopError(width + 1);
}

constexpr Bound ulps(Limb count, std::size_t width) {
    return Bound::above(count, -bitsOf(width));
}

/// The fraction is below 2^-leadingZeros.
inline Bits leadingZeros(const Limb* fraction, std::size_t width) {
    const std::size_t used = limbs::significant(fraction, width);
    return bitsOf(width - used) + (used == 0 ? 0 : std::countl_zero(fraction[used - 1]));
}

/// The product of two small fractions, at most productError ulps too small. Their zero limbs cost nothing.
template <class Width>
void mulSmall(Limb* product, const Limb* a, const Limb* b, Width width) {
    if constexpr (std::is_same_v<Width, std::size_t>) {
        const std::size_t aSize = limbs::significant(a, width);
        const std::size_t bSize = limbs::significant(b, width);
        const std::size_t size = std::max(aSize + bSize, width) - width;
        if (size > 0) {
            mulTop(product, size, a, aSize, b, bSize);
        }
        std::fill(product + size, product + width, Limb{0});
    } else {
        limbs::mulHigh(product, a, b, width);
    }
}

/// floor(fraction * 2^place) modulo B, for 0 < place <= 64 * (width - 1).
inline Limb bitsAbove(const Limb* fraction, std::size_t width, Bits place) {
    const Bits dropped = bitsOf(width) - place;
    const auto index = static_cast<std::size_t>(dropped >> 6);
    const int shift = static_cast<int>(dropped & 63);
    const Limb higher = index + 1 < width ? fraction[index + 1] : 0;
    return (fraction[index] >> shift) | ((higher << 1) << (63 - shift));
}

/// The short fraction limb * B^-(skipped + 1). Multiplying by it takes linear time.
struct ShortFactor {
    Limb limb;
    std::size_t skipped;
};

/// Multiplies `width` limbs by a short factor, using the frame `product`, and returns where in it the
/// result's `width` limbs begin. The result is less than 2 ulps too small.
template <class Width>
const Limb* scaled(Limb* product, const Limb* source, Width width, ShortFactor factor) {
    if constexpr (std::is_same_v<Width, std::size_t>) {
        const std::size_t used = width - factor.skipped;
        product[used] = limbs::mulLimb(product, source + factor.skipped, used, factor.limb);
        std::fill_n(product + used + 1, factor.skipped, Limb{0});
    } else {
        // At unrolled widths the reduction ends within the first limb, so nothing is skipped.
        product[width] = limbs::mulLimb(product, source, width, factor.limb);
    }
    return product + 1;
}

/// Subtracts a multiple of `modulus` from a signed number, and returns the multiplier.
///
/// `x` is a whole frame in two's complement: guard limb, fraction, integer limb. `modulus` lies in (1/2, 1)
/// and has a guard limb too. The remainder is not negative, and its top limb is at most that of the modulus.
template <class Width>
std::int64_t reduceModulo(Limb* x, const Limb* modulus, Width width, double estimate) {
    const auto length = wider(width);
    const double inverse = 0x1p63 / static_cast<double>(static_cast<std::int64_t>(modulus[width] >> 1));
    auto quotient = static_cast<std::int64_t>(estimate * inverse);
    if (estimate >= 0) {
        x[length] -= limbs::subMulLimb(x, modulus, length, magnitudeOf(quotient));
    } else {
        x[length] += limbs::addMulLimb(x, modulus, length, magnitudeOf(--quotient));
    }
    // The estimate was good to 50 bits or so: these loops run a hundred times at worst, and mostly never.
    for (; static_cast<std::int64_t>(x[length]) < 0; --quotient) {
        x[length] += limbs::add(x, x, modulus, length);
    }
    for (; x[length] != 0 || x[width] > modulus[width]; ++quotient) {
        x[length] -= limbs::sub(x, x, modulus, length);
    }
    return quotient;
}

/// The top of a fixed-point frame as a double, roughly.
inline double estimateOf(Limb integer, Limb fraction) {
    return static_cast<double>(static_cast<std::int64_t>(integer)) +
           0x1p-63 * static_cast<double>(static_cast<std::int64_t>(fraction >> 1));
}

} // namespace truedigits::detail::kernels
