// 1 + 1/2 + ... + 1/n in lowest terms, without a long gcd.
#pragma once

#include "../../rational/number.hpp"
#include "../big_integers/gcd.hpp"
#include "../primes/sieve.hpp"

#include <vector>

namespace truedigits::detail::fractions {

/// A prime is large if its square is above n. A k <= n has at most one such factor, so the sum is that over
/// the k without any, and H(n / p) / p for each large p. Times a short common denominator of those k, it is
/// an integer plus fractions over distinct primes.
class HarmonicNumber {
public:
    TRUEDIGITS_STEERING explicit HarmonicNumber(std::uint32_t n) : n_(n), hasLargeFactor_(n + 1) {
        primes::forEachPrime(n, [&](std::uint32_t p) {
            if (p <= n / p) {
                for (std::uint32_t rest = n / p; rest != 0; rest /= p) {
                    scale_ *= p;
                }
                return;
            }
            large_.push_back(p);
            for (std::uint32_t k = p; k <= n; k += p) {
                hasLargeFactor_[k] = 1;
            }
        });
    }

    [[nodiscard]] TRUEDIGITS_STEERING Rational value() const {
        std::vector<Part> parts;
        BigInt whole;
        // While k is below the large primes, `prefix` is scale H(k).
        BigInt prefix;
        std::size_t left = large_.size();
        for (std::uint32_t k = 1; k <= n_; ++k) {
            if (hasLargeFactor_[k] != 0) {
                continue;
            }
            prefix += big::quotient(scale_, k);
            std::vector<Part> inverses;
            for (; left > 0 && n_ / large_[left - 1] == k; --left) {
                const std::uint32_t p = large_[left - 1];
                if (big::residue(prefix, p) == 0) {
                    whole += prefix / p;
                } else {
                    inverses.push_back({1, p});
                }
            }
            if (!inverses.empty()) {
                Part part = sumOf(inverses.data(), inverses.size());
                parts.push_back({big::multiply(part.numerator, prefix), std::move(part.denominator)});
            }
        }
        parts.push_back({whole + prefix, 1});
        // Each prime left in the denominator divides all terms of the numerator but one.
        const Part sum = sumOf(parts.data(), parts.size());
        const BigInt common = big::gcd(sum.numerator, scale_);
        return {trusted, big::quotient(sum.numerator, common),
                big::multiply(sum.denominator, big::quotient(scale_, common))};
    }

private:
    struct Part {
        BigInt numerator;
        BigInt denominator;
    };

    TRUEDIGITS_STEERING static Part sumOf(const Part* terms, std::size_t count) {
        if (count == 1) {
            return *terms;
        }
        const Part a = sumOf(terms, count / 2);
        const Part b = sumOf(terms + count / 2, count - count / 2);
        return {big::multiply(a.numerator, b.denominator) + big::multiply(b.numerator, a.denominator),
                big::multiply(a.denominator, b.denominator)};
    }

    std::uint32_t n_;
    BigInt scale_ = 1;
    std::vector<std::uint32_t> large_;
    std::vector<char> hasLargeFactor_;
};

} // namespace truedigits::detail::fractions
