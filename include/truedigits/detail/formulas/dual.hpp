// Limits at integer parameters, where a formula is zero over zero. They come from its derivative by that
// parameter.
#pragma once

#include "primitives.hpp"

namespace truedigits::detail::formulas {

/// A power series cut after its linear term. A constant has a slope of exactly zero, and costs little more
/// than a Value.
struct Dual {
    Value value;
    Value slope;

    Dual(Value constant) : value(std::move(constant)) {}
    Dual(std::int64_t constant) : value(constant) {}
    Dual(Value y, Value derivative) : value(std::move(y)), slope(std::move(derivative)) {}

    [[nodiscard]] bool isConstant() const { return slope.isZero(); }
};

TRUEDIGITS_NOINLINE Dual operator+(const Dual& a, const Dual& b) {
    return a.isConstant() && b.isConstant() ? Dual(a.value + b.value)
                                            : Dual(a.value + b.value, a.slope + b.slope);
}

TRUEDIGITS_NOINLINE Dual operator-(const Dual& a, const Dual& b) {
    return a.isConstant() && b.isConstant() ? Dual(a.value - b.value)
                                            : Dual(a.value - b.value, a.slope - b.slope);
}

TRUEDIGITS_NOINLINE Dual operator-(const Dual& x) {
    return {-x.value, -x.slope};
}

TRUEDIGITS_NOINLINE Dual operator*(const Dual& a, const Dual& b) {
    if (a.isConstant()) {
        return b.isConstant() ? Dual(a.value * b.value) : Dual(a.value * b.value, a.value * b.slope);
    }
    return {a.value * b.value, b.isConstant() ? a.slope * b.value : a.slope * b.value + a.value * b.slope};
}

TRUEDIGITS_NOINLINE Dual operator/(const Dual& a, const Dual& b) {
    Dual y = a.value / b.value;
    if (!a.isConstant() || !b.isConstant()) {
        y.slope = (a.slope - y.value * b.slope) / b.value;
    }
    return y;
}

/// Around x = 0, the slope has |x^y log x| <= |x^(y - d)| (1/d + pi) for |x| <= 1 and 0 < d < Re y.
TRUEDIGITS_NOINLINE Dual pow(const Value& x, const Dual& y) {
    Dual power = pow(x, y.value);
    if (y.isConstant() || (x.isZero() && y.value.isRightOfZero())) {
        return power;
    }
    if (!x.mayBeZero() || !y.value.isRightOfZero() || unity < x.ball.upper()) {
        power.slope = power.value * log(x) * y.slope;
        return power;
    }
    const Bound d = ldexp(y.value.ball.re.lower(), -3);
    const Bound size = pow(x, y.value - Value(toBall(d), {})).ball.upper() * (unity / d + Bound::above(4));
    power.slope = x.constant(0).widened(size, false).jumping(true) * y.slope;
    return power;
}

TRUEDIGITS_NOINLINE Dual sinPi(const Dual& x) {
    const auto [sin, cos] = circularPi(x.value);
    return {sin, cos * x.value.constant(pi) * x.slope};
}

TRUEDIGITS_NOINLINE Dual halfTurns(const Dual& x) {
    const Value y = halfTurns(x.value);
    return {y, timesI(y * x.value.constant(pi) * x.slope)};
}

TRUEDIGITS_NOINLINE Dual reciprocalGamma(const Dual& x) {
    if (x.isConstant()) {
        return reciprocalGamma(x.value);
    }
    if (x.value.rough().real() < 0.25) {
        return sinPi(x) / (reciprocalGamma(1 - x) * x.value.constant(pi));
    }
    const Value y = reciprocalGamma(x.value);
    return {y, -y * digamma(x.value) * x.slope};
}

/// N(s) / (s - n), for the integer n nearest to s, where N is analytic and N(n) = 0. That is a mean of N'
/// between n and s, so it lies in the ball that N' has on their hull.
template <class Numerator>
Value overDistance(const Value& s, const Numerator& numerator) {
    const Value n(nearestInteger(s.ball.re), s.context);
    return numerator(Dual((s.isInteger() ? s : either(s, n).jumping(s.context.mayJump)).plain(), 1)).slope;
}

/// N(s) pi / sin(pi s), where N is analytic and vanishes at the integer nearest to s. In N, each parameter of
/// a series must be a constant plus or minus s.
template <class Numerator>
Value overSine(const Value& s, const Numerator& numerator) {
    if (!isNearInteger(s)) {
        return numerator(Dual(s)).value * s.constant(pi) / circularPi(s).sin;
    }
    // With t = pi (s - n) and |t| < 2, sin(t) / t is within |t|^2 / 4 < 2.5 |s - n|^2 of 1.
    const Ball n = nearestInteger(s.ball.re);
    const Bound gap = add(s.ball, -n, limbBits).upper();
    const Value sinc =
        s.constant(n.limbAt(0) % 2 == 0 ? 1 : -1).widened(gap * gap * Bound::above(5, -1), s.isReal());
    return overDistance(s, numerator) / sinc;
}

} // namespace truedigits::detail::formulas
