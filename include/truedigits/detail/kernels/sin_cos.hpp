// Sine and cosine on balls.
#pragma once

#include "ball_arithmetic.hpp"

namespace truedigits::detail::kernels {

/// Which of the two results to compute. The other is left unspecified.
enum class Wanted { sin, cos, both };

/// Both results have an absolute precision of `bits`, and the sine of a small x has a relative one.
SinCos sinCos(const Ball& x, Bits bits, Wanted wanted = Wanted::both);

/// Both of the midpoint, to an absolute precision, by a method that fills no reduction table.
SinCos sinCosWithoutTable(const Ball& x, Bits bits);

Ball sin(const Ball& x, Bits bits);

Ball cos(const Ball& x, Bits bits);

Ball tan(const Ball& x, Bits bits);

Ball cot(const Ball& x, Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "sin_cos.ipp"
#endif
