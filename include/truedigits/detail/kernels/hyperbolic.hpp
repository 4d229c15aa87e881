// The hyperbolic functions and their inverses on balls, in forms that do not cancel.
#pragma once

#include "log.hpp"

namespace truedigits::detail::kernels {

Ball sinh(const Ball& x, Bits bits);

Ball cosh(const Ball& x, Bits bits);

/// tanh |x| = -m / (m + 2) with m = expm1(-2|x|).
Ball tanh(const Ball& x, Bits bits);

/// asinh t = log1p(t + t^2 / (1 + sqrt(1 + t^2)))
Ball asinh(const Ball& x, Bits bits);

/// acosh(1 + t) = log1p(t + sqrt(t (t + 2))), for t >= 0.
Ball acosh(const Ball& x, Bits bits);

/// atanh t = log1p(2t / (1 - t)) / 2
Ball atanh(const Ball& x, Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "hyperbolic.ipp"
#endif
