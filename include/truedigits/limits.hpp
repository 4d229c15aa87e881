// The sizes past which a call is refused with std::length_error. docs/limits.md explains each.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace truedigits {
namespace limits {

/// Decimal digits of a result, of an exact integer, and of the integer part of an angle.
inline constexpr std::int64_t maxDigits = 20'000'000;

/// Size of a decimal exponent. Passing it is an overflow or an underflow.
inline constexpr std::int64_t maxExponent = 1'000'000'000'000'000;

} // namespace limits

namespace detail {

/// Refuses `call`, naming the constant in `limits` that it would pass.
[[noreturn]] inline void throwPastLimit(std::string_view call, std::string_view name, std::int64_t limit) {
    throw std::length_error(std::string(call) + ": past the limit " + std::string(name) + " = " +
                            std::to_string(limit));
}

} // namespace detail
} // namespace truedigits
