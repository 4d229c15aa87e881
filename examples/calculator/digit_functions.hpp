// The functions that work on the digits that a decimal shows.
#pragma once

#include "calculate.hpp"
#include "function.hpp"

namespace calculator {

/// A fraction in full if its decimal ends.
inline td::BigDecimal toDecimal(const Value& x, td::Precision precision) {
    if (requireReal(x).decimal() != nullptr) {
        return *x.decimal();
    }
    try {
        return x.rational() != nullptr ? td::BigDecimal(*x.rational()) : td::BigDecimal(*x.surd());
    } catch (const td::PrecisionError&) {
        return toReal(x, precision);
    }
}

/// round(x). Data that lie across a half give the integer of their nominal value, with a radius that holds
/// the others.
inline const Function& nearestInteger() {
    const auto call = [](Values x, Step& step) {
        if (const td::Rational* exact = requireReal(x[0]).rational()) {
            return Value{td::Rational(trunc(*exact + td::Rational(exact->sign(), 2)))};
        }
        try {
            return valueOf(td::BigDecimal(round(toReal(x[0], step.precision))));
        } catch (const td::PrecisionError&) {
            if (!step.inFull || x[0].isExact()) {
                throw;
            }
        }
        const td::BigDecimal nominal = round(td::exact(*x[0].decimal()));
        step.doubts.note("within its uncertainty, the argument of round also rounds to another integer");
        return valueOf(withRadius(nominal, abs(round(*x[0].decimal()) - nominal).upper()));
    };
    static const Function function{"x", 1, 1, call, Kind::real, {}, "round"};
    return function;
}

/// The first convergent of x that lies in the interval of `typed`.
inline td::Rational firstConvergentIn(const td::BigDecimal& typed, const td::Rational& x) {
    std::vector<td::BigInt> terms;
    for (const td::BigInt& term : td::continuedFraction(x)) {
        terms.push_back(term);
        if (td::Rational convergent = td::fromContinuedFraction(terms); typed.contains(convergent)) {
            return convergent;
        }
    }
    return x;
}

/// A decimal is taken as it was typed, with advice on what else it may stand for.
inline Value fraction(Values x, Step& step) {
    if (requireReal(x[0]).isExact()) {
        return {toRational(x[0]), true};
    }
    if (!step.ofLiteral) {
        throw std::domain_error(
            "the argument is not known to be a fraction; fraction(exact(x)) takes its digits "
            "as exact, and round(x, n) keeps n of them");
    }
    const td::BigDecimal& typed = *x[0].decimal();
    const td::Rational exact = toRational(valueOf(td::exact(typed)));
    constexpr std::size_t longestWithAdvice = 200;
    const td::Rational simpler =
        exact.toString().size() <= longestWithAdvice ? firstConvergentIn(typed, exact) : exact;
    step.doubts.note("fraction takes " + abridged(typed.toString()) + " as exact" +
                     (simpler == exact
                          ? ""
                          : "; the simpler " + simpler.toString() + " also lies within its uncertainty"));
    return {exact, true};
}

inline td::Digits significant(std::int64_t n, td::Rounding mode) {
    if (n < 1) {
        throw std::invalid_argument(
            "round(x, n) keeps n significant digits; for places, write roundToPlaces(x, n)");
    }
    return td::Digits{n, mode};
}

/// With --digits no number has shown digits: rounding then gives the exact rounded value, and `exact` and
/// `scalePrec` change nothing.
inline void addDigitFunctions(Functions& table) {
    const auto onDigits = [&table](const char* name, const char* parameters, std::size_t least,
                                   std::size_t most, auto map) {
        const bool rounds = most == 3;
        const auto call = [=](Values x, Step& step) {
            const std::int64_t n = x.size() > 1 ? toSmallInteger(x[1]) : 0;
            const td::Rounding mode =
                roundingModes.at(x.size() > 2 ? static_cast<std::size_t>(toSmallInteger(x[2])) : 0).second;
            if (!step.inFull) {
                return rounds ? valueOf(td::BigDecimal(map(toReal(x[0], step.precision), n, mode))) : x[0];
            }
            return valueOf(map(toDecimal(x[0], step.precision), n, mode));
        };
        table[name] = {parameters, least, most, call, Kind::onDigits};
    };
    onDigits("round", "x[, n[, mode]]", 1, 3,
             [](const auto& x, std::int64_t n, td::Rounding mode) { return round(x, significant(n, mode)); });
    onDigits("roundToPlaces", "x, n[, mode]", 2, 3,
             [](const auto& x, std::int64_t n, td::Rounding mode) { return roundToPlaces(x, n, mode); });
    onDigits("scalePrec", "x, n", 2, 2,
             [](const auto& x, std::int64_t n, td::Rounding) { return scalePrec(x, n); });
    onDigits("exact", "x", 1, 1, [](const auto& x, std::int64_t, td::Rounding) { return td::exact(x); });
    table["fraction"] = {"x", 1, 1, fraction};
}

} // namespace calculator
