// The bodies of euler_gamma.hpp.
#pragma once

#include "binary_splitting.hpp"
#include "cached_constants.hpp"
#include "euler_gamma.hpp"
#include "log.hpp"

namespace truedigits::detail::kernels {

/// A Split of sum_k prod_{j<=k} n^2 / (j (j + e)), with the derivatives of q and t in e at 0.
struct DualSplit {
    Ball p;
    Ball q;
    Ball t;
    Ball dq;
    Ball dt;
};

TRUEDIGITS_STEERING DualSplit splitBessel(std::int64_t n, std::int64_t first, std::int64_t last, Bits bits) {
    if (last - first == 1) {
        return {n * n, first * first, n * n, first, 0};
    }
    const std::int64_t middle = first + (last - first) / 2;
    const DualSplit a = splitBessel(n, first, middle, bits);
    const DualSplit b = splitBessel(n, middle, last, bits);
    const auto dot = [bits](const Ball& u, const Ball& v, const Ball& x, const Ball& y) {
        return add(mul(u, v, bits), mul(x, y, bits), bits);
    };
    return {mul(a.p, b.p, bits), mul(a.q, b.q, bits), dot(a.t, b.q, a.p, b.t), dot(a.dq, b.q, a.q, b.dq),
            add(dot(a.dt, b.q, a.t, b.dq), mul(a.p, b.dt, bits), bits)};
}

/// With I = sum_{k<N} n^2k / k!^2, S the same sum weighted by the harmonic numbers H_k, and
/// T = 1/(4n) sum_{k<2n} (2k)!^3 / (k!^4 (16 n)^2k), gamma is within 24 exp(-8n) of S/I - T/I^2 - log n,
/// provided that N >= 4.9707 n + 1 (Brent and Johansson, "A bound for the error term in the Brent-McMillan
/// algorithm").
TRUEDIGITS_STEERING Ball computeEulerGamma(Bits bits) {
    const Bits working = bits + 4 * bitLength(static_cast<Limb>(bits));
    const std::int64_t n = (bits + 8) * 2 / 23 + 1; // 8 / ln 2 > 23 / 2
    const DualSplit sum = splitBessel(n, 1, 5 * n + 1, working);

    // I = (q + t) / q, and S is minus its derivative.
    const Ball total = add(sum.q, sum.t, working);
    const Ball ratio =
        sub(div(sum.dq, sum.q, working), div(add(sum.dq, sum.dt, working), total, working), working);

    // I^2 is near exp(4n), so the correction needs half the precision.
    const Bits half = working / 2 + limbBits;
    const auto term = [n](std::int64_t k) {
        const Ball p = k == 0 ? Ball(1) : mul((2 * k - 1) * (2 * k - 1), 2 * k - 1, allBits);
        return Split{p, k == 0 ? Ball(4 * n) : mul(32 * k, n * n, allBits), p};
    };
    const Ball correction = mul(sumSeries(term, 2 * n, half), square(div(sum.q, total, half), half), half);
    return sub(sub(ratio, correction, working), log(n, working), working)
        .widened(Bound::above(24, -bits - 8));
}

TRUEDIGITS_BODY Ball eulerGamma(Bits bits) {
    return cached<computeEulerGamma>(bits);
}

} // namespace truedigits::detail::kernels
