// The bodies of interval_arithmetic.hpp.
#pragma once

#include "../decimal_words/word_long_division.hpp"
#include "../decimal_words/word_multiply.hpp"
#include "interval_arithmetic.hpp"

namespace truedigits::detail::intervals {

TRUEDIGITS_BODY Interval addIntervals(const Operand& a, const Operand& b, std::int64_t capacity) {
    const Radius radius = a.radius + b.radius;
    const View x = a.value;
    const View y = b.value;
    // Terms of like size can cancel any number of words, so only the radius may cut them.
    const bool apart =
        !x.isZero() && !y.isZero() && (x.exponent > y.exponent + 1 || y.exponent > x.exponent + 1);
    const WordPlace cut =
        apart ? cutFor(std::max(x.exponent, y.exponent), radius, capacity) : radius.exponent();
    const bool loses = (!x.isZero() && x.lastWord() < cut) || (!y.isZero() && y.lastWord() < cut);
    return {sum(x, y, cut), loses ? withCutError(radius, cut) : radius};
}

/// |(a + s)(b + t) - ab| <= |a||t| + |b||s| + |s||t|
inline Radius productRadius(const Operand& a, const Operand& b) {
    return (Radius::above(a.value) + a.radius) * b.radius + Radius::above(b.value) * a.radius;
}

/// The first `count` words of a product of nonzero numbers, as `product` cuts them. Neither has more than N
/// words, and `count` is at most N + 1.
template <std::size_t N>
TRUEDIGITS_APART Number unrolledProduct(const View& a, const View& b, std::int64_t count) {
    Number result;
    Word* word = result.prepare(N + 1, a.exponent + b.exponent + 1, a.negative != b.negative);
    words::mulUnrolled<N>(word, a.data, a.size, b.data, b.size);
    result.keep(count);
    return result;
}

inline Interval multiplyInexact(const Operand& a, const Operand& b, std::int64_t capacity) {
    const Radius radius = Radius::ofProduct(a.value, a.radius, b.value, b.radius);
    const WordPlace first = a.value.exponent + b.value.exponent + 1;
    const WordPlace cut = cutFor(first, radius, capacity);
    const std::int64_t count = first + 1 - cut;
    const std::int64_t size = std::max(std::max(a.value.length(), b.value.length()), count - 1);
    return {size <= 6    ? unrolledProduct<6>(a.value, b.value, count)
            : size <= 10 ? unrolledProduct<10>(a.value, b.value, count)
            : size <= 16 ? unrolledProduct<16>(a.value, b.value, count)
                         : product(a.value, b.value, cut),
            withCutError(radius, cut)};
}

TRUEDIGITS_NOINLINE Interval multiplyAny(const Operand& a, const Operand& b, std::int64_t capacity) {
    const Radius radius = productRadius(a, b);
    // An exact product is formed in full, since its zeros may bring it back within the capacity.
    const WordPlace cut =
        radius.isZero() ? noCut : cutFor(a.value.exponent + b.value.exponent + 1, radius, capacity);
    const bool loses =
        !a.value.isZero() && !b.value.isZero() && a.value.lastWord() + b.value.lastWord() < cut;
    return {product(a.value, b.value, cut), loses ? withCutError(radius, cut) : radius};
}

TRUEDIGITS_BODY Interval multiplyIntervals(const Operand& a, const Operand& b, std::int64_t capacity) {
    return isPlainFactor(a) && isPlainFactor(b) ? multiplyInexact(a, b, capacity)
                                                : multiplyAny(a, b, capacity);
}

TRUEDIGITS_BODY Radius nearestToZero(const Operand& x) {
    const Radius magnitude = Radius::below(x.value);
    if (x.radius.exponent() < magnitude.exponent() - 1) {
        return differenceBelow(magnitude, x.radius);
    }
    return Radius::below(endOf(x, x.value.negative ? End::upper : End::lower));
}

TRUEDIGITS_BODY void checkDivisor(const Operand& b) {
    if (holdsZero(b)) {
        throw b.isExact() ? Failure::divisionByZero()
                          : Failure::precision("the divisor's interval holds zero");
    }
}

TRUEDIGITS_BODY Interval settledInterval(Number standIn, WordPlace cut, std::int64_t capacity) {
    if (standIn.view().isZero() || standIn.view().lastWord() > cut) {
        return {std::move(standIn), {}};
    }
    if (capacity == noCapacity) {
        throw Failure::needsDigits();
    }
    return {std::move(standIn), Radius(3, cut)};
}

TRUEDIGITS_BODY_NOINLINE Interval divideExactly(View a, View b, std::int64_t capacity) {
    if (a.isZero()) {
        return {};
    }
    // A quotient that ends is longest when b is a power of 2, whose inverse has 2.33 times its digits.
    const std::int64_t count =
        capacity == noCapacity ? a.length() + 7 * b.length() / 3 + 4 : storageWords(capacity);
    const WordPlace cut = a.exponent - b.exponent - count;
    return settledInterval(settledQuotient(a, b, cut), cut, capacity);
}

/// The first count <= N words of a quotient of nonzero numbers, as `quotient` cuts them.
template <std::size_t N>
TRUEDIGITS_APART Number unrolledQuotient(const View& a, const View& b, std::int64_t count) {
    Number result;
    Word* word = result.prepare(N, a.exponent - b.exponent, a.negative != b.negative);
    words::divideUnrolled<N / 2>(word, a.data, a.size, b.data, b.size);
    result.keep(count);
    return result;
}

inline Interval divideInexact(const Operand& a, const Operand& b, std::int64_t capacity) {
    const Radius radius = Radius::ofQuotient(a.value, a.radius, b.value, b.radius);
    const WordPlace first = a.value.exponent - b.value.exponent;
    const WordPlace cut = cutFor(first, radius, capacity);
    const std::int64_t count = first + 1 - cut;
    return {count <= 6    ? unrolledQuotient<6>(a.value, b.value, count)
            : count <= 10 ? unrolledQuotient<10>(a.value, b.value, count)
            : count <= 16 ? unrolledQuotient<16>(a.value, b.value, count)
                          : quotient(a.value, b.value, cut),
            withCutError(radius, cut)};
}

TRUEDIGITS_BODY Interval divideIntervals(const Operand& a, const Operand& b, std::int64_t capacity) {
    // |(a + s)/(b + t) - a/b| = |s - t a/b| / |b + t|
    checkDivisor(b);
    const Radius radius =
        (a.radius + Radius::above(a.value) * b.radius / Radius::below(b.value)) / nearestToZero(b);
    if (radius.isZero()) {
        return divideExactly(a.value, b.value, capacity);
    }
    const WordPlace cut = cutFor(a.value.exponent - b.value.exponent, radius, capacity);
    return {quotient(a.value, b.value, cut), a.value.isZero() ? radius : withCutError(radius, cut)};
}

TRUEDIGITS_BODY Interval roundedQuotient(View a, View b, const Digits& digits, int nudge) {
    if (b.isOne() && nudge == 0) {
        return rounded(a, digits);
    }
    // The quotient's first word may be zero, and the word above the cut must lie below the digit that
    // decides.
    const WordPlace cut = a.exponent - b.exponent - wordsFor(digits.count() + 1) - 1;
    return rounded(a.isZero() ? Number() : settledQuotient(a, b, cut, nudge), digits);
}

TRUEDIGITS_BODY Interval divideFor(const Target& target, const Operand& a, const Operand& b) {
    if (target.digits == nullptr) {
        return divideIntervals(a, b, target.capacity);
    }
    checkDivisor(b);
    return roundedQuotient(a.value, b.value, *target.digits);
}

/// a + b, where b is replaced by a stand-in if it is so small that only its sign can matter to a rounding at
/// the word `count` places below a's first.
inline Number settledSum(View a, View b, std::int64_t count) {
    if (compareMagnitudes(a, b) < 0) {
        std::swap(a, b);
    }
    const WordPlace cut = std::min(a.lastWord(), a.exponent - count) - 1;
    return sum(a, b.isZero() || b.exponent >= cut ? b : View{&oneWord, 1, cut, b.negative});
}

/// Sums with a fraction, or to given digits, put both terms over one denominator and round only once.
TRUEDIGITS_NOINLINE Interval addFractions(const Operand& a, const Operand& b, const Target& target) {
    const Interval x = scaledBy(a, b.denominator);
    const Interval y = scaledBy(b, a.denominator);
    const Number denominator = product(a.denominator, b.denominator);
    const std::int64_t extraWords = denominator.view().exponent + 3;
    if (target.digits != nullptr) {
        const Number numerator =
            settledSum(x.midpoint, y.midpoint, wordsFor(target.digits->count()) + extraWords);
        return roundedQuotient(numerator, denominator, *target.digits);
    }
    const std::int64_t capacity = std::min(target.capacity + wordDigits * extraWords, noCapacity);
    return divideIntervals(operandOf(addIntervals(operandOf(x), operandOf(y), capacity)), {denominator},
                           target.capacity);
}

inline bool isPlain(Arguments x, const Target& target) {
    return target.digits == nullptr && !x[0].isFraction() && !x[1].isFraction();
}

TRUEDIGITS_BODY Interval addOperands(Arguments x, const Target& target) {
    return isPlain(x, target) ? addIntervals(x[0], x[1], target.capacity) : addFractions(x[0], x[1], target);
}

TRUEDIGITS_BODY Interval subtractOperands(Arguments x, const Target& target) {
    const std::array terms{x[0], -x[1]};
    return addOperands(terms, target);
}

TRUEDIGITS_NOINLINE Interval multiplyFractions(const Operand& a, const Operand& b, const Target& target) {
    return divideFor(target, operandOf(multiplyAny(a, b, noCapacity)),
                     {product(a.denominator, b.denominator)});
}

TRUEDIGITS_BODY Interval multiplyOperands(Arguments x, const Target& target) {
    return isPlain(x, target) ? multiplyIntervals(x[0], x[1], target.capacity)
                              : multiplyFractions(x[0], x[1], target);
}

TRUEDIGITS_NOINLINE Interval divideFractions(const Operand& a, const Operand& b, const Target& target) {
    return divideFor(target, operandOf(scaledBy(a, b.denominator)), operandOf(scaledBy(b, a.denominator)));
}

TRUEDIGITS_BODY Interval divideOperands(Arguments x, const Target& target) {
    if (!isPlain(x, target)) {
        return divideFractions(x[0], x[1], target);
    }
    return isPlainFactor(x[0]) && x[1].radius.isBeside(x[1].value, 2)
               ? divideInexact(x[0], x[1], target.capacity)
               : divideIntervals(x[0], x[1], target.capacity);
}

TRUEDIGITS_BODY Interval convertOperand(Arguments x, const Target& target) {
    if (target.digits == nullptr && !x[0].isFraction()) {
        return {Number(x[0].value), x[0].radius};
    }
    return divideFor(target, x[0], {x[0].denominator});
}

TRUEDIGITS_BODY Interval fmaOperands(Arguments x, const Target& target) {
    const Interval numerator = multiplyIntervals(x[0], x[1], noCapacity);
    const Number denominator = product(x[0].denominator, x[1].denominator);
    return addOperands(std::array{Operand{numerator.midpoint, numerator.radius, denominator}, x[2]}, target);
}

TRUEDIGITS_BODY Interval widenOperand(Arguments x, const Target& target) {
    if (compareEnd(x[1], End::upper, {}) < 0) {
        throw Failure::invalid("the radius is negative");
    }
    const Operand error{{}, magnitudeAbove(x[1])};
    if (x[0].isFraction()) {
        return addOperands(std::array{x[0], error}, target);
    }
    return {Number(x[0].value), x[0].radius + error.radius};
}

} // namespace truedigits::detail::intervals
