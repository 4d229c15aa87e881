// Conversion between limbs and decimal words.
#pragma once

#include "../words/word.hpp"
#include "multiply.hpp"

namespace truedigits::detail::limbs {

using words::Word;

/// Limbs that hold any integer of `count` words: log(W) / log(B) = 0.41524101... < 27214 / 2^16.
constexpr std::size_t limbsForWords(std::size_t count) {
    return static_cast<std::size_t>(std::uint64_t{count} * 27214 >> 16) + 1;
}

/// Words that hold any integer of n limbs: log(B) / log(W) = 2.40823996... < 157827 / 2^16.
constexpr std::size_t wordsForLimbs(std::size_t n) {
    return static_cast<std::size_t>(std::uint64_t{n} * 157827 >> 16) + 1;
}

/// Reads an integer into at most limbsForWords(count) limbs, and returns its significant length.
inline std::size_t fromWords(Limb* r, const Word* w, std::size_t count) {
    std::size_t n = 0;
    for (std::size_t i = 0; i < count; ++i) {
        Limb top = mulLimb(r, r, n, words::base);
        top += addLimb(r, r, n, w[i]);
        if (top != 0) {
            r[n++] = top;
        }
    }
    return n;
}

/// Writes an integer below W^count, with zeros on the left.
inline void toWords(Word* w, std::size_t count, const Limb* a, std::size_t n) {
    constexpr Divisor base(words::base);
    Buffer<Limb, 64> rest(n);
    addLimb(rest.data(), a, n, 0);
    while (count-- > 0) {
        n = significant(rest.data(), n);
        w[count] = static_cast<Word>(divLimb(rest.data(), rest.data(), n, base));
    }
}

/// The integer w with f W^count - 2 < w <= f W^count, for f = a / B^n.
inline void fractionToWords(Word* w, std::size_t count, const Limb* a, std::size_t n) {
    Buffer<Limb, 64> rest(n);
    addLimb(rest.data(), a, n, 0);
    for (std::size_t i = 0; i < count; ++i) {
        w[i] = static_cast<Word>(mulLimb(rest.data(), rest.data(), n, words::base));
    }
}

} // namespace truedigits::detail::limbs
