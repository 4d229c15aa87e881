// Mathematical constants: pi(Digits{n}) is a correctly rounded BigDecimal, and pi<Decimal<50>>() fills a
// capacity.
#pragma once

#include "decimal.hpp"
#include "detail/functions/constant.hpp"
#include "detail/kernels/constants.hpp"
#include "detail/kernels/euler_gamma.hpp"

namespace truedigits {

template <class D = BigDecimal>
D pi(Digits digits) {
    return detail::roundedConstant<D>("pi", detail::pi, digits);
}
template <class D = Decimal<>>
D pi() {
    return detail::filledConstant<D>(detail::pi);
}

template <class D = BigDecimal>
D e(Digits digits) {
    return detail::roundedConstant<D>("e", detail::e, digits);
}
template <class D = Decimal<>>
D e() {
    return detail::filledConstant<D>(detail::e);
}

template <class D = BigDecimal>
D ln2(Digits digits) {
    return detail::roundedConstant<D>("ln2", detail::ln2, digits);
}
template <class D = Decimal<>>
D ln2() {
    return detail::filledConstant<D>(detail::ln2);
}

template <class D = BigDecimal>
D ln10(Digits digits) {
    return detail::roundedConstant<D>("ln10", detail::ln10, digits);
}
template <class D = Decimal<>>
D ln10() {
    return detail::filledConstant<D>(detail::ln10);
}

template <class D = BigDecimal>
D eulerGamma(Digits digits) {
    return detail::roundedConstant<D>("eulerGamma", detail::eulerGamma, digits);
}
template <class D = Decimal<>>
D eulerGamma() {
    return detail::filledConstant<D>(detail::eulerGamma);
}

} // namespace truedigits
