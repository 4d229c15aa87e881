// Gamma, its logarithm and digamma on rectangles.
#pragma once

#include "../special_functions/stirling.hpp"
#include "complex_rising.hpp"
#include "elementary_kernels.hpp"

#include <numbers>

namespace truedigits::detail::plane {

using special::asymptoticStart;
using special::StirlingCoefficients;

/// The even number of steps that takes z, with a real part above -1, to a modulus at which Stirling's series
/// serves.
inline std::int64_t stepsToAsymptotic(const ComplexBall& z, Bits bits) {
    const auto start = static_cast<double>(asymptoticStart(bits));
    const double height = std::min(std::abs(z.im.estimate()), start);
    const double distance = std::max(std::sqrt(start * start - height * height), 1.0) - z.re.estimate();
    return distance <= 0 ? 0 : static_cast<std::int64_t>(distance / 2 + 1) * 2;
}

/// The sum of weight(k) b_k w^(k-1) over k >= 1, for w = 1 / z^2 and Re z >= 0, to an absolute precision. The
/// weight is 1 for log Gamma, and 2k - 1 for digamma. By DLMF 5.11(ii) the remainder is at most the first
/// term left out times sec^(2k+1)(ph z / 2), and sec^2(ph z / 2) = 2 |z| / (|z| + Re z) <= 2.
inline ComplexBall stirlingSum(const ComplexBall& z, const ComplexBall& w, bool weighted, Bits bits) {
    const RealRemainder remainder(z);
    const ComplexBall& around = remainder.around();
    if (around.re.mayBeNegative()) {
        return ComplexBall::unknown();
    }
    const Bound secant = ldexp(around.upper(), 1) / sumBelow(around.upper(), around.re.lower());
    const Bound ratio = secant / productBelow(around.lower(), around.lower());
    // (2k + 1) / (2k - 1) is at most 1 + 2/k.
    const auto growth = [&](std::size_t k) {
        return weighted ? ratio * Bound::above(k + 2) / Bound::below(k) : ratio;
    };
    const special::Truncation cut =
        special::truncateAsymptotic(secant * secant / Bound::below(12), growth, bits);
    StirlingCoefficients coefficients(cut.count, bits);
    // w is a root of t^2 - trace t + norm, so the division of the polynomial by that leaves the same value at
    // w, and takes two real products for each term.
    const Ball trace = ldexp(w.re, 1);
    const Ball modulus = norm(w, bits + 8);
    const Bits size = w.upper().exponent() + 1;
    Ball next;
    Ball afterNext;
    for (std::size_t k = cut.count; k > 1; --k) {
        const Bits lost = -special::stirlingExponent(k) - size * static_cast<Bits>(k - 1);
        const Bits working = bitsBetween(bits - lost + 24, 8, bits);
        Ball term = coefficients.at(k, working);
        term = add(weighted ? mul(term, Ball::ofLimb(2 * k - 1), working) : term,
                   sub(mul(trace, next, working), mul(modulus, afterNext, working), working), working);
        afterNext = std::exchange(next, std::move(term));
    }
    const Ball constant =
        cut.count == 0 ? Ball() : sub(coefficients.at(1, bits), mul(modulus, afterNext, bits), bits);
    return remainder.addedTo(add(mul(w, next, bits), constant, bits), cut.next);
}

/// log Gamma(z) = (z - 1/2) log z - z + log(2 pi)/2 + sum_k b_k / z^(2k-1)
inline ComplexBall stirlingLogGamma(const ComplexBall& z, Bits bits) {
    // The precision is absolute up to the z at which Gamma overflows, and relative beyond.
    const Bits size = std::min(z.exponent(), limbBits);
    const Bits working = bits + size + 8;
    const ComplexBall reciprocal = inverse(z, bits + 8);
    const ComplexBall series =
        mul(stirlingSum(z, square(reciprocal, bits + 8), false, bits), reciprocal, bits);
    const ComplexBall main =
        sub(mul(add(z, -Ball::powerOfTwo(-1), working), log(z, bits + size), working), z, working);
    return add(main, add(series, cached<special::computeHalfLogTwoPi>(bits), bits), working);
}

/// 1 - exp(2 pi i z), which keeps its relative precision next to an integer.
inline ComplexBall reflectionFactor(const ComplexBall& z, Bits bits) {
    const ComplexBall rest = add(z, -nearestInteger(z.re), bits + 4);
    return -expm1(timesI(mul(rest, ldexp(pi(bits + 4), 1), bits + 4)), bits);
}

/// log(2 pi) + i pi (z - 1/2). For Im z >= 0, log Gamma(z) + log Gamma(1 - z) is this less the principal
/// logarithm of the reflection factor: both sides are analytic there, have equal exponentials, and agree at
/// 1/2.
inline ComplexBall reflectionLogarithm(const ComplexBall& z, Bits bits) {
    const Bits working = bits + std::clamp<Bits>(z.exponent(), 0, limbBits) + 4;
    return add(timesI(mul(add(z, -Ball::powerOfTwo(-1), working), pi(working), working)),
               ldexp(cached<special::computeHalfLogTwoPi>(bits), 1), working);
}

/// Gamma as exp(logarithm) / divisor, which stays in range even where Gamma does not.
struct GammaParts {
    ComplexBall logarithm;
    ComplexBall divisor;
};

inline bool isTooWideForGamma(const ComplexBall& z) {
    return unity < ldexp(z.radius(), -std::max<Bits>(z.exponent() - 8, -1));
}

inline GammaParts gammaParts(const ComplexBall& z, Bits bits) {
    special::checkStirlingBits(bits);
    if (isTooWideForGamma(z)) {
        return {ComplexBall::unknown(), ComplexBall::unknown()};
    }
    if (!z.re.isNegative()) {
        const std::int64_t steps = stepsToAsymptotic(z, bits);
        return {stirlingLogGamma(add(z, steps, bits + 2 * limbBits), bits + 2),
                risingEven(z, steps, bits + 2)};
    }
    if (z.im.isNegative()) {
        GammaParts mirror = gammaParts(conj(z), bits);
        return {conj(std::move(mirror.logarithm)), conj(std::move(mirror.divisor))};
    }
    const GammaParts mirror = gammaParts(sub(1, z, bits + 2 * limbBits), bits + 2);
    return {sub(reflectionLogarithm(z, bits + 2), mirror.logarithm, bits + 2 * limbBits),
            div(reflectionFactor(z, bits + 2), mirror.divisor, bits + 2)};
}

inline ComplexBall gamma(const ComplexBall& z, Bits bits) {
    const GammaParts parts = gammaParts(z, bits);
    return div(exp(parts.logarithm, bits + 2), parts.divisor, bits + 2);
}

/// The sum of the principal logarithms of z + k for k < n, from their product.
inline ComplexBall logOfRising(const ComplexBall& z, std::int64_t n, const ComplexBall& product, Bits bits) {
    // The product is turned to the right half-plane, away from the cut. Its angle is then off by a multiple
    // of pi, which the sum of the midpoints' angles shows: the ball holds that sum less the multiple, and is
    // narrow.
    const ComplexBall principal = log(product.re.isNegative() ? -product : product, bits);
    double angles = n == 0 ? 0 : angle(z.im.midpoint(), z.re.midpoint(), 32).estimate();
    for (std::int64_t k = 1; k < n; ++k) {
        angles += std::atan2(z.im.estimate(), z.re.estimate() + static_cast<double>(k));
    }
    if (principal.im.radius().exponent() > -1) {
        return ComplexBall::unknown();
    }
    const std::int64_t halfTurns = std::llround((angles - principal.im.estimate()) / std::numbers::pi);
    return {principal.re, add(principal.im, mul(pi(bits + 32), halfTurns, bits + 32), bits + 32)};
}

/// The branch that is analytic off the negative axis, and continuous from above on it.
inline ComplexBall logGamma(const ComplexBall& z, Bits bits) {
    if (!z.re.isNegative()) {
        const GammaParts parts = gammaParts(z, bits);
        return sub(parts.logarithm, logOfRising(z, stepsToAsymptotic(z, bits), parts.divisor, bits + 2),
                   bits + 2 * limbBits);
    }
    const Bits working = bits + 2 * limbBits;
    const ComplexBall above = z.im.isNegative() ? conj(z) : z;
    const ComplexBall y = sub(
        sub(reflectionLogarithm(above, bits + 2), log(reflectionFactor(above, bits + 2), bits + 2), working),
        logGamma(sub(1, above, working), bits + 2), working);
    // Across the axis, `above` holds the upper half and the mirror image of the lower one.
    return z.straddlesAxis()   ? ComplexBall{y.re, Ball::within(y.im.upper())}
           : z.im.isNegative() ? conj(y)
                               : y;
}

/// 1/(z + first) + ... + 1/(z + last - 1) as a numerator and a denominator.
inline std::array<ComplexBall, 2> reciprocalSum(const ComplexBall& z, std::int64_t first, std::int64_t last,
                                                Bits bits) {
    if (last - first == 1) {
        return {ComplexBall{1, 0}, add(z, first, bits)};
    }
    const std::int64_t middle = first + (last - first) / 2;
    const auto [a, b] = reciprocalSum(z, first, middle, bits);
    const auto [c, d] = reciprocalSum(z, middle, last, bits);
    return {add(mul(a, d, bits), mul(c, b, bits), bits), mul(b, d, bits)};
}

/// digamma(z) = log z - 1/(2z) - sum_k (2k - 1) b_k / z^2k, and digamma(1 - z) - pi cot(pi z) on the left.
inline ComplexBall digamma(const ComplexBall& z, Bits bits) {
    special::checkStirlingBits(bits);
    const Bits working = bits + 2 * bitLength(static_cast<Limb>(bits));
    if (isTooWideForGamma(z)) {
        return ComplexBall::unknown();
    }
    if (z.re.isNegative()) {
        const ComplexBall rest = mul(add(z, -nearestInteger(z.re), working), pi(working), working);
        return sub(digamma(sub(1, z, working), bits), mul(cot(rest, working), pi(working), working), working);
    }
    const std::int64_t steps = stepsToAsymptotic(z, working);
    const ComplexBall distant = add(z, steps, working);
    const ComplexBall reciprocal = inverse(distant, working);
    const ComplexBall w = square(reciprocal, working);
    ComplexBall y =
        sub(log(distant, working),
            add(ldexp(reciprocal, -1), mul(stirlingSum(distant, w, true, working), w, working), working),
            working);
    if (steps == 0) {
        return y;
    }
    const auto [numerator, denominator] = reciprocalSum(z, 0, steps, working);
    return sub(y, div(numerator, denominator, working), working);
}

/// The derivative of digamma, 1/z + 1/(2 z^2) + sum_k B_2k / z^(2k+1). It is the integral of t e^(-z t) / (1
/// - e^-t), so the remainder is at most the next term at Re z. On the left it is pi^2 (1 + cot^2(pi z)) -
/// trigamma(1 - z).
inline ComplexBall trigamma(const ComplexBall& z, Bits bits) {
    special::checkStirlingBits(bits);
    if (isTooWideForGamma(z)) {
        return ComplexBall::unknown();
    }
    const Bits working = bits + std::clamp<Bits>(z.exponent(), 0, 1000) + 8;
    if (z.re.isNegative()) {
        const ComplexBall cotangent =
            cot(mul(add(z, -nearestInteger(z.re), working), pi(working), working), working);
        return sub(mul(add(square(cotangent, working), 1, working), square(pi(working), working), working),
                   trigamma(sub(1, z, working), bits), working);
    }
    const auto steps = static_cast<std::int64_t>(
        std::max(static_cast<double>(asymptoticStart(working)) + 1 - z.re.estimate(), 0.0));
    const ComplexBall distant = add(z, steps, working);
    const RealRemainder remainder(distant);
    const Bound x = remainder.around().re.lower();
    if (x < Bound::below(static_cast<Limb>(asymptoticStart(working) - 2))) {
        return ComplexBall::unknown();
    }
    const auto weight = [](std::size_t k) { return 2 * Limb{k} * (2 * k - 1); };
    const Bound ratio = unity / productBelow(x, x);
    const auto growth = [&](std::size_t k) {
        return ratio * Bound::above(weight(k + 1)) / Bound::below(weight(k));
    };
    const special::Truncation cut =
        special::truncateAsymptotic(ratio / productBelow(x, Bound::below(6)), growth, working);
    StirlingCoefficients coefficients(cut.count, working);
    const ComplexBall reciprocal = inverse(distant, working);
    const ComplexBall w = square(reciprocal, working);
    ComplexBall sum;
    for (std::size_t k = cut.count; k > 0; --k) {
        sum = mul(add(sum, mul(coefficients.at(k, working), Ball::ofLimb(weight(k)), working), working), w,
                  working);
    }
    sum = remainder.addedTo(
        mul(add(add(sum, ldexp(reciprocal, -1), working), 1, working), reciprocal, working), cut.next);
    for (std::int64_t k = 0; k < steps; ++k) {
        sum = add(sum, square(inverse(add(z, k, working), working), working), working);
    }
    return sum;
}

} // namespace truedigits::detail::plane
