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
TRUEDIGITS_INLINE Wide sqrtFraction(Wide a) {
    const Limb root = sqrtWide(a);
    Limb half = shiftedLow(a.high, a.low, 1);
    return {half == root ? maxLimb : Divisor(root).step(half, a.low << 63), root};
}

/// Makes s, which is within a few units of it, the floor of the root of 2h limbs, given the low h + 1
/// limbs of their excess over s^2. Those become the remainder.
inline void settleRoot(Limb* s, Limb* excess, std::size_t h) {
    while (excess[h] >> 63 != 0) {
        excess[h] += add(excess, excess, s, h);
        subLimb(s, s, h, 1);
        excess[h] += add(excess, excess, s, h);
    }
    // The root is too low while excess > 2s, which the top limbs nearly always rule out.
    while (excess[h] > 1 || shiftedLow(excess[h], excess[h - 1], 1) >= s[h - 1]) {
        Limb borrow = subMulLimb(excess, s, h, 2);
        if (excess[h] < borrow || (excess[h] == borrow && significant(excess, h) == 0)) {
            addMulLimb(excess, s, h, 2);
            return;
        }
        excess[h] -= borrow + subLimb(excess, excess, h, 1);
        addLimb(s, s, h, 1);
    }
}

/// n limbs within 4 of sqrt(a B^n). Needs a >= B^n / 4; r may equal a.
///
/// With s the floor of the root to h = ceil(n / 2) limbs and e <= 2s its remainder, the other limbs are the
/// fraction e / (2s). That step of Heron's overshoots by at most 1, cutting its operands moves it by under
/// 2, and the division by just over 1.
TRUEDIGITS_NOINLINE void sqrtFraction(Limb* r, const Limb* a, std::size_t n) {
    if (n <= 2) {
        if (n == 1) {
            Wide square{0, a[0]};
            r[0] = sqrtWide(square);
        } else {
            const Wide root = sqrtFraction({a[0], a[1]});
            r[0] = root.low;
            r[1] = root.high;
        }
        return;
    }
    const std::size_t low = n / 2;
    const std::size_t h = n - low;
    Buffer<Limb, 128> scratch(3 * h);
    Limb* s = scratch.data();
    Limb* excess = s + h;
    sqrtFraction(s, a + low, h);
    mul(excess, s, h, s, h);
    // For odd n the radicand has a zero limb below a.
    const std::size_t pad = h - low;
    const Limb borrow = negate(excess, excess, pad);
    sub(excess + pad, a, excess + pad, low + 1);
    subLimb(excess + pad, excess + pad, low + 1, borrow);
    settleRoot(s, excess, h);
    shiftRight(excess, excess, h + 1, 1);
    if (compare(excess + pad, s + pad, low) >= 0) {
        fill(r, low, maxLimb);
    } else {
        divFraction(r, excess + pad, s + pad, low);
    }
    copy(r + low, s, h);
}

} // namespace truedigits::detail::limbs
