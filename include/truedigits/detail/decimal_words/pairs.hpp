// Pairs of words, as digits in base P = 10^16. One product of limbs does the work of four of words.
#pragma once

#include "../binary_limbs/limb.hpp"
#include "word.hpp"

namespace truedigits::detail::words {

using limbs::Limb;
using limbs::Wide;

inline constexpr Limb pairBase = Limb{base} * base;

/// The most products of digits up to 1.02 P whose sum is sure to stay below 2^116.
inline constexpr std::size_t maxPairTerms = 790;

TRUEDIGITS_INLINE Limb pairOf(const Word* w) {
    return Limb{w[0]} * base + w[1];
}

/// The pair that starts at word `at`, where words past the end are zero.
TRUEDIGITS_INLINE Limb pairAt(const Word* w, std::size_t n, std::size_t at) {
    if (at + 1 < n) {
        return pairOf(w + at);
    }
    return at < n ? Limb{w[at]} * base : 0;
}

TRUEDIGITS_INLINE void storePair(Word* w, Limb pair) {
    const Limb high = pair / base;
    w[0] = static_cast<Word>(high);
    w[1] = static_cast<Word>(pair - high * base);
}

/// Stores as much of the pair at word `at` as lies within n words.
TRUEDIGITS_INLINE void storePairAt(Word* w, std::size_t n, std::size_t at, Limb pair) {
    if (at + 1 < n) {
        storePair(w + at, pair);
    } else if (at < n) {
        w[at] = static_cast<Word>(pair / base);
    }
}

/// Writes the ceil(n / 2) pairs of w.
TRUEDIGITS_INLINE void toPairs(Limb* pairs, const Word* w, std::size_t n) {
    for (const Word* end = w + (n - n % 2); w != end; w += 2) {
        *pairs++ = pairOf(w);
    }
    if (n % 2 != 0) {
        *pairs = Limb{*w} * base;
    }
}

/// The sum of x[i] y[-i] for i < count.
TRUEDIGITS_INLINE Wide pairColumn(const Limb* x, const Limb* y, std::size_t count) {
    Wide sum{0, 0};
    const Limb* end = x + count;
    if (count % 2 != 0) {
        sum = limbs::mulWide(*x++, *y--);
    }
    for (; x != end; x += 2, y -= 2) {
        sum = limbs::addWide(sum, limbs::mulWide(x[0], y[0]));
        sum = limbs::addWide(sum, limbs::mulWide(x[1], y[-1]));
    }
    return sum;
}

/// column / P, too low by under 3, for a column below 2^116. Each of three truncations loses under 1.
TRUEDIGITS_INLINE Limb roughQuotient(Wide column) {
    constexpr Limb scaledInverse = [] { // floor(2^116 / P)
        constexpr limbs::Divisor divisor(pairBase);
        Limb high = Limb{1} << (52 + divisor.shift);
        return divisor.step(high, 0);
    }();
    return limbs::mulWide(limbs::shiftedLow(column.high, column.low, 52), scaledInverse).high;
}

/// Turns the columns of a product into pairs, from the last column to the first. The quotient of a column
/// does not wait for the carry, which then stays small.
class PairCarry {
public:
    TRUEDIGITS_INLINE Limb settle(Wide column) {
        const Limb next = roughQuotient(column);
        const Limb total = column.low - next * pairBase + quotient_ + carry_;
        quotient_ = next;
        carry_ = total / pairBase;
        return total - carry_ * pairBase;
    }

    /// Starts from a quotient that is known without its column.
    void skip(Limb quotient) { quotient_ = quotient; }

    /// The pair in front of the first column.
    [[nodiscard]] Limb rest() const { return quotient_ + carry_; }

private:
    Limb quotient_ = 0;
    Limb carry_ = 0;
};

} // namespace truedigits::detail::words
