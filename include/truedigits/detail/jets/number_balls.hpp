// The library's numbers as balls, with their radii.
#pragma once

#include "../../rational.hpp"
#include "../intervals/ball_conversion.hpp"

namespace truedigits::detail::jets {

using namespace kernels;

/// A short decimal that is a binary fraction is exact.
TRUEDIGITS_NOINLINE Ball ballOf(const intervals::Operand& x, Bits bits) {
    constexpr std::int64_t shortWords = 2;
    intervals::View whole = x.value;
    if (x.isExact() && !x.isFraction() && !whole.isInteger() && -whole.lastWord() <= shortWords) {
        const Limb scale = -whole.lastWord() == 1 ? words::base : Limb{words::base} * words::base;
        whole.exponent = whole.length() - 1;
        return div(intervals::toBall(whole, bits), Ball::ofLimb(scale), bits);
    }
    return intervals::midpointBall(x, bits).widened(intervals::toBound(x.radius));
}

TRUEDIGITS_NOINLINE Ball ballOf(const Rational& x, Bits bits) {
    const Ball numerator = intervals::toBall(x.numerator());
    return x.isInteger() ? numerator.rounded(bits) : div(numerator, intervals::toBall(x.denominator()), bits);
}

} // namespace truedigits::detail::jets
