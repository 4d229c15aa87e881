// The bodies of sampling.hpp.
#pragma once

#include "../failure.hpp"
#include "sampling.hpp"
#include "wide_balls.hpp"

#include <atomic>

namespace truedigits::detail::jets {

/// Makes an evaluation the running one while it lives.
class Running {
public:
    explicit Running(Evaluation& evaluation) : outer_(std::exchange(running, &evaluation)) {}
    Running(const Running&) = delete;
    Running& operator=(const Running&) = delete;
    ~Running() { running = outer_; }

private:
    Evaluation* outer_;
};

/// Each thread counts within a range of its own.
inline std::uint64_t nextStamp() {
    constexpr std::uint64_t range = 1 << 16;
    static std::atomic<std::uint64_t> ranges{0};
    thread_local std::uint64_t stamp = range - 1;
    stamp = stamp % range == range - 1 ? ++ranges * range : stamp + 1;
    return stamp;
}

/// An exception is the formula's own, unless a guess or a stand-in may have led to it.
inline Jet runOnce(const Formula& formula, std::span<Jet> arguments, Evaluation& evaluation) {
    const Running scope(evaluation);
    for (Jet& x : arguments) {
        x.stamp = x.varies() ? evaluation.stamp : 0;
    }
    try {
        Jet y = formula(arguments);
        evaluationOf(y);
        return y;
    } catch (const std::bad_alloc&) {
        throw;
    } catch (...) {
        if (evaluation.guessed == 0 &&
            (evaluation.regularity < Regularity::unbounded || evaluation.misused)) {
            throw;
        }
        return evaluation.fail("the formula throws on one side of a comparison that is not decided");
    }
}

TRUEDIGITS_BODY Sample sample(const Formula& formula, std::span<Jet> arguments, std::size_t order, Bits bits,
                              const Cases* followed) {
    bool wide = followed != nullptr;
    for (const Jet& x : arguments) {
        wide = wide || x.value.radius().exponent() > x.value.exponent() - bits + wideBits;
    }
    Evaluation evaluation{bits, order, wide, nextStamp(), 0, 0, followed};
    Sample result{runOnce(formula, arguments, evaluation), evaluation.regularity, evaluation.cause,
                  std::move(evaluation.cases)};
    // All paths through the undecided comparisons, in the order of a search in depth.
    while (followed == nullptr && result.isBounded()) {
        unsigned depth = evaluation.guessed;
        while (depth > 0 && ((evaluation.guesses >> (depth - 1)) & 1) != 0) {
            --depth;
        }
        if (depth == 0) {
            break;
        }
        const unsigned turn = 1U << (depth - 1);
        evaluation = {bits, order, wide, nextStamp(), (evaluation.guesses & (turn - 1)) | turn};
        evaluation.report(result.regularity, result.cause);
        const Jet other = runOnce(formula, arguments, evaluation);
        result = {
            {.value = hull(result.y.value, other.value, bits)}, evaluation.regularity, evaluation.cause};
    }
    return result;
}

} // namespace truedigits::detail::jets
