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

/// Size of a `HalfInt`.
inline constexpr std::int64_t maxHalfInt = 100'000'000;

/// An angular momentum j in a Wigner symbol.
inline constexpr std::int64_t maxWignerJ = 100'000;

/// The number 3n of arguments of a 3n-j symbol.
inline constexpr std::int64_t maxWignerArguments = 300;

/// Word operations that a 9j symbol, a 3n-j symbol or a family of symbols is estimated to take.
inline constexpr std::int64_t maxWignerSteps = 100'000'000'000;

/// Bytes of the tables of a 3n-j symbol, and of an exact family of symbols.
inline constexpr std::int64_t maxWignerBytes = 256 << 20;

/// Bytes of the text of a `WignerInput`.
inline constexpr std::int64_t maxWignerInputBytes = 64 << 20;

} // namespace limits

namespace detail {

inline std::string pastLimitText(std::string_view name, std::int64_t limit) {
    return "past the limit " + std::string(name) + " = " + std::to_string(limit);
}

/// Refuses `call`, naming the constant in `limits` that it would pass.
[[noreturn]] inline void throwPastLimit(std::string_view call, std::string_view name, std::int64_t limit) {
    throw std::length_error(std::string(call) + ": " + pastLimitText(name, limit));
}

} // namespace detail
} // namespace truedigits
