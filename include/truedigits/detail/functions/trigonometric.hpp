// The trigonometric functions, their inverses, and the reduction of angles.
#pragma once

#include "../kernels/atan.hpp"
#include "../kernels/cached_constants.hpp"
#include "evaluator.hpp"
#include "spread.hpp"

namespace truedigits::detail::functions {

/// An angle is needed to an absolute precision.
inline Bits angleBits(Arguments x) {
    if (!x[0].value.isZero() && x[0].order() > limits::maxDigits) {
        throw Failure::tooManyDigits();
    }
    return integerBits(x[0]);
}

/// Whether x's radius is at least `hundredths` / 100.
inline bool reaches(const Operand& x, std::uint64_t hundredths) {
    return !(x.radius < Radius(hundredths * (words::base / 100), -1));
}

/// An angle that is uncertain by 0.01 is wide, however large it is.
inline Extent checkAngle(Arguments x) {
    return reaches(x[0], 1) ? Extent::wide : Extent::narrow;
}

TRUEDIGITS_STEERING SinCos sinCosAt(View angle, Bits bits) {
    const Operand x{angle};
    return sinCos(toBall(angle, bits + angleBits({&x, 1})), bits);
}

/// The range of sine or cosine. Each half of the interval is shorter than pi, so it holds an extreme only
/// if the slope changes sign across it or is zero at one of its ends.
template <bool Sine>
TRUEDIGITS_STEERING Range waveRange(const Function& /*f*/, Arguments arguments, Bits bits) {
    const Operand& x = arguments[0];
    Range range;
    if (reaches(x, 314)) {
        range.include(-1);
        range.include(1);
        return range;
    }
    int signBefore = 0;
    for (const Number& angle : {endOf(x, End::lower), Number(x.value), endOf(x, End::upper)}) {
        const SinCos y = sinCosAt(angle, bits);
        const Ball& value = Sine ? y.sin : y.cos;
        const Ball slope = Sine ? y.cos : -y.sin;
        const int sign = slope.mayBeZero() ? 0 : slope.isNegative() ? -1 : 1;
        range.include(value);
        if (sign == 0) {
            range.include(value.isNegative() ? -1 : 1);
        } else if (sign == -signBefore) {
            range.include(signBefore);
        }
        signBefore = sign;
    }
    return range;
}

/// The spread of sine or cosine, whose slope is the other: sqrt(1 - f^2), which changes no faster than x.
template <Ball (*Other)(const Ball&, Bits)>
Bound waveSpread(const Point& p, const Ball& f, Bits bits) {
    // Near an extreme 1 - f^2 cancels. Elsewhere a Bound keeps 22 bits of it.
    const Bound square = differenceAbove(unity, productBelow(f.lower(), f.lower()));
    if (square.exponent() > -8) {
        const Bound slope = sqrt(square);
        return firstOrder(slope, p.radius(0), slope);
    }
    const Ball slope = Other(p[0], std::min(bits, 32 - p.radius(0).exponent()));
    return firstOrder(slope.upper(), p.radius(0), slope.upper());
}

inline constexpr Function sinFunction{
    .value = [](const Point& p, Bits bits) { return sin(p[0], bits); },
    .check = checkAngle,
    .anchor = [](Arguments x, std::int64_t) { return nearArgument(x[0], -1, 2); },
    .extraBits = angleBits,
    .spread = waveSpread<cos>,
    .range = waveRange<true>,
};

inline constexpr Function cosFunction{
    .value = [](const Point& p, Bits bits) { return cos(p[0], bits); },
    .check = checkAngle,
    .anchor = [](Arguments x, std::int64_t) { return nearOne(x[0], -1, 2); },
    .extraBits = angleBits,
    .spread = waveSpread<sin>,
    .range = waveRange<false>,
};

/// The slope of tan or cot is 1 + f^2, the inverse square of a sine or cosine, which changes no faster than
/// x.
inline Bound tangentSpread(const Point& p, const Ball& f, Bits /*bits*/) {
    const Bound slope = unity + f.upper() * f.upper();
    return withDrift(slope * p.radius(0), sqrt(slope) * p.radius(0));
}

/// The range of tan or cot. An interval shorter than pi holds a pole just if the denominator changes sign.
template <bool Tangent>
TRUEDIGITS_STEERING Range tangentRange(const Function& /*f*/, Arguments arguments, Bits bits) {
    const Operand& x = arguments[0];
    Range range;
    if (!reaches(x, 157)) {
        const SinCos lower = sinCosAt(endOf(x, End::lower), bits);
        const SinCos upper = sinCosAt(endOf(x, End::upper), bits);
        const Ball signs =
            Tangent ? mul(lower.cos, upper.cos, limbBits) : mul(lower.sin, upper.sin, limbBits);
        if (signs.mayBePositive()) {
            for (const SinCos* y : {&lower, &upper}) {
                range.include(Tangent ? div(y->sin, y->cos, bits) : div(y->cos, y->sin, bits));
            }
            return range;
        }
    }
    throw Failure::pole();
}

inline constexpr Function tanFunction{
    .value = [](const Point& p, Bits bits) { return tan(p[0], bits); },
    .check = checkAngle,
    .anchor = [](Arguments x, std::int64_t) { return nearArgument(x[0], 1, 2); },
    .extraBits = angleBits,
    .spread = tangentSpread,
    .range = tangentRange<true>,
};

inline constexpr Function cotFunction{
    .value = [](const Point& p, Bits bits) { return cot(p[0], bits); },
    .check =
        [](Arguments x) {
            if (holdsZero(x[0])) {
                throw poleFailure(x[0]);
            }
            return checkAngle(x);
        },
    .anchor =
        [](Arguments x, std::int64_t) {
            const Operand inverse{x[0].denominator.withSign(x[0].value.negative), {}, x[0].value.magnitude()};
            return isSmall(x[0]) ? MaybeAnchor(Anchor::beside(inverse, -1, -2 * x[0].order())) : std::nullopt;
        },
    .extraBits = angleBits,
    .spread = tangentSpread,
    .range = tangentRange<false>,
};

inline constexpr Domain unitInterval{.lower = -1, .upper = 1, .complaint = "the argument is outside [-1, 1]"};

inline constexpr Function asinFunction{
    .value = [](const Point& p, Bits bits) { return asin(p[0], bits); },
    .domain = unitInterval,
    .anchor = [](Arguments x, std::int64_t) { return nearArgument(x[0], 1, 2); },
    .spread = inverseRootSpread,
    .range = rangeAtCorners,
};

inline constexpr Function acosFunction{
    .value = [](const Point& p, Bits bits) { return acos(p[0], bits); },
    .domain = unitInterval,
    .anchor = [](Arguments x, std::int64_t) { return exactAt(x[0], 1, 0); },
    .spread = inverseRootSpread,
    .range = rangeAtCorners,
};

inline constexpr Function atanFunction{
    .value = [](const Point& p, Bits bits) { return atan(p[0], bits); },
    .anchor = [](Arguments x, std::int64_t) { return nearArgument(x[0], -1, 2); },
    // The slope is 1 / (1 + x^2), and sqrt(1 + x^2) >= max(1, |x|) changes no faster than x.
    .spread =
        [](const Point& p, const Ball&, Bits) {
            const Bound x = p[0].lower();
            return firstOrder(unity / sumBelow(unity, productBelow(x, x)), p.radius(0), std::max(unity, x));
        },
    .range = rangeAtCorners,
};

/// Whether the point (x, y) may lie on either side of the negative axis, where the angle jumps by 2 pi.
inline bool crossesCut(const Operand& y, const Operand& x) {
    return x.value.negative && compareEnd(y, End::lower, {}) < 0 && compareEnd(y, End::upper, {}) >= 0;
}

/// The arguments are y, then x.
inline constexpr Function atan2Function{
    .value = [](const Point& p, Bits bits) { return atan2(p[0], p[1], bits); },
    .check =
        [](Arguments a) {
            if (!areExact(a) && holdsZero(a[0]) && holdsZero(a[1])) {
                throw Failure::precision("the arguments' intervals hold the origin");
            }
            return crossesCut(a[0], a[1]) ? Extent::wide : Extent::narrow;
        },
    .anchor = [](Arguments a, std::int64_t) -> MaybeAnchor {
        if (a[0].isExactZero() && !a[1].value.negative) {
            return Anchor::exactly(0);
        }
        if (!areExact(a) || a[1].value.sign() <= 0 || a[0].order() + 2 >= a[1].order()) {
            return std::nullopt;
        }
        return Anchor{product(a[0].value, a[1].denominator), product(a[1].value, a[0].denominator), -1,
                      2 * (a[1].order() - a[0].order() - 2)};
    },
    // Moving by (s, t) turns (x, y) by an angle whose tangent is (xt - ys) / (x^2 + y^2 + xs + yt).
    .spread =
        [](const Point& p, const Ball&, Bits) {
            const Bound norm =
                sumBelow(productBelow(p[0].lower(), p[0].lower()), productBelow(p[1].lower(), p[1].lower()));
            const Bound turn = (p[1].upper() * p.radius(0) + p[0].upper() * p.radius(1)) / norm;
            // Along an axis the angle is constant, however wide the interval: it does not hold the origin.
            const Bound stretch = (p[0].upper() * p.radius(0) + p[1].upper() * p.radius(1)) / norm;
            return turn.isZero() ? turn : withDrift(turn, std::max(turn, stretch));
        },
    .range =
        [](const Function& f, Arguments a, Bits bits) {
            if (!crossesCut(a[0], a[1])) {
                return rangeAtCorners(f, a, bits);
            }
            Range range;
            range.acrossJump = true;
            range.include(pi(bits));
            range.include(-pi(bits));
            return range;
        },
};

/// The angles [0, 2 pi), or [-pi/2, pi/2) if `Centred`, to which mod2pi and modpi reduce.
template <bool Centred>
struct Turn {
    static Ball start(Bits bits) { return Centred ? -halfPi(bits) : Ball(); }
    static Ball period(Bits bits) { return ldexp(pi(bits), Centred ? 0 : 1); }

    /// The number of periods to subtract from x, as an exact ball, or unknown if x is too near a jump.
    static Ball count(const Ball& x, Bits bits) {
        const Bits working = bits + std::max<Bits>(x.exponent(), 0) + 4;
        const Ball turns = div(sub(x, start(working), working), period(working), working);
        const Ball nearest = nearestInteger(turns);
        const Ball rest = sub(turns, nearest, limbBits);
        if (rest.upper().exponent() > 0 || (rest.mayBeZero() && !rest.upper().isZero())) {
            return Ball::unknown();
        }
        return sub(nearest, rest.isNegative() ? 1 : 0, allBits);
    }

    static Ball value(const Point& p, Bits bits) {
        const Bits working = bits + std::max<Bits>(p[0].exponent(), 0) + 4;
        return sub(p[0], mul(count(p[0], bits), period(working), working), working);
    }

    /// An angle that needs no reduction is its own exact result. Since pi is irrational, the loop ends.
    static MaybeAnchor anchor(Arguments x, std::int64_t /*digits*/) {
        if (!x[0].isExact() || (!x[0].value.isZero() && x[0].order() > 2)) {
            return std::nullopt;
        }
        for (Bits bits = limbBits;; bits *= 2) {
            const Ball periods = count(midpointBall(x[0], bits), bits);
            if (periods.isFinite()) {
                return periods.isZero() ? MaybeAnchor(Anchor::beside(x[0], 0, 0)) : std::nullopt;
            }
        }
    }

    static Extent check(Arguments x) { return reaches(x[0], 315) ? Extent::wide : Extent::narrow; }

    /// An interval that reaches a jump is wide, and its results are all over the turn.
    static Bound spread(const Point& p, const Ball& f, Bits bits) {
        const Ball offset = sub(f, start(bits), bits);
        const Bound room = std::min(offset.lower(), sub(period(bits), offset, bits).lower());
        return p.radius(0) < room ? p.radius(0) : Bound::infinite();
    }

    TRUEDIGITS_STEERING static Range range(const Function& /*f*/, Arguments /*x*/, Bits bits) {
        Range whole;
        whole.acrossJump = true;
        whole.include(start(bits));
        whole.include(add(start(bits), period(bits), bits));
        return whole;
    }

    static constexpr Function function{
        .value = value,
        .check = check,
        .anchor = anchor,
        .extraBits = angleBits,
        .spread = spread,
        .range = range,
    };
};

inline constexpr Function mod2piFunction = Turn<false>::function;
inline constexpr Function modpiFunction = Turn<true>::function;

} // namespace truedigits::detail::functions
