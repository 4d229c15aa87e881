// Adaptive Gauss-Legendre quadrature, with errors from bounds in the complex plane.
#pragma once

#include "curve.hpp"
#include "legendre_rule.hpp"

namespace truedigits::detail::solving {

/// The sums of the semi-axes of the ellipses that are tried around [-1, 1]. A singularity at 3, which halving
/// towards one leaves beside each piece, allows up to 5.8.
inline constexpr std::array ellipses{2.0,   3.0,    4.0,    5.5,    8.0,    16.0,   32.0,    64.0,
                                     0x1p8, 0x1p11, 0x1p16, 0x1p23, 0x1p32, 0x1p64, 0x1p128, 0x1p400};

/// One attempt at an integral, to about `bits` of the size of its largest part.
class Quadrature {
public:
    static constexpr std::int64_t mostNodes = 2048;

    Quadrature(const Curve& f, Effort& effort, Bits bits) : f_(f), effort_(effort), bits_(bits) {}

    Ball over(const Ball& a, const Ball& b) {
        if (isBelow(b, a)) {
            return -over(b, a);
        }
        const Bits longer = bits_ + limbBits;
        Piece whole{outerEnd(a, true, longer), outerEnd(b, false, longer)};
        if (!isBelow(whole.low, whole.high)) {
            return sliver(a, b);
        }
        total_ = add(sliver(a, whole.low), sliver(whole.high, b), longer);
        if (total_.isFinite()) {
            subdivide(std::move(whole));
        }
        return total_;
    }

private:
    struct Task {
        Piece piece;
        Sample values;
        Bits loss;                 ///< what cancellation may cost
        bool hasRoughTwin = false; ///< neither it nor the other half is smooth
    };

    /// A number of nodes, and what bounds its error.
    struct Choice {
        std::size_t ellipse;
        Bound most;
        double nodes;
    };

    /// The integral between two numbers that may not be told apart.
    [[nodiscard]] Ball sliver(const Ball& a, const Ball& b) const {
        const Ball width = sub(b, a, limbBits);
        if (isExactZero(width)) {
            return {};
        }
        const Ball x = hull(a, b, bits_ + 2 * limbBits);
        const Sample values = f_(x, 0, bits_ + limbBits);
        if (!values.isBounded() && bits_ >= effort_.lastBits()) {
            refuse(x, values);
        }
        return values.isBounded() ? times(width, values.y.value, limbBits) : Ball::unknown();
    }

    [[noreturn]] void refuse(const Ball& x, const Sample& values) const {
        f_.giveUp(x, std::string(values.cause) + (values.isBounded() ? "" : ", so the integral may diverge"));
    }

    /// The precision for bounds. A search that grows long may be short of it.
    [[nodiscard]] Bits roughBits(const Piece& piece) const {
        const Bits base = pieces_ < 1 << 13 ? limbBits / 2 : pieces_ < 1 << 18 ? bits_ : effort_.lastBits();
        return base + piece.sharedBits;
    }

    Task taskFor(Piece piece, Bits loss) {
        Sample values = f_(piece.ball, 0, roughBits(piece) + loss);
        notice(values, piece.half);
        ++pieces_;
        return {std::move(piece), std::move(values), loss};
    }

    void notice(const Sample& values, Bound width) {
        scale_ = std::max(scale_, values.isBounded() ? values.y.lower() * width : Bound());
    }

    /// The larger half goes first, so that the scale is soon known, and a pole is soon met.
    void subdivide(Piece whole) {
        length_ = ldexp(whole.half, 1);
        depth_ = {whole, effort_.lastBits() + limbBits};
        for (const unsigned sixteenths : {3U, 7U, 13U}) {
            notice(f_(whole.pointAt(sixteenths), 0, roughBits(whole)), ldexp(length_, -2));
        }
        const auto size = [](const Task& task) {
            return task.values.isBounded() ? task.values.y.upper() : Bound::infinite();
        };
        std::vector<Task> tasks;
        tasks.push_back(taskFor(std::move(whole), 0));
        while (!tasks.empty()) {
            if (settle(tasks.back(), tasks.size())) {
                const Bound share = tasks.back().piece.half / length_;
                done_ += std::ldexp(static_cast<double>(share.mantissa()),
                                    static_cast<int>(std::max<Bits>(share.scale() + 1, -1000)));
                effort_.reach(done_);
                tasks.pop_back();
                continue;
            }
            Piece& piece = tasks.back().piece;
            const Ball middle = piece.ball.midpoint();
            // Towards a double zero under a root or in a divisor, each halving cancels two more bits.
            const bool isInDoubt = tasks.back().values.regularity >= Regularity::clipped;
            const Bits loss =
                isInDoubt
                    ? std::max<Bits>(2 * (length_.exponent() - piece.half.exponent()) - piece.sharedBits, 0)
                    : tasks.back().loss;
            Task lower = taskFor({std::move(piece.low), middle}, loss);
            Task upper = taskFor({middle, std::move(piece.high)}, loss);
            lower.hasRoughTwin = upper.hasRoughTwin = !lower.values.isSmooth() && !upper.values.isSmooth();
            const bool lowerFirst = size(upper) < size(lower);
            tasks.back() = std::move(lowerFirst ? upper : lower);
            tasks.push_back(std::move(lowerFirst ? lower : upper));
        }
    }

    /// Adds the piece's integral, unless it has to be halved.
    bool settle(const Task& task, std::size_t waiting) {
        const Sample& values = task.values;
        const Bound half = task.piece.ball.radius();
        const Bits depth = length_.exponent() - half.exponent();
        const bool isLeast = depth_.isReachedBy(task.piece, waiting);
        if (!values.isBounded()) {
            if (isLeast) {
                refuse(task.piece.ball, values);
            }
            return false;
        }
        // The n-th piece gets 1/n of the tolerance, so all of them together only its logarithm.
        const Bound scale = scale_.isZero() ? values.y.upper() * half : scale_;
        const Bound tolerance = ldexp(scale, -bits_) / Bound::above(settled_ + 1);

        // Where the formula may have no value, the piece must itself be next to nothing.
        const bool mayStand = values.regularity != Regularity::clipped || 2 * depth > bits_;
        Ball part = Ball::unknown();
        if (isLeast || (mayStand && (values.y.value.radius() * half <= tolerance || isBlurred(task)))) {
            if (values.regularity == Regularity::clipped) {
                // These throw if the formula surely has no value there.
                f_(task.piece.low, 0, bits_ + task.piece.sharedBits);
                f_(task.piece.high, 0, bits_ + task.piece.sharedBits);
            }
            part =
                mul(sub(task.piece.high, task.piece.low, bits_ + limbBits), values.y.value, bits_ + limbBits);
        } else if (values.isSmooth()) {
            part = byRule(task, tolerance);
        }
        if (part.isFinite()) {
            scale_ = std::max(scale_, part.lower());
            total_ = add(total_, part, bits_ + limbBits);
            ++settled_;
        }
        return part.isFinite();
    }

    /// Whether halving is of no use, because an uncertain constant spreads a kink or a jump over the piece.
    /// The two points divide it in no simple ratio, so that they do not fall on sharp jumps.
    [[nodiscard]] bool isBlurred(const Task& task) const {
        const Bits bits = bits_ + task.piece.sharedBits + task.loss + limbBits;
        const auto isBlurredAt = [&](bool below) {
            const Ball offset = toBall(task.piece.half * boundAbove(std::numbers::inv_sqrt3));
            const Sample point = f_(addOrSubtract(task.piece.ball.midpoint(), offset, below, bits), 0, bits);
            return point.isBounded() && task.values.y.value.radius() <= ldexp(point.y.value.radius(), 1);
        };
        return task.hasRoughTwin && isBlurredAt(false) && isBlurredAt(true);
    }

    /// If |f| <= M inside the ellipse of rho, the rule of n >= 2 nodes errs on [-1, 1] by at most
    /// 64 M / (15 (rho^2 - 1) rho^(2n - 2)).
    static Bound errorOf(const Choice& choice, std::int64_t nodes, Bound half) {
        const Bound rho = boundAbove(ellipses[choice.ellipse]);
        const Bound square = productBelow(rho, rho);
        return Bound::above(64) * choice.most * half *
               jets::powerOf(unity / square, static_cast<Limb>(nodes - 1)) /
               productBelow(Bound::below(15), differenceBelow(square, unity));
    }

    [[nodiscard]] Choice tryEllipse(const Task& task, std::size_t index, Bound tolerance) const {
        const Bound rho = boundAbove(ellipses[index]);
        const Bound half = task.piece.ball.radius();
        const Bound major = ldexp(rho + unity / rho, -1) * half;
        const Bound minor = ldexp(differenceAbove(rho, jets::inverseBelow(rho)), -1) * half;
        const Bound most = f_.boundOn(jets::withRadius(task.piece.ball, major), minor, task.values.cases,
                                      roughBits(task.piece) + task.loss);
        const auto lacking = static_cast<double>((most * half / tolerance).exponent() + 3);
        return {index, most, std::max(lacking / (2 * std::log2(ellipses[index])), 2.0)};
    }

    /// Climbs to the best ellipse from the one that served last, while a try costs less than it can save.
    [[nodiscard]] Choice choose(const Task& task, Bound tolerance) const {
        constexpr double costOfTry = 2;
        Choice best = tryEllipse(task, ellipse_, tolerance);
        std::size_t ceiling = ellipses.size();
        if (!best.most.isFinite() && ellipse_ > 0) {
            ceiling = ellipse_;
            best = tryEllipse(task, 0, tolerance);
        }
        const auto climbs = [&](std::size_t index) {
            const Choice other = tryEllipse(task, index, tolerance);
            return other.nodes < best.nodes && (best = other, true);
        };
        const auto saving = [&] {
            return best.nodes * (1 - std::log(ellipses[best.ellipse]) / std::log(ellipses[best.ellipse + 1]));
        };
        while (best.most.isFinite() && best.ellipse + 1 < ceiling && saving() > costOfTry &&
               climbs(best.ellipse + 1)) {
        }
        while (best.ellipse > 0 && best.ellipse <= ellipse_ && ceiling == ellipses.size() &&
               best.nodes > 4 * costOfTry && climbs(best.ellipse - 1)) {
        }
        return best;
    }

    /// Rules have an even number of nodes, and there are four to an octave.
    static std::int64_t ruleFor(double nodes) {
        const auto least = static_cast<std::int64_t>(std::ceil(nodes));
        const std::int64_t step = std::int64_t{1}
                                  << std::max<Bits>(bitLength(static_cast<Limb>(least)) - 3, 1);
        return (least + step - 1) / step * step;
    }

    /// Unknown if no rule serves.
    Ball byRule(const Task& task, Bound tolerance) {
        const Choice choice = choose(task, tolerance);
        if (choice.nodes > static_cast<double>(std::min(bits_ / 2 + 60, mostNodes))) {
            return Ball::unknown();
        }
        ellipse_ = choice.ellipse;
        const std::int64_t nodes = ruleFor(choice.nodes);
        const auto rule = immortal<LegendreCache>().get(nodes, bitsOf(limbsFor(bits_ + guardBits)), effort_);

        // A small piece needs fewer bits, but enough to tell its points apart.
        const Bits relative = (task.values.y.upper() * task.piece.ball.radius() / tolerance).exponent();
        const Bits bits =
            bitsBetween(relative, guardBits, bits_) + task.piece.sharedBits + task.loss + guardBits / 2;
        const Ball centre = ldexp(add(task.piece.high, task.piece.low, bits), -1);
        const Ball half = ldexp(sub(task.piece.high, task.piece.low, bits), -1);
        Ball sum;
        for (const LegendreNode& node : *rule) {
            const Ball offset = mul(half, node.place, bits);
            const Sample left = f_(sub(centre, offset, bits), 0, bits);
            const Sample right = f_(add(centre, offset, bits), 0, bits);
            if (!left.isBounded() || !right.isBounded()) {
                return Ball::unknown();
            }
            sum = add(sum, mul(add(left.y.value, right.y.value, bits), node.weight, bits), bits + guardBits);
        }
        return mul(sum, half, bits).widened(errorOf(choice, nodes, task.piece.ball.radius()));
    }

    const Curve& f_;
    Effort& effort_;
    Bits bits_;
    Ball total_;
    Bound length_;
    Depth depth_;
    Bound scale_; ///< an estimate of the largest part, which only steers
    std::size_t ellipse_ = 3;
    std::uint64_t pieces_ = 0;
    std::uint64_t settled_ = 0;
    double done_ = 0;
};

} // namespace truedigits::detail::solving
