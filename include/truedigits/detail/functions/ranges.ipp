// How far a function moves over its arguments' intervals: by its derivatives, by its ends, or by bisection.
#pragma once

#include "function.hpp"

#include <vector>

namespace truedigits::detail::functions {

TRUEDIGITS_BODY_STEERING Bound spreadBySlopes(const Point& point, const Ball& /*value*/, Bits bits) {
    const Function& f = point.function();
    if (f.slope == nullptr) {
        return Bound::infinite();
    }
    const Point box(f, point.arguments(),
                    [&](std::size_t i) { return Ball(point[i]).widened(point.radius(i)); });
    // A few bits of the slopes suffice, unless they cancel.
    for (const Bits precision : {limbBits, bits + limbBits}) {
        Bound spread;
        Bound slack;
        for (std::size_t i = 0; i < point.size(); ++i) {
            if (!point.radius(i).isZero()) {
                const Ball slope = f.slope(box, i, precision);
                spread += slope.upper() * point.radius(i);
                slack += slope.radius() * point.radius(i);
            }
        }
        if (ldexp(slack, narrowBits + 1) <= spread) {
            return spread;
        }
    }
    return Bound::infinite();
}

/// The points of an interval at which a piecewise monotonic function can have its extremes: the ends, moved
/// into the domain, and zero.
class Corners {
public:
    Corners(const Operand& x, const Domain& domain) {
        if (x.isExact()) {
            operands_[count_++] = x;
            return;
        }
        addEnd(x, End::lower, domain.lower, -1);
        addEnd(x, End::upper, domain.upper, 1);
        if (operands_[0].value.sign() * operands_[1].value.sign() < 0) {
            operands_[count_++] = {};
        }
    }
    Corners(const Corners&) = delete;
    Corners& operator=(const Corners&) = delete;

    [[nodiscard]] const Operand* begin() const { return operands_.data(); }
    [[nodiscard]] const Operand* end() const { return begin() + count_; }

private:
    TRUEDIGITS_STEERING void addEnd(const Operand& x, End end, std::optional<int> edge, int outwards) {
        const Number limit = Number::ofInteger(edge.value_or(0));
        ends_[count_] = edge && compareEnd(x, end, limit) == outwards ? limit : endOf(x, end);
        operands_[count_] = {ends_[count_]};
        ++count_;
    }

    std::array<Number, 2> ends_;
    std::array<Operand, 3> operands_;
    std::size_t count_ = 0;
};

/// Includes each corner whose arguments before `index` are those in `corner`.
TRUEDIGITS_STEERING void includeCorners(Range& range, const Function& f, Arguments arguments,
                                        std::span<Operand> corner, std::size_t index, Bits bits) {
    if (index == arguments.size()) {
        range.include(valueAt(f, corner, bits));
        return;
    }
    for (const Operand& x : Corners(arguments[index], index == 0 ? f.domain : Domain())) {
        corner[index] = x;
        includeCorners(range, f, arguments, corner, index + 1, bits);
    }
}

TRUEDIGITS_BODY_STEERING Range rangeAtCorners(const Function& f, Arguments arguments, Bits bits) {
    Range range;
    std::array<Operand, maxArguments> corner;
    includeCorners(range, f, arguments, {corner.data(), arguments.size()}, 0, bits);
    return range;
}

/// Covers the arguments' intervals with pieces, each with an enclosure of the function on it. The values at
/// the pieces' centres show how wide the range is at least, and the piece that reaches furthest past them is
/// halved.
class Bisection {
public:
    TRUEDIGITS_STEERING Bisection(const Function& f, Arguments arguments, Bits bits)
        : f_(f), arguments_(arguments), bits_(bits) {
        const Point point = pointOf(f, arguments, bits);
        std::vector<Ball> whole;
        for (std::size_t i = 0; i < point.size(); ++i) {
            whole.push_back(Ball(point[i]).widened(point.radius(i)));
            if (!arguments[i].isExact()) {
                uncertain_.push_back(i);
            }
        }
        insert(std::move(whole), 0);
    }

    TRUEDIGITS_STEERING Range run() {
        // Closing in on one extreme to 2^-narrowBits takes about narrowBits halvings of each argument.
        const std::size_t mostHalvings = 128 * uncertain_.size() * uncertain_.size();
        for (std::size_t halvings = 0; halvings < mostHalvings; ++halvings) {
            const auto worst = furthest();
            const Bound width = sub(seen_.greatest(), seen_.least(), limbBits).lower();
            if (worst->excess <= std::max(ldexp(width, -narrowBits - 1), ldexp(seen_.error(), 2))) {
                break;
            }
            halve(worst);
        }
        Range range = seen_;
        for (const Piece& piece : pieces_) {
            if (!piece.values.isFinite()) {
                throw Failure::precision("the arguments' intervals are too wide to bound the result");
            }
            // The ends are rounded by less than the error that they bring along.
            const Ball reach = toBall(piece.values.radius());
            range.include(sub(piece.values.midpoint(), reach, bits_ + limbBits));
            range.include(add(piece.values.midpoint(), reach, bits_ + limbBits));
        }
        return range;
    }

private:
    struct Piece {
        std::vector<Ball> box;
        std::size_t depth;
        std::size_t widest; ///< the argument to halve
        Ball values;
        Bound excess = Bound::infinite(); ///< when it was last looked at; it can only have fallen since
    };

    TRUEDIGITS_STEERING std::vector<Piece>::iterator furthest() {
        for (;;) {
            const auto worst =
                std::max_element(pieces_.begin(), pieces_.end(),
                                 [](const Piece& a, const Piece& b) { return a.excess < b.excess; });
            const Bound before = std::exchange(worst->excess, excess(*worst));
            if (before <= worst->excess) {
                return worst;
            }
        }
    }

    [[nodiscard]] TRUEDIGITS_STEERING Bound excess(const Piece& piece) const {
        const Ball middle = piece.values.midpoint();
        const Bound room =
            std::min(sub(seen_.greatest(), middle, limbBits), sub(middle, seen_.least(), limbBits), isBelow)
                .lower();
        const bool inside = !isBelow(seen_.greatest(), middle) && !isBelow(middle, seen_.least());
        return inside ? differenceBelow(piece.values.radius(), room) : piece.values.radius() + room;
    }

    TRUEDIGITS_STEERING void insert(std::vector<Ball> box, std::size_t depth) {
        const Point all(f_, arguments_, [&](std::size_t i) { return box[i]; });
        const Point centre(f_, arguments_, [&](std::size_t i) {
            return arguments_[i].isExact() ? box[i] : box[i].midpoint();
        });
        Ball values = f_.value(centre, bits_);
        if (values.isFinite()) {
            seen_.include(values);
        }
        // Halving an argument that adds little to the width would only double the pieces. Where the slopes do
        // not tell, the arguments take turns.
        std::size_t widest = uncertain_[0];
        Bound largest;
        for (const std::size_t i : uncertain_) {
            const Bound share =
                f_.slope != nullptr ? f_.slope(all, i, bits_).upper() * box[i].radius() : Bound::infinite();
            values.widen(share);
            widest = largest < share ? i : widest;
            largest = std::max(largest, share);
        }
        widest = largest.isFinite() && !largest.isZero() ? widest : uncertain_[depth % uncertain_.size()];
        Ball direct = f_.value(all, bits_);
        pieces_.push_back({std::move(box), depth, widest,
                           direct.radius() < values.radius() ? std::move(direct) : std::move(values)});
    }

    TRUEDIGITS_STEERING void halve(std::vector<Piece>::iterator position) {
        std::swap(*position, pieces_.back());
        const Piece piece = std::move(pieces_.back());
        pieces_.pop_back();
        const std::size_t index = piece.widest;
        const Bound half = ldexp(piece.box[index].radius(), -1);
        for (const bool below : {true, false}) {
            std::vector<Ball> box = piece.box;
            box[index] =
                addOrSubtract(box[index].midpoint(), toBall(half), below, bits_ + 2 * limbBits).widened(half);
            insert(std::move(box), piece.depth + 1);
        }
    }

    const Function& f_;
    Arguments arguments_;
    Bits bits_;
    std::vector<std::size_t> uncertain_;
    std::vector<Piece> pieces_;
    Range seen_;
};

TRUEDIGITS_BODY_STEERING Range rangeByBisection(const Function& f, Arguments arguments, Bits bits) {
    return Bisection(f, arguments, bits).run();
}

} // namespace truedigits::detail::functions
