// The square root of a fraction.
#pragma once

#include "divide.hpp"

#include <cmath>

namespace truedigits::detail::limbs {

/// The floor of the root of a >= B^2 / 4; a becomes the remainder. Doubles give a first guess, at most
/// 1 too low in any rounding mode, which the loop makes exact.
TRUEDIGITS_INLINE Limb sqrtWide(Wide& a) {
    // The guess is good to 2^14, and is lowered by more than that so that the remainder is positive.
    const double guess = std::sqrt(static_cast<double>(static_cast<std::int64_t>(a.high >> 2)));
    Limb root = (static_cast<Limb>(static_cast<std::int64_t>(guess * 0x1p31)) - (1 << 13)) << 2;
    const Wide excess = subWide(a, mulWide(root, root));
    const auto scaled = static_cast<std::int64_t>(shiftedLow(excess.high, excess.low, 32));
    // Heron's step, less a little, stays below the root.
    root +=
        static_cast<Limb>(static_cast<std::int64_t>(static_cast<double>(scaled) * (0.25 / guess) - 0x1p-8));
    root = root >> 63 != 0 ? root : Limb{1} << 63;
    a = subWide(a, mulWide(root, root));
    for (Wide odd{2 * root + 1, 1}; !isBelow(a, odd); odd.low += 2, ++root) {
        a = subWide(a, odd);
    }
    return root;
}

/// Two limbs within 2 of sqrt(a B^2), for a >= B^2 / 4: one step as in `sqrtFraction`.
TRUEDIGITS_INLINE Wide sqrtTwoLimbs(Wide a) {
    const Limb root = sqrtWide(a);
    Limb half = shiftedLow(a.high, a.low, 1);
    return {half == root ? maxLimb : Divisor(root).step(half, a.low << 63), root};
}

/// n limbs within 4 of sqrt(a B^n). Needs a >= B^n / 4; r may equal a.
///
/// With s the floor of the root to h = ceil(n / 2) limbs and e <= 2s its remainder, the other limbs are the
/// fraction e / (2s). That step of Heron's overshoots by at most 1, cutting its operands moves it by under
/// 2, and the division by just over 1.
void sqrtFraction(Limb* r, const Limb* a, std::size_t n);

} // namespace truedigits::detail::limbs

#ifndef TRUEDIGITS_COMPILED
#include "sqrt.ipp"
#endif
