// The elementary functions. Each has two forms:
//   f(x)          x is a Decimal; the result has the digits that x's interval justifies.
//   f(x, digits)  x, as shown, is taken as exact, and may be an integer or a Rational too; the result is
//                 correctly rounded.
#pragma once

#include "decimal.hpp"
#include "detail/functions/algebraic.hpp"
#include "detail/functions/exponential.hpp"
#include "detail/functions/power.hpp"
#include "detail/functions/trigonometric.hpp"

namespace truedigits {

template <unsigned Capacity>
Decimal<Capacity> sqrt(const Decimal<Capacity>& x) {
    return detail::call<detail::sqrtOperand>("sqrt", x);
}
template <detail::Numeric X>
detail::Result<X> sqrt(const X& x, Digits digits) {
    return detail::call<detail::sqrtOperand>("sqrt", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> cbrt(const Decimal<Capacity>& x) {
    return detail::call<detail::cbrtOperand>("cbrt", x);
}
template <detail::Numeric X>
detail::Result<X> cbrt(const X& x, Digits digits) {
    return detail::call<detail::cbrtOperand>("cbrt", digits, x);
}

/// x^(1/n). An odd root of a negative number is negative.
template <unsigned Capacity, detail::BuiltInInteger N>
Decimal<Capacity> root(const Decimal<Capacity>& x, N n) {
    return detail::call<detail::rootOperands>("root", x, n);
}
template <detail::Numeric X, detail::BuiltInInteger N>
detail::Result<X> root(const X& x, N n, Digits digits) {
    return detail::call<detail::rootOperands>("root", digits, x, n);
}

template <detail::Numeric X, detail::Beside<X> Y>
detail::Result<X, Y> hypot(const X& x, const Y& y) {
    return detail::call<detail::evaluate<detail::hypotFunction>>("hypot", x, y);
}
template <detail::Numeric X, detail::Numeric Y>
detail::Result<X, Y> hypot(const X& x, const Y& y, Digits digits) {
    return detail::call<detail::evaluate<detail::hypotFunction>>("hypot", digits, x, y);
}

/// A negative x needs an exact integer y, or a Rational one with an odd denominator.
template <detail::Numeric X, detail::Beside<X> Y>
detail::Result<X, Y> pow(const X& x, const Y& y) {
    return detail::call<detail::powOperands>("pow", x, y);
}
template <detail::Numeric X, detail::Numeric Y>
detail::Result<X, Y> pow(const X& x, const Y& y, Digits digits) {
    return detail::call<detail::powOperands>("pow", digits, x, y);
}

/// The paper's name for pow.
template <detail::Numeric X, detail::Beside<X> Y>
detail::Result<X, Y> powRound(const X& x, const Y& y) {
    return detail::call<detail::powOperands>("powRound", x, y);
}
template <detail::Numeric X, detail::Numeric Y>
detail::Result<X, Y> powRound(const X& x, const Y& y, Digits digits) {
    return detail::call<detail::powOperands>("powRound", digits, x, y);
}

template <unsigned Capacity>
Decimal<Capacity> exp(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::expFunction>>("exp", x);
}
template <detail::Numeric X>
detail::Result<X> exp(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::expFunction>>("exp", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> expm1(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::expm1Function>>("expm1", x);
}
template <detail::Numeric X>
detail::Result<X> expm1(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::expm1Function>>("expm1", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> log(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::logFunction>>("log", x);
}
template <detail::Numeric X>
detail::Result<X> log(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::logFunction>>("log", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> log1p(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::log1pFunction>>("log1p", x);
}
template <detail::Numeric X>
detail::Result<X> log1p(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::log1pFunction>>("log1p", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> log2(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::log2Function>>("log2", x);
}
template <detail::Numeric X>
detail::Result<X> log2(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::log2Function>>("log2", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> log10(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::log10Function>>("log10", x);
}
template <detail::Numeric X>
detail::Result<X> log10(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::log10Function>>("log10", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> sin(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::sinFunction>>("sin", x);
}
template <detail::Numeric X>
detail::Result<X> sin(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::sinFunction>>("sin", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> cos(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::cosFunction>>("cos", x);
}
template <detail::Numeric X>
detail::Result<X> cos(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::cosFunction>>("cos", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> tan(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::tanFunction>>("tan", x);
}
template <detail::Numeric X>
detail::Result<X> tan(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::tanFunction>>("tan", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> cot(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::cotFunction>>("cot", x);
}
template <detail::Numeric X>
detail::Result<X> cot(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::cotFunction>>("cot", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> asin(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::asinFunction>>("asin", x);
}
template <detail::Numeric X>
detail::Result<X> asin(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::asinFunction>>("asin", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> acos(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::acosFunction>>("acos", x);
}
template <detail::Numeric X>
detail::Result<X> acos(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::acosFunction>>("acos", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> atan(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::atanFunction>>("atan", x);
}
template <detail::Numeric X>
detail::Result<X> atan(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::atanFunction>>("atan", digits, x);
}

/// The angle of the point (x, y), in (-pi, pi].
template <detail::Numeric Y, detail::Beside<Y> X>
detail::Result<Y, X> atan2(const Y& y, const X& x) {
    return detail::call<detail::evaluate<detail::atan2Function>>("atan2", y, x);
}
template <detail::Numeric Y, detail::Numeric X>
detail::Result<Y, X> atan2(const Y& y, const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::atan2Function>>("atan2", digits, y, x);
}

template <unsigned Capacity>
Decimal<Capacity> sinh(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::sinhFunction>>("sinh", x);
}
template <detail::Numeric X>
detail::Result<X> sinh(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::sinhFunction>>("sinh", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> cosh(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::coshFunction>>("cosh", x);
}
template <detail::Numeric X>
detail::Result<X> cosh(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::coshFunction>>("cosh", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> tanh(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::tanhFunction>>("tanh", x);
}
template <detail::Numeric X>
detail::Result<X> tanh(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::tanhFunction>>("tanh", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> asinh(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::asinhFunction>>("asinh", x);
}
template <detail::Numeric X>
detail::Result<X> asinh(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::asinhFunction>>("asinh", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> acosh(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::acoshFunction>>("acosh", x);
}
template <detail::Numeric X>
detail::Result<X> acosh(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::acoshFunction>>("acosh", digits, x);
}

template <unsigned Capacity>
Decimal<Capacity> atanh(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::atanhFunction>>("atanh", x);
}
template <detail::Numeric X>
detail::Result<X> atanh(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::atanhFunction>>("atanh", digits, x);
}

/// x reduced to [0, 2 pi).
template <unsigned Capacity>
Decimal<Capacity> mod2pi(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::mod2piFunction>>("mod2pi", x);
}
template <detail::Numeric X>
detail::Result<X> mod2pi(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::mod2piFunction>>("mod2pi", digits, x);
}

/// x reduced to [-pi/2, pi/2).
template <unsigned Capacity>
Decimal<Capacity> modpi(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::modpiFunction>>("modpi", x);
}
template <detail::Numeric X>
detail::Result<X> modpi(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::modpiFunction>>("modpi", digits, x);
}

} // namespace truedigits
