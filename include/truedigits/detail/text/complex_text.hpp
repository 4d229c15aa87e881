// The text of a complex number, from those of its parts.
#pragma once

#include "../extensions.hpp"

#include <string>

namespace truedigits::detail::text {

/// Such as 1.20+3.4i. A part that is an interval stands in parentheses.
inline std::string joinParts(const std::string& re, const std::string& im) {
    const auto enclosed = [](const std::string& part) {
        return part.find(' ') == std::string::npos ? part : '(' + part + ')';
    };
    const std::string second = enclosed(im);
    return enclosed(re) + (second[0] == '-' || second[0] == '+' ? "" : "+") + second + 'i';
}

} // namespace truedigits::detail::text
