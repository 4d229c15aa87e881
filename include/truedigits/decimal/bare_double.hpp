// A bare double is no operand: 0.1 could mean one tenth, a measurement of one digit, or the binary number.
// These overloads are deleted, so that a `requires` sees the call as invalid. A compiler quotes the line of
// the one that it chose, which is why each line repeats the advice.
#pragma once

#include "decimal.hpp"

namespace truedigits {

class Rational;

namespace detail {

template <class T>
concept OwnNumber = WithDecimal<T> || std::same_as<T, Rational>;

template <class Y, class X>
concept DoubleBeside = (OwnNumber<X> && std::floating_point<Y>) || (std::floating_point<X> && OwnNumber<Y>);

/// With Digits, a call is ours whatever its other arguments are.
template <class Y, class X, class... Rest>
concept DoubleInCall = DoubleBeside<Y, X> ||
    (sizeof...(Rest) == 1 && (std::floating_point<X> || std::floating_point<Y>));

} // namespace detail

template <class X, detail::DoubleBeside<X> Y>
void operator+(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator-(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator*(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator/(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator+=(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator-=(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator*=(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator/=(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator==(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, detail::DoubleBeside<X> Y>
void operator<=>(const X&, const Y&) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}

template <class X, class Y, std::same_as<Digits>... D>
requires detail::DoubleInCall<Y, X, D...>
void addRound(X, Y, D...) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, class Y, std::same_as<Digits>... D>
requires detail::DoubleInCall<Y, X, D...>
void subtractRound(X, Y, D...) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, class Y, std::same_as<Digits>... D>
requires detail::DoubleInCall<Y, X, D...>
void multiplyRound(X, Y, D...) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, class Y, std::same_as<Digits>... D>
requires detail::DoubleInCall<Y, X, D...>
void divideRound(X, Y, D...) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, class Y, std::same_as<Digits>... D>
requires detail::DoubleInCall<Y, X, D...>
void powRound(X, Y, D...) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}
template <class X, class Y, std::same_as<Digits>... D>
requires detail::DoubleInCall<Y, X, D...>
void pow(X, Y, D...) = delete; // write exact("0.5"), Decimal{"0.50"} or Decimal{aDouble}

} // namespace truedigits
