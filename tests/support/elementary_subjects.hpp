// The arithmetic and the elementary functions, each with its counterpart in Arb.
#pragma once

#include <truedigits/elementary.hpp>

#include <vector>

#include "subjects.hpp"

namespace support {

template <ulong N>
void realRoot(arb_ptr result, arb_srcptr x, slong bits) {
    const bool flip = N % 2 != 0 && arb_is_negative(x) != 0;
    arb_mul_si(result, x, flip ? -1 : 1, bits);
    if (arb_is_zero(x) == 0) {
        arb_root_ui(result, result, N, bits);
    }
    arb_mul_si(result, result, flip ? -1 : 1, bits);
}

template <ulong Base>
void logToBase(arb_ptr result, arb_srcptr x, slong bits) {
    arb_log_base_ui(result, x, Base, bits);
}

template <slong N>
void integerPower(arb_ptr result, arb_srcptr x, slong bits) {
    arb_pow(result, x, Real(N).get(), bits);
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
        binary("add", any, any, TRUEDIGITS_LIFT(addRound), arb_add),
        binary("subtract", any, any, TRUEDIGITS_LIFT(subtractRound), arb_sub),
        binary("multiply", any, any, TRUEDIGITS_LIFT(multiplyRound), arb_mul),
        binary("divide", any, any, TRUEDIGITS_LIFT(divideRound), arb_div),
        unary("sqrt", any, TRUEDIGITS_LIFT(sqrt), arb_sqrt),
        unary("cbrt", any, TRUEDIGITS_LIFT(cbrt), realRoot<3>),
        unary(
            "root 4", any, [](const auto& x, auto... digits) { return td::root(x, 4, digits...); },
            realRoot<4>),
        unary(
            "root 77", any, [](const auto& x, auto... digits) { return td::root(x, 77, digits...); },
            realRoot<77>),
        unary(
            "power 2", any, [](const auto& x, auto... digits) { return td::pow(x, 2, digits...); },
            integerPower<2>),
        unary(
            "power -5", any, [](const auto& x, auto... digits) { return td::powRound(x, -5, digits...); },
            integerPower<-5>),
        binary("hypot", any, any, TRUEDIGITS_LIFT(hypot), arb_hypot),
        binary("pow", positive, {-60, 6}, TRUEDIGITS_LIFT(pow), arb_pow),
        unary("exp", exponent, TRUEDIGITS_LIFT(exp), arb_exp),
        unary("expm1", saturating, TRUEDIGITS_LIFT(expm1), arb_expm1),
        unary("log", any, TRUEDIGITS_LIFT(log), arb_log),
        unary("log1p", any, TRUEDIGITS_LIFT(log1p), arb_log1p),
        unary("log2", positive, TRUEDIGITS_LIFT(log2), logToBase<2>),
        unary("log10", positive, TRUEDIGITS_LIFT(log10), logToBase<10>),
        unary("sin", any, TRUEDIGITS_LIFT(sin), arb_sin),
        unary("cos", any, TRUEDIGITS_LIFT(cos), arb_cos),
        unary("tan", any, TRUEDIGITS_LIFT(tan), arb_tan),
        unary("cot", any, TRUEDIGITS_LIFT(cot), arb_cot),
        unary("asin", unit, TRUEDIGITS_LIFT(asin), arb_asin),
        unary("acos", unit, TRUEDIGITS_LIFT(acos), arb_acos),
        unary("atan", any, TRUEDIGITS_LIFT(atan), arb_atan),
        binary("atan2", any, any, TRUEDIGITS_LIFT(atan2), arb_atan2),
        unary("sinh", exponent, TRUEDIGITS_LIFT(sinh), arb_sinh),
        unary("cosh", exponent, TRUEDIGITS_LIFT(cosh), arb_cosh),
        unary("tanh", saturating, TRUEDIGITS_LIFT(tanh), arb_tanh),
        unary("asinh", any, TRUEDIGITS_LIFT(asinh), arb_asinh),
        unary("acosh", {-1, 60, false}, TRUEDIGITS_LIFT(acosh), arb_acosh),
        unary("atanh", unit, TRUEDIGITS_LIFT(atanh), arb_atanh),
        unary("mod2pi", any, TRUEDIGITS_LIFT(mod2pi), reducedAngle<2, 0>, 0),
        unary("modpi", any, TRUEDIGITS_LIFT(modpi), reducedAngle<1, 1>, 0),
    };
}

} // namespace support
