// The bodies of binary_splitting.hpp.
#pragma once

#include "binary_splitting.hpp"

namespace truedigits::detail::kernels {

/// The sum of (p/q)^(2k+1) / (2k + 1), for 0 < p/q <= 1/2.
TRUEDIGITS_STEERING Ball atanhTermwise(Limb p, Limb q, Bits bits) {
    const std::size_t width = limbsFor(bits + 12);
    Scratch space(3 * width + 1);
    std::fill(space.begin(), space.end(), Limb{0});
    Limb* sum = space.data();
    Limb* term = sum + width;
    Limb* power = term + width;
    const limbs::Divisor divisor(q);
    power[width] = p;
    limbs::divLimb(power, power, width + 1, divisor);
    Limb count = 0;
    for (std::size_t size = width; size > 0; size = limbs::significant(power, size), ++count) {
        limbs::divLimb(term, power, size, 2 * count + 1);
        limbs::addLimb(sum + size, sum + size, width - size, limbs::add(sum, sum, term, size));
        for (int factor = 0; factor < 2; ++factor) {
            power[size] = limbs::mulLimb(power, power, size, p);
            limbs::divLimb(power, power, size + 1, divisor);
        }
    }
    // Each factor p/q halves a power's error and adds under 1 ulp, so the error stays below 2, and so does a
    // term's. The first power that came out as zero is thus below 2, and the tail below 3.
    return {sum, width, -static_cast<std::int64_t>(width), false,
            Bound::above(2 * count + 3, -bitsOf(width))};
}

TRUEDIGITS_BODY_STEERING Ball atanhOfRatio(const Ball& p, const Ball& q, Bits bits) {
    if (bits <= maxTermwiseBits && q.exponent() <= limbBits) {
        return atanhTermwise(p.limbAt(0), q.limbAt(0), bits);
    }
    const Ball p2 = square(p, allBits);
    const Ball q2 = square(q, allBits);
    const auto term = [&](std::int64_t k) {
        const Ball numerator = k == 0 ? p : mul(p2, 2 * k - 1, allBits);
        return Split{numerator, k == 0 ? q : mul(q2, 2 * k + 1, allBits), numerator};
    };
    // Term k is below (p/q)^(2k+1), so the tail is below (p/q)^(2k).
    return sumSeries(term, geometricTerms(p2.upper() / q2.lower(), bits), bits)
        .widened(Bound::powerOfTwo(-bits));
}

TRUEDIGITS_BODY_STEERING Ball atanOfShort(const Ball& x, Bits bits) {
    const Ball p = square(x, allBits);
    const Ball q = add(p, 1, allBits);
    const auto term = [&](std::int64_t k) {
        const Ball numerator = k == 0 ? x : mul(p, 2 * k, allBits);
        return Split{numerator, mul(q, 2 * k + 1, allBits), numerator};
    };
    // The first term is at most 1/2 and so is every ratio, so the tail is below (p/q)^k.
    return sumSeries(term, geometricTerms(p.upper() / q.lower(), bits), bits)
        .widened(Bound::powerOfTwo(-bits));
}

} // namespace truedigits::detail::kernels
