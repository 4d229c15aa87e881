// Exact fractions, and the functions whose values are exact fractions or integers.
#pragma once

#include "rational/number.hpp"

#include <vector>

namespace truedigits {

[[nodiscard]] inline Rational abs(const Rational& x) {
    return x.sign() < 0 ? -x : x;
}

[[nodiscard]] BigInt trunc(const Rational& x);

[[nodiscard]] BigInt floor(const Rational& x);

[[nodiscard]] BigInt ceil(const Rational& x);

/// x^y, where that is rational. 0^0 is 1, and a negative x has roots of odd degree.
[[nodiscard]] Rational pow(const Rational& x, const Rational& y);

/// x^(1/n), where that is rational.
[[nodiscard]] Rational root(const Rational& x, detail::Int64 n);

[[nodiscard]] BigInt factorial(detail::Int64 n);

/// 1 + 1/2 + ... + 1/n
[[nodiscard]] Rational harmonic(detail::Int64 n);

/// The rising factorial x (x + 1) ... (x + n - 1). For negative n it is 1 / ((x - 1) ... (x + n)).
[[nodiscard]] Rational pochhammer(const Rational& x, detail::Int64 n);

/// x (x - 1) ... (x - k + 1) / k!, and 0 for negative k.
[[nodiscard]] Rational binomial(const Rational& x, const BigInt& k);

template <detail::big::Integer N, detail::big::Integer K>
[[nodiscard]] BigInt binomial(const N& n, const K& k) {
    return binomial(Rational(n), BigInt(k)).numerator();
}

/// A character would convert to a BigInt, and '1' would be 49.
template <class N, std::integral K>
requires(!detail::NumberLikeIntegral<K>) void binomial(const N& n, K k) = delete;

/// The terms of x = a0 + 1/(a1 + 1/(a2 + ...)). All but a0 are positive, and the last of those is above 1.
[[nodiscard]] std::vector<BigInt> continuedFraction(const Rational& x);

/// The value of a continued fraction whose terms, but for the first, are positive.
[[nodiscard]] Rational fromContinuedFraction(const std::vector<BigInt>& terms);

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/rational.ipp"
#endif
