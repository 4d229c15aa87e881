// Tables of log(1 + c) and atan(c) for short fractions c, by which the fixed-point kernels reduce an
// argument a few bits at a time. An entry is computed when it is first needed.
#pragma once

#include "binary_splitting.hpp"
#include "cached_constants.hpp"
#include "fixed_point.hpp"

#include <atomic>
#include <cassert>
#include <memory>

namespace truedigits::detail::kernels {

/// The shape of the tables for widths up to `limbs`. Level i, from 1, holds the fractions digit * 2^-(i *
/// step).
struct Tier {
    std::size_t limbs;
    Bits step;
    Limb levels;

    /// So many calls of the full width go without the table, or more of a lesser one. Filling it then adds
    /// about half to the time that they took.
    std::size_t patience;

    /// A digit can pass 2^step, since a level may leave a little more than one of its units to the next.
    [[nodiscard]] constexpr Limb digits() const { return (Limb{5} << step) / 2; }
    [[nodiscard]] constexpr Bits depth() const { return step * static_cast<Bits>(levels); }
    [[nodiscard]] constexpr std::size_t entries() const {
        return static_cast<std::size_t>(levels * digits());
    }
};

inline constexpr std::array<Tier, 5> tiers{{{32, 4, 16, 1000},
                                            {56, 4, 24, 1000},
                                            {128, 2, 64, 800},
                                            {288, 2, 96, 600},
                                            {maxFixedLimbs, 2, 128, 180}}};

inline constexpr auto maxLevels = static_cast<std::size_t>(tiers.back().levels);

/// Holds a function's values at the fractions of one tier, and at 1.
class ReductionTable {
public:
    /// The function at digit * 2^-place, which is at most 1.
    using Entry = Ball (*)(const Ball& digit, Bits place, Bits bits);

    /// One reduction step: its fraction c, and the top limbs of the function's value there.
    struct Step {
        ShortFactor factor;
        const Limb* value;
    };

    ReductionTable(const Tier& tier, Entry entry)
        : tier_(tier), entry_(entry), limbs_(new Limb[(tier.entries() + 1) * (tier.limbs + 1)]),
          ready_(new std::atomic<bool>[tier.entries() + 1] {}) {}

    [[nodiscard]] const Tier& tier() const { return tier_; }

    /// The step for digit * 2^-place, or for a smaller digit if that one is not in the table or does not fit
    /// a ShortFactor. The value has `width` limbs and is less than 2 ulps too small, never too large.
    TRUEDIGITS_INLINE Step at(Bits place, Limb digit, std::size_t width) {
        const int spare = static_cast<int>(-place & 63);
        digit = std::min(std::min(digit, tier_.digits() - 1), ~Limb{0} >> spare);
        const Bits level = place >> std::countr_zero(static_cast<Limb>(tier_.step));
        const auto index = static_cast<std::size_t>(static_cast<Limb>(level - 1) * tier_.digits() + digit);
        return {{digit << spare, static_cast<std::size_t>((place - 1) >> 6)},
                end(index, digit, place) - width};
    }

    /// The function at 1, with one limb more than `width`.
    const Limb* modulus(std::size_t width) { return end(tier_.entries(), 1, 0) - (width + 1); }

private:
    /// Just past the top limb of an entry.
    TRUEDIGITS_INLINE const Limb* end(std::size_t index, Limb digit, Bits place) {
        Limb* entry = limbs_.get() + index * (tier_.limbs + 1);
        if (!ready_[index].load(std::memory_order_acquire)) [[unlikely]] {
            fill(entry, ready_[index], digit, place);
        }
        return entry + (tier_.limbs + 1);
    }

    TRUEDIGITS_NOINLINE void fill(Limb* entry, std::atomic<bool>& ready, Limb digit, Bits place) {
        const std::lock_guard lock(mutex_);
        if (ready.load(std::memory_order_relaxed)) {
            return;
        }
        const Bits bits = bitsOf(tier_.limbs + 1);
        const Ball value = digit == 0 ? Ball() : entry_(Ball::ofLimb(digit), place, bits + 16);
        assert(value.radius().exponent() < -bits - 1);
        sub(value.midpoint(), toBall(value.radius()), allBits).read(entry, tier_.limbs + 1, bits);
        ready.store(true, std::memory_order_release);
    }

    Tier tier_;
    Entry entry_;
    std::unique_ptr<Limb[]> limbs_;
    std::unique_ptr<std::atomic<bool>[]> ready_;
    std::mutex mutex_;
};

/// log(1 + c) = 2 atanh(c / (2 + c))
TRUEDIGITS_STEERING Ball logEntry(const Ball& digit, Bits place, Bits bits) {
    if (digit.exponent() > place) {
        return ln2(bits);
    }
    return ldexp(atanhOfRatio(digit, add(digit, Ball::powerOfTwo(place + 1), allBits), bits), 1);
}

TRUEDIGITS_STEERING Ball atanEntry(const Ball& digit, Bits place, Bits bits) {
    return digit.exponent() > place ? ldexp(pi(bits), -2) : atanOfShort(ldexp(digit, -place), bits);
}

/// The tables of one function, and the calls that have gone without each.
class ReductionTables {
public:
    /// The table for a width of at most maxFixedLimbs, or null as long as too few calls have come to pay for
    /// it.
    ReductionTable* ifDue(std::size_t width, ReductionTable::Entry entry) {
        std::size_t index = 0;
        while (width > tiers[index].limbs) {
            ++index;
        }
        ReductionTable* table = tables_[index].load(std::memory_order_acquire);
        return table != nullptr ? table : count(index, width, entry);
    }

private:
    /// Like every cache, a table is never destroyed.
    TRUEDIGITS_COLD ReductionTable* count(std::size_t index, std::size_t width, ReductionTable::Entry entry) {
        const Tier& tier = tiers[index];
        if (work_[index].fetch_add(width * width, std::memory_order_relaxed) <
            tier.patience * tier.limbs * tier.limbs) {
            return nullptr;
        }
        auto made = std::make_unique<ReductionTable>(tier, entry);
        ReductionTable* earlier = nullptr;
        return tables_[index].compare_exchange_strong(earlier, made.get()) ? made.release() : earlier;
    }

    std::array<std::atomic<ReductionTable*>, tiers.size()> tables_{};
    std::array<std::atomic<std::size_t>, tiers.size()> work_{};
};

/// Counts a call at this width, and gives the table of `Entry` if there is one for it.
template <ReductionTable::Entry Entry>
ReductionTable* tableIfDue(std::size_t width) {
    static constinit ReductionTables tables;
    return tables.ifDue(width, Entry);
}

} // namespace truedigits::detail::kernels
