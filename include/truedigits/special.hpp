// Gamma and zeta on the real line. Each has the two forms that elementary.hpp describes.
#pragma once

#include "decimal.hpp"
#include "rational.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_SPECIAL_ROWS(ROW) \
    ROW(Unary, Gamma, "x", gammaOperand, "the Gamma function") \
    ROW(Unary, tgamma, "x", gammaOperand, "the Gamma function") \
    ROW(Unary, lgamma, "x", lgammaFunction, "log |Gamma(x)|") \
    ROW(Unary, logGamma, "x", logGammaFunction, "log Gamma(x), the analytic branch") \
    ROW(Unary, digamma, "x", digammaFunction, "the derivative of lgamma") \
    ROW(Counted, pochhammer, "x, n", pochhammerFunction, "x (x + 1) ... (x + n - 1)") \
    ROW(Unary, zeta, "s", zetaFunction, "Riemann's zeta function")
// clang-format on

TRUEDIGITS_SPECIAL_ROWS(TRUEDIGITS_DECLARE_ROW)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/special.ipp"
#endif
