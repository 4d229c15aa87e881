// Conversion from and to the built-in floating-point types, under any rounding mode.
#pragma once

#include "interval.hpp"

#include <cmath>
#include <concepts>

namespace truedigits::detail::intervals {

/// x[0] * 2^x[1], for an integer x[1].
Interval ldexpOperands(Arguments x, const Target& target);

/// The n with 2^(n - 1) <= |x| < 2^n, and 0 for zero.
std::int64_t binaryExponent(View x);

/// The exact value, uncertain by half its last bit.
template <std::floating_point Float>
Interval fromFloating(Float value) {
    using Limits = std::numeric_limits<Float>;
    if (!std::isfinite(value)) {
        throw Failure::domain("infinity and NaN have no digits");
    }
    int exponent = 0;
    Float fraction = std::frexp(std::abs(value), &exponent);
    const int lastBit =
        std::max(value == 0 ? Limits::min_exponent : exponent, Limits::min_exponent) - Limits::digits;
    constexpr int chunkBits = 32;
    Number integer;
    for (; fraction != 0; exponent -= chunkBits) {
        Float chunk = 0;
        fraction = std::modf(std::ldexp(fraction, chunkBits), &chunk);
        integer = sum(product(integer, powerOfTwo(chunkBits)), Number(static_cast<std::uint64_t>(chunk)));
    }
    return {product(integer.view().withSign(value < 0), powerOfTwo(exponent)),
            Radius::above(powerOfTwo(lastBit - 1))};
}

/// (high 2^64 + low) 2^unit
struct Binary {
    std::uint64_t high = 0;
    std::uint64_t low = 0;
    std::int64_t unit = 0;
};

/// |x| to the nearest number of so many bits, at most 120, ties to even. Its unit is no finer than
/// 2^(least - bits), and it must be below 2^most.
Binary nearestBinary(View x, int bits, int least, int most);

/// Ties go to even. Throws an overflow where the result would be infinite. No step here rounds.
template <std::floating_point Float>
Float nearestFloating(View x) {
    using Limits = std::numeric_limits<Float>;
    const Binary y = nearestBinary(x, Limits::digits, Limits::min_exponent, Limits::max_exponent);
    const Float integer = std::ldexp(static_cast<Float>(y.high), 64) + static_cast<Float>(y.low);
    return std::copysign(std::ldexp(integer, static_cast<int>(y.unit)), x.negative ? Float{-1} : Float{1});
}

} // namespace truedigits::detail::intervals

#ifndef TRUEDIGITS_COMPILED
#include "floating.ipp"
#endif
