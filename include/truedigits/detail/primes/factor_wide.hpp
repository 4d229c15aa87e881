// Factoring of numbers of several limbs, within a budget of work.
#pragma once

#include "factor_word.hpp"

#include <functional>
#include <map>

namespace truedigits::detail::primes {

/// Pairs of a base and its exponent.
using Powers = std::vector<std::pair<BigInt, std::int64_t>>;

/// Whether n may be a k-th power. Modulo a prime q = jk + 1, the j-th power of one is 0 or 1.
inline bool mayBePower(const BigInt& n, Limb k) {
    constexpr int tests = 4;
    Limb q = 1;
    for (int test = 0; test < tests; ++test) {
        do {
            q += 2 * k;
        } while (!isPrimeWord(q));
        const WordRing ring(q);
        const Limb base = elementOf(ring, big::residue(n, q));
        Limb power = ring.one();
        for (Limb j = (q - 1) / k; j > 0; --j) {
            power = ring.mul(power, base);
        }
        if (power != 0 && power != ring.one()) {
            return false;
        }
    }
    return true;
}

/// Replaces n, which has no prime below trialBound, by its root of highest degree, and returns the degree.
inline std::int64_t extractRoot(BigInt& n) {
    std::int64_t degree = 1;
    forEachPrime(static_cast<std::uint32_t>(big::bitCount(n) / std::countr_zero(trialBound)), [&](Limb k) {
        while (mayBePower(n, k)) {
            std::optional<BigInt> root = big::exactRoot(n, k);
            if (!root) {
                return;
            }
            n = std::move(*root);
            degree *= static_cast<std::int64_t>(k);
        }
    });
    return degree;
}

/// Splits a number into primes. At every moment it is the product of primes() and rest().
class Factorizer {
public:
    /// Hears how many products of limbs the next step takes, and may throw to stop the work.
    using Meter = std::function<void(double)>;

    /// Takes base^exponent into the number. The caller sees to it that no exponent overflows.
    void include(BigInt base, std::int64_t exponent) {
        if (!big::fitsLimb(base)) {
            removeSmallPrimes(base, exponent);
        }
        push({std::move(base), exponent, 0});
    }

    /// Works until all is factored, or only pieces that are too long for a primality test remain.
    void run(const Meter& meter) {
        while (!pending_.empty()) {
            std::iter_swap(pending_.end() - 1, std::min_element(pending_.begin(), pending_.end()));
            if (!simplifyLast()) {
                if (big::hasMoreDigits(pending_.back().value, limits::maxPrimalityDigits)) {
                    return;
                }
                splitLast(meter);
            }
        }
    }

    [[nodiscard]] Powers primes() const { return {primes_.begin(), primes_.end()}; }

    [[nodiscard]] Powers rest() const {
        Powers pieces;
        for (const Piece& piece : pending_) {
            pieces.emplace_back(piece.value, piece.exponent);
        }
        return pieces;
    }

private:
    struct Piece {
        BigInt value;
        std::int64_t exponent;
        Limb curvesTried;

        bool operator<(const Piece& other) const { return value < other.value; }
    };

    /// B1, and the curves after which a prime of about 10, 15, 20, 25 and 30 digits has probably been found.
    /// The last level goes on for ever.
    struct Level {
        std::uint32_t b1;
        Limb lastCurve;
    };
    static constexpr std::array<Level, 6> levels{
        {{400, 12}, {2000, 45}, {11'000, 160}, {50'000, 500}, {250'000, 1400}, {1'000'000, limbs::maxLimb}}};
    static constexpr std::uint32_t b2PerB1 = 100;
    static constexpr Limb longestStride = 4096;

    /// Stops once n fits a limb. Beside the tests that follow, trial division gets cheaper as n gets longer.
    void removeSmallPrimes(BigInt& n, std::int64_t exponent) {
        constexpr std::size_t boundPerLimb = 2048;
        constexpr std::size_t largestBound = 1 << 20;
        constexpr std::size_t primesPerLimb = 3;
        const std::vector<std::uint32_t> trials =
            primesUpTo(static_cast<std::uint32_t>(std::min(boundPerLimb * big::limbCount(n), largestBound)));
        for (std::size_t i = 0; i + primesPerLimb <= trials.size() && !big::fitsLimb(n); i += primesPerLimb) {
            const Limb rest = big::residue(n, Limb{trials[i]} * trials[i + 1] * trials[i + 2]);
            for (const Limb p : {trials[i], trials[i + 1], trials[i + 2]}) {
                if (rest % p == 0) {
                    primes_[p] += exponent * big::removeFactor(n, p);
                }
            }
        }
    }

    void push(Piece piece) {
        if (!big::fitsLimb(piece.value)) {
            pending_.push_back(std::move(piece));
            return;
        }
        factorWord(big::limbAt(piece.value, 0), [&](Limb p, int exponent) {
            primes_[p] += piece.exponent * exponent;
            unapplied_.emplace_back(p);
        });
    }

    /// Removes newly found primes from all pieces, or else takes the root of the last. Tells if it did.
    bool simplifyLast() {
        if (!unapplied_.empty()) {
            const std::vector<BigInt> found = std::exchange(unapplied_, {});
            for (Piece& piece : std::exchange(pending_, {})) {
                for (const BigInt& p : found) {
                    primes_[p] += piece.exponent * big::removeFactor(piece.value, p);
                }
                push(std::move(piece));
            }
            return true;
        }
        const std::int64_t degree = extractRoot(pending_.back().value);
        if (degree > 1) {
            Piece piece = takeLast();
            piece.exponent *= degree;
            push(std::move(piece));
        }
        return degree > 1;
    }

    void splitLast(const Meter& meter) {
        // A product of n limbs and its reduction take 2 n^2 products of limbs; the rest is overhead.
        const auto length = static_cast<double>(big::limbCount(pending_.back().value));
        const auto charge = [&meter, cost = 2 * length * length + 8](Limb products) {
            meter(static_cast<double>(products) * cost);
        };
        const BigInt divisor = withRing(pending_.back().value, [&](const auto& ring) {
            charge(static_cast<Limb>(big::bitCount(ring.modulus())));
            return passesBailliePsw(ring) ? BigInt(1)
                                          : findDivisor(ring, pending_.back().curvesTried, charge);
        });
        Piece piece = takeLast();
        if (divisor == 1) {
            primes_[piece.value] += piece.exponent;
            unapplied_.push_back(std::move(piece.value));
            return;
        }
        // A composite divisor is made of primes that came out together, and needs gentler methods again.
        push({divisor, piece.exponent, 0});
        push({big::quotient(piece.value, divisor), piece.exponent, piece.curvesTried});
    }

    /// A proper divisor of a composite modulus.
    template <class Ring, class Charge>
    BigInt findDivisor(const Ring& ring, Limb& curvesTried, const Charge& charge) {
        Limb misses = 0;
        Limb next = curvesTried;
        BigInt divisor = curvesTried == 0 ? rho(ring, ++attempts_, longestStride, charge) : 1;
        while (divisor == 1 || divisor == ring.modulus()) {
            if (divisor != 1) {
                // All primes came out at once, so the bounds are too high for them.
                next /= 2;
                divisor = rho(ring, ++attempts_, longestStride << std::min<Limb>(misses++, 16), charge);
            } else {
                divisor = Curve(ring, ++attempts_).findDivisor(planFor(next++), charge);
            }
        }
        curvesTried = next;
        return divisor;
    }

    const EcmPlan& planFor(Limb curve) {
        std::size_t level = 0;
        while (curve >= levels[level].lastCurve) {
            ++level;
        }
        if (!plans_[level]) {
            plans_[level].emplace(levels[level].b1, b2PerB1 * levels[level].b1);
        }
        return *plans_[level];
    }

    Piece takeLast() {
        Piece piece = std::move(pending_.back());
        pending_.pop_back();
        return piece;
    }

    std::map<BigInt, std::int64_t> primes_;
    std::vector<BigInt> unapplied_;
    std::vector<Piece> pending_;
    std::array<std::optional<EcmPlan>, levels.size()> plans_;
    Limb attempts_ = 0;
};

} // namespace truedigits::detail::primes
