// The four operations on Decimal. Either operand may be an integer, a BigInt or a Rational.
#pragma once

#include "../detail/calls/catalogue.hpp"
#include "../detail/calls/short_product.hpp"
#include "decimal_class.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_ARITHMETIC_ROWS(ROW) \
    ROW(Binary, addRound, "x, y", addOperands, "x + y") \
    ROW(Binary, subtractRound, "x, y", subtractOperands, "x - y") \
    ROW(Binary, multiplyRound, "x, y", multiplyOperands, "x y") \
    ROW(Binary, divideRound, "x, y", divideOperands, "x / y") \
    ROW(Ternary, fma, "x, y, z", fmaOperands, "x y + z") \
    ROW(Unary, abs, "x", absOperand, "the magnitude") \
    ROW(Unary, fabs, "x", absOperand, "the magnitude") \
    ROW(Binary, copysign, "x, y", copysignOperands, "the magnitude of x with the sign of y") \
    ROW(Binary, fmin, "x, y", fminOperands, "the lesser number") \
    ROW(Binary, fmax, "x, y", fmaxOperands, "the greater number") \
    ROW(Unary, floor, "x", integerOperand<Rounding::floor>, "the greatest integer that is at most x") \
    ROW(Unary, ceil, "x", integerOperand<Rounding::ceiling>, "the least integer that is at least x") \
    ROW(Unary, trunc, "x", integerOperand<Rounding::down>, "x without its fraction") \
    ROW(Binary, fmod, "x, y", fmodOperands, "x - y trunc(x / y)") \
    ROW(Counted, ldexp, "x, n", ldexpOperands, "x 2^n")
// clang-format on

TRUEDIGITS_ARITHMETIC_ROWS(TRUEDIGITS_DECLARE_ROW)

template <unsigned Capacity>
requires(Capacity <=
         detail::calls::maxUnrolledCapacity) Decimal<Capacity> multiplyRound(const Decimal<Capacity>& x,
                                                                             const Decimal<Capacity>& y) {
    return detail::calls::multiplyShort(x, y);
}

template <detail::calls::Numeric X, detail::calls::Beside<X> Y>
detail::calls::Result<X, Y> operator+(const X& x, const Y& y) {
    return addRound(x, y);
}

template <detail::calls::Numeric X, detail::calls::Beside<X> Y>
detail::calls::Result<X, Y> operator-(const X& x, const Y& y) {
    return subtractRound(x, y);
}

template <detail::calls::Numeric X, detail::calls::Beside<X> Y>
detail::calls::Result<X, Y> operator*(const X& x, const Y& y) {
    return multiplyRound(x, y);
}

template <detail::calls::Numeric X, detail::calls::Beside<X> Y>
detail::calls::Result<X, Y> operator/(const X& x, const Y& y) {
    return divideRound(x, y);
}

template <unsigned Capacity, detail::calls::Numeric Y>
Decimal<Capacity>& operator+=(Decimal<Capacity>& x, const Y& y) {
    return x = x + y;
}

template <unsigned Capacity, detail::calls::Numeric Y>
Decimal<Capacity>& operator-=(Decimal<Capacity>& x, const Y& y) {
    return x = x - y;
}

template <unsigned Capacity, detail::calls::Numeric Y>
Decimal<Capacity>& operator*=(Decimal<Capacity>& x, const Y& y) {
    return x = x * y;
}

template <unsigned Capacity, detail::calls::Numeric Y>
Decimal<Capacity>& operator/=(Decimal<Capacity>& x, const Y& y) {
    return x = x / y;
}

template <unsigned Capacity>
Decimal<Capacity>& operator++(Decimal<Capacity>& x) {
    return x += 1;
}

template <unsigned Capacity>
Decimal<Capacity> operator++(Decimal<Capacity>& x, int) {
    return std::exchange(x, x + 1);
}

template <unsigned Capacity>
Decimal<Capacity>& operator--(Decimal<Capacity>& x) {
    return x -= 1;
}

template <unsigned Capacity>
Decimal<Capacity> operator--(Decimal<Capacity>& x, int) {
    return std::exchange(x, x - 1);
}

TRUEDIGITS_NO_DOUBLE_BESIDE(operator+);
TRUEDIGITS_NO_DOUBLE_BESIDE(operator-);
TRUEDIGITS_NO_DOUBLE_BESIDE(operator*);
TRUEDIGITS_NO_DOUBLE_BESIDE(operator/);
TRUEDIGITS_NO_DOUBLE_BESIDE(operator+=);
TRUEDIGITS_NO_DOUBLE_BESIDE(operator-=);
TRUEDIGITS_NO_DOUBLE_BESIDE(operator*=);
TRUEDIGITS_NO_DOUBLE_BESIDE(operator/=);

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/decimal_rows.ipp"
#endif
