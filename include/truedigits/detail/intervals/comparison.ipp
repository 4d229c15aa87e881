// The bodies of comparison.hpp.
#pragma once

#include "comparison.hpp"

namespace truedigits::detail::intervals {

TRUEDIGITS_BODY int compareNominal(const Operand& a, const Operand& b) {
    const Number x = nominal(a).value;
    const Number y = nominal(b).value;
    if (!a.isFraction() && !b.isFraction()) {
        return compare(x, y);
    }
    return compare(product(x, b.denominator), product(y, a.denominator));
}

TRUEDIGITS_BODY std::size_t hashNominal(const Operand& x) {
    const Number number = nominal(x).value;
    const View value = number;
    std::uint64_t hash = 14695981039346656037U;
    const auto mix = [&hash](std::uint64_t part) { hash = (hash ^ part) * 1099511628211U; };
    mix(2 * static_cast<std::uint64_t>(value.exponent) + (value.negative ? 1 : 0));
    std::for_each_n(value.data, value.size, mix);
    return static_cast<std::size_t>(hash ^ (hash >> 32));
}

TRUEDIGITS_BODY bool isWithinReach(const Operand& a, const Operand& b, bool subtractRadius) {
    const Number x = product(a.value, b.denominator);
    const Number aRadius = product(a.radius.toNumber(), b.denominator);
    const Number bRadius = b.radius.toNumber();
    const bool below = compare(x, b.value) < 0;
    return signOfSum<4>({aRadius, bRadius.view().withSign(subtractRadius), below ? x.view() : -x.view(),
                         below ? -b.value : b.value}) >= 0;
}

TRUEDIGITS_BODY int compareEnds(const Operand& a, End aEnd, const Operand& b, End bEnd) {
    const Number aRadius = product(a.radius.toNumber(), b.denominator);
    const Number bRadius = product(b.radius.toNumber(), a.denominator);
    return signOfSum<4>({product(a.value, b.denominator), aRadius.view().withSign(aEnd == End::lower),
                         product(-b.value, a.denominator), bRadius.view().withSign(bEnd == End::upper)});
}

TRUEDIGITS_BODY int compareCertainly(const Operand& a, const Operand& b) {
    if (compareEnds(a, End::upper, b, End::lower) < 0) {
        return -1;
    }
    if (compareEnds(a, End::lower, b, End::upper) > 0) {
        return 1;
    }
    if (!a.isExact() || !b.isExact()) {
        throw Failure::precision("the intervals overlap, so their order is not decided");
    }
    return 0;
}

/// An interval from the least number in `lower` to the greatest in `upper`. Neither is a fraction.
TRUEDIGITS_STEERING Interval spanning(const Operand& lower, const Operand& upper, std::int64_t capacity) {
    const Number least = endOf(lower, End::lower);
    const Interval width = addIntervals({endOf(upper, End::upper)}, {-least.view()}, wordDigits);
    const Radius half = magnitudeAbove(operandOf(width)) * Radius::halfUnitAt(0);
    return addIntervals({least, half}, {half.toNumber()}, capacity);
}

TRUEDIGITS_BODY_STEERING Interval fminOperands(Arguments x, const Target& target) {
    for (std::size_t i = 0; i < 2; ++i) {
        if (compareEnds(x[i], End::upper, x[1 - i], End::lower) <= 0) {
            return convertOperand(x.subspan(i, 1), target);
        }
    }
    // They overlap, so one is inexact. Beside it a fraction needs only finitely many digits.
    const Operand slack{{}, Radius(1, std::max(x[0].radius, x[1].radius).exponent())};
    const auto decimal = [&](const Operand& y) {
        Interval result =
            y.isFraction() ? addOperands(std::array{y, slack}, target) : Interval{Number(y.value), y.radius};
        fit(result, noCapacity);
        return result;
    };
    const std::array both{decimal(x[0]), decimal(x[1])};
    const auto lesserAt = [&](End end) {
        return operandOf(both[compareEnds(operandOf(both[0]), end, operandOf(both[1]), end) <= 0 ? 0 : 1]);
    };
    return spanning(lesserAt(End::lower), lesserAt(End::upper), target.capacity);
}

TRUEDIGITS_BODY_STEERING Interval fmaxOperands(Arguments x, const Target& target) {
    for (std::size_t i = 0; i < 2; ++i) {
        if (compareEnds(x[i], End::lower, x[1 - i], End::upper) >= 0) {
            return convertOperand(x.subspan(i, 1), target);
        }
    }
    const Interval least = fminOperands(std::array{-x[0], -x[1]}, target);
    return {Number(-least.midpoint.view()), least.radius};
}

TRUEDIGITS_BODY_STEERING Interval copysignOperands(Arguments x, const Target& target) {
    const bool negative = compareEnd(x[1], End::upper, {}) < 0;
    if (!negative && compareEnd(x[1], End::lower, {}) < 0) {
        if (target.decides) {
            throw Failure::jump();
        }
        return {Number(), magnitudeAbove(x[0])};
    }
    return convertOperand(std::array{x[0].withValue(x[0].value.withSign(negative))}, target);
}

} // namespace truedigits::detail::intervals
