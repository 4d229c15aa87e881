// The sum of k^-s over k <= n, for a real or a complex s.
#pragma once

#include "../kernels/binary_splitting.hpp"
#include "../kernels/cached_constants.hpp"
#include "../kernels/log.hpp"
#include "../primes/primality.hpp"
#include "../primes/sieve.hpp"

#include <vector>

namespace truedigits::detail::special {

using namespace kernels;

/// The least odd prime that is at least n.
inline std::uint32_t oddPrimeFrom(std::int64_t n) {
    auto p = static_cast<std::uint32_t>(std::max<std::int64_t>(n, 3)) | 1;
    while (!primes::isPrimeWord(p)) {
        p += 2;
    }
    return p;
}

/// From this precision a prime's logarithm is found from the one before.
inline constexpr Bits leastSteppedLogBits = 20'000;

/// The logarithms of 2, 3, 5, ..., in that order, each at no more precision than the one before.
class PrimeLogarithms {
public:
    const Ball& next(std::uint32_t p, Bits bits) {
        if (p == 2) {
            value_ = ln2(bits);
        } else if (bits < leastSteppedLogBits) {
            value_ = log(Ball(p), bits);
        } else {
            value_ = add(value_, ldexp(atanhOfRatio(p - prime_, p + prime_, bits + 8), 1), bits + 8);
        }
        prime_ = p;
        return value_;
    }

private:
    std::uint32_t prime_ = 0;
    Ball value_;
};

/// Sorts the k <= n into about 2 sqrt(n) ranges, in each of which floor(n / k) is one number. The multiples
/// of a range by any factor then lie in a single range, or all beyond n.
class QuotientRanges {
public:
    explicit QuotientRanges(std::uint32_t n) : n_(n) {
        while (root_ + 1 <= n / (root_ + 1)) {
            ++root_;
        }
        end_ = root_ + n / (root_ + 1) + 1;
    }

    /// The ranges are numbered from 1, and each k up to sqrt(n) is alone in range k.
    [[nodiscard]] std::uint32_t end() const { return end_; }
    [[nodiscard]] std::uint32_t of(std::uint32_t k) const { return k <= root_ ? k : end_ - n_ / k; }
    [[nodiscard]] std::uint32_t last(std::uint32_t range) const {
        return range <= root_ ? range : n_ / (end_ - range);
    }

private:
    std::uint32_t n_;
    std::uint32_t root_ = 1;
    std::uint32_t end_ = 0;
};

template <class Number>
struct PowerSum {
    Number sum;
    Number last;
};

/// For an odd prime n. `power(p, bits)` gives p^-s for each prime in turn, and `precision(k)` the bits that
/// the terms from k on need. Only the sums over ranges are kept, and the composites come a range at a time.
template <class Number, class Power, class Precision>
PowerSum<Number> powerSum(std::uint32_t n, const Power& power, const Precision& precision, Bits bits) {
    const QuotientRanges ranges(n);
    std::vector<Number> odd(ranges.end());
    std::vector<std::uint32_t> factors;
    Number two;
    PowerSum<Number> result;
    primes::forEachPrime(n, [&](std::uint32_t p) {
        result.last = power(p, precision(p));
        Number& target = p == 2 ? two : odd[ranges.of(p)];
        target = add(target, result.last, precision(ranges.last(ranges.of(p) - 1) + 1));
        if (p != 2 && p <= n / p) {
            factors.push_back(p);
        }
    });
    // The k whose least factor is p are p times those from p on that have no smaller one. Those are all in
    // their ranges by the time they are read, since the larger p come first and the ranges go upwards.
    for (auto p = factors.rbegin(); p != factors.rend(); ++p) {
        for (std::uint32_t source = *p; ranges.last(source) <= n / *p;) {
            const std::uint32_t target = ranges.of(*p * ranges.last(source));
            const Bits needed = precision(ranges.last(target - 1) + 1);
            Number cofactors = odd[source];
            while (ranges.last(++source) <= ranges.last(target) / *p) {
                cofactors = add(cofactors, odd[source], needed);
            }
            odd[target] = add(odd[target], mul(cofactors, odd[*p], needed), needed);
        }
    }
    // The whole sum is a polynomial in 2^-s, whose coefficients are the sums over the odd k <= n / 2^i.
    Number coefficient = add(Number(), 1, bits);
    std::uint32_t range = 1;
    for (Bits halvings = bitLength(n) - 1; halvings >= 0; --halvings) {
        while (range < ranges.of(n >> halvings)) {
            coefficient = add(coefficient, odd[++range], bits);
        }
        result.sum = add(mul(result.sum, two, bits), coefficient, bits);
    }
    return result;
}

} // namespace truedigits::detail::special
