// The error function, in both precision modes.
#pragma once

#include "../decimal.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_ERF_ROWS(ROW) \
    ROW(Unary, erf, "x", erfFunction, "the error function")
// clang-format on

TRUEDIGITS_ERF_ROWS(TRUEDIGITS_DECLARE_ROW)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/erf.ipp"
#endif
