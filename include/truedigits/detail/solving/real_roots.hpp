// All roots of a formula in an interval: bisection isolates them, and Newton's method in intervals refines.
#pragma once

#include "curve.hpp"

#include <deque>

namespace truedigits::detail::solving {

class RootSearch {
public:
    RootSearch(const Curve& f, Effort& effort, const Endpoint& a, const Endpoint& b, const Digits& digits)
        : f_(f), effort_(effort), digits_(digits), ends_{&a, &b} {}

    std::vector<Interval> run() {
        const Bits bits = effort_.firstBits() + limbBits;
        for (const std::size_t side : {0U, 1U}) {
            endBalls_[side] = ballOf(*ends_[side], bits, effort_);
            f_(endBalls_[side], 0, 2 * limbBits); // a formula that has no value there is an error
        }
        if (signOf(sub(endBalls_[1], endBalls_[0], bits)) < 0) {
            throw std::invalid_argument("findRoots: the lower end is above the upper one");
        }
        const Piece whole{outerEnd(endBalls_[0], false, std::max(bits, bitsOf(endBalls_[0].size()))),
                          outerEnd(endBalls_[1], true, std::max(bits, bitsOf(endBalls_[1].size())))};
        const Ball length = sub(whole.high, whole.low, limbBits);
        if (length.isZero()) {
            if (signAtEnd(whole.low, bits) == 0) {
                accept(whole.low, bits, true);
            }
            return std::move(roots_);
        }
        depth_ = {whole, effort_.lastBits()};
        for (tasks_.push_back({whole, {}, {}, 0}); !tasks_.empty();) {
            Task task = std::move(tasks_.back());
            tasks_.pop_back();
            if (effort_.options().progress) {
                effort_.reach(div(sub(task.piece.low, whole.low, limbBits), length, limbBits).estimate() / 2);
            }
            examine(std::move(task));
        }
        // Only now does the long work start, so that it is not lost to a refusal.
        for (const auto count = static_cast<double>(brackets_.size()); !brackets_.empty();
             brackets_.pop_front()) {
            effort_.reach(1 - static_cast<double>(brackets_.size()) / count / 2);
            if (const auto& [piece, slope, loss] = brackets_.front(); piece.half.isZero()) {
                accept(piece.low, effort_.lastBits(), true);
            } else {
                refine(piece, slope, loss);
            }
        }
        return std::move(roots_);
    }

private:
    /// The signs at the ends are known and not zero, but for the ends of the whole interval.
    struct Task {
        Piece piece;
        std::optional<int> lowSign;
        std::optional<int> highSign;
        Bits loss; ///< what cancellation has been seen to cost
    };

    /// A piece with one root, on which `slope` holds all difference quotients and not zero.
    struct Bracket {
        Piece piece;
        Ball slope;
        Bits loss;
    };

    /// The order of the Taylor form. Cancellation that keeps pieces from being settled calls for a higher
    /// one.
    [[nodiscard]] std::size_t order() const {
        return std::size_t{1} << std::clamp<Bits>(bitLength(fruitless_) / 2 - 3, 0, 4);
    }

    void examine(Task task) {
        const Ball& x = task.piece.ball;
        const Sample whole = f_(x, order(), task.piece.sharedBits + limbBits / 2 + task.loss);
        if (whole.isBounded() && !whole.y.lower().isZero()) {
            return;
        }
        Ball slope = whole.hasSlope() ? whole.term(1) : Ball::unknown();
        if (slope.mayBeZero()) {
            const auto [point, centre] = splitPoint(task, whole.isSmooth() ? order() - 1 : 0, whole);
            const Ball offset = sub(x, point, limbBits);
            const bool expands = whole.isSmooth() && centre.isSmooth();
            if (!add(centre.y.value, times(slope, offset, limbBits), limbBits).mayBeZero() ||
                (expands && order() > 1 && !taylorForm(centre, whole, offset, 0).mayBeZero())) {
                return;
            }
            slope = expands && order() > 1 ? taylorForm(centre, whole, offset, 1) : slope;
            if (slope.mayBeZero()) {
                if (depth_.isReachedBy(task.piece, tasks_.size())) {
                    refuse(x, whole);
                }
                ++fruitless_;
                const int sign = signOf(centre.y.value);
                tasks_.push_back({{point, std::move(task.piece.high)}, sign, task.highSign, task.loss});
                tasks_.push_back({{std::move(task.piece.low), point}, task.lowSign, sign, task.loss});
                return;
            }
        }
        examineMonotonic(std::move(task), std::move(slope));
    }

    [[noreturn]] void refuse(const Ball& x, const Sample& whole) const {
        f_.giveUp(x, whole.isSmooth()    ? "there may be a multiple root"
                     : whole.isBounded() ? std::string(whole.cause) + ", and the formula may be zero"
                                         : std::string(whole.cause) + ", so there may be a pole");
    }

    /// The formula, or its first derivative, by Taylor's theorem with Lagrange's remainder.
    [[nodiscard]] Ball taylorForm(const Sample& centre, const Sample& whole, const Ball& offset,
                                  std::size_t derivative) const {
        Ball sum;
        for (std::size_t k = order() + 1; k-- > derivative;) {
            const Ball term = (k == order() ? whole : centre).term(k);
            sum = add(mul(sum, offset, limbBits),
                      derivative == 0 ? term : mul(term, Ball::ofLimb(k), limbBits), limbBits);
        }
        return sum;
    }

    /// A point at which the formula is not zero. It is near the middle, unless an uncertain constant blurs a
    /// root there.
    std::pair<Ball, Sample> splitPoint(Task& task, std::size_t order, const Sample& whole) const {
        for (;; task.loss = 2 * task.loss + limbBits) {
            const bool isLast = task.loss > 2 * effort_.lastBits();
            for (const unsigned sixteenths :
                 isLast ? std::array{3U, 13U, 1U, 15U} : std::array{8U, 7U, 9U, 6U}) {
                Ball point = task.piece.pointAt(sixteenths);
                Sample value = f_(point, order, task.piece.sharedBits + limbBits / 2 + task.loss);
                if (value.isBounded() && value.regularity != Regularity::clipped &&
                    !value.y.value.mayBeZero()) {
                    return {std::move(point), std::move(value)};
                }
            }
            if (isLast) {
                refuse(task.piece.ball, whole);
            }
        }
    }

    [[nodiscard]] int signAtEnd(const Ball& x, Bits bits) const {
        for (;; bits *= 2) {
            const Sample value = f_(x, 0, bits);
            if (value.hasSlope() && (isExactZero(value.y.value) || !value.y.value.mayBeZero())) {
                return signOf(value.y.value);
            }
            if (bits >= effort_.lastBits()) {
                refuseEnd(x);
            }
        }
    }

    [[noreturn]] void refuseEnd(const Ball& x) const {
        f_.giveUp(x, "a root cannot be told from the end of the interval; move that end");
    }

    void examineMonotonic(Task&& task, Ball&& slope) {
        const Bits bits = task.piece.sharedBits + limbBits + task.loss;
        const int low = task.lowSign ? *task.lowSign : signAtEnd(task.piece.low, bits);
        const int high = task.highSign ? *task.highSign : signAtEnd(task.piece.high, bits);
        if (low == high) {
            return;
        }
        fruitless_ = 0;
        if (low == 0 || high == 0) {
            const Ball& end = low == 0 ? task.piece.low : task.piece.high;
            task.piece = {end, end};
        }
        brackets_.push_back({std::move(task.piece), std::move(slope), task.loss});
        constexpr std::int64_t digitsOfOverhead = 2000;
        checkSolverDigits("findRoots", std::ssize(brackets_), digits_.count() + digitsOfOverhead);
    }

    /// Closes in on the root of a bracket.
    void refine(const Piece& piece, const Ball& slope, Bits loss) {
        const Bits leastUnit = std::min<Bits>(std::max(piece.low.exponent(), piece.high.exponent()), 0);
        Ball x = leap(piece, loss);
        bool triedShort = false;
        for (Bits goal = effort_.firstBits();;) {
            const Bits unit = std::max(x.upper().exponent(), leastUnit);
            const Bits known = std::max<Bits>(unit - x.radius().exponent(), 0);
            const bool isSharp = x.radius().exponent() <= x.exponent() - goal;
            const bool isLast = std::max({goal, loss, known - piece.sharedBits}) > effort_.lastBits();
            if (isSharp && accept(x, goal, false)) {
                return;
            }
            if (!triedShort && (isSharp || isLast || (x.mayBeZero() && known > guardBits))) {
                triedShort = true;
                if (acceptShort(x, piece)) {
                    return;
                }
            }
            if (isLast) {
                accept(x, effort_.lastBits(), true);
                return;
            }
            goal = isSharp ? effort_.goalAfter(goal) : goal;
            const Bits enough = x.mayBeZero() ? allBits : goal + unit - x.exponent() + guardBits / 2;
            const Bits bits = std::min(2 * known + limbBits / 2, std::max(enough, known + guardBits)) + loss;
            if (!newtonStep(x, slope, piece, std::max<Bits>(bits - known, 0) + guardBits, bits)) {
                loss = 2 * loss + limbBits / 2;
            }
        }
    }

    /// Newton's method on points, to half the precision, and then one step in intervals. If that step stays
    /// within its interval, a root is there. Where any of this fails, the result is the piece itself.
    [[nodiscard]] Ball leap(const Piece& piece, Bits loss) const {
        constexpr int mostSlowSteps = 8;
        const Bits unit = piece.half.exponent();
        const Bits lost = piece.sharedBits + loss + guardBits / 2;
        const Bits wanted = std::max<Bits>(effort_.firstBits() - piece.sharedBits, 0) / 2 + guardBits / 2;
        const auto isInside = [&](const Ball& x) {
            return signOf(sub(x, piece.low, limbBits)) > 0 && signOf(sub(piece.high, x, limbBits)) > 0;
        };
        Ball x = piece.ball.midpoint();
        Bits known = 0; // of x, below the width of the piece
        for (int slowSteps = 0; known < wanted;) {
            Bits next = wanted;
            while (next > std::max(2 * known, limbBits / 2)) {
                next = next / 2 + 4;
            }
            const Sample series = f_(x, 1, next + lost);
            const Ball step = div(series.y.value, series.term(1), next - known + guardBits);
            x = sub(x, step, next + lost).midpoint();
            known = std::min(2 * (unit - step.upper().exponent()) - 2, next);
            if (!series.hasSlope() || !step.isFinite() || !isInside(x) ||
                (known < next && ++slowSteps > mostSlowSteps)) {
                return piece.ball;
            }
        }
        const Ball around = Ball(x).widened(Bound::powerOfTwo(unit - known));
        const Sample local = f_(around, 1, known + lost);
        const Sample value = f_(x, 0, 2 * known + lost - guardBits / 2);
        const Ball step = div(value.y.value, local.term(1), known + guardBits);
        const bool holds =
            local.hasSlope() && value.hasSlope() && step.upper() <= around.radius() && isInside(around);
        return holds ? sub(x, step, 2 * known + lost) : piece.ball;
    }

    /// By the mean value theorem the root is in m - f(m) / slope. False if that is short of precision.
    bool newtonStep(Ball& x, const Ball& slope, const Piece& piece, Bits slopeBits, Bits bits) const {
        const Ball middle = x.midpoint();
        if (isBelow(middle, piece.low) || isBelow(piece.high, middle)) {
            x = common(x, piece.ball, bits);
            return false;
        }
        const Sample value = f_(middle, 0, bits);
        if (!value.isBounded()) {
            return false;
        }
        // The root and the middle are both in x and in the piece, so a slope for either serves.
        const Sample local = f_(x, 1, std::max(slopeBits, jets::resolutionOf(x) - limbBits / 2));
        const bool improves = local.hasSlope() && !local.term(1).mayBeZero();
        const Ball rate = improves ? local.term(1) : slope;
        const Bound before = x.radius();
        Ball next = sub(middle, times(value.y.value, jets::reciprocal(rate, slopeBits), slopeBits), bits);
        if (next.radius() < ldexp(before, -4)) {
            x = std::move(next);
            return true;
        }
        // A ball for slopes of very different sizes loses the sign of the step, which alone halves x.
        if (const int side = signOf(value.y.value) * signOf(rate); side != 0) {
            x = hull(middle, outerEnd(x, side < 0, bits + limbBits), bits + limbBits);
        }
        x = common(x, next, bits);
        return x.radius() < before * Bound::above(3, -2);
    }

    /// Holds the numbers that two balls share.
    static Ball common(const Ball& a, const Ball& b, Bits bits) {
        if (!b.isFinite()) {
            return a;
        }
        const auto inner = [&](bool upper) {
            Ball first = outerEnd(a, upper, bits + limbBits);
            Ball second = outerEnd(b, upper, bits + limbBits);
            return std::move(isBelow(first, second) == upper ? first : second);
        };
        return hull(inner(false), inner(true), bits + limbBits);
    }

    /// Zero, or a short binary fraction, may be the root exactly.
    bool acceptShort(const Ball& x, const Piece& piece) {
        constexpr Bits shortBits = 24;
        const Bits unit = x.mayBeZero() ? 0 : x.exponent() - shortBits;
        const Ball candidate = x.mayBeZero() ? Ball() : ldexp(nearestInteger(ldexp(x, -unit)), unit);
        if (isBelow(candidate, piece.low) || isBelow(piece.high, candidate)) {
            return false;
        }
        const Sample value = f_(candidate, 0, effort_.firstBits());
        return value.hasSlope() && isExactZero(value.y.value) && accept(candidate, effort_.lastBits(), true);
    }

    /// Lists a root, or drops it if it is just outside the interval. False if it needs more digits.
    bool accept(const Ball& x, Bits bits, bool isFinal) {
        for (const std::size_t side : {0U, 1U}) {
            const int inwards = side == 0 ? 1 : -1;
            int place = inwards * signOf(sub(x, endBalls_[side], limbBits));
            if (place == 0) {
                const Ball gap = sub(x, ballOf(*ends_[side], bits + limbBits, effort_), limbBits);
                place = isExactZero(gap) || endBalls_[side].radius().isZero() ? 1 : inwards * signOf(gap);
            }
            if (place == 0 && isFinal) {
                refuseEnd(x);
            }
            if (place <= 0) {
                return place < 0;
            }
        }
        std::optional<Interval> root = roundingOf(x, digits_);
        if (root || isFinal) {
            roots_.push_back(root ? std::move(*root) : intervalOf(x, effort_.lastBits()));
        }
        return root || isFinal;
    }

    const Curve& f_;
    Effort& effort_;
    const Digits& digits_;
    std::array<const Endpoint*, 2> ends_;
    std::array<Ball, 2> endBalls_;
    Depth depth_;
    std::vector<Task> tasks_;
    std::deque<Bracket> brackets_;
    std::vector<Interval> roots_;
    std::uint64_t fruitless_ = 0; ///< halvings since the last root
};

} // namespace truedigits::detail::solving
