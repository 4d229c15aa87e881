// The Baillie-PSW test. docs/algorithms/exact.md says what it proves.
#pragma once

#include "../big_integers/integer_root.hpp"
#include "montgomery.hpp"

namespace truedigits::detail::primes {

/// An odd prime, with the means to divide by it in one product: multiplying by `inverse` maps its
/// multiples, and only those, to their quotients 0 ... largestQuotient.
struct TrialPrime {
    Limb value, inverse, largestQuotient;

    [[nodiscard]] constexpr bool divides(Limb n) const { return n * inverse <= largestQuotient; }
};

inline constexpr Limb trialBound = 1024;

/// The odd primes below trialBound.
inline constexpr auto trialPrimes = [] {
    std::array<TrialPrime, 171> table{};
    std::size_t count = 0;
    for (Limb n = 3; n < trialBound; n += 2) {
        std::size_t i = 0;
        while (i < count && !table[i].divides(n)) {
            ++i;
        }
        if (i == count) {
            table[count++] = {n, inverseOfOdd(n), limbs::maxLimb / n};
        }
    }
    return table;
}();

static_assert(trialPrimes.back().value == 1021);

/// The Jacobi symbol (a / n), for odd n.
constexpr int jacobi(Limb a, Limb n) {
    int sign = 1;
    for (a %= n; a != 0; a %= n) {
        const int twos = std::countr_zero(a);
        a >>= twos;
        if ((twos % 2 != 0 && (n % 8 == 3 || n % 8 == 5)) != (a % 4 == 3 && n % 4 == 3)) {
            sign = -sign;
        }
        std::swap(a, n);
    }
    return n == 1 ? sign : 0;
}

/// The odd part of n + 1 or n - 1, for an odd n > 1: the bits from `top` down to `twos`. The last of them is
/// 1, and the others are those of n.
struct Neighbour {
    BigInt n;
    std::size_t top = 0, twos = 1;

    Neighbour(BigInt odd, int step) : n(std::move(odd)) {
        while (bitOfN(twos) == (step > 0)) {
            ++twos;
        }
        top = std::max(twos, static_cast<std::size_t>(big::bitCount(n)) - 1);
    }

    [[nodiscard]] bool bit(std::size_t index) const { return index == twos || bitOfN(index); }

private:
    [[nodiscard]] bool bitOfN(std::size_t index) const {
        return ((big::limbAt(n, index / 64) >> (index % 64)) & 1) != 0;
    }
};

template <class Ring>
bool isStrongProbablePrimeToBase2(const Ring& ring) {
    const Neighbour exponent(ring.modulus(), -1);
    auto x = ring.one();
    for (std::size_t i = exponent.top + 1; i-- > exponent.twos;) {
        x = ring.mul(x, x);
        x = exponent.bit(i) ? ring.add(x, x) : x;
    }
    if (ring.equal(x, ring.one())) {
        return true;
    }
    const auto minusOne = ring.sub(ring.zero(), ring.one());
    for (std::size_t i = 1; i < exponent.twos && !ring.equal(x, minusOne); ++i) {
        x = ring.mul(x, x);
    }
    return ring.equal(x, minusOne);
}

/// |D| for the first D of 5, -7, 9, -11, ... with (D / n) = -1, or 0 if the search shows that n is composite.
Limb selfridgeDiscriminant(const BigInt& n);

/// With P = 1 and Q = (1 - D) / 4. It keeps V(k), V(k + 1) and Q^k, and uses D U(k) = 2 V(k + 1) - V(k).
template <class Ring>
bool isStrongLucasProbablePrime(const Ring& ring) {
    const Limb d = selfridgeDiscriminant(ring.modulus());
    if (d == 0) {
        return false;
    }
    const auto size = elementOf(ring, (d + 1) / 4);
    const auto q = d % 4 == 1 ? ring.sub(ring.zero(), size) : size;
    const auto doubled = [&ring](const auto& v, const auto& qPower) {
        return ring.sub(ring.mul(v, v), ring.add(qPower, qPower));
    };
    const Neighbour index(ring.modulus(), 1);
    auto v = ring.add(ring.one(), ring.one());
    auto next = ring.one();
    auto qPower = ring.one();
    for (std::size_t i = index.top + 1; i-- > index.twos;) {
        const auto between = ring.sub(ring.mul(v, next), qPower);
        if (index.bit(i)) {
            const auto qNext = ring.mul(qPower, q);
            v = between;
            next = doubled(next, qNext);
            qPower = ring.mul(qPower, qNext);
        } else {
            v = doubled(v, qPower);
            next = between;
            qPower = ring.mul(qPower, qPower);
        }
    }
    if (ring.equal(ring.add(next, next), v)) {
        return true;
    }
    const auto zero = ring.zero();
    for (std::size_t i = 1; i < index.twos && !ring.equal(v, zero); ++i) {
        v = doubled(v, qPower);
        qPower = ring.mul(qPower, qPower);
    }
    return ring.equal(v, zero);
}

template <class Ring>
bool passesBailliePsw(const Ring& ring) {
    return isStrongProbablePrimeToBase2(ring) && isStrongLucasProbablePrime(ring);
}

bool isPrimeWord(Limb n);

/// Calls visit(p) for each odd prime p < trialBound that divides n, until it returns false.
template <class Visit>
bool forEachTrialFactor(const BigInt& n, const Visit& visit) {
    // Six of these primes have a product that fits a limb.
    constexpr std::size_t batch = 6;
    for (std::size_t first = 0; first < trialPrimes.size(); first += batch) {
        const std::size_t last = std::min(first + batch, trialPrimes.size());
        Limb product = 1;
        for (std::size_t i = first; i < last; ++i) {
            product *= trialPrimes[i].value;
        }
        const Limb rest = big::residue(n, product);
        for (std::size_t i = first; i < last; ++i) {
            if (trialPrimes[i].divides(rest) && !visit(trialPrimes[i].value)) {
                return false;
            }
        }
    }
    return true;
}

/// For n of several limbs.
bool hasTrialFactor(const BigInt& n);

/// For n >= 0.
bool isProbablePrime(const BigInt& n);

} // namespace truedigits::detail::primes

#ifndef TRUEDIGITS_COMPILED
#include "primality.ipp"
#endif
