// Square factors of radicands, found without factoring anything large.
#pragma once

#include "../big_integers/integer.hpp"

#include <vector>

namespace truedigits::detail::surds {

/// A positive integer as outside^2 * inside.
struct SquareSplit {
    BigInt outside = 1;
    BigInt inside = 1;
};

/// Leaves a reduced radicand inside: one that is square-free if it fits a limb, and otherwise is no square
/// and has no square of a prime below trialBound.
SquareSplit splitSquare(BigInt n);

/// The same for the product of two reduced radicands.
SquareSplit splitProduct(const BigInt& a, const BigInt& b);

/// Equal for two reduced radicands whose ratio is a square, since that square has no small primes.
std::uint64_t squareClassKey(const BigInt& radicand);

/// The radicands whose roots change sign under one automorphism, other than the identity, of the field that
/// the roots span. Some radicand is not a square.
std::vector<bool> conjugatedRoots(const std::vector<BigInt>& radicands);

} // namespace truedigits::detail::surds

#ifndef TRUEDIGITS_COMPILED
#include "radicals.ipp"
#endif
