// The arguments that all libraries get.
#pragma once

#include <vector>

#include "support/random.hpp"
#include "support/real.hpp"

namespace bench {

/// The binary precision that holds so many digits.
inline slong bitsFor(std::int64_t digits) {
    return static_cast<slong>(std::ceil(static_cast<double>(digits) * std::log2(10.0)));
}

/// Numbers spread over (0.1, 10), with all their digits random. There are enough to reach most entries of the
/// reduction tables, and the count is a power of two.
inline std::vector<std::string> argumentTexts(std::int64_t digits) {
    support::Random random(static_cast<std::uint64_t>(digits));
    std::vector<std::string> texts(digits <= 1000 ? 1024 : digits <= 10000 ? 64 : 2);
    for (std::string& text : texts) {
        text = std::to_string(random.between(100, 9999));
        const char* exponent = text.size() == 3 ? "e-1" : "";
        while (static_cast<std::int64_t>(text.size()) < digits) {
            text += static_cast<char>('0' + random.between(0, 9));
        }
        text = text.insert(1, ".") + exponent;
    }
    return texts;
}

} // namespace bench
