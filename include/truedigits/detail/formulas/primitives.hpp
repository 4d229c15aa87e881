// The elementary functions and Gamma on Values. Each has its principal branch, and marks a ball on which that
// may not be analytic.
#pragma once

#include "../kernels/cached_constants.hpp"
#include "value.hpp"

namespace truedigits::detail::formulas {

Value exp(const Value& x);
Value log(const Value& x);
Value sqrt(const Value& x);
Value atan(const Value& x);
Value pow(const Value& x, const Value& y);
Value pow(const Value& x, std::int64_t n);

struct Circular {
    Value sin;
    Value cos;
};

Circular circular(const Value& x);

/// Of pi x. They are exact at the multiples of 1/2, and the sine keeps its digits next to an integer.
Circular circularPi(const Value& x);

/// exp(i pi x)
Value halfTurns(const Value& x);

Value gamma(const Value& x);
Value reciprocalGamma(const Value& x);

/// For Re x > 0.
Value digamma(const Value& x);

/// x (x + 1) ... (x + n - 1)
Value rising(const Value& x, std::int64_t n);

Ball rootPi(Bits bits);

} // namespace truedigits::detail::formulas

#ifndef TRUEDIGITS_COMPILED
#include "primitives.ipp"
#endif
