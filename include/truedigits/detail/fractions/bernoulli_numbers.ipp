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

/// log2(2 n! / (2 pi)^n) by Stirling's formula, too low by less than 0.1.
inline double sizeOfBernoulli(std::uint32_t n) {
    constexpr double twoPi = 2 * std::numbers::pi;
    return 1 + std::log2(twoPi * n) / 2 + n * std::log2(n / (twoPi * std::numbers::e));
}

TRUEDIGITS_BODY Sizes::Sizes(std::uint32_t index, Bits mostBits) : n(index) {
    const double size = mostBits == allBits ? sizeOfBernoulli(n) : static_cast<double>(mostBits);
    bits = static_cast<Bits>(std::max(size, 0.0)) + guardBits;
    lastTerm = std::max(static_cast<std::uint32_t>(std::exp2((size + 5) / (n - 1))) + 1, 3U) | 1;
}

TRUEDIGITS_BODY Bits Sizes::bitsOfTerm(std::uint32_t k) const {
    return std::max(bits - static_cast<Bits>(n * std::log2(k)), guardBits);
}

/// The sum of k^-n over k > lastTerm is below the integral from lastTerm, so below lastTerm^(1 - n).
inline Bound tailOf(std::uint32_t n, std::uint32_t lastTerm) {
    Bound power = unity;
    for (Bits bit = bitLength(n - 1) - 1; bit >= 0; --bit) {
        power =
            productBelow(productBelow(power, power), Bound::below(((n - 1) >> bit) % 2 != 0 ? lastTerm : 1));
    }
    return unity / power;
}

/// 2 n! / (2 pi)^n
TRUEDIGITS_STEERING Ball prefactor(std::uint32_t n, Bits bits) {
    return div(toBall(primes::factorial(n)), ldexp(pow(pi(bits + bitLength(n)), n, bits), n - 1), bits);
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
        throw shortOfPrecision(n);
    }
    const Ball nearest = nearestInteger(sum);
    big::Limbs whole(limbsFor(nearest.exponent()));
    nearest.read(whole.data(), whole.size(), 0);
    const BigInt integer = big::fromLimbs(whole.data(), whole.size(), nearest.isNegative());
    return {trusted, big::multiply(integer, denominator) - numerator, denominator};
}

TRUEDIGITS_BODY_STEERING Ball inverseZeta(const Sizes& sizes) {
    const std::uint32_t n = sizes.n;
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
    return sub(1, deficit, sizes.bits).widened(tailOf(n, sizes.lastTerm));
}

TRUEDIGITS_BODY_STEERING Rational singleBernoulli(std::uint32_t n) {
    const Sizes sizes(n);
    return exactFrom(n, div(prefactor(n, sizes.bits), inverseZeta(sizes), sizes.bits));
}

TRUEDIGITS_BODY_STEERING BernoulliRun::BernoulliRun(std::uint32_t first, std::uint32_t last, Bits bits)
    : n_(last), bits_(bits), isExact_(sizeOfBernoulli(last) <= static_cast<double>(bits)),
      sizes_(isExact_ ? Sizes(last) : Sizes(first, bits)),
      twoPiSquared_(ldexp(square(pi(sizes_.bits), sizes_.bits), 2)), factor_(prefactor(last, sizes_.bits)) {
    terms_.reserve(sizes_.lastTerm / 2);
    for (std::uint32_t k = 3; k <= sizes_.lastTerm; k += 2) {
        std::uint32_t factor = 3;
        while (factor * factor <= k && k % factor != 0) {
            factor += 2;
        }
        const Bits precision = sizes_.bitsOfTerm(k);
        terms_.push_back(factor * factor > k
                             ? div(1, pow(Ball(k), last, precision), precision)
                             : mul(terms_[factor / 2 - 1], terms_[k / factor / 2 - 1], precision));
    }
}

TRUEDIGITS_BODY Ball BernoulliRun::nextMagnitude() {
    const std::uint32_t n = n_;
    n_ -= 2;
    if (isExact_) {
        sizes_ = Sizes(n);
        terms_.resize(std::min<std::size_t>(sizes_.lastTerm / 2, terms_.size()));
    }
    const auto lastTerm = static_cast<std::uint32_t>(2 * terms_.size() + 1);
    Ball oddSum = Ball::within(tailOf(n, lastTerm));
    for (std::uint32_t k = lastTerm; k >= 3; k -= 2) {
        const Bits bits = sizes_.bitsOfTerm(k);
        Ball& term = terms_[k / 2 - 1];
        oddSum = add(oddSum, term, bits);
        term = mul(term, std::int64_t{k} * k, bits);
    }
    // The even k contribute 1 / (1 - x) = (1 + x)(1 + x^2)(1 + x^4)..., with x = 2^-n. Once x is tiny,
    // the factors from 1 + x on are together below 1 + 2x.
    Ball value = add(factor_, mul(factor_, oddSum, sizes_.bitsOfTerm(3)), sizes_.bits);
    Bits shift = n;
    for (; shift < sizes_.bits; shift *= 2) {
        value = add(value, ldexp(value.rounded(sizes_.bits - shift), -shift), sizes_.bits);
    }
    value.widen(ldexp(value.upper(), 1 - shift));
    factor_ = div(mul(factor_, twoPiSquared_, sizes_.bits), std::int64_t{n} * (n - 1), sizes_.bits);
    return value;
}

TRUEDIGITS_BODY_STEERING Rational BernoulliRun::next() {
    const std::uint32_t n = n_;
    return exactFrom(n, nextMagnitude());
}

TRUEDIGITS_BODY_STEERING Ball BernoulliRun::nextBall(Bits bits) {
    if (!isExact_) {
        const bool negative = n_ % 4 == 0;
        return nextMagnitude().negatedIf(negative);
    }
    const Rational number = next();
    return div(toBall(number.numerator()), toBall(number.denominator()), bits);
}

TRUEDIGITS_BODY_STEERING std::vector<Rational> runOfBernoulli(std::uint32_t first, std::uint32_t last) {
    BernoulliRun run(first, last, allBits);
    std::vector<Rational> numbers((last - first) / 2 + 1);
    for (auto number = numbers.rbegin(); number != numbers.rend(); ++number) {
        *number = run.next();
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
