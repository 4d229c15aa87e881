// The functions of <cmath> that classify a number or take it apart. Include <truedigits/decimal.hpp>.
#pragma once

#include "arithmetic.hpp"
#include "order.hpp"

namespace truedigits {

template <unsigned Capacity>
constexpr bool isfinite(const Decimal<Capacity>& /*x*/) {
    return true;
}

template <unsigned Capacity>
constexpr bool isinf(const Decimal<Capacity>& /*x*/) {
    return false;
}

template <unsigned Capacity>
constexpr bool isnan(const Decimal<Capacity>& /*x*/) {
    return false;
}

template <unsigned Capacity>
bool signbit(const Decimal<Capacity>& x) {
    return x < 0;
}

/// x / 2^n, where n brings the nominal value to a magnitude in [1/2, 1).
template <unsigned Capacity, std::signed_integral Exponent>
Decimal<Capacity> frexp(const Decimal<Capacity>& x, Exponent* n) {
    using namespace detail::intervals;
    const std::int64_t exponent = detail::calls::inspect("frexp", x, [](const Operand& operand) {
        const bool isReal = detail::calls::IsReal<Decimal<Capacity>>;
        const std::int64_t found =
            binaryExponent(isReal ? endOf(operand, End::lower) : nominal(operand).value);
        if (isReal && !operand.isExact() &&
            (holdsZero(operand) || found != binaryExponent(endOf(operand, End::upper)))) {
            throw detail::Failure::precision("the interval does not decide the exponent");
        }
        if (!std::in_range<Exponent>(found)) {
            throw detail::Failure::overflow("the exponent is beyond the range of its type");
        }
        return found;
    });
    Decimal<Capacity> fraction = ldexp(x, -exponent);
    *n = static_cast<Exponent>(exponent);
    return fraction;
}

/// Each part holds all that it can be.
template <unsigned Capacity>
Decimal<Capacity> modf(const Decimal<Capacity>& x, Decimal<Capacity>* whole) {
    Decimal<Capacity> fraction = fmod(x, 1);
    *whole = trunc(x);
    return fraction;
}

/// The nominal value to the nearest integer, with halves away from zero.
template <unsigned Capacity>
long lround(const Decimal<Capacity>& x) {
    return detail::calls::toBuiltIn<long>("lround", x, Rounding::halfUp);
}

template <unsigned Capacity>
long long llround(const Decimal<Capacity>& x) {
    return detail::calls::toBuiltIn<long long>("llround", x, Rounding::halfUp);
}

} // namespace truedigits
