// The bodies of special/elliptic.hpp.
#pragma once

#include "../../special/elliptic.hpp"
#include "carlson.hpp"
#include "gauss.hpp"

namespace truedigits::detail::formulas {

struct Mean {
    Value mean;
    Value defect; ///< the sum of 2^(n-1) c_n^2 over n >= 1, with c_(n+1) = (a_n - b_n) / 2
};

/// For a and b in the closed right half-plane, less than pi apart. Once t = (c / a)^2 is small, the mean is a
/// / F(t), with F = 2 K / pi, and the rest of the defect is 2^n a^2 (1 - E(t) / K(t)). The coefficients of 1
/// - 1 / F and of 1 - E / K are positive and add up to 1 (Kaluza), so each tail is below the first power left
/// out.
inline Mean arithmeticGeometric(Value a, Value b, bool withDefect) {
    Value defect;
    for (Bits n = 1; n < 100 && a.isFinite(); ++n) {
        Value next = half(a + b);

        const Value c = half(a - b);
        const Bound size = c.ball.upper() / next.ball.lower();
        if (size.exponent() < -a.bits() / 8 - n / 8 || (c.mayBeZero() && size < unity)) {
            // Only the bits of t that reach the result count.
            const Value t =
                square(c.at(std::max<Bits>(a.bits() + 2 * size.exponent() + n + 8, 8)) / next.at(0));
            const Bound tail = size * size * size * size * size * size * size * size;
            const Value mean =
                next - next.at(0) * (ldexp(t * (64 + t * (20 + 11 * t)), -8)).widened(tail, t.isReal());
            if (withDefect) {
                defect =
                    defect +
                    ldexp(square(next) * (ldexp(t * (16 + t * (2 + t)), -5)).widened(tail, t.isReal()), n);
            }
            return {mean, defect};
        }
        if (withDefect) {
            defect = defect + ldexp(square(c), n - 1);
        }
        b = sqrt(a * b);
        a = std::move(next);
    }
    return {Value::unknown(), Value::unknown()};
}

/// a M(1, b / a), which has its cut where b / a is negative. One step takes the left half-plane to the right
/// one.
inline Value agm(const Value& a, const Value& b) {
    if (a.isZero() || b.isZero() || (a + b).isZero() || areEqual(a, b)) {
        return areEqual(a, b) ? a : a.constant(0);
    }
    if (a.mayBeZero() || b.mayBeZero()) {
        // No mean is larger than the larger of the two before it.
        const Bound size = std::max(a.ball.upper(), b.ball.upper());
        return a.constant(0)
            .widened(ldexp(size + sqrt(a.ball.upper() * b.ball.upper()), -1), false)
            .jumping(true);
    }
    if (a.isPositive() && b.isPositive()) {
        return arithmeticGeometric(a.plain(), b.plain(), false).mean;
    }
    const Value z = (b / a).plain();
    if (!z.leansLeft()) {
        return a * arithmeticGeometric(z.constant(1), z, false).mean;
    }
    const Value mean = half(1 + z);
    return a * mean * arithmeticGeometric(z.constant(1), sqrt(z) / mean, false).mean;
}

/// DLMF 19.8.5
inline Value ellipticK(const Value& m) {
    if (m.isOne()) {
        throw Pole();
    }
    return half(m.constant(pi)) / arithmeticGeometric(m.plain().constant(1), sqrt(1 - m).plain(), false).mean;
}

/// DLMF 19.8.6. Around m = 1, where K has a pole, it is DLMF 19.5.2.
inline Value ellipticE(const Value& m) {
    const Value quarter = half(m.constant(pi));
    if ((1 - m).mayBeZero()) {
        return m.isOne() ? m : quarter * hyp2f1(m.constant(-1, 2), m.constant(1, 2), m.constant(1), m);
    }
    const auto [mean, defect] = arithmeticGeometric(m.plain().constant(1), sqrt(1 - m).plain(), true);
    return quarter / mean * (1 - half(m) - defect);
}

/// Legendre's integrals by DLMF 19.25.5, 19.25.9 and 19.25.14 for |Re phi| <= pi/2, and by 19.2.10 beyond.
class Legendre {
public:
    using Kind = Duplication::Kind;

    Legendre(Kind kind, const Value& phi, const Value& m, const Value& n = {})
        : kind_(kind), phi_(phi), m_(m), n_(n) {}

    [[nodiscard]] Value value() const {
        if (phi_.isZero() || (m_.isZero() && n_.isZero())) {
            return phi_;
        }
        const Circular at = circular(phi_);
        const Value turns = phi_.real() / phi_.constant(pi);
        const Value nearest(nearestInteger(turns.ball.re), turns.context);
        const Value offset = turns - nearest;
        const Value edge = phi_.constant(1, 2);
        if (((edge - offset).isRightOfZero() && (edge + offset).isRightOfZero()) || isSeamless(at, offset)) {
            return onStrip(nearest, at);
        }
        if (Bound::powerOfTwo(-2) < offset.ball.re.radius()) {
            return Value::unknown();
        }
        try {
            return either(onStrip(nearest, at), onStrip(nearest + (offset.leansLeft() ? -1 : 1), at));
        } catch (const Pole&) {
            // Only the outer strip has one, and phi may lie in the other.
            return Value::unknown();
        }
    }

private:
    /// Whether the formula of one strip, written in cos phi, continues into the next one.
    [[nodiscard]] bool isSeamless(const Circular& at, const Value& offset) const {
        const Value squared = square(at.sin);
        return offset.ball.re.upper() < Bound::above(3, -2) &&
               isTinyBeside(at.cos, {1 - m_ * squared, 1 - n_ * squared, 1 - m_, 1 - n_, 1});
    }

    [[nodiscard]] Value onStrip(const Value& k, const Circular& at) const {
        const std::int64_t odd = k.ball.re.limbAt(0) % 2 == 0 ? 0 : 1;
        const Value y = symmetric(withSign(odd, at.sin), withSign(odd, at.cos));
        return k.isZero() ? y : y + ldexp(k, 1) * complete();
    }

    [[nodiscard]] Value complete() const {
        return kind_ == Kind::first ? ellipticK(m_)
               : kind_ == Kind::second
                   ? ellipticE(m_)
                   : ellipticK(m_) + n_ * carlsonRJ(m_.constant(0), 1 - m_, m_.constant(1), 1 - n_) / 3;
    }

    [[nodiscard]] Value symmetric(const Value& sin, const Value& cos) const {
        if (kind_ == Kind::second && m_.isOne()) {
            return sin;
        }
        const Value squared = square(sin);
        const Value one = m_.plain().constant(1);
        // Near pi/2 and for m near 1, 1 - m sin^2 would cancel.
        const auto complement = [&](const Value& x) {
            return squared.size() < 0.5 ? 1 - x * squared : 1 - x + x * square(cos);
        };
        const Value y = complement(m_).plain();
        const Value p = complement(n_).plain();
        const Value x = square(cos);
        const bool together = kind_ != Kind::third || isTinyBeside(cos, {y, p, one}) ||
                              (x.isRightOfZero() && y.isRightOfZero() && p.isRightOfZero());
        const Duplication integrals({cos.plain(), sqrt(y), one}, together ? kind_ : Kind::first, p);
        if (kind_ == Kind::first) {
            return sin * integrals.first();
        }
        const Value other = together ? integrals.other() : carlsonRJ(x, y, one, p);
        return sin * (integrals.first() + (kind_ == Kind::third ? n_ : -m_) * squared * other / 3);
    }

    Kind kind_;
    const Value& phi_;
    const Value& m_;
    Value n_;
};

/// Whether x sin^2 stays at most 1 from 0 to phi.
inline Holds staysBelowOne(const Value& x, const Value& phi) {
    const Holds always = notNegative(1 - x);
    if (always == Holds::always) {
        return always;
    }
    const Value quarter = half(phi.constant(pi));
    return always | (notNegative(quarter - phi) & notNegative(quarter + phi) &
                     notNegative(1 - x * square(circular(phi).sin)));
}

/// sqrt(1 - m sin^2 phi). The integrals are analytic where that and 1 - m lie on the right, as does 1 - n
/// sin^2 phi.
inline Value amplitudeRoot(const Value& phi, const Value& m, const Value& p = 1) {
    const Value y = 1 - m * square(circular(phi).sin);
    return sqrt(y).jumping(
        !(phi.isReal() && m.isReal() && p.isReal()) &&
        !(y.isRightOfZero() && p.isRightOfZero() && phi.ball.re.upper() < Bound::above(3, -1)));
}

inline Holds allNotNegative(Values x) {
    Holds all = Holds::always;
    for (const Value& z : x) {
        all = all & notNegative(z);
    }
    return all;
}

inline constexpr RealDomain carlsonDomain{allNotNegative, "an argument is negative"};
inline constexpr RealDomain completeDomain{[](Values x) { return notNegative(1 - x[0]); }, "m is above 1"};
inline constexpr RealDomain incompleteDomain{[](Values x) { return staysBelowOne(x[1], x[0]); },
                                             "m sin^2 passes 1 on the way to phi"};

/// The defect of 1 and sqrt(1 - m), over m. c_(n+1) = c_n^2 / 4 a_(n+1), so once c is below a / 1000, the
/// later terms add less than 10^-5 of its own.
TRUEDIGITS_NOINLINE Coarse coarseDefect(Coarse m) {
    Coarse b = sqrt(1 - m);
    Coarse a = (1 + b) / 2;
    Coarse c = m / (4 * a);
    b = sqrt(b);
    Coarse sum;
    for (double weight = 1; weight < 1e5; weight *= 2) {
        const Coarse term = weight * square(c);
        if (c.upper() < 1e-3 * std::min(a.lower(), 1.0)) {
            return (sum + term * Coarse(1, 1e-5)) / m;
        }
        sum = sum + term;
        const Coarse product = a * b;
        a = (a + b) / 2;
        b = sqrt(product);
        c = square(c) / (4 * a);
    }
    return Coarse::unknown();
}

inline Coarse coarseAmplitudeRoot(Coarse phi, Coarse m) {
    return sqrt(1 - m * square(sin(phi)));
}

/// R_J of positive numbers. It falls in each, so it lies between the powers -3/2 of the largest and of the
/// least.
TRUEDIGITS_NOINLINE Coarse coarseRJ(Coarse x, Coarse y, Coarse z, Coarse p) {
    Coarse sum;
    for (double weight = 1; weight > 1e-15; weight /= 4) {
        const double most = std::max({x.upper(), y.upper(), z.upper(), p.upper()});
        const double least = std::min({x.lower(), y.lower(), z.lower(), p.lower()});
        if (weight * (most - least) < 1e-9 * least) {
            return sum + weight * pow(Coarse(most, most - least), -1.5);
        }
        const std::array roots{sqrt(x), sqrt(y), sqrt(z), sqrt(p)};
        const Coarse lambda = roots[0] * (roots[1] + roots[2]) + roots[1] * roots[2];
        const Coarse d = (roots[3] + roots[0]) * (roots[3] + roots[1]) * (roots[3] + roots[2]);
        sum = sum + 6 * weight / d * coarseSeries({0.5}, {1.5}, (x - p) * (p - y) * (p - z) / square(d));
        for (Coarse* u : {&x, &y, &z, &p}) {
            *u = (*u + lambda) / 4;
        }
    }
    return Coarse::unknown();
}

/// R_J is convex in each argument, so on a narrow interval its slope lies between the quotients on either
/// side.
template <class Function>
Coarse coarseConvexSlope(Coarse x, const Function& f) {
    const Coarse step = x.value * 0x1p-10;
    const Coarse centre = f(x);
    const Coarse right = (centre - f(x + step)) / step;
    const Coarse left = (f(x - step) - centre) / step;
    return (left + right) / 2 + Coarse(0, (left - right).upper() / 2);
}

inline constexpr Formula agmFormula{
    .value = [](Values x) { return agm(x[0], x[1]); },
    .domain = {[](Values x) { return notNegative(x[0] * x[1]); }, "the arguments have opposite signs"},
    // By DLMF 19.4.1 and 19.8.6 it is M ((a^2 - b^2) / 2 - defect) / (b (a^2 - b^2)), here for positive
    // numbers only.
    .slope =
        [](Values x, const Value& y) {
            if (!x[0].isPositive() || !x[1].isPositive()) {
                return Value::unknown();
            }
            return y / x[1] *
                   (y.constant(1, 2) -
                    arithmeticGeometric(x[0], x[1], true).defect / (square(x[0]) - square(x[1])));
        },
    .coarseSlope = [](Coarses x,
                      Coarse y) { return y / x[1] * (0.5 - coarseDefect(1 - square(x[1] / x[0]))); },
};

// The slopes are DLMF 19.4.1 and 19.4.2, with 1 - E / K = m / 2 + defect.

inline Value relativeDefect(const Value& m) {
    return arithmeticGeometric(m.constant(1), sqrt(1 - m), true).defect / m;
}

inline constexpr Formula ellipticKFormula{
    .value = [](Values x) { return ellipticK(x[0]); },
    .domain = completeDomain,
    .slope =
        [](Values x, const Value& y) {
            return y * (y.constant(1, 2) - relativeDefect(x[0])) / ldexp(1 - x[0], 1);
        },
    .coarseSlope = [](Coarses x, Coarse y) { return y * (0.5 - coarseDefect(x[0])) / (2 * (1 - x[0])); },
    .isMonotonic = true,
};

inline constexpr Formula ellipticEFormula{
    .value = [](Values x) { return ellipticE(x[0]); },
    .domain = completeDomain,
    .slope =
        [](Values x, const Value& y) {
            const Value share = y.constant(1, 2) + relativeDefect(x[0]);
            return y * share / ldexp(share * x[0] - 1, 1);
        },
    .coarseSlope =
        [](Coarses x, Coarse y) {
            const Coarse share = 0.5 + coarseDefect(x[0]);
            return y * share / (2 * (share * x[0] - 1));
        },
    .isMonotonic = true,
};

inline constexpr Formula ellipticFFormula{
    .value = [](Values x) { return Legendre(Legendre::Kind::first, x[0], x[1]).value(); },
    .domain = incompleteDomain,
    .slope = [](Values x, const Value&) { return 1 / amplitudeRoot(x[0], x[1]); },
    .coarseSlope = [](Coarses x, Coarse) { return 1 / coarseAmplitudeRoot(x[0], x[1]); },
    .variable = 0,
};

inline constexpr Formula incompleteEFormula{
    .value = [](Values x) { return Legendre(Legendre::Kind::second, x[0], x[1]).value(); },
    .domain = incompleteDomain,
    .slope = [](Values x, const Value&) { return amplitudeRoot(x[0], x[1]); },
    .coarseSlope = [](Coarses x, Coarse) { return coarseAmplitudeRoot(x[0], x[1]); },
    .variable = 0,
};

inline constexpr Formula ellipticPiFormula{
    .value = [](Values x) { return Legendre(Legendre::Kind::third, x[1], x[2], x[0]).value(); },
    .domain = {[](Values x) { return staysBelowOne(x[0], x[1]) & staysBelowOne(x[2], x[1]); },
               "n sin^2 or m sin^2 passes 1 on the way to phi"},
    .slope =
        [](Values x, const Value&) {
            const Value p = 1 - x[0] * square(circular(x[1]).sin);
            return 1 / (p * amplitudeRoot(x[1], x[2], p));
        },
    .coarseSlope =
        [](Coarses x, Coarse) {
            return 1 / ((1 - x[0] * square(sin(x[1]))) * coarseAmplitudeRoot(x[1], x[2]));
        },
    .variable = 1,
};

// The slopes are DLMF 19.18.1.

inline constexpr Formula carlsonRFFormula{
    .value = [](Values x) { return carlsonRF(x[0], x[1], x[2]); },
    .domain = carlsonDomain,
    .slope = [](Values x, const Value&) { return carlsonRD(x[0], x[1], x[2]) / -6; },
    .coarseSlope = [](Coarses x, Coarse) { return coarseRJ(x[0], x[1], x[2], x[2]) / 6; },
};

inline constexpr Formula carlsonRCFormula{
    .value = [](Values x) { return carlsonRC(x[0], x[1]); },
    .domain = carlsonDomain,
    .slope = [](Values x, const Value&) { return carlsonRD(x[0], x[1], x[1]) / -3; },
    .coarseSlope = [](Coarses x, Coarse) { return coarseRJ(x[0], x[1], x[1], x[1]) / 3; },
};

inline constexpr Formula carlsonRDFormula{
    .value = [](Values x) { return carlsonRD(x[0], x[1], x[2]); },
    .domain = carlsonDomain,
    .coarseSlope =
        [](Coarses x, Coarse) {
            return coarseConvexSlope(x[2], [x](Coarse z) { return coarseRJ(x[0], x[1], z, z); });
        },
};

inline constexpr Formula carlsonRJFormula{
    .value = [](Values x) { return carlsonRJ(x[0], x[1], x[2], x[3]); },
    .domain = carlsonDomain,
    .coarseSlope =
        [](Coarses x, Coarse) {
            return coarseConvexSlope(x[3], [x](Coarse p) { return coarseRJ(x[0], x[1], x[2], p); });
        },
};

} // namespace truedigits::detail::formulas

namespace truedigits::detail::rows {

TRUEDIGITS_ELLIPTIC_ROWS(TRUEDIGITS_DEFINE_FORMULA)

} // namespace truedigits::detail::rows
