// The bodies of odd_zeta.hpp.
#pragma once

#include "odd_zeta.hpp"

#include <array>
#include <initializer_list>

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

} // namespace truedigits::detail::special
