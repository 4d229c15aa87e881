// The bodies of prime.hpp.
#pragma once

#include "../../prime.hpp"
#include "../big_integers/integer_text.hpp"
#include "../lazy_array.hpp"
#include "../primes/primality.hpp"
#include "../primes/prime_table.hpp"

namespace truedigits {
namespace detail::primes {

TRUEDIGITS_STEERING BigInt searchPrime(const char* name, BigInt n, int step) {
    if (big::hasMoreDigits(n, limits::maxPrimeSearchDigits)) {
        throwPastLimit(big::describeCall(name, n), "maxPrimeSearchDigits", limits::maxPrimeSearchDigits);
    }
    do {
        n += step;
    } while (!isProbablePrime(n));
    return n;
}

} // namespace detail::primes

TRUEDIGITS_BODY bool isPrime(const BigInt& n) {
    if (n.sign() <= 0) {
        return false;
    }
    if (detail::big::hasMoreDigits(n, limits::maxPrimalityDigits) && !detail::primes::hasTrialFactor(n)) {
        detail::throwPastLimit(detail::big::describeCall("isPrime", n), "maxPrimalityDigits",
                               limits::maxPrimalityDigits);
    }
    return detail::primes::isProbablePrime(n);
}

TRUEDIGITS_BODY std::int64_t Prime::at(detail::Int64 index) {
    detail::big::requireIndex("Prime::at", index, "maxPrimeIndex", limits::maxPrimeIndex);
    auto& table = detail::immortal<detail::primes::PrimeTable>();
    return index == 0 ? 2 : static_cast<std::int64_t>(table.at(static_cast<std::uint64_t>(index) - 1));
}

TRUEDIGITS_BODY std::int64_t Prime::pi(detail::Int64 n) {
    if (n < 2) {
        return 0;
    }
    detail::big::requireIndex("Prime::pi", n, "maxSieve", limits::maxSieve);
    auto& table = detail::immortal<detail::primes::PrimeTable>();
    return static_cast<std::int64_t>(table.countUpTo(static_cast<std::uint64_t>(n))) + 1;
}

TRUEDIGITS_BODY BigInt Prime::next(const BigInt& n) {
    return n < 2 ? 2 : detail::primes::searchPrime("Prime::next", n, 1);
}

TRUEDIGITS_BODY BigInt Prime::previous(const BigInt& n) {
    if (n <= 2) {
        throw std::domain_error(detail::big::describeCall("Prime::previous", n) + ": no prime is below 2");
    }
    return detail::primes::searchPrime("Prime::previous", n, -1);
}

} // namespace truedigits
