// The bodies of ball_arithmetic.hpp.
#pragma once

#include "../binary_limbs/divide.hpp"
#include "../binary_limbs/sqrt.hpp"
#include "ball_arithmetic.hpp"

namespace truedigits::detail::kernels {

TRUEDIGITS_BODY Ball addOrSubtract(const Ball& a, const Ball& b, bool subtract, Bits bits) {
    const bool bNegative = b.isNegative() != subtract;
    Bound radius = a.radius() + b.radius();
    if (b.isZero()) {
        return {a.data(), a.size(), a.shift(), a.isNegative(), radius, bits};
    }
    if (a.isZero()) {
        return {b.data(), b.size(), b.shift(), bNegative, radius, bits};
    }
    const std::int64_t end = std::max(a.endShift(), b.endShift());
    std::int64_t first = std::min(a.shift(), b.shift());
    // Operands of like size may cancel, and are used whole. Otherwise at most one limb cancels.
    const std::int64_t needed = end - static_cast<std::int64_t>(limbsFor(bits)) - 2;
    if (first < needed && end - std::min(a.endShift(), b.endShift()) > 1) {
        first = needed;
        radius += Bound::powerOfTwo(limbBits * first + 1);
    }
    const auto count = static_cast<std::size_t>(end - first) + 1;
    const auto usedLimbs = [first](const Ball& x) {
        return static_cast<std::size_t>(std::max<std::int64_t>(x.endShift() - std::max(x.shift(), first), 0));
    };
    const auto offsetOf = [first](const Ball& x) {
        return static_cast<std::size_t>(std::max<std::int64_t>(x.shift() - first, 0));
    };
    Scratch sum(count);
    std::fill_n(sum.data(), count, Limb{0});
    std::copy_n(a.data() + (a.size() - usedLimbs(a)), usedLimbs(a), sum.data() + offsetOf(a));

    const std::size_t used = usedLimbs(b);
    const Limb* source = b.data() + (b.size() - used);
    Limb* target = sum.data() + offsetOf(b);
    const std::size_t rest = count - offsetOf(b) - used;
    bool negative = a.isNegative();
    if (negative == bNegative) {
        limbs::addLimb(target + used, target + used, rest, limbs::add(target, target, source, used));
    } else if (limbs::subLimb(target + used, target + used, rest, limbs::sub(target, target, source, used)) !=
               0) {
        limbs::negate(sum.data(), sum.data(), count);
        negative = !negative;
    }
    return {sum.data(), count, first, negative, radius, bits};
}

TRUEDIGITS_BODY Ball mul(const Ball& a, const Ball& b, Bits bits) {
    // |(a + s)(b + t) - ab| <= (|a| + |s|)|t| + |b||s|
    Bound radius;
    if (!b.radius().isZero()) {
        radius = a.upper() * b.radius();
    }
    if (!a.radius().isZero()) {
        radius += b.midpointAbove() * a.radius();
    }
    if (a.isZero() || b.isZero()) {
        return Ball::within(radius);
    }
    const std::int64_t end = a.endShift() + b.endShift();
    const Bits leadingZeros = limbBits * end - a.exponent() - b.exponent();
    const std::size_t needed = limbsFor(bits + leadingZeros + bitLength(static_cast<Limb>(bits)));
    const std::size_t aUsed = std::min(a.size(), needed);
    const std::size_t bUsed = std::min(b.size(), needed);

    // A truncated product pays once it saves a third of the limbs.
    const bool truncated = 2 * (aUsed + bUsed) > 3 * needed + 2;
    Scratch product(truncated ? needed : aUsed + bUsed);
    if (truncated) {
        mulTop(product.data(), needed, a.data(), a.size(), b.data(), b.size());
    } else {
        limbs::mul(product.data(), a.data() + (a.size() - aUsed), aUsed, b.data() + (b.size() - bUsed),
                   bUsed);
    }
    if (truncated || aUsed < a.size() || bUsed < b.size()) {
        radius += Bound::above(mulTopError(needed), limbBits * end - bitsOf(needed));
    }
    return {product.data(),
            product.size(),
            end - static_cast<std::int64_t>(product.size()),
            a.isNegative() != b.isNegative(),
            radius,
            bits};
}

/// The quotient of two nonzero midpoints, by long division. It is exact if nothing remains.
inline Ball divideByShort(const Ball& a, const Ball& b, Bits bits) {
    const std::size_t count = limbsFor(bits) + 1 + b.size();
    const TopLimbs dividend(a.data(), a.size(), count);
    Scratch quotient(count - b.size() + 1);
    Scratch remainder(b.size());
    if (b.size() == 1) {
        remainder[0] = limbs::divLimb(quotient.data(), dividend.data(), count, b.data()[0]);
    } else {
        limbs::divRem(quotient.data(), remainder.data(), dividend.data(), count, b.data(), b.size());
    }
    // The remainder and the limbs cut from the dividend are together less than the divisor.
    const std::int64_t shift = a.endShift() - static_cast<std::int64_t>(count) - b.shift();
    const bool exact = a.size() <= count && limbs::significant(remainder.data(), b.size()) == 0;
    const Bound error = exact ? Bound() : Bound::powerOfTwo(limbBits * shift);
    return {quotient.data(), quotient.size(), shift, a.isNegative() != b.isNegative(), error};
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
    const Ball fraction(quotient, count, 0, a.isNegative() != b.isNegative(), Bound::above(8));
    return ldexp(fraction, a.exponent() + 1 - b.exponent() - bitsOf(count));
}

TRUEDIGITS_BODY Ball div(const Ball& a, const Ball& b, Bits bits) {
    if (b.mayBeZero()) {
        return Ball::unknown();
    }
    Ball quotient;
    if (!a.isZero()) {
        quotient = 2 * b.size() <= limbsFor(bits) + 1 ? divideByShort(a, b, bits) : divideByLong(a, b, bits);
    }
    // |(a + s)/(b + t) - a/b| = |s - t a/b| / |b + t|
    quotient.widen((a.radius() + quotient.upper() * b.radius()) / b.lower());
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
    return ldexp(Ball(root, count, 0, false, Bound::above(5)), halfExponent - bitsOf(count))
        .widened(ldexp(x.radius() / sqrtBelow(x.lower()), -1));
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

TRUEDIGITS_BODY Ball nearestInteger(const Ball& x) {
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
