// The bodies of complex_call.hpp.
#pragma once

#include "../text/complex_text.hpp"
#include "complex_call.hpp"
#include "modes.hpp"

namespace truedigits::detail::calls {

TRUEDIGITS_STEERING std::string complexCallText(const char* name, Arguments z) {
    std::string call = name;
    for (std::size_t i = 0; i < z.size(); i += 2) {
        const std::string re = briefText(z[i]);
        call.append(i == 0 ? "(" : ", ")
            .append(z[i + 1].isExactZero() ? re : text::joinParts(re, briefText(z[i + 1])));
    }
    return call + ")";
}

TRUEDIGITS_BODY ComplexInterval performFor(const char* name, ComplexOperation operation, Arguments arguments,
                                           const Target& target) {
    return described([&] { return applyFor(operation, arguments, target); },
                     [&] { return complexCallText(name, arguments); });
}

} // namespace truedigits::detail::calls
