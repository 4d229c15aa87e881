// Evaluates any Function: carries the arguments' radii through it, or retries until the rounding is certain.
#pragma once

#include "function.hpp"

namespace truedigits::detail {

/// A first attempt works this far beyond the bits that its result is expected to show.
inline constexpr Bits attemptGuardBits = 28;

/// An attempt is accepted if its own error is below 2^-acceptedGuardBits of the propagated one. A chain of
/// 100,000 calls then widens an interval by 2.4% at the very worst.
inline constexpr Bits acceptedGuardBits = 22;

/// A result that fills a capacity has this many more digits right.
inline constexpr std::int64_t capacityGuardDigits = 8;

/// A wide interval's range is sought with at most this precision beyond four times that of its arguments.
inline constexpr Bits wideSpareBits = Bits{1} << 14;

/// The bits of an inexact operand that are above its radius, roughly.
inline Bits accuracyOf(const Operand& x) {
    if (x.value.isZero()) {
        return 0;
    }
    const Bits words = bitsForDigits(wordDigits * (x.value.exponent - x.radius.exponent()));
    return std::max<Bits>(words + bitLength(x.value.data[0]) - bitLength(x.radius.mantissa()), 0);
}

inline Bits accuracyOf(Arguments arguments) {
    Bits accuracy = allBits;
    for (const Operand& x : arguments) {
        accuracy = x.isExact() ? accuracy : std::min(accuracy, accuracyOf(x));
    }
    return accuracy;
}

inline bool areExact(Arguments arguments) {
    return arguments.front().isExact() && arguments.back().isExact();
}

inline Point pointOf(const Function& f, Arguments arguments, Bits bits) {
    if (f.checkBits != nullptr) {
        f.checkBits(arguments, bits);
    }
    const Bits working = bits + (f.extraBits != nullptr ? f.extraBits(arguments) : 0);
    const auto convert = [working](const Operand& x) {
        return midpointBall(x, x.isExact() ? working : std::max(working, accuracyOf(x) + attemptGuardBits));
    };
    const bool two = arguments.size() > 1;
    return {arguments, convert(arguments[0]), two ? convert(arguments[1]) : Ball(),
            toBound(arguments[0].radius), two ? toBound(arguments[1].radius) : Bound()};
}

/// The function's value at the midpoints.
inline Ball valueAt(const Function& f, Arguments arguments, Bits bits) {
    return f.value(pointOf(f, arguments, bits), bits);
}

/// Throws if x lies outside the domain or holds a pole. An interval that only pokes out is wide.
inline Extent checkDomain(const Domain& domain, const Operand& x) {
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

inline Extent checkArguments(const Function& f, Arguments arguments) {
    const Extent extent = checkDomain(f.domain, arguments[0]);
    const bool wide = f.check != nullptr && f.check(arguments) == Extent::wide;
    return wide || (f.spread == nullptr && !areExact(arguments)) ? Extent::wide : extent;
}

/// Throws if a result is certainly beyond the decimal exponents. `fit` decides the close cases.
inline void checkMagnitude(const Ball& y) {
    constexpr Bits largest = bitsForDigits(limits::maxExponent);
    if (y.exponent() > largest && y.lower().exponent() > largest) {
        throw Failure::overflow();
    }
    if (y.exponent() < -largest && y.upper().exponent() < -largest && !y.upper().isZero()) {
        throw Failure::underflow();
    }
}

/// The precision for the next attempt, when this one's error should have been below `wanted`.
inline Bits raisedBits(Bits bits, Bound error, Bound wanted) {
    if (wanted.isZero() || !error.isFinite()) {
        return 2 * bits;
    }
    // A kernel may have been a limb better than it was asked to be.
    return bits + std::max(std::min(error.exponent() - wanted.exponent(), allBits) + limbBits + 8, bits / 8);
}

/// The points of an interval at which a piecewise monotonic function can have its extremes: the ends, moved
/// into the domain, and zero.
class Corners {
public:
    Corners(const Operand& x, const Domain& domain) {
        if (x.isExact()) {
            operands_[count_++] = x;
            return;
        }
        add(x, End::lower, domain.lower, -1);
        add(x, End::upper, domain.upper, 1);
        if (operands_[0].value.sign() * operands_[1].value.sign() < 0) {
            operands_[count_++] = {};
        }
    }
    Corners(const Corners&) = delete;
    Corners& operator=(const Corners&) = delete;

    [[nodiscard]] const Operand* begin() const { return operands_.data(); }
    [[nodiscard]] const Operand* end() const { return begin() + count_; }

private:
    void add(const Operand& x, End end, std::optional<int> edge, int outwards) {
        const Number limit = Number::ofInteger(edge.value_or(0));
        ends_[count_] = edge && compareEnd(x, end, limit) == outwards ? limit : endOf(x, end);
        operands_[count_] = {ends_[count_]};
        ++count_;
    }

    std::array<Number, 2> ends_;
    std::array<Operand, 3> operands_;
    std::size_t count_ = 0;
};

/// The range of a function that is monotonic in each argument on either side of zero.
inline Range rangeAtCorners(const Function& f, Arguments arguments, Bits bits) {
    Range range;
    for (const Operand& x : Corners(arguments[0], f.domain)) {
        if (arguments.size() == 1) {
            range.include(valueAt(f, {&x, 1}, bits));
            continue;
        }
        for (const Operand& y : Corners(arguments[1], {})) {
            range.include(valueAt(f, std::array{x, y}, bits));
        }
    }
    return range;
}

/// The relative precision that fills a capacity.
inline Bits bitsToFill(std::int64_t capacity) {
    return bitsForDigits(capacity + capacityGuardDigits);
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

inline Interval propagateWide(const Function& f, Arguments arguments, std::int64_t capacity) {
    const Bits first = accuracyOf(arguments) + limbBits;
    const Bits last = 4 * first + wideSpareBits;
    for (Bits bits = first;; bits = std::min(2 * bits, last)) {
        const Range range = (f.range != nullptr ? f.range : rangeAtCorners)(f, arguments, bits);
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
inline Interval propagate(const Function& f, Arguments arguments, std::int64_t capacity) {
    const bool exact = areExact(arguments);
    if (exact && capacity == noCapacity) {
        throw Failure::needsDigits();
    }
    // Exact arguments of any length may cancel; inexact ones show all the digits that they make necessary.
    const Bits limit = bitsForDigits((capacity == noCapacity ? 1 : 4) * limits::maxDigits + 1000);
    for (Bits bits = std::min(accuracyOf(arguments) + attemptGuardBits, bitsToFill(capacity) + 6);
         bits <= limit;) {
        const Point point = pointOf(f, arguments, bits);
        Ball y = f.value(point, bits);
        const Bound spread = exact ? Bound() : y.isFinite() ? f.spread(point, y, bits) : Bound::infinite();
        if (!spread.isFinite()) {
            return propagateWide(f, arguments, capacity);
        }
        if (spread.isZero() && capacity == noCapacity) {
            throw Failure::precision("the arguments' radii do not limit the result, which is not exact; on "
                                     "BigDecimal, pass Digits{n}");
        }
        checkMagnitude(y);
        const Bound wanted = tolerance(y, spread, capacity);
        if (y.radius() <= wanted) {
            y.widen(spread);
            return resultInterval(y, capacity);
        }
        bits = raisedBits(bits, y.radius(), wanted);
        // A shortcut, as for the cosine of a tiny x, improves only once all the result's bits are asked for.
        if (!y.mayBeZero() && !wanted.isZero()) {
            bits = std::max(bits, y.exponent() - wanted.exponent());
        }
    }
    throw Failure::tooManyDigits();
}

/// The rounding that every number in an interval shares, if there is one. The true value has more digits than
/// are asked for, so the result is inexact.
inline std::optional<Interval> commonRounding(const Interval& y, const Digits& digits) {
    const Operand interval = operandOf(y);
    if (holdsZero(interval)) {
        return std::nullopt;
    }
    const auto roundEnd = [&](End end) {
        const Number value = endOf(interval, end);
        return roundedAt(value, lastPlaceOf(value, digits), digits.rounding());
    };
    Interval result{roundEnd(End::lower), {}};
    if (compare(result.midpoint, roundEnd(End::upper)) != 0) {
        return std::nullopt;
    }
    result.radius = roundingRadius(lastPlaceOf(result.midpoint, digits), digits.rounding());
    return result;
}

/// Rounds the number that `enclose(bits)` closes in on, which must not lie on a rounding boundary.
template <class Enclose>
Interval roundCorrectly(const Enclose& enclose, const Digits& digits) {
    const Bits needed = bitsForDigits(digits.count()) + attemptGuardBits / 2;
    for (Bits bits = needed + attemptGuardBits / 2; bits <= bitsForDigits(4 * limits::maxDigits);) {
        const Ball y = enclose(bits);
        checkMagnitude(y);
        const Bound wanted = ldexp(y.lower(), -needed);
        if (wanted < y.radius() || wanted.isZero()) {
            bits = raisedBits(bits, y.radius(), wanted);
        } else if (std::optional<Interval> result = commonRounding(toInterval(y, bits), digits)) {
            return std::move(*result);
        } else {
            bits += bits / 2;
        }
    }
    throw Failure::tooManyDigits();
}

/// From this many digits on, a rough value costs nothing beside the result.
inline constexpr std::int64_t previewDigits = 2000;

inline Interval evaluateFunction(const Function& f, Arguments arguments, const Target& target) {
    const Extent extent = checkArguments(f, arguments);
    const std::int64_t digits = target.digits != nullptr ? target.digits->count() : target.capacity;
    const MaybeAnchor anchor = f.anchor != nullptr ? f.anchor(arguments, digits) : std::nullopt;
    if (target.digits == nullptr) {
        if (anchor && anchor->side == 0) {
            return divideExactly(anchor->numerator, anchor->denominator, target.capacity);
        }
        return (extent == Extent::wide ? propagateWide : propagate)(f, arguments, target.capacity);
    }
    if (anchor && anchor->decides(digits)) {
        const View numerator = anchor->numerator;
        return roundedQuotient(numerator, anchor->denominator, *target.digits,
                               anchor->side * numerator.sign());
    }
    if (digits >= previewDigits) {
        // A result that is out of range is refused before the long work.
        checkMagnitude(valueAt(f, arguments, limbBits));
    }
    return roundCorrectly([&](Bits bits) { return valueAt(f, arguments, bits); }, *target.digits);
}

/// The Operation of a Function.
template <const Function& F>
Interval evaluate(Arguments arguments, const Target& target) {
    return evaluateFunction(F, arguments, target);
}

} // namespace truedigits::detail
