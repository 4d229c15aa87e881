// How far a function moves over its arguments' intervals: by its derivatives, by its ends, or by bisection.
#pragma once

#include "function.hpp"

namespace truedigits::detail::functions {

/// An interval is narrow if the derivative changes by less than about 2^-narrowBits across it.
inline constexpr Bits narrowBits = 8;

/// The mean value theorem's bound, from the function's `slope`. It is infinite where it would not be tight.
Bound spreadBySlopes(const Function& f, const Point& point, Bits bits);

/// The range of a function that is monotonic in each argument on either side of zero.
Range rangeAtCorners(const Function& f, Arguments arguments, Bits bits);

/// The range of any function, from its kernel on ever smaller pieces. Throws if some piece has no bound.
Range rangeByBisection(const Function& f, Arguments arguments, Bits bits);

} // namespace truedigits::detail::functions

#ifndef TRUEDIGITS_COMPILED
#include "ranges.ipp"
#endif
