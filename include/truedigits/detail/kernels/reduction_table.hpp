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

    /// A digit can pass 2^step, since a level may leave a little more than one of its units to the next.
    [[nodiscard]] constexpr Limb digits() const { return (Limb{5} << step) / 2; }
    [[nodiscard]] constexpr Bits depth() const { return step * static_cast<Bits>(levels); }
    [[nodiscard]] constexpr std::size_t entries() const {
        return static_cast<std::size_t>(levels * digits());
    }
};

inline constexpr std::array<Tier, 6> tiers{
    {{maxUnrolledLimbs, 8, 4}, {20, 8, 6}, {56, 4, 24}, {128, 4, 32}, {288, 4, 48}, {maxFixedLimbs, 4, 64}}};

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

    /// At an unrolled width the compiler knows the tier.
    template <class Width>
    [[nodiscard]] const Tier& tier(Width /*width*/) const {
        return std::is_same_v<Width, std::size_t> ? tier_ : tiers[0];
    }

    /// The step for digit * 2^-place, or for a smaller digit if that one is not in the table or does not fit
    /// a ShortFactor. The value has `width` limbs and is less than 2 ulps too small, never too large.
    template <class Width>
    TRUEDIGITS_INLINE Step at(Bits place, Limb digit, Width width) {
        const Tier& shape = tier(width);
        const int spare = static_cast<int>(-place & 63);
        digit = std::min(std::min(digit, shape.digits() - 1), ~Limb{0} >> spare);
        const Bits level = place >> std::countr_zero(static_cast<Limb>(shape.step));
        const auto index = static_cast<std::size_t>(static_cast<Limb>(level - 1) * shape.digits() + digit);
        return {{digit << spare, static_cast<std::size_t>((place - 1) >> 6)},
                end(shape, index, digit, place) - width};
    }

    /// The function at 1, with one limb more than `width`.
    template <class Width>
    const Limb* modulus(Width width) {
        return end(tier(width), tier(width).entries(), 1, 0) - (width + 1);
    }

private:
    /// Just past the top limb of an entry.
    TRUEDIGITS_INLINE const Limb* end(const Tier& shape, std::size_t index, Limb digit, Bits place) {
        Limb* entry = limbs_.get() + index * (shape.limbs + 1);
        if (!ready_[index].load(std::memory_order_acquire)) [[unlikely]] {
            fill(entry, ready_[index], digit, place);
        }
        return entry + (shape.limbs + 1);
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

/// The table of `Entry` for a width of at most maxFixedLimbs. Like every cache, it is never destroyed.
template <ReductionTable::Entry Entry, std::size_t Index = 0>
ReductionTable& reductionTable(std::size_t width) {
    if constexpr (Index + 1 < tiers.size()) {
        if (width > tiers[Index].limbs) {
            return reductionTable<Entry, Index + 1>(width);
        }
    }
    static ReductionTable& table = *new ReductionTable(tiers[Index], Entry);
    return table;
}

/// The first digit of a reduction: the polynomial x * (1 + c_0 y + c_1 y^2 + ...) in units of 2^-step, where
/// y is x or its square. All is on 32-bit fractions and rounded down.
template <std::size_t N>
Limb firstDigit(Limb x, Limb y, const std::array<Limb, N>& coefficients, Bits step) {
    Limb sum = 0;
    for (std::size_t i = N; i-- > 0;) {
        sum = ((sum + coefficients[i]) * y) >> 32;
    }
    return (x + ((x * sum) >> 32)) >> (32 - step);
}

} // namespace truedigits::detail::kernels
