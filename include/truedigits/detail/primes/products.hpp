// Factorials, binomial coefficients and other long products. The callers check the sizes.
#pragma once

#include "../big_integers/integer.hpp"

#include <vector>

namespace truedigits::detail::primes {

/// The product of base^exponent over pairs. It squares once for each bit of the exponents, and in between
/// multiplies by the bases that have that bit.
template <class Powers>
BigInt productOfPowers(const Powers& powers) {
    std::uint64_t allExponents = 0;
    for (const auto& [base, exponent] : powers) {
        allExponents |= static_cast<std::uint64_t>(exponent);
    }
    BigInt result = 1;
    std::vector<std::size_t> chosen;
    for (int bit = 63 - std::countl_zero(allExponents); bit >= 0; --bit) {
        chosen.clear();
        for (std::size_t i = 0; i < powers.size(); ++i) {
            if (((powers[i].second >> bit) & 1) != 0) {
                chosen.push_back(i);
            }
        }
        const auto base = [&](std::size_t i) { return BigInt(powers[chosen[i]].first); };
        result = big::multiply(big::multiply(result, result), big::product(0, chosen.size(), base));
    }
    return result;
}

/// The exponent of the prime p in n!, by Legendre's formula.
inline std::int64_t exponentInFactorial(std::uint32_t n, std::uint32_t p) {
    std::int64_t exponent = 0;
    while (n >= p) {
        n /= p;
        exponent += n;
    }
    return exponent;
}

/// n! / (j! k!) for j + k <= n.
BigInt factorialQuotient(std::uint32_t n, std::uint32_t j, std::uint32_t k);

/// first (first + step) ... with `count` factors.
BigInt progressionProduct(const BigInt& first, const BigInt& step, std::size_t count);

/// Below this many factors a plain product is faster than one built from primes.
inline constexpr std::uint32_t sievedFactors = 100;

BigInt factorial(std::uint32_t n);

} // namespace truedigits::detail::primes

#ifndef TRUEDIGITS_COMPILED
#include "products.ipp"
#endif
