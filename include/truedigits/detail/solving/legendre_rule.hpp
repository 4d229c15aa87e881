// The nodes and weights of Gauss-Legendre quadrature, as balls.
#pragma once

#include "../kernels/cached_constants.hpp"
#include "../kernels/sin_cos.hpp"
#include "effort.hpp"

#include <map>
#include <numbers>

namespace truedigits::detail::solving {

struct LegendreNode {
    Ball place;
    Ball weight;
    Bits bits = 0;
};

/// The positive nodes of a rule with an even number of them.
using LegendreRule = std::vector<LegendreNode>;

/// Root k of P_n, counted from the right, to about the precision of a double. It is only a guess.
inline double roughLegendreRoot(std::int64_t n, std::int64_t k) {
    const auto degree = static_cast<double>(n);
    double x = (1 - (degree - 1) / (8 * degree * degree * degree)) *
               std::cos(std::numbers::pi * (static_cast<double>(k) + 0.75) / (degree + 0.5));
    for (int step = 0; step < 8; ++step) {
        double before = 1;
        double value = x;
        for (double j = 1; j < degree; ++j) {
            const double share = j / (j + 1);
            before = std::exchange(value, x * value + share * (x * value - before));
        }
        const double change = value * (1 - x * x) / (degree * (before - x * value));
        x -= change;
        if (std::abs(change) < 1e-15) {
            break;
        }
    }
    return x;
}

/// P_n around a short number x in (-1, 1), within `reach` of which a root is sought.
class LegendreSeries {
public:
    static constexpr Bits pointBits = 48;
    static constexpr Bound reach = Bound::powerOfTwo(2 - pointBits);

    LegendreSeries(std::int64_t n, const Ball& x, Bits bits) {
        const Ball complement = sub(1, square(x, allBits), allBits);
        start(n, x, complement, bits);
        // |P^(k)| / k! is at most its value at 1, which is below (n (n + 1) / 2)^k / k!^2. With n below 2^20
        // each such bound on a term, also of the derivative, is less than half the one before.
        const Bound ratio = Bound::above(static_cast<Limb>(n * (n + 1) / 2)) * reach;
        Bound size = ldexp(ratio * ratio, -2);
        for (std::int64_t k = 0; k + 2 <= n; ++k) {
            if (size.exponent() < -bits - pointBits) {
                rest_ = ldexp(size, 1);
                break;
            }
            // Legendre's equation, for the coefficients.
            const auto i = static_cast<std::size_t>(k);
            const Ball sum = add(mul(terms_[i + 1], mul(x, 2 * (k + 1) * (k + 1), allBits), bits),
                                 mul(terms_[i], k * (k + 1) - n * (n + 1), bits), bits);
            terms_.push_back(div(sum, mul(complement, (k + 1) * (k + 2), allBits), bits));
            size = size * ratio / Bound::below(static_cast<Limb>((k + 3) * (k + 3)));
        }
    }

    /// P(x + t), or P'(x + t), for |t| <= reach and to an absolute precision.
    [[nodiscard]] Ball at(const Ball& t, bool slope, Bits bits) const {
        Ball sum;
        for (std::size_t k = terms_.size(); k-- > (slope ? 1 : 0);) {
            const Bits weight =
                terms_[k].exponent() + reach.exponent() * static_cast<Bits>(slope ? k - 1 : k);
            const Bits needed = std::clamp(bits + weight + limbBits, limbBits, bits + limbBits);
            sum =
                add(mul(sum, t, needed), slope ? mul(terms_[k], Ball::ofLimb(k), needed) : terms_[k], needed);
        }
        return std::move(sum).widened(slope ? rest_ * Bound::above(terms_.size()) / reach : rest_);
    }

private:
    /// Runs the recurrence for k! P_k on midpoints. For any solution u of the recurrence for P_k, the norm
    /// sqrt(u_k^2 - 2x u_k u_(k-1) + u_(k-1)^2) does not grow with k. It is at least sqrt(1 - x^2) times
    /// either |u|, and a rounding error adds at most its own size to it.
    void start(std::int64_t n, const Ball& x, const Ball& complement, Bits bits) {
        Ball before = 1;
        Ball value = x;
        Ball factorial = 1;
        Bound errors;
        for (std::int64_t k = 1; k < n; ++k) {
            const Ball next =
                sub(mul(value, mul(x, 2 * k + 1, allBits), bits), mul(before, k * k, bits), bits);
            factorial = mul(factorial, k + 1, bits);
            errors += next.radius() / factorial.lower();
            before = std::exchange(value, next.midpoint());
        }
        const Bound error = errors / sqrtBelow(complement.lower());
        value = div(value, factorial, bits).widened(error);
        before = div(mul(before, n, bits), factorial, bits).widened(error);
        Ball slope = div(mul(sub(before, mul(x, value, bits), bits), n, bits), complement, bits);
        terms_ = {std::move(value), std::move(slope)};
    }

    std::vector<Ball> terms_;
    Bound rest_; ///< bounds the terms that are left out
};

/// Whether x is inside the bracket of root k. By Bruns's inequality each root is the cosine of an angle
/// between k + 1/2 and k + 1 times pi / (n + 1/2), and these brackets do not meet.
inline bool isBracketed(const Ball& x, std::int64_t n, std::int64_t k) {
    const auto beyond = [&](std::int64_t halves) {
        const Ball angle = div(mul(pi(limbBits), halves, limbBits), 2 * n + 1, limbBits);
        return signOf(sub(x, cos(angle, limbBits), limbBits));
    };
    return beyond(2 * k + 1) < 0 && beyond(2 * k + 2) > 0;
}

/// Node k, counted from the right, and its weight.
inline LegendreNode legendreNode(std::int64_t n, std::int64_t k, Bits wanted) {
    const Bits bits = wanted + 4 * bitLength(static_cast<Limb>(n)) + 3 * limbBits / 4;
    constexpr Bits pointBits = LegendreSeries::pointBits;
    const bool isMiddle = 2 * k + 1 == n;
    const double guess = isMiddle ? 0 : roughLegendreRoot(n, k);
    const Ball x = ldexp(Ball(std::llround(std::ldexp(guess, pointBits))), -pointBits);
    const LegendreSeries series(n, x, bits);

    // Newton's method in intervals: the root stays in t, once a step has stayed within the reach.
    Ball t = isMiddle ? Ball() : Ball::within(LegendreSeries::reach);
    for (Bits known = pointBits; !t.radius().isZero();) {
        const Bits working = std::min(2 * known, bits);
        const Ball middle = t.midpoint();
        const Ball slope = series.at(t, true, working - known + limbBits);
        t = sub(middle, div(series.at(middle, false, working), slope, working - known + limbBits), working);
        if (!(t.upper() <= LegendreSeries::reach)) {
            throw std::logic_error("gaussLegendre: a first guess is too far from its node");
        }
        const Bits gained = -t.radius().exponent() - known;
        known += std::min(gained, bits);
        if (gained <= 0 || known > bits - 2 * limbBits / 3) {
            break;
        }
    }
    Ball node = add(x, t, bits);
    if (!isBracketed(node, n, k)) {
        throw std::logic_error("gaussLegendre: a first guess is near the wrong node");
    }
    const Ball complement = mul(sub(1, node, bits), add(1, node, bits), bits);
    Ball weight = div(2, mul(complement, square(series.at(t, true, bits), bits), bits), bits);
    return {std::move(node), std::move(weight), wanted};
}

/// The rules that `integrate` has used, each at its highest precision. It starts afresh when it is full.
class LegendreCache {
public:
    std::shared_ptr<const LegendreRule> get(std::int64_t n, Bits bits, const Effort& effort) {
        {
            const std::lock_guard lock(mutex_);
            if (const auto found = rules_.find(n);
                found != rules_.end() && found->second->front().bits >= bits) {
                return found->second;
            }
        }
        const auto rule = std::make_shared<LegendreRule>();
        for (std::int64_t k = 0; 2 * k < n; ++k) {
            effort.poll();
            rule->push_back(legendreNode(n, k, bits));
        }
        const std::int64_t bytes = n * (static_cast<std::int64_t>(sizeof(Ball)) + bits / 8 + limbBits);
        const std::lock_guard lock(mutex_);
        if (bytes_ + bytes > mostBytes) {
            rules_.clear();
            bytes_ = 0;
        }
        if (bytes <= mostBytes) {
            rules_[n] = rule;
            bytes_ += bytes;
        }
        return rule;
    }

private:
    static constexpr std::int64_t mostBytes = 64 << 20;

    std::mutex mutex_;
    std::map<std::int64_t, std::shared_ptr<const LegendreRule>> rules_;
    std::int64_t bytes_ = 0;
};

} // namespace truedigits::detail::solving
