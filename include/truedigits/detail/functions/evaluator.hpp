// Evaluates any Function: carries the arguments' radii through it, or retries until the rounding is certain.
#pragma once

#include "function.hpp"

namespace truedigits::detail::functions {

/// An attempt is accepted if its own error is below 2^-acceptedGuardBits of the propagated one. A chain of
/// 100,000 calls then widens an interval by 2.4% at the very worst.
inline constexpr Bits acceptedGuardBits = 22;

/// A result that fills a capacity has this many more digits right.
inline constexpr std::int64_t capacityGuardDigits = 8;

/// The relative precision that fills a capacity.
inline Bits bitsToFill(std::int64_t capacity) {
    return bitsForDigits(capacity + capacityGuardDigits);
}

/// Throws if a result is certainly beyond the decimal exponents. `fit` decides the close cases.
void checkMagnitude(const Ball& y);

/// The precision for the next attempt, when this one's error should have been below `wanted`.
Bits raisedBits(Bits bits, Bound error, Bound wanted);

/// The precision of a first attempt.
Bits firstBits(Arguments arguments, const Target& target);

/// The result, if an attempt that gave y and this spread suffices for the target, or if the anchor does.
std::optional<Interval> settledBy(Ball&& y, Bound spread, Bits bits, const Target& target);
std::optional<Interval> settledBy(const Anchor& anchor, const Target& target);

/// The end of a search whose last attempt gave y.
Failure undecided(const Ball& y, Bits bits);

/// Rounds the number that `enclose(bits)` closes in on, unless that takes a precision of more than `limit`.
template <class Enclose>
Interval roundCorrectly(const Enclose& enclose, const Digits& digits,
                        Bits limit = bitsForDigits(4 * limits::maxDigits)) {
    const Bits needed = bitsForDigits(digits.count()) + attemptGuardBits / 2;
    for (Bits bits = needed + attemptGuardBits / 2;;) {
        const Ball y = enclose(bits);
        checkMagnitude(y);
        const Bound wanted = ldexp(y.lower(), -needed);
        const bool rough = wanted < y.radius() || wanted.isZero();
        if (y.upper().isZero()) {
            return {};
        }
        if (!rough) {
            if (std::optional<Interval> result = commonRounding(operandOf(toInterval(y, bits)), digits)) {
                return std::move(*result);
            }
        }
        if (bits >= limit) {
            throw undecided(y, bits);
        }
        bits = std::min(rough ? raisedBits(bits, y.radius(), wanted) : bits + bits / 2, limit);
    }
}

Interval evaluateConstant(Ball (*kernel)(Bits), const Target& target);

Interval run(const Function& f, Arguments arguments, const Target& target);

} // namespace truedigits::detail::functions

#ifndef TRUEDIGITS_COMPILED
#include "evaluator.ipp"
#endif
