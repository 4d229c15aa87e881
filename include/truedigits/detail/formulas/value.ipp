// The bodies of value.hpp.
#pragma once

#include "value.hpp"

#include <numeric>

namespace truedigits::detail::formulas {

TRUEDIGITS_BODY Fraction Fraction::of(std::int64_t numerator, std::int64_t denominator) {
    if (denominator != 1) {
        const std::int64_t common = (denominator < 0 ? -1 : 1) * std::gcd(numerator, denominator);
        numerator /= common;
        denominator /= common;
    }
    return numerator < limit && numerator > -limit && denominator < limit ? Fraction{numerator, denominator}
                                                                          : Fraction();
}

/// An exact ball with few bits on either side of the point is a fraction.
inline Fraction fractionOf(const ComplexBall& z) {
    const Ball& x = z.re;
    if (!x.radius().isZero() || !z.im.isZero() || !z.im.radius().isZero() || x.shift() < -1 ||
        x.exponent() > 31 || x.limbAt(-1) << 30 != 0) {
        return {};
    }
    const auto scaled = static_cast<std::int64_t>(x.limbAt(0) << 30 | x.limbAt(-1) >> 34);
    const int zeros = std::countr_zero(static_cast<Limb>(scaled) | Limb{1} << 30);
    return Fraction::of((x.isNegative() ? -1 : 1) * (scaled >> zeros), std::int64_t{1} << (30 - zeros));
}

TRUEDIGITS_STEERING Ball ballOf(const Rational& x, Bits bits) {
    Ball numerator = intervals::toBall(x.numerator());
    return x.isInteger() ? numerator : div(numerator, intervals::toBall(x.denominator()), bits);
}

inline bool isExactZero(const ComplexBall& z) {
    return z.re.upper().isZero() && z.im.upper().isZero();
}

TRUEDIGITS_BODY_NOINLINE Value::Value() : fraction{0, 1} {}
TRUEDIGITS_BODY_NOINLINE Value::Value(std::int64_t integer)
    : ball{integer, {}}, fraction(Fraction::of(integer, 1)) {}
TRUEDIGITS_BODY Value::Value(const Value& other) = default;
TRUEDIGITS_BODY Value::Value(Value&& other) noexcept = default;
TRUEDIGITS_BODY Value& Value::operator=(const Value& other) = default;
TRUEDIGITS_BODY Value& Value::operator=(Value&& other) noexcept = default;
TRUEDIGITS_BODY Value::~Value() = default;

TRUEDIGITS_BODY_NOINLINE Value::Value(Fraction value, Context inherited)
    : ball{value.denominator == 1 ? Ball(value.numerator)
                                  : div(value.numerator, value.denominator, inherited.bits + 32),
           {}},
      context(inherited), fraction(value) {}

TRUEDIGITS_BODY_NOINLINE Value::Value(const Ball& real, Context inherited)
    : ball{real, {}}, context(inherited), fraction(fractionOf(ball)) {}

TRUEDIGITS_BODY_NOINLINE Value::Value(const ComplexBall& z, Context inherited)
    : ball(z), context(inherited), fraction(fractionOf(ball)) {}

TRUEDIGITS_BODY_STEERING Value::Value(Parts&& value, Context inherited)
    : ball(add({ballOf(value.re, inherited.bits), ballOf(value.im, inherited.bits)}, value.rest,
               isExactZero(value.rest) ? allBits : inherited.bits)),
      context(inherited) {
    const auto fits = [](const BigInt& n) { return big::bitCount(n) < 32; };
    if (value.im.sign() == 0 && isExactZero(value.rest) && fits(value.re.numerator()) &&
        fits(value.re.denominator())) {
        fraction = {static_cast<std::int64_t>(value.re.numerator()),
                    static_cast<std::int64_t>(value.re.denominator())};
    }
    parts = std::make_shared<const Parts>(std::move(value));
}

TRUEDIGITS_BODY Value Value::unknown() {
    return {ComplexBall::unknown(), {.mayJump = true}};
}

TRUEDIGITS_BODY std::optional<std::int64_t> Value::integer() const {
    if (!isInteger() || ball.re.exponent() > 62) {
        return std::nullopt;
    }
    return (leansLeft() ? -1 : 1) * static_cast<std::int64_t>(ball.re.limbAt(0));
}

TRUEDIGITS_BODY_NOINLINE Value Value::constant(std::int64_t numerator, std::int64_t denominator) const {
    const Context fresh{context.bits, context.keepsParts};
    const Fraction value = Fraction::of(numerator, denominator);
    return value ? Value(value, fresh) : Value(Ball(numerator), fresh) / denominator;
}

TRUEDIGITS_BODY_NOINLINE Value Value::constant(Ball (&kernel)(Bits)) const {
    return {{context.bits, context.keepsParts}, [&] { return ComplexBall{kernel(bits()), {}}; }};
}

TRUEDIGITS_BODY_NOINLINE Value Value::at(Bits precision) const {
    const Context other{precision, false, context.mayJump};
    if (fraction && precision > bits()) {
        return {fraction, other};
    }
    // No bit is dropped, since a later difference may need them all.
    Value y(other, [&] { return ball; });
    y.fraction = fraction;
    return y;
}

TRUEDIGITS_BODY_NOINLINE Value Value::midpoint() const {
    return {{bits()}, [&] { return ball.midpoint(); }};
}

TRUEDIGITS_BODY_STEERING Parts partsOf(const Value& x) {
    if (x.parts) {
        return *x.parts;
    }
    if (x.fraction) {
        return {Rational(trusted, x.fraction.numerator, x.fraction.denominator), 0, {}};
    }
    const std::optional<std::int64_t> whole = x.integer();
    return whole ? Parts{*whole, 0, {}} : Parts{0, 0, x.ball};
}

TRUEDIGITS_BODY_NOINLINE Value Value::real() const {
    if (parts) {
        return {Parts{parts->re, 0, {parts->rest.re, {}}}, context};
    }
    return fraction ? *this : Value(ball.re, context);
}

TRUEDIGITS_BODY Value Value::imag() const {
    return -timesI(*this).real();
}

TRUEDIGITS_BODY_NOINLINE Value Value::widened(Bound error, bool alongAxis) const {
    Value y = *this;
    y.widen(error, alongAxis);
    return y;
}

TRUEDIGITS_BODY_NOINLINE void Value::widen(Bound error, bool alongAxis) {
    ball.re.widen(error);
    ball.im.widen(alongAxis ? Bound() : error);
    fraction = {};
    parts = nullptr;
}

TRUEDIGITS_BODY_NOINLINE Value Value::jumping(bool mayJump) && {
    context.mayJump = mayJump;
    return std::move(*this);
}

/// An exact part past this many bits is no short result's, and joins the rest.
inline constexpr std::int64_t maxPartBits = std::int64_t{1} << 26;

enum class Operator { plus, times, over };

/// With exact parts e, f and rests r, s: (e + r)(f + s) = e f + (e s + r (f + s)), and
/// (e + r) / (f + s) = q + (r - q s) / (f + s) for q = e / f.
TRUEDIGITS_STEERING Value byParts(Operator operation, const Value& a, const Value& b) {
    const Context context = a.context | b.context;
    const Parts x = partsOf(a);
    const Parts y = partsOf(b);
    const auto length = [](const Parts& z) {
        return big::bitCount(z.re.numerator()) + big::bitCount(z.re.denominator()) +
               big::bitCount(z.im.numerator()) + big::bitCount(z.im.denominator());
    };
    // A gcd takes some thirty products.
    Budget::spend(30 * productSteps(limbsFor(length(x)), limbsFor(length(y))));
    const auto restOf = [&](const Parts& z) { return Value(z.rest, {context.bits}); };
    const auto exactOf = [&](const Parts& z) { return Value(Parts{z.re, z.im, {}}, {context.bits}).plain(); };
    const bool noRest = isExactZero(x.rest) && isExactZero(y.rest);
    Parts z;
    if (length(x) + length(y) > maxPartBits || (operation == Operator::over && y.re == 0 && y.im == 0)) {
        z.rest = (operation == Operator::plus    ? a.plain() + b.plain()
                  : operation == Operator::times ? a.plain() * b.plain()
                                                 : a.plain() / b.plain())
                     .ball;
    } else if (operation == Operator::plus) {
        z = {x.re + y.re, x.im + y.im, add(x.rest, y.rest, context.bits)};
    } else if (operation == Operator::times) {
        z = {x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re, {}};
        z.rest = noRest ? ComplexBall() : (exactOf(x) * restOf(y) + restOf(x) * b.plain()).ball;
    } else {
        const Rational divisor = y.im == 0 ? y.re : y.re + y.im * y.im / (y.re == 0 ? y.im : y.re);
        const Rational slant = y.re == 0 ? 0 : y.im / y.re;
        z = y.re == 0 ? Parts{x.im / divisor, -x.re / divisor, {}}
                      : Parts{(x.re + x.im * slant) / divisor, (x.im - x.re * slant) / divisor, {}};
        z.rest = noRest ? ComplexBall() : ((restOf(x) - exactOf(z) * restOf(y)) / b.plain()).ball;
    }
    return {std::move(z), context};
}

inline Value addOrSubtract(const Value& a, const Value& b, bool subtract) {
    const Context context = a.context | b.context;
    if (a.fraction && b.fraction) {
        const auto [p, q] = a.fraction;
        const auto [r, s] = b.fraction;
        if (const Fraction sum = Fraction::of(p * s + (subtract ? -r : r) * q, q * s)) {
            return {sum, context};
        }
    }
    if (context.keepsParts) {
        return byParts(Operator::plus, a, subtract ? -b : b);
    }
    return {context, [&] {
                return ComplexBall{addOrSubtract(a.ball.re, b.ball.re, subtract, context.bits),
                                   a.isReal() && b.isReal()
                                       ? Ball()
                                       : addOrSubtract(a.ball.im, b.ball.im, subtract, context.bits)};
            }};
}

TRUEDIGITS_BODY_NOINLINE Value operator+(const Value& a, const Value& b) {
    return addOrSubtract(a, b, false);
}

TRUEDIGITS_BODY_NOINLINE Value operator-(const Value& a, const Value& b) {
    return addOrSubtract(a, b, true);
}

/// Far beyond every decimal exponent, and far within what a ball can hold.
inline constexpr Bits maxValueExponent = Bits{1} << 56;

inline ComplexBall product(const Value& a, const Value& b, Bits bits) {
    const ComplexBall& x = a.ball;
    const ComplexBall& y = b.ball;
    const Bits exponent = x.exponent() + y.exponent();
    if (exponent > maxValueExponent) {
        throw Failure::overflow();
    }
    if (!a.isFinite() || !b.isFinite()) {
        // An unknown factor may hold a pole, so even zero times it is unknown.
        return ComplexBall::unknown();
    }
    const bool real = a.isReal() && b.isReal();
    if (exponent < -maxValueExponent) {
        const Bound size = x.upper() * y.upper();
        return {Ball::within(size), Ball::within(real ? Bound() : size)};
    }
    Budget::spend(productSteps(x.re.size() + x.im.size(), y.re.size() + y.im.size()));
    if (real) {
        return {mul(x.re, y.re, bits), {}};
    }
    return a.isReal()   ? mul(y, x.re, bits)
           : b.isReal() ? mul(x, y.re, bits)
           : &a == &b   ? square(x, bits)
                        : mul(x, y, bits);
}

TRUEDIGITS_BODY_NOINLINE Value operator*(const Value& a, const Value& b) {
    const Context context = a.context | b.context;
    if (a.fraction && b.fraction) {
        if (const Fraction value = Fraction::of(a.fraction.numerator * b.fraction.numerator,
                                                a.fraction.denominator * b.fraction.denominator)) {
            return {value, context};
        }
    }
    return context.keepsParts ? byParts(Operator::times, a, b)
                              : Value(context, [&] { return product(a, b, context.bits); });
}

TRUEDIGITS_BODY_NOINLINE Value operator/(const Value& a, const Value& b) {
    const Context context = a.context | b.context;
    if (b.isZero()) {
        throw Pole();
    }
    if (a.fraction && b.fraction) {
        if (const Fraction value = Fraction::of(a.fraction.numerator * b.fraction.denominator,
                                                a.fraction.denominator * b.fraction.numerator)) {
            return {value, context};
        }
    }
    if (context.keepsParts) {
        return byParts(Operator::over, a, b);
    }
    Budget::spend(2 * productSteps(limbsFor(context.bits), b.ball.re.size() + 2 * b.ball.im.size()));
    return {context, [&] {
                if (!b.isReal()) {
                    return div(a.ball, b.ball, context.bits);
                }
                return ComplexBall{div(a.ball.re, b.ball.re, context.bits),
                                   a.isReal() ? Ball() : div(a.ball.im, b.ball.re, context.bits)};
            }};
}

TRUEDIGITS_BODY_NOINLINE Value operator-(const Value& x) {
    if (x.parts) {
        return {Parts{-x.parts->re, -x.parts->im, -x.parts->rest}, x.context};
    }
    Value y = x;
    y.ball.re.negate();
    y.ball.im.negate();
    y.fraction.numerator = -y.fraction.numerator;
    return y;
}

TRUEDIGITS_BODY_NOINLINE Value conj(const Value& x) {
    if (x.parts) {
        return {Parts{x.parts->re, -x.parts->im, conj(x.parts->rest)}, x.context};
    }
    Value y = x;
    y.ball.im.negate();
    return y;
}

TRUEDIGITS_BODY_NOINLINE Value timesI(const Value& x) {
    if (x.context.keepsParts) {
        const Parts z = partsOf(x);
        return {Parts{-z.im, z.re, timesI(z.rest)}, x.context};
    }
    return {x.context, [&] { return timesI(x.ball); }};
}

TRUEDIGITS_BODY_NOINLINE Value square(const Value& x) {
    return x * x;
}

TRUEDIGITS_BODY_NOINLINE Value ldexp(const Value& x, Bits exponent) {
    if ((x.fraction || x.context.keepsParts) && std::abs(exponent) < 31) {
        const Value factor = std::int64_t{1} << std::abs(exponent);
        return exponent < 0 ? x / factor : x * factor;
    }
    return {
        x.context, [&] {
            return ComplexBall{ldexp(x.ball.re, exponent), x.isReal() ? Ball() : ldexp(x.ball.im, exponent)};
        }};
}

TRUEDIGITS_BODY_STEERING Value either(const Value& a, const Value& b) {
    const Context context = a.context | b.context | Context{.mayJump = true};
    return {{hull(a.ball.re, b.ball.re, context.bits), hull(a.ball.im, b.ball.im, context.bits)}, context};
}

TRUEDIGITS_BODY bool isNearInteger(const Value& x) {
    if (x.fraction) {
        return x.fraction.denominator == 1;
    }
    const ComplexBall gap = add(x.ball, -nearestInteger(x.ball.re), limbBits);
    return gap.upper().exponent() < 0 && gap.lower() <= ldexp(gap.radius(), 2) + Bound::powerOfTwo(-x.bits());
}

} // namespace truedigits::detail::formulas
