// The bodies of interval_rounding.hpp.
#pragma once

#include "interval_rounding.hpp"

namespace truedigits::detail::intervals {

TRUEDIGITS_BODY Interval absOperand(Arguments x, const Target& target) {
    const Operand magnitude = x[0].withValue(x[0].value.magnitude());
    return convertOperand({&magnitude, 1}, target);
}

TRUEDIGITS_BODY_STEERING Interval recentred(const Operand& x, Number centre) {
    const Interval offset = addIntervals(x, {-centre.view()}, wordDigits);
    return {std::move(centre), Radius::above(offset.midpoint) + offset.radius};
}

/// The callers see to it that x's radius is below half a unit of `place`, and its nominal value within 0.05.
/// So the new radius stays below 2 units.
inline Interval shortened(const Operand& x, View nominalValue, Place place, Rounding rounding) {
    Interval result = recentred(x, roundedAt(nominalValue, place, rounding));
    result.radius = std::max(x.isExact() ? Radius() : result.radius, roundingRadius(place, rounding));
    return result;
}

TRUEDIGITS_BODY Interval roundNominal(const Operand& x, Place place, Rounding rounding) {
    if (x.isExact() ? x.value.isZero() || x.value.lastPlace() >= place : shown(x).place >= place) {
        return {Number(x.value), x.radius};
    }
    return shortened(x, nominal(x).value, place, rounding);
}

TRUEDIGITS_BODY Interval roundNominal(const Operand& x, const Digits& digits) {
    if ((x.isExact() ? x.value.digits() : shownDigits(x)) <= digits.count()) {
        return {Number(x.value), x.radius};
    }
    const Shown before = nominal(x);
    Interval result = shortened(x, before.value, lastPlaceOf(before.value, digits), digits.rounding());
    if (before.value.view().digits() > digits.count()) {
        // Rounding 9.99... up gains a digit in front.
        result.radius =
            std::max(result.radius, roundingRadius(lastPlaceOf(result.midpoint, digits), digits.rounding()));
    }
    return result;
}

/// For a Real: the exact number that all of x rounds to, by `round(value)`.
template <class Round>
Interval roundedAlike(const Operand& x, const Round& round) {
    Interval result{round(endOf(x, End::lower)), {}};
    if (compare(result.midpoint, round(endOf(x, End::upper))) != 0) {
        throw Failure::jump();
    }
    return result;
}

TRUEDIGITS_BODY Interval roundCertainly(const Operand& x, Place place, Rounding rounding) {
    return roundedAlike(x, [=](View value) { return roundedAt(value, place, rounding); });
}

TRUEDIGITS_BODY Interval roundCertainly(const Operand& x, const Digits& digits) {
    return roundedAlike(x, [&](View value) { return rounded(value, digits).midpoint; });
}

TRUEDIGITS_BODY_STEERING Interval padded(Shown digits, std::int64_t zeros, std::int64_t capacity) {
    if (zeros < 0) {
        throw Failure::invalid("the number of zeros is negative; use round to drop digits");
    }
    if (zeros > limits::maxDigits) {
        throw Failure::tooManyDigits();
    }
    const View value = digits.value;
    const Place place = digits.place - zeros;
    if (!value.isZero() && value.firstPlace() + 1 - place > capacity) {
        throw Failure::pastCapacity(value.firstPlace() + 1 - place, capacity);
    }
    return {std::move(digits.value), Radius::halfUnitAt(place)};
}

/// a / b rounded to an integer.
inline Number integerQuotient(View a, View b, Rounding rounding) {
    if (!a.isZero() && a.firstPlace() - b.firstPlace() > limits::maxDigits) {
        throw Failure::tooManyDigits();
    }
    return roundedAt(settledQuotient(a, b, -2), 0, rounding);
}

TRUEDIGITS_BODY Interval roundedToInteger(const Operand& x, Rounding mode, const Target& target) {
    Interval result{
        x.isFraction() ? integerQuotient(x.value, x.denominator, mode) : roundedAt(x.value, 0, mode), {}};
    if (target.digits != nullptr) {
        return rounded(result.midpoint, *target.digits);
    }
    if (!x.isExact()) {
        if (target.decides) {
            return roundCertainly(x, 0, mode);
        }
        for (const End end : {End::lower, End::upper}) {
            const Number other = roundedAt(endOf(x, end), 0, mode);
            result.radius = std::max(result.radius, Radius::above(sum(other, -result.midpoint.view())));
        }
    }
    return result;
}

TRUEDIGITS_BODY std::optional<std::uint64_t> toUnsigned(View integer) {
    if (compareMagnitudes(integer, Number(std::numeric_limits<std::uint64_t>::max())) > 0) {
        return std::nullopt;
    }
    return (std::uint64_t{integer.wordAt(2)} * words::base + integer.wordAt(1)) * words::base +
           integer.wordAt(0);
}

/// x - n y with n = trunc(x / y). Where n is not the same throughout, all that a remainder can be.
TRUEDIGITS_STEERING Interval remainderOf(const Operand& x, const Operand& y, bool decides) {
    const Radius divisor = Radius::above(y.value);
    const Radius drift = x.radius + Radius::above(x.value) * y.radius / Radius::below(y.value);
    if (drift < divisor + divisor) {
        const Number count = integerQuotient(x.value.magnitude(), y.value.magnitude(), Rounding::down);
        const Number rest = sum(x.value.magnitude(), -product(count, y.value.magnitude()).view());
        const Operand remainder{rest, x.radius + Radius::above(count) * y.radius};
        const Number lowerDivisor = endOf(y.withValue(y.value.magnitude()), End::lower);
        if ((count.view().isZero() || compareEnd(remainder, End::lower, {}) >= 0) &&
            compareEnd(remainder, End::upper, lowerDivisor) < 0) {
            return {Number(rest.view().withSign(x.value.negative)), remainder.radius};
        }
    }
    if (decides) {
        throw Failure::jump();
    }
    const Radius largest = std::min(divisor + y.radius, Radius::above(x.value) + x.radius);
    if (holdsZero(x)) {
        return {Number(), largest};
    }
    const Radius half = largest * Radius::halfUnitAt(0);
    return {Number(half.toNumber().view().withSign(x.value.negative)), half};
}

TRUEDIGITS_BODY_STEERING Interval fmodOperands(Arguments x, const Target& target) {
    checkDivisor(x[1]);
    const Interval remainder = remainderOf(operandOf(scaledBy(x[0], x[1].denominator)),
                                           operandOf(scaledBy(x[1], x[0].denominator)), target.decides);
    return divideFor(target, operandOf(remainder), {product(x[0].denominator, x[1].denominator)});
}

} // namespace truedigits::detail::intervals
