// Conversion between decimal intervals and the binary balls of the kernels.
#pragma once

#include "../kernels/ball_arithmetic.hpp"
#include "interval.hpp"

namespace truedigits::detail::intervals {

using namespace kernels;

/// At least the bits that hold so many digits. 3402 / 1024 is just above log2(10).
constexpr Bits bitsForDigits(std::int64_t digits) {
    return (digits * 3402 >> 10) + 1;
}

/// At least the words that hold so many bits. 2467 / 65536 is just above 1 / log2(W).
constexpr std::int64_t wordsForBits(Bits bits) {
    return (bits * 2467 >> 16) + 1;
}

Bound toBound(Radius radius);

Radius toRadius(Bound bound);

/// x to a relative precision. An integer that fits the precision is exact.
Ball toBall(View x, Bits bits);

/// The midpoint of x to a relative precision.
inline Ball midpointBall(const Operand& x, Bits bits) {
    return x.isFraction() ? div(toBall(x.value, bits + 2), toBall(x.denominator, bits + 2), bits)
                          : toBall(x.value, bits);
}

/// The midpoint of a ball that has no fraction.
Number integerNumber(const Ball& x);

/// An interval that holds a finite ball. The conversion adds a relative error of about 2^-bits at most.
Interval toInterval(const Ball& x, Bits bits);

/// The sign of |x| - y, for an exact y > 0. Written in decimal, y has about as many digits as its exponents
/// say, so balls are tried first. They fail only for a near tie, and such an x is itself about that long.
int compareWithBinary(View x, const Ball& y);

/// |x| to the nearest number of so many bits whose unit is 2^leastUnit or coarser, ties to even. It is exact.
Ball nearestMultiple(View x, Bits bits, Bits leastUnit);

} // namespace truedigits::detail::intervals

#ifndef TRUEDIGITS_COMPILED
#include "ball_conversion.ipp"
#endif
