// Carlson's symmetric integrals, by duplication and a series of any order: DLMF 19.26 and 19.19.
#pragma once

#include "../formulas/combination.hpp"
#include "../formulas/series.hpp"

namespace truedigits::detail::formulas {

struct Multiple {
    const Value* x;
    std::int64_t coefficient;
};

/// The sum of short multiples over a short integer.
inline Value combined(std::span<const Multiple> multiples, std::int64_t divisor, Bits bits) {
    Context context{bits};
    std::array<Combination, 2> parts;
    for (const auto& [x, coefficient] : multiples) {
        context.mayJump = context.mayJump || x->context.mayJump;
        parts[0].add(x->ball.re, coefficient);
        parts[1].add(x->ball.im, coefficient);
    }
    return {context, [&] { return ComplexBall{parts[0].over(divisor, bits), parts[1].over(divisor, bits)}; }};
}

/// The sum of c T_N / (2N + c), where the sum of T_N t^N is the product of (1 - Z t)^(-1/2) over at most five
/// Z. If every |Z| is at most r <= 0.4, then |T_N| <= (N + 1)(N + 2) r^N / 2, and the terms from K >= 2 on
/// add up to less than 2 (K + 2)^2 r^K. With q_j for the coefficients of the product of 1 - Z t, 2N T_N is
/// the sum of (j - 2N) q_j T_(N-j).
inline Value symmetricSeries(Values offsets, std::int64_t c, bool isCentred) {
    constexpr std::size_t most = 5;
    std::array<Value, most + 1> q{1};
    Bound r;
    bool real = true;
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        for (std::size_t j = i + 1; j > 0; --j) {
            q[j] = q[j] - q[j - 1] * offsets[i];
        }
        r = std::max(r, offsets[i].ball.upper());
        real = real && offsets[i].isReal();
    }
    if (Bound::below(13, -5) < r + ldexp(r, -5)) {
        return Value::unknown();
    }
    const Bits bits = offsets[0].bits();
    std::array<Value, most + 1> t{1};
    std::array<Value, most> products;
    Value sum = offsets[0].constant(1);
    Bound size = r;
    std::int64_t n = 1;
    for (; n < 2 || size.exponent() > -bits; ++n, size = size * r) {
        const Bits needed = std::max<Bits>(bits + size.exponent() + 16, 16);
        // The offsets of a centred series add up to zero.

        std::array<Multiple, most> multiples;
        std::size_t count = 0;
        for (std::int64_t j = isCentred ? 2 : 1; j <= std::min<std::int64_t>(n, std::ssize(offsets));
             ++j, ++count) {
            Value& earlier = t[static_cast<std::size_t>(n - j) % t.size()];
            Value& coefficient = q[static_cast<std::size_t>(j)];
            earlier.context.bits = coefficient.context.bits = needed;
            multiples[count] = {&(products[count] = earlier * coefficient), j - 2 * n};
        }
        const Value& term = t[static_cast<std::size_t>(n) % t.size()] =
            combined({multiples.data(), count}, 2 * n, needed);
        sum = combined(std::array{Multiple{&sum, 2 * n + c}, Multiple{&term, c}}, 2 * n + c, bits);
    }
    return sum.widened(size * Bound::above(static_cast<Limb>(2 * (n + 2) * (n + 2))), real);
}

/// R_C(1, 1 + e) = atan(sqrt(e)) / sqrt(e)
inline Value carlsonRCNearOne(const Value& e) {
    if (e.ball.upper().exponent() < -std::max<Bits>(e.bits() / 40, 3) || e.mayBeZero()) {
        return series({Fraction{1, 2}}, {Fraction{3, 2}}, -e);
    }
    // It is even in the root.
    const Value root = e.leansLeft() ? timesI(sqrt(-e)) : sqrt(e);
    const Value y = atan(root) / root;
    return e.isReal() && (1 + e).isPositive() ? y.real() : y;
}

using Roots = std::array<Value, 3>;

/// R_F, and R_D or R_J, of x, y and z, which are given by their square roots. Each step replaces x by
/// (sqrt x + sqrt y)(sqrt x + sqrt z) / 4, which quarters the differences.
class Duplication {
public:
    enum class Kind { first, second, third };

    /// The third kind needs Re p > 0, and no negative real part in x, y or z.
    Duplication(Roots roots, Kind kind, const Value& p = {}) {
        if (std::count_if(roots.begin(), roots.end(), [](const Value& x) { return x.isZero(); }) > 1) {
            throw Pole();
        }
        x_ = {square(roots[0]), square(roots[1]), square(roots[2])};
        p_ = kind == Kind::third ? p : x_[2];
        gaps_ = {x_[0] - x_[2], x_[1] - x_[2], p_ - x_[2]};
        const Bits bits = (x_[0].context | x_[1].context | x_[2].context).bits;
        const Value delta =
            kind == Kind::third ? (gaps_[2] - gaps_[0]) * (gaps_[2] - gaps_[1]) * gaps_[2] : Value();
        const Bound spread = gaps_[0].ball.upper() + gaps_[1].ball.upper() + gaps_[2].ball.upper();
        // A step costs as much as a few terms of the series, and saves a share of them.
        const auto aim =
            static_cast<Bits>(std::sqrt(static_cast<double>(bits)) * (kind == Kind::third ? 0.5 : 0.7)) + 2;
        for (;;) {
            const std::array sums{roots[0] + roots[1], roots[0] + roots[2], roots[1] + roots[2]};
            const Value z = sums[1] * sums[2];
            if (kind == Kind::second) {
                sum_ = sum_ + ldexp(3 / (roots[2] * z), -2 * steps_);
            } else if (kind == Kind::third) {
                const Value root = sqrt(p_);
                const Value d = (root + roots[0]) * (root + roots[1]) * (root + roots[2]);
                sum_ = sum_ +
                       ldexp(6 * carlsonRCNearOne(ldexp(delta / square(d), -6 * steps_)) / d, -2 * steps_);
                p_ = ldexp(p_ + roots[0] * sums[2] + roots[1] * roots[2], -2);
            }
            x_ = {ldexp(sums[0] * sums[1], -2), ldexp(sums[0] * sums[2], -2), ldexp(z, -2)};
            ++steps_;
            if (ldexp(spread, aim - 2 * steps_) <= x_[2].ball.lower() || !x_[2].isFinite() ||
                steps_ > aim + 80) {
                break;
            }
            roots = {sqrt(x_[0]), sqrt(x_[1]), sqrt(x_[2])};
        }
    }

    [[nodiscard]] Value first() const {
        const Value centre = (gaps_[0] + gaps_[1]) / 3;
        const Value inverse = 1 / meanAt(centre);
        const Value scale = ldexp(inverse, -2 * steps_);
        const std::array offsets{(centre - gaps_[0]) * scale, (centre - gaps_[1]) * scale, centre * scale};
        return symmetricSeries(offsets, 1, true) * rootOf(inverse);
    }

    /// R_D or R_J.
    [[nodiscard]] Value other() const {
        const Value centre = (gaps_[0] + gaps_[1] + ldexp(gaps_[2], 1)) / 5;
        const Value inverse = 1 / meanAt(centre);
        const Value scale = ldexp(inverse, -2 * steps_);
        const Value last = (centre - gaps_[2]) * scale;
        const std::array offsets{(centre - gaps_[0]) * scale, (centre - gaps_[1]) * scale, centre * scale,
                                 last, last};
        return ldexp(symmetricSeries(offsets, 3, true) * inverse * rootOf(inverse), -2 * steps_) + sum_;
    }

private:
    [[nodiscard]] Value meanAt(const Value& centre) const {
        return Value(x_[2] + ldexp(centre, -2 * steps_))
            .jumping((x_[0].context | x_[1].context | x_[2].context).mayJump);
    }

    /// mean^(-1/2), where a negative mean is the limit from above.
    static Value rootOf(const Value& inverse) {
        return inverse.isReal() ? conj(sqrt(inverse)) : sqrt(inverse);
    }

    std::array<Value, 3> x_;
    Value p_;
    std::array<Value, 3> gaps_; ///< x - z, y - z and p - z at the start
    Value sum_;
    Bits steps_ = 0;
};

inline Roots rootsOf(const Value& x, const Value& y, const Value& z) {
    return {sqrt(x).plain(), sqrt(y).plain(), sqrt(z).plain()};
}

inline Value carlsonRF(const Value& x, const Value& y, const Value& z) {
    return areEqual(x, y) && areEqual(x, z) ? 1 / sqrt(x)
                                            : Duplication(rootsOf(x, y, z), Duplication::Kind::first).first();
}

inline Value carlsonRD(const Value& x, const Value& y, const Value& z) {
    return areEqual(x, y) && areEqual(x, z)
               ? 1 / (x * sqrt(x))
               : Duplication(rootsOf(x, y, z), Duplication::Kind::second).other();
}

inline Value carlsonRC(const Value& x, const Value& y) {
    // DLMF 19.2.18. For a small x / y the arctangent is near its singularity.
    const bool isModerate =
        x.isPositive() && y.isPositive() && std::abs(x.ball.exponent() - y.ball.exponent()) < 8;
    return isModerate ? carlsonRCNearOne((y - x) / x) / sqrt(x) : carlsonRF(x, y, y);
}

/// Carlson proved the duplication of R_J only in the right half-plane. Other arguments are moved there, by
/// integrating 3/2 / ((t + p) sqrt((t + x)(t + y)(t + z))) in short steps. A negative argument is the limit
/// from above, so the path climbs over its singularity, and stays below those of the arguments under the
/// axis.
class PathOfRJ {
public:
    explicit PathOfRJ(std::array<Value, 4> arguments) : x_(std::move(arguments)) {
        for (const Value& x : x_) {
            if (!x.isZero() && !x.isRightOfZero() && x.leansDown()) {
                room_ = std::min(room_, ldexp(x.ball.im.lower(), -1));
            }
        }
    }

    TRUEDIGITS_STEERING Value run() {
        if (std::any_of(x_.begin(), x_.end(), [](const Value& x) { return !x.isZero() && x.meetsCut(); })) {
            return Value::unknown();
        }
        Value sum;
        while (sum.isFinite() &&
               !std::all_of(x_.begin(), x_.end(), [](const Value& x) { return x.isRightOfZero(); })) {
            sum = sum + step();
        }
        return 3 * half(sum) +
               Duplication(rootsOf(x_[0], x_[1], x_[2]), Duplication::Kind::third, x_[3]).other();
    }

private:
    /// From an argument of zero the integrand starts as t^(-1/2).
    TRUEDIGITS_STEERING Value step() {
        Bound nearest = Bound::infinite();
        for (const Value& x : x_) {
            nearest = x.isZero() ? nearest : std::min(nearest, x.ball.lower());
        }
        if (nearest.isZero()) {
            return Value::unknown();
        }
        const Bits exponent = nearest.exponent() - 4;
        const bool climbs = Bound::powerOfTwo(exponent) <= room_;
        room_ = climbs && room_.isFinite() ? differenceBelow(room_, Bound::powerOfTwo(exponent)) : room_;
        const Value h({Ball::powerOfTwo(exponent), climbs ? Ball::powerOfTwo(exponent) : Ball()},
                      {x_[0].bits()});
        std::vector<Value> offsets;
        Value factor = h / x_[3];
        for (std::size_t i = 0; i < 5; ++i) {
            const Value& x = x_[std::min<std::size_t>(i, 3)];
            factor = i >= 3 ? factor : x.isZero() ? ldexp(factor, 1) / sqrt(h) : factor / sqrt(x);
            if (!x.isZero()) {
                offsets.push_back(-h / x);
            }
        }
        for (Value& x : x_) {
            x = x + h;
        }
        return factor * symmetricSeries(offsets, offsets.size() == 5 ? 2 : 1, false);
    }

    std::array<Value, 4> x_;
    Bound room_ = Bound::infinite(); ///< how far the path may still climb
};

inline bool isInRightHalf(const Value& x) {
    return x.isRightOfZero() || x.isImaginary();
}

/// Whether the others have angles below pi/4, and roots that are 16 times as large as `root`. A step of the
/// duplication is then analytic in that root, whatever its angle: the angle of 1 + e = 2 sqrt(p) (p + lambda)
/// / d stays below 3 pi / 4 + 0.3.
inline bool isTinyBeside(const Value& root, std::initializer_list<Value> others) {
    return std::all_of(others.begin(), others.end(), [&](const Value& x) {
        return x.isRightOfZero() && x.ball.im.upper() < x.ball.re.lower() &&
               ldexp(root.ball.upper() * root.ball.upper(), 8) <= x.ball.lower();
    });
}

inline Value carlsonRJ(const Value& x, const Value& y, const Value& z, const Value& p) {
    if (p.isZero() || int{x.isZero()} + int{y.isZero()} + int{z.isZero()} > 1) {
        throw Pole();
    }
    if (areEqual(p, z)) {
        return carlsonRD(x, y, z);
    }
    // With one argument next to zero, the first step still ends in the right half-plane.
    const auto isTiny = [&](const Value& u, const Value& v, const Value& w) {
        return isTinyBeside(sqrt(u), {v, w, p});
    };
    if ((isInRightHalf(x) && isInRightHalf(y) && isInRightHalf(z) && p.isRightOfZero()) || isTiny(x, y, z) ||
        isTiny(y, x, z) || isTiny(z, x, y)) {
        return Duplication(rootsOf(x, y, z), Duplication::Kind::third, p.plain()).other();
    }
    return PathOfRJ({x.plain(), y.plain(), z.plain(), p.plain()}).run();
}

} // namespace truedigits::detail::formulas
