// The functions of special.hpp on jets, by way of those of the families.
#pragma once

#include "../../special/gamma.hpp"
#include "../../special/zeta.hpp"
#include "../formulas/formula_evaluator.hpp"
#include "../formulas/primitives.hpp"
#include "../special_functions/real_gamma.hpp"
#include "jet_operators.hpp"

namespace truedigits::detail::jets {

TRUEDIGITS_BODY Jet Gamma(const Jet& x) {
    const OfBalls kernel = [](std::span<const plane::ComplexBall> z, Bits bits, bool analytic) {
        return formulas::runOnBalls({.value = [](formulas::Values t) { return gamma(t[0]); }}, z, bits,
                                    analytic);
    };
    return applySpecial("Gamma", kernel, {&x, 1});
}

TRUEDIGITS_BODY Jet tgamma(const Jet& x) {
    return Gamma(x);
}

TRUEDIGITS_BODY Jet lgamma(const Jet& x) {
    return isLess(Jet(), x) ? logGamma(x) : log(abs(Gamma(x)));
}

TRUEDIGITS_BODY Jet logGamma(const Jet& x) {
    if (const int sign = signOf(x.value); sign <= 0) {
        return evaluationOf(x).fail("logGamma is at or past the edge of its domain",
                                    sign < 0 ? Regularity::undefined : Regularity::unbounded);
    }
    Evaluation& evaluation = evaluationOf(x);
    Jet y{.value = special::logGamma(x.value.midpoint(), evaluation.bits), .stamp = x.stamp};
    if (x.value.radius().isZero() && x.height.isZero() && x.tail.empty()) {
        return y;
    }
    // The change from the midpoint is the distance times a mean of digamma.
    const Jet slope = digamma(x);
    const Jet distance{.value = Ball::within(x.value.radius()), .height = x.height};
    y = y + Jet{.value = slope.value, .height = slope.height} * distance;
    while (y.tail.size() < orderOf(x, evaluation)) {
        integrateTerm(y, slope, x, evaluation.bits);
    }
    return y;
}

TRUEDIGITS_BODY Jet digamma(const Jet& x) {
    return applySpecial("digamma", rows::polygammaBinaryOfBalls, std::array{integer(0), x});
}

TRUEDIGITS_BODY Jet zeta(const Jet& x) {
    return applySpecial("zeta", rows::hurwitzZetaBinaryOfBalls, std::array{x, integer(1)});
}

TRUEDIGITS_BODY Jet pochhammer(const Jet& x, const Jet& n) {
    const OfBalls kernel = [](std::span<const plane::ComplexBall> z, Bits bits, bool analytic) {
        const auto value = [](formulas::Values t) {
            const std::int64_t count = integerArgument(t[1], "n");
            return count >= 0 ? rising(t[0], count) : 1 / rising(t[0] + count, -count);
        };
        return formulas::runOnBalls({.value = value}, z, bits, analytic);
    };
    return applySpecial("pochhammer", kernel, std::array{x, n});
}

} // namespace truedigits::detail::jets
