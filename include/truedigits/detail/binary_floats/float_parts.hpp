// The exact operations that take a Float apart: integer parts, remainders and powers of two.
#pragma once

#include "float_balls.hpp"

namespace truedigits::detail::floats {

enum class Toward { zero, above, below, nearestAway, nearestEven };

/// The integer next to x. A zero keeps x's sign.
inline void roundToInteger(Target r, Source x, Toward direction) {
    if (!x.isRegular() || x.isInteger()) {
        return r.copy(x);
    }
    const Bits point = -x.scale();
    const auto bitAt = [&x](Bits place) {
        return place < bitsOf(x.count) && (x.mantissa[place / limbBits] >> (place % limbBits) & 1) != 0;
    };
    const bool half = bitAt(point - 1);
    const bool rises = direction == Toward::nearestEven ? half && (x.lastBit() < -1 || bitAt(point))
                       : direction == Toward::nearestAway
                           ? half
                           : direction == (x.negative ? Toward::below : Toward::above);
    if (x.exponent <= 0) {
        return r.setShort(rises ? 1 : 0, x.negative);
    }
    r.copy(x);
    const auto index = static_cast<std::size_t>(point / limbBits);
    const Limb unit = Limb{1} << (point % limbBits);
    limbs::fill(r.mantissa, index, 0);
    r.mantissa[index] &= 0 - unit;
    if (limbs::addLimb(r.mantissa + index, r.mantissa + index, x.count - index, rises ? unit : 0) != 0) {
        r.setShort(1, x.negative, x.exponent);
    }
}

/// x * 2^exponent
template <std::integral Integer>
void scaleByTwo(Target r, Source x, Integer exponent) {
    constexpr Bits beyond = Bits{4} * maxExponent;
    const Bits shift = std::cmp_less(+exponent, -beyond)     ? -beyond
                       : std::cmp_greater(+exponent, beyond) ? beyond
                                                             : static_cast<Bits>(exponent);
    r.copy(x);
    if (x.isRegular()) {
        r.round({0, x.exponent + shift, x.negative});
    }
}

struct Division {
    Limb quotient; ///< modulo B
    Ball remainder;
};

/// For exact integers a >= 0 and b > 0.
inline Division divideIntegers(const Ball& a, const Ball& b) {
    const std::size_t count = limbsFor(b.exponent());
    const std::size_t size = std::max(limbsFor(a.exponent()), count);
    Scratch dividend(size);
    Scratch divisor(count);
    Scratch quotient(size - count + 1);
    Scratch remainder(count);
    a.read(dividend.data(), size, 0);
    b.read(divisor.data(), count, 0);
    limbs::divRem(quotient.data(), remainder.data(), dividend.data(), size, divisor.data(), count);
    return {quotient[0], {remainder.data(), count, 0, false, {}}};
}

/// 2^exponent modulo an integer above 1.
inline Ball powerOfTwoModulo(Limb exponent, const Ball& modulus) {
    Ball power = 1;
    for (Bits bit = kernels::bitLength(exponent) - 1; bit >= 0; --bit) {
        const auto twice = static_cast<Bits>(exponent >> bit & 1);
        power = divideIntegers(ldexp(square(power, kernels::allBits), twice), modulus).remainder;
    }
    return power;
}

/// x - n y, where n is x / y rounded toward zero or to the nearest even. Returns n's sign and low 31 bits.
inline int reduce(Target r, Source x, Source y, Toward direction) {
    using kernels::allBits;
    if (!x.isFinite() || y.isZero() || y.isNan()) {
        r.set(Head::nan());
        return 0;
    }
    if (x.isZero() || y.isInfinite() || x.exponent < y.exponent - 1) {
        r.copy(x);
        return 0;
    }
    // In this unit both are integers: |x| = a 2^gap and |y| = b.
    const Bits unit = std::min(x.scale(), y.scale());
    Bits gap = x.scale() - unit;
    Ball a(x.mantissa, x.count, 0, false, {});
    const Ball b = ldexp(Ball(y.mantissa, y.count, 0, false, {}), y.scale() - unit);
    // A multiple of b 2^64 changes neither the remainder nor the quotient's last limb.
    if (gap > limbBits) {
        a = mul(a, powerOfTwoModulo(static_cast<Limb>(gap - limbBits), b), allBits);
        gap = limbBits;
    }
    auto [quotient, rest] = divideIntegers(ldexp(a, gap), b);
    if (direction == Toward::nearestEven &&
        signOf(sub(ldexp(rest, 1), b, allBits)) + static_cast<int>(quotient & 1) > 0) {
        rest = sub(rest, b, allBits);
        ++quotient;
    }
    r.round(ldexp(rest, unit), x.negative != rest.isNegative());
    const auto low = static_cast<int>(quotient & 0x7fffffff);
    return x.negative == y.negative ? low : -low;
}

/// In this order -0 is below +0.
inline bool precedes(Source x, Source y) {
    return x.negative != y.negative ? x.negative : compare(x, y) < 0;
}

inline void fmin(Target r, Source x, Source y) {
    r.copy(y.isNan() || (!x.isNan() && precedes(x, y)) ? x : y);
}

inline void fmax(Target r, Source x, Source y) {
    r.copy(y.isNan() || (!x.isNan() && precedes(y, x)) ? x : y);
}

} // namespace truedigits::detail::floats
