// Three angular momenta that couple to zero. Here and in all of detail::recoupling, an `int` that is named
// after a j or an m holds twice its value.
#pragma once

#include "factorial_ratio.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace truedigits::detail::recoupling {

struct Triad {
    int a, b, c;

    [[nodiscard]] bool hasIntegerSum() const { return (a + b + c) % 2 == 0; }
    [[nodiscard]] bool isTriangle() const { return std::abs(a - b) <= c && c <= a + b; }
    [[nodiscard]] bool couples() const { return hasIntegerSum() && isTriangle(); }

    /// a + b + c, not doubled.
    [[nodiscard]] int sum() const { return (a + b + c) >> 1; }

    /// -a + b + c, a - b + c and a + b - c, not doubled.
    [[nodiscard]] TRUEDIGITS_INLINE std::array<int, 3> gaps() const {
        return {sum() - a, sum() - b, sum() - c};
    }

    /// The triad's theta is the integer (sum + 1)! over the factorials of the gaps.
    template <class Ratio>
    TRUEDIGITS_INLINE void multiplyByTheta(Ratio& ratio) const {
        appendTheta(ratio.above, ratio.below);
    }
    template <class Ratio>
    TRUEDIGITS_INLINE void divideByTheta(Ratio& ratio) const {
        appendTheta(ratio.below, ratio.above);
    }

private:
    template <class Factorials>
    TRUEDIGITS_INLINE void appendTheta(Factorials& forSum, Factorials& forGaps) const {
        forSum.add(sum() + 1);
        TRUEDIGITS_UNROLL
        for (const int gap : gaps()) {
            forGaps.add(gap);
        }
    }
};

/// The values first, first + 1, ..., last of a j or an m.
struct Range {
    int first, last;

    /// The values that couple with a and b.
    static Range coupling(int a, int b) { return {std::abs(a - b), a + b}; }

    /// Both must be of integers, or both of half-integers.
    [[nodiscard]] Range meet(Range other) const {
        return {std::max(first, other.first), std::min(last, other.last)};
    }

    [[nodiscard]] std::size_t size() const {
        return first > last ? 0 : static_cast<std::size_t>(last - first) / 2 + 1;
    }
};

inline bool isProjection(int j, int m) {
    return std::abs(m) <= j && (j + m) % 2 == 0;
}

/// Whether (-1)^j is -1, for an integer j.
inline bool isOdd(int j) {
    return j % 4 != 0;
}

} // namespace truedigits::detail::recoupling
