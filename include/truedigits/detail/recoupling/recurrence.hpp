// The three-term recurrences of Schulten and Gordon, rewritten for the integer sums of the symbols.
// In integers they are exact, so neither direction is unstable.
#pragma once

#include "racah.hpp"

#include <array>
#include <cstdint>
#include <utility>

namespace truedigits::detail::recoupling {

/// next[0] next[1] s(x + 1) + current s(x) + previous s(x - 1) = 0, where both of `next` are positive.
struct Recurrence {
    std::array<std::int64_t, 2> next;
    BigInt current;
    BigInt previous;
};

/// (a + b)(a - b) for doubled arguments, which is an integer.
inline std::int64_t squareGap(int a, int b) {
    return std::int64_t{(a + b) / 2} * ((a - b) / 2);
}

/// 4 j (j + 1).
inline std::int64_t casimir(int j) {
    return std::int64_t{j} * (j + 2);
}

/// (j j2 j3; -m2-m3 m2 m3) as j varies.
struct ThreeJOverJ {
    int j2, j3, m2, m3;

    [[nodiscard]] ThreeJ at(int j) const { return {j, j2, j3, -m2 - m3, m2, m3}; }

    [[nodiscard]] Range range() const {
        if (!isProjection(j2, m2) || !isProjection(j3, m3)) {
            return {0, -2};
        }
        return Range::coupling(j2, j3).meet({std::abs(m2 + m3), j2 + j3});
    }

    [[nodiscard]] Recurrence recurrence(int j) const {
        const int m = -m2 - m3;
        return {{std::int64_t{2} * j * (j2 + j3 - j), squareGap(j + 2, m)},
                BigInt((casimir(j3) - casimir(j2)) * m + casimir(j) * (m3 - m2)) * (j + 1),
                BigInt(squareGap(j, j2 - j3)) * (std::int64_t{2} * (j + 2) * (j2 + j3 + 2 + j))};
    }
};

/// (j1 j2 j3; m1 m -m1-m) as m varies.
struct ThreeJOverM {
    int j1, j2, j3, m1;

    [[nodiscard]] ThreeJ at(int m) const { return {j1, j2, j3, m1, m, -m1 - m}; }

    [[nodiscard]] Range range() const {
        if (!isProjection(j1, m1) || !Triad{j1, j2, j3}.couples()) {
            return {0, -2};
        }
        return Range{-j2, j2}.meet({-j3 - m1, j3 - m1});
    }

    [[nodiscard]] Recurrence recurrence(int m) const {
        const std::int64_t m3 = -m1 - m;
        return {{(j2 + m + 2) * (j3 - m3 + 2), 1},
                casimir(j2) + casimir(j3) - casimir(j1) + 2 * m3 * m,
                (j2 - m + 2) * (j3 + m3 + 2)};
    }
};

/// {j j2 j3; j4 j5 j6} as j varies.
struct SixJOverJ {
    int j2, j3, j4, j5, j6;

    [[nodiscard]] SixJ at(int j) const { return {j, j2, j3, j4, j5, j6}; }

    [[nodiscard]] Range range() const {
        if (!Triad{j4, j2, j6}.couples() || !Triad{j4, j5, j3}.couples()) {
            return {0, -2};
        }
        return Range::coupling(j2, j3).meet(Range::coupling(j5, j6));
    }

    /// With j at most twice maxWignerJ, the first factor is below 2^22 2^36.
    [[nodiscard]] Recurrence recurrence(int j) const {
        const std::int64_t x = casimir(j);
        const std::int64_t upper = casimir(j2) - casimir(j3);
        const BigInt bracket = BigInt(x) * (casimir(j2) + casimir(j3) - x - 2 * casimir(j4)) +
                               BigInt(casimir(j5)) * (x + upper) + BigInt(casimir(j6)) * (x - upper);
        return {{8 * squareGap(j + 2, j5 - j6) * j, squareGap(j2 + j3 + 2, j + 2)},
                bracket * (j + 1),
                BigInt(8 * squareGap(j, j2 - j3) * (j + 2)) * squareGap(j5 + j6 + 2, j)};
    }
};

/// The integer sums of the members of a family, one after the other.
template <class Family>
class FamilyWalk {
public:
    FamilyWalk(const Family& family, int first) : family_(family), first_(first), x_(first) {}

    const BigInt& next() {
        const BinomialSum sum = family_.at(x_).sum();
        if (x_ < first_ + 4 || sum.fitsTwoLimbs()) {
            previous_ = valueOf(sum);
        } else {
            const Recurrence step = family_.recurrence(x_ - 2);
            previous_ *= step.previous;
            previous_ += current_ * step.current;
            previous_ = big::quotient(previous_, BigInt(-step.next[0]) * step.next[1]);
        }
        previous_.swap(current_);
        x_ += 2;
        return current_;
    }

private:
    Family family_;
    int first_;
    int x_;
    BigInt previous_;
    BigInt current_;
};

} // namespace truedigits::detail::recoupling
