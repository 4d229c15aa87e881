// The bodies of exp.hpp.
#pragma once

#include "../failure.hpp"
#include "exp.hpp"
#include "multi_prime.hpp"
#include "near_zero.hpp"
#include "reduction_table.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

/// exp of the midpoint of x. With x = q ln 2 + log(1 + c_1) + log(1 + c_2) + ... + t, it is
/// 2^q (1 + c_1)(1 + c_2)... exp t.
template <class Width>
Ball expFixed(const Ball& x, Width width, Bits bits) {
    ReductionTable& table = reductionTable<logEntry>(width);
    const auto length = wider(width);

    auto argument = frame(width);
    x.read(argument.data(), length + 1, bitsOf(length));
    if (x.isNegative()) {
        limbs::negate(argument.data(), argument.data(), length + 1);
    }
    const std::int64_t twos = reduceModulo(argument.data(), table.modulus(width), width,
                                           estimateOf(argument[length], argument[width]));
    Limb* t = argument.data() + 1;

    // Any c <= exp(t) - 1 leaves t - log(1 + c) >= 0. After the first level c <= t is close enough.
    constexpr Limb one = Limb{1} << 32;
    constexpr std::array<Limb, 4> expCoefficients{one / 2, one / 6, one / 24, one / 120};
    std::array<ShortFactor, maxLevels> factors;
    std::size_t count = 0;
    const Tier tier = table.tier(width);
    for (Bits place = tier.step; place <= tier.depth(); place += tier.step) {
        const Limb top = t[width - 1] >> 32;
        const Limb digit =
            count == 0 ? firstDigit(top, top, expCoefficients, place) : bitsAbove(t, width, place);
        const ReductionTable::Step step = table.at(place, digit, width);
        limbs::sub(t, t, step.value, width);
        factors[count++] = step.factor;
    }

    auto y = frame(width);
    auto product = frame(width);
    const TaylorSum<Width> series(t, width, bits, expTaylor);
    series.template evaluate<expTaylor>(product.data());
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

inline Ball expOfMidpoint(const Ball& x, Bits bits) {
    if (x.exponent() < -bits / 2) {
        return add(x.midpoint(), 1, bits).widened(x.midpointAbove() * x.midpointAbove());
    }
    const std::size_t count = fixedLimbsFor(bits);
    if (count > maxFixedLimbs) {
        // A short argument has few pieces as it is, and a tiny one lacks the dear ones.
        const bool reducible = bits <= maxMultiPrimeBits && 2 * x.size() > count && x.exponent() > -limbBits;
        return (reducible ? multiprime::expByPrimes : expByBursts)(x.midpoint(), bits);
    }
    return withWidth(count, [&](auto width) { return expFixed(x, width, std::max<Bits>(bits - 27, 0)); });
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
