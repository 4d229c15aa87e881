// Schoolbook quotients and square roots in base P, with no carry and no correction until the end.
// docs/algorithms/limbs.md derives the bounds.
#pragma once

#include "../binary_limbs/sqrt.hpp"
#include "pairs.hpp"

namespace truedigits::detail::words {

/// Yields the digits of a quotient. Each is an underestimate by less than 1.02, so the next is below 1.02 P.
class LazyQuotient {
public:
    /// `divisor` holds the first two pairs of the divisor, and is at least W P. `head` holds the remainder
    /// down to the column of the first digit.
    TRUEDIGITS_INLINE LazyQuotient(Wide divisor, Wide head) : divisor_(divisor), head_(head) {
        const auto zeros = static_cast<unsigned>(std::countl_zero(divisor.high));
        const Limb top = limbs::shiftedHigh(divisor.high, divisor.low, zeros);
        const Limb inverse = Limb{1} << 63 | limbs::Divisor::reciprocalOf(top) >> 1;
        // Just below 2^(137 - zeros) P / divisor, and above 2^62.
        reciprocal_ = limbs::mulWide(inverse, pairBase << 10).high - 2;
        shift_ = 65 - zeros;
    }

    /// `incoming` is the next pair of the dividend, and `column` the sum of the products that the earlier
    /// digits put under it.
    TRUEDIGITS_INLINE Limb next(Limb incoming, Wide column) {
        // `slack` covers the later columns and the error of the rough quotient.
        constexpr Limb slack = 1024;
        const Wide remainder = limbs::subWide(head_, {roughQuotient(column) + slack, 0});
        const Limb scaled = remainder.low >> shift_ | remainder.high << (64 - shift_);
        const Limb digit = remainder.high >> 63 != 0 ? 0 : limbs::mulWide(scaled, reciprocal_).high >> 8;
        // The new head is below 2^109 in size, so arithmetic modulo 2^128 finds it.
        head_ = limbs::subWide(limbs::addWide(limbs::mulWide(head_, pairBase), {incoming, 0}), column);
        head_ = limbs::subWide(head_, limbs::mulWide(divisor_, digit));
        return digit;
    }

private:
    Wide divisor_;
    Wide head_;
    Limb reciprocal_;
    unsigned shift_;
};

TRUEDIGITS_INLINE Wide joinPairs(Limb high, Limb low) {
    return limbs::addWide(limbs::mulWide(high, pairBase), {low, 0});
}

/// Carries through `count` digits below 2P - 1, and writes the first n of their words.
TRUEDIGITS_INLINE void storeDigits(Word* w, std::size_t n, const Limb* digits, std::size_t count) {
    Limb carry = 0;
    while (count-- > 0) {
        const Limb digit = digits[count] + carry;
        carry = static_cast<Limb>(digit >= pairBase);
        storePairAt(w, n, 2 * count, digit - (limbs::maskOf(carry != 0) & pairBase));
    }
}

/// As `divide`, and never above the quotient. The shorter of q and b has at most 2 maxPairTerms words.
TRUEDIGITS_NOINLINE void longDivide(Word* q, std::size_t nq, const Word* a, std::size_t na, const Word* b,
                                    std::size_t nb) {
    const std::size_t count = (nq + 1) / 2;
    const std::size_t nd = (nb + 1) / 2;
    Buffer<Limb, 160> scratch(count + nd + 1);
    Limb* d = scratch.data();
    Limb* digits = d + nd + 1;
    d[nd] = 0;
    toPairs(d, b, nb);
    LazyQuotient quotient(joinPairs(d[0], d[1]), joinPairs(a[0], pairAt(a, na, 1)));
    // The newest digit stays out of memory, so that only its own product waits for it.
    const Limb third = nd > 2 ? d[2] : 0;
    Limb newest = digits[0] = quotient.next(pairAt(a, na, 3), {0, 0});
    for (std::size_t j = 1; j < count; ++j) {
        const std::size_t terms = nd < 3 ? 0 : (j < nd - 2 ? j : nd - 2) - 1;
        const Wide older = pairColumn(digits + j - 1 - terms, d + terms + 2, terms);
        newest = digits[j] =
            quotient.next(pairAt(a, na, 2 * j + 3), limbs::addWide(older, limbs::mulWide(newest, third)));
    }
    storeDigits(q, nq, digits, count);
}

/// `longDivide` without a loop, for 2 Count words.
template <std::size_t Count>
TRUEDIGITS_INLINE void divideUnrolled(Word* q, const Word* a, std::size_t na, const Word* b, std::size_t nb) {
    Limb d[Count + 1];
    Limb digits[Count];
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i <= Count; ++i) {
        d[i] = pairAt(b, nb, 2 * i);
    }
    LazyQuotient quotient(joinPairs(d[0], d[1]), joinPairs(a[0], pairAt(a, na, 1)));
    TRUEDIGITS_UNROLL
    for (std::size_t j = 0; j < Count; ++j) {
        Wide column{0, 0};
        TRUEDIGITS_UNROLL
        for (std::size_t i = 0; i < Count; ++i) {
            if (i < j) {
                column = limbs::addWide(column, limbs::mulWide(digits[i], d[j + 1 - i]));
            }
        }
        digits[j] = quotient.next(pairAt(a, na, 2 * j + 3), column);
    }
    storeDigits(q, 2 * Count, digits, Count);
}

/// The root of four pairs x >= P^3, too low by under 1.001, and the low limbs of its remainder.
TRUEDIGITS_INLINE Wide leadingRoot(const Limb* x, Wide& remainder) {
    const Wide top = joinPairs(x[0], x[1]);
    Limb value[4] = {top.low, top.high};
    value[2] = limbs::PortableRows::block<limbs::Row::Store, 2>(value, value, pairBase, x[2]);
    value[3] = limbs::PortableRows::block<limbs::Row::Store, 3>(value, value, pairBase, x[3]);
    // The value has 160 to 213 bits, so a root of two limbs has at least 21 to spare.
    const bool full = value[3] != 0;
    const Limb high = full ? value[3] : value[2];
    const Limb middle = full ? value[2] : value[1];
    const Limb low = full ? value[1] : value[0];
    const auto zeros = static_cast<unsigned>(std::countl_zero(high)) & ~1U;
    Wide root = limbs::sqrtTwoLimbs(
        {limbs::shiftedHigh(middle, low, zeros), limbs::shiftedHigh(high, middle, zeros)});
    root = limbs::subWide(root, {2, 0});
    const unsigned spare = zeros / 2 + (full ? 0 : 32);
    root = {limbs::shiftedLow(root.high, root.low, spare), root.high >> spare};
    Wide square = limbs::mulWide(root.low, root.low);
    square.high += 2 * root.low * root.high;
    remainder = limbs::subWide({value[0], value[1]}, square);
    return root;
}

/// As `sqrt`, and never above the root, for up to 2 maxPairTerms words.
TRUEDIGITS_NOINLINE void longSqrt(Word* r, std::size_t nr, const Word* a, std::size_t na, bool odd) {
    const std::size_t count = nr < 4 ? 2 : (nr + 1) / 2;
    // The first pair of the radicand holds the words before the point; pair k > 0 starts at word 2k - skew.
    const std::size_t skew = odd ? 0 : 1;
    const Limb top[4] = {odd ? pairAt(a, na, 0) : a[0], pairAt(a, na, 2 - skew), pairAt(a, na, 4 - skew),
                         pairAt(a, na, 6 - skew)};
    Wide remainder;
    const Wide root = leadingRoot(top, remainder);
    Buffer<Limb, 80> scratch(count);
    Limb* digits = scratch.data();
    digits[0] = roughQuotient(root);
    for (digits[1] = root.low - digits[0] * pairBase; digits[1] >= pairBase; digits[1] -= pairBase) {
        ++digits[0];
    }
    LazyQuotient quotient(limbs::addWide(root, root), remainder);
    for (std::size_t j = 2; j < count; ++j) {
        // The products digits[i] digits[j + 1 - i] for 2 <= i < j, of which all but a square come twice.
        const std::size_t terms = (j - 2) / 2;
        Wide column = pairColumn(digits + j - terms, digits + terms + 1, terms);
        column = limbs::addWide(column, column);
        if (j % 2 != 0) {
            column = limbs::addWide(column, limbs::mulWide(digits[terms + 2], digits[terms + 2]));
        }
        digits[j] = quotient.next(pairAt(a, na, 2 * j + 4 - skew), column);
    }
    storeDigits(r, nr, digits, count);
}

} // namespace truedigits::detail::words
