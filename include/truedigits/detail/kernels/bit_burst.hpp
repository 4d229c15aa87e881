// exp, sine and cosine at precisions beyond the tables. The argument is cut into pieces of doubling length;
// a piece of s bits is below 2^-s, so each has a series of the same cost under binary splitting.
#pragma once

#include "binary_splitting.hpp"

namespace truedigits::detail::kernels {

/// Halving the argument until it is below 2^-burstStart costs less than the pieces that it saves.
inline constexpr Bits burstStart = 32;

/// Calls `use` with exact pieces that add up to x, whose midpoint is in (0, 2^-burstStart), and returns a
/// bound on what is left of x.
template <class Use>
TRUEDIGITS_STEERING Bound forEachPiece(const Ball& x, Bits bits, const Use& use) {
    Ball rest = x.midpoint();
    for (Bits place = 2 * burstStart; !rest.isZero() && rest.exponent() > -bits; place *= 2) {
        const Ball piece = ldexp(integerPart(ldexp(rest, place)), -place);
        if (!piece.isZero()) {
            use(piece);
            rest = sub(rest, piece, allBits);
        }
    }
    return rest.upper() + x.radius();
}

inline Bits halvingsOf(const Ball& x) {
    return std::max<Bits>(x.exponent() + burstStart, 0);
}

/// exp of an exact x.
TRUEDIGITS_STEERING Ball expByBursts(const Ball& x, Bits bits) {
    const Bits halvings = halvingsOf(x);
    const Bits working = bits + halvings + 16;
    Ball numerator = 1;
    Ball denominator = 1;
    const Bound rest = forEachPiece(ldexp(abs(x), -halvings), working, [&](const Ball& piece) {
        const Split sum = FactorialSeries(piece, 1, 0, working).sum();
        numerator = mul(numerator, add(sum.t, sum.q, working), working);
        denominator = mul(denominator, sum.q, working);
    });
    Ball power = x.isNegative() ? div(denominator, numerator, working) : div(numerator, denominator, working);
    // |e^t - 1| <= 2|t| for |t| <= 1.
    power.widen(ldexp(power.upper() * rest, 1));
    for (Bits i = 0; i < halvings; ++i) {
        power = square(power, working);
    }
    return power;
}

/// The sine and cosine of an x with 0 <= midpoint < 2, to an absolute precision.
TRUEDIGITS_STEERING SinCos sinCosByBursts(const Ball& x, Bits bits) {
    const Bits halvings = halvingsOf(x);
    const Bits working = bits + halvings + 16;
    SinCos z{0, 1};
    const Bound rest = forEachPiece(ldexp(x, -halvings), working, [&](const Ball& piece) {
        const Split sum = FactorialSeries(-square(piece, working), 2, 1, working).sum();
        const Ball sin = mul(piece, add(div(sum.t, sum.q, working), 1, working), working);
        const Ball cos = sqrt(sub(1, square(sin, working), working), working);
        // The product of two complex numbers, in three real ones.
        const Ball both = mul(z.cos, add(cos, sin, working), working);
        z = {add(both, mul(cos, sub(z.sin, z.cos, working), working), working),
             sub(both, mul(sin, add(z.sin, z.cos, working), working), working)};
    });
    z.sin.widen(rest);
    z.cos.widen(rest);
    if (halvings == 0) {
        return z;
    }
    // Doubling takes the versine v = 1 - cos to 4v - 2v^2, which keeps its relative precision.
    Ball versine = div(square(z.sin, working), add(z.cos, 1, working), working);
    for (Bits i = 0; i < halvings; ++i) {
        versine = ldexp(sub(ldexp(versine, 1), square(versine, working), working), 1);
    }
    return {sqrt(sub(ldexp(versine, 1), square(versine, working), working), working),
            sub(1, versine, working)};
}

} // namespace truedigits::detail::kernels
