// Kinks, jumps and comparisons. Where a ball decides the case, the function is that case's on all of it,
// and so analytic.
#pragma once

#include "../kernels/atan.hpp"
#include "../kernels/cached_constants.hpp"
#include "jet_operators.hpp"

namespace truedigits::detail::jets {

/// A formula may make this many comparisons that the balls do not decide, and so be run 2^6 times.
inline constexpr unsigned mostGuesses = 6;

/// What `find` makes of the balls, unless the evaluation follows the cases of another. It is unknown where
/// they do not decide.
template <class Find>
Ball caseOf(Evaluation& evaluation, const Find& find) {
    if (evaluation.followed == nullptr) {
        return evaluation.wide ? evaluation.cases.emplace_back(find()) : find();
    }
    const Cases& cases = *evaluation.followed;
    return evaluation.position < cases.size() ? cases[evaluation.position++] : Ball::unknown();
}

/// The sign of a - b, or 0.
inline int sideOf(const Jet& a, const Jet& b) {
    Evaluation& evaluation = evaluationOf(a, b);
    return signOf(caseOf(evaluation, [&] {
        return Ball(isExactZero(b.value) ? signOf(a.value) : signOf(sub(a.value, b.value, limbBits)));
    }));
}

inline bool guess(Evaluation& evaluation) {
    if (evaluation.guessed == mostGuesses) {
        evaluation.report(Regularity::unbounded, "too many comparisons are not decided");
        throw PrecisionError("Variable: too many comparisons are not decided");
    }
    evaluation.report(Regularity::broken, "a comparison is not decided");
    return ((evaluation.guesses >> evaluation.guessed++) & 1) != 0;
}

/// Whether a and b are equal. A tail or a height speaks of a neighbourhood, in which the tie may break.
inline bool isTie(const Jet& a, const Jet& b) {
    return isExactZero(sub(a.value, b.value, limbBits)) && a.tail.empty() && b.tail.empty() &&
           a.height.isZero() && b.height.isZero();
}

TRUEDIGITS_BODY bool isLess(const Jet& a, const Jet& b) {
    const int side = sideOf(a, b);
    return side != 0 ? side < 0 : !isTie(a, b) && guess(*running);
}

TRUEDIGITS_BODY bool isEqual(const Jet& a, const Jet& b) {
    return sideOf(a, b) == 0 && (isTie(a, b) || guess(*running));
}

/// A continuous function whose values are in `value`, and which is a or b at each point. Its difference
/// quotients are then means of theirs.
inline Jet eitherOf(const Jet& a, const Jet& b, Ball value, Evaluation& evaluation) {
    Jet y{.value = std::move(value), .stamp = a.stamp | b.stamp};
    if (y.varies()) {
        evaluation.report(Regularity::kinked, "there may be a kink");
    }
    if (!a.tail.empty() || !b.tail.empty()) {
        y.tail.push_back(
            hull(a.tail.empty() ? Ball() : a.tail[0], b.tail.empty() ? Ball() : b.tail[0], evaluation.bits));
    }
    return y;
}

/// A function whose values are in `value`, and which may jump between them.
inline Jet jumping(Ball value, std::uint64_t stamp, Evaluation& evaluation) {
    if (stamp != 0) {
        evaluation.report(Regularity::broken, "there may be a jump");
    }
    return {.value = std::move(value), .stamp = stamp};
}

TRUEDIGITS_BODY Jet abs(const Jet& x) {
    if (const int sign = sideOf(x, {}); sign != 0) {
        return sign < 0 ? negated(x) : x;
    }
    return eitherOf(x, negated(x), magnitude(x.value), evaluationOf(x));
}

TRUEDIGITS_BODY Jet fabs(const Jet& x) {
    return abs(x);
}

TRUEDIGITS_BODY Jet fmax(const Jet& x, const Jet& y) {
    Evaluation& evaluation = evaluationOf(x, y);
    const Bits bits = evaluation.bits;
    if (const int sign = sideOf(x, y); sign != 0) {
        return sign > 0 ? x : y;
    }
    const auto greaterEnd = [&](bool upper) {
        Ball a = outerEnd(x.value, upper, bits);
        Ball b = outerEnd(y.value, upper, bits);
        return std::move(isBelow(a, b) ? b : a);
    };
    return eitherOf(x, y, hull(greaterEnd(false), greaterEnd(true), bits), evaluation);
}

TRUEDIGITS_BODY Jet fmin(const Jet& x, const Jet& y) {
    return negated(fmax(negated(x), negated(y)));
}

TRUEDIGITS_BODY Jet copysign(const Jet& x, const Jet& y) {
    const Jet size = abs(x);
    if (const int sign = sideOf(y, {}); sign != 0 || isTie(y, {})) {
        return sign < 0 ? negated(size) : size;
    }
    return jumping(Ball::within(size.upper()), x.stamp | y.stamp, evaluationOf(x, y));
}

/// Of an exact number.
inline Ball floorOf(const Ball& x, Bits bits) {
    return x.isNegative() && x.shift() < 0 ? sub(integerPart(x), 1, bits + bitsOf(x.size())) : integerPart(x);
}

TRUEDIGITS_BODY Jet floor(const Jet& x) {
    Evaluation& evaluation = evaluationOf(x);
    const Bits bits = evaluation.bits;
    Ball whole = caseOf(evaluation, [&] {
        const Ball below = floorOf(x.value.midpoint(), bits);
        const Ball fraction = sub(x.value, below, bits);
        // A derivative also needs room below an integer.
        const bool isInside = isExactZero(fraction)
                                  ? x.tail.empty()
                                  : signOf(fraction) > 0 && signOf(sub(1, fraction, bits)) > 0;
        return isInside ? below : Ball::unknown();
    });
    if (whole.isFinite()) {
        return {.value = std::move(whole)};
    }
    const auto at = [&](bool upper) { return floorOf(outerEnd(x.value, upper, bits), bits); };
    return jumping(hull(at(false), at(true), bits), x.stamp, evaluation);
}

TRUEDIGITS_BODY Jet ceil(const Jet& x) {
    return negated(floor(negated(x)));
}

/// floor(|x| + offset), with the sign of x.
inline Jet oddFloor(const Jet& x, const Ball& offset) {
    Evaluation& evaluation = evaluationOf(x);
    if (const int sign = sideOf(x, {}); sign != 0) {
        const Jet whole = floor((sign < 0 ? negated(x) : x) + Jet{.value = offset});
        return sign < 0 ? negated(whole) : whole;
    }
    const Bound most = integerPart(toBall(x.value.upper() + offset.upper())).upper();
    return most.isZero() ? Jet() : jumping(Ball::within(most), x.stamp, evaluation);
}

TRUEDIGITS_BODY Jet trunc(const Jet& x) {
    return oddFloor(x, 0);
}

TRUEDIGITS_BODY Jet round(const Jet& x) {
    return oddFloor(x, Ball::powerOfTwo(-1));
}

TRUEDIGITS_BODY Jet fmod(const Jet& x, const Jet& y) {
    return x - y * trunc(x / y);
}

TRUEDIGITS_BODY Jet mod2pi(const Jet& x) {
    const Jet turn{.value = ldexp(constant(pi).value, 1)};
    return x - turn * floor(x / turn);
}

TRUEDIGITS_BODY Jet modpi(const Jet& x) {
    const Jet halfTurn = constant(pi);
    return x - halfTurn * floor(x / halfTurn + Jet{.value = Ball::powerOfTwo(-1)});
}

TRUEDIGITS_BODY Jet atan2(const Jet& x, const Jet& y) {
    const Jet& up = x;
    const Jet& across = y;
    if (sideOf(across, {}) > 0) {
        return atan(up / across);
    }
    if (const int sign = sideOf(up, {}); sign != 0) {
        return constant(halfPi) * integer(sign) - atan(across / up);
    }
    if (isTie(up, {}) && signOf(across.value) < 0) {
        return constant(pi);
    }
    return jumping(Ball::within(pi(limbBits).upper()), x.stamp | y.stamp, evaluationOf(x, y));
}

} // namespace truedigits::detail::jets
