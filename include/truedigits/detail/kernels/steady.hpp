// Makes a result the same whether it came from a table or from the method without one, so that it does not
// depend on the calls that went before.
#pragma once

#include "ball.hpp"

#include <cassert>

namespace truedigits::detail::kernels {

/// Both methods are asked for this many more bits, and then keep their errors below 2^-(cellBits + 1) cells.
inline constexpr Bits steadyBits = 20;

/// A midpoint whose first so many bits within its cell are all alike is too near the cell's edge.
inline constexpr Bits cellBits = 11;

/// The multiples of a power of two, a little finer than a precision.
class Grid {
public:
    /// For an absolute precision.
    explicit Grid(Bits bits) : unit_(-bits - 3) {}

    /// Whether the other method's midpoint is sure to lie in the same cell as y's.
    [[nodiscard]] bool decides(const Ball& y) const {
        constexpr Limb mask = (Limb{1} << cellBits) - 1;
        Limb within = 0;
        y.read(&within, 1, cellBits - unit_);
        return ((within + 1) & mask) > 1;
    }

    /// The inner edge of y's cell, with a radius of two cells.
    [[nodiscard]] TRUEDIGITS_NOINLINE Ball cut(const Ball& y) const {
        assert(y.radius().exponent() < unit_ - cellBits);
        const Bound cell = Bound::powerOfTwo(unit_);
        const std::int64_t shift = unit_ >> 6;
        const auto count = static_cast<std::size_t>(std::max<std::int64_t>(y.endShift() - shift, 1));
        const std::size_t kept = std::min(count, y.size());
        Ball edge;
        Limb* limb = edge.prepare(count);
        limbs::fill(limb, count - kept, 0);
        limbs::copy(limb + (count - kept), y.data() + (y.size() - kept), kept);
        limb[0] = y.limbAt(shift) & (limbs::maxLimb << (unit_ & 63));
        edge.settle(count, shift, y.isNegative(), cell + std::max(cell, y.radius()));
        return edge;
    }

private:
    Bits unit_;
};

/// The cell of what `plain()` gives. Once a table is due, `tabled()` nearly always finds it sooner.
/// `gridOf(y)` is the grid for a result y.
template <class Tabled, class Plain, class GridOf>
Ball steady(bool due, const Tabled& tabled, const Plain& plain, const GridOf& gridOf) {
    if (due) {
        if (const Ball y = tabled(); gridOf(y).decides(y)) {
            return gridOf(y).cut(y);
        }
    }
    const Ball y = plain();
    return gridOf(y).cut(y);
}

} // namespace truedigits::detail::kernels
