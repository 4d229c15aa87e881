// The square root of a fraction.
#pragma once

#include "divide.hpp"

namespace truedigits::detail::limbs {

/// n limbs within 4 of sqrt(a B^n). Needs a >= B^n / 4.
inline void sqrtFraction(Limb* r, const Limb* a, std::size_t n) {
    Buffer<Limb, 128> scratch(4 * n + 1);
    Limb* wide = scratch.data();
    Limb* next = wide + 2 * n;
    std::memset(wide, 0, n * sizeof(Limb));
    std::memcpy(wide + n, a, n * sizeof(Limb));
    std::memset(r, 0xff, n * sizeof(Limb));
    // Heron's iteration falls until it reaches the floor of the root.
    while (true) {
        divRem(next, next + n + 1, wide, 2 * n, r, n);
        next[n] += add(next, next, r, n);
        shiftRight(next, next, n + 1, 1);
        if (next[n] != 0 || compare(next, r, n) >= 0) {
            return;
        }
        std::memcpy(r, next, n * sizeof(Limb));
    }
}

} // namespace truedigits::detail::limbs
