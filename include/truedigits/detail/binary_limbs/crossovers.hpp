// The operand sizes from which each method takes over from the one before.
#pragma once

#include "path.hpp"

namespace truedigits::detail::limbs {

/// Sizes are those of the shorter operand: limbs, or words where the name says so. "High" is for truncated
/// products, whose schoolbook form costs half.
struct Crossovers {
    std::size_t columns;
    std::size_t columnsHigh;
    std::size_t fft;
    std::size_t fftHigh;
    std::size_t newton;
    std::size_t columnsWords;
    std::size_t fftWords;
    std::size_t newtonWords;
};

inline constexpr std::size_t never = std::size_t{1} << 30;

/// In the order of `Path`. The IFMA row is measured on an AMD EPYC, and the others on Skylake.
/// Newton's division allocates, so it starts no lower than 120 limbs: Float<1000> must stay off the heap.
inline constexpr Crossovers crossoversByPath[] = {
    {never, never, 160, 160, 560, never, 460, 1500},
    {never, never, 140, 150, 320, 18, 480, 1050},
    {22, 36, 112, 112, 200, 12, 513, 700},
    {16, 20, 216, 289, 120, 12, 513, 700},
};

/// Columns gain nothing from a square, while rows do.
constexpr std::size_t columnsForSquare(std::size_t columns) {
    return columns / 2 * 5;
}

/// No path leaves the schoolbook method below these many limbs.
inline constexpr std::size_t alwaysSchoolbook = 16;
inline constexpr std::size_t alwaysSchoolbookHigh = 20;

inline constexpr std::size_t karatsubaLimbs = 26;
inline constexpr std::size_t karatsubaSquareLimbs = 44;
inline constexpr std::size_t unbalancedFftWords = 150;
/// Radix conversion divides and conquers above this many words.
inline constexpr std::size_t splitRadixWords = 320;

inline const Crossovers& crossovers() {
    return crossoversByPath[static_cast<int>(activePath())];
}

} // namespace truedigits::detail::limbs
