// The bodies of log.hpp.
#pragma once

#include "log.hpp"
#include "near_zero.hpp"
#include "reduction_table.hpp"
#include "refinement.hpp"
#include "short_kernels.hpp"
#include "steady.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

/// log of the midpoint of x > 0. With x = 2^e f and f (1 + c_1)(1 + c_2)... = 1 - t, it is
/// e ln 2 - log(1 + c_1) - log(1 + c_2) - ... + log(1 - t).
inline Ball logFixed(const Ball& x, ReductionTable& table, std::size_t width, Bits bits) {
    const std::size_t length = width + 1;

    // Holds -log f above a guard limb. It is at most ln 2 and a few ulps.
    Frame result = frame(width);
    std::fill_n(result.data(), length + 1, Limb{0});
    Limb* sum = result.data() + 1;

    // Any c < (1 - f)/f keeps f (1 + c) below 1. After the first level c < 1 - f is close enough.
    Frame f = frame(width);
    Frame product = frame(width);
    x.read(f.data(), width, bitsOf(width) - x.exponent());
    const Tier tier = table.tier();
    for (Bits place = tier.step; place <= tier.depth(); place += tier.step) {
        Limb digit = ~bitsAbove(f.data(), width, place) & (~Limb{0} >> std::max<Bits>(limbBits - place, 0));
        if (place == tier.step) {
            digit = firstLogDigit(f[width - 1], place);
        }
        const ReductionTable::Step step = table.at(place, digit, width);
        if (digit != 0) {
            limbs::add(f.data(), f.data(), scaled(product.data(), f.data(), width, step.factor), width);
            limbs::add(sum, sum, step.value, width);
        }
    }
    Limb* t = f.data();
    limbs::negate(t, t, width);

    Frame tail = frame(width);
    const TaylorSum series(t, width, bits, logTaylor);
    series.evaluate<logTaylor>(tail.data());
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

/// log of the midpoint of x > 0. It is y + log(1 - t) with t = 1 - x exp(-y), for any y.
TRUEDIGITS_STEERING Ball logByNewton(const Ball& x, Bits bits) {
    const Bits working = bits + 8;
    const Ball point = x.midpoint();
    const Bits rough = roughBits(bits);
    const Ball y = sub(point, 1, limbBits).exponent() < -rough ? Ball() : log(point, rough).midpoint();
    const Ball t = sub(1, mul(point, expWithoutTable(-y, working), working), working);
    return sub(y, harmonicSeries(t, t, 1, working), working + limbBits);
}

TRUEDIGITS_NOINLINE Ball logLong(const Ball& x, Bits bits) {
    const Bits fine = bits + steadyBits;
    const std::size_t width = fixedLimbsFor(fine);
    if (width > maxFixedLimbs) {
        return logByNewton(x, bits);
    }
    ReductionTable* table = tableIfDue<logEntry>(width);
    return steady(
        table != nullptr, [&] { return logFixed(x, *table, width, fine - 28); },
        [&] { return logByNewton(x, fine); }, [bits](const Ball&) { return Grid(bits); });
}

inline Ball logOfMidpoint(const Ball& x, Bits bits) {
    if (!isShort(bits)) {
        return logLong(x, bits);
    }
    ShortNumber y(x, -x.exponent(), bits + shortGuardBits);
    logShort(y, x.exponent());
    return y.toBall(Bound::powerOfTwo(-y.bits));
}

TRUEDIGITS_BODY Ball log(const Ball& x, Bits bits) {
    const bool positive = !x.mayBeNegative();
    Ball y = positive ? logOfMidpoint(x, bits) : Ball::unknown();
    if (positive && !x.radius().isZero()) {
        y.widen(x.radius() / x.lower());
    }
    return y;
}

TRUEDIGITS_BODY Ball log1p(const Ball& x, Bits bits) {
    if (isTiny(x, bits)) {
        return nearIdentity(x);
    }
    const Bits working = bitsNear(x, bits) + 1;
    return log(add(x, 1, working), working);
}

} // namespace truedigits::detail::kernels
