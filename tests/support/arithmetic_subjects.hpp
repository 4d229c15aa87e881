// The functions of decimal.hpp, each with its counterpart in Arb.
#pragma once

#include "subjects.hpp"

namespace support {

inline void truncated(arb_ptr result, arb_srcptr x, slong bits) {
    (arf_sgn(arb_midref(x)) < 0 ? arb_ceil : arb_floor)(result, x, bits);
}

/// Where the quotient may be an integer, the ball is centred on 0 and holds every remainder.
inline void truncatedRemainder(arb_ptr result, arb_srcptr x, arb_srcptr y, slong bits) {
    Real count;
    arb_div(count.get(), x, y, bits);
    count = apply(truncated, count, bits);
    if (!count.isFinite()) {
        arb_indeterminate(result);
    } else if (arb_is_exact(count.get()) == 0) {
        arb_zero(result);
        arb_add_error(result, y);
    } else {
        arb_set(result, x);
        arb_submul(result, count.get(), y, bits);
    }
}

inline void absolute(arb_ptr result, arb_srcptr x, slong /*bits*/) {
    arb_abs(result, x);
}

inline void withSignOf(arb_ptr result, arb_srcptr x, arb_srcptr y, slong /*bits*/) {
    arb_abs(result, x);
    if (arb_is_negative(y) != 0) {
        arb_neg(result, result);
    } else if (arb_is_nonnegative(y) == 0) {
        arb_zero(result);
        arb_add_error(result, x);
    }
}

inline void productPlus(arb_ptr result, arb_srcptr x, arb_srcptr y, arb_srcptr z, slong bits) {
    arb_set(result, z);
    arb_addmul(result, x, y, bits);
}

inline void timesPowerOfTwo(arb_ptr result, arb_srcptr x, slong n, slong /*bits*/) {
    arb_mul_2exp_si(result, x, n);
}

/// The four operations come first.
inline std::vector<Subject> arithmeticSubjects() {
    constexpr Zone any{-60, 60};
    return {
        subject(TRUEDIGITS_ROW(addRound), {any, any}, arb_add),
        subject(TRUEDIGITS_ROW(subtractRound), {any, any}, arb_sub),
        subject(TRUEDIGITS_ROW(multiplyRound), {any, any}, arb_mul),
        subject(TRUEDIGITS_ROW(divideRound), {any, any}, arb_div),
        subject(TRUEDIGITS_ROW(fma), {any, any, any}, productPlus),
        subject(TRUEDIGITS_ROW(abs), {any}, absolute),
        subject(TRUEDIGITS_ROW(fabs), {any}, absolute),
        subject(TRUEDIGITS_ROW(copysign), {any, any}, withSignOf),
        subject(TRUEDIGITS_ROW(fmin), {any, any}, arb_min),
        subject(TRUEDIGITS_ROW(fmax), {any, any}, arb_max),
        subject(TRUEDIGITS_ROW(floor), {any}, arb_floor),
        subject(TRUEDIGITS_ROW(ceil), {any}, arb_ceil),
        subject(TRUEDIGITS_ROW(trunc), {any}, truncated),
        subject(TRUEDIGITS_ROW(fmod), {any, any}, truncatedRemainder).smoothUpTo(-1),
        subject(TRUEDIGITS_ROW(ldexp), any, 5, timesPowerOfTwo),
        subject(TRUEDIGITS_ROW(ldexp), any, -700, timesPowerOfTwo),
    };
}

} // namespace support
