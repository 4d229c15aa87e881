// Each complex row of the catalogue, with its counterparts in Arb and MPC.
#pragma once

#include "support/complex_peers.hpp"
#include "support/subjects.hpp"

namespace complex_tests {

using namespace support;
using FixedComplex = td::Complex<fixedCapacity>;

struct Subject {
    std::string name;
    std::size_t arity;
    std::int64_t mostPlace; ///< of the first digit of a part of the last argument
    std::function<FixedComplex(const FixedComplex&, const FixedComplex&, std::optional<td::Digits>)> onFixed;
    std::function<void(acb_ptr, acb_srcptr, acb_srcptr, slong)> arb;
    int (*mpc)(mpc_ptr, mpc_srcptr, mpc_rnd_t) = nullptr;
    int (*mpcOfTwo)(mpc_ptr, mpc_srcptr, mpc_srcptr, mpc_rnd_t) = nullptr;
    std::optional<slong> integer = {}; ///< a fixed second argument

    /// Through the registry, so that both ways in are judged.
    [[nodiscard]] td::BigComplex onBig(const td::BigComplex& z, const td::BigComplex& w,
                                       std::optional<td::Digits> digits) const {
        std::vector<td::ComplexArgument> arguments{z};
        if (arity == 2 || integer) {
            arguments.push_back(integer ? td::ComplexArgument(*integer) : td::ComplexArgument(w));
        }
        const td::ComplexEntry& entry = *td::findComplexFunction(name, arguments.size());
        return digits ? entry(arguments, *digits) : entry(arguments);
    }

    [[nodiscard]] Acb truth(const Acb& z, const Acb& w, slong bits) const {
        Acb result;
        arb(result.get(), z.get(), w.get(), bits);
        return result;
    }
};

template <class Overloads>
Subject unary(Row<Overloads> row, std::int64_t mostPlace, void (*arb)(acb_ptr, acb_srcptr, slong),
              int (*mpc)(mpc_ptr, mpc_srcptr, mpc_rnd_t) = nullptr) {
    const auto onFixed = [row](const FixedComplex& z, const FixedComplex&, std::optional<td::Digits> digits) {
        return FixedComplex(digits ? row.overloads(z, *digits) : row.overloads(z));
    };
    return {row.name,
            1,
            mostPlace,
            onFixed,
            [arb](acb_ptr y, acb_srcptr z, acb_srcptr, slong bits) { arb(y, z, bits); },
            mpc};
}

template <class Overloads>
Subject binary(Row<Overloads> row, std::int64_t mostPlace,
               void (*arb)(acb_ptr, acb_srcptr, acb_srcptr, slong),
               int (*mpc)(mpc_ptr, mpc_srcptr, mpc_srcptr, mpc_rnd_t) = nullptr) {
    const auto onFixed = [row](const FixedComplex& z, const FixedComplex& w,
                               std::optional<td::Digits> digits) {
        return digits ? row.overloads(z, w, *digits) : row.overloads(z, w);
    };
    return {row.name, 2, mostPlace, onFixed, arb, nullptr, mpc};
}

template <class Overloads>
Subject counted(Row<Overloads> row, slong n, void (*arb)(acb_ptr, acb_srcptr, slong, slong)) {
    const auto onFixed = [row, n](const FixedComplex& z, const FixedComplex&,
                                  std::optional<td::Digits> digits) {
        return digits ? row.overloads(z, n, *digits) : row.overloads(z, n);
    };
    return {row.name,
            1,
            20,
            onFixed,
            [=](acb_ptr y, acb_srcptr z, acb_srcptr, slong bits) { arb(y, z, n, bits); },
            nullptr,
            nullptr,
            n};
}

template <void (*Measure)(arb_ptr, acb_srcptr, slong)>
void measured(acb_ptr y, acb_srcptr z, slong bits) {
    Measure(acb_realref(y), z, bits);
}

inline void principalRoot(acb_ptr y, acb_srcptr z, slong n, slong bits) {
    if (acb_is_zero(z) == 0) {
        acb_log(y, z, bits);
        acb_div_si(y, y, n, bits);
        acb_exp(y, y, bits);
    }
}

template <slong Base>
void logToBase(acb_ptr y, acb_srcptr z, slong bits) {
    acb_log(y, z, bits);
    acb_div_arb(y, y, apply(arb_log, Base, bits).get(), bits);
}

/// Arb leaves a power of zero open.
inline void power(acb_ptr y, acb_srcptr z, acb_srcptr w, slong bits) {
    if (acb_is_zero(z) == 0 || arb_is_positive(acb_realref(w)) == 0) {
        acb_pow(y, z, w, bits);
    }
}

inline const std::vector<Subject>& subjects() {
    static const std::vector<Subject> all{
        binary(TRUEDIGITS_ROW(addRound), 30, acb_add, mpc_add),
        binary(TRUEDIGITS_ROW(subtractRound), 30, acb_sub, mpc_sub),
        binary(TRUEDIGITS_ROW(multiplyRound), 30, acb_mul, mpc_mul),
        binary(TRUEDIGITS_ROW(divideRound), 30, acb_div, mpc_div),
        unary(
            TRUEDIGITS_ROW(conj), 30, [](acb_ptr y, acb_srcptr z, slong) { acb_conj(y, z); }, mpc_conj),
        unary(TRUEDIGITS_ROW(abs), 30, measured<acb_abs>),
        unary(TRUEDIGITS_ROW(arg), 30, measured<acb_arg>),
        unary(TRUEDIGITS_ROW(norm), 30,
              [](acb_ptr y, acb_srcptr z, slong bits) {
                  acb_abs(acb_realref(y), z, bits);
                  acb_sqr(y, y, bits);
              }),
        binary(TRUEDIGITS_ROW(polar), 1,
               [](acb_ptr y, acb_srcptr r, acb_srcptr angle, slong bits) {
                   acb_mul_onei(y, angle);
                   acb_exp(y, y, bits);
                   acb_mul(y, y, r, bits);
               }),
        binary(TRUEDIGITS_ROW(pow), 1, power, mpc_pow),
        counted(TRUEDIGITS_ROW(pow), 37, acb_pow_si),
        counted(TRUEDIGITS_ROW(powRound), -2, acb_pow_si),
        counted(TRUEDIGITS_ROW(root), 4, principalRoot),
        unary(TRUEDIGITS_ROW(cbrt), 30,
              [](acb_ptr y, acb_srcptr z, slong bits) { principalRoot(y, z, 3, bits); }),
        unary(TRUEDIGITS_ROW(sqrt), 30, acb_sqrt, mpc_sqrt),
        unary(TRUEDIGITS_ROW(exp), 5, acb_exp, mpc_exp),
        unary(TRUEDIGITS_ROW(exp2), 3,
              [](acb_ptr y, acb_srcptr z, slong bits) { acb_pow(y, Acb(2, 0).get(), z, bits); }),
        unary(TRUEDIGITS_ROW(expm1), 1, acb_expm1),
        unary(TRUEDIGITS_ROW(log), 30, acb_log, mpc_log),
        unary(TRUEDIGITS_ROW(log1p), 30, acb_log1p),
        unary(TRUEDIGITS_ROW(log2), 30, logToBase<2>),
        unary(TRUEDIGITS_ROW(log10), 30, logToBase<10>, mpc_log10),
        unary(TRUEDIGITS_ROW(sin), 5, acb_sin, mpc_sin),
        unary(TRUEDIGITS_ROW(cos), 5, acb_cos, mpc_cos),
        unary(TRUEDIGITS_ROW(tan), 1, acb_tan, mpc_tan),
        unary(TRUEDIGITS_ROW(cot), 1, acb_cot),
        unary(TRUEDIGITS_ROW(asin), 30, acb_asin, mpc_asin),
        unary(TRUEDIGITS_ROW(acos), 30, acb_acos, mpc_acos),
        unary(TRUEDIGITS_ROW(atan), 30, acb_atan, mpc_atan),
        unary(TRUEDIGITS_ROW(sinh), 5, acb_sinh, mpc_sinh),
        unary(TRUEDIGITS_ROW(cosh), 5, acb_cosh, mpc_cosh),
        unary(TRUEDIGITS_ROW(tanh), 1, acb_tanh, mpc_tanh),
        unary(TRUEDIGITS_ROW(asinh), 30, acb_asinh, mpc_asinh),
        unary(TRUEDIGITS_ROW(acosh), 30, acb_acosh, mpc_acosh),
        unary(TRUEDIGITS_ROW(atanh), 30, acb_atanh, mpc_atanh),
        unary(TRUEDIGITS_ROW(Gamma), 5, acb_gamma),
        unary(TRUEDIGITS_ROW(tgamma), 0, acb_gamma),
        unary(TRUEDIGITS_ROW(logGamma), 20, acb_lgamma),
        unary(TRUEDIGITS_ROW(digamma), 20, acb_digamma),
        unary(TRUEDIGITS_ROW(zeta), 1, acb_zeta),
    };
    return all;
}

} // namespace complex_tests
