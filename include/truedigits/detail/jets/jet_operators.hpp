// What the functions on jets are written with.
#pragma once

#include "jet.hpp"
#include "wide_balls.hpp"

namespace truedigits::detail::jets {

inline Jet operator+(const Jet& a, const Jet& b) {
    return addRound(a, b);
}

inline Jet operator-(const Jet& a, const Jet& b) {
    return subtractRound(a, b);
}

inline Jet operator*(const Jet& a, const Jet& b) {
    return multiplyRound(a, b);
}

inline Jet operator/(const Jet& a, const Jet& b) {
    return divideRound(a, b);
}

inline Jet integer(std::int64_t n) {
    return {.value = n};
}

inline Ball ballOfCount(std::size_t k) {
    return Ball::ofLimb(k);
}

/// Keeps a result within the exponents, where no later product can overflow them.
inline void keepInRange(Jet& y, Evaluation& evaluation) {
    constexpr Bits largest = Bits{1} << 52;
    if (std::max({y.value.exponent(), y.value.radius().exponent(), y.height.exponent()}) > largest) {
        y = evaluation.fail("a value may overflow");
    } else if (y.value.exponent() < -largest && !y.value.isZero()) {
        y.value = Ball::within(y.value.upper());
    }
    for (Ball& term : y.tail) {
        if (term.exponent() > largest || (term.exponent() < -largest && !term.isZero())) {
            term = Ball::within(term.upper());
        }
    }
}

/// The sum of a_j b_(k-j) over j >= first, each times j if `weighted`.
Ball convolution(const Jet& a, const Jet& b, std::size_t k, std::size_t first, bool weighted, Bits bits);

/// The terms that a function of x has.
inline std::size_t orderOf(const Jet& x, const Evaluation& evaluation) {
    return x.tail.empty() ? 0 : evaluation.order;
}

/// Appends the next term of y, where y' = slope x'.
inline void integrateTerm(Jet& y, const Jet& slope, const Jet& x, Bits bits) {
    const std::size_t k = y.tail.size() + 1;
    Ball sum = convolution(x, slope, k, 1, true, bits);
    y.tail.push_back(k == 1 ? std::move(sum) : div(sum, ballOfCount(k), bits));
}

} // namespace truedigits::detail::jets
