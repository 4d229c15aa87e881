// The inverse trigonometric functions on balls.
#pragma once

#include "sin_cos.hpp"

namespace truedigits::detail::kernels {

/// The angle of the point (x, y), in [-pi, pi]. On the negative axis it is pi. Unknown if the point may be
/// the origin, or may lie on either side of that axis.
Ball atan2(const Ball& y, const Ball& x, Bits bits);

Ball atan(const Ball& x, Bits bits);

Ball asin(const Ball& x, Bits bits);

/// A negative x is reflected, which keeps the point away from the branch cut of atan2.
Ball acos(const Ball& x, Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "atan.ipp"
#endif
