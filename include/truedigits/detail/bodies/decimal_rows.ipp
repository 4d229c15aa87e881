// The bodies of decimal/arithmetic.hpp.
#pragma once

#include "../../decimal/arithmetic.hpp"

namespace truedigits::detail::rows {

TRUEDIGITS_ARITHMETIC_ROWS(TRUEDIGITS_DEFINE_ROW)

} // namespace truedigits::detail::rows
