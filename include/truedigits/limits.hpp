// The sizes past which a call is refused with std::length_error. docs/limits.md explains each.
#pragma once

#include "detail/extensions.hpp"

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace truedigits {
namespace limits {

/// Decimal digits of a result, of an exact integer, and of the integer part of an angle.
inline constexpr std::int64_t maxDigits = 20'000'000;

/// Size of a decimal exponent. Passing it is an overflow or an underflow.
inline constexpr std::int64_t maxExponent = 1'000'000'000'000'000;

/// Digits of Gamma, lgamma, digamma and zeta, where they need Bernoulli numbers.
inline constexpr std::int64_t maxSpecialDigits = 100'000;

/// Digits of Gamma at a short fraction, which needs none.
inline constexpr std::int64_t maxShortGammaDigits = 1'000'000;

/// Digits of zeta at an odd number from 5 to 999, which needs none either.
inline constexpr std::int64_t maxOddZetaDigits = 1'000'000;

/// Size of the imaginary part of the argument of zeta, unless its real part is large.
inline constexpr std::int64_t maxZetaHeight = 10'000'000;

/// Word operations that one call of a function in special/ is estimated to take.
inline constexpr std::int64_t maxSpecialSteps = 6'000'000'000;

/// Terms of one series in such a call.
inline constexpr std::int64_t maxSeriesTerms = 10'000'000;

/// Size of a `HalfInt`.
inline constexpr std::int64_t maxHalfInt = 100'000'000;

/// An angular momentum j in a Wigner symbol.
inline constexpr std::int64_t maxWignerJ = 100'000;

/// The number 3n of arguments of a 3n-j symbol.
inline constexpr std::int64_t maxWignerArguments = 300;

/// Word operations that a 9j symbol, a 3n-j symbol or a family of symbols is estimated to take.
inline constexpr std::int64_t maxWignerSteps = 100'000'000'000;

/// Bytes of the tables of a 3n-j symbol, and of an exact family of symbols.
inline constexpr std::int64_t maxWignerBytes = 256 << 20;

/// Bytes of the text of a `WignerInput`.
inline constexpr std::int64_t maxWignerInputBytes = 64 << 20;

/// n in `factorial(n)` and `Ifactor::factorial(n)`.
inline constexpr std::int64_t maxFactorial = 3'000'000;

/// n in `harmonic(n)`.
inline constexpr std::int64_t maxHarmonic = 1'000'000;

/// Digits of the denominator in `continuedFraction`.
inline constexpr std::int64_t maxContinuedFractionDigits = 100'000;

/// n in `bernoulli(n)`, for even n.
inline constexpr std::int64_t maxBernoulliIndex = 200'000;

/// The last index of a `Bernoulli` table.
inline constexpr std::int64_t maxBernoulliTable = 20'000;

/// n in `Prime::pi(n)`.
inline constexpr std::int64_t maxSieve = 4'000'000'000;

/// The index in `Prime::at`: that of the last prime below maxSieve.
inline constexpr std::int64_t maxPrimeIndex = 189'961'811;

/// Digits of a number that is tested for primality.
inline constexpr std::int64_t maxPrimalityDigits = 5'000;

/// Digits of n in `Prime::next(n)` and `Prime::previous(n)`.
inline constexpr std::int64_t maxPrimeSearchDigits = 1'000;

/// Digits of a number that `Ifactor` factors.
inline constexpr std::int64_t maxFactorDigits = 100'000;

/// The exponent of a prime in an `Ifactor`.
inline constexpr std::int64_t maxPrimeExponent = 1'000'000'000'000;

/// Bytes of the list that `Ifactor::divisors` returns.
inline constexpr std::int64_t maxDivisorBytes = 256 << 20;

/// Terms of a `BigSurdVec`.
inline constexpr std::int64_t maxSurdTerms = 10'000;

/// 64-bit words in all the products of terms that one product of `BigSurdVec`s forms.
inline constexpr std::int64_t maxSurdProductWords = 30'000'000;

/// n in `derivative(f, x, n, digits)`.
inline constexpr std::int64_t maxDerivativeOrder = 2'000;

/// n in `gaussLegendre(n, digits)`.
inline constexpr std::int64_t maxGaussNodes = 20'000;

/// The degree in `polynomialRoots`.
inline constexpr std::int64_t maxPolynomialDegree = 10'000;

/// Digits of all the numbers that a solver keeps: nodes, terms of series, roots, or entries of a matrix.
inline constexpr std::int64_t maxSolverDigits = 500'000'000;

} // namespace limits

namespace detail {

TRUEDIGITS_STEERING std::string pastLimitText(std::string_view name, std::int64_t limit) {
    return "past the limit " + std::string(name) + " = " + std::to_string(limit);
}

/// Refuses `call`, naming the constant in `limits` that it would pass.
[[noreturn]] TRUEDIGITS_STEERING void throwPastLimit(std::string_view call, std::string_view name,
                                                     std::int64_t limit) {
    throw std::length_error(std::string(call) + ": " + pastLimitText(name, limit));
}

} // namespace detail
} // namespace truedigits
