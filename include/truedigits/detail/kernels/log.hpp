// The natural logarithm on balls.
#pragma once

#include "exp.hpp"

namespace truedigits::detail::kernels {

/// log x to an absolute precision. Unknown unless x is surely positive.
Ball log(const Ball& x, Bits bits);

Ball log1p(const Ball& x, Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "log.ipp"
#endif
