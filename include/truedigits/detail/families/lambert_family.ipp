// The bodies of special/lambert.hpp.
#pragma once

#include "../../special/lambert.hpp"
#include "../formulas/formula_evaluator.hpp"
#include "newton.hpp"

#include <numbers>

namespace truedigits::detail::formulas {

/// The angle of a midpoint of any size.
inline double roughAngle(const Value& z) {
    return z.isReal() ? (z.leansLeft() ? std::numbers::pi : 0)
                      : std::arg(ldexp(z.plain(), -z.ball.exponent()).rough());
}

/// Whether w, which holds a solution for the midpoint of z, lies on branch k. That midpoint is not below the
/// axis. Off the negative axis, w + log w = log z + 2 pi i k (Jeffrey, Hare and Corless, "Unwinding the
/// branches of the Lambert W function"). Within 1 of it, the principal branch holds all that lies right of -1
/// + (Im w)^2, and left of -1 such a z comes from branch -1.
inline bool isOnBranch(const Value& w, const Value& z, std::int64_t k) {
    if (!w.isFinite() || ldexp(std::min(w.ball.lower(), unity), -3) < w.ball.radius()) {
        return false;
    }
    if (!w.leansLeft() || !w.ball.im.mayBeZero()) {
        const double turns = (w.rough().imag() + roughAngle(w) - roughAngle(z)) / (2 * std::numbers::pi);
        return std::abs(turns - static_cast<double>(k)) < 0.25;
    }
    const Value gap = w.real() + 1;
    return k == 0 ? gap.isRightOfZero() && w.ball.im.upper() * w.ball.im.upper() < gap.ball.lower()
                  : k == -1 && !gap.ball.re.mayBePositive();
}

/// Starts for the iteration, one of which leads to branch k: the series at the branch point, log(1 + z), and
/// DLMF 4.13.10.
inline Value lambertStart(const Value& z, std::int64_t k, const Value& p, int choice) {
    if (choice == 0) {
        return -1 + p * (1 + p * (p * 11 / 72 - p.constant(1, 3)));
    }
    const Value x = z.midpoint().at(limbBits);
    if (choice == 1) {
        return x.size() < 0.1 ? x * (1 - x) : log(1 + x.widened({}, true)).midpoint();
    }
    const bool isReal = k == -1 && z.isReal() && z.leansLeft() && p.isReal();
    const Value first = isReal ? log(-x) : log(x) + timesI(x.constant(pi) * (2 * k));
    const Value second = log(isReal ? -first : first);
    return first - second + second / first;
}

/// The principal branch for a moderate real z, to some 48 bits.
inline double roughLambert(double z) {
    double w = std::log1p(z);
    w *= 1 - std::log1p(w) / (2 + w);
    for (double step = 1; std::abs(step) > 1e-6 * std::abs(w); w -= step) {
        const double residual = w - z * std::exp(-w);
        step = residual / (w + 1 - (w + 2) * residual / (2 * w + 2));
    }
    return w;
}

/// The continuation of branch k from the closed upper half-plane, in which z's midpoint lies.
inline Value lambertFromAbove(const Value& z, std::int64_t k) {
    const auto solve = [&](const Value& start, Bits known) {
        const auto tangent = [&](const Value& w) {
            const Value growth = exp(w);
            return Tangent{w * growth - z.at(w.bits()), (w + 1) * growth};
        };
        return provenRoot(start, known, z.bits(), tangent, [](const Value& w) {
            return (w + 1).mayBeZero() ? Value::unknown() : (w + 2) / (w + 1);
        });
    };
    if (k == 0 && z.isReal() && z.rough().real() > -0.3 && std::abs(z.ball.exponent()) < 900 &&
        !z.mayBeZero()) {
        Value w = solve(valueOf(Rough(roughLambert(z.rough().real()))), 48);
        if (isOnBranch(w, z, k)) {
            return w;
        }
    }
    if (z.mayBeZero()) {
        // W = z exp(-W), and by the series DLMF 4.13.5, |W| < 1.3 |z| for |z| <= 1/5, where that is below
        // 0.26.
        const Bound size = z.ball.upper();
        return k == 0 && size < Bound::above(3, -4) ? z.widened(ldexp(size * size, 1), z.isReal())
                                                    : Value::unknown();
    }
    const Value gap = ldexp(z * z.constant(e) + 1, 1);
    const bool meetsBranchPoint = k == 0 || k == -1;
    if (meetsBranchPoint && gap.ball.lower() <= ldexp(gap.ball.radius(), 4) &&
        gap.ball.upper().exponent() < -1) {
        // With u = W + 1, p^2 = 2 (1 - (1 - u) e^u) = u^2 (1 + 2u/3 + ...). On |u| = 1 that exceeds 0.52 in
        // modulus, so by Rouche's theorem both of these branches have |u| < 1, where |p^2| > 0.52 |u|^2.
        return z.constant(-1).widened(sqrt(ldexp(gap.ball.upper(), 1)), false).jumping(true);
    }
    const Value p = withSign(k, sqrt(gap.midpoint()));
    const int best = meetsBranchPoint && gap.size() < 1.5                ? 0
                     : k == 0 && z.size() < 3 && z.rough().real() > -0.4 ? 1
                                                                         : 2;
    for (const int choice : {best, (best + 1) % 3, (best + 2) % 3}) {
        try {
            Value w = solve(lambertStart(z, k, p, choice), 4);
            if (isOnBranch(w, z, k)) {
                return w;
            }
        } catch (const Pole&) {
            continue;
        }
    }
    return Value::unknown();
}

/// W_k is the conjugate of W_-k at the conjugate, except on its cut, which belongs to the upper side.
inline Value lambertW(const Value& z, std::int64_t k) {
    if (z.isZero()) {
        return k == 0 ? z : throw Pole();
    }
    if (z.context.keepsParts && k == 0 && z.size() < 1e-3) {
        return z * exp(-lambertW(z.plain(), k) + z.constant(0));
    }
    if (z.isReal()) {
        return lambertFromAbove(z.context.keepsParts ? z.plain() : z, k);
    }
    const Value above = (z.leansDown() ? conj(z) : z).plain();
    const auto from = [&](int side) {
        return side > 0 ? lambertFromAbove(above, k) : conj(lambertFromAbove(above, -k));
    };
    const bool mayBeCut = z.ball.straddlesAxis() && !(k == 0 ? z + 1 / z.constant(e) : z).isRightOfZero();
    return mayBeCut ? either(from(1), from(-1)) : from(z.leansDown() ? -1 : 1);
}

inline Holds isLambertReal(const Value& z, std::int64_t k) {
    const Holds reached = z.isRightOfZero() ? Holds::always : notNegative(z + 1 / z.constant(e));
    return k == 0 ? reached : certainly(k == -1) & reached & notNegative(-z);
}

/// DLMF 4.13.4
inline Value lambertSlope(const Value& z, const Value& w) {
    return (w / (z * (1 + w))).jumping(z.meetsCut());
}

inline constexpr Formula lambertFormula{
    .value = [](Values x) { return lambertW(x[0], 0); },
    .domain = {[](Values x) { return isLambertReal(x[0], 0); }, "the argument is below -1/e"},
    .slope = [](Values x, const Value& y) { return lambertSlope(x[0], y); },
    .coarseSlope = [](Coarses x, Coarse y) { return y / (x[0] * (1 + y)); },
};

inline constexpr Formula lambertBranchFormula{
    .value = [](Values x) { return lambertW(x[0], integerArgument(x[1], "k")); },
    .domain = {[](Values x) { return isLambertReal(x[0], integerArgument(x[1], "k")); },
               "only branch 0 from -1/e on, and branch -1 from -1/e to 0, are real"},
    .slope = lambertFormula.slope,
    .coarseSlope = lambertFormula.coarseSlope,
    .variable = 0,
};

} // namespace truedigits::detail::formulas

namespace truedigits::detail::rows {

TRUEDIGITS_LAMBERT_ROWS(TRUEDIGITS_DEFINE_FORMULA)

} // namespace truedigits::detail::rows
