// The partial sums of a series with any parameters, by binary splitting. With short fractions throughout it
// takes quasi-linear time, and it can keep the sum exact.
#pragma once

#include "term_plan.hpp"

namespace truedigits::detail::formulas {

/// Number is Value or Dual.
template <class Number>
class SplitSum {
public:
    SplitSum(const Terms& terms, const TermPlan& plan)
        : terms_(terms), plan_(plan), context_(terms.context()) {
        context_.bits += 2 * bitLength(static_cast<Limb>(plan.count())) + 4;
        // Fractions lose their denominators, so that the products stay integers.
        const Value unit(Fraction{1, 1}, context_);
        above_ = terms.z.fraction ? unit * terms.z.fraction.numerator : unit * terms.z;
        below_ = terms.z.fraction ? unit * terms.z.fraction.denominator : unit;
        for (const Parameter& a : terms.upper) {
            below_ = a.fraction ? below_ * a.fraction.denominator : below_;
        }
        for (const Parameter& b : terms.lower) {
            above_ = b.fraction ? above_ * b.fraction.denominator : above_;
        }
        isShort_ =
            terms.z.fraction && terms.all([](const Parameter& x) { return static_cast<bool>(x.fraction); });
        // One run takes the fewest products. But a run widens rectangles, and does not balance short factors.
        run_ = terms.isReal() && !isShort_ && !context_.keepsParts ? plan.count() : 8;
    }

    [[nodiscard]] Number sum() const {
        const auto count = static_cast<double>(plan_.count());
        Budget::require(isShort_ ? 3000 * count : count * productSteps(context_.bits));
        if (plan_.count() == 1) {
            return Value(Fraction{1, 1}, context_);
        }
        const Stretch all = split(0, plan_.count() - 1, false);
        return 1 + all.t / all.q;
    }

private:
    /// For ratios p(k) / q(k) on a stretch of k: their products, and t / q for the sum of the partial
    /// products.
    struct Stretch {
        Number p;
        Number q;
        Number t;
    };

    /// Whether small terms get fewer bits.
    [[nodiscard]] bool isTapered() const { return std::same_as<Number, Value> && !context_.keepsParts; }

    /// Only the ratios to q matter, so its error moves to them. There it weighs less.
    void settle(Stretch& y) const {
        if constexpr (std::same_as<Number, Value>) {
            if (isTapered() && !y.q.ball.radius().isZero() && !y.q.mayBeZero()) {
                const Bound slack = y.q.ball.radius() / y.q.ball.lower();
                for (Value* x : {&y.p, &y.t}) {
                    x->widen(x->ball.upper() * slack, x->isReal() && y.q.isReal());
                }
                y.q = y.q.midpoint();
            }
        }
    }

    [[nodiscard]] Number factorAt(Parameters list, const Value& scale, std::int64_t k) const {
        Context context = context_;
        context.bits = isTapered() ? std::max(context.bits - plan_.dropAt(k), limbBits) : context.bits;
        std::optional<Number> all;
        for (const Parameter& x : list) {
            const auto [top, bottom] = x.fraction;
            Value factor = x.fraction ? Value(Ball(top + k * bottom), context)
                                      : x.value() + Value(Fraction{k, 1}, context);
            factor.context.bits = context.bits;
            if constexpr (std::same_as<Number, Dual>) {
                const Dual term(factor, x.slope * std::max<std::int64_t>(bottom, 1));
                all = all ? *all * term : term;
            } else {
                all = all ? *all * factor : std::move(factor);
            }
        }
        const Value last = context.keepsParts ? scale : scale.at(context.bits);
        return !all ? last : scale.isOne() ? std::move(*all) : *all * last;
    }

    [[nodiscard]] Stretch split(std::int64_t first, std::int64_t last, bool needProduct) const {
        if (last - first > run_) {
            const std::int64_t middle = first + (last - first) / 2;
            const Stretch left = split(first, middle, true);
            const Stretch right = split(middle, last, needProduct);
            Stretch y{needProduct ? left.p * right.p : 0, left.q * right.q,
                      left.t * right.q + left.p * right.t};
            settle(y);
            return y;
        }
        Stretch y{needProduct ? 1 : 0, 1, 0};
        for (std::int64_t k = last; k-- > first;) {
            const Number p = factorAt(terms_.upper, above_, k);
            y.t = p * (y.q + y.t);
            y.q = y.q * factorAt(terms_.lower, below_, k);
            if (needProduct) {
                y.p = y.p * p;
            }
            settle(y);
        }
        return y;
    }

    const Terms& terms_;
    const TermPlan& plan_;
    Context context_;
    Value above_;
    Value below_;
    bool isShort_;
    std::int64_t run_;
};

} // namespace truedigits::detail::formulas
