// The elliptic integrals, with the parameter m = k^2.
#pragma once

#include "../decimal.hpp"
#include "../detail/calls/special_call.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_ELLIPTIC_ROWS(ROW) \
    ROW(Binary, agm, "a, b", agmFormula, "the arithmetic-geometric mean") \
    ROW(Unary, ellipticK, "m", ellipticKFormula, "the complete integral of the first kind, with m = k^2") \
    ROW(Unary, ellipticE, "m", ellipticEFormula, "the complete integral of the second kind, with m = k^2") \
    ROW(Binary, ellipticF, "phi, m", ellipticFFormula, "the incomplete integral of the first kind, with m = k^2") \
    ROW(Binary, ellipticE, "phi, m", incompleteEFormula, "the incomplete integral of the second kind, with m = k^2") \
    ROW(Ternary, ellipticPi, "n, phi, m", ellipticPiFormula, "the incomplete integral of the third kind, with m = k^2") \
    ROW(Ternary, carlsonRF, "x, y, z", carlsonRFFormula, "Carlson's integral of the first kind") \
    ROW(Ternary, carlsonRD, "x, y, z", carlsonRDFormula, "carlsonRJ(x, y, z, z)") \
    ROW(Quaternary, carlsonRJ, "x, y, z, p", carlsonRJFormula, "Carlson's integral of the third kind") \
    ROW(Binary, carlsonRC, "x, y", carlsonRCFormula, "carlsonRF(x, y, y)")
// clang-format on

TRUEDIGITS_ELLIPTIC_ROWS(TRUEDIGITS_DECLARE_FORMULA)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/families/elliptic_family.ipp"
#endif
