// Any function that has a kernel on rectangles, on jets. Its Taylor coefficients come from its values at
// real points, and their errors from one bound in the complex plane, which may be very loose.
#pragma once

#include "../failure.hpp"
#include "jet_operators.hpp"

namespace truedigits::detail::jets {

using plane::ComplexBall;

/// g(t) = F(p_1(t), p_2(t), ...), where the paths p are polynomials whose coefficients are the terms of jets.
/// It gives the coefficients of g around every real t within `reach` of 0.
class Interpolation {
public:
    Interpolation(OfBalls function, Jets paths, Bound reach)
        : function_(function), paths_(paths), reach_(reach) {}

    /// Empty where F is not proven analytic.
    std::vector<Ball> coefficients(std::size_t order, Bits bits) {
        if (!findDisc()) {
            return {};
        }
        // Digits beyond the change across `reach` are of no use.
        const Bits room = reach_.isZero() ? allBits : disc_ - reach_.exponent();
        const Bits useful = std::min(bits, room + 2 * wideBits);
        const Bits loose =
            most_.exponent() - valueAt(Ball::powerOfTwo(disc_ - 1), limbBits).upper().exponent();
        const Bits wanted = useful + std::clamp<Bits>(loose, 0, mostLooseBits) + 2;
        const auto terms = static_cast<Bits>(order);
        const Bits gap = std::min(room, wanted / (terms + 1) + 2 * leastGap);
        const Bits count = std::max((wanted + terms * gap) / (gap - 2) + 1, terms + 1);
        if (count > 4 * terms + mostSpareNodes) {
            return {};
        }
        const Bits span = disc_ - gap;
        std::vector<Ball> result = interpolate(count, span, order, useful + terms * gap + 4 * count + 16);

        // With R = 2^disc_, w = 2^span and nodes within w, Hermite's formula puts the polynomial within
        // M (3w / (R - w))^count R / (R - 2w) of g for |t| <= 2w. Cauchy's estimate on discs of radius w
        // carries that to the coefficients, and on discs of radius R/2 the effect of the paths' radii.
        const Bound truncation = ldexp(most_, (2 - gap) * count + 1);
        for (std::size_t k = 0; k < result.size(); ++k) {
            const auto power = static_cast<Bits>(k);
            result[k].widen(ldexp(truncation, -power * span) + ldexp(slack_, -power * (disc_ - 1)));
        }
        return result;
    }

private:
    static constexpr Bits leastGap = 4;
    static constexpr Bits mostLooseBits = 1 << 14;
    static constexpr Bits mostSpareNodes = 100;

    /// Sets `disc_`, `most_` and `slack_`.
    bool findDisc() {
        const Bits least = reach_.isZero() ? -(Bits{1} << 16) : reach_.exponent() + leastGap;
        disc_ = std::max<Bits>(least, -1);
        for (Bits step = 1; !bound(); step += (step + 1) / 2) {
            if (disc_ == least) {
                return false;
            }
            disc_ = std::max(disc_ - step, least);
        }
        return true;
    }

    /// Bounds |F| by M for |t| <= R. A path is its midpoints' plus d(t), with |d| <= D. M also holds if d is
    /// multiplied by any s up to max(R, 4D) / D, so by Schwarz's lemma d moves g by at most 2M over that.
    bool bound() {
        const Bound radius = Bound::powerOfTwo(disc_);
        std::vector<ComplexBall> z;
        Bound share;
        Bits bits = limbBits;
        for (const Jet& path : paths_) {
            Bound travel;
            Bound blur;
            for (std::size_t k = path.tail.size(); k > 0; --k) {
                travel = (travel + path.term(k).midpointAbove()) * radius;
                blur = (blur + path.term(k).radius()) * radius;
            }
            blur += path.value.radius();
            if (!blur.isZero()) {
                const Bound margin = std::max(radius, ldexp(blur, 2));
                share = std::max(share, blur / margin);
                travel += margin;
            }
            z.push_back({withRadius(path.value, travel), Ball::within(travel)});
            bits = std::max(bits, travel.isZero() ? 0 : resolutionOf(z.back().re));
        }
        most_ = function_(z, bits, true).upper();
        slack_ = ldexp(most_ * share, 1);
        return most_.isFinite();
    }

    [[nodiscard]] Ball valueAt(const Ball& t, Bits bits) const {
        std::vector<ComplexBall> z;
        for (const Jet& path : paths_) {
            const Bits longer = bits + std::clamp<Bits>(path.value.exponent() - disc_, 0, allBits) + limbBits;
            Ball sum;
            for (std::size_t k = path.tail.size() + 1; k-- > 0;) {
                sum = add(mul(sum, t, longer), path.term(k).midpoint(), longer);
            }
            z.push_back({std::move(sum), 0});
        }
        ComplexBall y = function_(z, bits, false);
        return isExactZero(y.im) ? std::move(y.re) : Ball::unknown();
    }

    /// The coefficients of the polynomial through `count` equally spaced points within 2^span of 0.
    [[nodiscard]] std::vector<Ball> interpolate(Bits count, Bits span, std::size_t order, Bits bits) const {
        const auto size = static_cast<std::size_t>(count);
        const Bits unit = span - bitLength(size);
        const auto node = [count](std::size_t j) { return Ball(2 * static_cast<Bits>(j) + 1 - count); };
        std::vector<Ball> c;
        for (std::size_t j = 0; j < size; ++j) {
            c.push_back(valueAt(ldexp(node(j), unit), bits));
        }
        // Divided differences, then powers of t / 2^unit, then the shift to any point within reach.
        for (std::size_t k = 1; k < size; ++k) {
            for (std::size_t j = size - 1; j >= k; --j) {
                c[j] = div(sub(c[j], c[j - 1], bits), ballOfCount(2 * k), bits);
            }
        }
        for (std::size_t k = size - 1; k-- > 0;) {
            for (std::size_t j = k; j + 1 < size; ++j) {
                c[j] = sub(c[j], mul(c[j + 1], node(k), bits), bits);
            }
        }
        const Bound shift = ldexp(reach_, -unit);
        for (std::size_t k = 0; k <= order; ++k) {
            for (std::size_t j = size - 1; j > k; --j) {
                c[j - 1].widen(c[j].upper() * shift);
            }
            c[k] = ldexp(c[k], -unit * static_cast<Bits>(k));
        }
        c.resize(order + 1);
        return c;
    }

    OfBalls function_;
    Jets paths_;
    Bound reach_;
    Bits disc_ = 0;
    Bound most_;
    Bound slack_;
};

/// The series of F, or nothing. A wide argument is best expanded in by itself, and its own series put in
/// after.
inline std::optional<Jet> seriesOf(OfBalls function, Jets arguments, const Evaluation& evaluation) {
    const auto moves = [](const Jet& x) { return !x.tail.empty(); };
    const auto mover = std::find_if(arguments.begin(), arguments.end(), moves);
    const bool composes = evaluation.wide && std::none_of(mover + 1, arguments.end(), moves);
    std::vector<Jet> paths(arguments.begin(), arguments.end());
    if (composes) {
        paths[static_cast<std::size_t>(mover - arguments.begin())] = {.value = mover->value.midpoint(),
                                                                      .tail = {Ball(1)}};
    }
    const std::vector<Ball> c = Interpolation(function, paths, composes ? mover->value.radius() : Bound())
                                    .coefficients(evaluation.order, evaluation.bits);
    if (c.empty() || !std::all_of(c.begin(), c.end(), [](const Ball& term) { return term.isFinite(); })) {
        return std::nullopt;
    }
    if (!composes) {
        return Jet{.value = c[0], .tail = {c.begin() + 1, c.end()}};
    }
    const Jet step{.tail = mover->tail};
    Jet y;
    for (std::size_t k = c.size(); k-- > 0;) {
        y = y * step + Jet{.value = c[k]};
    }
    return y;
}

inline Jet valueOf(OfBalls function, Jets arguments, Evaluation& evaluation) {
    std::vector<ComplexBall> z;
    bool complex = false;
    for (const Jet& x : arguments) {
        z.push_back({x.value, Ball::within(x.height)});
        complex = complex || !x.height.isZero();
    }
    ComplexBall y = function(z, evaluation.bits, complex);
    if (!y.isFinite()) {
        return evaluation.fail("a special function may be singular");
    }
    if (complex) {
        return {.value = y.re, .height = y.im.upper(), .least = y.lower()};
    }
    if (!isExactZero(y.im)) {
        evaluation.report(y.im.mayBeZero() ? Regularity::clipped : Regularity::undefined,
                          "a special function is not real");
    }
    return {.value = std::move(y.re)};
}

TRUEDIGITS_BODY Jet applySpecial(const char* name, OfBalls function, Jets arguments) {
    Evaluation& evaluation = evaluationOf();
    std::uint64_t stamp = 0;
    std::size_t order = 0;
    for (const Jet& x : arguments) {
        order = std::max(order, orderOf(x, evaluationOf(x)));
        stamp |= x.stamp;
    }
    if (evaluation.regularity >= Regularity::unbounded) {
        return evaluation.fail("");
    }
    try {
        std::optional<Jet> y = order == 0 ? std::nullopt : seriesOf(function, arguments, evaluation);
        if (!y) {
            y = valueOf(function, arguments, evaluation);
            evaluation.report(order == 0 ? Regularity::smooth : Regularity::broken,
                              "a special function may be singular");
        }
        y->stamp = stamp;
        keepInRange(*y, evaluation);
        return std::move(*y);
    } catch (const Failure& failure) {
        // On a wide ball it may be only the width that is at fault.
        Jet standIn = evaluation.fail("a special function is outside its domain or past its limits");
        if (evaluation.wide || evaluation.guessed != 0) {
            return standIn;
        }
        evaluation.misused = true;
        failure.raise(name);
    }
}

} // namespace truedigits::detail::jets
