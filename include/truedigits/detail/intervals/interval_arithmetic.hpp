// The four operations on operands, in both precision modes.
#pragma once

#include "interval.hpp"

namespace truedigits::detail::intervals {

/// The finest word worth computing, for a result whose first word is at `first` or one lower.
inline WordPlace cutFor(WordPlace first, Radius radius, std::int64_t capacity) {
    return capacity == noCapacity ? radius.exponent()
                                  : std::max(radius.exponent(), first - storageWords(capacity));
}

/// Adds what sum, product, quotient and squareRoot lose at a cut, which is mostly at the radius's own last
/// word.
TRUEDIGITS_INLINE Radius withCutError(Radius radius, WordPlace cut) {
    return cut == radius.exponent() ? Radius(radius.mantissa() + 2, cut) : radius + Radius(2, cut);
}

Interval addIntervals(const Operand& a, const Operand& b, std::int64_t capacity);

/// Whether an operand suits Radius::ofProduct.
inline bool isPlainFactor(const Operand& x) {
    return x.radius.isBeside(x.value, 0);
}

Interval multiplyIntervals(const Operand& a, const Operand& b, std::int64_t capacity);

/// A lower bound on the magnitude of every number in x, which does not hold zero.
Radius nearestToZero(const Operand& x);

void checkDivisor(const Operand& b);

/// The stand-in for an operation on exact numbers, from `settled`, as an interval.
Interval settledInterval(Number standIn, WordPlace cut, std::int64_t capacity);

Interval divideExactly(View a, View b, std::int64_t capacity);

Interval divideIntervals(const Operand& a, const Operand& b, std::int64_t capacity);

/// a / b, correctly rounded. See settledQuotient for `nudge`.
Interval roundedQuotient(View a, View b, const Digits& digits, int nudge = 0);

/// An interval divided by an exact or inexact one, as the target asks. With digits, both are exact.
Interval divideFor(const Target& target, const Operand& a, const Operand& b);

/// The numerator of x times an exact factor.
inline Interval scaledBy(const Operand& x, View factor) {
    return multiplyIntervals(x, {factor}, noCapacity);
}

Interval addOperands(Arguments x, const Target& target);

Interval subtractOperands(Arguments x, const Target& target);

Interval multiplyOperands(Arguments x, const Target& target);

Interval divideOperands(Arguments x, const Target& target);

/// The operand itself, as the target asks.
Interval convertOperand(Arguments x, const Target& target);

/// x[0] x[1] + x[2], rounded only once.
Interval fmaOperands(Arguments x, const Target& target);

/// At least the magnitude of every number in x.
inline Radius magnitudeAbove(const Operand& x) {
    const Radius numerator = Radius::above(x.value) + x.radius;
    return x.isFraction() ? numerator / Radius::below(x.denominator) : numerator;
}

/// x[0], widened by the most that x[1] can be.
Interval widenOperand(Arguments x, const Target& target);

} // namespace truedigits::detail::intervals

#ifndef TRUEDIGITS_COMPILED
#include "interval_arithmetic.ipp"
#endif
