// The elementary functions, each with its counterpart in Arb.
#pragma once

#include <truedigits/elementary.hpp>

#include <vector>

#include "subjects.hpp"

namespace support {

inline void realRoot(arb_ptr result, arb_srcptr x, slong n, slong bits) {
    const bool flip = n % 2 != 0 && arb_is_negative(x) != 0;
    arb_mul_si(result, x, flip ? -1 : 1, bits);
    if (arb_is_zero(x) == 0) {
        arb_root_ui(result, result, static_cast<ulong>(n), bits);
    }
    arb_mul_si(result, result, flip ? -1 : 1, bits);
}

inline void cubeRoot(arb_ptr result, arb_srcptr x, slong bits) {
    realRoot(result, x, 3, bits);
}

inline void spaceHypot(arb_ptr result, arb_srcptr x, arb_srcptr y, arb_srcptr z, slong bits) {
    Real inPlane;
    arb_hypot(inPlane.get(), x, y, bits);
    arb_hypot(result, inPlane.get(), z, bits);
}

inline void powerOfTwo(arb_ptr result, arb_srcptr x, slong bits) {
    arb_pow(result, Real(2).get(), x, bits);
}

template <ulong Base>
void logToBase(arb_ptr result, arb_srcptr x, slong bits) {
    arb_log_base_ui(result, x, Base, bits);
}

inline void integerPower(arb_ptr result, arb_srcptr x, slong n, slong bits) {
    arb_pow(result, x, Real(n).get(), bits);
}

/// x - period * floor(x / period + offset / 2), for a period of `HalfTurns` times pi.
template <slong HalfTurns, slong Offset>
void reducedAngle(arb_ptr result, arb_srcptr x, slong bits) {
    Real period;
    arb_const_pi(period.get(), bits);
    period = apply(arb_mul, period, HalfTurns, bits);
    Real turns;
    arb_div(turns.get(), x, period.get(), bits);
    turns = apply(arb_floor, apply(arb_add, turns, apply(arb_div, Offset, 2, bits), bits), bits);
    arb_sub(result, x, apply(arb_mul, turns, period, bits).get(), bits);
    if (arb_is_exact(turns.get()) == 0) {
        arb_indeterminate(result);
    }
}

inline std::vector<Subject> elementarySubjects() {
    constexpr Zone any{-60, 60};
    constexpr Zone positive{-60, 60, false};
    constexpr Zone exponent{-60, 10};
    constexpr Zone unit{-60, 0};
    constexpr Zone saturating{-60, 1};
    return {
        subject(TRUEDIGITS_ROW(sqrt), {any}, arb_sqrt),
        subject(TRUEDIGITS_ROW(cbrt), {any}, cubeRoot),
        subject(TRUEDIGITS_ROW(root), any, 4, realRoot),
        subject(TRUEDIGITS_ROW(root), any, 77, realRoot),
        subject(TRUEDIGITS_ROW(pow), any, 2, integerPower),
        subject(TRUEDIGITS_ROW(powRound), any, -5, integerPower),
        subject(TRUEDIGITS_ROW(hypot), {any, any}, arb_hypot),
        subject(TRUEDIGITS_ROW(hypot), {any, any, any}, spaceHypot),
        subject(TRUEDIGITS_ROW(pow), {positive, Zone{-60, 6}}, arb_pow),
        subject(TRUEDIGITS_ROW(exp), {exponent}, arb_exp),
        subject(TRUEDIGITS_ROW(exp2), {exponent}, powerOfTwo),
        subject(TRUEDIGITS_ROW(expm1), {saturating}, arb_expm1),
        subject(TRUEDIGITS_ROW(log), {any}, arb_log),
        subject(TRUEDIGITS_ROW(log1p), {any}, arb_log1p),
        subject(TRUEDIGITS_ROW(log2), {positive}, logToBase<2>),
        subject(TRUEDIGITS_ROW(log10), {positive}, logToBase<10>),
        subject(TRUEDIGITS_ROW(sin), {any}, arb_sin),
        subject(TRUEDIGITS_ROW(cos), {any}, arb_cos),
        subject(TRUEDIGITS_ROW(tan), {any}, arb_tan),
        subject(TRUEDIGITS_ROW(cot), {any}, arb_cot),
        subject(TRUEDIGITS_ROW(asin), {unit}, arb_asin),
        subject(TRUEDIGITS_ROW(acos), {unit}, arb_acos),
        subject(TRUEDIGITS_ROW(atan), {any}, arb_atan),
        subject(TRUEDIGITS_ROW(atan2), {any, any}, arb_atan2),
        subject(TRUEDIGITS_ROW(sinh), {exponent}, arb_sinh),
        subject(TRUEDIGITS_ROW(cosh), {exponent}, arb_cosh),
        subject(TRUEDIGITS_ROW(tanh), {saturating}, arb_tanh),
        subject(TRUEDIGITS_ROW(asinh), {any}, arb_asinh),
        subject(TRUEDIGITS_ROW(acosh), {Zone{-1, 60, false}}, arb_acosh),
        subject(TRUEDIGITS_ROW(atanh), {unit}, arb_atanh),
        subject(TRUEDIGITS_ROW(mod2pi), {any}, reducedAngle<2, 0>).smoothUpTo(0),
        subject(TRUEDIGITS_ROW(modpi), {any}, reducedAngle<1, 1>).smoothUpTo(0),
    };
}

} // namespace support
