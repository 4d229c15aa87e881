// The Gamma and error functions of a Float that is not NaN.
#pragma once

#include "../families/error_function.hpp"
#include "../special_functions/real_gamma.hpp"
#include "float_elementary.hpp"

namespace truedigits::detail::floats {

inline bool isGammaPole(Source x) {
    return x.isZero() || (x.negative && x.isInteger());
}

/// Gamma is negative between -1 and 0, between -3 and -2, and so on. At a pole this is the sign of a zero x.
inline bool isGammaNegative(Source x) {
    return x.negative && (x.isZero() || (x.isFinite() && !x.isInteger() && toBall(x).limbAt(0) % 2 == 0));
}

inline void tgamma(Target r, Source x) {
    if (x.negative && !x.isZero() && (x.isInteger() || x.isInfinite())) {
        return r.set(Head::nan());
    }
    const bool negative = isGammaNegative(x);
    if (x.isZero() || isHuge(x)) {
        return r.set(isHuge(x) && x.negative ? Head::zero(negative) : Head::infinity(negative));
    }
    const Ball y = toBall(x);
    roundKernel(
        r, negative,
        // |Gamma(y) - 1/y| < 1 for |y| < 1/4.
        [&y](Bits bits) {
            return y.exponent() < -bits ? div(1, y, bits).widened(kernels::unity) : special::gamma(y, bits);
        },
        // Only a factorial can be a tie, and the odd part of n! has more than n bits from n = 12 on.
        [&](const Ball& tie) -> std::optional<int> {
            const auto n = static_cast<std::int64_t>(y.limbAt(0)) - 1;
            if (!x.isInteger() || n > r.precision) {
                return std::nullopt;
            }
            return signOf(sub(special::risingTree(1, 0, n, kernels::allBits), tie, limbBits));
        });
}

inline void lgamma(Target r, Source x) {
    if (isGammaPole(x) || x.isInfinite()) {
        return r.set(Head::infinity());
    }
    if (!x.negative && x.isPowerOfTwo() && (x.exponent == 1 || x.exponent == 2)) {
        return r.set(Head::zero());
    }
    roundAt(r, x, [](const Ball& y, Bits bits) {
        // |log Gamma(1 + y)| < |y| for |y| < 1/4.
        return y.exponent() < -bits ? (-kernels::log(abs(y), bits)).widened(y.upper())
                                    : special::logGamma(y, bits);
    });
}

/// erf or erfc of an exact x, with the bits that it loses.
template <bool IsComplement>
Ball errorFunction(const Ball& x, Bits bits) {
    const formulas::Budget budget;
    const double lost = IsComplement ? formulas::erfcLoss(x.estimate(), bits) : 0;
    const formulas::Value z(x, {bits + bits / 20 + static_cast<Bits>(lost) +
                                2 * std::clamp<Bits>(x.exponent(), 0, limbBits) + 8});
    return (IsComplement ? formulas::erfc(z) : formulas::erf(z)).ball.re;
}

inline void erf(Target r, Source x) {
    x.isZero() ? r.set(x) : roundAt(r, x, errorFunction<false>);
}

inline void erfc(Target r, Source x) {
    // From 2^15 on, e^(-x^2) is below the range.
    x.exponent > 15 && !x.negative ? r.set(Head::zero()) : roundAt(r, x, errorFunction<true>);
}

} // namespace truedigits::detail::floats
