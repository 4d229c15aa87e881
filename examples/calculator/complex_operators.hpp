// The operators on complex values. Those made of fractions and roots stay exact.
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
        return x[0].isAlgebraic() && x[1].isAlgebraic() ? exact(x[0], x[1], step)
                                                        : calculator::apply(name, x, step);
    };
}

} // namespace calculator
