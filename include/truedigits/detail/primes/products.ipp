// The bodies of products.hpp.
#pragma once

#include "products.hpp"
#include "sieve.hpp"

namespace truedigits::detail::primes {

TRUEDIGITS_BODY BigInt factorialQuotient(std::uint32_t n, std::uint32_t j, std::uint32_t k) {
    std::vector<std::pair<std::uint32_t, std::int64_t>> powers;
    forEachPrime(n, [&](std::uint32_t p) {
        const std::int64_t exponent =
            exponentInFactorial(n, p) - exponentInFactorial(j, p) - exponentInFactorial(k, p);
        if (exponent != 0) {
            powers.emplace_back(p, exponent);
        }
    });
    return productOfPowers(powers);
}

TRUEDIGITS_BODY BigInt progressionProduct(const BigInt& first, const BigInt& step, std::size_t count) {
    return big::product(0, count, [&](std::size_t i) { return BigInt(first + step * i); });
}

TRUEDIGITS_BODY BigInt factorial(std::uint32_t n) {
    return n < sievedFactors ? progressionProduct(1, 1, n) : factorialQuotient(n, 0, 0);
}

} // namespace truedigits::detail::primes
