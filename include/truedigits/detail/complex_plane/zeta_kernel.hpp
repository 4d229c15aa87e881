// Riemann's zeta function on rectangles.
#pragma once

#include "../special_functions/power_sum.hpp"
#include "gamma_kernels.hpp"

namespace truedigits::detail::plane {

/// The sum of k^-s over k <= last, which is an odd prime.
inline special::PowerSum<ComplexBall> powerSum(const ComplexBall& s, std::uint32_t last, Bits bits) {
    const double decay = std::max(s.re.estimate(), 0.0);
    const ComplexBall minusS = -s;
    const auto precision = [&](std::uint32_t k) {
        const double lost = std::min(decay * static_cast<double>(std::max<Bits>(bitLength(k) - 2, 0)),
                                     static_cast<double>(bits));
        return std::max(bits - static_cast<Bits>(lost), limbBits);
    };
    special::PrimeLogarithms logarithms;
    const auto power = [&](std::uint32_t p, Bits needed) {
        const Bits working = needed + std::max<Bits>(s.exponent(), 0) + 6;
        return exp(mul(minusS, logarithms.next(p, working), working), needed);
    };
    return special::powerSum<ComplexBall>(last, power, precision, bits);
}

/// Euler-Maclaurin, for Re s > -1:
/// zeta(s) = sum_{k<=N} k^-s + N^-s (N/(s - 1) - 1/2 + sum_j b_j (s)_(2j-1) / ((2j - 2)! N^(2j-1))).
/// After m terms the remainder is at most the next one times |s + 2m + 1| / (Re s + 2m + 1) (Backlund).
inline ComplexBall zetaBySummation(const ComplexBall& s, Bits bits) {
    const double height = std::abs(s.im.estimate());
    const Bits working = bits + 2 * bitLength(static_cast<Limb>(bits) + static_cast<Limb>(height)) + 4;
    // The terms fall while |s + 2j| < 2 pi N. With this N they fall by the whole precision first.
    special::checkStirlingBits(bits);
    const std::int64_t n =
        special::oddPrimeFrom(working * 3 / 16 + 6 + static_cast<std::int64_t>(height / 4));
    const auto [head, last] = powerSum(s, static_cast<std::uint32_t>(n), working);

    if (!head.isFinite()) {
        return ComplexBall::unknown();
    }

    const Bits tailBits = std::max(
        working + last.upper().exponent() + static_cast<Bits>(std::max(s.re.estimate(), 0.0)), Bits{8});
    const RealRemainder remainder(s);
    const ComplexBall& around = remainder.around();
    const auto growth = [&](std::size_t j) {
        const Bound along = around.re.upper() + Bound::above(2 * j);
        return (along * along + around.im.upper() * around.im.upper()) /
               productBelow(Bound::below(static_cast<Limb>(n * n)), Bound::below(Limb{j} * (4 * j - 2)));
    };
    const special::Truncation cut = special::truncateAsymptotic(
        around.upper() / Bound::below(static_cast<Limb>(12 * n)), growth, tailBits);
    const Ball reach = add(around.re, Ball::ofLimb(2 * cut.count + 1), limbBits);
    const Bound rest = cut.next * ComplexBall{reach, around.im}.upper() / reach.lower();
    StirlingCoefficients coefficients(cut.count, tailBits);

    // Horner's rule. Each step may widen the rectangle by sqrt(2) more than it shrinks the terms.
    const ComplexBall squared = square(s, tailBits + limbBits);
    ComplexBall sum;
    Bound size = cut.next;
    for (std::size_t j = cut.count; j > 0; --j) {
        size = size / (special::stirlingRatio(j) * growth(j));
        const Bits precision =
            bitsBetween(tailBits + size.exponent() + static_cast<Bits>(j / 2) + 8, 8, tailBits);
        const auto k = static_cast<std::int64_t>(2 * j);
        const ComplexBall factor =
            add(add(squared, mul(s, 2 * k - 1, precision), precision), k * (k - 1), precision);
        sum = add(div(mul(sum, factor, precision), mul(n * n, k * (k - 1), allBits), precision),
                  coefficients.at(j, precision), precision);
    }
    const ComplexBall tail = remainder.addedTo(div(mul(sum, s, tailBits), n, tailBits), rest);
    const ComplexBall integral =
        add(mul(inverse(add(s, -1, working), working), n, working), -Ball::powerOfTwo(-1), working);
    return add(head, mul(last, add(integral, tail, working), working), working);
}

/// For a large Re s, a few terms give both parts: the rest is below the integral of x^(-Re s) from the last,
/// which is at most last^(1 - Re s), and sqrt(last) times that allows for a Re s that is 1/4 lower.
inline ComplexBall zetaByTerms(const ComplexBall& s, std::uint32_t last, Bits bits) {
    const auto [sum, term] = powerSum(s, last, bits + 8);
    return RealRemainder(s).addedTo(sum, term.upper() * Bound::above(last) * sqrt(Bound::above(last)));
}

inline void checkZetaHeight(const ComplexBall& s) {
    if (std::abs(s.im.estimate()) > static_cast<double>(limits::maxZetaHeight)) {
        throw Failure::pastLimit("maxZetaHeight", limits::maxZetaHeight);
    }
}

inline ComplexBall zeta(const ComplexBall& s, Bits bits) {
    if (s.radius().exponent() > -1) {
        return ComplexBall::unknown();
    }
    const double real = s.re.estimate();
    if (real < -0.5) {
        checkZetaHeight(s);
        // zeta(s) = (2 pi)^s / pi * sin(pi s / 2) Gamma(1 - s) zeta(1 - s)
        const Bits working = bits + std::clamp<Bits>(s.exponent(), 0, limbBits) + 8;
        const ComplexBall mirror = sub(1, s, working + limbBits);
        const GammaParts parts = gammaParts(mirror, bits + 4);
        const ComplexBall logarithm =
            add(parts.logarithm, mul(ldexp(s, 1), cached<special::computeHalfLogTwoPi>(working), working),
                working);
        const ComplexBall half = ldexp(s, -1);
        const Ball turns = nearestInteger(half.re);
        const ComplexBall sine = sin(mul(add(half, -turns, working), pi(working), working), bits + 4);
        const ComplexBall y =
            div(mul(mul(exp(logarithm, bits + 4), sine, working), zeta(mirror, bits + 4), working),
                mul(parts.divisor, pi(working), working), bits + 2);
        return turns.limbAt(0) % 2 != 0 ? -y : y;
    }
    // The imaginary part is near 2^(-Re s), and it too is wanted to all the bits.
    const double terms = std::exp2(1 + static_cast<double>(bits + 12) / std::max(real - 1.5, 1.0));
    if (real > 8 &&
        terms < static_cast<double>(asymptoticStart(bits)) + std::min(std::abs(s.im.estimate()) / 4, 1e6)) {
        return zetaByTerms(s, special::oddPrimeFrom(static_cast<std::int64_t>(terms + 1)), bits);
    }
    checkZetaHeight(s);
    return zetaBySummation(s, bits);
}

} // namespace truedigits::detail::plane
