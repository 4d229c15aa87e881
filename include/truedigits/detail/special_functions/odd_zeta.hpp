// zeta at a small integer, without the many Bernoulli numbers of Euler-Maclaurin summation.
#pragma once

#include "../kernels/ball_arithmetic.hpp"

namespace truedigits::detail::special {

/// zeta(s) for an odd s >= 5, in quadratic time.
kernels::Ball zetaByLambert(std::uint32_t s, kernels::Bits bits);

/// zeta(s) for an integer s >= 2, in time that is quasi-linear in the precision and grows with s.
kernels::Ball zetaByChebyshev(std::uint32_t s, kernels::Bits bits);

} // namespace truedigits::detail::special

#ifndef TRUEDIGITS_COMPILED
#include "odd_zeta.ipp"
#endif
