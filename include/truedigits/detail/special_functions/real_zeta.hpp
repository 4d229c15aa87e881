// Riemann's zeta function on balls.
#pragma once

#include "../kernels/pow.hpp"
#include "real_gamma.hpp"

#include <vector>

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

/// The sum of k^-s over k <= last, and its last term.
struct PowerSum {
    Ball sum;
    Ball last;
};

/// Only primes cost a power, and only odd k are kept: an even k has the term of k/2 times that of 2. So the
/// sum is a polynomial in 2^-s whose coefficients are sums over odd k. `last` is odd.
inline PowerSum powerSum(const Ball& s, std::size_t last, Bits bits) {
    const double exponent = s.estimate();
    const auto precision = [&](std::size_t k) {
        const double lost =
            std::clamp(exponent * static_cast<double>(bitLength(k) - 1), 0.0, static_cast<double>(bits));
        return std::max(bits - static_cast<Bits>(lost), limbBits);
    };
    const Ball minusS = -s;
    const Ball two = pow(Ball(2), minusS, bits);
    std::vector<Ball> terms{1};
    terms.reserve(last / 6 + 1);
    PowerSum result{{}, 1};
    Ball odd = 1;
    std::size_t k = 3;
    for (Bits halvings = bitLength(last) - 1; halvings >= 0; --halvings) {
        for (; k <= last >> halvings; k += 2) {
            std::size_t factor = 3;
            while (factor * factor <= k && k % factor != 0) {
                factor += 2;
            }
            result.last = factor * factor > k ? pow(Ball::ofLimb(k), minusS, precision(k))
                                              : mul(terms[factor / 2], terms[k / factor / 2], precision(k));
            odd = add(odd, result.last, bits);
            if (3 * k <= last) {
                terms.push_back(result.last);
            }
        }
        result.sum = add(mul(result.sum, two, bits), odd, bits);
    }
    return result;
}

/// Euler-Maclaurin, for s > -1:
/// zeta(s) = sum_{k<=N} k^-s + N^-s (N/(s - 1) - 1/2 + sum_j b_j (s)_(2j-1) / ((2j - 2)! N^(2j-1))).
/// For real s the remainder is less than the first term left out.
inline Ball zetaBySummation(const Ball& s, Bits bits) {
    const Bits working = bits + 2 * bitLength(static_cast<Limb>(bits));
    // For a large s the terms k^-s soon vanish by themselves.
    const double direct =
        std::exp2(std::min(static_cast<double>(working) / std::max(s.estimate(), 1.0), 40.0));
    const auto n = std::min(static_cast<std::int64_t>(direct) + 2, asymptoticStart(working) * 3 / 4) | 1;
    if (n > asymptoticStart(maxStirlingBits) / 64) {
        checkStirlingBits(bits);
    }
    const PowerSum head = powerSum(s, static_cast<std::size_t>(n), working);

    // Term j + 1 is term j times (b_(j+1) / b_j) (s + 2j - 1)(s + 2j) / ((2j - 1) 2j N^2).
    const Bits tailBits = std::max(working + head.last.upper().exponent(), Bits{8});
    const auto divisor = [n](std::size_t j) { return static_cast<Limb>(n * n) * j * (4 * j - 2); };
    const Bound size = s.upper();
    const auto growth = [&](std::size_t j) {
        const Bound factor = size + Bound::above(2 * j);
        return factor * factor / Bound::below(divisor(j));
    };
    const Truncation cut =
        truncateAsymptotic(size / Bound::below(static_cast<Limb>(12 * n)), growth, tailBits);
    const auto table = StirlingTable::covering(cut.count, tailBits);

    // Horner's rule. `reach` follows the size of term j, and with it the precision that the step needs.
    const Ball squared = square(s, tailBits);
    Ball sum;
    Bound reach = cut.next;
    for (std::size_t j = cut.count; j > 0; --j) {
        reach = reach / (stirlingRatio(j) * growth(j));
        const Bits precision = std::clamp(tailBits + reach.exponent() + 8, Bits{8}, tailBits);
        const auto k = static_cast<std::int64_t>(2 * j);
        const Ball factor =
            add(add(squared, mul(s, 2 * k - 1, precision), precision), k * (k - 1), precision);
        sum = add(table->coefficient(j, precision),
                  div(mul(sum, factor, precision), Ball::ofLimb(divisor(j)), precision), precision);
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
