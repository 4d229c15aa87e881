// What the evaluator needs to know about a mathematical function. Each is a constant of type Function.
#pragma once

#include "../intervals/ball_conversion.hpp"
#include "../intervals/interval_arithmetic.hpp"

namespace truedigits::detail::functions {

using namespace intervals;

struct Function;

/// The arguments of a kernel: a ball for each, and the radius of its interval. The balls hold the midpoints,
/// or, where the evaluator bisects, whole pieces of the intervals.
class Point {
public:
    /// `convert(i)` gives ball i.
    template <class Convert>
    Point(const Function& function, Arguments arguments, const Convert& convert)
        : function_(function), arguments_(arguments) {
        try {
            for (; count_ < arguments.size(); ++count_) {
                new (&slots_[count_].ball) Ball(convert(count_));
                slots_[count_].radius = toBound(arguments[count_].radius);
            }
        } catch (...) {
            release();
            throw;
        }
    }
    Point(const Point&) = delete;
    Point& operator=(const Point&) = delete;
    ~Point() { release(); }

    [[nodiscard]] const Function& function() const { return function_; }
    [[nodiscard]] Arguments arguments() const { return arguments_; }
    [[nodiscard]] std::size_t size() const { return count_; }
    const Ball& operator[](std::size_t index) const { return slots_[index].ball; }
    [[nodiscard]] Bound radius(std::size_t index) const { return slots_[index].radius; }

private:
    /// A ball is large, so one is made only where there is an argument.
    struct Slot {
        Slot() {}  // NOLINT(modernize-use-equals-default): that would be deleted
        ~Slot() {} // NOLINT(modernize-use-equals-default)
        union {
            Ball ball;
        };
        Bound radius;
    };

    void release() noexcept {
        while (count_ > 0) {
            slots_[--count_].ball.~Ball();
        }
    }

    const Function& function_;
    Arguments arguments_;
    std::size_t count_ = 0;
    std::array<Slot, maxArguments> slots_;
};

/// A fraction that the result equals, or lies so close to that no feasible precision would tell them apart.
struct Anchor {
    Number numerator;
    Number denominator{one};
    int side = 0; ///< 0 if the result equals the fraction, +1 if its magnitude is larger, -1 if smaller
    std::int64_t gap = 0; ///< the relative distance is below 10^-gap

    static Anchor exactly(std::int64_t value) { return {Number::ofInteger(value)}; }

    static Anchor beside(const Operand& x, int side, std::int64_t gap) {
        return {Number(x.value), Number(x.denominator), side, gap};
    }

    /// Whether the result rounds as a number just beside the fraction does. A rounding boundary has digits +
    /// 1 digits, so a fraction that is not one is further from it than the result is from the fraction.
    [[nodiscard]] bool decides(std::int64_t digits) const {
        return side == 0 || gap > digits + numerator.view().digits() + denominator.view().digits() + 4;
    }
};

using MaybeAnchor = std::optional<Anchor>;

/// The interval on which the first argument must lie.
struct Domain {
    std::optional<int> lower = {};
    std::optional<int> upper = {};
    bool polesAtEdges = false;
    const char* complaint = "";
};

/// The least and the greatest of some values, each known to within `error`.
class Range {
public:
    bool acrossJump = false; ///< the function jumps within the intervals

    TRUEDIGITS_STEERING void include(const Ball& value) {
        if (empty_ || isBelow(value, least_)) {
            least_ = value.midpoint();
        }
        if (empty_ || isBelow(greatest_, value)) {
            greatest_ = value.midpoint();
        }
        error_ = std::max(error_, value.radius());
        empty_ = false;
    }

    [[nodiscard]] const Ball& least() const { return least_; }
    [[nodiscard]] const Ball& greatest() const { return greatest_; }
    [[nodiscard]] Bound error() const { return error_; }
    [[nodiscard]] TRUEDIGITS_STEERING Ball toBall(Bits bits) const {
        return hull(least_, greatest_, bits).widened(error_);
    }

private:
    bool empty_ = true;
    Ball least_;
    Ball greatest_;
    Bound error_;
};

/// A narrow interval is mapped by its midpoint and a derivative, a wide one by its ends.
enum class Extent { narrow, wide };

/// An interval is narrow if the derivative changes by less than about 2^-narrowBits across it.
inline constexpr Bits narrowBits = 8;

/// The mean value theorem's bound, from the function's `slope`. It is infinite where it would not be tight.
Bound spreadBySlopes(const Point& point, const Ball& f, Bits bits);

/// The range of any function, from its kernel on ever smaller pieces. Throws if some piece has no bound.
Range rangeByBisection(const Function& f, Arguments arguments, Bits bits);

/// The range of a function that is monotonic in each argument on either side of zero.
Range rangeAtCorners(const Function& f, Arguments arguments, Bits bits);

/// Only the kernel is needed. All else guards the domain or makes the evaluator faster.
struct Function {
    /// The kernel. It holds the function's value for all numbers in the point's balls. It may read the
    /// operands themselves where they are exact, or if the function has its own `range` and no `slope`.
    Ball (*value)(const Point&, Bits) = nullptr;

    /// The derivative by one argument, likewise. Without it or `spread`, narrow intervals are bisected too.
    Ball (*slope)(const Point&, std::size_t index, Bits) = nullptr;

    Domain domain = {};

    /// Throws for arguments that `domain` cannot rule out. May call them wide before anything is computed.
    Extent (*check)(Arguments) = nullptr;

    /// Finds the results that are decimals of at most digits + 1 digits, or lie next to one. A call with
    /// Digits whose result it misses ends in Undecided. Sees inexact arguments too.
    MaybeAnchor (*anchor)(Arguments, std::int64_t digits) = nullptr;

    /// The precision that the arguments need beyond that of the result.
    Bits (*extraBits)(Arguments) = nullptr;

    /// Refuses a precision that the kernel would, before the arguments are converted to it.
    void (*checkBits)(Arguments, Bits) = nullptr;

    /// How far the function can move from its value f within the intervals, or infinity if they are too wide
    /// for that bound to be tight. If it is null, every interval counts as wide.
    Bound (*spread)(const Point&, const Ball& f, Bits) = spreadBySlopes;

    /// The range over wide intervals. What is known of the function's shape saves bisection.
    Range (*range)(const Function&, Arguments, Bits) = rangeByBisection;

    /// What a search may try beyond the digits that the lengths of its result and arguments explain.
    std::int64_t spareDigits = 1000;
};

/// A first attempt works this far beyond the bits that its result is expected to show.
inline constexpr Bits attemptGuardBits = 28;

/// The bits of an inexact operand that are above its radius, roughly.
inline Bits accuracyOf(const Operand& x) {
    if (x.value.isZero()) {
        return 0;
    }
    const Bits words = bitsForDigits(wordDigits * (x.value.exponent - x.radius.exponent()));
    return std::max<Bits>(words + bitLength(x.value.data[0]) - bitLength(x.radius.mantissa()), 0);
}

inline Bits accuracyOf(Arguments arguments) {
    Bits accuracy = allBits;
    for (const Operand& x : arguments) {
        accuracy = x.isExact() ? accuracy : std::min(accuracy, accuracyOf(x));
    }
    return accuracy;
}

inline Point pointOf(const Function& f, Arguments arguments, Bits bits) {
    if (f.checkBits != nullptr) {
        f.checkBits(arguments, bits);
    }
    const Bits working = bits + (f.extraBits != nullptr ? f.extraBits(arguments) : 0);
    return {f, arguments, [arguments, working](std::size_t index) {
                const Operand& x = arguments[index];
                return midpointBall(x, x.isExact() ? working
                                                   : std::max(working, accuracyOf(x) + attemptGuardBits));
            }};
}

/// The function's value at the midpoints.
inline Ball valueAt(const Function& f, Arguments arguments, Bits bits) {
    return f.value(pointOf(f, arguments, bits), bits);
}

/// At least the bits in the integer part of x's midpoint.
inline Bits integerBits(const Operand& x) {
    return x.value.isZero() ? 0 : bitsForDigits(std::max<Place>(x.order(), 0));
}

/// For a function that is `value` at an exact `argument`.
inline MaybeAnchor exactAt(const Operand& x, std::int64_t argument, std::int64_t value) {
    if (x.isExactInteger() && toInteger(x.value) == argument) {
        return Anchor::exactly(value);
    }
    return std::nullopt;
}

/// Whether x is exact and below 1/10 in magnitude, where the anchors' series bounds hold.
inline bool isSmall(const Operand& x) {
    return x.isExact() && (x.value.isZero() || x.order() < 0);
}

/// For f(x) = x (1 + d), where d has the given sign and |d| < |x|^power for a small x.
inline MaybeAnchor nearArgument(const Operand& x, int side, int power) {
    if (!isSmall(x)) {
        return std::nullopt;
    }
    return x.value.isZero() ? Anchor::exactly(0) : Anchor::beside(x, side, -power * x.order());
}

/// For f(x) = 1 + d, where d has the given sign and |d| < 10 |x|^power for a small x.
inline MaybeAnchor nearOne(const Operand& x, int side, int power) {
    if (!isSmall(x)) {
        return std::nullopt;
    }
    return x.value.isZero() ? Anchor::exactly(1) : Anchor::beside({one}, side, -power * x.order() - 1);
}

/// For a function that lies within 10^(-rate |x|) of +-1, on the given side, once |x| >= 100. The rate must
/// be near the true one: a result that the gap does not decide is computed until it differs from 1.
TRUEDIGITS_STEERING MaybeAnchor nearLimit(const Operand& x, bool negative, int side, double rate) {
    if (!x.isExact() || x.value.isZero() || x.order() < 4) {
        return std::nullopt;
    }
    // Each caller's rate is low by 0.2% or more, which covers the rounding here.
    const double gap = std::min(rate * std::abs(midpointBall(x, 32).estimate()), 1e18);
    return Anchor::beside({one.withSign(negative)}, side, static_cast<std::int64_t>(gap));
}

} // namespace truedigits::detail::functions

#ifndef TRUEDIGITS_COMPILED
#include "ranges.ipp"
#endif
