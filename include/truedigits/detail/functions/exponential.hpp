// exp, the logarithms, and the hyperbolic functions with their inverses.
#pragma once

#include "../kernels/cached_constants.hpp"
#include "../kernels/hyperbolic.hpp"
#include "evaluator.hpp"
#include "spread.hpp"

namespace truedigits::detail::functions {

/// An exponential needs its argument to an absolute precision. Past one limb it overflows or underflows
/// anyway.
inline Bits exponentBits(Arguments x) {
    return std::min(integerBits(x[0]), limbBits);
}

inline constexpr Function expFunction{
    .value = [](const Point& p, Bits bits) { return exp(p[0], bits); },
    .anchor = [](Arguments x, std::int64_t) { return nearOne(x[0], x[0].value.sign(), 1); },
    .extraBits = exponentBits,
    .spread = [](const Point& p, const Ball& f, Bits) { return firstOrder(f.upper(), p.radius(0)); },
    .range = rangeAtCorners,
};

/// An upper bound on e^x, within 2^-30 of it, at the cost of a short evaluation.
inline Bound expAbove(const Ball& x) {
    return exp(x, 32).upper();
}

inline constexpr Function expm1Function{
    .value = [](const Point& p, Bits bits) { return expm1(p[0], bits); },
    .anchor =
        [](Arguments x, std::int64_t) {
            // e^x = 10^(0.4343 x)
            const bool saturates = x[0].value.negative && !isSmall(x[0]);
            return saturates ? nearLimit(x[0], true, -1, 0.43) : nearArgument(x[0], x[0].value.sign(), 1);
        },
    .extraBits = exponentBits,
    .spread = [](const Point& p, const Ball&, Bits) { return firstOrder(expAbove(p[0]), p.radius(0)); },
    .range = rangeAtCorners,
};

inline constexpr Domain positive{.lower = 0, .polesAtEdges = true, .complaint = "the argument is negative"};

inline Bound logSpread(const Ball& x, Bound r) {
    const Bound relative = r / x.lower();
    return withDrift(relative, relative);
}

inline constexpr Function logFunction{
    .value = [](const Point& p, Bits bits) { return log(p[0], bits); },
    .domain = positive,
    .anchor = [](Arguments x, std::int64_t) { return exactAt(x[0], 1, 0); },
    .spread = [](const Point& p, const Ball&, Bits) { return logSpread(p[0], p.radius(0)); },
    .range = rangeAtCorners,
};

inline constexpr Function log1pFunction{
    .value = [](const Point& p, Bits bits) { return log1p(p[0], bits); },
    .domain = {.lower = -1, .polesAtEdges = true, .complaint = "the argument is below -1"},
    .anchor = [](Arguments x, std::int64_t) { return nearArgument(x[0], -x[0].value.sign(), 1); },
    .spread = [](const Point& p, const Ball&,
                 Bits) { return logSpread(add(p[0], 1, limbBits), p.radius(0)); },
    .range = rangeAtCorners,
};

inline std::optional<std::int64_t> exactLog10(View x) {
    return x.digits() == 1 && x.digitAt(x.firstPlace()) == 1 ? std::optional(x.firstPlace()) : std::nullopt;
}

inline std::optional<std::int64_t> exactLog2(View x) {
    // 2^k has more than 0.3 |k| digits.
    const Ball rough = toBall(x, limbBits);
    const Bits k = rough.upper().exponent() - 1;
    const bool possible =
        std::max(k, -k) <= 4 * x.digits() && sub(rough, Ball::powerOfTwo(k), limbBits).mayBeZero();
    return possible && compare(x, powerOfTwo(k)) == 0 ? std::optional(k) : std::nullopt;
}

/// The logarithm of a fraction to base 2 or 10 is an integer or irrational.
template <std::optional<std::int64_t> (*ExactLog)(View)>
MaybeAnchor integerLogarithm(Arguments x, std::int64_t /*digits*/) {
    const auto above = x[0].isExact() ? ExactLog(x[0].value) : std::nullopt;
    const auto below = above ? ExactLog(x[0].denominator) : std::nullopt;
    return below ? MaybeAnchor(Anchor::exactly(*above - *below)) : std::nullopt;
}

template <Ball (*LogOfBase)(Bits), std::optional<std::int64_t> (*ExactLog)(View)>
inline constexpr Function logToBase{
    .value = [](const Point& p,
                Bits bits) { return div(log(p[0], bits + 1), LogOfBase(bits + limbBits), bits + limbBits); },
    .domain = positive,
    .anchor = integerLogarithm<ExactLog>,
    .spread = [](const Point& p, const Ball&,
                 Bits) { return logSpread(p[0], p.radius(0)) / LogOfBase(32).lower(); },
    .range = rangeAtCorners,
};

inline constexpr Function log2Function = logToBase<ln2, exactLog2>;
inline constexpr Function log10Function = logToBase<ln10, exactLog10>;

inline constexpr Function sinhFunction{
    .value = [](const Point& p, Bits bits) { return sinh(p[0], bits); },
    .anchor = [](Arguments x, std::int64_t) { return nearArgument(x[0], 1, 2); },
    .extraBits = exponentBits,
    .spread = [](const Point& p, const Ball& f, Bits) { return firstOrder(hypotOneAbove(f), p.radius(0)); },
    .range = rangeAtCorners,
};

inline constexpr Function coshFunction{
    .value = [](const Point& p, Bits bits) { return cosh(p[0], bits); },
    .anchor = [](Arguments x, std::int64_t) { return nearOne(x[0], 1, 2); },
    .extraBits = exponentBits,
    // sinh(x + t) <= sinh(x) e^(t coth x), and tanh x >= x / (1 + x).
    .spread =
        [](const Point& p, const Ball&, Bits) {
            return withDrift(sinh(p[0], 32).upper() * p.radius(0), p.radius(0) + p.radius(0) / p[0].lower());
        },
    .range = rangeAtCorners,
};

inline constexpr Function tanhFunction{
    .value = [](const Point& p, Bits bits) { return tanh(p[0], bits); },
    .anchor =
        [](Arguments x, std::int64_t) {
            // 1 - |tanh x| < 2 e^(-2|x|) < 10^(0.31 - 0.868 |x|)
            return isSmall(x[0]) ? nearArgument(x[0], -1, 2) : nearLimit(x[0], x[0].value.negative, -1, 0.86);
        },
    // The slope is 4u / (1 + u)^2 with u = exp(-2|x|), and its logarithm changes by at most 2 per unit.
    .spread =
        [](const Point& p, const Ball&, Bits) {
            const Ball u = exp(-ldexp(abs(p[0]), 1), 32);
            const Bound sum = sumBelow(unity, u.lower());
            return withDrift(ldexp(u.upper(), 2) / productBelow(sum, sum) * p.radius(0),
                             ldexp(p.radius(0), 1));
        },
    .range = rangeAtCorners,
};

inline constexpr Function asinhFunction{
    .value = [](const Point& p, Bits bits) { return asinh(p[0], bits); },
    .anchor = [](Arguments x, std::int64_t) { return nearArgument(x[0], -1, 2); },
    .spread =
        [](const Point& p, const Ball&, Bits) {
            const Bound reach = hypotOneBelow(p[0]);
            return firstOrder(unity / reach, p.radius(0), reach);
        },
    .range = rangeAtCorners,
};

inline constexpr Function acoshFunction{
    .value = [](const Point& p, Bits bits) { return acosh(p[0], bits); },
    .domain = {.lower = 1, .complaint = "the argument is below 1"},
    .anchor = [](Arguments x, std::int64_t) { return exactAt(x[0], 1, 0); },
    .spread = inverseRootSpread,
    .range = rangeAtCorners,
};

inline constexpr Function atanhFunction{
    .value = [](const Point& p, Bits bits) { return atanh(p[0], bits); },
    .domain = {.lower = -1, .upper = 1, .polesAtEdges = true, .complaint = "the argument is outside (-1, 1)"},
    .anchor = [](Arguments x, std::int64_t) { return nearArgument(x[0], 1, 2); },
    .spread =
        [](const Point& p, const Ball&, Bits) {
            const UnitDistance distance(p[0]);
            return firstOrder(unity / distance.product, p.radius(0), distance.nearer);
        },
    .range = rangeAtCorners,
};

} // namespace truedigits::detail::functions
