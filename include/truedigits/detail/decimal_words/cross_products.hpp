// a c - b d and a d + b c in one pass over pairs, with three products for each four.
#pragma once

#include "pairs.hpp"

#include <algorithm>
#include <array>

namespace truedigits::detail::words {

/// Past this, four products by vectors are faster.
inline constexpr std::size_t maxCrossWords = 64;

/// The fraction 0.w0w1..., which has `zeros` zero words in front of those given.
struct Fraction {
    const Word* data;
    std::size_t size;
    std::size_t zeros;
};

/// The leading pairs of two fractions, and their sums.
class TwinPairs {
public:
    struct Entry {
        Limb first;
        Limb second;
        Limb sum;
    };

    TRUEDIGITS_INLINE TwinPairs(Fraction a, Fraction b, std::size_t most)
        : size_(std::min((std::max(a.size + a.zeros, b.size + b.zeros) + 1) / 2, most)) {
        for (std::size_t i = 0; i < size_; ++i) {
            const Limb first = pairOfFraction(a, 2 * i);
            const Limb second = pairOfFraction(b, 2 * i);
            entries_[i] = {first, second, first + second};
        }
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] const Entry* data() const { return entries_.data(); }

private:
    TRUEDIGITS_INLINE static Limb pairOfFraction(Fraction x, std::size_t at) {
        return at >= x.zeros ? pairAt(x.data, x.size, at - x.zeros) : at + 1 == x.zeros ? x.data[0] : 0;
    }

    std::size_t size_;
    std::array<Entry, maxCrossWords / 2 + 1> entries_;
};

/// Writes |a c - b d| and a d + b c as a word of units and 2 (n / 2) + 2 words of fraction, for an n up to
/// maxCrossWords. Each is off by under 10^-5 of word n of the fraction. Tells whether a c - b d is negative.
inline bool crossProducts(Word* difference, Word* sum, std::size_t n, Fraction a, Fraction b, Fraction c,
                          Fraction d) {
    // Column k gives pair k + 1 of the fraction. The last serves only for its carry. With the columns left
    // out and the bias, that costs under 200 units of the last word written, which comes after word n.
    const std::size_t last = n / 2;
    const TwinPairs x(a, b, last + 1);
    const TwinPairs y(c, d, last + 1);
    // Adding M (P - 1) keeps a column of the difference positive, and all of them together come to M in
    // front.
    constexpr Limb bias = (maxCrossWords / 2 + 1) * pairBase;
    constexpr Wide columnBias = limbs::mulWide(bias, pairBase - 1);
    PairCarry differenceCarry;
    PairCarry sumCarry;
    for (std::size_t k = last + 1; k-- > 0;) {
        Wide firsts{0, 0};
        Wide seconds{0, 0};
        Wide sums{0, 0};
        const std::size_t end = std::min(k + 1, x.size());
        for (std::size_t i = k < y.size() ? 0 : k + 1 - y.size(); i < end; ++i) {
            const auto& u = x.data()[i];
            const auto& v = y.data()[k - i];
            firsts = limbs::addWide(firsts, limbs::mulWide(u.first, v.first));
            seconds = limbs::addWide(seconds, limbs::mulWide(u.second, v.second));
            sums = limbs::addWide(sums, limbs::mulWide(u.sum, v.sum));
        }
        const Limb low = differenceCarry.settle(limbs::subWide(limbs::addWide(firsts, columnBias), seconds));
        const Limb high = sumCarry.settle(limbs::subWide(sums, limbs::addWide(firsts, seconds)));
        if (k < last) {
            storePair(difference + 2 * k + 3, low);
            storePair(sum + 2 * k + 3, high);
        }
    }
    sum[0] = sumCarry.rest() >= pairBase ? 1 : 0;
    storePair(sum + 1, sumCarry.rest() - sum[0] * pairBase);
    const bool negative = differenceCarry.rest() < bias;
    difference[0] = 0;
    storePair(difference + 1, negative ? bias - 1 - differenceCarry.rest() : differenceCarry.rest() - bias);
    for (std::size_t i = 3; negative && i < 2 * last + 3; ++i) {
        difference[i] = base - 1 - difference[i];
    }
    return negative;
}

} // namespace truedigits::detail::words
