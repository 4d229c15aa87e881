// The bodies of series.hpp.
#pragma once

#include "rectangular_sum.hpp"
#include "series.hpp"
#include "split_sum.hpp"

namespace truedigits::detail::formulas {

/// From here on binary splitting beats rectangular splitting, if z too is a short fraction.
inline constexpr Bits leastSplittingBits = 30'000;

TRUEDIGITS_BODY Dual partialSum(const Terms& terms, TermPlan& plan) {
    const Context context = terms.context();

    plan.taper();
    RectangularSum rectangular(terms, plan);
    if (!context.keepsParts && rectangular.applies() &&
        !(terms.z.fraction && context.bits >= leastSplittingBits)) {
        return rectangular.sum();
    }
    Dual sum = terms.isConstant() ? SplitSum<Value>(terms, plan).sum() : SplitSum<Dual>(terms, plan).sum();
    sum.value.context = context;
    sum.slope.context = context;
    return sum;
}

/// 1 + t_1 (1 + t_2 / t_1 + ...), of which only the 1 keeps its parts.
TRUEDIGITS_STEERING Dual withExactOne(const Terms& terms) {
    std::vector<Dual> shifted;
    Dual first = terms.z.plain();
    for (const Parameters list : {terms.upper, terms.lower}) {
        for (const Parameter& x : list) {
            const Dual value(x.fraction ? Value(x.fraction, {terms.z.bits()}) : x.value().plain(), x.slope);
            first = shifted.size() < terms.upper.size() ? first * value : first / value;
            shifted.push_back(value + 1);
        }
    }
    const std::vector<Parameter> all(shifted.begin(), shifted.end());
    const std::size_t count = terms.upper.size();
    return Value(Fraction{1, 1}, terms.context()) +
           first *
               dualSeries({Parameters(all).first(count), Parameters(all).subspan(count), terms.z.plain()});
}

TRUEDIGITS_BODY Dual dualSeries(const Terms& terms) {
    const std::optional<std::int64_t> length = terms.length();
    const Context context = terms.context();
    for (const Parameter& b : terms.lower) {
        if (const std::optional<std::int64_t> k = b.zeroAt(); k && (!length || *k < *length - 1)) {
            throw Pole();
        }
    }
    if (length == 1) {
        return Value(Fraction{1, 1}, context);
    }
    if (context.keepsParts && !length) {
        return withExactOne(terms);
    }
    if (!terms.z.isFinite() || !terms.all([](const Parameter& x) { return x.isUsable(); })) {
        if (terms.z.isFinite() &&
            !terms.all([](const Parameter& x) { return std::abs(x.rough()) < 0x1p59; })) {
            checkTerms(0x1p59);
        }
        return {Value::unknown(), Value::unknown()};
    }
    // The sum on a very wide ball would take long, and say nothing.
    if (!length && ((terms.upper.size() >= terms.lower.size() && unity <= terms.z.ball.upper()) ||
                    terms.z.ball.radius().exponent() > 14)) {
        return {Value::unknown(), Value::unknown()};
    }
    // The rounding errors are those of the largest term, so a smaller tail would gain nothing.
    TermPlan plan(terms);
    Bound tail = Bound::infinite();
    const Bits bits = context.bits + (terms.isConstant() ? 0 : Parameter::discBits);
    while (!plan.hasEnded()) {
        plan.advance();
        if (!plan.next().isFinite()) {
            return {Value::unknown(), Value::unknown()};
        }
        const Bits wanted = plan.largest().exponent() - bits;
        if (plan.next().exponent() < wanted && !context.keepsParts &&
            (tail = plan.tail()).exponent() < wanted) {
            break;
        }
    }
    Dual sum = partialSum(terms, plan);
    if (!plan.hasEnded()) {
        const bool real = terms.isReal();
        sum.value = sum.value.widened(tail, real);
        sum.slope = terms.isConstant() ? Value() : sum.slope.widened(ldexp(tail, Parameter::discBits), real);
    }
    return sum;
}

TRUEDIGITS_BODY_STEERING LeadingTerms leadingTerms(std::span<const Dual> upper, const Dual& b, const Value& z,
                                                   std::int64_t n) {
    checkTerms(static_cast<double>(n));
    Budget::require(static_cast<double>(n) * 2 * productSteps(z.bits()));
    LeadingTerms y{0, z.constant(1)};
    for (std::int64_t k = 0; k < n; ++k) {
        y.sum = (y.sum + y.next) * (b + k);
        y.next = y.next * (z / (k + 1));
        for (const Dual& a : upper) {
            y.next = y.next * (a + k);
        }
    }
    return y;
}

TRUEDIGITS_BODY Dual regularized(std::initializer_list<Dual> upper, const Dual& b, const Value& z) {
    const Dual* a = upper.begin();
    if (b.value.rough().real() > 0.25 || !isNearInteger(b.value)) {
        const Dual sum = upper.size() == 0 ? dualSeries({{}, ParameterList{b, 1}, z})
                         : upper.size() == 1
                             ? dualSeries({ParameterList{a[0]}, ParameterList{b, 1}, z})
                             : dualSeries({ParameterList{a[0], a[1]}, ParameterList{b, 1}, z});
        return sum * reciprocalGamma(b);
    }
    // The first n terms go by themselves, and 1 / Gamma(b + k) = (b + k)_(n-k) / Gamma(b + n).
    checkTerms(b.value.size());
    const std::int64_t n = std::llround(1 - b.value.rough().real());
    const Value x = b.isConstant() ? z : z.plain();
    const auto [head, next] = leadingTerms(upper, b, x, n);
    const Dual c = b + n;
    const Dual rest = upper.size() == 0 ? dualSeries({{}, ParameterList{c, n + 1}, x})
                      : upper.size() == 1
                          ? dualSeries({ParameterList{a[0] + n}, ParameterList{n + 1, c}, x})
                          : dualSeries({ParameterList{a[0] + n, a[1] + n}, ParameterList{n + 1, c}, x});
    return (head + next * rest) * reciprocalGamma(c);
}

TRUEDIGITS_BODY Value terminating(std::int64_t n, const std::optional<Value>& a, const Value& b,
                                  const Value& z) {
    const Value first = z.constant(-n);
    if (b.rough().real() > 0.25 || !isNearInteger(b)) {
        return rising(b, n) * (a ? series({*a, first}, {b, 1}, z) : series({first}, {b, 1}, z));
    }
    const std::array<Dual, 2> upper{first, a.value_or(0)};
    const auto [head, last] = leadingTerms({upper.data(), a ? 2U : 1U}, b, z, n);
    return head.value + last.value;
}

/// Olver's bound, DLMF 13.7.5: the remainder after n terms is at most 2 alpha C_n exp(2 alpha rho C_1 / |z|)
/// times the next.
class OlverBound {
public:
    OlverBound(const Value& a, const Value& b, const Value& z) {
        const Value shortA = a.at(32);
        const Value shortB = b.at(32);
        const Bound r = (shortB - ldexp(shortA, 1)).ball.upper();
        const Bound size = z.ball.lower();
        sigma_ = r / size;
        if (!(sigma_ < unity)) {
            return;
        }
        const bool right = !z.ball.re.isNegative() && (z.isRightOfZero() || z.isImaginary());
        if (right && r <= z.ball.re.lower()) {
            region_ = 1;
        } else if (right || r <= z.ball.im.lower()) {
            region_ = 2;
        } else if (ldexp(sigma_, 1) < unity) {
            region_ = 3;
            nu_ = sqrt(ldexp(unity, 1) /
                       sumBelow(unity, sqrtBelow(differenceBelow(unity, ldexp(sigma_ * sigma_, 2)))));
        } else {
            return;
        }
        const Bound sigma = nu_ * sigma_;
        alpha_ = unity / differenceBelow(unity, sigma);
        const Bound rho = ldexp((ldexp(shortA * (shortA - shortB), 1) + shortB).ball.upper(), -1) +
                          sigma * (unity + ldexp(sigma, -2)) * alpha_ * alpha_;
        const Bound exponent = ldexp(alpha_ * rho * c(1) * nu_, 1) / size;
        // A factor beyond e^|z| is more than the terms can make up for. e^x < 2^(1 + 3x/2).
        if (exponent < size && exponent.exponent() < 24) {
            factor_ = ldexp(alpha_, 2 + static_cast<Bits>(1.5 * toBall(exponent).estimate()));
        }
    }

    [[nodiscard]] bool holds() const { return factor_.isFinite(); }

    /// It rises with n.
    [[nodiscard]] Bound factor(std::int64_t n) const { return factor_ * c(n); }
    [[nodiscard]] Bits leastExponent() const { return factor_.exponent() - 1; }

private:
    /// chi(n) = sqrt(pi) Gamma(n/2 + 1) / Gamma(n/2 + 1/2) is below sqrt(2n + 4), by Gautschi's inequality.
    [[nodiscard]] Bound c(std::int64_t n) const {
        const auto count = static_cast<Limb>(n);
        const Bound chi = region_ == 1 ? unity : sqrt(Bound::above(2 * count + 4));
        if (region_ < 3) {
            return chi;
        }
        Bound power = unity;
        for (Bits bit = bitLength(count); bit-- > 0;) {
            power = (count >> bit & 1) != 0 ? power * power * nu_ : power * power;
        }
        return (chi + sigma_ * nu_ * nu_ * Bound::above(count)) * power;
    }

    int region_ = 0;
    Bound sigma_;
    Bound nu_ = unity;
    Bound alpha_;
    Bound factor_ = Bound::infinite();
};

TRUEDIGITS_BODY std::optional<Value> asymptoticU(const Value& a, const Value& b, const Value& z) {
    const Value other = a - b + 1;
    const double size = z.size();
    const Bits bits = (other.context | z.context).bits;
    // A series that ends is exact. If it is long beside z, though, its terms are huge.
    const bool ends = (a.isGammaPole() && a.size() <= size) || (other.isGammaPole() && other.size() <= size);
    if (z.mayBeZero() || !z.isFinite() || (!ends && !mayBeAsymptotic(size, bits))) {
        return std::nullopt;
    }
    const Value w = -1 / (ends ? z : z.plain());
    // An upper 1 cancels the factorial.
    const std::array<Parameter, 3> all{a.isOne() ? other : a, a.isOne() ? a : other, 1};
    const std::size_t dropped = a.isOne() || other.isOne() ? 1 : 0;
    const Terms terms{Parameters(all).first(2 - dropped), Parameters(all).last(1 - dropped), w};
    if (!terms.all([](const Parameter& x) { return x.isUsable(); })) {
        return std::nullopt;
    }
    const bool exact = terms.context().keepsParts;
    if (exact && !ends) {
        return asymptoticU(a.plain(), b.plain(), z.plain());
    }
    const OlverBound olver(a, b, z);
    if (!ends && !olver.holds()) {
        return std::nullopt;
    }
    // The terms may rise at first. Once they rise again, the least one has passed.
    TermPlan plan(terms);
    Bound remainder = Bound::infinite();
    for (bool hasFallen = false; !plan.hasEnded();) {
        const Bound before = plan.next();
        plan.advance();
        if (olver.holds() && !exact && plan.next().exponent() + olver.leastExponent() < -bits &&
            (remainder = plan.next() * olver.factor(plan.count())).exponent() < -bits) {
            break;
        }
        const bool rises = before <= plan.next();
        const auto count = static_cast<double>(plan.count());
        if (plan.count() >= limits::maxSeriesTerms - 1 ||
            (!ends && ((hasFallen && rises && count > size / 2) || count > 2 * size))) {

            return std::nullopt;
        }
        hasFallen = hasFallen || !rises;
    }
    Value sum = partialSum(terms, plan).value;
    if (plan.hasEnded()) {
        return sum;
    }
    // The sum is analytic across the negative axis, but U is not.
    return sum.widened(remainder, terms.isReal() && z.isPositive())
        .jumping(sum.context.mayJump || z.meetsCut());
}

} // namespace truedigits::detail::formulas
