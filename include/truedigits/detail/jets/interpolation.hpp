// The Taylor coefficients of any function that has a kernel on rectangles. They come from its values at real
// points, and their errors from one bound in the complex plane, which may be very loose.
#pragma once

#include "jet_operators.hpp"

namespace truedigits::detail::jets {

using plane::ComplexBall;

/// g(t) = F(p_1(t), p_2(t), ...), where the paths p are polynomials whose coefficients are the terms of jets.
/// It gives the coefficients of g around every real t within `reach` of 0.
///
/// The radius of a constant path is a further axis of interpolation. Those of the other paths should be tiny,
/// since they are multiplied by the loose bound.
class Interpolation {
public:
    Interpolation(OfBalls function, Jets paths, Bound reach)
        : function_(function), paths_(paths), axes_{{paths.size(), reach}} {
        for (std::size_t i = 0; i < paths.size(); ++i) {
            if (paths[i].tail.empty() && !paths[i].value.radius().isZero()) {
                axes_.push_back({i, paths[i].value.radius()});
            }
        }
    }

    /// Empty where F is not proven analytic.
    std::vector<Ball> coefficients(std::size_t order, Bits bits) {
        if (!findDisc()) {
            return {};
        }
        // Digits beyond the change across the widest axis are of no use.
        const Bits useful = std::min(bits, roomOf(widest()) + 2 * wideBits);
        const Bits working = plan(static_cast<Bits>(order), useful);
        if (axes_[0].count > mostNodes + 4 * order || size_ > mostLines * axes_[0].count) {
            return {};
        }
        std::vector<Ball> c = valuesOnGrid(working);
        for (const Axis& axis : axes_) {
            alongEach(axis, [&](std::size_t first) { toPowers(&c[first], axis, working); });
        }
        // With R = 2^disc_ and nodes within w = 2^span, Hermite's formula puts a polynomial within
        // M (3w / (R - w))^count R / (R - 2w) of its function for |t| <= 2w. So it is itself below 4M, which
        // the next axis starts from.
        Bound truncation;
        for (std::size_t j = axes_.size(); j-- > 0;) {
            const Axis& axis = axes_[j];
            truncation += ldexp(most_, (2 + axis.span - disc_) * static_cast<Bits>(axis.count) + 1 +
                                           2 * static_cast<Bits>(j));
            alongEach(axis, [&](std::size_t first) { shift(&c[first], axis, j == 0 ? order : 0); });
            c.resize(size_ = axis.stride * (j == 0 ? order + 1 : 1));
        }
        // Cauchy's estimate carries that to the coefficients on discs of radius w, and the slack on discs of
        // R/2.
        for (std::size_t k = 0; k <= order; ++k) {
            const auto power = static_cast<Bits>(k);
            c[k] =
                ldexp(c[k], -power * axes_[0].unit())
                    .widened(ldexp(truncation, -power * axes_[0].span) + ldexp(slack_, -power * (disc_ - 1)));
        }
        return c;
    }

private:
    static constexpr Bits leastGap = 4;
    static constexpr Bits mostLooseBits = 1 << 14;
    static constexpr Bits mostPlaceBits = 1 << 18; ///< that tell the points of the disc apart
    static constexpr std::size_t mostNodes = 150;  ///< along t, beyond those that the order needs
    static constexpr std::size_t mostLines = 150;

    /// `count` equally spaced nodes within 2^span of 0.
    struct Axis {
        std::size_t path; ///< past the last for t
        Bound reach;
        Bits span = 0;
        std::size_t count = 1;
        std::size_t stride = 1;

        [[nodiscard]] Bits unit() const { return span - bitLength(count); }
        [[nodiscard]] Ball node(std::size_t j) const {
            return static_cast<Bits>(2 * j + 1) - static_cast<Bits>(count);
        }
    };

    [[nodiscard]] Bound widest() const {
        return std::max_element(axes_.begin(), axes_.end(),
                                [](const Axis& a, const Axis& b) { return a.reach < b.reach; })
            ->reach;
    }

    [[nodiscard]] Bits roomOf(Bound reach) const {
        return reach.isZero() ? allBits : disc_ - reach.exponent();
    }

    /// Chooses the nodes, and returns the precision that their values need.
    Bits plan(Bits order, Bits useful) {
        std::vector<Ball> probe(axes_.size());
        probe[0] = Ball::powerOfTwo(disc_ - 1);
        const Bits loose = most_.exponent() - valueAt(probe, limbBits).upper().exponent();
        const Bits wanted = useful + std::clamp<Bits>(loose, 0, mostLooseBits) + 2 * std::ssize(axes_);
        const Bits firstGap = std::min(roomOf(axes_[0].reach), wanted / (order + 1) + 2 * leastGap);
        const Bits needed = wanted + order * firstGap;
        Bits working = useful + order * firstGap + 2 * wideBits;
        for (Axis& axis : axes_) {
            const bool isFirst = &axis == axes_.data();
            const Bits gap = isFirst ? firstGap : std::min(roomOf(axis.reach), needed + leastGap);
            const Bits count = std::max(needed / (gap - 2), isFirst ? order : 0) + 1;
            axis.span = disc_ - gap;
            axis.count = static_cast<std::size_t>(count);
            axis.stride = size_;
            size_ = size_ > mostLines * axes_[0].count ? size_ : size_ * axis.count;
            working += 4 * count;
        }
        return working;
    }

    /// Sets `disc_`, `most_` and `slack_`.
    bool findDisc() {
        const Bits least = widest().isZero() ? -(Bits{1} << 16) : widest().exponent() + leastGap;
        disc_ = std::max<Bits>(least, -1);
        for (Bits step = 1; !bound(); step += (step + 1) / 2) {
            if (disc_ == least) {
                return false;
            }
            disc_ = std::max(disc_ - step, least);
        }
        return true;
    }

    /// Bounds |F| by M for each axis within R. A path that moves is its midpoints' plus d(t), with |d| <= D.
    /// M also holds if d is multiplied by any s up to max(R, 4D) / D, so by Schwarz's lemma d moves g by at
    /// most 2M over that.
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
                share = path.tail.empty() ? share : std::max(share, blur / margin);
                travel += margin;
            }
            z.push_back({withRadius(path.value, travel), Ball::within(travel)});
            bits = std::max(bits, travel.isZero() ? 0 : resolutionOf(z.back().re));
        }
        most_ = bits > mostPlaceBits ? Bound::infinite() : function_(z, bits, true).upper();
        slack_ = ldexp(most_ * share, 1);
        return most_.isFinite();
    }

    /// With an offset along each axis.
    [[nodiscard]] Ball valueAt(const std::vector<Ball>& offsets, Bits bits) const {
        std::vector<ComplexBall> z;
        for (const Jet& path : paths_) {
            const Bits longer = bits + std::clamp<Bits>(path.value.exponent() - disc_, 0, allBits) + limbBits;
            Ball sum;
            for (std::size_t k = path.tail.size() + 1; k-- > 0;) {
                sum = add(mul(sum, offsets[0], longer), path.term(k).midpoint(), longer);
            }
            for (std::size_t j = 1; j < axes_.size(); ++j) {
                sum = axes_[j].path == z.size() ? add(sum, offsets[j], longer) : sum;
            }
            z.push_back({std::move(sum), 0});
        }
        ComplexBall y = function_(z, bits, false);
        return isExactZero(y.im) ? std::move(y.re) : Ball::unknown();
    }

    [[nodiscard]] std::vector<Ball> valuesOnGrid(Bits bits) const {
        std::vector<Ball> values;
        for (std::size_t index = 0; index < size_; ++index) {
            std::vector<Ball> offsets;
            for (const Axis& axis : axes_) {
                offsets.push_back(ldexp(axis.node(index / axis.stride % axis.count), axis.unit()));
            }
            values.push_back(valueAt(offsets, bits));
        }
        return values;
    }

    /// Calls `work` with the first index of each line of the grid along an axis.
    template <class Work>
    void alongEach(const Axis& axis, const Work& work) const {
        for (std::size_t index = 0; index < size_; ++index) {
            if (index / axis.stride % axis.count == 0) {
                work(index);
            }
        }
    }

    /// From values to divided differences, and from those to the coefficients of the powers of t / 2^unit.
    static void toPowers(Ball* line, const Axis& axis, Bits bits) {
        const auto c = [&](std::size_t j) -> Ball& { return line[j * axis.stride]; };
        for (std::size_t k = 1; k < axis.count; ++k) {
            for (std::size_t j = axis.count - 1; j >= k; --j) {
                c(j) = div(sub(c(j), c(j - 1), bits), ballOfCount(2 * k), bits);
            }
        }
        for (std::size_t k = axis.count - 1; k-- > 0;) {
            for (std::size_t j = k; j + 1 < axis.count; ++j) {
                c(j) = sub(c(j), mul(c(j + 1), axis.node(k), bits), bits);
            }
        }
    }

    /// Makes the coefficients up to `order` hold those around any point within the axis's reach.
    static void shift(Ball* line, const Axis& axis, std::size_t order) {
        const Bound step = ldexp(axis.reach, -axis.unit());
        for (std::size_t k = 0; k <= order; ++k) {
            for (std::size_t j = axis.count - 1; j > k; --j) {
                line[(j - 1) * axis.stride].widen(line[j * axis.stride].upper() * step);
            }
        }
    }

    OfBalls function_;
    Jets paths_;
    std::vector<Axis> axes_;
    std::size_t size_ = 1; ///< of the grid
    Bits disc_ = 0;
    Bound most_;
    Bound slack_;
};

} // namespace truedigits::detail::jets
