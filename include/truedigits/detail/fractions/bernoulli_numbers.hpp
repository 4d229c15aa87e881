// Even Bernoulli numbers from |B_n| = 2 n! zeta(n) / (2 pi)^n. By the theorem of von Staudt and Clausen, a
// value within 1/2 of B_n determines it. Doubles only choose precisions here: the balls carry the proof.
#pragma once

#include "../../rational/number.hpp"

#include <vector>

namespace truedigits::detail::fractions {

/// B_n alone, by Euler's product for 1 / zeta(n).
Rational singleBernoulli(std::uint32_t n);

/// B_first, B_(first + 2), ..., B_last, computed afresh.
std::vector<Rational> runOfBernoulli(std::uint32_t first, std::uint32_t last);

/// B_(2m) for 1 <= m <= limits::maxBernoulliTable / 2, from a shared table. The reference stays valid.
const Rational& evenBernoulli(std::size_t m);

} // namespace truedigits::detail::fractions

#ifndef TRUEDIGITS_COMPILED
#include "bernoulli_numbers.ipp"
#endif
