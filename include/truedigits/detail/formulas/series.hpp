// The hypergeometric engine: a convergent series with a proven tail, and the asymptotic series of U with
// Olver's bound. docs/algorithms/hypergeometric.md has the derivations.
#pragma once

#include "term_plan.hpp"

namespace truedigits::detail::formulas {

using ParameterList = std::initializer_list<Parameter>;

/// The sum of the planned terms.
Dual partialSum(const Terms& terms, TermPlan& plan);

/// The sum of z^k (a_1)_k ... / ((b_1)_k ...). It is unknown where it does not converge, and throws a Pole
/// where a b ends it before an a does. The tail's bound pairs each a with the b in its place, so like sizes
/// go together.
Dual dualSeries(const Terms& terms);

inline Value series(ParameterList upper, ParameterList lower, const Value& z) {
    return dualSeries({upper, lower, z}).value;
}

/// For u_k = z^k (a_1)_k ... / k!: the sum of u_k (b + k)_(n-k) over k < n, and u_n. Neither divides by b.
struct LeadingTerms {
    Dual sum;
    Dual next;
};

LeadingTerms leadingTerms(std::span<const Dual> upper, const Dual& b, const Value& z, std::int64_t n);

/// pF1(a_1, ...; b; z) / Gamma(b), which has no pole, for p <= 2.
Dual regularized(std::initializer_list<Dual> upper, const Dual& b, const Value& z);

/// (b)_n pF1(-n, ...; b; z), which is a polynomial in b too, for p <= 2.
Value terminating(std::int64_t n, const std::optional<Value>& a, const Value& b, const Value& z);

/// z^a U(a, b, z), if its asymptotic series reaches the precision.
std::optional<Value> asymptoticU(const Value& a, const Value& b, const Value& z);

/// Whether it may, for a z of that size. Its least term is about e^-|z|.
inline bool mayBeAsymptotic(double size, Bits bits) {
    return size > 0.6 * static_cast<double>(bits);
}

} // namespace truedigits::detail::formulas

#ifndef TRUEDIGITS_COMPILED
#include "series.ipp"
#endif
