// Problems for the solvers, each as we write it and as Arb needs it. Most of the integrals are from
// Johansson, "Numerical integration in arbitrary-precision ball arithmetic".
#pragma once

#include <truedigits/solvers.hpp>

#include "random.hpp"
#include "solver_peers.hpp"

namespace support {

using Formula = truedigits::Variable (*)(const truedigits::Variable&);

template <class Peer>
struct Problem {
    const char* name;
    slong a;
    slong b;
    Formula ours;
    Peer arb;
    bool isHard = false; ///< 1,000 digits take a large part of a minute, or more
};

inline std::vector<Problem<ArbIntegrand>> integrals() {
    using X = const truedigits::Variable&;
    return {
        {"1/(1 + x^2)", 0, 1, [](X x) { return 1 / (1 + x * x); },
         [](acb_ptr y, acb_srcptr z, int, slong bits) {
             acb_sqr(y, z, bits);
             acb_add_ui(y, y, 1, bits);
             acb_inv(y, y, bits);
         }},
        {"x sin x/(1 + cos^2 x)", 0, 3, [](X x) { return x * sin(x) / (1 + pow(cos(x), 2)); },
         [](acb_ptr y, acb_srcptr z, int, slong bits) {
             Acb cosine;
             acb_sin_cos(y, cosine.get(), z, bits);
             acb_sqr(cosine.get(), cosine.get(), bits);
             acb_add_ui(cosine.get(), cosine.get(), 1, bits);
             acb_mul(y, y, z, bits);
             acb_div(y, y, cosine.get(), bits);
         }},
        {"exp(-x^2) log x", 1, 5, [](X x) { return exp(-(x * x)) * log(x); },
         [](acb_ptr y, acb_srcptr z, int analytic, slong bits) {
             Acb logarithm;
             acb_log_analytic(logarithm.get(), z, analytic, bits);
             acb_sqr(y, z, bits);
             acb_neg(y, y);
             acb_exp(y, y, bits);
             acb_mul(y, y, logarithm.get(), bits);
         }},
        {"sech spikes", 0, 1,
         [](X x) {
             return pow(cosh(10 * x - 2), -2) + pow(cosh(100 * x - 40), -4) + pow(cosh(1000 * x - 600), -6);
         },
         [](acb_ptr y, acb_srcptr z, int, slong bits) {
             Acb spike;
             acb_zero(y);
             for (ulong k = 1, scale = 10; k <= 3; ++k, scale *= 10) {
                 acb_mul_ui(spike.get(), z, scale, bits);
                 acb_sub_ui(spike.get(), spike.get(), k * scale / 5, bits);
                 acb_sech(spike.get(), spike.get(), bits);
                 acb_pow_ui(spike.get(), spike.get(), 2 * k, bits);
                 acb_add(y, y, spike.get(), bits);
             }
         },
         true},
        {"sin(x + exp x)", 0, 8, [](X x) { return sin(x + exp(x)); },
         [](acb_ptr y, acb_srcptr z, int, slong bits) {
             acb_exp(y, z, bits);
             acb_add(y, y, z, bits);
             acb_sin(y, y, bits);
         }},
        {"sqrt(1 - x^2)", 0, 1, [](X x) { return sqrt(1 - x * x); },
         [](acb_ptr y, acb_srcptr z, int analytic, slong bits) {
             acb_one(y);
             acb_submul(y, z, z, bits);
             acb_real_sqrtpos(y, y, analytic, bits);
         },
         true},
        {"floor x", 1, 101, [](X x) { return floor(x); }, acb_real_floor},
        {"abs(quartic) exp x", 0, 1, [](X x) { return abs((((x + 10) * x + 19) * x - 6) * x - 6) * exp(x); },
         [](acb_ptr y, acb_srcptr z, int analytic, slong bits) {
             acb_one(y);
             for (const slong c : {10, 19, -6, -6}) {
                 acb_mul(y, y, z, bits);
                 arb_add_si(acb_realref(y), acb_realref(y), c, bits);
             }
             acb_real_abs(y, y, analytic, bits);
             if (acb_is_finite(y) != 0) {
                 Acb growth;
                 acb_exp(growth.get(), z, bits);
                 acb_mul(y, y, growth.get(), bits);
             }
         },
         true},
    };
}

/// Sets y to the series of t at x, and then to `apply` of it.
inline void ofIdentity(void (*apply)(arb_ptr, arb_srcptr, slong, slong, slong), arb_ptr y, arb_srcptr x,
                       slong length, slong bits) {
    arb_ptr t = _arb_vec_init(2);
    arb_set(t, x);
    arb_one(t + 1);
    apply(y, t, std::min<slong>(length, 2), length, bits);
    _arb_vec_clear(t, 2);
}

inline std::vector<Problem<ArbSeries>> equations() {
    using X = const truedigits::Variable&;
    return {
        {"sin(x^2)", 1, 30, [](X x) { return sin(x * x); },
         [](arb_ptr y, arb_srcptr x, slong length, slong bits) {
             arb_ptr square = _arb_vec_init(3);
             arb_sqr(square, x, bits);
             arb_mul_2exp_si(square + 1, x, 1);
             arb_one(square + 2);
             _arb_poly_sin_series(y, square, std::min<slong>(length, 3), length, bits);
             _arb_vec_clear(square, 3);
         }},
        {"cos x - x/20", -30, 30, [](X x) { return cos(x) - x / 20; },
         [](arb_ptr y, arb_srcptr x, slong length, slong bits) {
             ofIdentity(_arb_poly_cos_series, y, x, length, bits);
             Real line;
             for (slong k = 0; k < std::min<slong>(length, 2); ++k) {
                 arb_div_ui(line.get(), k == 0 ? x : Real(1).get(), 20, bits);
                 arb_sub(y + k, y + k, line.get(), bits);
             }
         }},
        {"exp x - 5x", -3, 4, [](X x) { return exp(x) - 5 * x; },
         [](arb_ptr y, arb_srcptr x, slong length, slong bits) {
             ofIdentity(_arb_poly_exp_series, y, x, length, bits);
             arb_submul_ui(y, x, 5, bits);
             if (length > 1) {
                 arb_sub_ui(y + 1, y + 1, 5, bits);
             }
         }},
    };
}

using Integers = std::vector<truedigits::BigInt>;

inline Integers productOf(const Integers& a, const Integers& b) {
    Integers product(a.size() + b.size() - 1);
    for (std::size_t i = 0; i < a.size() * b.size(); ++i) {
        product[i / b.size() + i % b.size()] += a[i / b.size()] * b[i % b.size()];
    }
    return product;
}

/// (x - 1)(x - 2)...(x - n)
inline Integers wilkinson(int n) {
    return n == 0 ? Integers{1} : productOf(wilkinson(n - 1), {-n, 1});
}

/// x^n - 2 (100 x - 1)^2, which has two roots about 10^(-n - 2) apart.
inline Integers mignotte(std::size_t n) {
    Integers p{-2, 400, -20'000};
    p.resize(n);
    p.emplace_back(1);
    return p;
}

inline Integers randomPolynomial(Random& random, std::size_t degree) {
    Integers p;
    while (p.size() <= degree) {
        p.emplace_back(random.between(1, 1000) * (random.oneIn(2) ? 1 : -1));
    }
    return p;
}

inline std::vector<std::string> textsOf(const Integers& p) {
    std::vector<std::string> texts;
    for (const truedigits::BigInt& c : p) {
        texts.push_back(truedigits::Rational(c).toString());
    }
    return texts;
}

/// A number in (-1, 1) with so many random places.
inline std::string randomEntry(Random& random, std::int64_t places) {
    std::string text = random.sign() + "0.";
    for (std::int64_t i = 0; i < places; ++i) {
        text += static_cast<char>('0' + random.between(0, 9));
    }
    return text;
}

} // namespace support
