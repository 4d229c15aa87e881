// The limb operations at sizes known to the compiler.
#pragma once

#include "divide.hpp"

namespace truedigits::detail::limbs {

/// Converts to std::size_t, so it also suits each operation that has no unrolled form.
template <std::size_t N>
using Size = std::integral_constant<std::size_t, N>;

} // namespace truedigits::detail::limbs
