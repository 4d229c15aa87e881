// Hurwitz's zeta function, the polylogarithm and Catalan's constant.
#pragma once

#include "../detail/calls/special_call.hpp"
#include "../special.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_ZETA_ROWS(ROW) \
    ROW(Binary, hurwitzZeta, "s, a", hurwitzZetaFormula, "the sum of (a + k)^-s over k >= 0") \
    ROW(Binary, polylog, "s, z", polylogFormula, "the sum of z^k / k^s over k >= 1")

#define TRUEDIGITS_CATALAN_ROW(ROW) \
    ROW(Constant, catalan, "", formulas::catalanOperation, "Catalan's constant, 1 - 1/9 + 1/25 - ...")
// clang-format on

TRUEDIGITS_ZETA_ROWS(TRUEDIGITS_DECLARE_FORMULA)
TRUEDIGITS_CATALAN_ROW(TRUEDIGITS_DECLARE_ROW)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/families/zeta_family.ipp"
#endif
