// Sums of products, rounded once.
#pragma once

#include "../complex_plane/complex_ball.hpp"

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
        for (const Term& term : terms_) {
            error += accumulate(term.negative ? negative : positive, count, first, *term.a, *term.b,
                                negative + count);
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

    static constexpr Bits lowest = -(Bits{1} << 62);

    std::vector<Term> terms_;
    Bits top_ = lowest;
    std::int64_t end_ = lowest;
    std::int64_t first_ = -lowest;
    Ball one_ = 1;
};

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
