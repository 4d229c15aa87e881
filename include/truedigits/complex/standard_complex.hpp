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

} // namespace truedigits
