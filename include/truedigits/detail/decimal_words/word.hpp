// One word: a digit in base W = 10^8. Numbers are arrays of words, the most significant first.
#pragma once

#include <cstddef>
#include <cstdint>

namespace truedigits::detail::words {

using Word = std::uint32_t;

inline constexpr Word base = 100'000'000;
inline constexpr int digitsPerWord = 8;

} // namespace truedigits::detail::words
