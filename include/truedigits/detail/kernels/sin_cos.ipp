// The bodies of sin_cos.hpp.
#pragma once

#include "bit_burst.hpp"
#include "near_zero.hpp"
#include "reduction_table.hpp"
#include "rotation.hpp"
#include "sin_cos.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

/// Points z at the angle h, a fraction of at most pi/4 which is used up. With h = atan c_1 + atan c_2 + ... +
/// t, z is (cos t + i sin t)(1 + i c_1)(1 + i c_2)... / 2. Returns the error of z's angle, without the tail,
/// in ulps.
template <class Width>
Limb pointAt(Direction<Width>& z, Limb* h, ReductionTable& table, Width width, Bits bits) {
    // Any c <= tan h leaves h - atan c >= 0. After the first level c <= h is close enough.
    constexpr Limb one = Limb{1} << 32;
    constexpr std::array<Limb, 4> tanCoefficients{one / 3, 2 * one / 15, 17 * one / 315, 62 * one / 2835};
    std::array<ShortFactor, maxLevels> factors;
    std::size_t count = 0;
    const Tier tier = table.tier(width);
    for (Bits place = tier.step; place <= tier.depth(); place += tier.step) {
        const Limb top = h[width - 1] >> 32;
        const Limb digit = count == 0 ? firstDigit(top, (top * top) >> 32, tanCoefficients, place)
                                      : bitsAbove(h, width, place);
        const ReductionTable::Step step = table.at(place, digit, width);
        limbs::sub(h, h, step.value, width);
        factors[count++] = step.factor;
    }

    auto squared = frame(width);
    auto sum = frame(width);
    mulSmall(squared.data(), h, h, width);
    const TaylorSum<Width> series(squared.data(), width, bits, cosTaylor);
    series.template evaluate<sinTaylor>(sum.data());
    mulSmall(z.v(), h, sum.data(), width);
    limbs::sub(z.v(), h, z.v(), width);
    limbs::shiftRight(z.v(), z.v(), width, 1);
    series.template evaluate<cosTaylor>(sum.data());
    limbs::shiftRight(sum.data(), sum.data(), width, 1);
    limbs::negate(z.u(), sum.data(), width);
    z.u()[width - 1] += Limb{1} << 63;

    while (count-- > 0) {
        z.template turn<true>(factors[count]);
    }
    // An error in u barely turns a point with v < 2^-31, and the sine's series is multiplied by t: the
    // series and the square cost an ulp together. v's product and shift remain. Each entry costs 2, and each
    // turn 2 sqrt(2) / |z| < 6.
    return productError(width) + 4 + 8 * tier.levels;
}

/// Sine and cosine of the magnitude of x's midpoint. If u + iv has the angle x/2, they are 2uv / (u^2 + v^2)
/// and (u^2 - v^2) / (u^2 + v^2), whatever its length.
template <class Width>
SinCos sinCosFixed(const Ball& x, Wanted wanted, Width width, Bits bits) {
    ReductionTable& table = reductionTable<atanEntry>(width);
    const auto length = wider(width);

    auto half = frame(width);
    x.read(half.data(), length + 1, bitsOf(length) - 1);
    const std::int64_t quadrant =
        reduceModulo(half.data(), table.modulus(width), width, estimateOf(half[length], half[width]));
    Direction<Width> z(width);
    const Limb angleError = pointAt(z, half.data() + 1, table, width, bits) + 2;

    auto u2 = frame(width);
    auto v2 = frame(width);
    auto norm = frame(width);
    limbs::mulHigh(u2.data(), z.u(), z.u(), width);
    limbs::mulHigh(v2.data(), z.v(), z.v(), width);
    limbs::add(norm.data(), u2.data(), v2.data(), width);
    const auto shift = static_cast<unsigned>(std::countl_zero(norm[width - 1]));
    limbs::shiftLeft(norm.data(), norm.data(), width, shift);

    // With p = productError, half of either numerator is off by p + 1 and the norm, at least 0.249, by 2p. So
    // a result is off by 2 (4.02 (2p + 1) + 4) ulps, besides twice the angle's error and the tail times t.
    const Bound radius =
        ulps(2 * angleError + 17 * productError(width) + 17, width) + Bound::powerOfTwo(-bits - 28);
    const auto ratio = [&](bool ofSine, bool negative) {
        auto numerator = frame(width);
        auto quotient = frame(width);
        if (ofSine) {
            limbs::mulHigh(numerator.data(), z.u(), z.v(), width);
        } else if (limbs::sub(numerator.data(), u2.data(), v2.data(), width) != 0) {
            limbs::negate(numerator.data(), numerator.data(), width);
            negative = !negative;
        }
        const unsigned scale = ofSine ? shift + 1 : shift;
        if (scale == 0) {
            limbs::shiftRight(numerator.data(), numerator.data(), width, 1);
        } else {
            limbs::shiftLeft(numerator.data(), numerator.data(), width, scale - 1);
        }
        limbs::divFraction(quotient.data(), numerator.data(), norm.data(), width);
        quotient[width] = limbs::shiftLeft(quotient.data(), quotient.data(), width, 1);
        return Ball(quotient.data(), length, -static_cast<std::int64_t>(width), negative, radius);
    };
    const bool odd = (quadrant & 1) != 0;
    return {wanted == Wanted::cos ? Ball() : ratio(!odd, (quadrant & 2) != 0),
            wanted == Wanted::sin ? Ball() : ratio(odd, ((quadrant + 1) & 2) != 0)};
}

/// Sine and cosine of an exact x >= 0 that is too long or too large for the fixed-point kernel.
inline SinCos sinCosLarge(const Ball& x, Bits bits);

TRUEDIGITS_BODY SinCos sinCos(const Ball& x, Bits bits, Wanted wanted) {
    if (isTiny(x, bits / 2)) {
        const Bound squared = x.upper() * x.upper();
        return {Ball(x).widened(squared * x.upper()), Ball(1).widened(squared)};
    }
    if (unity < x.radius()) {
        return {Ball::within(unity), Ball::within(unity)};
    }
    const Bits working = bitsNear(x, bits);
    const std::size_t count = fixedLimbsFor(working);
    SinCos y = count > maxFixedLimbs || x.exponent() > maxReducedExponent
                   ? sinCosLarge(abs(x.midpoint()), working)
                   : withWidth(count, [&](auto width) {
                         return sinCosFixed(x, wanted, width, std::max<Bits>(working - 26, 0));
                     });
    if (x.isNegative()) {
        y.sin.negate();
    }
    y.sin.widen(x.radius());
    y.cos.widen(x.radius());
    return y;
}

inline SinCos sinCosLarge(const Ball& x, Bits bits) {
    Ball quadrant;
    Ball angle = x;
    if (x.exponent() > 0) {
        const Bits working = bits + x.exponent() + 8;
        const Ball rightAngle = halfPi(working);
        quadrant = nearestInteger(div(x, rightAngle, x.exponent() + 16));
        angle = sub(x, mul(quadrant, rightAngle, working), bits + 8);
    }
    SinCos y =
        fixedLimbsFor(bits) > maxFixedLimbs ? sinCosByBursts(abs(angle), bits) : sinCos(abs(angle), bits);
    if (angle.isNegative()) {
        y.sin.negate();
    }
    for (Limb turns = quadrant.limbAt(0) & 3; turns > 0; --turns) {
        y = {y.cos, -y.sin};
    }
    return y;
}

TRUEDIGITS_BODY Ball sin(const Ball& x, Bits bits) {
    return sinCos(x, bits, Wanted::sin).sin;
}

TRUEDIGITS_BODY Ball cos(const Ball& x, Bits bits) {
    return sinCos(x, bits, Wanted::cos).cos;
}

TRUEDIGITS_BODY Ball tan(const Ball& x, Bits bits) {
    const SinCos y = sinCos(x, bits + 4);
    return div(y.sin, y.cos, bits);
}

TRUEDIGITS_BODY Ball cot(const Ball& x, Bits bits) {
    const SinCos y = sinCos(x, bits + 4);
    return div(y.cos, y.sin, bits);
}

} // namespace truedigits::detail::kernels
