// The steps of a long gcd: Lehmer's, and the half gcd.
#pragma once

#include "integer.hpp"
#include <array>

namespace truedigits::detail::big {

/// Several steps of Euclid's algorithm: (a, b) becomes (u0 a - v0 b, v1 b - u1 a), negated if `odd`.
struct EuclidSteps {
    Limb u0 = 1, v0 = 0, u1 = 0, v1 = 1;
    bool odd = false;

    /// The steps shared by all pairs whose leading bits are a >= b (Jebelean's condition).
    EuclidSteps(Limb a, Limb b) {
        while (b != 0) {
            const Limb q = a / b;
            const Limb rest = a - q * b;
            const Limb v2 = v0 + q * v1;
            if (rest < v2 || b - rest < v2 + v1) {
                return;
            }
            u0 = std::exchange(u1, u0 + q * u1);
            v0 = std::exchange(v1, v2);
            a = std::exchange(b, rest);
            odd = !odd;
        }
    }

    [[nodiscard]] bool empty() const { return v0 == 0; }
};

/// Applies Lehmer's steps to a >= b until b fits a limb or a long division is needed.
inline void reduceByLehmer(BigInt& larger, BigInt& smaller) {
    std::size_t n = limbCount(larger);
    std::array<Limbs, 4> space = {toLimbs(larger), toLimbs(smaller, n), Limbs(n), Limbs(n)};
    Limb* a = space[0].data();
    Limb* b = space[1].data();
    Limb* nextA = space[2].data();
    Limb* nextB = space[3].data();
    // The difference is known to lie in [0, B^n), so the carries cancel.
    const auto difference = [&n](Limb* result, const Limb* x, Limb u, const Limb* y, Limb v) {
        limbs::mulLimb(result, x, n, u);
        limbs::subMulLimb(result, y, n, v);
    };
    while (n > 1) {
        const auto zeros = static_cast<unsigned>(std::countl_zero(a[n - 1]));
        const EuclidSteps steps(limbs::shiftedHigh(a[n - 1], a[n - 2], zeros),
                                limbs::shiftedHigh(b[n - 1], b[n - 2], zeros));
        if (steps.empty()) {
            break;
        }
        if (steps.odd) {
            difference(nextA, b, steps.v0, a, steps.u0);
            difference(nextB, a, steps.u1, b, steps.v1);
        } else {
            difference(nextA, a, steps.u0, b, steps.v0);
            difference(nextB, b, steps.v1, a, steps.u1);
        }
        std::swap(a, nextA);
        std::swap(b, nextB);
        n = limbs::significant(a, n);
    }
    larger = fromLimbs(a, n);
    smaller = fromLimbs(b, n);
}

/// Brings a pair a >= b >= 0 down until b has about half the bits of a, and records the matrix that does so.
class HalfGcd {
public:
    HalfGcd(const BigInt& a, const BigInt& b) : rows_{Row{a, 1, 0}, Row{b, 0, 1}} {
        // The margin keeps the matrix small beside the pair, so that it also suits any longer pair that
        // starts with the same bits.
        constexpr std::int64_t margin = 8;
        constexpr std::int64_t recursionBits = 1024;
        const std::int64_t target = bitCount(larger()) / 2 + margin;
        while (bitCount(smaller()) > target) {
            const std::int64_t length = bitCount(larger());
            const std::int64_t leading = std::min(2 * (length - target), target);
            if (leading >= recursionBits) {
                const auto dropped = static_cast<std::size_t>(length - leading);
                apply(HalfGcd(larger() >> dropped, smaller() >> dropped).rows_);
            } else if (length - target > limbs::bitsPerLimb / 2 && applyLehmer(length)) {
                continue;
            }
            if (bitCount(smaller()) > target) {
                divideOnce();
            }
        }
    }

    [[nodiscard]] const BigInt& larger() const { return rows_[0][0]; }
    [[nodiscard]] const BigInt& smaller() const { return rows_[1][0]; }

private:
    /// A remainder r and its cofactors u, v, with r = u a + v b.
    using Row = std::array<BigInt, 3>;

    void apply(const std::array<Row, 2>& steps) {
        std::array<Row, 2> next;
        for (std::size_t i = 0; i < 2; ++i) {
            for (std::size_t j = 0; j < 3; ++j) {
                next[i][j] = multiply(steps[i][1], rows_[0][j]) + multiply(steps[i][2], rows_[1][j]);
            }
            const bool negative = next[i][0].sign() < 0;
            for (BigInt& entry : next[i]) {
                entry = negatedIf(std::move(entry), negative);
            }
        }
        rows_ = std::move(next);
        if (larger() < smaller()) {
            std::swap(rows_[0], rows_[1]);
        }
    }

    bool applyLehmer(std::int64_t length) {
        const std::int64_t dropped = length - limbs::bitsPerLimb;
        const EuclidSteps steps(bitsFrom(larger(), dropped), bitsFrom(smaller(), dropped));
        if (!steps.empty()) {
            apply({Row{0, steps.u0, -BigInt(steps.v0)}, Row{0, -BigInt(steps.u1), steps.v1}});
        }
        return !steps.empty();
    }

    void divideOnce() {
        const BigInt q = quotient(larger(), smaller());
        for (std::size_t j = 0; j < 3; ++j) {
            rows_[0][j] -= multiply(q, rows_[1][j]);
        }
        std::swap(rows_[0], rows_[1]);
    }

    std::array<Row, 2> rows_;
};

} // namespace truedigits::detail::big
