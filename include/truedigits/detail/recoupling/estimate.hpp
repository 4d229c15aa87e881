// 128-bit lower bounds, from which the nearest double to a square root is read off.
#pragma once

#include "../../limits.hpp"
#include "../binary_limbs/linear.hpp"
#include "factorial_ratio.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <memory>
#include <optional>

namespace truedigits::detail::recoupling {

/// The number (high, low) 2^(exponent - 128), with the top bit of `high` set. Every operation truncates,
/// and loses a fraction of less than 2^-124.
struct Estimate {
    Limb high = Limb{1} << 63;
    Limb low = 0;
    std::int64_t exponent = 1;

    /// Of the integer of `size` limbs that starts with the given three, of which the first is not zero.
    static Estimate of(Limb top, Limb middle, Limb bottom, std::size_t size) {
        const auto shift = static_cast<unsigned>(std::countl_zero(top));
        return {limbs::shiftedHigh(top, middle, shift), limbs::shiftedHigh(middle, bottom, shift),
                static_cast<std::int64_t>(size * limbs::bitsPerLimb - shift)};
    }

    /// Of 1 / n, for 0 < n < 2^63.
    static Estimate ofReciprocal(Limb n) {
        std::array<Limb, 3> quotient{0, 0, Limb{1} << 63};
        limbs::divLimb(quotient.data(), quotient.data(), quotient.size(), n);
        Estimate result = of(quotient[2], quotient[1], quotient[0], quotient.size());
        result.exponent -= 3 * limbs::bitsPerLimb - 1;
        return result;
    }

    /// The three parts dropped are each below one unit of a product that is at least 2^126 units.
    TRUEDIGITS_INLINE Estimate operator*(const Estimate& other) const {
        const Wide cross = limbs::addWide({limbs::mulWide(high, other.low).high, 0},
                                          {limbs::mulWide(low, other.high).high, 0});
        const Wide product = limbs::addWide(limbs::mulWide(high, other.high), cross);
        // Doubles a product whose top bit is clear, without a branch that could not be predicted.
        const Limb isShort = (product.high >> 63) - 1;
        const Wide normal = limbs::addWide(product, {product.low & isShort, product.high & isShort});
        return {normal.high, normal.low, exponent + other.exponent + static_cast<std::int64_t>(isShort)};
    }
};

/// Estimates of n! and 1 / n!, each after at most 2n operations. The table grows by blocks that never
/// move, so that reading takes no lock; it ends at the largest n of a symbol within the limit on j.
class FactorialEstimates {
public:
    struct Entry {
        Estimate factorial;
        Estimate reciprocal;
    };

    TRUEDIGITS_INLINE static const Entry& at(int n) {
        const auto index = static_cast<std::size_t>(n);
        const Block* block = blocks_[index / blockSize].load(std::memory_order_acquire);
        return (block != nullptr ? *block : grow(index / blockSize))[index % blockSize];
    }

private:
    static constexpr std::size_t blockSize = 256;
    static constexpr std::size_t blockCount = (4 * limits::maxWignerJ + 1) / blockSize + 1;
    using Block = std::array<Entry, blockSize>;

    TRUEDIGITS_NOINLINE static const Block& grow(std::size_t last) {
        const Block* block = nullptr;
        for (std::size_t index = 0; index <= last; ++index) {
            const Entry previous = block == nullptr ? Entry{} : block->back();
            block = blocks_[index].load(std::memory_order_acquire);
            if (block == nullptr) {
                // Threads that race compute the same block, and all but one discard theirs.
                std::unique_ptr<Block> fresh = compute(index, previous);
                if (blocks_[index].compare_exchange_strong(block, fresh.get())) {
                    block = fresh.release();
                }
            }
        }
        return *block;
    }

    static std::unique_ptr<Block> compute(std::size_t index, Entry entry) {
        auto block = std::make_unique<Block>();
        for (std::size_t offset = 0; offset < blockSize; ++offset) {
            const Limb n = std::max<Limb>(index * blockSize + offset, 1);
            entry = {entry.factorial * Estimate::of(n, 0, 0, 1),
                     entry.reciprocal * Estimate::ofReciprocal(n)};
            (*block)[offset] = entry;
        }
        return block;
    }

    static inline std::array<std::atomic<const Block*>, blockCount> blocks_{};
};

inline Estimate estimateOf(const FactorialRatio& ratio) {
    Estimate above;
    Estimate below;
    for (const int n : ratio.above) {
        above = above * FactorialEstimates::at(n).factorial;
    }
    for (const int n : ratio.below) {
        below = below * FactorialEstimates::at(n).reciprocal;
    }
    return above * below;
}

/// An integer whose product with the root of `radicand` is at most 1 in size is below 2^this. The estimate is
/// a lower bound of at least 2^(exponent - 1).
inline std::size_t integerBitsFor(const FactorialRatio& radicand) {
    return static_cast<std::size_t>(std::max<std::int64_t>(2 - estimateOf(radicand).exponent, 0)) / 2 + 1;
}

/// The nearest double to the root of a number that exceeds `square` by a fraction of less than 2^-90.
/// Gives nothing next to a tie, or if the result would be subnormal or too large.
inline std::optional<double> nearestRoot(const Estimate& square) {
    using Double = std::numeric_limits<double>;
    static_assert(Double::is_iec559);
    constexpr int leastUnit = Double::min_exponent - Double::digits;
    // The root of the estimate lies in [2^(top - 1), 2^top).
    const std::int64_t top = (square.exponent + 1) >> 1;
    if (top < leastUnit - 1) {
        return 0.0;
    }
    if (top < Double::min_exponent || top >= Double::max_exponent) {
        return std::nullopt;
    }
    // In half units of the last place, the square is x = (high, low) / 2^shift < 2^108. The result is
    // the m with (2m - 1)^2 < x < (2m + 1)^2. In any rounding mode the guess is within 5 of it, so the
    // excess of x over (2m - 1)^2 is below 2^60 in size, and its low limb tells it.
    const unsigned shift = square.exponent % 2 == 0 ? 20 : 21;
    const auto leading = static_cast<double>(static_cast<std::int64_t>(square.high >> 2));
    auto m = static_cast<std::int64_t>(std::sqrt(leading * (shift == 20 ? 0x1p44 : 0x1p43)));
    const auto odd = static_cast<Limb>(2 * m - 1);
    auto excess = static_cast<std::int64_t>(limbs::shiftedLow(square.high, square.low, shift) - odd * odd);
    while (excess < 0) {
        excess += 8 * --m;
    }
    while (excess >= 8 * m) {
        excess -= 8 * m++;
    }
    // The true x is higher by less than 2^108 2^-90, and the 1 that the shift drops.
    constexpr std::int64_t slack = 1 << 19;
    if (excess == 0 || excess + slack >= 8 * m) {
        return std::nullopt;
    }
    // The leading bit of m adds to the exponent field.
    const std::int64_t bits = ((top - Double::min_exponent) << (Double::digits - 1)) + m;
    double root = 0;
    std::memcpy(&root, &bits, sizeof root);
    return root;
}

} // namespace truedigits::detail::recoupling
