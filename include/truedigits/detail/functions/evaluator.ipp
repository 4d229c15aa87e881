// The bodies of evaluator.hpp.
#pragma once

#include "../intervals/writing.hpp"
#include "evaluator.hpp"

namespace truedigits::detail::functions {

/// A wide interval's range is sought with at most this precision beyond four times that of its arguments.
inline constexpr Bits wideSpareBits = Bits{1} << 14;

/// Throws if x lies outside the domain or holds a pole. An interval that only pokes out is wide.
inline Extent checkDomain(const Domain& domain, const Operand& x, bool decides) {
    Extent extent = Extent::narrow;
    const auto checkEdge = [&](int place, End outer, End inner, int outwards) {
        const Number edge = place == 0 ? Number() : Number::ofInteger(place);
        if (compareEnd(x, outer, edge) == -outwards) {
            return;
        }
        if (compareEnd(x, inner, edge) == outwards) {
            throw Failure::domain(domain.complaint);
        }
        if (domain.polesAtEdges) {
            throw poleFailure(x);
        }
        if (decides && compareEnd(x, outer, edge) == outwards) {
            throw Failure::precision("the argument's interval lies across the edge of the domain");
        }
        extent = x.isExact() ? extent : Extent::wide;
    };
    if (domain.lower) {
        checkEdge(*domain.lower, End::lower, End::upper, -1);
    }
    if (domain.upper) {
        checkEdge(*domain.upper, End::upper, End::lower, 1);
    }
    return extent;
}

inline Extent checkArguments(const Function& f, Arguments arguments, const Target& target) {
    const Extent extent = checkDomain(f.domain, arguments[0], target.decides);
    const bool wide = f.check != nullptr && f.check(arguments) == Extent::wide;
    return wide || (f.spread == nullptr && !areExact(arguments)) ? Extent::wide : extent;
}

inline constexpr Bits largestExponent = bitsForDigits(limits::maxExponent);

TRUEDIGITS_STEERING void checkExtremeMagnitude(const Ball& y) {
    if (y.lower().exponent() > largestExponent) {
        throw Failure::overflow();
    }
    if (y.upper().exponent() < -largestExponent && !y.upper().isZero()) {
        throw Failure::underflow();
    }
}

TRUEDIGITS_BODY void checkMagnitude(const Ball& y) {
    if (y.exponent() > largestExponent || y.exponent() < -largestExponent) {
        checkExtremeMagnitude(y);
    }
}

TRUEDIGITS_BODY Bits raisedBits(Bits bits, Bound error, Bound wanted) {
    if (wanted.isZero() || !error.isFinite()) {
        return 2 * bits;
    }
    // A kernel may have been a limb better than it was asked to be.
    return bits + std::max(std::min(error.exponent() - wanted.exponent(), allBits) + limbBits + 8, bits / 8);
}

/// The error that is small enough in a result y, beside a propagated one of `spread`.
inline Bound tolerance(const Ball& y, Bound spread, std::int64_t capacity) {
    const Bound negligible = ldexp(spread, -acceptedGuardBits);
    return capacity == noCapacity ? negligible
                                  : std::max(negligible, ldexp(y.lower(), -bitsToFill(capacity)));
}

/// A result in decimal, with all the digits that its radius or the capacity leave it.
inline Interval resultInterval(const Ball& y, std::int64_t capacity) {
    const Bits accuracy = y.isZero() ? 0 : std::max<Bits>(y.exponent() - y.radius().exponent(), 0);
    if (capacity == noCapacity && accuracy > bitsForDigits(limits::maxDigits + 1)) {
        throw Failure::tooManyDigits();
    }
    return toInterval(y, std::min(accuracy, bitsToFill(capacity)) + attemptGuardBits);
}

/// The precision at which a search ends. Arguments of L digits can cancel L digits, and can put a result that
/// has n digits within about L + n more of a rounding boundary. Twice their sum, and some more, leaves only
/// the results that lie on a boundary for a reason.
inline Bits mostBits(const Function& f, Arguments arguments, std::int64_t digits) {
    for (const Operand& x : arguments) {
        digits += wordDigits * (x.value.length() + x.denominator.length());
    }
    return bitsForDigits(4 * std::min(digits, limits::maxDigits) + f.spareDigits);
}

TRUEDIGITS_BODY Bits firstBits(Arguments arguments, const Target& target) {
    return target.digits != nullptr
               ? bitsForDigits(target.digits->count()) + attemptGuardBits
               : std::min(accuracyOf(arguments) + attemptGuardBits, bitsToFill(target.capacity) + 6);
}

TRUEDIGITS_BODY std::optional<Interval> settledBy(Ball&& y, Bound spread, Bits bits, const Target& target) {
    if (!y.isFinite() || !spread.isFinite()) {
        return std::nullopt;
    }
    checkMagnitude(y);
    if (target.digits != nullptr) {
        return y.upper().isZero() ? Interval()
                                  : commonRounding(operandOf(toInterval(y, bits)), *target.digits);
    }
    if (tolerance(y, spread, target.capacity) < y.radius()) {
        return std::nullopt;
    }
    y.widen(spread);
    return resultInterval(y, target.capacity);
}

TRUEDIGITS_BODY std::optional<Interval> settledBy(const Anchor& anchor, const Target& target) {
    if (target.digits == nullptr) {
        return anchor.side == 0
                   ? std::optional(divideExactly(anchor.numerator, anchor.denominator, target.capacity))
                   : std::nullopt;
    }
    if (!anchor.decides(target.digits->count())) {
        return std::nullopt;
    }
    return roundedQuotient(anchor.numerator, anchor.denominator, *target.digits,
                           anchor.side * anchor.numerator.view().sign());
}

TRUEDIGITS_BODY_STEERING Failure undecided(const Ball& y, Bits bits) {
    Interval best;
    if (y.isFinite()) {
        best = toInterval(y, bits);
        fit(best, limits::maxDigits);
    }
    return Failure::undecided("the digits are not decided at a precision of " + std::to_string(bits) +
                                  " bits; the value may lie on a rounding boundary",
                              y.isFinite() ? intervalText(operandOf(best)) : "");
}

TRUEDIGITS_STEERING Interval propagateWide(const Function& f, Arguments arguments, const Target& target) {
    const std::int64_t capacity = target.capacity;
    const Bits first = accuracyOf(arguments) + limbBits;
    const Bits last = 4 * first + wideSpareBits;
    for (Bits bits = first;; bits = std::min(2 * bits, last)) {
        const Range range = f.range(f, arguments, bits);
        if (range.acrossJump && target.decides) {
            throw Failure::jump();
        }
        if (range.error().isFinite()) {
            const Ball y = range.toBall(bits + limbBits);
            if (bits == last || range.error() <= tolerance(y, y.radius(), capacity)) {
                checkMagnitude(y);
                return resultInterval(y, capacity);
            }
        } else if (bits == last) {
            throw Failure::pole();
        }
    }
}

/// The result whose precision follows the arguments, or fills the capacity.
inline Interval propagate(const Function& f, Arguments arguments, const Target& target) {
    const std::int64_t capacity = target.capacity;
    const bool exact = areExact(arguments);
    if (exact && capacity == noCapacity) {
        throw Failure::needsDigits();
    }
    // Without a capacity, inexact arguments show all the digits that they make necessary.
    const Bits limit =
        capacity == noCapacity ? bitsForDigits(limits::maxDigits + 1000) : mostBits(f, arguments, capacity);
    for (Bits bits = firstBits(arguments, target); bits <= limit;) {
        const Point point = pointOf(f, arguments, bits);
        Ball y = f.value(point, bits);
        const Bound spread = exact ? Bound() : y.isFinite() ? f.spread(point, y, bits) : Bound::infinite();
        if (!spread.isFinite()) {
            return propagateWide(f, arguments, target);
        }
        if (spread.isZero() && capacity == noCapacity) {
            throw Failure::precision("the arguments' radii do not limit the result, which is not exact; on "
                                     "BigDecimal, pass Digits{n}");
        }
        checkMagnitude(y);
        const Bound wanted = tolerance(y, spread, capacity);
        // Where the result cannot be told from zero, the last attempt still gives an interval that holds it.
        if (y.radius() <= wanted || (bits == limit && capacity != noCapacity && y.isFinite())) {
            y.widen(spread);
            return resultInterval(y, capacity);
        }
        const Bits most = bits < limit && capacity != noCapacity ? limit : allBits;
        bits = raisedBits(bits, y.radius(), wanted);
        // A shortcut, as for the cosine of a tiny x, improves only once all the result's bits are asked for.
        if (!y.mayBeZero() && !wanted.isZero()) {
            bits = std::max(bits, y.exponent() - wanted.exponent());
        }
        bits = std::min(bits, most);
    }
    throw capacity == noCapacity ? Failure::tooManyDigits() : undecided(Ball::unknown(), limit);
}

TRUEDIGITS_BODY Interval evaluateConstant(Ball (*kernel)(Bits), const Target& target) {
    if (target.digits != nullptr) {
        return roundCorrectly(kernel, *target.digits);
    }
    if (target.capacity == noCapacity) {
        throw Failure::needsDigits();
    }
    const Bits bits = bitsForDigits(wordDigits * storageWords(target.capacity));
    return toInterval(kernel(bits), bits);
}

/// From this many digits on, a rough value costs nothing beside the result.
inline constexpr std::int64_t previewDigits = 2000;

TRUEDIGITS_BODY Interval run(const Function& f, Arguments arguments, const Target& target) {
    const Extent extent = checkArguments(f, arguments, target);
    const std::int64_t digits = target.digits != nullptr ? target.digits->count() : target.capacity;
    const MaybeAnchor anchor = f.anchor != nullptr ? f.anchor(arguments, digits) : std::nullopt;
    if (std::optional<Interval> result = anchor ? settledBy(*anchor, target) : std::nullopt) {
        return std::move(*result);
    }
    if (target.digits == nullptr) {
        return (extent == Extent::wide ? propagateWide : propagate)(f, arguments, target);
    }
    if (digits >= previewDigits) {
        // A result that is out of range is refused before the long work.
        checkMagnitude(valueAt(f, arguments, limbBits));
    }
    return roundCorrectly([&](Bits bits) { return valueAt(f, arguments, bits); }, *target.digits,
                          mostBits(f, arguments, digits));
}

} // namespace truedigits::detail::functions
