// The bodies of encoding.hpp.
#pragma once

#include "encoding.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace truedigits::detail::text {

/// `bytes` in UTF-8. UTF-16 and UTF-32 are known by their mark, or else
/// by the zero bytes of a first character in ASCII.
TRUEDIGITS_STEERING std::string toUtf8(std::string_view bytes) {
    using namespace std::string_view_literals;
    const auto isZero = [&](std::size_t index) { return index < bytes.size() && bytes[index] == '\0'; };
    const bool bigEndian = bytes.starts_with("\xFE\xFF"sv) || isZero(0);
    if (!bigEndian && !bytes.starts_with("\xFF\xFE"sv) && !isZero(1)) {
        return std::string(bytes);
    }
    const std::size_t width = (bigEndian ? isZero(0) && isZero(1) : isZero(2) && isZero(3)) ? 4 : 2;
    std::string text;
    for (; bytes.size() >= width; bytes.remove_prefix(width)) {
        std::uint32_t unit = 0;
        for (std::size_t index = 0; index < width; ++index) {
            unit = unit << 8 | static_cast<unsigned char>(bytes[bigEndian ? index : width - 1 - index]);
        }
        // Characters past three bytes have no meaning in our formats, so any stand-in will do.
        if (unit < 0x80 || unit > 0xFFFF || (unit >= 0xD800 && unit < 0xE000)) {
            text += unit < 0x80 ? static_cast<char>(unit) : '?';
            continue;
        }
        if (unit < 0x800) {
            text += static_cast<char>(0xC0 | unit >> 6);
        } else {
            text += static_cast<char>(0xE0 | unit >> 12);
            text += static_cast<char>(0x80 | (unit >> 6 & 0x3F));
        }
        text += static_cast<char>(0x80 | (unit & 0x3F));
    }
    // Half a character at the end means that the text was cut short: spoil that line.
    return bytes.empty() ? text : text + '?';
}

TRUEDIGITS_BODY std::string plainText(std::string_view bytes) {
    constexpr std::pair<std::string_view, std::string_view> replacements[] = {
        {"\r\r\n", "\n"},      {"\r\n", "\n"},       {"\r", "\n"},          {"\x1A", ""},
        {"\xEF\xBB\xBF", ""},  {"\xC2\xA0", " "},    {"\xE2\x80\xAF", " "}, {"\xE2\x80\x89", " "},
        {"\xE2\x88\x92", "-"}, {"\xE2\x80\x93", "-"}};
    const std::string utf8 = toUtf8(bytes);
    std::string text;
    for (std::string_view rest = utf8; !rest.empty();) {
        const auto* found = std::end(replacements);
        if (rest.front() < ' ' || rest.front() > '~') {
            found = std::find_if(std::begin(replacements), found,
                                 [&](const auto& entry) { return rest.starts_with(entry.first); });
        }
        const bool isKept = found == std::end(replacements);
        text += isKept ? rest.substr(0, 1) : found->second;
        rest.remove_prefix(isKept ? 1 : found->first.size());
    }
    return text;
}

} // namespace truedigits::detail::text
