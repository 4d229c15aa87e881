// Sums, differences and comparison of decimal words.
#pragma once

#include "../binary_limbs/path.hpp"
#include "../binary_limbs/vectors.hpp"
#include "word.hpp"

#include <cstring>

namespace truedigits::detail::words {

/// Brings a sum or difference of words and a carry into range, and sets the next carry.
template <bool Subtract>
TRUEDIGITS_INLINE Word reduce(Word value, Word& carry) {
    carry = static_cast<Word>(value >= base);
    const Word excess = (0 - carry) & base;
    return Subtract ? value + excess : value - excess;
}

template <bool Subtract>
TRUEDIGITS_INLINE Word combineInTurn(Word* r, const Word* a, const Word* b, std::size_t n) {
    Word carry = 0;
    while (n-- > 0) {
        r[n] = reduce<Subtract>(Subtract ? a[n] - b[n] - carry : a[n] + b[n] + carry, carry);
    }
    return carry;
}

#ifdef TRUEDIGITS_GNU

/// Passes on the carries that are left in words equal to W, or the borrows in words equal to -1.
template <bool Subtract>
TRUEDIGITS_NOINLINE Word ripple(Word* r, std::size_t n) {
    Word carry = 0;
    while (n-- > 0) {
        r[n] = reduce<Subtract>(Subtract ? r[n] - carry : r[n] + carry, carry);
    }
    return carry;
}

template <bool Subtract, std::size_t Lanes>
struct WordLanes {
    using Lane = limbs::Vector<std::int32_t, Lanes>;
    static constexpr auto signedBase = static_cast<std::int32_t>(base);

    Lane value; ///< a - b, or a + b - W
    Lane sign;  ///< -1 where `value` is negative, else 0

    TRUEDIGITS_INLINE WordLanes(const Word* a, const Word* b) {
        Lane other;
        std::memcpy(&value, a, sizeof value);
        std::memcpy(&other, b, sizeof other);
        value = Subtract ? value - other : value + other - signedBase;
        sign = value >> 31;
    }

    /// Takes each word's carry from the next words alone. `stuck` turns negative where that is not enough.
    TRUEDIGITS_INLINE void finish(Lane& result, const Lane& nextSign, Lane& stuck) const {
        result = value + (sign & signedBase) + (Subtract ? nextSign : nextSign + 1);
        stuck |= Subtract ? result : signedBase - 1 - result;
    }
};

/// For n > Lanes. A carry passes through a word only once in 10^8 times, so that is left to `ripple`.
template <bool Subtract, std::size_t Lanes>
TRUEDIGITS_INLINE Word combineInLanes(Word* r, const Word* a, const Word* b, std::size_t n) {
    using Group = WordLanes<Subtract, Lanes>;
    typename Group::Lane stuck{}, tail, result;
    // The ends are read first and written last: r may be an operand, and the tail overlaps the loop's words.
    Word carry = 0;
    reduce<Subtract>(Subtract ? a[0] - b[0] : a[0] + b[0], carry);
    const Word last = (Subtract ? a[n - 1] + base - b[n - 1] : a[n - 1] + b[n - 1]);
    const std::size_t tailAt = n - 1 - Lanes;
    Group(a + tailAt, b + tailAt).finish(tail, Group(a + tailAt + 1, b + tailAt + 1).sign, stuck);
    for (std::size_t i = 0; i < tailAt; i += Lanes) {
        Group(a + i, b + i).finish(result, Group(a + i + 1, b + i + 1).sign, stuck);
        std::memcpy(r + i, &result, sizeof result);
    }
    std::memcpy(r + tailAt, &tail, sizeof tail);
    r[n - 1] = last >= base ? last - base : last;
    std::uint64_t halves[Lanes / 2];
    std::memcpy(halves, &stuck, sizeof stuck);
    std::uint64_t any = 0;
    TRUEDIGITS_UNROLL
    for (const std::uint64_t half : halves) {
        any |= half;
    }
    return (any & 0x8000'0000'8000'0000) == 0 ? carry : carry + ripple<Subtract>(r, n);
}

#endif

#ifdef TRUEDIGITS_X86_64
inline constexpr std::size_t wideLanesWords = 24;

template <bool Subtract>
TRUEDIGITS_AVX2 Word combineAvx2(Word* r, const Word* a, const Word* b, std::size_t n) {
    return combineInLanes<Subtract, 8>(r, a, b, n);
}
#endif

template <bool Subtract>
TRUEDIGITS_NOINLINE Word combine(Word* r, const Word* a, const Word* b, std::size_t n) {
#ifdef TRUEDIGITS_X86_64
    if (n >= wideLanesWords && limbs::activePath() != limbs::Path::Portable) {
        return combineAvx2<Subtract>(r, a, b, n);
    }
#endif
#ifdef TRUEDIGITS_GNU
    if (n > 4) {
        return combineInLanes<Subtract, 4>(r, a, b, n);
    }
#endif
    return combineInTurn<Subtract>(r, a, b, n);
}

/// Returns the carry. r may equal a or b.
inline Word add(Word* r, const Word* a, const Word* b, std::size_t n) {
    return combine<false>(r, a, b, n);
}

/// Returns the borrow. r may equal a or b.
inline Word sub(Word* r, const Word* a, const Word* b, std::size_t n) {
    return combine<true>(r, a, b, n);
}

/// Adds c <= W at the last word, and returns the carry.
inline Word addWord(Word* r, std::size_t n, Word c) {
    while (c != 0 && n-- > 0) {
        r[n] = reduce<false>(r[n] + c, c);
    }
    return c;
}

/// Subtracts c <= W at the last word, and returns the borrow.
inline Word subWord(Word* r, std::size_t n, Word c) {
    while (c != 0 && n-- > 0) {
        r[n] = reduce<true>(r[n] - c, c);
    }
    return c;
}

/// r = -r modulo W^n. The borrow is 1 unless r is zero.
inline Word negate(Word* r, std::size_t n) {
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = base - 1 - r[i];
    }
    return 1 - addWord(r, n, 1);
}

inline int compare(const Word* a, const Word* b, std::size_t n) {
    for (std::size_t i = 0; i < n; ++i) {
        if (a[i] != b[i]) {
            return a[i] < b[i] ? -1 : 1;
        }
    }
    return 0;
}

inline void fill(Word* r, std::size_t n, Word value) {
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = value;
    }
}

} // namespace truedigits::detail::words
