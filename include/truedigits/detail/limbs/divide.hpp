// Exact and truncated division.
#pragma once

#include "multiply.hpp"

namespace truedigits::detail::limbs {

/// q gets na - nb + 1 limbs and r gets nb. Needs na >= nb and a nonzero top limb of b.
inline void divRem(Limb* q, Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb) {
    const Divisor top(b[nb - 1]);
    Buffer<Limb, 128> scratch(na + 1 + nb);
    Limb* rest = scratch.data();
    Limb* d = rest + na + 1;
    shiftLeft(d, b, nb, top.shift);
    rest[na] = shiftLeft(rest, a, na, top.shift);
    const Divisor lead(d[nb - 1]);
    for (std::size_t i = na - nb + 1; i-- > 0;) {
        Limb high = rest[i + nb];
        Limb digit = high >= lead.normalized ? maxLimb : lead.step(high, rest[i + nb - 1]);
        rest[i + nb] -= subMulLimb(rest + i, d, nb, digit);
        for (; rest[i + nb] != 0; --digit) {
            rest[i + nb] += add(rest + i, rest + i, d, nb);
        }
        q[i] = digit;
    }
    shiftRight(r, rest, nb, top.shift);
}

/// n limbs within 4 of a B^n / b. Needs a < b and the top bit of b set.
inline void divFraction(Limb* q, const Limb* a, const Limb* b, std::size_t n) {
    Buffer<Limb, 128> scratch(3 * n + 1);
    Limb* wide = scratch.data();
    std::memset(wide, 0, n * sizeof(Limb));
    std::memcpy(wide + n, a, n * sizeof(Limb));
    divRem(wide + 2 * n, wide, wide, 2 * n, b, n);
    std::memcpy(q, wide + 2 * n, n * sizeof(Limb));
}

} // namespace truedigits::detail::limbs
