// Riemann's zeta function on balls.
#pragma once

#include "../kernels/pow.hpp"
#include "odd_zeta.hpp"
#include "power_sum.hpp"
#include "real_gamma.hpp"

namespace truedigits::detail::special {

/// Amdeberhan and Zeilberger: 64 zeta(3) = sum_k (-1)^k (205 k^2 + 250 k + 77) k!^10 / (2k + 1)!^5.
TRUEDIGITS_STEERING Ball computeZeta3(Bits bits) {
    const auto weight = [](std::int64_t k) { return (205 * k + 250) * k + 77; };
    const auto term = [&](std::int64_t k) {
        const Ball p = k == 0 ? Ball(1) : -pow(Ball(k), 5, allBits);
        return Split{p, k == 0 ? Ball(1) : pow(Ball(4 * k + 2), 5, allBits), mul(p, weight(k), allBits)};
    };
    // |p_k / q_k| < 2^-10. The terms alternate and shrink, so the tail is below the first.
    const std::int64_t count = (bits + limbBits) / 10;
    return ldexp(
        sumSeries(term, count, bits).widened(Bound::above(static_cast<Limb>(weight(count)), -10 * count)),
        -6);
}

inline bool isSmallInteger(const Ball& s) {
    return s.radius().isZero() && s.shift() == 0 && s.exponent() <= 32 && !s.isNegative();
}

/// The sum of k^-s over k <= last, which is an odd prime.
inline PowerSum<Ball> powerSum(const Ball& s, std::uint32_t last, Bits bits) {
    const double exponent = s.estimate();
    const auto precision = [&](std::uint32_t k) {
        const double lost = std::clamp(exponent * std::log2(k), 0.0, static_cast<double>(bits));
        return std::max(bits - static_cast<Bits>(lost), limbBits);
    };
    const Ball minusS = -s;
    PrimeLogarithms logarithms;
    const auto power = [&](std::uint32_t p, Bits needed) {
        if (isSmallInteger(s)) {
            return div(1, pow(Ball(p), s.limbAt(0), needed), needed);
        }
        const Bits working = needed + std::max<Bits>(s.exponent(), 0) + 2;
        return exp(mul(minusS, logarithms.next(p, working), working + 8), needed);
    };
    return powerSum<Ball>(last, power, precision, bits);
}

/// A sum of no more terms is allowed at any precision.
inline constexpr std::int64_t fewTerms = 800;

/// Euler-Maclaurin, for s > -1:
/// zeta(s) = sum_{k<=N} k^-s + N^-s (N/(s - 1) - 1/2 + sum_j b_j (s)_(2j-1) / ((2j - 2)! N^(2j-1))).
/// For real s the remainder is less than the first term left out.
inline Ball zetaBySummation(const Ball& s, Bits bits) {
    const Bits working = bits + 2 * bitLength(static_cast<Limb>(bits));
    // For a large s the terms k^-s soon vanish by themselves.
    const double direct =
        std::exp2(std::min(static_cast<double>(working) / std::max(s.estimate(), 1.0), 40.0));
    // The corrections fall to exp(-2 pi N), so N must pass bits / 9. Powers are dear unless s is an integer.
    const std::int64_t least = std::min(static_cast<std::int64_t>(direct) + 2,
                                        isSmallInteger(s) ? working / 2 + 8 : working / 7 + 6);
    if (least > fewTerms) {
        checkStirlingBits(bits);
    }
    const std::int64_t n = oddPrimeFrom(least);
    const PowerSum<Ball> head = powerSum(s, static_cast<std::uint32_t>(n), working);

    // Term j + 1 is term j times (b_(j+1) / b_j) (s + 2j - 1)(s + 2j) / ((2j - 1) 2j N^2).
    const Bits tailBits = std::max(working + head.last.upper().exponent(), Bits{8});
    const auto divisor = [n](std::size_t j) {
        return mul(n * n, Ball::ofLimb(Limb{j} * (4 * j - 2)), allBits);
    };
    const Bound size = s.upper();
    const auto growth = [&](std::size_t j) {
        const Bound factor = size + Bound::above(2 * j);
        return factor * factor /
               productBelow(Bound::below(static_cast<Limb>(n * n)), Bound::below(Limb{j} * (4 * j - 2)));
    };
    const Truncation cut =
        truncateAsymptotic(size / Bound::below(static_cast<Limb>(12 * n)), growth, tailBits);
    StirlingCoefficients coefficients(cut.count, tailBits);

    // Horner's rule. `reach` follows the size of term j, and with it the precision that the step needs.
    const Ball squared = square(s, tailBits);
    Ball sum;
    Bound reach = cut.next;
    for (std::size_t j = cut.count; j > 0; --j) {
        reach = reach / (stirlingRatio(j) * growth(j));
        const Bits precision = bitsBetween(tailBits + reach.exponent() + 8, 8, tailBits);
        const auto k = static_cast<std::int64_t>(2 * j);
        const Ball factor =
            add(add(squared, mul(s, 2 * k - 1, precision), precision), k * (k - 1), precision);
        sum = add(coefficients.at(j, precision), div(mul(sum, factor, precision), divisor(j), precision),
                  precision);
    }
    const Ball tail = div(mul(sum, s, tailBits), n, tailBits).widened(cut.next);
    const Ball integral = sub(div(n, sub(s, 1, working), working), Ball::powerOfTwo(-1), working);
    return add(head.sum, mul(head.last, add(integral, tail, working), working), working);
}

/// zeta(n) = |B_n| (2 pi)^n / (2 n!) for an even n.
TRUEDIGITS_STEERING Ball zetaFromBernoulli(std::uint32_t n, Bits bits) {
    const Bits working = bits + 4;
    const Rational number =
        n <= 2 * asymptoticStart(0) ? fractions::evenBernoulli(n / 2) : fractions::singleBernoulli(n);
    const Ball numerator = mul(abs(toBall(number.numerator())),
                               ldexp(pow(pi(working + bitLength(n)), n, working), n - 1), working);
    return div(numerator, mul(toBall(number.denominator()), toBall(primes::factorial(n)), working), bits);
}

/// Euler's product at an integer n needs the primes up to 2^(bits / (n - 1)). It serves while they cost no
/// more than the summation would, and within the same limit.
inline bool takesEulerProduct(Limb n, Bits bits) {
    const Bits most = bits > maxStirlingBits ? fewTerms : 3 * bits;
    return n > 1 && static_cast<double>(bits + 5) < static_cast<double>(n - 1) * std::log2(most);
}

inline constexpr Bits leastLambertBits = 2000;
inline constexpr Bits mostLambertBits = 40'000;

/// Whether zetaByLambert beats both zetaByChebyshev and the summation at an integer n.
inline bool takesLambert(Limb n, Bits bits) {
    return n % 2 != 0 && n >= 13 && n <= 101 && bits >= leastLambertBits && bits <= mostLambertBits;
}

/// Below this precision the summation is faster at every integer, once it has its table.
inline constexpr Bits leastChebyshevBits = 500;

/// Whether zetaByChebyshev beats the summation at an integer n, or has to serve for it.
inline bool takesChebyshev(Limb n, Bits bits) {
    constexpr Bits mostIndex = 999;
    const Bits reach = bits > maxStirlingBits ? mostIndex : 28 + bits / 900;
    return bits >= leastChebyshevBits && n > 1 && n <= static_cast<Limb>(reach);
}

/// log(zeta(s) / sin(pi s / 2)) for s < 0, by the functional equation.
inline Ball logZetaEnvelope(const Ball& s, Bits bits);

/// Unknown where s may be 1.
inline Ball zeta(const Ball& s, Bits bits) {
    if (!s.isNegative() && Bound::above(static_cast<Limb>(bits) + 4) < s.lower()) {
        // 0 < zeta(s) - 1 < 2^(1 - s) for s >= 3.
        return Ball(1).widened(Bound::powerOfTwo(-bits - 3));
    }
    if (s.isNegative() && s.exponent() >= 0) {
        const Ball sine = sinCosPi(ldexp(s, -1), bits + 2, Wanted::sin).sin;
        return sine.upper().isZero() ? Ball()
                                     : mul(exp(logZetaEnvelope(s, bits + 2), bits + 2), sine, bits + 2);
    }
    if (s.radius().exponent() > -4) {
        return Ball::unknown();
    }
    if (s.radius().isZero() && s.shift() >= 0 && !s.isZero()) {
        const Limb n = s.limbAt(0);
        if (n == 3) {
            return cached<computeZeta3>(bits);
        }
        // Beyond that index B_n has more digits than are asked for, and the plain sum is short.
        if (n % 2 == 0 && static_cast<Bits>(n) * bitLength(n) <= 2 * bits && n <= limits::maxBernoulliIndex) {
            return zetaFromBernoulli(static_cast<std::uint32_t>(n), bits);
        }
        if (takesEulerProduct(n, bits)) {
            return div(1, fractions::inverseZeta(fractions::Sizes(static_cast<std::uint32_t>(n), bits)),
                       bits + 2);
        }
        if (takesLambert(n, bits)) {
            return zetaByLambert(static_cast<std::uint32_t>(n), bits);
        }
        if (takesChebyshev(n, bits)) {
            if (bits > 2 * bitsForDigits(limits::maxOddZetaDigits)) {
                throw Failure::pastLimit("maxOddZetaDigits", limits::maxOddZetaDigits);
            }
            return zetaByChebyshev(static_cast<std::uint32_t>(n), bits);
        }
    }
    return zetaBySummation(s, bits);
}

/// zeta(s) = (2 pi)^s / pi * sin(pi s / 2) Gamma(1 - s) zeta(1 - s)
inline Ball logZetaEnvelope(const Ball& s, Bits bits) {
    const Bits working = bits + std::clamp<Bits>(s.exponent(), 0, limbBits) + 8;
    const Ball mirror = sub(1, s, working + limbBits);
    const GammaParts parts = gammaParts(mirror, bits + 2);
    const Ball divisor = div(mul(parts.divisor, pi(bits + 2), bits + 2), zeta(mirror, bits + 2), bits + 2);
    const Ball power = mul(ldexp(s, 1), cached<computeHalfLogTwoPi>(working), working);
    return logGamma(GammaParts{add(parts.logarithm, power, working), divisor}, bits + 2);
}

} // namespace truedigits::detail::special
