// pi, e and the logarithms of 2 and 10, each kept at the highest precision yet asked for.
#pragma once

#include "../lazy_array.hpp"
#include "ball_arithmetic.hpp"

#include <mutex>

namespace truedigits::detail::kernels {

/// Holds one value of a constant.
class ConstantCache {
public:
    /// `compute` gives it to any relative precision. The result has the same size and radius whatever was
    /// asked for before.
    TRUEDIGITS_NOINLINE Ball get(Ball (*compute)(Bits), Bits bits) {
        const std::size_t count = limbsFor(bits + 2) + 1;
        const std::lock_guard lock(mutex_);
        if (count_ < count) {
            // Growing by a quarter at least keeps a run of rising requests linear in cost.
            const std::size_t grown = std::max(count, count_ + count_ / 4);
            value_ = compute(bitsOf(grown + 1));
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
    struct Cache : ConstantCache {};
    return immortal<Cache>().get(Compute, bits);
}

Ball pi(Bits bits);

inline Ball halfPi(Bits bits) {
    return ldexp(pi(bits), -1);
}

Ball e(Bits bits);

Ball ln2(Bits bits);

Ball ln10(Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "cached_constants.ipp"
#endif
