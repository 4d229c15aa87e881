// Square roots and hypot.
#pragma once

#include "evaluator.hpp"
#include "spread.hpp"

namespace truedigits::detail::functions {

inline constexpr Domain notNegative{.lower = 0, .complaint = "the argument is negative"};

inline constexpr Function sqrtFunction{
    .value = [](const Point& p, Bits bits) { return sqrt(p[0], bits); },
    .domain = notNegative,
    .anchor = [](Arguments x, std::int64_t) -> MaybeAnchor {
        auto above = x[0].isExact() ? exactSquareRoot(x[0].value) : std::nullopt;
        auto below = above ? exactSquareRoot(x[0].denominator) : std::nullopt;
        return below ? MaybeAnchor(Anchor{std::move(*above), std::move(*below)}) : std::nullopt;
    },
    .spread =
        [](const Point& p, const Ball& f, Bits) {
            const Bound relative = p.radius(0) / p[0].lower();
            return withDrift(ldexp(f.upper() * relative, -1), relative);
        },
    .range = rangeAtCorners,
};

/// The common case of a square root, a positive decimal that is exact or very narrow, stays in decimal as the
/// four operations do. That saves two conversions, which cost more than the root.
inline Interval sqrtOperand(Arguments arguments, const Target& target) {
    const Operand& x = arguments[0];
    if (x.isFraction() || x.value.sign() <= 0 || x.radius.exponent() > x.value.exponent - 3 ||
        (x.isExact() && target.digits == nullptr && target.capacity == noCapacity)) {
        return run(sqrtFunction, arguments, target);
    }
    const WordPlace first = x.value.exponent >> 1;
    if (target.digits != nullptr) {
        return rounded(settledSquareRoot(x.value, first - wordsFor(target.digits->count() + 1)),
                       *target.digits);
    }
    if (x.isExact()) {
        const WordPlace cut = first + 1 - storageWords(target.capacity);
        return settledInterval(settledSquareRoot(x.value, cut), cut, target.capacity);
    }
    const Radius radius = Radius::ofRoot(x.value, x.radius);
    const WordPlace cut = cutFor(first, radius, target.capacity);
    return {squareRoot(x.value, cut), withCutError(radius, cut)};
}

/// With the arguments over one denominator, and a >= b >= ... their magnitudes, the root lies just above a if
/// b is far smaller. There are at most three.
TRUEDIGITS_STEERING MaybeAnchor hypotAnchor(Arguments x, std::int64_t digits) {
    if (!areExact(x)) {
        return std::nullopt;
    }
    std::array<Number, 3> sides;
    Number denominator(one);
    for (std::size_t i = 0; i < x.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            sides[j] = product(sides[j], x[i].denominator);
        }
        sides[i] = product(x[i].value.magnitude(), denominator);
        denominator = product(denominator, x[i].denominator);
    }
    std::array<View, 3> sorted{sides[0], sides[1], sides[2]};
    for (const std::size_t i : {0U, 1U, 0U}) {
        if (compare(sorted[i], sorted[i + 1]) < 0) {
            std::swap(sorted[i], sorted[i + 1]);
        }
    }
    const auto [a, b, c] = sorted;
    Anchor anchor{Number(a), denominator};
    if (b.isZero()) {
        return anchor;
    }
    // The root exceeds a by at most (b^2 + c^2) / 2a <= b^2 / a. An exact one is a multiple of the finest
    // unit.
    anchor.side = 1;
    anchor.gap = 2 * (a.firstPlace() - b.firstPlace() - 1);
    const Place unit = std::min({a.lastPlace(), b.lastPlace(), (c.isZero() ? b : c).lastPlace()});
    if (2 * (b.firstPlace() + 1) - a.firstPlace() <= unit ||
        anchor.decides(std::min(digits, limits::maxDigits))) {
        return anchor;
    }
    // A c that is too small to add leaves the root just above that of the others, by at most c^2 / 2a.
    const Number squares = sum(product(a, a), product(b, b));
    const bool isFaint = !c.isZero() && 2 * (c.firstPlace() + 1) <
                                            squares.view().lastPlace() - std::min(digits, limits::maxDigits);
    std::optional<Number> root = exactSquareRoot(isFaint ? squares : sum(squares, product(c, c)));
    if (!root) {
        return std::nullopt;
    }
    return Anchor{std::move(*root), std::move(denominator), isFaint ? 1 : 0,
                  isFaint ? 2 * (a.firstPlace() - c.firstPlace() - 1) : 0};
}

inline Ball hypotValue(const Point& p, Bits bits) {
    const Bits working = bits + 3;
    Ball squares = square(p[0], working);
    for (std::size_t i = 1; i < p.size(); ++i) {
        squares = add(squares, square(p[i], working), working);
    }
    return sqrt(squares, bits);
}

inline constexpr Function hypotFunction{
    .value = hypotValue,
    .anchor = hypotAnchor,
    // The square changes by at most u = 2|x| rx + rx^2 + 2|y| ry + ry^2. So f rises by at most u / 2f, and
    // being convex it falls by no more than its first-order part.
    .spread =
        [](const Point& p, const Ball& f, Bits) {
            const Bound linear = p[0].upper() * p.radius(0) + p[1].upper() * p.radius(1);
            const Bound quadratic = ldexp(p.radius(0) * p.radius(0) + p.radius(1) * p.radius(1), -1);
            return ldexp(quadratic, narrowBits) <= linear ? (linear + quadratic) / f.lower()
                                                          : Bound::infinite();
        },
    .range = rangeAtCorners,
};

inline constexpr Function spaceHypotFunction{
    .value = hypotValue,
    .slope =
        [](const Point& p, std::size_t index, Bits bits) {
            const Ball slope = div(p[index], hypotValue(p, bits), bits);
            return slope.radius() < unity ? slope : Ball::within(unity);
        },
    .anchor = hypotAnchor,
};

} // namespace truedigits::detail::functions
