// The error function and its relatives, and the exponential, sine and cosine integrals.
#pragma once

#include "../decimal.hpp"
#include "../detail/calls/special_call.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_ERF_ROWS(ROW) \
    ROW(Unary, erf, "z", erfFormula, "the error function") \
    ROW(Unary, erfc, "z", erfcFormula, "1 - erf(z)") \
    ROW(Unary, erfi, "z", erfiFormula, "erf(i z) / i") \
    ROW(Unary, expIntegralEi, "z", expIntegralEiFormula, "the exponential integral Ei") \
    ROW(Binary, expIntegralE, "n, z", expIntegralEFormula, "the exponential integral E_n") \
    ROW(Unary, sinIntegral, "z", sinIntegralFormula, "the sine integral Si") \
    ROW(Unary, cosIntegral, "z", cosIntegralFormula, "the cosine integral Ci")

#define TRUEDIGITS_INVERSE_ERF_ROWS(ROW) \
    ROW(Unary, erfinv, "x", erfinvFormula, "the inverse of erf") \
    ROW(Unary, erfcinv, "x", erfcinvFormula, "the inverse of erfc")
// clang-format on

TRUEDIGITS_ERF_ROWS(TRUEDIGITS_DECLARE_FORMULA)
TRUEDIGITS_INVERSE_ERF_ROWS(TRUEDIGITS_DECLARE_REAL_FORMULA)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/families/erf_family.ipp"
#endif
