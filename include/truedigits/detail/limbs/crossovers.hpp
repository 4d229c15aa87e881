// The operand sizes from which each method takes over from the one before.
#pragma once

#include "path.hpp"

namespace truedigits::detail::limbs {

/// Sizes are those of the shorter operand: limbs, or words where the name says so.
struct Crossovers {
    std::size_t columns;
    std::size_t columnsSquare;
    std::size_t fft;
    std::size_t fftHigh; ///< for a truncated product, whose schoolbook form costs half
    std::size_t newton;
    std::size_t columnsWords;
    std::size_t fftWords;
    std::size_t newtonWords;
};

inline constexpr std::size_t never = ~std::size_t{0};

inline constexpr Crossovers crossoversByPath[] = {
    {never, never, 200, 300, 900, never, 300, 1400},
    {never, never, 90, 130, 400, 24, 300, 900},
    {36, 70, 90, 110, 250, 20, 300, 700},
    {16, 24, 200, 280, 160, 20, 300, 700},
};

/// No path leaves the schoolbook method below this many limbs.
inline constexpr std::size_t alwaysSchoolbook = 16;
inline constexpr std::size_t karatsubaLimbs = 28;
inline constexpr std::size_t karatsubaSquareLimbs = 48;
/// Radix conversion divides and conquers above this many words.
inline constexpr std::size_t splitRadixWords = 256;

inline const Crossovers& crossovers() {
    return crossoversByPath[static_cast<int>(activePath())];
}

} // namespace truedigits::detail::limbs
