// Sums of series whose terms have rational ratios, by binary splitting.
#pragma once

#include "ball_arithmetic.hpp"

#include <vector>

namespace truedigits::detail::kernels {

/// Describes terms k = first, ..., last - 1 of the series sum_k a_k (p_0 ... p_k) / (q_0 ... q_k), as if
/// they were its first: `p` and `q` are the products of the p_k and the q_k, and the terms add up to t / q.
struct Split {
    Ball p;
    Ball q;
    Ball t;
};

/// The precision that suffices for the terms after a stretch that shrank them by p / q.
inline Bits bitsAfter(const Ball& p, const Ball& q, Bits bits) {
    const Bits shrunk = std::clamp<Bits>(q.exponent() - p.exponent() - 2, 0, bits);
    return std::max(bits - shrunk, limbBits);
}

/// `term(k)` gives the Split of term k alone: p_k, q_k and a_k p_k.
template <class Term>
TRUEDIGITS_STEERING Split splitSeries(const Term& term, std::int64_t first, std::int64_t last, Bits bits,
                                      bool needProduct) {
    if (last - first == 1) {
        return term(first);
    }
    const std::int64_t middle = first + (last - first) / 2;
    const Split left = splitSeries(term, first, middle, bits, true);
    const Bits rightBits = bitsAfter(left.p, left.q, bits);
    Split right = splitSeries(term, middle, last, rightBits, needProduct);
    // Only the ratios to right.q matter, so its error moves to them. There it weighs less.
    const Bound slack = right.q.radius() / right.q.lower();
    if (!slack.isZero()) {
        right.p.widen(right.p.upper() * slack);
        right.t.widen(right.t.upper() * slack);
        right.q = right.q.midpoint();
    }
    return {needProduct ? mul(left.p, right.p, rightBits) : Ball(), mul(left.q, right.q, bits),
            add(mul(left.t, right.q, bits), mul(left.p, right.t, rightBits), bits)};
}

/// The first `count` terms of a series, without its tail, as t / q.
template <class Term>
Split splitSeries(const Term& term, std::int64_t count, Bits bits) {
    return splitSeries(term, 0, count, bits + 2 * bitLength(static_cast<Limb>(count)) + 4, false);
}

/// The first `count` terms of a series, without its tail.
template <class Term>
Ball sumSeries(const Term& term, std::int64_t count, Bits bits) {
    const Split sum = splitSeries(term, count, bits);
    return div(sum.t, sum.q, bits);
}

/// Sums x^k / (stride * k + offset)! * offset! over k >= 1, for a short x. Since every p_k is x, the
/// products are powers of x; left halves have a power of two of terms, so that squarings give them all.
class FactorialSeries {
public:
    TRUEDIGITS_STEERING FactorialSeries(const Ball& x, Limb stride, Limb offset, Bits bits)
        : stride_(stride), offset_(offset) {
        // `next` bounds the first term left out.
        Bound next = x.upper() / Bound::below(ratio(1));
        while (count_ == 0 || next.exponent() > -bits) {
            ++count_;
            next = next * x.upper() / Bound::below(ratio(count_ + 1));
        }
        // For |x| <= 1 each term is at most half the one before, so the tail is below twice the first.
        tail_ = ldexp(next, 1);
        bits_ = bits + 2 * bitLength(count_) + 4;
        powers_.push_back(x);
        while ((Limb{1} << powers_.size()) < count_) {
            powers_.push_back(square(powers_.back(), bits_));
        }
    }

    /// The sum of the whole series is t / q.
    [[nodiscard]] TRUEDIGITS_STEERING Split sum() const {
        Split whole = split(1, count_ + 1, bits_);
        whole.t.widen(tail_ * whole.q.upper());
        return whole;
    }

private:
    /// Term k is term k - 1 times x / ratio(k).
    [[nodiscard]] Limb ratio(Limb k) const {
        const Limb top = stride_ * k + offset_;
        return stride_ == 1 ? top : top * (top - 1);
    }

    [[nodiscard]] TRUEDIGITS_STEERING Split split(Limb first, Limb last, Bits bits) const {
        if (last - first == 1) {
            return {{}, Ball::ofLimb(ratio(first)), powers_[0]};
        }
        const auto level = static_cast<std::size_t>(bitLength(last - first - 1) - 1);
        const Limb middle = first + (Limb{1} << level);
        const Split left = split(first, middle, bits);
        const Bits rightBits = bitsAfter(powers_[level], left.q, bits);
        const Split right = split(middle, last, rightBits);
        return {{},
                mul(left.q, right.q, allBits),
                add(mul(left.t, right.q, bits), mul(powers_[level], right.t, rightBits), bits)};
    }

    Limb stride_;
    Limb offset_;
    Limb count_ = 0;
    Bits bits_ = 0;
    Bound tail_;
    std::vector<Ball> powers_;
};

/// The number of terms after which a series whose terms shrink at least by `ratio` < 1 has lost `bits`.
inline std::int64_t geometricTerms(Bound ratio, Bits bits) {
    // Eight squarings give the logarithm of the ratio to within 1/256.
    for (int i = 0; i < 8; ++i) {
        ratio = ratio * ratio;
    }
    return 256 * bits / -ratio.exponent() + 1;
}

/// Up to this precision, adding terms one by one on bare limbs is faster than splitting.
inline constexpr Bits maxTermwiseBits = 1500;

/// atanh(p/q) for exact integers with 0 < p/q <= 1/2, to an absolute precision.
Ball atanhOfRatio(const Ball& p, const Ball& q, Bits bits);

/// atan(x) for a short exact x in (0, 1], to an absolute precision, by Euler's series
/// x/(1+x^2) * sum_k prod_{j<=k} 2j x^2 / ((2j+1)(1+x^2)).
Ball atanOfShort(const Ball& x, Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "binary_splitting.ipp"
#endif
