// Conversion between limbs and decimal words.
#pragma once

#include "../binary_limbs/crossovers.hpp"
#include "../binary_limbs/limb.hpp"
#include "../decimal_words/word.hpp"

namespace truedigits::detail::radix {

using namespace limbs;
using words::Word;

/// Limbs that hold any integer of `count` words: log(W) / log(B) = 0.41524101... < 27214 / 2^16.
constexpr std::size_t limbsForWords(std::size_t count) {
    return static_cast<std::size_t>(std::uint64_t{count} * 27214 >> 16) + 1;
}

/// Words that hold any integer of n limbs: log(B) / log(W) = 2.40823996... < 157827 / 2^16.
constexpr std::size_t wordsForLimbs(std::size_t n) {
    return static_cast<std::size_t>(std::uint64_t{n} * 157827 >> 16) + 1;
}

std::size_t fromShort(Limb* r, const Word* w, std::size_t count);

void fractionToShort(Word* w, std::size_t count, const Limb* a, std::size_t n);

std::size_t fromLong(Limb* r, const Word* w, std::size_t count);

void fractionToLong(Word* w, std::size_t count, const Limb* a, std::size_t n);

/// Reads an integer into at most limbsForWords(count) limbs, and returns its significant length.
inline std::size_t fromWords(Limb* r, const Word* w, std::size_t count) {
    return count <= splitRadixWords ? fromShort(r, w, count) : fromLong(r, w, count);
}

/// The integer w with f W^count - 2 < w <= f W^count, for f = a / B^n. In fact it is under 1.001 below: it
/// is the floor after fewer than 200 trims.
inline void fractionToWords(Word* w, std::size_t count, const Limb* a, std::size_t n) {
    count <= splitRadixWords ? fractionToShort(w, count, a, n) : fractionToLong(w, count, a, n);
}

/// Writes an integer below W^count, with zeros on the left.
void toWords(Word* w, std::size_t count, const Limb* a, std::size_t n);

} // namespace truedigits::detail::radix

#ifndef TRUEDIGITS_COMPILED
#include "conversion.ipp"
#endif
