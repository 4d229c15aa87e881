// The bodies of exp.hpp.
#pragma once

#include "../failure.hpp"
#include "doubling.hpp"
#include "exp.hpp"
#include "multi_prime.hpp"
#include "near_zero.hpp"
#include "reduction_table.hpp"
#include "short_kernels.hpp"
#include "steady.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

/// exp of the midpoint of x. With x = q ln 2 + log(1 + c_1) + log(1 + c_2) + ... + t, it is
/// 2^q (1 + c_1)(1 + c_2)... exp t.
inline Ball expFixed(const Ball& x, ReductionTable& table, std::size_t width, Bits bits) {
    const std::size_t length = width + 1;

    Frame argument = frame(width);
    x.read(argument.data(), length + 1, bitsOf(length));
    if (x.isNegative()) {
        limbs::negate(argument.data(), argument.data(), length + 1);
    }
    const std::int64_t twos = reduceModulo(argument.data(), table.modulus(width), width);
    Limb* t = argument.data() + 1;

    // Any c <= exp(t) - 1 leaves t - log(1 + c) >= 0. After the first level c <= t is close enough.
    std::array<ShortFactor, maxLevels> factors;
    std::size_t count = 0;
    const Tier tier = table.tier();
    for (Bits place = tier.step; place <= tier.depth(); place += tier.step) {
        const Limb digit =
            place == tier.step ? firstExpDigit(t[width - 1], place) : bitsAbove(t, width, place);
        const ReductionTable::Step step = table.at(place, digit, width);
        if (digit != 0) {
            limbs::sub(t, t, step.value, width);
            factors[count++] = step.factor;
        }
    }

    Frame y = frame(width);
    Frame product = frame(width);
    const TaylorSum series(t, width, bits, expTaylor);
    series.evaluate(product.data(), expTaylor);
    mulSmall(y.data(), t, product.data(), width);
    y[width] = 1 + limbs::add(y.data(), y.data(), t, width);
    while (count-- > 0) {
        limbs::add(y.data(), y.data(), scaled(product.data(), y.data(), length, factors[count]), length);
    }

    // t is off by 2 ulps from the cut and ln 2, and by 2 for each level. Each factor adds 2. The series'
    // errors and its tail are multiplied by t < 2^-31. All that grows at most to y < 2.01.
    const Limb error = 4 * tier.levels + productError(width) + 4;
    const Bound radius = ulps(3 * error, width) + Bound::powerOfTwo(-bits - 29);
    y[length] = limbs::shiftLeft(y.data(), y.data(), length, static_cast<unsigned>(twos & 63));
    return {y.data(), length + 1, (twos >> 6) - static_cast<std::int64_t>(width), false, ldexp(radius, twos)};
}

/// Two results in one cell have the same grid, since a power of two is an edge of the cells on both its
/// sides.
inline auto relativeGrid(Bits bits) {
    return [bits](const Ball& y) { return Grid(bits - y.exponent()); };
}

TRUEDIGITS_BODY_STEERING Ball expWithoutTable(const Ball& x, Bits bits) {
    if (bits <= maxExpDoublingBits) {
        return expByDoubling(x, bits);
    }
    // A short argument has few pieces as it is, and a tiny one lacks the dear ones.
    const Ball point = x.midpoint();
    if (bits <= bitsOf(maxFixedLimbs) - limbBits || bits > maxMultiPrimeBits ||
        2 * x.size() <= limbsFor(bits) || x.exponent() <= -limbBits) {
        return expByBursts(point, bits);
    }
    return steady(
        multiprime::isDue(bits), [&] { return multiprime::expByPrimes(point, bits + steadyBits); },
        [&] { return expByBursts(point, bits + steadyBits); }, relativeGrid(bits));
}

TRUEDIGITS_NOINLINE Ball expLong(const Ball& x, Bits bits) {
    const Bits fine = bits + steadyBits;
    const std::size_t width = fixedLimbsFor(fine);
    if (width > maxFixedLimbs) {
        return expWithoutTable(x, bits);
    }

    ReductionTable* table = tableIfDue<logEntry>(width);
    return steady(
        table != nullptr, [&] { return expFixed(x, *table, width, fine - 27); },
        [&] { return expWithoutTable(x, fine); }, relativeGrid(bits));
}

inline Ball expOfMidpoint(const Ball& x, Bits bits) {
    if (x.exponent() < -bits / 2) {
        return add(x.midpoint(), 1, bits).widened(x.midpointAbove() * x.midpointAbove());
    }
    if (!isShort(bits)) {
        return expLong(x, bits);
    }
    ShortNumber y(x, 0, bits + shortGuardBits);
    const ExpScale scale = expShort(y);
    return y.toBall(Bound::powerOfTwo(scale.twos - y.bits), scale.shift);
}

TRUEDIGITS_BODY Ball exp(const Ball& x, Bits bits) {
    if (x.exponent() > maxReducedExponent && x.lower().exponent() >= maxReducedExponent) {
        if (!x.isNegative()) {
            throw Failure::overflow();
        }
        return Ball::within(Bound::powerOfTwo(-(Bits{1} << (maxReducedExponent - 1))));
    }
    if (unity < x.radius()) {
        return Ball::unknown();
    }
    Ball y = expOfMidpoint(x, bits);
    // |e^r - 1| <= 2r for r <= 1.
    y.widen(ldexp(y.upper(), 1) * x.radius());
    return y;
}

TRUEDIGITS_BODY Ball expm1(const Ball& x, Bits bits) {
    return isTiny(x, bits) ? nearIdentity(x) : sub(exp(x, bitsNear(x, bits) + 1), 1, bits);
}

} // namespace truedigits::detail::kernels
