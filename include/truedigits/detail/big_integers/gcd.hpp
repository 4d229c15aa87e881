// Greatest common divisors: binary for one limb, Lehmer's method for many, and a half-gcd for thousands.
// Every step multiplies the pair by a matrix of determinant +-1, so estimates affect only the speed.
#pragma once

#include "integer.hpp"

namespace truedigits::detail::big {

inline Limb gcdOfLimbs(Limb a, Limb b) {
    if (a == 0 || b == 0) {
        return a | b;
    }
    const int twos = std::countr_zero(a | b);
    a >>= std::countr_zero(a);
    b >>= std::countr_zero(b);
    while (a != b) {
        const int zeros = std::countr_zero(a - b);
        const Limb smaller = std::min(a, b);
        a = (std::max(a, b) - smaller) >> zeros;
        b = smaller;
    }
    return a << twos;
}

inline constexpr std::size_t halfGcdLimbs = 3000;

/// Not negative, and zero only if both are.
BigInt gcd(const BigInt& x, const BigInt& y);

} // namespace truedigits::detail::big

#ifndef TRUEDIGITS_COMPILED
#include "gcd.ipp"
#endif
