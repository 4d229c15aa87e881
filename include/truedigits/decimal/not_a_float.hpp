// Points to Float where Boost.Math or odeint is given a Decimal. Their errors of truncation are in no radius.
// Each of these templates would fail on a Decimal anyway, but without saying why.
#pragma once

#include "decimal_class.hpp"

namespace truedigits::detail {

template <unsigned Capacity>
struct NotAFloat {
    static_assert(Capacity == 0, "Boost.Math and odeint would give a Decimal false digits: "
                                 "use Float<N> from <truedigits/float.hpp>");
};

} // namespace truedigits::detail

namespace boost::math::policies {

template <class Real, class Policy>
struct precision;

template <unsigned Capacity, class Policy>
requires(Capacity <= truedigits::limits::maxDigits) struct precision<truedigits::Decimal<Capacity>, Policy>
    : truedigits::detail::NotAFloat<Capacity> {
};

} // namespace boost::math::policies

namespace boost::numeric::odeint {

template <class Value, class Algebra, class Operations>
class default_error_checker;

template <unsigned Capacity, class Algebra, class Operations>
class default_error_checker<truedigits::Decimal<Capacity>, Algebra, Operations>
    : truedigits::detail::NotAFloat<Capacity> {};

namespace detail {

template <std::size_t StageCount, class Value, class Algebra, class Operations>
class generic_rk_algorithm;

template <std::size_t StageCount, unsigned Capacity, class Algebra, class Operations>
class generic_rk_algorithm<StageCount, truedigits::Decimal<Capacity>, Algebra, Operations>
    : truedigits::detail::NotAFloat<Capacity> {};

} // namespace detail
} // namespace boost::numeric::odeint
