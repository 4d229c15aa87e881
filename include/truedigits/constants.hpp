// Constants, each in three forms: pi(Digits{n}) is correctly rounded, pi<Decimal<N>>() fills the capacity,
// and pi(p) is a Real at that Precision.
#pragma once

#include "decimal.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_CONSTANT_ROWS(ROW) \
    ROW(Constant, pi, "", kernels::pi, "half a turn") \
    ROW(Constant, e, "", kernels::e, "the base of the natural logarithm") \
    ROW(Constant, ln2, "", kernels::ln2, "log 2") \
    ROW(Constant, ln10, "", kernels::ln10, "log 10") \
    ROW(Constant, eulerGamma, "", kernels::eulerGamma, "the constant of Euler and Mascheroni")
// clang-format on

TRUEDIGITS_CONSTANT_ROWS(TRUEDIGITS_DECLARE_ROW)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/constants.ipp"
#endif
