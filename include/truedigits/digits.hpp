// An explicit precision: how many digits, and how to round to them.
#pragma once

#include "limits.hpp"

#include <concepts>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace truedigits {

/// The rounding modes of Java's BigDecimal. `up` and `down` are away from zero and towards it.
enum class Rounding { halfEven, halfUp, halfDown, up, down, ceiling, floor };

/// As a function's last argument: take the shown arguments as exact, and round the result correctly to
/// this many significant digits.
class Digits {
public:
    template <std::integral Count>
    constexpr explicit Digits(Count count, Rounding rounding = Rounding::halfEven)
        : count_(static_cast<std::int64_t>(count)), rounding_(rounding) {
        if (count < 1) {
            throw std::invalid_argument("Digits{" + std::to_string(count) + "}: at least 1 digit is needed");
        }
        if (std::cmp_greater(count, limits::maxDigits)) {
            detail::throwPastLimit("Digits{" + std::to_string(count) + "}", "maxDigits", limits::maxDigits);
        }
    }

    [[nodiscard]] constexpr std::int64_t count() const { return count_; }
    [[nodiscard]] constexpr Rounding rounding() const { return rounding_; }

private:
    std::int64_t count_;
    Rounding rounding_;
};

} // namespace truedigits
