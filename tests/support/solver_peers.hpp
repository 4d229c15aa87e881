// Arb's integrator, root finders and matrices, with value semantics.
#pragma once

#include <functional>
#include <vector>

#include "complex_peers.hpp"

#if __has_include(<flint/acb_calc.h>)
#include <flint/acb_calc.h>
#include <flint/acb_mat.h>
#include <flint/arb_calc.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/arb_poly.h>
#else
#include <acb_calc.h>
#include <acb_mat.h>
#include <arb_calc.h>
#include <arb_fmpz_poly.h>
#include <arb_poly.h>
#endif
#include <flint/fmpz_poly.h>

namespace support {

/// Sets y to f(z). With `analytic` it must be non-finite unless f is analytic on z.
using ArbIntegrand = std::function<void(acb_ptr y, acb_srcptr z, int analytic, slong bits)>;

inline Real arbIntegral(ArbIntegrand f, slong a, slong b, slong bits) {
    const auto call = [](acb_ptr y, acb_srcptr z, void* function, slong order, slong precision) {
        (*static_cast<ArbIntegrand*>(function))(y, z, order != 0 ? 1 : 0, precision);
        return 0;
    };
    acb_calc_integrate_opt_t options;
    acb_calc_integrate_opt_init(options);
    options->eval_limit = 100'000'000;
    mag_t tolerance;
    mag_init(tolerance);
    mag_set_ui_2exp_si(tolerance, 1, -bits);
    Acb result;
    acb_calc_integrate(result.get(), call, &f, Acb(a, 0).get(), Acb(b, 0).get(), bits, tolerance, options,
                       bits);
    mag_clear(tolerance);
    return result.part(0);
}

/// Sets y to the first `length` Taylor coefficients of f at x.
using ArbSeries = std::function<void(arb_ptr y, arb_srcptr x, slong length, slong bits)>;

/// Isolates the roots, halves each interval until Newton's method converges on it, and refines. Throws if Arb
/// leaves a root undecided.
inline std::vector<Real> arbRoots(ArbSeries f, slong a, slong b, slong bits) {
    constexpr slong roughBits = 40;
    const auto call = [](arb_ptr y, arb_srcptr x, void* function, slong length, slong precision) {
        (*static_cast<ArbSeries*>(function))(y, x, length, precision);
        return 0;
    };
    arf_interval_t whole;
    arf_interval_init(whole);
    arf_set_si(&whole->a, a);
    arf_set_si(&whole->b, b);
    arf_interval_ptr blocks = nullptr;
    int* flags = nullptr;
    const slong count =
        arb_calc_isolate_roots(&blocks, &flags, call, &f, whole, 50, 10'000'000, 10'000'000, roughBits);
    std::vector<Real> roots(static_cast<std::size_t>(count));
    Real region;
    Real start;
    Real factor;
    bool decided = true;
    for (slong i = 0; i < count && decided; ++i) {
        decided = false;
        for (slong round = 0; round < 5 && flags[i] == 1 && !decided; ++round) {
            arb_calc_refine_root_bisect(blocks + i, call, &f, blocks + i, 3, roughBits);
            arf_interval_get_arb(region.get(), blocks + i, 2 * roughBits);
            arb_calc_refine_root_bisect(blocks + i, call, &f, blocks + i, 5, roughBits);
            arf_interval_get_arb(start.get(), blocks + i, 2 * roughBits);
            arb_calc_newton_conv_factor(arb_midref(factor.get()), call, &f, region.get(), roughBits);
            decided = arb_calc_refine_root_newton(roots[static_cast<std::size_t>(i)].get(), call, &f,
                                                  start.get(), region.get(), arb_midref(factor.get()), 10,
                                                  bits) == ARB_CALC_SUCCESS;
        }
    }
    _arf_interval_vec_clear(blocks, count);
    flint_free(flags);
    arf_interval_clear(whole);
    if (!decided) {
        throw std::runtime_error("Arb leaves a root undecided");
    }
    return roots;
}

/// For a polynomial without repeated roots, whose integer coefficients are given as text.
inline std::vector<Acb> arbPolynomialRoots(const std::vector<std::string>& coefficients, slong bits) {
    fmpz_poly_t p;
    fmpz_poly_init(p);
    fmpz_t c;
    fmpz_init(c);
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
        fmpz_set_str(c, coefficients[k].c_str(), 10);
        fmpz_poly_set_coeff_fmpz(p, static_cast<slong>(k), c);
    }
    const slong degree = fmpz_poly_degree(p);
    acb_ptr found = _acb_vec_init(degree);
    arb_fmpz_poly_complex_roots(found, p, 0, bits);
    std::vector<Acb> roots(static_cast<std::size_t>(degree));
    for (slong k = 0; k < degree; ++k) {
        acb_swap(roots[static_cast<std::size_t>(k)].get(), found + k);
    }
    _acb_vec_clear(found, degree);
    fmpz_clear(c);
    fmpz_poly_clear(p);
    return roots;
}

template <class Struct, void (*Init)(Struct*, slong, slong), void (*Clear)(Struct*)>
class PeerMatrix {
public:
    PeerMatrix(slong rows, slong columns) { Init(&value_, rows, columns); }
    PeerMatrix(const PeerMatrix&) = delete;
    PeerMatrix& operator=(const PeerMatrix&) = delete;
    ~PeerMatrix() { Clear(&value_); }

    Struct* get() { return &value_; }

private:
    Struct value_;
};

using ArbMatrix = PeerMatrix<arb_mat_struct, arb_mat_init, arb_mat_clear>;
using AcbMatrix = PeerMatrix<acb_mat_struct, acb_mat_init, acb_mat_clear>;

} // namespace support
