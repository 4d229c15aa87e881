// The exponential function on balls.
#pragma once

#include "ball_arithmetic.hpp"

namespace truedigits::detail::kernels {

/// Throws an overflow past 2^maxReducedExponent, far beyond every decimal exponent.
Ball exp(const Ball& x, Bits bits);

/// exp of the midpoint, by a method that fills no reduction table.
Ball expWithoutTable(const Ball& x, Bits bits);

Ball expm1(const Ball& x, Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "exp.ipp"
#endif
