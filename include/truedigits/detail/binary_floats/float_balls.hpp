// From a Float to a ball, and from a kernel's balls to the Float nearest the truth.
#pragma once

#include "../failure.hpp"
#include "../kernels/ball_arithmetic.hpp"
#include "float_format.hpp"

#include <optional>

namespace truedigits::detail::floats {

/// Exact. Infinity stands as a power of two beyond the range.
inline Ball toBall(Source x) {
    if (!x.isRegular()) {
        return x.isZero() ? Ball() : Ball::powerOfTwo(x.exponent).negatedIf(x.negative);
    }
    Scratch shifted(x.count + 1);
    shifted[x.count] =
        limbs::shiftLeft(shifted.data(), x.mantissa, x.count, static_cast<unsigned>(x.exponent & 63));
    return {shifted.data(), shifted.size(), x.scale() >> 6, x.negative, {}};
}

/// The sign of a ball that is exact, or does not hold zero.
inline int signOf(const Ball& x) {
    return x.isZero() ? 0 : x.isNegative() ? -1 : 1;
}

/// The magnitude at which the rounding changes, if y holds one. y's radius is below a quarter of a unit, so
/// it cannot reach the tie in the binade below, and there is one candidate.
inline std::optional<Ball> tieWithin(const Ball& y, Bits precision) {
    const Bits unit = y.exponent() - precision;
    const bool underflows = y.exponent() < minExponent;
    Limb dropped = 0;
    y.read(&dropped, 1, limbBits - unit);
    const Limb error = (Limb{1} << std::max<Bits>(y.radius().exponent() - unit + limbBits, 0)) + 1;
    if (dropped - (topBit - error) > 2 * error && !underflows) [[likely]] {
        return std::nullopt;
    }
    const Ball magnitude = abs(y);
    Ball tie = underflows ? Ball::powerOfTwo(minExponent - 2)
                          : add(ldexp(integerPart(ldexp(magnitude, -unit)), unit), Ball::powerOfTwo(unit - 1),
                                kernels::allBits);
    return sub(magnitude, tie, limbBits).mayBeZero() ? std::optional(std::move(tie)) : std::nullopt;
}

/// The first attempt has this many bits more than the result.
inline constexpr Bits guardBits = 24;

/// For a function that is never a tie.
inline constexpr auto neverTies = [](const Ball&) { return std::optional<int>(); };

/// Calls `kernel(bits)` with a rising precision until the rounding is certain. A result that may be a tie
/// would never be: `side(tie)` gives the sign of |result| - tie where it can tell. `negative` is the sign of
/// a result that is too small or too large for a ball.
template <class Kernel, class Side = decltype(neverTies)>
void roundKernel(Target r, bool negative, const Kernel& kernel, const Side& side = neverTies) {
    // The hardest cases known need three times the precision.
    const Bits mostBits = 16 * r.precision + 4096;
    for (Bits bits = r.precision + guardBits; bits <= mostBits; bits += bits / 2) {
        const Ball y = kernel(bits);
        if (y.isZero() && y.radius().exponent() < minExponent - 1) {
            return r.set(Head::zero(negative));
        }
        if (y.radius().exponent() > y.exponent() - r.precision - 2) {
            continue;
        }
        const std::optional<Ball> tie = tieWithin(y, r.precision);
        if (!tie || y.radius().isZero()) {
            return r.round(y, y.isNegative());
        }
        if (const std::optional<int> sign = side(*tie)) {
            const Ball nudge = ldexp(Ball(*sign), tie->exponent() - r.precision - 2);
            return r.round(add(*tie, nudge, kernels::allBits), y.isNegative());
        }
    }
    throw Failure::undecided("the rounding is still open at " + std::to_string(mostBits) + " bits", {});
}

} // namespace truedigits::detail::floats
