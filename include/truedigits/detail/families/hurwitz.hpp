// Hurwitz's zeta function, by the Euler-Maclaurin formula.
#pragma once

#include "../formulas/formula_evaluator.hpp"
#include "../formulas/series.hpp"
#include "../special_functions/stirling.hpp"

namespace truedigits::detail::formulas {

/// zeta(s, a) is the sum of (a + k)^-s for k < N, and with w = a + N,
///     w^-s (w / (s - 1) + 1/2 + the sum of B_2j (s)_(2j-1) / ((2j)! w^(2j-1)) for j <= M) + R.
/// For Re w > 0 and Re s + 2M > 1, |R| <= 4 |(s)_2M| / (2 pi)^2M times the integral of |(w + t)^(-s-2M)| over
/// t > 0, which is at most K (Re w)^(1 - Re s - 2M) / (Re s + 2M - 1), with K = exp(max(0, Im s ph w)).
/// (Johansson, "Rigorous high-precision computation of the Hurwitz zeta function and its derivatives".)
class EulerMaclaurin {
public:
    /// The bound holds on a disc around a Dual s, so that Cauchy's estimate gives one for the slope.
    EulerMaclaurin(const Dual& s, const Value& a)
        : s_(s), a_(a), bits_((s.value.context | a.context).bits),
          around_(s.value.at(32).widened(s.isConstant() ? Bound() : Bound::powerOfTwo(-discBits), false)) {}

    /// The parts of zeta(s, a) = regular + singular / (s - 1).
    struct Sum {
        Dual regular;
        Dual singular;
    };

    Sum sum() {
        if (!plan()) {
            return {{Value::unknown(), Value::unknown()}, 0};
        }
        const Dual minusS = -s_;
        const Dual plainS(minusS.value.plain(), minusS.slope);
        Dual head = 0;
        for (std::int64_t k = steps_; k-- > 0;) {
            head = head + (k == 0 ? pow(a_, minusS) : pow(a_.plain() + k, plainS));
        }
        const Value w = a_.plain() + steps_;
        const Dual power = pow(w, plainS);
        const Dual tail = power * (correction(-plainS, w) + w.constant(1, 2));
        const bool real = s_.value.isReal() && w.isReal();
        return {head +
                    Dual(tail.value.widened(remainder_, real),
                         s_.isConstant() ? Value() : tail.slope.widened(ldexp(remainder_, discBits), real)),
                power * w};
    }

private:
    static constexpr Bits discBits = 4;

    /// Finds N and M that make R small beside the first term.
    bool plan() {
        const Rough s = s_.value.rough();
        const double start = a_.rough().real();
        const auto bits = static_cast<double>(bits_);
        // The terms fall to about e^(-2 pi w). A power costs some thirty of them, unless s is an integer.
        const double rate = bits_ > 8000 ? 0.5 : s_.value.isInteger() ? 0.25 : 0.14;
        double reach = s.real() > bits / 8
                           ? std::max(start, 0.0) + 1
                           : rate * bits + std::abs(s.imag()) / 6 + std::max(-s.real(), 0.0) / 6 + 2;
        for (int attempt = 0; attempt < 60 && around_.isFinite() && a_.isFinite();
             ++attempt, reach = 1.25 * reach + 1) {
            checkTerms(reach - start);
            steps_ = static_cast<std::int64_t>(std::max(reach - start, 0.0)) + 1;
            Budget::require(static_cast<double>(steps_) * 4 * productSteps(bits_));
            if (fits()) {
                return true;
            }
        }
        return false;
    }

    bool fits() {
        const Value w = (a_ + steps_).at(32);
        if (!w.isRightOfZero()) {
            return false;
        }
        // The midpoints set the aim, so that a wide ball does not chase its own radius.
        const Rough s = s_.value.rough();
        const Rough first = a_.rough().real() > 0 ? a_.rough() : w.rough();
        const double aim =
            std::max(-(s * std::log(first)).real(), -(s * std::log(w.rough())).real()) * std::numbers::log2e;
        const Bits wanted = static_cast<Bits>(std::clamp(aim, -1e17, 1e17)) - bits_;
        const Bound x = w.ball.re.lower();
        const Value twist = w.isReal() ? Value() : around_.imag() * log(w).imag();
        const Value logarithm =
            (1 - around_.real()) * log(Value(toBall(x), {limbBits})) +
            (twist.ball.re.mayBePositive() ? Value(toBall(twist.ball.upper()), {}) : Value());
        Bound size = ldexp(exp(logarithm).ball.upper(), 2);
        // 39 < 4 pi^2
        const Bound scale = productBelow(productBelow(x, x), Bound::below(10106, -8));
        const Parameter parameter(around_);
        for (count_ = 1; count_ < limits::maxBernoulliTable / 2 && parameter.isUsable() && size.isFinite();
             ++count_) {
            const auto k = static_cast<double>(2 * count_);
            const Bound ratio =
                boundAbove(parameter.above(k - 2) * parameter.above(k - 1) * (1 + 0x1p-40)) / scale;
            size = size * ratio;
            if (parameter.realBelow(k - 1) >= 1 && size.exponent() < wanted) {
                remainder_ = size;
                return true;
            }
            if (parameter.realBelow(k - 1) >= 1 && unity <= ratio) {
                break;
            }
        }
        return false;
    }

    /// The sum over j, by Horner's rule. With b_j = B_2j / (2j (2j - 1)), its terms are b_j (s)_(2j-1) / ((2j
    /// - 2)! w^(2j-1)).
    [[nodiscard]] Dual correction(const Dual& s, const Value& w) const {
        special::StirlingCoefficients coefficients(static_cast<std::size_t>(count_), bits_);
        const Value inverse = 1 / w;
        const Value step = square(inverse);
        std::vector<Bits> drops{0};
        double drop = 0;
        for (std::int64_t j = 1; j < count_; ++j) {
            drop += 2 * std::log2(6.28 * w.size() / (s.value.size() + 2 * static_cast<double>(j)));
            drops.push_back(static_cast<Bits>(std::max(drop, 0.0)));
        }
        const Dual squared = s * s;
        Dual sum = 0;
        for (std::int64_t j = count_; j > 0; --j) {
            // A complex product may widen a rectangle by sqrt(2).
            const Bits spare = 8 + (s.value.isReal() && w.isReal() ? 0 : j);
            const Bits bits =
                std::clamp<Bits>(bits_ - drops[static_cast<std::size_t>(j - 1)] + spare, 16, bits_ + 16);
            const std::int64_t k = 2 * j;
            const Value coefficient(coefficients.at(static_cast<std::size_t>(j), std::min(bits, bits_)),
                                    {bits});
            if (s.isConstant()) {
                const Value factor = s.value.fraction ? (s.value + (k - 1)) * (s.value + k)
                                                      : squared.value + s.value * (2 * k - 1) + k * (k - 1);
                sum.value.context.bits = bits;
                sum.value = sum.value * factor.at(bits) * step.at(bits) / (k * (k - 1)) + coefficient;
            } else {
                sum = sum * ((s + (k - 1)) * (s + k)) * (step / (k * (k - 1))) + coefficient;
            }
        }
        return sum * s * inverse;
    }

    const Dual& s_;
    const Value& a_;
    Bits bits_;
    Value around_;
    std::int64_t steps_ = 0;
    std::int64_t count_ = 0;
    Bound remainder_;
};

/// zeta(1 - n, a) = -B_n(a) / n, DLMF 25.11.14, by Horner's rule.
TRUEDIGITS_STEERING Value hurwitzPolynomial(std::int64_t n, const Value& a) {
    if (n > limits::maxBernoulliTable) {
        throw Failure::pastLimit("maxBernoulliTable", limits::maxBernoulliTable);
    }
    Budget::require(static_cast<double>(n) * 8 * productSteps(std::max(a.bits(), 8 * n)));
    Value sum = a.constant(1);
    Value binomial = a.constant(1);
    for (std::int64_t k = 1; k <= n; ++k) {
        binomial = binomial * (n + 1 - k) / k;
        sum = sum * a;
        if (k == 1) {
            sum = sum - half(binomial);
        } else if (k % 2 == 0) {
            sum = sum +
                  binomial * Value(Parts{fractions::evenBernoulli(static_cast<std::size_t>(k / 2)), 0, {}},
                                   a.context);
        }
    }
    return sum / -n;
}

/// For s > 1 and a > 0 the terms are completely monotonic, so the remainder is below the first correction
/// left out.
TRUEDIGITS_NOINLINE Coarse coarseHurwitz(Coarse s, Coarse a) {
    if (!(s.value - s.error > 1)) {
        return Coarse::unknown();
    }
    Coarse sum;
    for (int k = 0; k < 8; ++k, a = a + 1) {
        sum = sum + pow(a, -s);
    }
    const Coarse omitted = s * (s + 1) * (s + 2) / (720 * a * a * a);
    return sum + pow(a, -s) * (a / (s - 1) + 0.5 + s / (12 * a) + Coarse(0, omitted.upper()));
}

/// (s - 1) zeta(s, a), which is entire in s.
inline Dual entireHurwitz(const Dual& s, const Value& a) {
    const auto [regular, singular] = EulerMaclaurin(s, a).sum();
    return regular * (s - 1) + singular;
}

inline Dual hurwitzZeta(const Dual& s, const Value& a) {
    if (s.isConstant() && s.value.isOne()) {
        throw Pole();
    }
    if (s.isConstant() && s.value.isGammaPole() && s.value.fraction) {
        return hurwitzPolynomial(1 - s.value.fraction.numerator, a);
    }
    if (s.isConstant() && s.value.isNatural() && a.rough().real() < -static_cast<double>(a.bits())) {
        // The sum over all integers k, zeta(s, a) + (-1)^s zeta(s, 1 - a), has the period 1.
        const Value central = a - Value(nearestInteger(a.ball.re), a.context);
        const Value mirrored = hurwitzZeta(s, 1 - central).value - hurwitzZeta(s, 1 - a).value;
        return hurwitzZeta(s, central).value + (s.value.ball.re.limbAt(0) % 2 == 0 ? mirrored : -mirrored);
    }
    const auto [regular, singular] = EulerMaclaurin(s, a).sum();
    return regular + singular / (s - 1);
}

} // namespace truedigits::detail::formulas
