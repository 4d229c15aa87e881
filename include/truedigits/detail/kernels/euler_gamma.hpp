// Euler's constant, by the method of Brent and McMillan.
#pragma once

#include "ball.hpp"

namespace truedigits::detail::kernels {

Ball eulerGamma(Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "euler_gamma.ipp"
#endif
