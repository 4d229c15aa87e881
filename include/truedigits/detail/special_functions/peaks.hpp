// The range of a function over an interval in which it can have an extreme.
#pragma once

#include "../functions/evaluator.hpp"
#include "../kernels/log.hpp"

#include <vector>

namespace truedigits::detail::special {

using namespace functions;

/// A monotonic map of a function's values that makes it concave between its zeros and poles, and its inverse,
/// which takes the sign from a sample.
struct Concave {
    Ball (*map)(const Ball& value, Bits);
    Ball (*unmap)(const Ball& mapped, bool negative, Bits);
};

inline constexpr Concave convex{[](const Ball& f, Bits) { return -f; },
                                [](const Ball& g, bool, Bits) { return -g; }};

inline constexpr Concave logConcave{
    [](const Ball& f, Bits bits) { return log(abs(f), bits); },
    [](const Ball& g, bool negative, Bits bits) { return exp(g, bits).negatedIf(negative); }};

inline constexpr Concave logConvex{
    [](const Ball& f, Bits bits) { return -log(abs(f), bits); },
    [](const Ball& g, bool negative, Bits bits) { return exp(-g, bits).negatedIf(negative); }};

/// The function at an exact first argument. The others are exact already.
TRUEDIGITS_STEERING Ball valueWithFirst(const Function& f, Arguments arguments, View x, Bits bits) {
    std::array<Operand, maxArguments> moved;
    std::copy(arguments.begin(), arguments.end(), moved.begin());
    moved[0] = {x};
    return valueAt(f, {moved.data(), arguments.size()}, bits);
}

/// From equally spaced values of a concave function: between two samples it stays below each neighbouring
/// chord, extended. So it nowhere exceeds both the samples and the result.
TRUEDIGITS_STEERING Ball chordBound(const std::vector<Ball>& g, Bits bits) {
    const auto extended = [&](std::size_t from, std::size_t through) {
        return sub(ldexp(g[through], 1), g[from], bits);
    };
    Ball highest = extended(2, 1);
    Bound error = highest.radius();
    for (std::size_t i = 1; i + 1 < g.size(); ++i) {
        Ball cell = extended(i - 1, i);
        if (i + 2 < g.size()) {
            cell = std::min(cell, extended(i + 2, i + 1), isBelow);
        }
        error = std::max(error, cell.radius());
        highest = std::max(highest, cell, isBelow);
    }
    return highest.midpoint().widened(error);
}

/// Widens `range` to hold the function on [lower, upper], where `shape` makes it concave.
TRUEDIGITS_STEERING void includeHump(Range& range, const Function& f, Arguments arguments, View lower,
                                     View upper, const Concave& shape, Bits bits) {
    constexpr std::size_t mostCells = 128;
    Number step = product(sum(upper, -lower), Number(5, false, -1));
    for (std::size_t cells = 2;; cells *= 8, step = product(step, Number(125, false, -3))) {
        std::vector<Ball> g;
        bool negative = false;
        for (std::size_t i = 0; i <= cells; ++i) {
            const Ball value = valueWithFirst(f, arguments, sum(lower, product(step, Number(i))), bits);
            // Far below the range of exponents a value is only a bound, which has no logarithm.
            if (value.mayBeZero()) {
                checkMagnitude(value);
            }
            range.include(value);
            negative = value.isNegative();
            g.push_back(shape.map(value, bits));
        }
        const Bits working = bits + 2 * limbBits;
        const Ball peak = chordBound(g, working);
        const auto [least, greatest] = std::minmax_element(g.begin(), g.end(), isBelow);
        const Ball excess = sub(peak, *greatest, working);
        if (!excess.mayBePositive()) {
            return;
        }
        const Bound rise = std::min(sub(*greatest, *least, working).upper(), unity);
        if (cells == mostCells || excess.lower() <= ldexp(rise, -9)) {
            range.include(shape.unmap(peak, negative, bits));
            return;
        }
    }
}

/// The range of a function that `shape` makes concave on the whole interval.
template <const Concave& Shape>
TRUEDIGITS_STEERING Range humpRange(const Function& f, Arguments arguments, Bits bits) {
    Range range;
    includeHump(range, f, arguments, endOf(arguments[0], End::lower), endOf(arguments[0], End::upper), Shape,
                bits);
    return range;
}

/// Whether [lower, upper] holds a multiple of 1 or 2.
inline bool holdsMultiple(View lower, View upper, std::uint64_t period) {
    const Number integer = roundedAt(upper, 0, Rounding::floor);
    const bool skip = period == 2 && isOdd(integer);
    return signOfSum<3>({integer, skip ? -one : View(), -lower}) >= 0;
}

/// A stretch on which a function is sin(pi x / period) times a log-convex envelope, and log-concave between
/// its zeros. Outside it the function is monotonic.
struct Oscillation {
    std::optional<Number> start;
    Number end;
    std::uint64_t period;
    Ball (*logEnvelope)(const Ball& x, Arguments, Bits);
};

TRUEDIGITS_STEERING Range oscillatingRange(const Function& f, Arguments arguments, const Oscillation& stretch,
                                           Bits bits) {
    const Operand& x = arguments[0];
    Range range = rangeAtCorners(f, arguments, bits);
    Number lower = endOf(x, End::lower);
    Number upper = endOf(x, End::upper);
    lower = stretch.start && compare(lower, *stretch.start) < 0 ? *stretch.start : lower;
    upper = compare(upper, stretch.end) > 0 ? stretch.end : upper;
    if (compare(lower, upper) >= 0) {
        return range;
    }
    if (!holdsMultiple(lower, upper, stretch.period)) {
        includeHump(range, f, arguments, lower, upper, logConcave, bits);
        return range;
    }
    // Within 0.008 of a zero the sine's logarithmic derivative is above 120, and the envelope's is below 90
    // for all arguments within the limits. So the function is monotonic there.
    if (x.radius < Radius(400'000, -1)) {
        return range;
    }
    // No point is further than 2r from a zero, so the sine is below 2 pi r / period.
    const Bound sine = std::min(unity, toBound(x.radius) * Bound::above(7) / Bound::below(stretch.period));
    for (const View end : {lower.view(), upper.view()}) {
        const Ball envelope =
            exp(stretch.logEnvelope(toBall(end, 3 * limbBits), arguments, limbBits), limbBits);
        if (!envelope.isFinite()) {
            throw Failure::overflow();
        }
        range.include(toBall(envelope.upper() * sine));
        range.include(-toBall(envelope.upper() * sine));
    }
    return range;
}

} // namespace truedigits::detail::special
