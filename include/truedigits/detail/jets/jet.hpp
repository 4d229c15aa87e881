// What a solver's formula computes on: an enclosure of a value, and of its Taylor coefficients.
// docs/algorithms/solvers.md has the overview.
#pragma once

#include "../../elementary.hpp"
#include "../../special.hpp"
#include "../complex_plane/complex_ball.hpp"

#include <vector>

namespace truedigits::detail::jets {

using namespace kernels;

/// Encloses a real function g of the formula's argument, in one of two ways.
/// - On a real ball: `value` holds g, and tail[k - 1] holds g^(k) / k!. Terms past the tail's end are zero.
/// - On a rectangle that is symmetric about the real axis: g is analytic there, `value` holds its real part
///   and `height` bounds its imaginary part.
struct Jet {
    Ball value = {};
    Bound height = {};

    /// At most |g|. It keeps such as cosh on a wide set apart from zero, which a ball cannot.
    Bound least = {};

    std::vector<Ball> tail = {};

    /// The evaluation whose argument it depends on. It is 0 for a constant, which is valid in all.
    std::uint64_t stamp = 0;

    [[nodiscard]] bool varies() const { return stamp != 0; }
    [[nodiscard]] const Ball& term(std::size_t k) const { return k == 0 ? value : tail[k - 1]; }

    /// Bounds on |g|.
    [[nodiscard]] Bound lower() const { return std::max(least, value.lower()); }
    [[nodiscard]] Bound upper() const {
        return height.isZero() ? value.upper() : sqrt(value.upper() * value.upper() + height * height);
    }
};

using Jets = std::span<const Jet>;

/// From best to worst.
enum class Regularity {
    smooth,    ///< analytic
    kinked,    ///< the first coefficient still holds every difference quotient
    broken,    ///< only the value is valid
    clipped,   ///< the same, and only where the formula is defined, which may not be everywhere
    unbounded, ///< nothing is known
    undefined  ///< the formula has no real value anywhere on the ball
};

/// The case that each kink, jump and comparison was in, in the order in which a formula met them.
using Cases = std::vector<Ball>;

/// One call of a formula. The operations on jets find it through `running`, and report to it what is not
/// smooth. So nothing that the formula does with a value or an exception can hide that.
struct Evaluation {
    Bits bits;
    std::size_t order;   ///< the most terms that a tail has
    bool wide;           ///< whether `least` is worth keeping
    std::uint64_t stamp; ///< unique in the process

    /// Bit k is the answer to the k-th comparison that the balls do not decide.
    unsigned guesses = 0;
    unsigned guessed = 0;

    /// An evaluation on a rectangle follows the cases of one on a real ball, and so continues that branch
    /// analytically, also past the kinks.
    const Cases* followed = nullptr;
    std::size_t position = 0;
    Cases cases = {};

    Regularity regularity = Regularity::smooth;
    const char* cause = "";
    bool misused = false; ///< an exception that is thrown is no effect of a guess or a stand-in

    void report(Regularity found, const char* why) {
        if (found == Regularity::undefined && (guessed != 0 || regularity == Regularity::unbounded)) {
            found = Regularity::unbounded;
        }
        if (regularity < found) {
            regularity = found;
            cause = why;
        }
    }

    /// Gives the stand-in for a value that is not known.
    Jet fail(const char* why, Regularity found = Regularity::unbounded) {
        report(found, why);
        return {.value = Ball::within(unity), .stamp = stamp};
    }
};

inline constinit thread_local Evaluation* running = nullptr;

/// The running evaluation. Throws if there is none, or if an argument belongs to another.
Evaluation& evaluationOf(const Jet& a, const Jet& b);

inline Evaluation& evaluationOf(const Jet& a = {}) {
    return evaluationOf(a, a);
}

Jet constant(const intervals::Operand& x);
Jet constant(const Rational& x);
Jet constant(Ball (*kernel)(Bits));

Jet negated(const Jet& x);
Jet round(const Jet& x);

/// Whether a < b, or a == b. Where the balls do not decide, the formula is run once for each answer.
bool isLess(const Jet& a, const Jet& b);
bool isEqual(const Jet& a, const Jet& b);

/// A special function on rectangles, as a row of the catalogue yields it.
using OfBalls = plane::ComplexBall (*)(std::span<const plane::ComplexBall>, Bits, bool analytic);

Jet applySpecial(const char* name, OfBalls function, Jets arguments);

// Each row of decimal.hpp, elementary.hpp and special.hpp has a namesake here.
// clang-format off
#define TRUEDIGITS_JETS_Unary const Jet& x
#define TRUEDIGITS_JETS_Binary const Jet& x, const Jet& y
#define TRUEDIGITS_JETS_Counted const Jet& x, const Jet& n
#define TRUEDIGITS_JETS_Ternary const Jet& x, const Jet& y, const Jet& z
#define TRUEDIGITS_DECLARE_JET_ROW(shape, name, parameters, method, summary) Jet name(TRUEDIGITS_JETS_##shape);
// clang-format on

TRUEDIGITS_ARITHMETIC_ROWS(TRUEDIGITS_DECLARE_JET_ROW)
TRUEDIGITS_ELEMENTARY_ROWS(TRUEDIGITS_DECLARE_JET_ROW)
TRUEDIGITS_SPECIAL_ROWS(TRUEDIGITS_DECLARE_JET_ROW)

} // namespace truedigits::detail::jets
