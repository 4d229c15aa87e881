// Arithmetic on sums of surds. In a list of Terms no coefficient is zero and no two radicands have a square
// ratio. The roots are then linearly independent over the rationals (Besicovitch), so only the empty list
// is zero.
#pragma once

#include "../../surd/single.hpp"

#include <vector>

namespace truedigits::detail::surds {

using Terms = std::vector<BigSurd>;

std::string brief(const Terms& terms);

void requireTermCount(std::size_t count);

/// Reads terms for as long as a sign follows.
Terms scanSum(big::Scanner& scanner);

Terms combine(const Terms& x, const Terms& y, bool subtract);

Terms product(const Terms& x, const Terms& y);

/// x times a conjugate is fixed by that conjugation, so it lies in a field of half the degree. Repeating
/// this leaves a single term to divide by.
Terms quotient(Terms dividend, Terms x);

Terms power(Terms x, std::uint64_t n, bool inverse);

int signOf(const Terms& x);

} // namespace truedigits::detail::surds

#ifndef TRUEDIGITS_COMPILED
#include "surd_sum.ipp"
#endif
