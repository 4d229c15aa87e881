// The bodies of complex.hpp.
#pragma once

#include "../../complex.hpp"
#include "../complex_plane/complex_special.hpp"

namespace truedigits::detail::rows {

TRUEDIGITS_COMPLEX_ROWS(TRUEDIGITS_DEFINE_COMPLEX_ROW)
TRUEDIGITS_COMPLEX_SPECIAL_ROWS(TRUEDIGITS_DEFINE_COMPLEX_ROW)

} // namespace truedigits::detail::rows
