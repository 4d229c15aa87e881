// The alternating sums of products of binomials behind the 3jm and 6j symbols.
#pragma once

#include "../binary_limbs/linear.hpp"
#include "../buffer.hpp"
#include "root_form.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

namespace truedigits::detail::recoupling {

/// The binomials that two limbs hold with a bit to spare.
class PascalTriangle {
public:
    static constexpr int lastRow = 127;

    static const PascalTriangle& instance() {
        static const PascalTriangle triangle;
        return triangle;
    }

    [[nodiscard]] const Wide& at(int n, int k) const { return entries_[indexOf(n, k)]; }

private:
    PascalTriangle() {
        for (int n = 0; n <= lastRow; ++n) {
            for (int k = 0; k <= n; ++k) {
                entries_[indexOf(n, k)] =
                    k == 0 || k == n ? Wide{1, 0} : limbs::addWide(at(n - 1, k - 1), at(n - 1, k));
            }
        }
    }

    static std::size_t indexOf(int n, int k) {
        const auto row = static_cast<std::size_t>(n);
        return row * (row + 1) / 2 + static_cast<std::size_t>(k);
    }

    std::array<Wide, std::size_t{lastRow + 1} * (lastRow + 2) / 2> entries_{};
};

/// The sum over k of (-1)^(k + phase) C(k + 1, rising + 1) prod C(high[i] - low[i], k - low[i]),
/// or of the same without the first binomial. It has at least one term, and 0 <= k < 2^20.
struct BinomialSum {
    std::array<int, 3> low;
    std::array<int, 3> high;
    std::optional<int> rising;
    int phase;

    [[nodiscard]] int first() const {
        return std::max(std::max(low[0], low[1]), std::max(low[2], rising.value_or(0)));
    }
    [[nodiscard]] int last() const { return std::min(std::min(high[0], high[1]), high[2]); }
    [[nodiscard]] bool isNegative(int k) const { return ((k + phase) & 1) != 0; }

    /// The terms without the first binomial add up to at most 2^windowBits().
    [[nodiscard]] int windowBits() const { return high[0] + high[1] + high[2] - low[0] - low[1] - low[2]; }

    /// Whether the sizes of the terms add up to less than 2^127.
    [[nodiscard]] bool fitsTwoLimbs() const {
        int bits = 1;
        if (rising) {
            if (last() >= PascalTriangle::lastRow) {
                return false;
            }
            const Wide largest = PascalTriangle::instance().at(last() + 1, *rising + 1);
            bits =
                largest.high != 0 ? 128 - std::countl_zero(largest.high) : 64 - std::countl_zero(largest.low);
        }
        return bits + windowBits() <= 127;
    }
};

/// a b modulo 2^128.
TRUEDIGITS_INLINE Wide mulLow(Wide a, Wide b) {
    const Wide product = limbs::mulWide(a.low, b.low);
    return {product.low, product.high + a.low * b.high + a.high * b.low};
}

inline BigInt sumInTwoLimbs(const BinomialSum& sum) {
    const PascalTriangle& binomials = PascalTriangle::instance();
    const auto window = [&](std::size_t i, int k) {
        return binomials.at(sum.high[i] - sum.low[i], k - sum.low[i]);
    };
    const int last = sum.last();
    // Each term enters with a plus and turns the sign of all before it.
    Wide total{0, 0};
    for (int k = sum.first(); k <= last; ++k) {
        Wide term = mulLow(mulLow(window(0, k), window(1, k)), window(2, k));
        if (sum.rising) {
            term = mulLow(term, binomials.at(k + 1, *sum.rising + 1));
        }
        total = limbs::subWide(term, total);
    }
    const bool below = total.high >> 63 != 0;
    const Wide size = below ? limbs::subWide({0, 0}, total) : total;
    const std::array<Limb, 2> parts{size.low, size.high};
    return big::fromLimbs(parts.data(), parts.size(), below != sum.isNegative(last));
}

/// A term of a sum, which moves on by an exact ratio.
class Term {
public:
    Term(const BinomialSum& sum, std::size_t capacity) : sum_(sum), k_(sum.first()), limbs_(capacity) {
        FactorialRatio ratio;
        for (std::size_t i = 0; i < 3; ++i) {
            ratio.timesBinomial(sum.high[i] - sum.low[i], k_ - sum.low[i]);
        }
        if (sum.rising) {
            ratio.timesBinomial(k_ + 1, *sum.rising + 1);
        }
        PackedProduct product;
        ratio.forEachPrime([&](Limb prime, int exponent) { product.multiply(prime, exponent); });
        limbs_[0] = 1;
        for (const Limb factor : product.factors) {
            multiply(factor);
        }
    }

    /// Multiplies before it divides, so that each division is exact.
    void advance() {
        Limb above = 1;
        Limb below = 1;
        for (std::size_t i = 0; i < 3; ++i) {
            above *= static_cast<Limb>(sum_.high[i] - k_);
            below *= static_cast<Limb>(k_ + 1 - sum_.low[i]);
        }
        ++k_;
        const int risingAbove = sum_.rising ? k_ + 1 : 1;
        const int risingBelow = sum_.rising ? k_ - *sum_.rising : 1;
        forProduct(above, static_cast<Limb>(risingAbove), [this](Limb factor) { multiply(factor); });
        forProduct(below, static_cast<Limb>(risingBelow), [this](Limb factor) { divide(factor); });
    }

    void addTo(Limb* total, std::size_t size) const {
        limbs::addLimb(total + size_, total + size_, size - size_,
                       limbs::add(total, total, limbs_.data(), size_));
    }

private:
    /// Applies a b in one pass if it fits a limb.
    template <class Apply>
    static void forProduct(Limb a, Limb b, Apply apply) {
        if (const Wide product = limbs::mulWide(a, b); product.high == 0) {
            apply(product.low);
        } else {
            apply(a);
            apply(b);
        }
    }

    void multiply(Limb factor) {
        const Limb carry = limbs::mulLimb(limbs_.data(), limbs_.data(), size_, factor);
        if (carry != 0) {
            limbs_[size_++] = carry;
        }
    }

    void divide(Limb divisor) {
        limbs::divLimb(limbs_.data(), limbs_.data(), size_, divisor);
        size_ = limbs::significant(limbs_.data(), size_);
    }

    const BinomialSum& sum_;
    int k_;
    Buffer<Limb, 64> limbs_;
    std::size_t size_ = 1;
};

inline BigInt sumByTermRatios(const BinomialSum& sum) {
    const int first = sum.first();
    const int last = sum.last();
    // Three more limbs hold the rest of a limb and a term times the numerator of its ratio, below 2^80.
    const int bits = sum.windowBits() + (sum.rising ? last + 1 : 0);
    const std::size_t size = static_cast<std::size_t>(bits) / limbs::bitsPerLimb + 3;
    Buffer<Limb, 128> totals(2 * size);
    std::fill(totals.begin(), totals.end(), 0);
    Limb* const positive = totals.data();
    Limb* const negative = positive + size;
    Term term(sum, size);
    for (int k = first; k <= last; ++k) {
        if (k != first) {
            term.advance();
        }
        term.addTo(sum.isNegative(k) ? negative : positive, size);
    }
    const bool below = limbs::sub(positive, positive, negative, size) != 0;
    if (below) {
        limbs::negate(positive, positive, size);
    }
    return big::fromLimbs(positive, size, below);
}

inline BigInt valueOf(const BinomialSum& sum) {
    return sum.fitsTwoLimbs() ? sumInTwoLimbs(sum) : sumByTermRatios(sum);
}

} // namespace truedigits::detail::recoupling
