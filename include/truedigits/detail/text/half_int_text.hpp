// Reads the text of a multiple of 1/2.
#pragma once

#include "../extensions.hpp"

#include <string_view>

namespace truedigits::detail::text {

int parseTwice(std::string_view text);

} // namespace truedigits::detail::text

#ifndef TRUEDIGITS_COMPILED
#include "half_int_text.ipp"
#endif
