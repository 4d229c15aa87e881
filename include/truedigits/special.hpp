// Gamma and zeta on the real line. Each has the two forms that elementary.hpp describes.
#pragma once

#include "decimal.hpp"
#include "detail/special/gamma_functions.hpp"
#include "detail/special/zeta_function.hpp"
#include "rational.hpp"

namespace truedigits {

template <unsigned Capacity>
Decimal<Capacity> Gamma(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::gammaFunction>>("Gamma", x);
}
template <detail::Numeric X>
detail::Result<X> Gamma(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::gammaFunction>>("Gamma", digits, x);
}

/// Gamma under its name in <cmath>.
template <unsigned Capacity>
Decimal<Capacity> tgamma(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::gammaFunction>>("tgamma", x);
}
template <detail::Numeric X>
detail::Result<X> tgamma(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::gammaFunction>>("tgamma", digits, x);
}

/// log |Gamma(x)|
template <unsigned Capacity>
Decimal<Capacity> lgamma(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::lgammaFunction>>("lgamma", x);
}
template <detail::Numeric X>
detail::Result<X> lgamma(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::lgammaFunction>>("lgamma", digits, x);
}

/// The derivative of lgamma.
template <unsigned Capacity>
Decimal<Capacity> digamma(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::digammaFunction>>("digamma", x);
}
template <detail::Numeric X>
detail::Result<X> digamma(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::digammaFunction>>("digamma", digits, x);
}

/// x (x + 1) ... (x + n - 1). For a negative n it is 1 / ((x - 1) ... (x + n)).
template <unsigned Capacity, detail::BuiltInInteger N>
Decimal<Capacity> pochhammer(const Decimal<Capacity>& x, N n) {
    return detail::call<detail::evaluate<detail::pochhammerFunction>>("pochhammer", x, n);
}
template <detail::Numeric X, detail::BuiltInInteger N>
detail::Result<X> pochhammer(const X& x, N n, Digits digits) {
    return detail::call<detail::evaluate<detail::pochhammerFunction>>("pochhammer", digits, x, n);
}

/// Riemann's zeta function.
template <unsigned Capacity>
Decimal<Capacity> zeta(const Decimal<Capacity>& x) {
    return detail::call<detail::evaluate<detail::zetaFunction>>("zeta", x);
}
template <detail::Numeric X>
detail::Result<X> zeta(const X& x, Digits digits) {
    return detail::call<detail::evaluate<detail::zetaFunction>>("zeta", digits, x);
}

} // namespace truedigits
