// Sums, products and quotients of complex intervals, in decimal wherever that is exact or tight.
#pragma once

#include "gaussian.hpp"
#include "narrow_arithmetic.hpp"

namespace truedigits::detail::plane {

template <Operation Apply>
ComplexInterval byParts(Arguments z, const Target& target) {
    return {Apply(std::array{z[0], z[2]}, target), Apply(std::array{z[1], z[3]}, target)};
}

/// a b + c d, rounded only once.
inline Interval sumOfProducts(const Operand& a, const Operand& b, const Operand& c, const Operand& d,
                              const Target& target) {
    const Interval first = multiplyIntervals(a, b, noCapacity);
    const Interval second = multiplyIntervals(c, d, noCapacity);
    if (!a.isFraction() && !b.isFraction() && !c.isFraction() && !d.isFraction()) {
        return addOperands(std::array{operandOf(first), operandOf(second)}, target);
    }
    const Number below = product(a.denominator, b.denominator);
    const Number beneath = product(c.denominator, d.denominator);
    return addOperands(std::array{Operand{first.midpoint, first.radius, below},
                                  Operand{second.midpoint, second.radius, beneath}},
                       target);
}

inline ComplexInterval multiplyComplex(Arguments z, const Target& target) {
    if (areNarrow(z, target)) {
        return multiplyNarrow(z);
    }
    return {sumOfProducts(z[0], z[2], -z[1], z[3], target), sumOfProducts(z[0], z[3], z[1], z[2], target)};
}

inline bool holdsPoint(Arguments z, std::int64_t re, std::int64_t im = 0) {
    return (im == 0 ? holdsZero(z[1]) : holds(z[1], Number::ofInteger(im))) &&
           holds(z[0], Number::ofInteger(re));
}

inline Failure complexPole(Arguments z) {
    return areExact(z) ? Failure::domain("the argument is a pole") : Failure::pole();
}

inline constexpr ComplexFunction quotientFunction{
    .value = [](const Point& p, Bits bits) { return div(at(p, 0), at(p, 1), bits); },
    .slope =
        [](const Point& p, std::size_t index, Bits bits) {
            const ComplexBall reciprocal = inverse(at(p, 1), bits);
            return index == 0 ? reciprocal : mul(at(p, 0), square(reciprocal, bits), bits);
        },
    .anchor = quotientAnchor,
};

inline ComplexInterval divideComplex(Arguments z, const Target& target) {
    if (std::optional<ComplexInterval> result = areNarrow(z, target) ? divideNarrow(z) : std::nullopt) {
        return std::move(*result);
    }
    if (z[3].isExactZero()) {
        return byParts<divideOperands>(std::array{z[0], z[1], z[2], z[2]}, target);
    }
    if (z[2].isExactZero()) {
        return byParts<divideOperands>(std::array{z[1], -z[0], z[3], z[3]}, target);
    }
    if (holdsPoint(z.last(2), 0)) {
        throw Failure::precision("the divisor's interval holds zero");
    }
    return z[0].isExactZero() && z[1].isExactZero() ? ComplexInterval() : run(quotientFunction, z, target);
}

inline ComplexInterval convertComplex(Arguments z, const Target& target) {
    return {convertOperand(z.first(1), target), convertOperand(z.last(1), target)};
}

inline ComplexInterval conjugate(Arguments z, const Target& target) {
    return convertComplex(std::array{z[0], -z[1]}, target);
}

} // namespace truedigits::detail::plane
