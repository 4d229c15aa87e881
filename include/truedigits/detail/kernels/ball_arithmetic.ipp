// The bodies of ball_arithmetic.hpp.
#pragma once

#include "../binary_limbs/divide.hpp"
#include "../binary_limbs/sqrt.hpp"
#include "ball_arithmetic.hpp"

namespace truedigits::detail::kernels {

/// The sum of two balls with nonzero midpoints and these signs. a has the larger exponent.
inline Ball addNonzero(const Ball& a, bool negative, const Ball& b, bool bNegative, Bits bits) {
    ErrorSum radius = ErrorSum(a.radius()) + b.radius();
    const std::int64_t end = a.endShift();
    std::int64_t first = std::min(a.shift(), b.shift());
    const Limb* aLimbs = a.data();
    const Limb* bLimbs = b.data();
    std::size_t aUsed = a.size();
    std::size_t bUsed = b.size();
    // Operands of like size may cancel, and are used whole. Otherwise at most one limb cancels.
    if (end - b.endShift() > 1 && first < end - static_cast<std::int64_t>(limbsFor(bits)) - 2) {
        first = end - static_cast<std::int64_t>(limbsFor(bits)) - 2;
        radius = radius + ErrorSum::powerOfTwo(limbBits * first + 1);
        aUsed = std::min(aUsed, static_cast<std::size_t>(end - first));
        bUsed = std::min(bUsed, static_cast<std::size_t>(std::max<std::int64_t>(b.endShift() - first, 0)));
        aLimbs += a.size() - aUsed;
        bLimbs += b.size() - bUsed;
    }
    const auto top = static_cast<std::size_t>(end - first);
    Ball result;
    Limb* sum = result.prepare(top + 1);
    sum[0] = sum[top] = 0;
    if (top - aUsed > 1) {
        limbs::fill(sum, top - aUsed, 0);
    }
    copyLimbs(sum + (top - aUsed), aLimbs, aUsed);

    const auto bEnd = static_cast<std::size_t>(std::max<std::int64_t>(b.endShift() - first, 0));
    Limb* target = sum + (bEnd - bUsed);
    if (negative == bNegative) {
        const Limb carry = limbs::add(target, target, bLimbs, bUsed);
        limbs::addLimb(sum + bEnd, sum + bEnd, top + 1 - bEnd, carry);
    } else if (limbs::subLimb(sum + bEnd, sum + bEnd, top - bEnd,
                              limbs::sub(target, target, bLimbs, bUsed)) != 0) {
        limbs::negate(sum, sum, top);
        negative = !negative;
    }
    result.settle(top + 1, first, negative, radius, bits);
    return result;
}

TRUEDIGITS_BODY Ball addOrSubtract(const Ball& a, const Ball& b, bool subtract, Bits bits) {
    const bool bNegative = b.isNegative() != subtract;
    const bool inOrder = a.exponent() >= b.exponent();
    const Ball& larger = inOrder ? a : b;
    const Ball& lesser = inOrder ? b : a;
    const bool negative = inOrder ? a.isNegative() : bNegative;
    if (lesser.isZero()) {
        return {larger.data(), larger.size(), larger.shift(), negative, a.radius() + b.radius(), bits};
    }
    return addNonzero(larger, negative, lesser, inOrder ? bNegative : a.isNegative(), bits);
}

/// Factors with so many limbs between them are multiplied in full.
inline constexpr std::size_t fullProductLimbs = 13;

/// Writes into `result` the top limbs of the product of two nonzero midpoints, and returns their number. What
/// is left out goes into `error`.
TRUEDIGITS_NOINLINE std::size_t mulLeading(Ball& result, Bound& error, const Ball& a, const Ball& b,
                                           Bits bits) {
    const std::int64_t end = a.endShift() + b.endShift();
    const Bits leadingZeros = limbBits * end - a.exponent() - b.exponent();
    const std::size_t needed = limbsFor(bits + leadingZeros + bitLength(static_cast<Limb>(bits)));
    const std::size_t aUsed = std::min(a.size(), needed);
    const std::size_t bUsed = std::min(b.size(), needed);

    // A truncated product pays once it saves a third of the limbs.
    const bool truncated = 2 * (aUsed + bUsed) > 3 * needed + 2;
    const std::size_t count = truncated ? needed : aUsed + bUsed;
    Limb* product = result.prepare(count);
    if (truncated) {
        mulTop(product, needed, a.data(), a.size(), b.data(), b.size());
    } else {
        limbs::mul(product, a.data() + (a.size() - aUsed), aUsed, b.data() + (b.size() - bUsed), bUsed);
    }
    if (truncated || aUsed < a.size() || bUsed < b.size()) {
        error = Bound::above(mulTopError(needed), limbBits * end - bitsOf(needed));
    }
    return count;
}

TRUEDIGITS_BODY Ball mul(const Ball& a, const Ball& b, Bits bits) {
    // |(a + s)(b + t) - ab| <= |a||t| + |b||s| + |s||t|
    Ball result;
    if (a.isZero() || b.isZero()) {
        result.widen(a.isZero() ? b.upper() * a.radius() : a.upper() * b.radius());
        return result;
    }
    std::size_t count = a.size() + b.size();
    ErrorSum radius = Bound();
    if (count <= fullProductLimbs) {
        limbs::mul(result.prepare(count), a.data(), a.size(), b.data(), b.size());
        radius = a.midpointTimes(b.radius());
    } else {
        Bound error;
        count = mulLeading(result, error, a, b, bits);
        radius = a.midpointTimes(b.radius()) + error;
    }
    if (!a.radius().isZero()) {
        radius = radius + b.midpointTimes(a.radius()) + ErrorSum(a.radius(), b.radius());
    }
    result.settle(count, a.endShift() + b.endShift() - static_cast<std::int64_t>(count),
                  a.isNegative() != b.isNegative(), radius, bits);
    return result;
}

/// The quotient of two nonzero midpoints, by long division. It is exact if nothing remains.
inline Ball divideByShort(const Ball& a, const Ball& b, Bits bits) {
    const std::size_t count = limbsFor(bits) + 1 + b.size();
    const TopLimbs dividend(a.data(), a.size(), count);
    Ball result;
    Limb* quotient = result.prepare(count - b.size() + 1);
    Scratch remainder(b.size());
    if (b.size() == 1) {
        remainder[0] = limbs::divLimb(quotient, dividend.data(), count, b.data()[0]);
    } else {
        limbs::divRem(quotient, remainder.data(), dividend.data(), count, b.data(), b.size());
    }
    // The remainder and the limbs cut from the dividend are together less than the divisor.
    const std::int64_t shift = a.endShift() - static_cast<std::int64_t>(count) - b.shift();
    const bool exact = a.size() <= count && limbs::significant(remainder.data(), b.size()) == 0;
    const Bound error = exact ? Bound() : Bound::powerOfTwo(limbBits * shift);
    result.settle(count - b.size() + 1, shift, a.isNegative() != b.isNegative(), error);
    return result;
}

/// The quotient of two nonzero midpoints, by a truncated division.
inline Ball divideByLong(const Ball& a, const Ball& b, Bits bits) {
    const std::size_t count = limbsFor(bits + 6);
    Scratch space(3 * count);
    Limb* dividend = space.data();
    Limb* divisor = dividend + count;
    Limb* quotient = divisor + count;
    // The dividend is scaled into [1/4, 1/2) and the divisor into [1/2, 1). Cutting each moves the quotient
    // by at most 2 units, and the division adds 4.
    a.read(dividend, count, bitsOf(count) - a.exponent() - 1);
    b.read(divisor, count, bitsOf(count) - b.exponent());
    limbs::divFraction(quotient, dividend, divisor, count);
    const Bits scale = a.exponent() + 1 - b.exponent() - bitsOf(count);
    return scaledBall(quotient, count, scale, a.isNegative() != b.isNegative(), Bound::above(8, scale));
}

TRUEDIGITS_BODY Ball div(const Ball& a, const Ball& b, Bits bits) {
    const Bound divisor = b.lower();
    Ball quotient = divisor.isZero()                     ? Ball::unknown()
                    : a.isZero()                         ? Ball()
                    : 2 * b.size() <= limbsFor(bits) + 1 ? divideByShort(a, b, bits)
                                                         : divideByLong(a, b, bits);
    // |(a + s)/(b + t) - a/b| = |s - t a/b| / |b + t|
    quotient.widen((b.radius().isZero() ? a.radius() : a.radius() + quotient.upper() * b.radius()) / divisor);
    return quotient;
}

TRUEDIGITS_BODY Ball sqrt(const Ball& x, Bits bits) {
    if (x.mayBeNegative()) {
        return Ball::within(sqrt(x.upper()));
    }
    const std::size_t count = limbsFor(bits + 4);
    const Bits halfExponent = (x.exponent() + 1) >> 1;
    Scratch space(2 * count);
    Limb* root = space.data() + count;
    // Cutting the fraction, which is at least 1/4, moves its root by at most 1 unit; the root adds 4.
    x.read(space.data(), count, bitsOf(count) - 2 * halfExponent);
    limbs::sqrtFraction(root, space.data(), count);
    const Bits scale = halfExponent - bitsOf(count);
    return scaledBall(root, count, scale, false,
                      Bound::above(5, scale) + ldexp(x.radius() / sqrtBelow(x.lower()), -1));
}

TRUEDIGITS_BODY Ball pow(const Ball& x, std::uint64_t n, Bits bits) {
    const Bits working = bits + bitLength(n) + 2;
    Ball power = n == 0 ? Ball(1) : x;
    for (Bits bit = bitLength(n) - 2; bit >= 0; --bit) {
        power = square(power, working);
        if (((n >> bit) & 1) != 0) {
            power = mul(power, x, working);
        }
    }
    return power;
}

TRUEDIGITS_BODY_STEERING Ball nearestInteger(const Ball& x) {
    if (x.shift() >= 0) {
        return x.midpoint();
    }
    const Ball half = Ball::powerOfTwo(-1).negatedIf(x.isNegative());
    return integerPart(add(x.midpoint(), half, std::max<Bits>(x.exponent(), 0) + limbBits));
}

TRUEDIGITS_BODY_STEERING Ball hull(const Ball& a, const Ball& b, Bits bits) {
    const Ball centre = ldexp(add(a, b, bits), -1).midpoint();
    return centre.midpoint().widened(std::max(sub(a, centre, bits).upper(), sub(b, centre, bits).upper()));
}

} // namespace truedigits::detail::kernels
