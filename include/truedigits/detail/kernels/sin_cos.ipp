// The bodies of sin_cos.hpp.
#pragma once

#include "bit_burst.hpp"
#include "doubling.hpp"
#include "near_zero.hpp"
#include "reduction_table.hpp"
#include "rotation.hpp"
#include "short_kernels.hpp"
#include "sin_cos.hpp"
#include "steady.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

/// Points z at the angle h, a fraction of at most pi/4 which is used up. With h = atan c_1 + atan c_2 + ... +
/// t, z is (cos t + i sin t)(1 + i c_1)(1 + i c_2)... / 2. Returns the error of z's angle, without the tail,
/// in ulps.
inline Limb pointAt(Direction& z, Limb* h, ReductionTable& table, std::size_t width, Bits bits) {
    // Any c <= tan h leaves h - atan c >= 0. After the first level c <= h is close enough.
    std::array<ShortFactor, maxLevels> factors;
    std::size_t count = 0;
    const Tier tier = table.tier();
    for (Bits place = tier.step; place <= tier.depth(); place += tier.step) {
        const Limb digit =
            place == tier.step ? firstTanDigit(h[width - 1], place) : bitsAbove(h, width, place);
        const ReductionTable::Step step = table.at(place, digit, width);
        if (digit != 0) {
            limbs::sub(h, h, step.value, width);
            factors[count++] = step.factor;
        }
    }

    Frame squared = frame(width);
    Frame sum = frame(width);
    mulSmall(squared.data(), h, h, width);
    const TaylorSum series(squared.data(), width, bits, cosTaylor);
    series.evaluate(sum.data(), sinTaylor);
    mulSmall(z.v(), h, sum.data(), width);
    limbs::sub(z.v(), h, z.v(), width);
    limbs::shiftRight(z.v(), z.v(), width, 1);
    series.evaluate(sum.data(), cosTaylor);
    limbs::shiftRight(sum.data(), sum.data(), width, 1);
    limbs::negate(z.u(), sum.data(), width);
    z.u()[width - 1] += Limb{1} << 63;

    while (count-- > 0) {
        z.turn<true>(factors[count]);
    }
    // An error in u barely turns a point with v < 2^-31, and the sine's series is multiplied by t: the
    // series and the square cost an ulp together. v's product and shift remain. Each entry costs 2, and each
    // turn 2 sqrt(2) / |z| < 6.
    return productError(width) + 4 + 8 * tier.levels;
}

/// Sine and cosine of x's midpoint. If u + iv has the angle x/2, they are 2uv / (u^2 + v^2)
/// and (u^2 - v^2) / (u^2 + v^2), whatever its length.
inline SinCos sinCosFixed(const Ball& x, Wanted wanted, ReductionTable& table, std::size_t width, Bits bits) {
    const std::size_t length = width + 1;

    Frame half = frame(width);
    x.read(half.data(), length + 1, bitsOf(length) - 1);
    const std::int64_t quadrant = reduceModulo(half.data(), table.modulus(width), width);
    Direction z(width);
    const Limb angleError = pointAt(z, half.data() + 1, table, width, bits) + 2;

    Frame u2 = frame(width);
    Frame v2 = frame(width);
    Frame norm = frame(width);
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
        Frame numerator = frame(width);
        Frame quotient = frame(width);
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
    return {wanted == Wanted::cos ? Ball() : ratio(!odd, ((quadrant & 2) != 0) != x.isNegative()),
            wanted == Wanted::sin ? Ball() : ratio(odd, ((quadrant + 1) & 2) != 0)};
}

/// Sine and cosine of x's midpoint, from those that `ofAngle` gives for an angle in [0, 2).
TRUEDIGITS_STEERING SinCos byQuadrant(const Ball& x, Bits bits, SinCos (*ofAngle)(const Ball&, Bits)) {
    Ball quadrant;
    Ball angle = abs(x.midpoint());
    if (x.exponent() > 1) {
        const Bits working = bits + x.exponent() + 8;
        const Ball rightAngle = halfPi(working);
        quadrant = nearestInteger(div(angle, rightAngle, x.exponent() + 16));
        angle = sub(angle, mul(quadrant, rightAngle, working), bits + 8);
    }
    SinCos y = ofAngle(abs(angle.midpoint()), bits);
    if (angle.isNegative()) {
        y.sin.negate();
    }
    for (Limb turns = quadrant.limbAt(0) & 3; turns > 0; --turns) {
        std::swap(y.sin, y.cos);
        y.cos.negate();
    }
    return {std::move(y.sin).negatedIf(x.isNegative()).widened(angle.radius()),
            std::move(y.cos).widened(angle.radius())};
}

TRUEDIGITS_BODY_STEERING SinCos sinCosWithoutTable(const Ball& x, Bits bits) {
    return byQuadrant(x, bits, [](const Ball& angle, Bits precision) {
        return precision <= maxSineDoublingBits ? byDoubling(angle, false, precision)
                                                : sinCosByBursts(angle, precision);
    });
}

/// As `steady`, for two results.
TRUEDIGITS_NOINLINE SinCos sinCosLong(const Ball& x, Bits bits, Wanted wanted) {
    const Bits fine = bits + steadyBits;
    const std::size_t width = fixedLimbsFor(fine);
    if (width > maxFixedLimbs) {
        return sinCosWithoutTable(x, bits);
    }
    const Grid grid(bits);
    if (ReductionTable* table = tableIfDue<atanEntry>(width)) {
        const SinCos y = sinCosFixed(x, wanted, *table, width, fine - 26);
        if ((wanted == Wanted::cos || grid.decides(y.sin)) &&
            (wanted == Wanted::sin || grid.decides(y.cos))) {
            return {wanted == Wanted::cos ? Ball() : grid.cut(y.sin),
                    wanted == Wanted::sin ? Ball() : grid.cut(y.cos)};
        }
    }
    const SinCos y = sinCosWithoutTable(x, fine);
    return {grid.cut(y.sin), grid.cut(y.cos)};
}

inline SinCos sinCosOfMidpoint(const Ball& x, Bits bits, Wanted wanted) {
    if (x.exponent() > maxReducedExponent) {
        return byQuadrant(x, bits,
                          [](const Ball& angle, Bits precision) { return sinCos(angle, precision); });
    }
    if (!isShort(bits)) {
        return sinCosLong(x, bits, wanted);
    }
    ShortNumber sin(x, 0, bits + shortGuardBits);
    ShortNumber cos(sin.bits);
    sinCosShort(sin, wanted == Wanted::cos ? nullptr : &sin, wanted == Wanted::sin ? nullptr : &cos);
    const Bound error = Bound::powerOfTwo(-sin.bits);
    return {wanted == Wanted::cos ? Ball() : sin.toBall(error),
            wanted == Wanted::sin ? Ball() : cos.toBall(error)};
}

inline SinCos sinCosNearZero(const Ball& x) {
    const Bound squared = x.upper() * x.upper();
    return {Ball(x).widened(squared * x.upper()), Ball(1).widened(squared)};
}

inline SinCos sinCosOfNarrow(const Ball& x, Bits bits, Wanted wanted) {
    SinCos y = sinCosOfMidpoint(x, bitsNear(x, bits), wanted);
    y.sin.widen(x.radius());
    y.cos.widen(x.radius());
    return y;
}

TRUEDIGITS_BODY SinCos sinCos(const Ball& x, Bits bits, Wanted wanted) {
    if (unity < x.radius()) {
        return {Ball::within(unity), Ball::within(unity)};
    }
    return isTiny(x, bits / 2) ? sinCosNearZero(x) : sinCosOfNarrow(x, bits, wanted);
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
