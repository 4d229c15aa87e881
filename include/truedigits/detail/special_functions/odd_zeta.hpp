// zeta at a small integer, in quasi-linear time and without Bernoulli numbers.
#pragma once

#include "../kernels/ball_arithmetic.hpp"

namespace truedigits::detail::special {

/// zeta(s) for an integer s >= 2. The time grows with s.
kernels::Ball zetaByChebyshev(std::uint32_t s, kernels::Bits bits);

} // namespace truedigits::detail::special

#ifndef TRUEDIGITS_COMPILED
#include "odd_zeta.ipp"
#endif
