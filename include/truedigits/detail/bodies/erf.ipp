// The bodies of special/erf.hpp.
#pragma once

#include "../../special/erf.hpp"
#include "../special_functions/error_function.hpp"

namespace truedigits::detail::rows {

using namespace special;

TRUEDIGITS_ERF_ROWS(TRUEDIGITS_DEFINE_ROW)

} // namespace truedigits::detail::rows
