// The bodies of primality.hpp.
#pragma once

#include "primality.hpp"

namespace truedigits::detail::primes {

TRUEDIGITS_BODY Limb selfridgeDiscriminant(const BigInt& n) {
    // A square has no such D. Most other numbers have one before this.
    constexpr Limb suspicious = 21;
    for (Limb d = 5;; d += 2) {
        // Each D is 1 modulo 4, so (D / n) = (n / |D|).
        const int symbol = jacobi(big::residue(n, d), d);
        if (symbol < 0) {
            return d;
        }
        if ((symbol == 0 && n != d) || (d == suspicious && big::exactSqrt(n))) {
            return 0;
        }
    }
}

TRUEDIGITS_BODY bool isPrimeWord(Limb n) {
    if (n < 2 || n % 2 == 0) {
        return n == 2;
    }
    constexpr std::size_t tried = 32;
    for (std::size_t i = 0; i < tried; ++i) {
        if (trialPrimes[i].divides(n)) {
            return n == trialPrimes[i].value;
        }
    }
    return n < trialPrimes[tried].value * trialPrimes[tried].value || passesBailliePsw(WordRing(n));
}

TRUEDIGITS_BODY bool hasTrialFactor(const BigInt& n) {
    return !big::isOdd(n) || !forEachTrialFactor(n, [](Limb) { return false; });
}

TRUEDIGITS_BODY bool isProbablePrime(const BigInt& n) {
    if (big::fitsLimb(n)) {
        return isPrimeWord(big::limbAt(n, 0));
    }
    return !hasTrialFactor(n) && withRing(n, [](const auto& ring) { return passesBailliePsw(ring); });
}

} // namespace truedigits::detail::primes
