// pi, e and the logarithms of 2 and 10, each kept at the highest precision yet asked for.
#pragma once

#include "binary_splitting.hpp"
#include "lazy_array.hpp"

#include <mutex>

namespace truedigits::detail {

/// Holds one value of the constant that `Compute` gives to any relative precision.
template <Ball (*Compute)(Bits)>
class ConstantCache {
public:
    /// The result has the same size and radius whatever was asked for before.
    Ball operator()(Bits bits) {
        const std::size_t count = limbsFor(bits + 2) + 1;
        const std::lock_guard lock(mutex_);
        if (count_ < count) {
            // Growing by a quarter at least keeps a run of rising requests linear in cost.
            const std::size_t grown = std::max(count, count_ + count_ / 4);
            value_ = Compute(bitsOf(grown + 1));
            count_ = grown;
        }
        const std::int64_t shift = value_.endShift() - static_cast<std::int64_t>(count);
        const Bound unit = Bound::powerOfTwo(limbBits * shift);
        return {TopLimbs(value_.data(), value_.size(), count).data(), count, shift, value_.isNegative(),
                unit + std::max(unit, value_.radius())};
    }

private:
    std::mutex mutex_;
    Ball value_;
    std::size_t count_ = 0;
};

template <Ball (*Compute)(Bits)>
Ball cached(Bits bits) {
    return immortal<ConstantCache<Compute>>()(bits);
}

/// Chudnovsky: 426880 sqrt(10005) / pi = sum_k (-1)^k (13591409 + 545140134 k) (6k)! / ((3k)! k!^3
/// 640320^3k).
inline Ball computePi(Bits bits) {
    constexpr std::int64_t constant = 13591409;
    constexpr std::int64_t slope = 545140134;
    constexpr std::int64_t scale = std::int64_t{640320} * 640320 * 640320 / 24;
    const auto term = [](std::int64_t k) {
        if (k == 0) {
            return Split{1, 1, constant};
        }
        const Ball p = mul(-(6 * k - 5) * (2 * k - 1), 6 * k - 1, allBits);
        return Split{p, mul(mul(k * k, k, allBits), scale, allBits), mul(p, constant + slope * k, allBits)};
    };
    // |p_k / q_k| < 72 / scale < 2^-47. The terms alternate and shrink, so the tail is below the first.
    const std::int64_t count = bits / 47 + 2;
    Split sum = splitSeries(term, count, bits);
    sum.t.widen(Bound::above(static_cast<Limb>(constant + slope * count), -47 * count) * sum.q.upper());
    return div(mul(mul(sum.q, 426880, bits), sqrt(Ball(10005), bits), bits), sum.t, bits);
}

inline Ball computeE(Bits bits) {
    const Split sum = FactorialSeries(1, 1, 0, bits).sum();
    return add(div(sum.t, sum.q, bits), 1, bits);
}

/// ln 2 = 18 atanh(1/26) - 2 atanh(1/4801) + 8 atanh(1/8749)
inline Ball computeLn2(Bits bits) {
    const auto part = [bits](std::int64_t weight, std::int64_t q) {
        return mul(atanhOfRatio(1, q, bits + 8), weight, bits);
    };
    return add(add(part(18, 26), part(-2, 4801), bits), part(8, 8749), bits);
}

inline Ball pi(Bits bits) {
    return cached<computePi>(bits);
}

inline Ball halfPi(Bits bits) {
    return ldexp(pi(bits), -1);
}

inline Ball e(Bits bits) {
    return cached<computeE>(bits);
}

inline Ball ln2(Bits bits) {
    return cached<computeLn2>(bits);
}

/// 3 ln 10 = 10 ln 2 - ln(1024/1000), and ln(1024/1000) = 2 atanh(3/253).
inline Ball computeLn10(Bits bits) {
    return div(sub(mul(ln2(bits), 10, bits), ldexp(atanhOfRatio(3, 253, bits), 1), bits), 3, bits);
}

inline Ball ln10(Bits bits) {
    return cached<computeLn10>(bits);
}

} // namespace truedigits::detail
