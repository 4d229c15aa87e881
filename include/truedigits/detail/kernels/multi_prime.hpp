// Reduces the argument of exp by the logarithms of small primes, after Johansson, "Computing elementary
// functions using multi-prime argument reduction". It spares the bit-burst its first and dearest pieces.
#pragma once

#include "bit_burst.hpp"
#include "cached_constants.hpp"
#include "prime_relations.hpp"

#include <atomic>
#include <utility>

namespace truedigits::detail::kernels {

/// The logarithms cost as much as two to seven calls, and then save a third to a half of each. Above this
/// precision that wait is long, and calls are seldom repeated.
inline constexpr Bits maxMultiPrimeBits = Bits{1} << 18;

namespace multiprime {

/// So many calls go without the logarithms, in each octave of precision.
inline constexpr int patience = 12;

/// Counts a call, and tells whether enough have come.
inline bool isDue(Bits bits) {
    static constinit std::array<std::atomic<int>, bitLength(maxMultiPrimeBits) + 1> calls{};
    std::atomic<int>& count = calls[static_cast<std::size_t>(bitLength(static_cast<Limb>(bits)))];
    return count.load(std::memory_order_relaxed) >= patience ||
           count.fetch_add(1, std::memory_order_relaxed) >= patience;
}

template <std::size_t Index>
TRUEDIGITS_STEERING Ball computeTerm(Bits bits) {
    return atanhOfRatio(1, arguments[Index], bits + limbBits);
}

template <std::size_t... Index>
constexpr auto termMethods(std::index_sequence<Index...> /*indices*/) {
    return std::array{computeTerm<Index>...};
}

/// The logarithm of the product of the primes' powers, to an absolute precision.
TRUEDIGITS_STEERING Ball logOfProduct(const Row& exponents, Bits bits) {
    constexpr auto terms = termMethods(std::make_index_sequence<smallPrimes.size()>());
    auto& caches = immortal<std::array<ConstantCache, terms.size()>>();
    const Bits working = bits + 2 * limbBits;
    Ball sum;
    for (std::size_t j = 0; j < terms.size(); ++j) {
        Ball weight;
        for (std::size_t i = 0; i < smallPrimes.size(); ++i) {
            weight = add(weight, mul(exponents[i], formulas[i][j], allBits), allBits);
        }
        sum = add(sum, mul(weight, caches[j].get(terms[j], working), working), working);
    }
    return sum;
}

/// Exponents whose product has a logarithm near x, and at most about `bits` bits besides its twos. Any others
/// would give the right result too, only more slowly.
TRUEDIGITS_STEERING Row exponentsNear(const Ball& x, Bits bits) {
    constexpr Bits roughBits = 4 * limbBits;
    struct Logarithms : LazyArray<Ball, relations.size()> {};
    Row exponents{};
    Ball rest = x.rounded(roughBits);
    for (std::size_t step = 0; step < relations.size(); ++step) {
        const Row& relation = relations[step];
        const Ball& logarithm =
            immortal<Logarithms>().get(step, [&] { return logOfProduct(relation, roughBits).midpoint(); });
        const Ball count = nearestInteger(div(rest, logarithm, 2 * limbBits));
        const auto times = static_cast<std::int64_t>(count.limbAt(0)) * (count.isNegative() ? -1 : 1);
        Row next = exponents;
        Bits length = 0;
        for (std::size_t i = 0; i < smallPrimes.size(); ++i) {
            next[i] += times * relation[i];
            length += i == 0 ? 0
                             : static_cast<Bits>(magnitudeOf(next[i])) *
                                   bitLength(static_cast<Limb>(smallPrimes[i]));
        }
        if (length > bits) {
            break;
        }
        exponents = next;
        rest = sub(rest, mul(count, logarithm, roughBits), roughBits);
    }
    return exponents;
}

/// exp of an exact x below 2^maxReducedExponent.
TRUEDIGITS_STEERING Ball expByPrimes(const Ball& x, Bits bits) {
    const Bits working = bits + 8;
    const Row exponents = exponentsNear(x, bits);
    Ball numerator = 1;
    Ball denominator = 1;
    for (std::size_t i = 1; i < smallPrimes.size(); ++i) {
        Ball& side = exponents[i] < 0 ? denominator : numerator;
        side = mul(side, pow(Ball(smallPrimes[i]), magnitudeOf(exponents[i]), working), working);
    }
    const Ball t = sub(x, logOfProduct(exponents, working), working);
    Ball power = expByBursts(t.midpoint(), working);
    // |e^r - 1| <= 2r for r <= 1.
    power.widen(ldexp(power.upper(), 1) * t.radius());
    return ldexp(div(mul(power, numerator, working), denominator, working), exponents[0]);
}

} // namespace multiprime
} // namespace truedigits::detail::kernels
