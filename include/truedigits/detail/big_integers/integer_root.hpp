// Roots of integers.
#pragma once

#include "integer.hpp"

#include <optional>

namespace truedigits::detail::big {

/// floor(a^(1/n)) for a >= 0 and n >= 1.
BigInt floorRoot(const BigInt& a, std::uint64_t n);

/// The n-th root of a >= 0, if it is an integer.
std::optional<BigInt> exactRoot(const BigInt& a, std::uint64_t n);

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
std::optional<BigInt> exactSqrt(const BigInt& a);

} // namespace truedigits::detail::big

#ifndef TRUEDIGITS_COMPILED
#include "integer_root.ipp"
#endif
