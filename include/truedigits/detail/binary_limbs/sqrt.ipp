// The bodies of sqrt.hpp.
#pragma once

#include "sqrt.hpp"

namespace truedigits::detail::limbs {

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

TRUEDIGITS_BODY_NOINLINE void sqrtFraction(Limb* r, const Limb* a, std::size_t n) {
    if (n <= 2) {
        if (n == 1) {
            Wide square{0, a[0]};
            r[0] = sqrtWide(square);
        } else {
            const Wide root = sqrtTwoLimbs({a[0], a[1]});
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
