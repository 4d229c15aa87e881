// Sweeps the digits across the point where reasoning about a nearby fraction takes over from computing.
#pragma once

#include "random_calls.hpp"

namespace support {

/// Rounds both ways to each number of digits from `fewest` to `most`.
inline void requireDirectedRoundings(const Subject& subject, const std::string& x, const std::string& y,
                                     std::int64_t fewest, std::int64_t most) {
    for (std::int64_t count = fewest; count <= most; count += 2) {
        for (const td::Rounding mode : {td::Rounding::up, td::Rounding::down}) {
            const std::string fault =
                checkRounding<td::BigDecimal>(subject, firstOf(subject, {x, y}), td::Digits{count, mode});
            INFO(subject.name << "(" << x << ", " << y << ") to " << count << " digits: " << fault);
            REQUIRE(fault.empty());
        }
    }
}

} // namespace support
