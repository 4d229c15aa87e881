// The bodies of log.hpp.
#pragma once

#include "bit_burst.hpp"
#include "log.hpp"
#include "near_zero.hpp"
#include "reduction_table.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

/// log of the midpoint of x > 0. With x = 2^e f and f (1 + c_1)(1 + c_2)... = 1 - t, it is
/// e ln 2 - log(1 + c_1) - log(1 + c_2) - ... + log(1 - t).
template <class Width>
Ball logFixed(const Ball& x, Width width, Bits bits) {
    ReductionTable& table = reductionTable<logEntry>(width);
    const auto length = wider(width);

    // Holds -log f above a guard limb. It is at most ln 2 and a few ulps.
    auto result = frame(width);
    std::fill_n(result.data(), length + 1, Limb{0});
    Limb* sum = result.data() + 1;

    // Any c < (1 - f)/f keeps f (1 + c) below 1. After the first level c < 1 - f is close enough.
    auto f = frame(width);
    auto product = frame(width);
    x.read(f.data(), width, bitsOf(width) - x.exponent());
    const Tier tier = table.tier(width);
    for (Bits place = tier.step; place <= tier.depth(); place += tier.step) {
        Limb digit = ~bitsAbove(f.data(), width, place) & (~Limb{0} >> std::max<Bits>(limbBits - place, 0));
        if (place == tier.step) {
            const auto top = static_cast<std::uint32_t>(f[width - 1] >> 44);
            digit = ((0xfffffU - top) << place) / (top + 1);
        }
        const ReductionTable::Step step = table.at(place, digit, width);
        limbs::add(f.data(), f.data(), scaled(product.data(), f.data(), width, step.factor), width);
        limbs::add(sum, sum, step.value, width);
    }
    Limb* t = f.data();
    limbs::negate(t, t, width);

    auto tail = frame(width);
    const TaylorSum<Width> series(t, width, bits, logTaylor);
    series.template evaluate<logTaylor>(tail.data());
    mulSmall(product.data(), t, tail.data(), width);
    limbs::add(sum, sum, t, width);
    limbs::add(sum, sum, product.data(), width);

    const Bits twos = x.exponent();
    if (twos > 0) {
        result[length] -= limbs::subMulLimb(result.data(), table.modulus(width), length, magnitudeOf(twos));
    } else if (twos < 0) {
        result[length] += limbs::addMulLimb(result.data(), table.modulus(width), length, magnitudeOf(twos));
    }
    const bool positive = static_cast<std::int64_t>(result[length]) < 0;
    if (positive) {
        limbs::negate(result.data(), result.data(), length + 1);
    }
    // As f >= 1/2, its cut costs 2 ulps and each factor 4; each entry costs 2, and ln 2 and the guard limb 2.
    // The series' errors and its tail are multiplied by t < 2^-31.
    const Limb error = 6 * tier.levels + productError(width) + 6;
    return {sum, length, -static_cast<std::int64_t>(width), !positive,
            ulps(error, width) + Bound::powerOfTwo(-bits - 30)};
}

TRUEDIGITS_BODY Ball log(const Ball& x, Bits bits) {
    if (x.mayBeNegative()) {
        return Ball::unknown();
    }
    const std::size_t count = fixedLimbsFor(bits);
    if (count <= maxFixedLimbs) {
        Ball y =
            withWidth(count, [&](auto width) { return logFixed(x, width, std::max<Bits>(bits - 28, 0)); });
        if (!x.radius().isZero()) {
            y.widen(x.radius() / x.lower());
        }
        return y;
    }
    // log x = y + log(1 - t) with t = 1 - x exp(-y), for any y.
    const Bits working = bits + 8;
    const Bits roughBits = bits / newtonOrder + 16;
    const bool nearOne = sub(x.midpoint(), 1, limbBits).exponent() < -roughBits;
    const Ball y = nearOne ? Ball() : log(x.midpoint(), roughBits).midpoint();
    const Ball t = sub(1, mul(x, exp(-y, working), working), working);
    return sub(y, mul(t, harmonicSeries(t, 1, working), working), working + limbBits);
}

TRUEDIGITS_BODY Ball log1p(const Ball& x, Bits bits) {
    if (isTiny(x, bits)) {
        return nearIdentity(x);
    }
    const Bits working = bitsNear(x, bits) + 1;
    return log(add(x, 1, working), working);
}

} // namespace truedigits::detail::kernels
