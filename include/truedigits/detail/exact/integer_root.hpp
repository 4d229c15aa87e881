// Roots of integers.
#pragma once

#include "integer.hpp"

#include <optional>

namespace truedigits::detail::big {

/// floor(a^(1/n)) for a >= 0 and n >= 1.
inline BigInt floorRoot(const BigInt& a, std::uint64_t n) {
    constexpr std::uint64_t guessedBits = 40;
    const auto length = static_cast<std::uint64_t>(bitCount(a));
    if (n == 1 || length <= 1) {
        return a;
    }
    if (n >= length) {
        return 1;
    }
    if (length / n <= guessedBits) {
        auto root = static_cast<Limb>(std::exp2(roughLog2(a) / static_cast<double>(n)));
        while (power(root + 1, n) <= a) {
            ++root;
        }
        while (power(root, n) > a) {
            --root;
        }
        return root;
    }
    // The root of the leading half gives a start above the root. From there Newton's iteration falls, and
    // by the inequality of the means never below the floor.
    const auto dropped = static_cast<std::size_t>(length / n / 2 - 2);
    BigInt root = (floorRoot(a >> static_cast<std::size_t>(dropped * n), n) + 1) << dropped;
    while (true) {
        const BigInt cofactor = power(root, n - 1);
        if (multiply(cofactor, root) <= a) {
            return root;
        }
        root = quotient(root * (n - 1) + quotient(a, cofactor), n);
    }
}

/// The n-th root of a >= 0, if it is an integer.
inline std::optional<BigInt> exactRoot(const BigInt& a, std::uint64_t n) {
    BigInt root = floorRoot(a, n);
    if (power(root, n) != a) {
        return std::nullopt;
    }
    return root;
}

/// The quadratic characters of an integer modulo the odd primes up to 53, one bit for each prime.
struct Characters {
    std::uint32_t zero = 0;
    std::uint32_t nonResidue = 0;

    explicit Characters(const BigInt& a) {
        struct Table {
            Limb product = 1;
            Limb primes[15] = {3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53};
            Limb squares[15] = {};
        };
        static constexpr Table table = [] {
            Table made;
            for (std::size_t i = 0; i < std::size(made.primes); ++i) {
                made.product *= made.primes[i];
                for (Limb x = 0; x < made.primes[i]; ++x) {
                    made.squares[i] |= Limb{1} << (x * x % made.primes[i]);
                }
            }
            return made;
        }();
        const Limb all = residue(a, table.product);
        for (std::size_t i = 0; i < std::size(table.primes); ++i) {
            const Limb rest = all % table.primes[i];
            zero |= (rest == 0 ? 1U : 0U) << i;
            nonResidue |= static_cast<std::uint32_t>((~table.squares[i] >> rest) & 1) << i;
        }
    }
};

/// The square root of a >= 0, if it is an integer. Most other numbers are turned away in one pass.
inline std::optional<BigInt> exactSqrt(const BigInt& a) {
    return Characters(a).nonResidue == 0 ? exactRoot(a, 2) : std::nullopt;
}

} // namespace truedigits::detail::big
