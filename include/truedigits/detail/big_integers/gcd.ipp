// The bodies of gcd.hpp.
#pragma once

#include "gcd.hpp"
#include "half_gcd.hpp"

namespace truedigits::detail::big {

TRUEDIGITS_BODY BigInt gcd(const BigInt& x, const BigInt& y) {
    if (isUnit(x) || isUnit(y)) {
        return 1;
    }
    if (fitsLimb(x) && fitsLimb(y)) {
        return gcdOfLimbs(limbAt(x, 0), limbAt(y, 0));
    }
    BigInt a = magnitude(x);
    BigInt b = magnitude(y);
    if (a < b) {
        a.swap(b);
    }
    while (!fitsLimb(b)) {
        a = divide(a, b).remainder;
        a.swap(b);
        if (limbCount(b) >= halfGcdLimbs) {
            const HalfGcd half(a, b);
            a = half.larger();
            b = half.smaller();
        } else {
            reduceByLehmer(a, b);
        }
    }
    return b.is_zero() ? a : BigInt(gcdOfLimbs(limbAt(b, 0), residue(a, limbAt(b, 0))));
}

} // namespace truedigits::detail::big
