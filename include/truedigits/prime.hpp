// Primality, and the sequence of primes.
#pragma once

#include "detail/big_integers/integer.hpp"

namespace truedigits {

/// Proven below 2^64. Above, `false` is proven, and `true` means that n passes the Baillie-PSW test, which no
/// composite number is known to do.
[[nodiscard]] bool isPrime(const BigInt& n);

/// The sequence 2, 3, 5, ... `at` and `pi` draw on a sieve that grows as needed and that all threads share.
class Prime {
public:
    /// Counted from 0: at(0) is 2.
    [[nodiscard]] static std::int64_t at(detail::Int64 index);

    /// The number of primes up to and including n.
    [[nodiscard]] static std::int64_t pi(detail::Int64 n);

    /// The smallest prime above n, in the sense of `isPrime`.
    [[nodiscard]] static BigInt next(const BigInt& n);

    /// The largest prime below n, in the sense of `isPrime`.
    [[nodiscard]] static BigInt previous(const BigInt& n);
};

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/prime.ipp"
#endif
