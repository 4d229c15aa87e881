// The form of a symbol whose j are so small that all of its parts fit single words.
#pragma once

#include "binomial_sum.hpp"

#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace truedigits::detail::recoupling {

/// The largest a + b + c, not doubled, of a triad in a small symbol. (a + b + c + 1)! then has eight primes.
inline constexpr int maxSmallTriad = 21;

inline constexpr std::array<std::uint32_t, 8> lanePrimes{2, 3, 5, 7, 11, 13, 17, 19};

/// A product of factorials, with a byte for the exponent of each prime.
struct PackedFactorials {
    void add(int n) { lanes += table[static_cast<std::size_t>(n)]; }

    Limb lanes = 0;

private:
    static constexpr auto table = [] {
        std::array<Limb, maxSmallTriad + 2> factorials{};
        for (std::size_t n = 0; n < factorials.size(); ++n) {
            for (std::size_t lane = 0; lane < lanePrimes.size(); ++lane) {
                for (std::size_t rest = n / lanePrimes[lane]; rest != 0; rest /= lanePrimes[lane]) {
                    factorials[n] += Limb{rest} << 8 * lane;
                }
            }
        }
        return factorials;
    }();
};

/// A FactorialRatio of at most six thetas, or their like. Six triads give exponents of at most 6 * 19 on
/// either side, so those of the ratio fit a signed byte.
struct SmallRatio {
    PackedFactorials above;
    PackedFactorials below;

    /// The root of the ratio is above / below * sqrt(inside), in lowest terms.
    struct Root {
        double above = 1;
        double below = 1;
        std::uint32_t inside = 1;
    };

    /// Rounding is monotonic, so a product that comes out below 2^53 is exact.
    [[nodiscard]] TRUEDIGITS_INLINE Root root() const {
        const Limb biased = 0x8080808080808080 + above.lanes - below.lanes;
        Root result;
        TRUEDIGITS_UNROLL
        for (std::size_t lane = 0; lane < lanePrimes.size(); ++lane) {
            const auto exponent = static_cast<std::uint8_t>(biased >> 8 * lane);
            result.above *= powers[lane][exponent / 2U];
            result.below *= powers[lane][128 - exponent / 2U];
            result.inside *= 1 + exponent % 2U * (lanePrimes[lane] - 1);
        }
        return result;
    }

private:
    /// Entry 64 + e is p^e, or 1 if e is negative.
    static constexpr auto powers = [] {
        std::array<std::array<double, 129>, lanePrimes.size()> table{};
        for (std::size_t lane = 0; lane < table.size(); ++lane) {
            for (std::size_t i = 0; i < table[lane].size(); ++i) {
                table[lane][i] = i <= 64 ? 1 : table[lane][i - 1] * lanePrimes[lane];
            }
        }
        return table;
    }();
};

/// The binomials of the rows below 32.
inline constexpr auto smallBinomials = [] {
    std::array<std::array<std::int32_t, 32>, 32> rows{};
    for (std::size_t n = 0; n < rows.size(); ++n) {
        for (std::size_t k = 0; k <= n; ++k) {
            rows[n][k] = k == 0 ? 1 : rows[n - 1][k - 1] + rows[n - 1][k];
        }
    }
    return rows;
}();

/// For a small symbol. The three cycles of a 6j add up to its four triads, so k + 1 <= 29 and the sizes of
/// the terms add up to less than 2^(29 + 21).
TRUEDIGITS_INLINE std::int64_t sumInOneLimb(const BinomialSum& sum) {
    const auto binomial = [](int n, int k) -> std::int64_t {
        return smallBinomials[static_cast<std::size_t>(n)][static_cast<std::size_t>(k)];
    };
    const auto window = [&](std::size_t i, int k) {
        return binomial(sum.high[i] - sum.low[i], k - sum.low[i]);
    };
    const int last = sum.last();
    std::int64_t total = 0;
    for (int k = sum.first(); k <= last; ++k) {
        total =
            window(0, k) * window(1, k) * window(2, k) * (sum.rising ? binomial(k + 1, *sum.rising + 1) : 1) -
            total;
    }
    return sum.isNegative(last) ? -total : total;
}

/// The nearest double to a / b * sqrt(r), for a < 2^53 and b < 2^32, if that is at most 1. It gives 0 next to
/// a tie.
TRUEDIGITS_INLINE double nearestSmallRoot(double a, double b, std::uint32_t r) {
    const auto word = [](double x) { return static_cast<Limb>(static_cast<std::int64_t>(x)); };
    const auto real = [](Limb x) { return static_cast<double>(static_cast<std::int64_t>(x)); };
    // The guess is m 2^-e. After three roundings in any mode, the truth is (m + d) 2^-e with |d| < 8.
    const double guess = a / b * std::sqrt(r);
    Limb bits = 0;
    std::memcpy(&bits, &guess, sizeof bits);
    constexpr Limb hiddenBit = Limb{1} << 52;
    const Limb m = bits % hiddenBit + hiddenBit;
    const Limb e = 1075 - bits / hiddenBit;
    // a^2 r 4^e - m^2 b^2 = d (2m + d) b^2 is below 2^122 in size, so its value modulo 2^128 tells it.
    const Limb square = word(b) * word(b);
    const Wide excess = limbs::subWide({0, e < 64 ? word(a) * word(a) * r << (2 * e - 64) : 0},
                                       limbs::mulWide(limbs::mulWide(m, m), square));
    // That gives d to within 2^-40, so `fine` is less than 2 away from 512 (m + d).
    const Limb fine =
        512 * m + word((real(excess.high) * 0x1p64 + 2 * real(excess.low / 2)) * (256 / (real(m) * b * b)));
    const auto dropped = static_cast<unsigned>(11 - std::countl_zero(fine));
    const Limb raised = fine + (Limb{1} << dropped) / 2;
    if ((raised + 1) % (Limb{1} << dropped) <= 2) {
        return 0;
    }
    // The leading bit of the mantissa adds to the exponent field.
    bits = (1074 - 9 - e + dropped) * hiddenBit + (raised >> dropped);
    double root = 0;
    std::memcpy(&root, &bits, sizeof root);
    return root;
}

/// integer sqrt(radicand), which is at most 1 in size. Where single words do not serve, it is `otherwise()`.
template <class Result, class Otherwise>
TRUEDIGITS_INLINE Result smallValue(std::int64_t integer, const SmallRatio& radicand,
                                    const Otherwise& otherwise) {
    if (integer == 0) {
        return Result{};
    }
    const SmallRatio::Root root = radicand.root();
    const double product = static_cast<double>(integer) * root.above;
    if (std::abs(product) >= 0x1p53 || root.below >= 0x1p32) {
        return otherwise();
    }
    if constexpr (std::is_same_v<Result, double>) {
        const double size = nearestSmallRoot(std::abs(product), root.below, root.inside);
        return size != 0 ? std::copysign(size, product) : otherwise();
    } else {
        const auto below = static_cast<std::int64_t>(root.below);
        const auto common = static_cast<std::int64_t>(
            big::gcdOfLimbs(static_cast<Limb>(std::abs(integer)), static_cast<Limb>(below)));
        return {trusted, static_cast<std::int64_t>(product) / common, below / common, root.inside};
    }
}

} // namespace truedigits::detail::recoupling
