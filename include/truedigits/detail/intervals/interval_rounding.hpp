// Operations that work on an interval's digits: rounding, padding, integer parts and remainders.
#pragma once

#include "interval_arithmetic.hpp"

namespace truedigits::detail::intervals {

Interval absOperand(Arguments x, const Target& target);

/// The interval around `centre` that holds x.
Interval recentred(const Operand& x, Number centre);

/// Rounds the nominal value at `place`, unless x shows nothing finer.
Interval roundNominal(const Operand& x, Place place, Rounding rounding);

Interval roundNominal(const Operand& x, const Digits& digits);

Interval roundCertainly(const Operand& x, Place place, Rounding rounding);

Interval roundCertainly(const Operand& x, const Digits& digits);

/// A value with zeros appended, taken as true.
Interval padded(Shown digits, std::int64_t zeros, std::int64_t capacity);

/// floor, ceil, trunc or round. The result is exact if the whole interval gives the same integer.
Interval roundedToInteger(const Operand& x, Rounding mode, const Target& target);

template <Rounding Mode>
Interval integerOperand(Arguments x, const Target& target) {
    return roundedToInteger(x[0], Mode, target);
}

/// The magnitude of an integer, if it fits 64 bits.
std::optional<std::uint64_t> toUnsigned(View integer);

Interval fmodOperands(Arguments x, const Target& target);

} // namespace truedigits::detail::intervals

#ifndef TRUEDIGITS_COMPILED
#include "interval_rounding.ipp"
#endif
