// The bodies of odd_zeta.hpp.
#pragma once

#include "../fractions/bernoulli_numbers.hpp"
#include "../kernels/cached_constants.hpp"
#include "../kernels/exp.hpp"
#include "odd_zeta.hpp"

#include <array>
#include <initializer_list>
#include <vector>

namespace truedigits::detail::special {

using namespace kernels;

/// An integer >= 0 of a few limbs, which changes in place. Those above its size are zero.
class ShortNatural {
public:
    static constexpr Bits mostBits = 2048;

    explicit ShortNatural(Limb value) : limbs_{value} {}

    void multiply(Limb factor) { append(limbs::mulLimb(limbs_.data(), limbs_.data(), size_, factor)); }

    void add(const ShortNatural& other) {
        size_ = std::max(size_, other.size_);
        append(limbs::add(limbs_.data(), limbs_.data(), other.limbs_.data(), size_));
    }

    /// For a number that is at least this one.
    void subtractFrom(const ShortNatural& other) {
        size_ = std::max(size_, other.size_);
        limbs::sub(limbs_.data(), other.limbs_.data(), limbs_.data(), size_);
    }

    [[nodiscard]] Ball ball() const { return {limbs_.data(), size_, 0, false, {}}; }

private:
    void append(Limb carry) {
        limbs_[size_] = carry;
        size_ += carry != 0 ? 1 : 0;
    }

    std::array<Limb, limbsFor(mostBits) + 1> limbs_;
    std::size_t size_ = 1;
};

/// Borwein's method, by binary splitting. Let t_k be the coefficients of the Chebyshev polynomial T_n(1 +
/// 2x), and H_k the partial sums of eta(s) = 1 - 2^-s + 3^-s - ... Then the mean of the H_k with the weights
/// t_k is within 1/T_n(3) of eta(s).
class ChebyshevMean {
public:
    /// T_n(3) > 5.828^n / 2, and log2(5.828) > 2.54.
    ChebyshevMean(std::uint32_t s, Bits bits)
        : s_(s), n_(static_cast<Limb>(bits * 100 / 254 + 2)), bits_(bits + 2 * bitLength(n_)) {}

    [[nodiscard]] TRUEDIGITS_STEERING Ball eta() const {
        const Stretch all = split(1, n_ + 1, false);
        const Ball weights = add(all.q, all.t, bits_);
        return div(all.v, mul(all.c, weights, bits_), bits_).widened(all.q.upper() / weights.lower());
    }

private:
    /// Some terms, taken as if they were the first: the weight before them is 1, and the first sign is plus.
    /// The last weight is p/q, and all add up to t/q. The last H is d/c, and the weighted H add up to v/(q
    /// c).
    struct Stretch {
        Ball p, q, t, c, d, v;
    };

    [[nodiscard]] TRUEDIGITS_STEERING Stretch split(Limb first, Limb last, bool hasNext) const {
        // A term adds at most the bits of k^s and of above + below < 4 n^2 to any part. One more bounds a
        // sum.
        const Bits termBits = s_ * bitLength(last - 1) + 2 * bitLength(n_) + 3;
        if (static_cast<Bits>(last - first) * termBits <= ShortNatural::mostBits) {
            return leaf(first, last);
        }
        if (last - first == 1) {
            const Ball p = Ball::ofLimb(above(first));
            return {p, Ball::ofLimb(below(first)), p, pow(Ball::ofLimb(first), s_, bits_), 1, p};
        }
        const Limb middle = first + (last - first) / 2;
        const Stretch a = split(first, middle, true);
        const Stretch b = split(middle, last, hasNext);
        const auto times = [this](const Ball& x, const Ball& y) { return mul(x, y, bits_); };
        const bool turns = (middle - first) % 2 != 0;
        const Ball carried = times(a.d, b.c);
        const Ball later = addOrSubtract(times(carried, b.t), times(a.c, b.v), turns, bits_);
        return {hasNext ? times(a.p, b.p) : Ball(),
                times(a.q, b.q),
                add(times(a.t, b.q), times(a.p, b.t), bits_),
                times(a.c, b.c),
                hasNext ? addOrSubtract(carried, times(a.c, b.d), turns, bits_) : Ball(),
                add(times(a.v, times(b.q, b.c)), times(a.p, later), bits_)};
    }

    /// t_k / t_(k-1) is above(k) / below(k).
    [[nodiscard]] Limb above(Limb k) const { return 2 * (n_ + k - 1) * (n_ - k + 1); }
    [[nodiscard]] static Limb below(Limb k) { return k * (2 * k - 1); }

    /// Puts one term after another in front. With c q and c t at hand, that takes only products by limbs.
    [[nodiscard]] Stretch leaf(Limb first, Limb last) const {
        ShortNatural p(1), q(1), t(0), c(1), d(0), v(0), cq(1), ct(0);
        for (Limb k = last; k-- > first;) {
            timesPower(k, {&v, &d});
            ct.add(cq);
            v.subtractFrom(ct);
            v.multiply(above(k));
            d.subtractFrom(c);
            timesPower(k, {&c, &cq, &ct});
            ct.multiply(above(k));
            cq.multiply(below(k));
            t.add(q);
            t.multiply(above(k));
            q.multiply(below(k));
            p.multiply(above(k));
        }
        return {p.ball(), q.ball(), t.ball(), c.ball(), d.ball(), v.ball()};
    }

    void timesPower(Limb k, std::initializer_list<ShortNatural*> numbers) const {
        const Bits fitting = limbBits / bitLength(k);
        for (Bits left = s_; left > 0; left -= fitting) {
            Limb factor = k;
            for (Bits i = std::min(left, fitting); i > 1; --i) {
                factor *= k;
            }
            for (ShortNatural* number : numbers) {
                number->multiply(factor);
            }
        }
    }

    std::uint32_t s_;
    Limb n_;
    Bits bits_;
};

TRUEDIGITS_BODY_STEERING Ball zetaByChebyshev(std::uint32_t s, Bits bits) {
    const Ball factor = sub(1, Ball::powerOfTwo(1 - Bits{s}), allBits);
    return div(ChebyshevMean(s, bits + 4).eta(), factor, bits + 4);
}

/// The sum over k of (-1)^k (1 - 2k) C(s + 1, 2k) B_2k B_(s+1-2k), over (s + 1)! (s - 1).
TRUEDIGITS_STEERING Ball bernoulliConvolution(std::int64_t s, Bits bits) {
    std::vector<Ball> scaled{1};
    Ball factorial = 1;
    for (std::int64_t n = 2; n <= s + 1; n += 2) {
        const Rational& number = fractions::evenBernoulli(static_cast<std::size_t>(n / 2));
        factorial = mul(factorial, n * (n - 1), allBits);
        scaled.push_back(div(intervals::toBall(number.numerator()),
                             mul(intervals::toBall(number.denominator()), factorial, allBits), bits));
    }
    Ball sum;
    for (std::size_t k = 0; k < scaled.size(); ++k) {
        const Ball product = mul(scaled[k], scaled[scaled.size() - 1 - k], bits);
        sum = addOrSubtract(sum, mul(product, 1 - 2 * static_cast<std::int64_t>(k), bits), k % 2 != 0, bits);
    }
    return div(sum, s - 1, bits);
}

/// Ramanujan's formula, in Cohen's form. With q = exp(-2 pi), and c_m the sum of d^-s over the divisors of m,
/// zeta(s) is (2 pi)^s times that convolution, less twice the sum of c_m (1 + e m) q^m. Here e is 0 if
/// s = 3 mod 4, and else 4 pi / (s - 1).
TRUEDIGITS_BODY_STEERING Ball zetaByLambert(std::uint32_t s, Bits bits) {
    const Bits working = bits + 2 * bitLength(static_cast<Limb>(bits) + s);
    const auto count = static_cast<std::uint32_t>(working / 9 + 1);
    const auto block = static_cast<std::uint32_t>(std::sqrt(count));
    const Ball twoPi = ldexp(pi(working + 8), 1);
    std::vector<Ball> powers{1, exp(-twoPi, working)};
    powers.reserve(block + 1);
    for (std::size_t i = 2; i <= block; ++i) {
        powers.push_back(mul(powers[i / 2], powers[i - i / 2], working));
    }
    // Horner's rule in q^block. Within a block a term takes only a short product and a short quotient.
    Ball plain;
    Ball weighted;
    for (std::uint32_t m = count; m > 0; --m) {
        const Bits needed = std::max(working - 9 * Bits{m}, limbBits);
        const Bits kept = working - 9 * Bits{m - m % block} + 9;
        // m^s c_m is the sum of the d^s.
        const Ball whole = pow(Ball(m), s, needed);
        Ball divisors = m == 1 ? whole : add(whole, 1, needed);
        for (std::uint32_t d = 2; d * d <= m; ++d) {
            if (m % d == 0) {
                divisors = add(divisors, pow(Ball(d), s, needed), needed);
                divisors = d * d == m ? divisors : add(divisors, pow(Ball(m / d), s, needed), needed);
            }
        }
        const Ball term = div(mul(powers[m % block], divisors, needed), whole, needed);
        plain = add(plain, term, kept);
        if (s % 4 == 1) {
            weighted = add(weighted, mul(term, m, kept), kept);
        }
        if (m % block == 0) {
            plain = mul(plain, powers[block], kept);
            weighted = mul(weighted, powers[block], kept);
        }
    }
    const Ball series = add(plain, div(mul(ldexp(weighted, 1), twoPi, working), s - 1, working), working);
    // c_m < 1.04, e <= pi and q < 2^-9, so twice the terms left out are below 16 m q^m at the first of them.
    return sub(mul(pow(twoPi, s, working), bernoulliConvolution(s, working), working), ldexp(series, 1),
               working)
        .widened(Bound::above(16 * Limb{count + 1}, -9 * Bits{count + 1}));
}

} // namespace truedigits::detail::special
