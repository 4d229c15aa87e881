// The bodies of atan.hpp.
#pragma once

#include "atan.hpp"
#include "near_zero.hpp"
#include "reduction_table.hpp"
#include "refinement.hpp"
#include "rotation.hpp"
#include "short_kernels.hpp"
#include "steady.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

/// The angle of the point (|u|, |v|) of midpoints, which is not the origin. The point is turned back by
/// atan c_1, atan c_2, ... until it is next to an axis, and a series gives the angle that is left.
inline Ball angleFixed(const Ball& v, const Ball& u, ReductionTable& table, std::size_t width, Bits bits) {

    // The larger part starts in [1/8, 1/4), and the length stays below 1/4 * sqrt(2) * 1.42.
    Direction z(width);
    const Bits scale = bitsOf(width) - 2 - std::max(u.exponent(), v.exponent());
    u.read(z.u(), width, scale);
    v.read(z.v(), width, scale);
    const bool steep = limbs::compare(z.v(), z.u(), width) > 0;
    if (steep) {
        std::swap_ranges(z.u(), z.u() + width, z.v());
    }

    // Any c <= v/u keeps v >= 0. The divisor has 18 bits or more and is rounded up, and the dividend is
    // below 2^(21 + step).
    Frame sum = frame(width);
    std::fill_n(sum.data(), width + 1, Limb{0});
    const Tier tier = table.tier();
    for (Bits place = tier.step; place <= tier.depth(); place += tier.step) {
        const auto dividend = static_cast<std::uint32_t>(bitsAbove(z.v(), width, place + 20));
        const auto divisor = static_cast<std::uint32_t>(z.u()[width - 1] >> 44) + 1;
        const ReductionTable::Step step = table.at(place, dividend / divisor, width);
        if (step.factor.limb != 0) {
            z.turn<false>(step.factor);
            limbs::add(sum.data(), sum.data(), step.value, width);
        }
    }

    Frame t = frame(width);
    const auto shift = static_cast<unsigned>(std::countl_zero(z.u()[width - 1]));
    limbs::shiftLeft(z.u(), z.u(), width, shift);
    limbs::shiftLeft(z.v(), z.v(), width, shift);
    limbs::divFraction(t.data(), z.v(), z.u(), width);

    Frame product = frame(width);
    Frame tail = frame(width);
    mulSmall(product.data(), t.data(), t.data(), width);
    TaylorSum(product.data(), width, bits, atanTaylor).evaluate<atanTaylor>(tail.data());
    mulSmall(product.data(), t.data(), tail.data(), width);
    limbs::sub(t.data(), t.data(), product.data(), width);
    limbs::add(sum.data(), sum.data(), t.data(), width);

    if (steep) {
        const Limb* quarterPi = table.modulus(width) + 1;
        const Limb carry = limbs::add(t.data(), quarterPi, quarterPi, width);
        sum[width] = carry - limbs::sub(sum.data(), t.data(), sum.data(), width);
    }
    // As |z| >= 1/8, the cut turns it by 8 sqrt(2) < 12 ulps and each turn errs by 23; each entry costs 2,
    // the quotient 4 and pi/2 4. The series' errors and its tail are multiplied by t < 2^-31.
    const Limb error = 25 * tier.levels + productError(width) + 22;
    return {sum.data(), width + 1, -static_cast<std::int64_t>(width), false,
            ulps(error, width) + Bound::powerOfTwo(-bits - 30)};
}

/// The angle of the point (|u|, |v|) of midpoints, to an absolute precision.
inline Ball firstQuadrantAngle(const Ball& v, const Ball& u, Bits bits);

/// Turning the point back by a rough angle leaves a small tangent t.
TRUEDIGITS_STEERING Ball angleByNewton(const Ball& v, const Ball& u, Bits bits) {
    const Bits working = bits + 8;
    const Bits known = roughBits(bits);
    const Ball rough = firstQuadrantAngle(v, u, known).midpoint();
    const SinCos turn = sinCosWithoutTable(rough, working);
    const Ball x = abs(u.midpoint());
    const Ball y = abs(v.midpoint());
    const Bits rest = working - known + 8;
    const Ball t = div(sub(mul(y, turn.cos, working), mul(x, turn.sin, working), rest),
                       add(mul(x, turn.cos, rest), mul(y, turn.sin, rest), rest), rest);
    return add(rough, harmonicSeries(t, -square(t, rest), 2, working), working);
}

TRUEDIGITS_NOINLINE Ball angleLong(const Ball& v, const Ball& u, Bits bits) {
    const Bits fine = bits + steadyBits;
    const std::size_t width = fixedLimbsFor(fine);
    if (width > maxFixedLimbs) {
        return angleByNewton(v, u, bits);
    }
    ReductionTable* table = tableIfDue<atanEntry>(width);
    return steady(
        table != nullptr, [&] { return angleFixed(v, u, *table, width, fine - 28); },
        [&] { return angleByNewton(v, u, fine); }, [bits](const Ball&) { return Grid(bits); });
}

inline Ball firstQuadrantAngle(const Ball& v, const Ball& u, Bits bits) {
    if (!isShort(bits)) {
        return angleLong(v, u, bits);
    }
    const Bits scale = -2 - std::max(u.exponent(), v.exponent());
    ShortNumber angle(v, scale, bits + shortGuardBits);
    angleShort(angle, {u, scale, angle.bits});
    angle.negative = false;
    return angle.toBall(Bound::powerOfTwo(-angle.bits));
}

TRUEDIGITS_BODY Ball atan2(const Ball& y, const Ball& x, Bits bits) {
    const Bound distance = std::max(x.lower(), y.lower());
    if (distance.isZero() || (x.mayBeNegative() && y.mayBeZero() && !y.upper().isZero())) {
        return Ball::unknown();
    }
    Bits working = bits + 1;
    if (!x.mayBeNegative()) {
        const Bits lost = std::max<Bits>(x.lower().exponent() - y.upper().exponent(), 0);
        if (lost > bits / 2 + 2) {
            // |atan t - t| <= |t|^3
            const Ball t = div(y, x, bits);
            return Ball(t).widened(t.upper() * t.upper() * t.upper());
        }
        working += lost;
    }
    Ball angle = firstQuadrantAngle(y, x, working);
    if (x.isNegative()) {
        angle = sub(pi(working), angle, working);
    }
    // The gradient is (-y, x) / (x^2 + y^2).
    angle.widen((y.upper() * x.radius() + x.upper() * y.radius()) / productBelow(distance, distance));
    return std::move(angle).negatedIf(y.isNegative());
}

TRUEDIGITS_BODY Ball atan(const Ball& x, Bits bits) {
    return atan2(x, 1, bits);
}

/// sqrt(1 - x^2) for |x| <= 1, without cancellation.
inline Ball complement(const Ball& x, Bits bits) {
    return sqrt(mul(sub(1, x, bits), add(1, x, bits), bits), bits);
}

TRUEDIGITS_BODY Ball asin(const Ball& x, Bits bits) {
    return atan2(x, complement(x, bits + 4), bits);
}

TRUEDIGITS_BODY Ball acos(const Ball& x, Bits bits) {
    const Bits working = bits + 4;
    if (x.isNegative()) {
        return sub(pi(working), acos(-x, bits), working);
    }
    return atan2(complement(x, working), x, bits);
}

} // namespace truedigits::detail::kernels
