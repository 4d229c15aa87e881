// Square roots and hypot.
#pragma once

#include "evaluate.hpp"
#include "spread.hpp"

namespace truedigits::detail {

inline constexpr Domain notNegative{.lower = 0, .complaint = "the argument is negative"};

inline constexpr Function sqrtFunction{
    .domain = notNegative,
    .anchor = [](Arguments x, std::int64_t) -> MaybeAnchor {
        auto above = x[0].isExact() ? exactSquareRoot(x[0].value) : std::nullopt;
        auto below = above ? exactSquareRoot(x[0].denominator) : std::nullopt;
        return below ? MaybeAnchor(Anchor{std::move(*above), std::move(*below)}) : std::nullopt;
    },
    .value = [](const Point& p, Bits bits) { return sqrt(p.x, bits); },
    .spread =
        [](const Point& p, const Ball& f, Bits) {
            const Bound relative = p.rx / p.x.lower();
            return withDrift(ldexp(f.upper() * relative, -1), relative);
        },
};

/// The common case of a square root, a positive decimal that is exact or very narrow, stays in decimal as the
/// four operations do. That saves two conversions, which cost more than the root.
inline Interval sqrtOperand(Arguments arguments, const Target& target) {
    const Operand& x = arguments[0];
    if (x.isFraction() || x.value.sign() <= 0 || x.radius.exponent() > x.value.exponent - 4 ||
        (x.isExact() && target.digits == nullptr && target.capacity == noCapacity)) {
        return evaluateFunction(sqrtFunction, arguments, target);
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
    // With r < 10^-16 x, the root moves by less than r / (2 sqrt x) * (1 + 10^-16). That radius is at least
    // W^(exponent + 1) / (2 W^(first + 1)), so this cut's error is below 10^-7 of it.
    const WordPlace cut =
        cutFor(first, Radius(words::base, x.radius.exponent() - first - 1), target.capacity);
    Interval result{squareRoot(x.value, cut), {}};
    // The root has four words or more, so two units of its second word cover its error and that factor.
    const Radius root = Radius::below(result.midpoint);
    result.radius =
        x.radius / Radius(root.mantissa() - 2, root.exponent()) * Radius::halfUnitAt(0) + cutError(cut);
    return result;
}

/// hypot(a, b) = a sqrt(1 + b^2 / a^2) lies just above the larger argument if the other is far smaller.
inline MaybeAnchor hypotAnchor(Arguments x, std::int64_t digits) {
    if (!areExact(x)) {
        return std::nullopt;
    }
    Number a = product(x[0].value.magnitude(), x[1].denominator);
    Number b = product(x[1].value.magnitude(), x[0].denominator);
    if (compare(a, b) < 0) {
        std::swap(a, b);
    }
    Anchor anchor{a, product(x[0].denominator, x[1].denominator)};
    if (b.view().isZero()) {
        return anchor;
    }
    anchor.side = 1;
    anchor.gap = 2 * (a.view().firstPlace() - b.view().firstPlace() - 1);
    // An exact root c is a multiple of the finest unit in a and b, and 0 < c - a < b^2 / a.
    const bool inexact = 2 * (b.view().firstPlace() + 1) - a.view().firstPlace() <=
                         std::min(a.view().lastPlace(), b.view().lastPlace());
    if (inexact || anchor.decides(std::min(digits, limits::maxDigits))) {
        return anchor;
    }
    std::optional<Number> root = exactSquareRoot(sum(product(a, a), product(b, b)));
    return root ? MaybeAnchor(Anchor{std::move(*root), std::move(anchor.denominator)}) : std::nullopt;
}

inline constexpr Function hypotFunction{
    .anchor = hypotAnchor,
    .value =
        [](const Point& p, Bits bits) {
            const Bits working = bits + 3;
            return sqrt(add(square(p.x, working), square(p.y, working), working), bits);
        },
    // The square changes by at most u = 2|x| rx + rx^2 + 2|y| ry + ry^2. So f rises by at most u / 2f, and
    // being convex it falls by no more than its first-order part.
    .spread =
        [](const Point& p, const Ball& f, Bits) {
            const Bound linear = p.x.upper() * p.rx + p.y.upper() * p.ry;
            const Bound quadratic = ldexp(p.rx * p.rx + p.ry * p.ry, -1);
            return ldexp(quadratic, narrowBits) <= linear ? (linear + quadratic) / f.lower()
                                                          : Bound::infinite();
        },
};

} // namespace truedigits::detail
