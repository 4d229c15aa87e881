// Gamma and zeta with their kin, each with its counterpart in Arb.
#pragma once

#include <truedigits/special.hpp>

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

template <slong N>
void risingProduct(arb_ptr result, arb_srcptr x, slong bits) {
    arb_add_si(result, x, std::min<slong>(N, 0), bits);
    arb_rising_ui(result, result, static_cast<ulong>(std::abs(N)), bits);
    if (N < 0) {
        arb_inv(result, result, bits);
    }
}

template <slong N>
Subject pochhammerSubject() {
    return unary(
        "pochhammer " + std::to_string(N), {-30, 30},
        [](const auto& x, auto... digits) { return td::pochhammer(x, N, digits...); }, risingProduct<N>,
        0.004);
}

inline std::vector<Subject> specialSubjects() {
    return {
        unary("Gamma", {-30, 8}, TRUEDIGITS_LIFT(Gamma), arb_gamma),
        unary("lgamma", {-30, 30}, TRUEDIGITS_LIFT(lgamma), logAbsGamma),
        unary("digamma", {-30, 30}, TRUEDIGITS_LIFT(digamma), arb_digamma),
        unary("zeta", {-10, 2}, TRUEDIGITS_LIFT(zeta), arb_zeta, 0.004),
        pochhammerSubject<7>(),
        pochhammerSubject<-4>(),
        pochhammerSubject<301>(),
    };
}

} // namespace support
