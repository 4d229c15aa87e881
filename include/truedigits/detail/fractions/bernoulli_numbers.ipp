// The bodies of bernoulli_numbers.hpp.
#pragma once

#include "../kernels/cached_constants.hpp"
#include "../lazy_array.hpp"
#include "../primes/primality.hpp"
#include "../primes/products.hpp"
#include "../primes/sieve.hpp"
#include "bernoulli_numbers.hpp"

#include <numbers>

namespace truedigits::detail::fractions {

using namespace kernels;
using intervals::toBall;

inline constexpr Bits guardBits = 48;

/// Sizes for one even index n >= 2.
struct Sizes {
    explicit Sizes(std::uint32_t index) : n(index) {
        // Stirling's formula gives log2(2 n! / (2 pi)^n), too low by less than 0.1.
        constexpr double twoPi = 2 * std::numbers::pi;
        const double size = 1 + std::log2(twoPi * n) / 2 + n * std::log2(n / (twoPi * std::numbers::e));
        bits = static_cast<Bits>(std::max(size, 0.0)) + guardBits;
        lastTerm = std::max(static_cast<std::uint32_t>(std::exp2((size + 5) / (n - 1))) + 1, 3U) | 1;
    }

    /// The relative precision that the term k^-n needs.
    [[nodiscard]] Bits bitsOfTerm(std::uint32_t k) const {
        return std::max(bits - static_cast<Bits>(n * std::log2(k)), guardBits);
    }

    /// The sum of k^-n over k > lastTerm is below the integral from lastTerm, so below lastTerm^(1 - n).
    [[nodiscard]] Bound tail() const { return unity / pow(Ball(lastTerm), n - 1, guardBits).lower(); }

    std::uint32_t n;
    /// The relative precision of the result.
    Bits bits;
    /// Odd, and so large that the later terms of zeta(n) add less than 1/16 to |B_n|.
    std::uint32_t lastTerm;
};

/// 2 n! / (2 pi)^n
TRUEDIGITS_STEERING Ball prefactor(const Sizes& sizes) {
    const Bits working = sizes.bits + bitLength(sizes.n);
    return div(toBall(primes::factorial(sizes.n)), ldexp(pow(pi(working), sizes.n, sizes.bits), sizes.n - 1),
               sizes.bits);
}

/// B_n from a ball around its magnitude. Adding 1/p for each prime with p - 1 dividing n gives an integer.
TRUEDIGITS_STEERING Rational exactFrom(std::uint32_t n, Ball magnitude) {
    BigInt numerator;
    BigInt denominator = 1;
    const auto include = [&](std::uint32_t divisor) {
        if (primes::isPrimeWord(divisor + 1)) {
            numerator = numerator * (divisor + 1) + denominator;
            denominator *= divisor + 1;
        }
    };
    for (std::uint32_t divisor = 1; divisor * divisor <= n; ++divisor) {
        if (n % divisor == 0) {
            include(divisor);
            if (divisor * divisor != n) {
                include(n / divisor);
            }
        }
    }
    const Bits bits = std::max<Bits>(magnitude.exponent(), 0) + guardBits;
    const Ball fraction = div(toBall(numerator), toBall(denominator), guardBits);
    const Ball sum = add(std::move(magnitude).negatedIf(n % 4 == 0), fraction, bits);
    if (Bound::powerOfTwo(-2) < sum.radius()) {
        throw Failure::precision("the working precision of B_" + std::to_string(n) + " fell short");
    }
    const Ball nearest = nearestInteger(sum);
    big::Limbs whole(limbsFor(nearest.exponent()));
    nearest.read(whole.data(), whole.size(), 0);
    const BigInt integer = big::fromLimbs(whole.data(), whole.size(), nearest.isNegative());
    return {trusted, big::multiply(integer, denominator) - numerator, denominator};
}

TRUEDIGITS_BODY_STEERING Rational singleBernoulli(std::uint32_t n) {
    const Sizes sizes(n);
    // The product is 1 - deficit. Starting from the largest prime keeps the deficit as short as its terms.
    Ball deficit;
    const std::vector<std::uint32_t> factors = primes::primesUpTo(sizes.lastTerm);
    for (auto p = factors.rbegin(); p != factors.rend(); ++p) {
        const Bits bits = sizes.bitsOfTerm(*p);
        const Ball rest = sub(1, deficit, bits);
        const Ball share = *p == 2 ? ldexp(rest, -Bits{n}) : div(rest, pow(Ball(*p), n, bits), bits);
        deficit = add(deficit, share, bits);
    }
    // The factors left out lower a product that is below 1 by less than the sum of their p^-n.
    const Ball inverseZeta = sub(1, deficit, sizes.bits).widened(sizes.tail());
    return exactFrom(n, div(prefactor(sizes), inverseZeta, sizes.bits));
}

/// B_first, B_(first + 2), ..., B_last. It runs downwards, where each k^-n is the one before times k^2 and
/// needs less precision.
TRUEDIGITS_BODY_STEERING std::vector<Rational> runOfBernoulli(std::uint32_t first, std::uint32_t last) {
    const Sizes largest(last);
    std::vector<Ball> terms;
    for (std::uint32_t k = 3; k <= largest.lastTerm; k += 2) {
        const Bits bits = largest.bitsOfTerm(k);
        terms.push_back(div(1, pow(Ball(k), last, bits), bits));
    }
    const Ball twoPiSquared = ldexp(square(pi(largest.bits), largest.bits), 2);
    Ball factor = prefactor(largest);
    std::vector<Rational> numbers((last - first) / 2 + 1);
    for (std::uint32_t n = last; n >= first; n -= 2) {
        Sizes sizes(n);
        sizes.lastTerm = std::min(sizes.lastTerm, static_cast<std::uint32_t>(2 * terms.size() + 1));
        terms.resize(sizes.lastTerm / 2);
        Ball oddSum = Ball::within(sizes.tail());
        for (std::uint32_t k = sizes.lastTerm; k >= 3; k -= 2) {
            const Bits bits = sizes.bitsOfTerm(k);
            Ball& term = terms[k / 2 - 1];
            oddSum = add(oddSum, term, bits);
            term = mul(term, std::int64_t{k} * k, bits);
        }
        // The even k contribute 1 / (1 - x) = (1 + x)(1 + x^2)(1 + x^4)..., with x = 2^-n. Once x is tiny,
        // the factors from 1 + x on are together below 1 + 2x.
        Ball value = add(factor, mul(factor, oddSum, sizes.bitsOfTerm(3)), sizes.bits);
        Bits shift = n;
        for (; shift < sizes.bits; shift *= 2) {
            value = add(value, ldexp(value, -shift), sizes.bits);
        }
        value.widen(ldexp(value.upper(), 1 - shift));
        numbers[(n - first) / 2] = exactFrom(n, std::move(value));
        factor = div(mul(factor, twoPiSquared, sizes.bits), std::int64_t{n} * (n - 1), sizes.bits);
    }
    return numbers;
}

TRUEDIGITS_BODY const Rational& evenBernoulli(std::size_t m) {
    // Block b holds 4 b^2 < m <= 4 (b + 1)^2. Longer runs suit larger m, where a run costs more to start.
    constexpr std::size_t blocks = 50;
    static_assert(8 * blocks * blocks == limits::maxBernoulliTable);
    struct Table : LazyArray<std::vector<Rational>, blocks> {};
    std::uint32_t block = 0;
    while (std::size_t{4} * (block + 1) * (block + 1) < m) {
        ++block;
    }
    const std::uint32_t before = 4 * block * block;
    const auto make = [&] { return runOfBernoulli(2 * before + 2, 8 * (block + 1) * (block + 1)); };
    return immortal<Table>().get(block, make)[m - before - 1];
}

} // namespace truedigits::detail::fractions
