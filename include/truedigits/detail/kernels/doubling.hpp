// exp, sine and cosine without a table: a series at x / 2^r, and r doublings of a squaring each.
#pragma once

#include "near_zero.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

/// Above these precisions the bit-burst is faster.
inline constexpr Bits maxExpDoublingBits = 24000;
inline constexpr Bits maxSineDoublingBits = 120000;

/// The argument is halved until it is below 2^-zeros. Twice the zeros cost twice the squarings, and save
/// three tenths of the series, whose cost grows as the root of its length.
inline Bits doublingZeros(Bits bits) {
    Bits zeros = 5;
    while (zeros * zeros * zeros < 2 * bits) {
        ++zeros;
    }
    return zeros;
}

/// The sine and cosine of the midpoint of an x in [0, 2), or the hyperbolic ones of an x in [0, 1), to an
/// absolute precision. With y = sin^2(x/2), doubling x takes y to 4y(1 - y); with y = sinh^2(x/2), to 4y(1 +
/// y).
TRUEDIGITS_STEERING SinCos byDoubling(const Ball& x, bool hyperbolic, Bits bits) {
    if (const Bound size = x.midpointAbove(); size.exponent() < -bits / 2 - 2) {
        return {x.midpoint().widened(size * size), Ball(1).widened(size * size)};
    }
    // Each doubling loses two bits, and the root loses the zeros of x.
    const Bits doublings = std::max<Bits>(x.exponent() + doublingZeros(bits), 0);
    const Bits seriesBits = bits + 2 * doublings + std::max<Bits>(-x.exponent(), 0) + 6;
    const std::size_t width = limbsFor(seriesBits + 2 * bitLength(static_cast<Limb>(seriesBits)) - 4);
    Frame y = frame(width);
    Frame product = frame(width);
    x.read(y.data(), width, bitsOf(width) - doublings);
    mulSmall(product.data(), y.data(), y.data(), width);
    const Taylor& series = hyperbolic ? coshTaylor : cosTaylor;
    const TaylorSum sum(product.data(), width, seriesBits, series);
    sum.evaluate(y.data(), series);
    limbs::shiftRight(y.data(), y.data(), width, 1);
    for (Bits i = 0; i < doublings; ++i) {
        mulSmall(product.data(), y.data(), y.data(), width);
        (hyperbolic ? limbs::addOrSub<false> : limbs::addOrSub<true>)(y.data(), y.data(), product.data(),
                                                                      width);
        limbs::shiftLeft(y.data(), y.data(), width, 2);
    }
    // With p = productError, y starts with half the series' error, p from its argument and 1 from the shift.
    // A doubling adds 4p and multiplies by at most 4 (1 + 2y), and those factors 1 + 2y come to less
    // than 1.2.
    const Bound error = ulps(sum.error() + 3 * productError(width), width) + Bound::powerOfTwo(-seriesBits);
    const Ball half(y.data(), width, -static_cast<std::int64_t>(width), false, ldexp(error, 2 * doublings));
    const Ball other = addOrSubtract(1, half, !hyperbolic, bitsOf(width));
    return {ldexp(sqrt(mul(half, other, bits + 4), bits + 4), 1),
            addOrSubtract(other, half, !hyperbolic, bits + 4)};
}

/// exp of the midpoint of x.
TRUEDIGITS_STEERING Ball expByDoubling(const Ball& x, Bits bits) {
    const Bits squarings = std::max<Bits>(x.exponent(), 0);
    const Bits working = bits + squarings + 6;
    const SinCos y = byDoubling(ldexp(x, -squarings), true, working);
    Ball power = addOrSubtract(y.cos, abs(y.sin), x.isNegative(), working);
    for (Bits i = 0; i < squarings; ++i) {
        power = square(power, working);
    }
    return power;
}

} // namespace truedigits::detail::kernels
