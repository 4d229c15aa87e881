// Float in odeint's steppers with error control.
#pragma once

#include "../float.hpp"

#include <boost/numeric/odeint/algebra/detail/extract_value_type.hpp>

/// odeint follows `value_type` until there is none, but each of Boost's numbers is its own `value_type`.
template <truedigits::detail::floats::AnyFloat S>
struct boost::numeric::odeint::detail::extract_value_type<
    S, typename boost::enable_if<has_value_type<S>>::type> {
    using type = S;
};
