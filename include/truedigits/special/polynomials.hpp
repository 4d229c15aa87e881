// The classical orthogonal polynomials, of any degree, and the functions of angular momentum.
#pragma once

#include "../complex/complex_class.hpp"
#include "../detail/calls/special_call.hpp"
#include "../rational.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_POLYNOMIALS_ROWS(ROW) \
    ROW(Binary, legendreP, "n, z", legendreFormula, "the Legendre polynomial") \
    ROW(Ternary, legendreP, "n, m, z", associatedLegendreFormula, "the associated Legendre function, with the factor (-1)^m") \
    ROW(Binary, chebyshevT, "n, z", chebyshevTFormula, "the Chebyshev polynomial of the first kind") \
    ROW(Binary, chebyshevU, "n, z", chebyshevUFormula, "the Chebyshev polynomial of the second kind") \
    ROW(Binary, hermiteH, "n, z", hermiteFormula, "the physicists' Hermite polynomial") \
    ROW(Binary, laguerreL, "n, z", laguerreFormula, "the Laguerre polynomial") \
    ROW(Ternary, laguerreL, "n, a, z", generalLaguerreFormula, "the generalised Laguerre polynomial") \
    ROW(Ternary, gegenbauerC, "n, a, z", gegenbauerFormula, "the Gegenbauer polynomial") \
    ROW(Quaternary, jacobiP, "n, a, b, z", jacobiFormula, "the Jacobi polynomial")

#define TRUEDIGITS_ROTATION_ROW(ROW) \
    ROW(Quaternary, wignerSmallD, "j, m1, m2, beta", wignerSmallDFormula, "<j m1| exp(-i beta J_y) |j m2>")

#define TRUEDIGITS_HARMONIC_ROW(ROW) \
    ROW(Quaternary, sphericalHarmonicY, "l, m, theta, phi", sphericalHarmonicFormula, "the spherical harmonic, at the polar angle theta")
// clang-format on

TRUEDIGITS_POLYNOMIALS_ROWS(TRUEDIGITS_DECLARE_FORMULA)
TRUEDIGITS_ROTATION_ROW(TRUEDIGITS_DECLARE_FORMULA)
TRUEDIGITS_HARMONIC_ROW(TRUEDIGITS_DECLARE_COMPLEX_FORMULA)
TRUEDIGITS_POLYNOMIALS_ROWS(TRUEDIGITS_DECLARE_EXACT_FORMULA)

/// It is complex at real angles too.
template <class Theta, detail::calls::Beside<Theta> Phi, detail::calls::Numeric L, detail::calls::Numeric M>
auto sphericalHarmonicY(const L& l, const M& m, const Theta& theta, const Phi& phi) {
    return detail::calls::callComplex<detail::calls::ComplexResult<L, M, Theta, Phi>>(
        "sphericalHarmonicY", detail::rows::sphericalHarmonicYQuaternaryOfComplex, nullptr, l, m, theta, phi);
}

template <detail::calls::Numeric L, detail::calls::Numeric M, detail::calls::Numeric Theta,
          detail::calls::Numeric Phi>
auto sphericalHarmonicY(const L& l, const M& m, const Theta& theta, const Phi& phi, Digits digits) {
    return detail::calls::callComplex<detail::calls::ComplexResult<L, M, Theta, Phi>>(
        "sphericalHarmonicY", detail::rows::sphericalHarmonicYQuaternaryOfComplex, &digits, l, m, theta, phi);
}

TRUEDIGITS_NO_DOUBLE_IN(sphericalHarmonicY, 4);

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/families/polynomials_family.ipp"
#endif
