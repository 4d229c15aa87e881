// The bodies of special.hpp.
#pragma once

#include "../../special.hpp"
#include "../special_functions/gamma_functions.hpp"
#include "../special_functions/zeta_function.hpp"

namespace truedigits::detail::rows {

using namespace special;

TRUEDIGITS_SPECIAL_ROWS(TRUEDIGITS_DEFINE_ROW)

} // namespace truedigits::detail::rows
