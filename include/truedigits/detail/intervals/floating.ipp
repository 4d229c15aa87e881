// The bodies of floating.hpp.
#pragma once

#include "ball_conversion.hpp"
#include "floating.hpp"
#include "interval_arithmetic.hpp"

namespace truedigits::detail::intervals {

TRUEDIGITS_BODY_STEERING Interval ldexpOperands(Arguments x, const Target& target) {
    if (x[0].isExactZero()) {
        return {};
    }
    const std::optional<Bits> n = toInteger(x[1].value);
    if (!n || magnitudeOf(*n) > 8 * limits::maxExponent) {
        throw x[1].value.negative ? Failure::underflow() : Failure::overflow();
    }
    if (target.digits != nullptr || x[0].isFraction()) {
        if (magnitudeOf(*n) > limits::maxDigits) {
            throw Failure::tooManyDigits();
        }
        return multiplyOperands(std::array{x[0], Operand{powerOfTwo(*n)}}, target);
    }
    const bool inFull = target.capacity == noCapacity && x[0].isExact();
    // A midpoint keeps no zeros at its end, so it is the radius that tells how many digits x has.
    const std::int64_t words = x[0].isExact() || x[0].value.isZero()
                                   ? x[0].value.length()
                                   : std::max<std::int64_t>(x[0].value.exponent - x[0].radius.exponent(), 0);
    const std::int64_t digits =
        inFull ? limits::maxDigits / 8
               : std::min({target.capacity, limits::maxDigits, wordDigits * (words + 3)});
    // Each digit of x cancels fewer than 4 twos or fives, and every 4 that are left add a digit. So past this
    // power no exact result fits.
    const std::int64_t reach = 8 * (x[0].isExact() && !inFull ? target.capacity : digits) + 64;
    if (std::abs(*n) <= reach) {
        return multiplyIntervals(x[0], {powerOfTwo(*n)}, target.capacity);
    }
    if (inFull) {
        throw Failure::tooManyDigits();
    }
    const Interval factor = toInterval(Ball::powerOfTwo(*n), bitsForDigits(reach / 8 + 3 * wordDigits));
    return multiplyIntervals(x[0], operandOf(factor), target.capacity);
}

TRUEDIGITS_BODY_STEERING std::int64_t binaryExponent(View x) {
    if (x.isZero()) {
        return 0;
    }
    const Bits above = toBall(x, limbBits).upper().exponent();
    return compareWithBinary(x, Ball::powerOfTwo(above - 1)) < 0 ? above - 1 : above;
}

TRUEDIGITS_BODY Binary nearestBinary(View x, int bits, int least, int most) {
    const Ball y = nearestMultiple(x, bits, least - bits);
    if (y.exponent() > most) {
        throw Failure::overflow("the value is beyond the range of the floating-point type");
    }
    if (y.isZero()) {
        return {};
    }
    std::array<Limb, 2> parts{};
    y.read(parts.data(), parts.size(), bits - y.exponent());
    return {parts[1], parts[0], y.exponent() - bits};
}

} // namespace truedigits::detail::intervals
