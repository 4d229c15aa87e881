// Makes Boost.Math's own tgamma, log1p and their kin use our kernels on a Float, with its error policies.
// Boost.Math calls them by qualified names, so it sees only the overloads that are declared before it.
#pragma once

#include "float_fwd.hpp"

#ifndef BOOST_MP_STANDALONE

#include <boost/math/policies/error_handling.hpp>

namespace truedigits::detail::floats {

template <class T>
concept MathPolicy = boost::math::policies::is_policy<T>::value;

/// y = f(x), or the error that the policy asks for where y is not finite.
template <unsigned N, class Policy>
Float<N> checked(const char* name, const Float<N>& x, const Float<N>& y, bool pole, const Policy& policy) {
    namespace policies = boost::math::policies;
    if (y.backend().head.isFinite() || x.backend().head.isNan()) {
        return y;
    }
    if (pole) {
        return policies::raise_pole_error<Float<N>>(name, "Evaluation at the pole %1%.", x, policy);
    }
    if (y.backend().head.isNan()) {
        return policies::raise_domain_error<Float<N>>(name, "The argument %1% is outside the domain.", x,
                                                      policy);
    }
    return copysign(policies::raise_overflow_error<Float<N>>(name, nullptr, policy), y);
}

} // namespace truedigits::detail::floats

namespace boost::math {

// clang-format off

// The first overload is no more special than Boost's own, so an unqualified call prefers that of <cmath>, as
// it does for Boost's floats.
#define TRUEDIGITS_MATH_FUNCTION(name, pole) \
    template <unsigned N, truedigits::detail::floats::MathPolicy Policy> \
    truedigits::Float<N> name(const truedigits::Float<N>& x, const Policy& policy) { \
        truedigits::Float<N> y; \
        eval_##name(y.backend(), x.backend()); \
        return truedigits::detail::floats::checked("boost::math::" #name "<%1%>(%1%)", x, y, pole, policy); \
    } \
    template <truedigits::detail::floats::AnyFloat T> T name(T x) { return boost::math::name(x, policies::policy<>()); }

TRUEDIGITS_MATH_FUNCTION(cbrt, false)
TRUEDIGITS_MATH_FUNCTION(expm1, false)
TRUEDIGITS_MATH_FUNCTION(log1p, false)
TRUEDIGITS_MATH_FUNCTION(asinh, false)
TRUEDIGITS_MATH_FUNCTION(acosh, false)
TRUEDIGITS_MATH_FUNCTION(atanh, false)
TRUEDIGITS_MATH_FUNCTION(erf, false)
TRUEDIGITS_MATH_FUNCTION(erfc, false)
TRUEDIGITS_MATH_FUNCTION(tgamma, isGammaPole(x.backend().source()))
TRUEDIGITS_MATH_FUNCTION(lgamma, isGammaPole(x.backend().source()))

#undef TRUEDIGITS_MATH_FUNCTION

// clang-format on

template <unsigned N, truedigits::detail::floats::MathPolicy Policy>
truedigits::Float<N> lgamma(const truedigits::Float<N>& x, int* sign, const Policy& policy) {
    if (sign != nullptr) {
        *sign = isGammaNegative(x.backend().source()) ? -1 : 1;
    }
    return boost::math::lgamma(x, policy);
}

template <unsigned N>
truedigits::Float<N> lgamma(const truedigits::Float<N>& x, int* sign) {
    return boost::math::lgamma(x, sign, policies::policy<>());
}

} // namespace boost::math

#endif
