// The hypergeometric functions.
#pragma once

#include "../decimal.hpp"
#include "../detail/calls/special_call.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_HYPERGEOMETRIC_ROWS(ROW) \
    ROW(Binary, hyp0f1, "b, z", hyp0f1Formula, "the confluent limit function 0F1") \
    ROW(Ternary, hyp1f1, "a, b, z", hyp1f1Formula, "Kummer's function M, or 1F1") \
    ROW(Ternary, hypU, "a, b, z", hypUFormula, "Tricomi's function U") \
    ROW(Quaternary, hyp2f1, "a, b, c, z", hyp2f1Formula, "Gauss's function 2F1")
// clang-format on

TRUEDIGITS_HYPERGEOMETRIC_ROWS(TRUEDIGITS_DECLARE_FORMULA)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/families/hypergeometric_family.ipp"
#endif
