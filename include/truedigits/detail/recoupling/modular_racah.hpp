// Racah's sum for a 6j symbol, and the theta of a triad, modulo large primes.
#pragma once

#include "racah.hpp"
#include "residues.hpp"

#include <cstddef>
#include <cstdint>

namespace truedigits::detail::recoupling {

class ModularRacah {
public:
    static constexpr double residuesPerFactorial = 2.5;

    ModularRacah(const ResidueRing& ring, int largestFactorial)
        : ring_(ring), factorials_(static_cast<std::size_t>(largestFactorial) + 1),
          inverses_(factorials_.size()), corrections_(factorials_.size() / 2 + 1) {
        Residue n{};
        factorials_[0] = ring.one();
        for (std::size_t index = 1; index < factorials_.size(); ++index) {
            n = ring.add(n, ring.one());
            factorials_[index] = ring.mul(factorials_[index - 1], n);
        }
        Residue inverse = ring.inverse(factorial(largestFactorial));
        for (std::size_t index = inverses_.size(); index-- > 0; n = ring.sub(n, ring.one())) {
            inverses_[index] = inverse;
            inverse = ring.mul(inverse, n);
        }
        const Residue lost = fourFit() ? ring.radix() : ring.mul(ring.radix(), ring.radix());
        corrections_[0] = ring.one();
        for (std::size_t index = 1; index < corrections_.size(); ++index) {
            corrections_[index] = ring.mul(corrections_[index - 1], lost);
        }
    }

    [[nodiscard]] Residue overTheta(Residue value, const Triad& triad) const {
        const auto [a, b, c] = triad.gaps();
        return ring_.mul(value, ring_.mul(ring_.mul(factorial(a), factorial(b)),
                                          ring_.mul(factorial(c), overFactorial(triad.sum() + 1))));
    }

    /// The ratio of two terms is one of small integers, so the sum is built over a common denominator with
    /// two products for each term. That denominator joins the factorials of the first term.
    [[nodiscard]] TRUEDIGITS_INLINE Residue sum(const SixJSums& sums) const {
        const int first = sums.first();
        const int last = sums.last();
        if (first > last) {
            return {};
        }
        const auto [a, b, c, d] = sums.triads;
        const auto [p, q, r] = sums.cycles;
        Residue term = corrections_[static_cast<std::size_t>(last - first)];
        Residue total = term;
        // Each term enters with a plus and turns the sign of all before it.
        for (int z = first + 1; z <= last; ++z) {
            term = timesIntegers(term, z + 1, p - z + 1, q - z + 1, r - z + 1);
            total = ring_.sub(term, timesIntegers(total, z - a, z - b, z - c, z - d));
        }
        const Residue falling = ring_.mul(overFactorials(p - first, q - first), overFactorial(r - first));
        const Residue rising =
            ring_.mul(overFactorials(last - a, last - b), overFactorials(last - c, last - d));
        return ring_.negatedIf(ring_.mul(ring_.mul(total, factorial(first + 1)), ring_.mul(falling, rising)),
                               last % 2 != 0);
    }

private:
    /// Whether a product of four arguments of factorials fits a limb.
    [[nodiscard]] bool fourFit() const { return factorials_.size() <= 1 << 16; }

    /// The product comes out divided by 2^64, or else by 2^128.
    [[nodiscard]] TRUEDIGITS_INLINE Residue timesIntegers(Residue value, std::int64_t a, std::int64_t b,
                                                          std::int64_t c, std::int64_t d) const {
        const auto left = static_cast<Limb>(a * b);
        const auto right = static_cast<Limb>(c * d);
        return fourFit() ? ring_.mulOverRadix(value, left * right)
                         : ring_.mulOverRadix(ring_.mulOverRadix(value, left), right);
    }

    [[nodiscard]] Residue factorial(int n) const { return factorials_[static_cast<std::size_t>(n)]; }
    [[nodiscard]] Residue overFactorial(int n) const { return inverses_[static_cast<std::size_t>(n)]; }

    [[nodiscard]] TRUEDIGITS_INLINE Residue overFactorials(int m, int n) const {
        return ring_.mul(overFactorial(m), overFactorial(n));
    }

    ResidueRing ring_;
    Buffer<Residue, 64> factorials_;
    Buffer<Residue, 64> inverses_;
    /// Entry k makes up for k calls of `timesIntegers`. A sum has fewer terms than half its largest z.
    Buffer<Residue, 32> corrections_;
};

} // namespace truedigits::detail::recoupling
