// Roots and real powers of balls.
#pragma once

#include "log.hpp"

namespace truedigits::detail::kernels {

/// Above this precision Newton's method finds a root faster than exp and log do.
inline constexpr Bits newtonRootBits = 1024;

/// The n-th root of x >= 0, for n >= 1. For n > 2 it is unknown unless x is zero or surely positive.
Ball root(const Ball& x, std::uint64_t n, Bits bits);

/// x^y for x > 0. Throws an overflow where exp does.
Ball pow(const Ball& x, const Ball& y, Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "pow.ipp"
#endif
