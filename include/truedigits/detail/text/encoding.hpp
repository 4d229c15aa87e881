// Brings a file, as editors and spreadsheets save it, to plain UTF-8.
#pragma once

#include "../extensions.hpp"

#include <string>
#include <string_view>

namespace truedigits::detail::text {

/// `bytes` with plain line ends, spaces and minus signs, and without a byte-order mark.
std::string plainText(std::string_view bytes);

} // namespace truedigits::detail::text

#ifndef TRUEDIGITS_COMPILED
#include "encoding.ipp"
#endif
