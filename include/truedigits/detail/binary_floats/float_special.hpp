// The Gamma and error functions of a Float that is not NaN.
#pragma once

#include "../special_functions/error_function.hpp"
#include "../special_functions/gamma.hpp"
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

inline void erf(Target r, Source x) {
    x.isZero() ? r.set(x) : roundAt(r, x, special::erf);
}

/// erfc x for an exact x below 2^31, to a relative precision.
inline Ball erfcOfExact(const Ball& x, Bits bits) {
    // erfc x is near 2^(-1.44 x^2), and that is also about the least term of the asymptotic series.
    const double lost = x.isNegative() ? 0 : 1.45 * x.estimate() * x.estimate();
    if (lost < 1.25 * static_cast<double>(bits)) {
        return sub(1, special::erf(x, bits + static_cast<Bits>(lost) + 8), bits);
    }
    // erfc x = erf'(x) / 2x (1 - 1/(2x^2) + 1 3/(2x^2)^2 - ...), and the error is below the first term left
    // out: DLMF 7.12.1.
    const Bits working = bits + kernels::bitLength(static_cast<Limb>(bits));
    const Ball ratio = div(-1, ldexp(square(x, working), 1), working);
    Ball sum;
    Ball term = 1;
    for (std::int64_t k = 1; term.upper().exponent() > -bits; k += 2) {
        sum = add(sum, term, working);
        const Bits needed = std::max(working + term.exponent(), limbBits);
        term = mul(mul(term, k, needed), ratio, needed);
    }
    return div(mul(special::erfSlope(x, bits), std::move(sum).widened(term.upper()), bits), ldexp(x, 1),
               bits);
}

inline void erfc(Target r, Source x) {
    // From 2^15 on, e^(-x^2) is below the range.
    x.exponent > 15 && !x.negative ? r.set(Head::zero()) : roundAt(r, x, erfcOfExact);
}

} // namespace truedigits::detail::floats
