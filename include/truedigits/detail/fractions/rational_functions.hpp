// The work behind the powers, binomials and continued fractions of Rational.
#pragma once

#include "../../rational/number.hpp"

#include <array>

namespace truedigits::detail::fractions {

Rational rationalPower(const Rational& x, const Rational& y);

/// x (x + 1) ... with `count` factors. The numerators are all coprime to the denominator of x.
Rational risingProduct(const Rational& x, std::uint64_t count);

BigInt integerBinomial(const BigInt& n, const BigInt& k);

/// The product of the matrices (term, 1; 1, 0), row by row. Its columns are the last two convergents.
std::array<BigInt, 4> convergents(const BigInt* terms, std::size_t count);

} // namespace truedigits::detail::fractions

#ifndef TRUEDIGITS_COMPILED
#include "rational_functions.ipp"
#endif
