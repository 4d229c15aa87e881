// Makes calls on std::complex<Decimal<N>> rigorous. The standard library's own formulas branch on
// comparisons, and so drop radii or take the wrong side of a cut. The functions of one argument get their
// overloads from the catalogue.
#pragma once

#include "complex_class.hpp"

namespace truedigits {

template <unsigned Capacity>
requires(Capacity > 0) std::complex<Decimal<Capacity>>
operator*(const std::complex<Decimal<Capacity>>& z, const std::complex<Decimal<Capacity>>& w) {
    return Complex<Capacity>(z) * Complex<Capacity>(w);
}

template <unsigned Capacity>
requires(Capacity > 0) std::complex<Decimal<Capacity>>
operator/(const std::complex<Decimal<Capacity>>& z, const std::complex<Decimal<Capacity>>& w) {
    return Complex<Capacity>(z) / Complex<Capacity>(w);
}

template <unsigned Capacity>
requires(Capacity > 0) std::complex<Decimal<Capacity>>
operator/(const Decimal<Capacity>& z, const std::complex<Decimal<Capacity>>& w) {
    return z / Complex<Capacity>(w);
}

template <unsigned Capacity>
requires(Capacity > 0) std::complex<Decimal<Capacity>> pow(const std::complex<Decimal<Capacity>>& z,
                                                           const std::complex<Decimal<Capacity>>& w) {
    return pow(Complex<Capacity>(z), Complex<Capacity>(w));
}

template <unsigned Capacity>
requires(Capacity > 0) std::complex<Decimal<Capacity>> pow(const std::complex<Decimal<Capacity>>& z,
                                                           const Decimal<Capacity>& w) {
    return pow(Complex<Capacity>(z), w);
}

template <unsigned Capacity>
requires(Capacity > 0) std::complex<Decimal<Capacity>> pow(const Decimal<Capacity>& z,
                                                           const std::complex<Decimal<Capacity>>& w) {
    return pow(z, Complex<Capacity>(w));
}

template <unsigned Capacity>
requires(Capacity > 0) std::complex<Decimal<Capacity>> pow(const std::complex<Decimal<Capacity>>& z, int w) {
    return pow(Complex<Capacity>(z), w);
}

// libstdc++ passes a qualified call such as std::sqrt(z) on to these names, by argument-dependent lookup.
#ifdef __GLIBCXX__
// clang-format off
#define TRUEDIGITS_SERVE_QUALIFIED(name) \
    template <unsigned Capacity> \
    auto __complex_##name(const std::complex<Decimal<Capacity>>& z) { return name(z); }
// clang-format on
TRUEDIGITS_SERVE_QUALIFIED(abs)
TRUEDIGITS_SERVE_QUALIFIED(sqrt)
TRUEDIGITS_SERVE_QUALIFIED(log)
TRUEDIGITS_SERVE_QUALIFIED(tan)
TRUEDIGITS_SERVE_QUALIFIED(tanh)
TRUEDIGITS_SERVE_QUALIFIED(asin)
TRUEDIGITS_SERVE_QUALIFIED(acos)
TRUEDIGITS_SERVE_QUALIFIED(atan)
TRUEDIGITS_SERVE_QUALIFIED(asinh)
TRUEDIGITS_SERVE_QUALIFIED(acosh)
TRUEDIGITS_SERVE_QUALIFIED(atanh)
#undef TRUEDIGITS_SERVE_QUALIFIED

template <unsigned Capacity>
auto __complex_pow(const std::complex<Decimal<Capacity>>& z, const std::complex<Decimal<Capacity>>& w) {
    return pow(z, w);
}
#endif

} // namespace truedigits
