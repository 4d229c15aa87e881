// The special functions on jets.
#pragma once

#include "../failure.hpp"
#include "interpolation.hpp"

namespace truedigits::detail::jets {

inline std::optional<Jet> seriesOf(const std::vector<Ball>& c) {
    if (c.empty() || !std::all_of(c.begin(), c.end(), [](const Ball& term) { return term.isFinite(); })) {
        return std::nullopt;
    }
    return Jet{.value = c[0], .tail = {c.begin() + 1, c.end()}};
}

/// The series of F as one argument moves, and the others stay anywhere in their balls. F is expanded in that
/// argument itself, which may so be wide, and the argument's own series is put in after.
inline std::optional<Jet> seriesAlong(OfBalls function, Jets arguments, std::size_t index,
                                      const Evaluation& evaluation) {
    const Jet& mover = arguments[index];
    std::vector<Jet> paths;
    for (const Jet& x : arguments) {
        paths.push_back(&x == &mover ? Jet{.value = x.value.midpoint(), .tail = {Ball(1)}}
                                     : Jet{.value = x.value});
    }
    const std::optional<Jet> outer = seriesOf(
        Interpolation(function, paths, mover.value.radius()).coefficients(evaluation.order, evaluation.bits));
    const Jet step{.tail = mover.tail};
    Jet y;
    for (std::size_t k = evaluation.order + 1; outer && k-- > 0;) {
        y = y * step + Jet{.value = outer->term(k)};
    }
    return outer ? std::optional(std::move(y)) : std::nullopt;
}

/// Empty where F is not proven analytic.
inline std::optional<Jet> seriesOf(OfBalls function, Jets arguments, const Evaluation& evaluation) {
    const auto movers =
        std::count_if(arguments.begin(), arguments.end(), [](const Jet& x) { return !x.tail.empty(); });
    if (!evaluation.wide || (movers > 1 && evaluation.order > 1)) {
        return seriesOf(
            Interpolation(function, arguments, {}).coefficients(evaluation.order, evaluation.bits));
    }
    // To the first order, the arguments' effects add up.
    std::optional<Jet> sum;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (!arguments[i].tail.empty()) {
            std::optional<Jet> y = seriesAlong(function, arguments, i, evaluation);
            if (!y) {
                return std::nullopt;
            }
            sum = sum ? *y + Jet{.tail = sum->tail} : *y;
        }
    }
    return sum;
}

inline Jet valueOf(OfBalls function, Jets arguments, Evaluation& evaluation) {
    std::vector<ComplexBall> z;
    bool complex = false;
    for (const Jet& x : arguments) {
        z.push_back({x.value, Ball::within(x.height)});
        complex = complex || !x.height.isZero();
    }
    ComplexBall y = function(z, evaluation.bits, complex);
    if (!y.isFinite()) {
        return evaluation.fail("a special function may be singular");
    }
    if (complex) {
        return {.value = y.re, .height = y.im.upper(), .least = y.lower()};
    }
    if (!isExactZero(y.im)) {
        evaluation.report(y.im.mayBeZero() ? Regularity::clipped : Regularity::undefined,
                          "a special function is at or past the edge of its real domain");
    }
    return {.value = std::move(y.re)};
}

TRUEDIGITS_BODY Jet applySpecial(const char* name, OfBalls function, Jets arguments) {
    Evaluation& evaluation = evaluationOf();
    std::uint64_t stamp = 0;
    std::size_t order = 0;
    for (const Jet& x : arguments) {
        order = std::max(order, orderOf(x, evaluationOf(x)));
        stamp |= x.stamp;
    }
    if (evaluation.regularity >= Regularity::unbounded) {
        return evaluation.fail("");
    }
    try {
        std::optional<Jet> y = order == 0 ? std::nullopt : seriesOf(function, arguments, evaluation);
        if (!y) {
            y = valueOf(function, arguments, evaluation);
            evaluation.report(order == 0 ? Regularity::smooth : Regularity::broken,
                              "a special function may be singular");
        }
        y->stamp = stamp;
        keepInRange(*y, evaluation);
        return std::move(*y);
    } catch (const Failure& failure) {
        // On a wide ball it may be only the width that is at fault.
        Jet standIn = evaluation.fail("a special function is outside its domain or past its limits");
        if (evaluation.wide || evaluation.guessed != 0) {
            return standIn;
        }
        evaluation.misused = true;
        failure.raise(name);
    }
}

} // namespace truedigits::detail::jets
