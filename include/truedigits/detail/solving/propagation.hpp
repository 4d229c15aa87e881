// The range of a formula over a box: the mean value theorem, and where that is not tight, branch and bound.
#pragma once

#include "curve.hpp"

namespace truedigits::detail::solving {

class Propagation {
public:
    /// `decides` refuses a box on which the formula may have no value, as a Real does.
    Propagation(const Formula& formula, std::span<const Argument> inputs, std::int64_t capacity, bool decides,
                Effort& effort)
        : formula_(formula), inputs_(inputs), capacity_(capacity), decides_(decides), effort_(effort) {}

    Ball range() {
        const Survey first = surveyPrecisely();
        if (first.regularity == Regularity::undefined) {
            throw std::domain_error(std::string("propagate: ") + first.cause);
        }
        return rangeOver(box_, first);
    }

    /// After `range`: the radius that each input causes while the others are at their midpoints.
    std::vector<Bound> radiusByInput() {
        std::vector<Bound> radii;
        for (std::size_t i = 0; i < box_.size(); ++i) {
            Box line = centreOf(box_);
            line[i] = box_[i];
            const Survey first = survey(line);
            radii.push_back(!line[i].varies ? Bound()
                            : first.isTight ? first.spread
                                            : rangeOver(line, first).radius());
        }
        return radii;
    }

private:
    struct Side {
        Ball ball;
        bool varies; ///< otherwise its radius is only rounding
    };
    using Box = std::vector<Side>;

    struct Survey {
        Regularity regularity = Regularity::smooth;
        const char* cause = "";
        Ball centre = {}; ///< the value there
        Ball direct = {}; ///< the formula on the whole box
        std::vector<Ball> slopes = {};
        Bound spread = Bound::infinite();
        bool isTight = false;
    };

    /// A box, and a number that the formula times the sign of the search does not pass on it.
    struct Candidate {
        Box box;
        Ball top;
        std::size_t widest;
        const char* cause;

        friend bool operator<(const Candidate& a, const Candidate& b) {
            if (a.top.isFinite() != b.top.isFinite()) {
                return a.top.isFinite();
            }
            return a.top.isFinite() ? isBelow(a.top, b.top)
                                    : b.box[b.widest].ball.radius() < a.box[a.widest].ball.radius();
        }
    };

    static Box centreOf(Box box) {
        for (Side& side : box) {
            side = side.varies ? Side{side.ball.midpoint(), false} : side;
        }
        return box;
    }

    /// With the derivative by side `along`, if there is such a side.
    Sample sample(const Box& box, std::size_t along) {
        if (!effort_.spend()) {
            effort_.giveUp("SolverOptions::evaluations are spent");
        }
        std::vector<Jet> x(box.size());
        for (std::size_t i = 0; i < box.size(); ++i) {
            x[i].value = box[i].ball;
            x[i].stamp = box[i].varies ? jets::unstamped : 0;
            x[i].tail.resize(i == along ? 1 : 0, 1);
        }
        Sample result = jets::sample(formula_, x, along < box.size() ? 1 : 0, bits_);
        if (decides_ && result.regularity == Regularity::clipped) {
            result.regularity = Regularity::unbounded;
        }
        return result;
    }

    Survey survey(const Box& box) {
        const Sample centre = sample(centreOf(box), box.size());
        Survey result{centre.regularity, centre.cause, centre.isBounded() ? centre.y.value : Ball::unknown()};
        result.direct = result.centre;
        result.slopes.resize(box.size());
        Bound least;
        Bound most;
        for (std::size_t i = 0; i < box.size() && most.isFinite(); ++i) {
            if (box[i].varies) {
                const Sample whole = sample(box, i);
                result.regularity = whole.regularity;
                result.cause = whole.cause;
                result.direct = whole.isBounded() ? whole.y.value : Ball::unknown();
                result.slopes[i] = whole.hasSlope() ? whole.term(1) : Ball::unknown();
                least += result.slopes[i].lower() * box[i].ball.radius();
                most += result.slopes[i].upper() * box[i].ball.radius();
            }
        }
        result.spread = most;
        result.isTight = result.centre.isFinite() && most <= least + ldexp(least, -7);
        return result;
    }

    /// Raises the precision until rounding is negligible, or an uncertain constant keeps it from helping.
    Survey surveyPrecisely() {
        Bound before = Bound::infinite();
        for (bits_ = effort_.firstBits() + limbBits;; bits_ = std::min(2 * bits_, effort_.lastBits())) {
            box_.clear();
            for (const Argument& x : inputs_) {
                box_.push_back({ballOf(x, bits_), !isExact(x)});
            }
            Survey first = survey(box_);
            const Bound noise = first.centre.radius();
            const Bound spread = std::min(first.spread, first.direct.radius());
            const bool stalls = before < ldexp(noise, 1) && !first.centre.mayBeZero();
            if (bits_ >= effort_.lastBits() ||
                (noise.isFinite() &&
                 (noise <= ldexp(spread, -guardBits) || noise <= resolution(first.centre) || stalls))) {
                return first;
            }
            before = noise;
        }
    }

    /// What the capacity cannot show.
    [[nodiscard]] Bound resolution(const Ball& y) const {
        return capacity_ == noCapacity ? Bound() : ldexp(y.lower(), -bitsForDigits(capacity_ + wordDigits));
    }

    /// Seeks the greatest value and the least, each in the box whose bound is worst, until the bounds are
    /// near values that were seen or a hundredth of the evaluations is spent.
    Ball rangeOver(const Box& box, const Survey& first) {
        if (first.isTight) {
            return Ball(first.centre).widened(first.spread);
        }
        if (std::none_of(box.begin(), box.end(), [](const Side& side) { return side.varies; })) {
            refuse(first.cause);
        }
        const std::int64_t start = effort_.evaluations();
        const std::int64_t allowed = effort_.options().evaluations / 100;
        heaps_ = {};
        seen_ = {};
        offer(box, first, 0);
        offer(box, first, 1);
        for (std::size_t turn = 0; !(isSettled(0) && isSettled(1)); turn = 1 - turn) {
            const std::int64_t spent = effort_.evaluations() - start;
            if (spent >= allowed) {
                break;
            }
            effort_.reach(static_cast<double>(spent) / static_cast<double>(allowed));
            if (!isSettled(turn)) {
                halveWorst(turn);
            }
        }
        for (const std::vector<Candidate>& heap : heaps_) {
            if (heap.empty()) {
                throw std::domain_error(std::string("propagate: ") + first.cause);
            }
            if (!heap.front().top.isFinite()) {
                refuse(heap.front().cause);
            }
        }
        return hull(heaps_[0].front().top, -heaps_[1].front().top, bits_);
    }

    [[noreturn]] void refuse(const char* cause) const {
        effort_.giveUp(std::string("the formula has no bound on the inputs' intervals: ") + cause);
    }

    /// Search 0 is for the greatest value, and search 1 for the greatest of the negative.
    [[nodiscard]] bool isSettled(std::size_t search) const {
        if (heaps_[search].empty()) {
            return true;
        }
        const Candidate& worst = heaps_[search].front();
        if (!worst.box[worst.widest].varies) {
            return true;
        }
        if (!seen_[0] || !worst.top.isFinite()) {
            return false;
        }
        const Ball excess = sub(worst.top, *seen_[search], limbBits);
        const Bound tolerance =
            ldexp(add(*seen_[0], *seen_[1], limbBits).upper(), -9) + resolution(worst.top);
        return excess.isNegative() || excess.upper() <= tolerance;
    }

    void halveWorst(std::size_t search) {
        std::vector<Candidate>& heap = heaps_[search];
        std::pop_heap(heap.begin(), heap.end());
        Candidate worst = std::move(heap.back());
        heap.pop_back();
        const Ball whole = worst.box[worst.widest].ball;
        const Bound scale = std::min(box_[worst.widest].ball.radius(), std::max(whole.upper(), unity));
        if (!worst.top.isFinite() && whole.radius() < ldexp(scale, -2 * limbBits)) {
            refuse(worst.cause);
        }
        const Bound half = ldexp(whole.radius(), -1);
        for (const bool lower : {false, true}) {
            worst.box[worst.widest].ball =
                addOrSubtract(jets::withRadius(whole, half), toBall(half), lower, bits_ + 2 * limbBits);
            offer(worst.box, survey(worst.box), search);
        }
    }

    /// Where the formula has no value, a box is left out, as a function of a Decimal leaves out such a part.
    void offer(Box box, const Survey& found, std::size_t search) {
        if (found.regularity == Regularity::undefined) {
            if (decides_) {
                effort_.giveUp(found.cause);
            }
            return;
        }
        const auto topOf = [&](const Ball& y, std::size_t which) {
            return y.isFinite() ? outerEnd(y, which == 0, bits_).negatedIf(which == 1) : Ball::unknown();
        };
        for (std::size_t which = 0; which < 2 && found.centre.isFinite(); ++which) {
            if (Ball top = topOf(found.centre, which); !seen_[which] || isBelow(*seen_[which], top)) {
                seen_[which] = std::move(top);
            }
        }
        if (found.spread.isFinite() && moveToFaces(box, found, search)) {
            offer(box, survey(box), search);
            return;
        }
        Ball top = topOf(found.direct, search);
        if (Ball other = topOf(Ball(found.centre).widened(found.spread), search);
            other.isFinite() && (!top.isFinite() || isBelow(other, top))) {
            top = std::move(other);
        }
        const std::size_t widest = widestOf(box, found);
        heaps_[search].push_back({std::move(box), std::move(top), widest, found.cause});
        std::push_heap(heaps_[search].begin(), heaps_[search].end());
    }

    /// Along a side on which the formula is monotonic, the extreme is at an end.
    bool moveToFaces(Box& box, const Survey& found, std::size_t search) const {
        bool moved = false;
        for (std::size_t i = 0; i < box.size(); ++i) {
            const Ball& slope = found.slopes[i];
            if (box[i].varies && (!slope.mayBeZero() || isExactZero(slope))) {
                const Ball& side = box[i].ball;
                const bool lower = slope.isNegative() == (search == 0);
                box[i] = {addOrSubtract(side.midpoint(), toBall(side.radius()), lower, bits_ + 2 * limbBits),
                          false};
                moved = true;
            }
        }
        return moved;
    }

    /// The side that adds most to the spread, or else the one that has been halved least.
    [[nodiscard]] std::size_t widestOf(const Box& box, const Survey& found) const {
        std::size_t widest = 0;
        Bound most;
        for (std::size_t i = 0; i < box.size(); ++i) {
            const Bound weight =
                found.spread.isFinite() ? found.slopes[i].upper() : unity / box_[i].ball.radius();
            if (box[i].varies && most <= weight * box[i].ball.radius()) {
                most = weight * box[i].ball.radius();
                widest = i;
            }
        }
        return widest;
    }

    const Formula& formula_;
    std::span<const Argument> inputs_;
    std::int64_t capacity_;
    bool decides_;
    Effort& effort_;
    Bits bits_ = 0;
    Box box_;
    std::array<std::vector<Candidate>, 2> heaps_;
    std::array<std::optional<Ball>, 2> seen_;
};

} // namespace truedigits::detail::solving
