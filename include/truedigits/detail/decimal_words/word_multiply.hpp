// Products of decimal words. Each method writes the first nr words of the na + nb, and is exact when
// that is all of them. Otherwise the columns that it leaves out come to under 10^-4 of the last word.
#pragma once

#include "pairs.hpp"

namespace truedigits::detail::words {

constexpr std::size_t lesser(std::size_t a, std::size_t b) {
    return a < b ? a : b;
}

/// `mulByPairs` without a loop: the first N + 1 words of the product of two numbers of at most N words.
template <std::size_t N>
TRUEDIGITS_INLINE void mulUnrolled(Word* r, const Word* a, std::size_t na, const Word* b, std::size_t nb) {
    constexpr std::size_t pairs = (N + 1) / 2;
    static_assert(pairs >= 2 && pairs < 16);
    Limb x[pairs];
    Limb y[pairs];
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i < pairs; ++i) {
        x[i] = pairAt(a, na, 2 * i);
        y[i] = pairAt(b, nb, 2 * i);
    }
    // The last column serves only for its quotient, whose error is far below the last word.
    Wide last{0, 0};
    TRUEDIGITS_UNROLL
    for (std::size_t i = 1; i < pairs; ++i) {
        last = limbs::addWide(last, limbs::mulWide(x[i], y[pairs - i]));
    }
    PairCarry carry;
    carry.skip(roughQuotient(last));
    TRUEDIGITS_UNROLL
    for (std::size_t done = 1; done <= pairs; ++done) {
        const std::size_t k = pairs - done;
        Wide column = limbs::mulWide(x[0], y[k]);
        TRUEDIGITS_UNROLL
        for (std::size_t i = 1; i < pairs; ++i) {
            if (i <= k) {
                column = limbs::addWide(column, limbs::mulWide(x[i], y[k - i]));
            }
        }
        storePairAt(r, N + 1, 2 * k + 2, carry.settle(column));
    }
    storePair(r, carry.rest());
}

/// The first nr <= na + nb words of a b: an integer at most 2 below a b / W^(na+nb-nr), and never above it.
/// In fact it is under 1.001 below. r overlaps no input.
void mulHigh(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b, std::size_t nb);

/// r = a b, on na + nb words.
inline void mul(Word* r, const Word* a, std::size_t na, const Word* b, std::size_t nb) {
    mulHigh(r, na + nb, a, na, b, nb);
}

} // namespace truedigits::detail::words

#ifndef TRUEDIGITS_COMPILED
#include "word_multiply.ipp"
#endif
