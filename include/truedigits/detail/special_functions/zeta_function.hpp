// Riemann's zeta function as a Function.
#pragma once

#include "peaks.hpp"
#include "real_zeta.hpp"

namespace truedigits::detail::special {

/// An upper bound, within 0.2%, on |zeta'| over a very narrow interval of positive s, or infinity. It
/// differentiates zeta(s) = sum_{k<N} k^-s + N^-s (N/(s - 1) + 1/2 + s/(12 N)) + R in doubles, at N = 16.
inline Bound zetaSlopeAbove(const Ball& point, Bound r) {
    const double s = point.estimate();
    if (s < 0x1p-20 || s > 500 || std::abs(s - 1) < 0x1p-20 || (r + point.radius()).exponent() > -50) {
        return Bound::infinite();
    }
    constexpr double n = 16;
    double slope = 0;
    for (int k = 2; k < n; ++k) {
        const double logarithm = std::log(k);
        slope -= logarithm * std::exp(-s * logarithm);
    }
    const double power = std::exp(-s * std::log(n));
    slope +=
        power * (1 / (12 * n) - n / ((s - 1) * (s - 1)) - std::log(n) * (n / (s - 1) + 0.5 + s / (12 * n)));
    // R is s (s + 1)(s + 2) / 6 times the integral from N of x^(-s-3) B_3({x}), and |B_3| < 0.0482. So
    // |R'| < 0.04 (s + 2)^2 N^(-s-2). Across the interval each term moves by less than 2^-28 of itself, and
    // the terms cancel by less than a factor of 2^8.
    return boundAbove(std::abs(slope) * (1 + 0x1p-16) + 0.04 * (s + 2) * (s + 2) * power / (n * n));
}

inline MaybeAnchor zetaAnchor(Arguments arguments, std::int64_t /*digits*/) {
    const Operand& s = arguments[0];
    if (isSmall(s)) {
        // zeta(s) = -1/2 - 0.92 s - ...
        return Anchor{Number(5, true, -1), Number(one), s.value.sign(),
                      s.value.isZero() ? 0 : -s.order() - 1};
    }
    if (!s.value.negative) {
        // For s >= 100, zeta(s) - 1 < 1.001 * 2^-s < 10^(0.001 - 0.301 s).
        return nearLimit(s, false, 1, 0.3);
    }
    // The values at negative odd integers have a 3 in their denominators, so they are no finite decimals.
    return s.isExactInteger() && !isOdd(s.value) ? MaybeAnchor(Anchor::exactly(0)) : std::nullopt;
}

inline constexpr Function zetaFunction{
    .value = [](const Point& p, Bits bits) { return zeta(p[0], bits); },
    .check =
        [](Arguments s) {
            if (holds(s[0], one)) {
                throw poleFailure(s[0]);
            }
            return Extent::narrow;
        },
    .anchor = zetaAnchor,
    // A negative integer needs no fraction, and is either a zero or overflows.
    .extraBits =
        [](Arguments s) {
            return std::min(integerBits(s[0]), bitsForDigits(wordDigits * s[0].value.length()) + limbBits) +
                   6;
        },
    // Only a positive integer or a large s may do without Bernoulli numbers.
    .checkBits =
        [](Arguments s, Bits bits) {
            const View value = s[0].value;
            if (value.negative || (!value.isZero() && s[0].order() <= 2 && !s[0].isExactInteger())) {
                checkStirlingBits(bits);
            }
        },
    .spread = [](const Point& p, const Ball&,
                 Bits) { return zetaSlopeAbove(p[0], p.radius(0)) * p.radius(0); },
    // zeta falls on both sides of its pole, from its last maximum at -2.717 on.
    .range =
        [](const Function& f, Arguments s, Bits bits) {
            const auto logEnvelope = [](const Ball& point, Arguments, Bits precision) {
                return logZetaEnvelope(point, precision);
            };
            return oscillatingRange(f, s, {std::nullopt, Number(25, true, -1), 2, logEnvelope}, bits);
        },
};

} // namespace truedigits::detail::special
