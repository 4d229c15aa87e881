// The bodies of cached_constants.hpp.
#pragma once

#include "binary_splitting.hpp"
#include "cached_constants.hpp"
#include "short_tables.hpp"

namespace truedigits::detail::kernels {

/// Chudnovsky: 426880 sqrt(10005) / pi = sum_k (-1)^k (13591409 + 545140134 k) (6k)! / ((3k)! k!^3
/// 640320^3k).
TRUEDIGITS_STEERING Ball computePi(Bits bits) {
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

TRUEDIGITS_STEERING Ball computeE(Bits bits) {
    const Split sum = FactorialSeries(1, 1, 0, bits).sum();
    return add(div(sum.t, sum.q, bits), 1, bits);
}

/// ln 2 = 18 atanh(1/26) - 2 atanh(1/4801) + 8 atanh(1/8749)
TRUEDIGITS_STEERING Ball computeLn2(Bits bits) {
    const auto part = [bits](std::int64_t weight, std::int64_t q) {
        return mul(atanhOfRatio(1, q, bits + 8), weight, bits);
    };
    return add(add(part(18, 26), part(-2, 4801), bits), part(8, 8749), bits);
}

/// A constant whose first limbs are compiled in, as a fraction that is to be multiplied by 2^exponent.
template <Ball (*Compute)(Bits)>
Ball storedOrCached(const Limb (&fraction)[maxShortLimbs + 1], Bits exponent, Bits bits) {
    const std::size_t count = limbsFor(bits + 2) + 1;
    if (count > std::size(fraction)) {
        return cached<Compute>(bits);
    }
    const Bits unit = exponent - bitsOf(count);
    return scaledBall(std::end(fraction) - count, count, unit, false, Bound::powerOfTwo(unit));
}

TRUEDIGITS_BODY Ball pi(Bits bits) {
    return storedOrCached<computePi>(shortQuarterPi, 2, bits);
}

TRUEDIGITS_BODY Ball e(Bits bits) {
    return cached<computeE>(bits);
}

TRUEDIGITS_BODY Ball ln2(Bits bits) {
    return storedOrCached<computeLn2>(shortLn2, 0, bits);
}

/// 3 ln 10 = 10 ln 2 - ln(1024/1000), and ln(1024/1000) = 2 atanh(3/253).
TRUEDIGITS_STEERING Ball computeLn10(Bits bits) {
    return div(sub(mul(ln2(bits), 10, bits), ldexp(atanhOfRatio(3, 253, bits), 1), bits), 3, bits);
}

TRUEDIGITS_BODY Ball ln10(Bits bits) {
    return storedOrCached<computeLn10>(shortQuarterLn10, 2, bits);
}

} // namespace truedigits::detail::kernels
