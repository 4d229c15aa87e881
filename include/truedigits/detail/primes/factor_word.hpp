// Factoring of numbers below 2^64, which always succeeds and takes microseconds.
#pragma once

#include "../lazy_array.hpp"
#include "ecm.hpp"
#include "primality.hpp"
#include "rho.hpp"

namespace truedigits::detail::primes {

/// A proper divisor of a composite n that has no prime below trialBound.
inline Limb splitWord(Limb n) {
    // The method of curves is blind to squares. The root is within 2^-19 of the truth in any rounding mode.
    const auto root = static_cast<Limb>(std::llround(std::sqrt(static_cast<double>(n))));
    if (root * root == n) {
        return root;
    }
    struct Plans {
        std::array<EcmPlan, 3> rising{EcmPlan(47, 1200), EcmPlan(85, 2700), EcmPlan(165, 6600)};
    };
    constexpr Limb longestStride = 256;
    constexpr Limb curvesPerPlan = 2;
    constexpr Limb curvesPerRound = 32;
    const auto uncounted = [](Limb) {};
    const auto& plans = immortal<Plans>().rising;
    const WordRing ring(n);
    // Rho takes the small primes, which a curve would find all at once.
    for (Limb round = 0;; ++round) {
        Limb divisor = rho(ring, round + 1, longestStride << round / 4, uncounted);
        for (Limb curve = 0; divisor == 1 && curve < curvesPerRound; ++curve) {
            const auto level =
                static_cast<std::size_t>(std::min<Limb>(curve / curvesPerPlan, plans.size() - 1));
            divisor = Curve(ring, round * curvesPerRound + curve).findDivisor(plans[level], uncounted);
        }
        if (divisor != 1 && divisor != n) {
            return divisor;
        }
    }
}

/// Calls visit(p, exponent) for each prime p of n >= 1, in ascending order.
template <class Visit>
void factorWord(Limb n, const Visit& visit) {
    if (const int twos = std::countr_zero(n); twos != 0) {
        visit(Limb{2}, twos);
        n >>= twos;
    }
    for (const TrialPrime& prime : trialPrimes) {
        if (prime.divides(n)) {
            int exponent = 0;
            for (; prime.divides(n); n *= prime.inverse) {
                ++exponent;
            }
            visit(prime.value, exponent);
        }
    }
    // Each piece is above trialBound = 2^10, so there are at most six.
    std::array<Limb, 6> pieces{n};
    std::size_t count = n == 1 ? 0 : 1;
    for (std::size_t i = 0; i < count; ++i) {
        while (pieces[i] >= trialBound * trialBound && !passesBailliePsw(WordRing(pieces[i]))) {
            const Limb divisor = splitWord(pieces[i]);
            pieces[count++] = pieces[i] / divisor;
            pieces[i] = divisor;
        }
        for (std::size_t j = i; j > 0 && pieces[j] < pieces[j - 1]; --j) {
            std::swap(pieces[j], pieces[j - 1]);
        }
    }
    int exponent = 1;
    for (std::size_t i = 0; i < count; ++i, ++exponent) {
        if (i + 1 == count || pieces[i + 1] != pieces[i]) {
            visit(pieces[i], std::exchange(exponent, 0));
        }
    }
}

} // namespace truedigits::detail::primes
