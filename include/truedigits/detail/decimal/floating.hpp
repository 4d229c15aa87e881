// Conversion from and to the built-in floating-point types, under any rounding mode.
#pragma once

#include "binary.hpp"

#include <cmath>
#include <concepts>

namespace truedigits::detail {

/// 2^exponent, exactly. A negative power is 5^-exponent * 10^exponent.
inline Number powerOfTwo(Bits exponent) {
    const Number magnitude = power(Number(exponent < 0 ? 5 : 2), magnitudeOf(exponent));
    return shifted(magnitude, std::min<Bits>(exponent, 0));
}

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

/// The nearest double, ties to even. Throws an overflow where that would be infinite.
inline double nearestDouble(View x) {
    using Limits = std::numeric_limits<double>;
    constexpr Bits leastPlace = Limits::min_exponent - Limits::digits;
    const Ball near = toBall(x, 2 * limbBits);
    if (near.exponent() < leastPlace - 1) {
        return x.negative ? -0.0 : 0.0;
    }
    // The result is the truncated mantissa or its successor; x itself decides if the next 64 bits are too
    // near one half.
    const Bits place = std::max(near.exponent() - Limits::digits, leastPlace);
    std::array<Limb, 2> bits{};
    near.read(bits.data(), 2, limbBits - place);
    Limb mantissa = bits[1];
    constexpr Limb half = Limb{1} << 63;
    int side = bits[0] < half ? -1 : 1;
    if (bits[0] - (half - 2) < 4 && place < Limits::max_exponent) {
        side = compareMagnitudes(x, product(Number(2 * mantissa + 1), powerOfTwo(place - 1)));
    }
    mantissa += roundsAway(Rounding::halfEven, false, mantissa % 2 != 0, side) ? 1U : 0U;
    if (bitLength(mantissa) + place > Limits::max_exponent) {
        throw Failure::overflow("the value is beyond the range of double");
    }
    const double magnitude =
        std::ldexp(static_cast<double>(static_cast<std::int64_t>(mantissa)), static_cast<int>(place));
    return x.negative ? -magnitude : magnitude;
}

} // namespace truedigits::detail
