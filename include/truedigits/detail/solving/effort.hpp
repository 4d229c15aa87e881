// What all solvers share: the limits on their work, their reports, and the rounding of their results.
#pragma once

#include "../../solvers/solver_options.hpp"
#include "../intervals/ball_conversion.hpp"
#include "../intervals/writing.hpp"
#include "../jets/wide_balls.hpp"

namespace truedigits::detail::solving {

using namespace intervals;
using jets::between;
using jets::isExactZero;
using jets::outerEnd;
using jets::signOf;
using jets::times;

/// A finite ball in decimal, with all its own bits, and up to `bits` if its radius allows. An exact one stays
/// exact, unless that would be far longer than the ball.
TRUEDIGITS_NOINLINE Interval intervalOf(const Ball& y, Bits bits) {
    constexpr std::int64_t farLimbs = 64;
    const auto size = static_cast<std::int64_t>(y.size());
    if (y.radius().isZero() && std::abs(y.shift()) <= 2 * size + farLimbs) {
        const Bits unit = limbBits * y.shift();
        return {y.isZero() ? Number() : product(integerNumber(ldexp(y, -unit)), powerOfTwo(unit)), {}};
    }
    const Bits most = std::max(bits, bitsOf(y.size())) + 2 * limbBits;
    return toInterval(y, y.radius().isZero() ? most : std::min(jets::resolutionOf(y), most));
}

/// The rounding that all numbers in the ball share, if there is one.
TRUEDIGITS_NOINLINE std::optional<Interval> roundingOf(const Ball& y, const Digits& digits) {
    if (!y.isFinite()) {
        return std::nullopt;
    }
    const Interval x = intervalOf(y, bitsForDigits(digits.count()));
    return x.radius.isZero() ? rounded(x.midpoint, digits) : commonRounding(operandOf(x), digits);
}

/// For a call that keeps so many numbers of so many digits.
inline void checkSolverDigits(const char* name, std::int64_t numbers, std::int64_t digits) {
    if (numbers > limits::maxSolverDigits / digits) {
        throwPastLimit(name, "maxSolverDigits", limits::maxSolverDigits);
    }
}

/// A first attempt works with this many bits beyond those of its result.
inline constexpr Bits guardBits = 16;

/// The work of one public call.
class Effort {
public:
    TRUEDIGITS_STEERING Effort(const char* name, std::int64_t digits, const SolverOptions& options)
        : name_(name), options_(options), needed_(bitsForDigits(digits)) {
        if (options.effort < 0 || options.evaluations < 1) {
            throw std::invalid_argument(
                std::string(name) + ": SolverOptions::effort must be 0 or more, and evaluations 1 or more");
        }
        const std::int64_t most = 2 * digits + std::min(options.effort, limits::maxDigits);
        last_ = bitsForDigits(std::min(most, limits::maxDigits)) + 2 * limbBits;
    }

    [[nodiscard]] const char* name() const { return name_; }
    [[nodiscard]] const SolverOptions& options() const { return options_; }

    /// The precisions of the result, of the first attempt and of the last.
    [[nodiscard]] Bits neededBits() const { return needed_; }
    [[nodiscard]] Bits firstBits() const { return needed_ + guardBits; }
    [[nodiscard]] Bits lastBits() const { return last_; }

    /// Twice the precision, but it stops at the last one before it passes that.
    [[nodiscard]] Bits goalAfter(Bits bits) const {
        return bits < last_ ? std::min(2 * bits, last_) : last_ + 1;
    }

    /// For a loss of precision that the size of the problem explains.
    void allow(Bits bits) { last_ = std::min(last_ + bits, bitsForDigits(limits::maxDigits) + 2 * limbBits); }

    [[nodiscard]] std::int64_t evaluations() const { return evaluations_; }

    /// Counts an evaluation. False if there is none left.
    bool spend() {
        constexpr std::int64_t pollEvery = 16;
        if (evaluations_++ % pollEvery == 0) {
            poll();
        }
        return evaluations_ <= options_.evaluations;
    }

    void reach(double share) { share_ = std::clamp(share, share_, 1.0); }

    void poll() const {
        if (options_.progress && !options_.progress(share_)) {
            throw Cancelled(std::string(name_) + ": cancelled by the progress callback");
        }
    }

    [[noreturn]] TRUEDIGITS_COLD void giveUp(const std::string& cause,
                                             const Ball& best = Ball::unknown()) const {
        throw Undecided(std::string(name_) + ": " + cause, best.isFinite() ? textOf(best) : "");
    }

    /// Rounds the number that `enclose(bits)` closes in on.
    template <class Enclose>
    Interval round(const Digits& digits, const Enclose& enclose) {
        Bound before = Bound::infinite();
        for (Bits bits = firstBits();;) {
            const Ball y = enclose(bits);
            if (std::optional<Interval> result = roundingOf(y, digits)) {
                return std::move(*result);
            }
            if (bits >= last_) {
                giveUp(doubtAbout(y), y);
            }
            // A calculation loses about as many bits at one precision as at another. One whose radius does
            // not shrink has an uncertain input, or needs far more.
            const bool stalls = y.isFinite() && before < ldexp(y.radius(), 1);
            const Bits lacking = y.mayBeZero() ? bits : y.radius().exponent() - y.exponent() + firstBits();
            bits = stalls ? last_ : std::min(bits + std::max(lacking + guardBits, bits / 2), last_);
            before = y.radius();
        }
    }

private:
    [[nodiscard]] TRUEDIGITS_STEERING std::string textOf(const Ball& y) const {
        Interval x = intervalOf(y, last_);
        fit(x, limits::maxDigits);
        return intervalText(operandOf(x));
    }

    [[nodiscard]] TRUEDIGITS_STEERING std::string doubtAbout(const Ball& y) const {
        if (!y.isFinite()) {
            return "no bound is found within SolverOptions::effort";
        }
        return "the result, " + abridged(textOf(y)) +
               (y.mayBeZero() ? ", may be zero"
                : ldexp(y.lower(), -needed_) < y.radius()
                    ? ", has too few digits; if an input is uncertain, take Undecided::enclosure()"
                    : ", may lie on a rounding boundary");
    }

    const char* name_;
    const SolverOptions& options_;
    Bits needed_;
    Bits last_;
    std::int64_t evaluations_ = 0;
    double share_ = 0;
};

/// The public call `name`, whose result is what `work` makes of its Effort.
template <class Work>
auto withEffort(const char* name, std::int64_t digits, const SolverOptions& options, const Work& work) {
    Effort effort(name, digits, options);
    return described([&] { return work(effort); }, [name] { return std::string(name); });
}

} // namespace truedigits::detail::solving
