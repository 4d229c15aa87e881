// The special functions, each with its counterpart in Arb.
#pragma once

#include <truedigits/special.hpp>
#include <truedigits/special/erf.hpp>

#include <vector>

#include "subjects.hpp"

namespace support {

inline void logAbsGamma(arb_ptr result, arb_srcptr x, slong bits) {
    if (arb_is_positive(x) != 0) {
        arb_lgamma(result, x, bits);
        return;
    }
    arb_gamma(result, x, bits);
    arb_abs(result, result);
    arb_log(result, result, bits);
}

inline void risingProduct(arb_ptr result, arb_srcptr x, slong n, slong bits) {
    arb_add_si(result, x, std::min<slong>(n, 0), bits);
    arb_rising_ui(result, result, static_cast<ulong>(std::abs(n)), bits);
    if (n < 0) {
        arb_inv(result, result, bits);
    }
}

inline Subject pochhammerSubject(slong count) {
    return subject(TRUEDIGITS_ROW(pochhammer), {-30, 30}, count, risingProduct).smoothUpTo(0.004);
}

inline std::vector<Subject> specialSubjects() {
    return {
        subject(TRUEDIGITS_ROW(Gamma), {Zone{-30, 8}}, arb_gamma),
        subject(TRUEDIGITS_ROW(tgamma), {Zone{-3, 1}}, arb_gamma),
        subject(TRUEDIGITS_ROW(lgamma), {Zone{-30, 30}}, logAbsGamma),
        subject(TRUEDIGITS_ROW(logGamma), {Zone{-30, 30, false}}, arb_lgamma),
        subject(TRUEDIGITS_ROW(digamma), {Zone{-30, 30}}, arb_digamma),
        subject(TRUEDIGITS_ROW(zeta), {Zone{-10, 2}}, arb_zeta).smoothUpTo(0.004),
        pochhammerSubject(7),
        pochhammerSubject(-4),
        pochhammerSubject(301),
        subject(TRUEDIGITS_ROW(erf), {Zone{-60, 0}}, arb_hypgeom_erf),
    };
}

} // namespace support
