// What the fixed-point kernels share. They work on fractions of n limbs, and count errors in ulps of B^-n.
// docs/algorithms/kernels.md gives the method as a whole.
#pragma once

#include "../binary_limbs/unrolled.hpp"
#include "ball_arithmetic.hpp"

#include <array>
#include <type_traits>

namespace truedigits::detail::kernels {

// A width is a number of limbs: either std::size_t, or limbs::Size<N>, for which the loops are unrolled.

/// Beyond this width the tables would be too large, and the bit-burst kernels take over.
inline constexpr std::size_t maxFixedLimbs = 576;

template <std::size_t N>
constexpr limbs::Size<N + 1> wider(limbs::Size<N> /*width*/) {
    return {};
}

constexpr std::size_t wider(std::size_t width) {
    return width + 1;
}

using Frame = Buffer<Limb, 64>;

/// Room for a fraction of the given width, an integer limb and a guard limb.
inline Frame frame(std::size_t width) {
    return Frame(width + 2);
}

/// The width for an absolute precision of `bits`, with room for the kernels' own errors.
constexpr std::size_t fixedLimbsFor(Bits bits) {
    return limbsFor(bits + 6 + 2 * bitLength(limbsFor(bits)));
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
TRUEDIGITS_NOINLINE void mulSmall(Limb* product, const Limb* a, const Limb* b, std::size_t width) {
    const std::size_t aSize = limbs::significant(a, width);
    const std::size_t bSize = limbs::significant(b, width);
    const std::size_t size = std::max(aSize + bSize, width) - width;
    if (size > 0) {
        mulTop(product, size, a, aSize, b, bSize);
    }
    std::fill(product + size, product + width, Limb{0});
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
inline const Limb* scaled(Limb* product, const Limb* source, std::size_t width, ShortFactor factor) {
    const std::size_t used = width - factor.skipped;
    product[used] = limbs::mulLimb(product, source + factor.skipped, used, factor.limb);
    std::fill_n(product + used + 1, factor.skipped, Limb{0});
    return product + 1;
}

/// The top of a fixed-point frame as a double, roughly.
inline double estimateOf(Limb integer, Limb fraction) {
    return static_cast<double>(static_cast<std::int64_t>(integer)) +
           0x1p-63 * static_cast<double>(static_cast<std::int64_t>(fraction >> 1));
}

/// Subtracts a multiple of `modulus` from a signed number, and returns the multiplier.
///
/// `x` is a whole frame in two's complement: guard limb, fraction, integer limb. `modulus` lies in (1/2, 1)
/// and has a guard limb too. The remainder is not negative, and its top limb is at most that of the modulus.
template <class Width>
TRUEDIGITS_INLINE std::int64_t reduceModulo(Limb* x, const Limb* modulus, Width width) {
    const auto length = wider(width);
    const double estimate = estimateOf(x[length], x[width]);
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

// The first digit of each reduction, from the top limb of its fraction, in units of 2^-step. None is too
// large.

/// The polynomial x (1 + c_0 y + c_1 y^2 + ...), where y is x or its square. All is on 32-bit fractions and
/// rounded down, and the result stays below 1.
TRUEDIGITS_INLINE Limb polynomialDigit(Limb x, Limb y, const std::array<Limb, 4>& c, Bits step) {
    const Limb y2 = y * y >> 32;
    const Limb sum = (c[0] * y >> 32) + ((c[1] + (c[2] * y >> 32) + (c[3] * y2 >> 32)) * y2 >> 32);
    return (x + (x * sum >> 32)) >> (32 - step);
}

/// exp(t) - 1 for t <= ln 2.
TRUEDIGITS_INLINE Limb firstExpDigit(Limb top, Bits step) {
    constexpr Limb one = Limb{1} << 32;
    return polynomialDigit(top >> 32, top >> 32, {one / 2, one / 6, one / 24, one / 120}, step);
}

/// tan t for t <= pi/4.
TRUEDIGITS_INLINE Limb firstTanDigit(Limb top, Bits step) {
    constexpr Limb one = Limb{1} << 32;
    const Limb t = top >> 32;
    return polynomialDigit(t, t * t >> 32, {one / 3, 2 * one / 15, 17 * one / 315, 62 * one / 2835}, step);
}

/// (1 - f)/f for f >= 1/2, from 20 bits of f, rounded up.
inline Limb firstLogDigit(Limb top, Bits step) {
    const auto f = static_cast<std::uint32_t>(top >> 44);
    return ((0xfffffU - f) << step) / (f + 1);
}

} // namespace truedigits::detail::kernels
