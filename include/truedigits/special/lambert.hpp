// Lambert's W function.
#pragma once

#include "../decimal.hpp"
#include "../detail/calls/special_call.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_LAMBERT_ROWS(ROW) \
    ROW(Unary, lambertW, "z", lambertFormula, "the principal solution of w e^w = z") \
    ROW(Binary, lambertW, "z, k", lambertBranchFormula, "the solution of w e^w = z on branch k")
// clang-format on

TRUEDIGITS_LAMBERT_ROWS(TRUEDIGITS_DECLARE_FORMULA)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/families/lambert_family.ipp"
#endif
