// The operators on complex values. Those with closed forms are worked by parts, and keep them.
#pragma once

#include "operators.hpp"

namespace calculator {

using Operator = Value (*)(Values, Step&);

inline Value operate(Operator operation, const Value& x, const Value& y, Step& step) {
    return operation(std::array{x, y}, step);
}

inline Value exactProduct(const Value& z, const Value& w, Step& step) {
    const auto times = [&step](const Value& x, const Value& y) { return operate(multiply, x, y, step); };
    return valueOf(operate(subtract, times(z.re(), w.re()), times(z.im(), w.im()), step),
                   operate(add, times(z.re(), w.im()), times(z.im(), w.re()), step));
}

inline Value conjugate(Values z, Step& step) {
    return valueOf(z[0].re(), negate(std::array{z[0].im()}, step));
}

inline Value exactQuotient(const Value& z, const Value& w, Step& step) {
    const Value mirror = conjugate({&w, 1}, step);
    const Value above = exactProduct(z, mirror, step);
    const Value below = exactProduct(w, mirror, step);
    return valueOf(operate(divide, above.re(), below, step), operate(divide, above.im(), below, step));
}

template <Operator Part>
Value exactByParts(const Value& z, const Value& w, Step& step) {
    return valueOf(operate(Part, z.re(), w.re(), step), operate(Part, z.im(), w.im(), step));
}

/// An operator for all values, from its name in the registry, its real form, and its exact complex form.
inline auto onAllValues(std::string_view name, Operator real,
                        Value (*exact)(const Value&, const Value&, Step&)) {
    return [=](Values x, Step& step) {
        if (!x[0].isComplex() && !x[1].isComplex()) {
            return real(x, step);
        }
        return x[0].isClosed() && x[1].isClosed() ? exact(x[0], x[1], step)
                                                  : calculator::apply(name, x, step);
    };
}

/// exp(x + iy) goes by parts where y is an angle with a known sine and cosine.
inline Value exponential(Values z, Step& step) {
    const Value angle = z[0].im();
    if (!z[0].isComplex() || !sineOf(angle.closedForm(), 0).isKnown() ||
        !sineOf(angle.closedForm(), 90).isKnown()) {
        return calculator::apply("exp", z, step);
    }
    step.answer = std::nullopt; // none of these calls is the last
    const Value size = calculator::apply("exp", std::array{z[0].re()}, step);
    const auto part = [&](const char* name) {
        return operate(multiply, size, calculator::apply(name, {&angle, 1}, step), step);
    };
    return valueOf(part("cos"), part("sin"));
}

/// A power of a complex closed form is multiplied out up to this exponent.
inline constexpr int mostExpandedPower = 64;

inline Value complexPower(Values x, Step& step) {
    if (x[1].isComplex() && !x[0].isComplex() && (x[0].closedForm() - exp(ClosedForm(1))).isZero()) {
        return exponential(x.last(1), step);
    }
    const td::Rational* n = x[1].isComplex() ? nullptr : x[1].rational();
    const bool hasRoots = x[0].rational() == nullptr || x[0].im().rational() == nullptr;
    if (!x[0].isComplex() || !x[0].isClosed() || !hasRoots || n == nullptr || !n->isInteger() || *n < 1 ||
        *n > mostExpandedPower) {
        return power(x, step);
    }
    step.answer = std::nullopt;
    Value result = x[0];
    for (int factors = 1; factors < *n; ++factors) {
        result = exactProduct(result, x[0], step);
    }
    return result;
}

} // namespace calculator
