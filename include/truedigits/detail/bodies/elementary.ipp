// The bodies of elementary.hpp.
#pragma once

#include "../../elementary.hpp"
#include "../functions/algebraic.hpp"
#include "../functions/exponential.hpp"
#include "../functions/power.hpp"
#include "../functions/short_calls.hpp"
#include "../functions/trigonometric.hpp"

namespace truedigits::detail::rows {

using namespace functions;

TRUEDIGITS_ELEMENTARY_ROWS(TRUEDIGITS_DEFINE_ROW)

} // namespace truedigits::detail::rows
