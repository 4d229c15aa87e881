// For programs that read numbers from what people type and save.
#pragma once

#include "detail/intervals/reading.hpp"
#include "detail/text/encoding.hpp"

namespace truedigits {

/// Bytes in UTF-8, UTF-16 or UTF-32 as UTF-8, with plain line ends, spaces and minus signs, and no byte-order
/// mark.
[[nodiscard]] inline std::string decodeText(std::string_view bytes) {
    return detail::text::plainText(bytes);
}

/// The bytes of the longest start of a text that Decimal reads, or 0.
[[nodiscard]] inline std::size_t numberLength(std::string_view text) {
    return detail::intervals::readingLength(text);
}

} // namespace truedigits
