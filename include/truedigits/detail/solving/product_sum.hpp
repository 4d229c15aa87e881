// Sums of products, rounded once.
#pragma once

#include "../binary_limbs/unrolled.hpp"
#include "../complex_plane/complex_ball.hpp"

#include <span>
#include <vector>

namespace truedigits::detail::solving {

using namespace kernels;
using plane::ComplexBall;

/// Adds products of midpoints in fixed point. It keeps references to the factors until `take`, whose radius
/// is that of the rounding alone.
class ProductSum {
public:
    void add(const Ball& a, const Ball& b, bool subtract = false) {
        if (!a.isZero() && !b.isZero()) {
            terms_.push_back({&a, &b, (a.isNegative() != b.isNegative()) != subtract});
            top_ = std::max(top_, a.exponent() + b.exponent());
            end_ = std::max(end_, a.endShift() + b.endShift());
            first_ = std::min(first_, a.shift() + b.shift());
        }
    }

    void add(const Ball& a) { add(a, one_); }

    /// To `bits` of the largest term, and cut to `kept` of the result. The sum is empty afterwards.
    TRUEDIGITS_APART Ball take(Bits bits, Bits kept = allBits) {
        if (terms_.empty()) {
            return {};
        }
        const std::int64_t first = std::max(first_, (top_ - bits - bitLength(terms_.size()) - 8) >> 6);
        const auto count = static_cast<std::size_t>(end_ - first) + 1;
        Scratch space(4 * count);
        Limb* positive = space.data();
        Limb* negative = positive + count;
        std::fill_n(positive, 2 * count, Limb{0});
        Limb error = 0;
        if (count <= mostColumns && terms_.size() >= mostColumns / 2) {
            error = addByColumns(positive, count, first);
        } else {
            for (const Term& term : terms_) {
                error += accumulate(term.negative ? negative : positive, count, first, *term.a, *term.b,
                                    negative + count);
            }
        }
        const bool isNegative = limbs::sub(positive, positive, negative, count) != 0;
        if (isNegative) {
            limbs::negate(positive, positive, count);
        }
        terms_.clear();
        top_ = end_ = lowest;
        first_ = -lowest;
        return {positive, count, first, isNegative, Bound::above(error, limbBits * first), kept};
    }

private:
    struct Term {
        const Ball* a;
        const Ball* b;
        bool negative;
    };

    /// Many short products are best added limb by limb, with the carries left for the end. What is left out
    /// beside a limb of the first factor is below B^first, and so is the product of all its unused limbs.
    /// Writes the positive sum and then the negative one, and returns the error.
    Limb addByColumns(Limb* sums, std::size_t count, std::int64_t first) const {
        struct Column {
            limbs::Wide sum;
            Limb top;
        };
        // Column k weighs B^(first + k - 1).
        std::array<std::array<Column, mostColumns + 1>, 2> columns{};
        Limb error = 0;
        for (const auto& [a, b, negative] : terms_) {
            // From the top limb of each factor downwards, for as long as there is a column.
            const std::span x(a->data(), a->size());
            const std::span y(b->data(), b->size());
            Column* side = columns[negative ? 1 : 0].data();
            std::int64_t reach = a->endShift() + b->endShift() - first;
            if (reach < std::ssize(x) + std::ssize(y) - 1) {
                error += static_cast<Limb>(std::clamp<std::int64_t>(reach + 1, 1, std::ssize(x)));
            }
            for (auto factor = x.rbegin(); factor != x.rend() && reach > 0; ++factor, --reach) {
                const std::int64_t used = std::min<std::int64_t>(reach, std::ssize(y));
                const Limb limb = *factor;
                const Limb* other = y.data() + y.size();
                for (Column* column = side + reach; column != side + (reach - used);) {
                    --column;
                    limbs::accumulate(column->sum, column->top, limbs::mulWide(limb, *--other));
                }
            }
        }
        for (auto& side : columns) {
            error += side[0].sum.low != 0 ? 1U : 0U;
            for (std::size_t k = 1; k <= count; ++k) {
                limbs::accumulate(side[k].sum, side[k].top,
                                  {.low = side[k - 1].sum.high, .high = side[k - 1].top});
                *sums++ = side[k].sum.low;
            }
        }
        return error;
    }

    /// Adds |a b| to the sum, whose last limb weighs B^first. Returns the error in that unit: cutting each
    /// factor and the product costs one.
    static Limb accumulate(Limb* sum, std::size_t count, std::int64_t first, const Ball& a, const Ball& b,
                           Limb* product) {
        const std::int64_t length = a.endShift() + b.endShift() - first;
        if (length <= 0) {
            return 1;
        }
        const auto needed = static_cast<std::size_t>(length);
        const std::size_t aUsed = std::min(a.size(), needed);
        const std::size_t bUsed = std::min(b.size(), needed);
        const bool truncated = 2 * (aUsed + bUsed) > 3 * needed + 2;
        const std::size_t size = truncated ? needed : aUsed + bUsed;
        if (truncated) {
            mulTop(product, needed, a.data(), a.size(), b.data(), b.size());
        } else {
            limbs::mul(product, a.data() + (a.size() - aUsed), aUsed, b.data() + (b.size() - bUsed), bUsed);
        }
        const std::size_t used = std::min(size, needed);
        Limb* target = sum + (needed - used);
        Limb carry = limbs::add(target, target, product + (size - used), used);
        for (std::size_t i = needed; carry != 0 && i < count; ++i) {
            carry = ++sum[i] == 0 ? 1 : 0;
        }
        return truncated ? mulTopError(needed) : a.size() + b.size() > needed ? 3 : 0;
    }

    static constexpr std::size_t mostColumns = 12;
    static constexpr Bits lowest = -(Bits{1} << 62);

    std::vector<Term> terms_;
    Bits top_ = lowest;
    std::int64_t end_ = lowest;
    std::int64_t first_ = -lowest;
    Ball one_ = 1;
};

/// The sum of fewer than 2^24 products of bounds. Each is rounded up to 40 bits of the largest.
inline Bound dot(const Bound* a, const Bound* b, std::size_t count) {
    constexpr Limb room = 24;
    Bits top = 2 * Bound().exponent();
    for (std::size_t i = 0; i < count; ++i) {
        top = std::max(top, a[i].exponent() + b[i].exponent());
    }
    Limb sum = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Limb product = a[i].mantissa() * b[i].mantissa();
        const Limb below = static_cast<Limb>(top) - static_cast<Limb>(a[i].exponent() + b[i].exponent());
        sum += (product >> std::min<Limb>(below + room, 63)) + (product != 0 ? 1 : 0);
    }
    return Bound::above(sum, top - limbBits + Bits{room});
}

class ComplexProductSum {
public:
    void add(const ComplexBall& a, const ComplexBall& b, bool subtract = false) {
        re_.add(a.re, b.re, subtract);
        re_.add(a.im, b.im, !subtract);
        im_.add(a.re, b.im, subtract);
        im_.add(a.im, b.re, subtract);
    }

    void add(const ComplexBall& a) {
        re_.add(a.re);
        im_.add(a.im);
    }

    ComplexBall take(Bits bits, Bits kept = allBits) { return {re_.take(bits, kept), im_.take(bits, kept)}; }

private:
    ProductSum re_;
    ProductSum im_;
};

} // namespace truedigits::detail::solving
