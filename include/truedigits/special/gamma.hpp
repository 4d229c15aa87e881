// The relatives of Gamma: polygamma, beta, and the incomplete Gamma and beta functions.
#pragma once

#include "../detail/calls/special_call.hpp"
#include "../special.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_GAMMA_ROWS(ROW) \
    ROW(Binary, polygamma, "n, z", polygammaFormula, "the nth derivative of digamma") \
    ROW(Binary, beta, "a, b", betaFormula, "Gamma(a) Gamma(b) / Gamma(a + b)") \
    ROW(Binary, gammaLower, "a, z", gammaLowerFormula, "the lower incomplete Gamma function") \
    ROW(Binary, gammaUpper, "a, z", gammaUpperFormula, "the upper incomplete Gamma function") \
    ROW(Binary, gammaP, "a, z", gammaPFormula, "gammaLower(a, z) / Gamma(a)") \
    ROW(Binary, gammaQ, "a, z", gammaQFormula, "gammaUpper(a, z) / Gamma(a)") \
    ROW(Ternary, betaRegularized, "a, b, z", betaRegularizedFormula, "the incomplete beta function over beta(a, b)")
// clang-format on

TRUEDIGITS_GAMMA_ROWS(TRUEDIGITS_DECLARE_FORMULA)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/families/gamma_family.ipp"
#endif
