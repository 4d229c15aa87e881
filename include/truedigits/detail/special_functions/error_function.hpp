// The error function on balls, and what the evaluator knows of it.
#pragma once

#include "../functions/evaluator.hpp"
#include "../kernels/cached_constants.hpp"
#include "../kernels/exp.hpp"

#include <vector>

namespace truedigits::detail::special {

using namespace functions;

/// 1 + z/3 + z^2/(3 5) + ... for z >= 0, by rectangular splitting: all but about 2 sqrt(n) of the n terms
/// take linear time.
inline Ball oddFactorialSeries(const Ball& z, Bits bits) {
    // The sum is at least its largest term. Once the ratio is at most 1/2, the tail is below twice its first
    // term.
    Limb count = 0;
    Bound term = unity;
    Bound largest = unity;
    for (; ldexp(largest, -bits) < term || Bound::below(2 * count + 3) < ldexp(z.upper(), 1); ++count) {
        term = term * z.upper() / Bound::below(2 * count + 3);
        largest = std::max(largest, term);
    }
    const Bits working = bits + 2 * bitLength(count);
    const Limb block = std::min<Limb>(Limb{1} << bitLength(count) / 2, 256);
    std::vector<Ball> powers{1};
    while (powers.size() <= block) {
        powers.push_back(mul(powers.back(), z, working));
    }
    Ball sum;
    for (Limb k = count; k-- > 0;) {
        sum = div((k + 1) % block == 0 ? mul(sum, powers[block], working) : sum, Ball::ofLimb(2 * k + 3),
                  working);
        sum = add(sum, powers[k % block], working);
    }
    return std::move(sum).widened(ldexp(term, 1));
}

/// erf' = 2 / sqrt(pi) exp(-x^2)
inline Ball erfSlope(const Ball& x, Bits bits) {
    const Bits working = bits + 2 * std::clamp<Bits>(x.exponent(), 0, limbBits) + 4;
    return div(ldexp(exp(-square(x, working), bits + 2), 1), sqrt(pi(bits + 2), bits + 2), bits + 2);
}

/// erf x = x erf'(x) (1 + 2x^2/3 + (2x^2)^2/(3 5) + ...), DLMF 7.6.2.
inline Ball erf(const Ball& x, Bits bits) {
    // For |x| >= 1, 0 < 1 - |erf x| < exp(-x^2) <= 2^(-1.44 x^2).
    const Bound least = productBelow(x.lower(), x.lower());
    if (Bound::above(static_cast<Limb>(bits * 7 / 10 + 4)) <= least) {
        return Ball(x.isNegative() ? -1 : 1).widened(Bound::powerOfTwo(-bits - 2));
    }
    if (bits > 2 * bitsForDigits(limits::maxSpecialDigits)) {
        throw Failure::pastLimit("maxSpecialDigits", limits::maxSpecialDigits);
    }
    if (unity < x.radius()) {
        return Ball::within(unity);
    }
    // The slope is below 1.13, and the two factors would each magnify x's radius.
    const Ball middle = x.midpoint();
    const Bits working = bits + 2 * std::max<Bits>(x.exponent(), 0) + 6;
    const Ball series = oddFactorialSeries(ldexp(square(middle, working), 1), working);
    const Bound slope = x.radius().isZero() ? Bound() : erfSlope(toBall(x.lower()), 32).upper();
    return mul(mul(middle, erfSlope(middle, bits + 2), working), series, bits + 2)
        .widened(slope * x.radius());
}

inline constexpr Function erfFunction{
    .value = [](const Point& p, Bits bits) { return erf(p[0], bits); },
    .slope = [](const Point& p, std::size_t, Bits bits) { return erfSlope(p[0], bits); },
    .anchor = [](Arguments x, std::int64_t) -> MaybeAnchor {
        if (!x[0].isExact() || x[0].value.isZero() || x[0].order() < 1) {
            return exactAt(x[0], 0, 0);
        }
        // 1 - |erf x| < exp(-x^2) < 10^(-0.434 x^2) for |x| >= 1. A smaller x gets a gap of 0.
        const double size = std::min(std::abs(midpointBall(x[0], 32).estimate()), 1e9);
        return Anchor::beside({one.withSign(x[0].value.negative)}, -1,
                              static_cast<std::int64_t>(0.43 * size * size));
    },
    // It is monotonic. Bisection would take seconds in the tails, where each value needs 1.44 x^2 bits.
    .range = rangeAtCorners,
};

} // namespace truedigits::detail::special
