// Rounding and padding of a Decimal's digits, its integer parts and its remainders.
#pragma once

#include "../detail/calls/catalogue.hpp"
#include "decimal_class.hpp"

namespace truedigits {

/// The nominal value rounded to fewer digits. A number that has no more than these is returned as it is. A
/// Real gives the exact number that its true value rounds to.
template <unsigned Capacity>
Decimal<Capacity> round(const Decimal<Capacity>& x, Digits digits) {
    using namespace detail::intervals;
    return detail::calls::transform("round", x, [&digits](const Operand& operand) {
        if constexpr (Capacity == Real::capacity) {
            return roundCertainly(operand, digits);
        } else {
            checkCapacity(digits, Capacity);
            return roundNominal(operand, digits);
        }
    });
}

/// The same to so many places after the point, or before it if `places` is negative.
template <unsigned Capacity>
Decimal<Capacity> roundToPlaces(const Decimal<Capacity>& x, detail::Int64 places,
                                Rounding rounding = Rounding::halfEven) {
    using namespace detail::intervals;
    constexpr std::int64_t beyondAll = 2 * limits::maxExponent;
    const Place place = -std::clamp<std::int64_t>(places, -beyondAll, beyondAll);
    return detail::calls::transform("roundToPlaces", x, [=](const Operand& operand) {
        return Capacity == Real::capacity ? roundCertainly(operand, place, rounding)
                                          : roundNominal(operand, place, rounding);
    });
}

/// The nearest integer, with halves away from zero as in <cmath>. Like floor, ceil and trunc, it is exact if
/// the whole interval gives one integer.
template <unsigned Capacity>
Decimal<Capacity> round(const Decimal<Capacity>& x) {
    return detail::calls::call<detail::intervals::integerOperand<Rounding::halfUp>>("round", x);
}

TRUEDIGITS_NO_DOUBLE_IN(round, 1);

/// The nominal value with so many zeros appended. This is the caller's claim that those zeros are true.
template <unsigned Capacity>
Decimal<Capacity> scalePrec(const Decimal<Capacity>& x, detail::Int64 zeros) {
    return detail::calls::transform("scalePrec", x, [zeros](const detail::intervals::Operand& operand) {
        return padded(detail::calls::valueOf<Decimal<Capacity>>(operand), zeros, operand.capacity);
    });
}

/// The nominal value padded with zeros to so many digits. A number that has more is returned as it is.
template <unsigned Capacity>
Decimal<Capacity> scalePrec(const Decimal<Capacity>& x, Digits digits) {
    const detail::intervals::Shown known = nominal(detail::calls::Access::operand(x));
    const detail::intervals::View value = known.value;
    const std::int64_t zeros =
        digits.count() - (value.isZero() ? x.digits() : value.firstPlace() + 1 - known.place);
    return zeros < 0 ? x : scalePrec(x, zeros);
}

} // namespace truedigits
