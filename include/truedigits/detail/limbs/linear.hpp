// Operations that take one pass over their operands. n may be 0, and r may equal a or b.
#pragma once

#include "word.hpp"

namespace truedigits::detail::limbs {

inline Limb add(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    Limb carry = 0;
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = addCarry(a[i], b[i], carry);
    }
    return carry;
}

inline Limb sub(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    Limb borrow = 0;
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = subBorrow(a[i], b[i], borrow);
    }
    return borrow;
}

inline Limb addLimb(Limb* r, const Limb* a, std::size_t n, Limb c) {
    for (std::size_t i = 0; i < n && (c != 0 || r != a); ++i) {
        r[i] = a[i] + c;
        c = static_cast<Limb>(r[i] < c);
    }
    return c;
}

inline Limb subLimb(Limb* r, const Limb* a, std::size_t n, Limb c) {
    for (std::size_t i = 0; i < n && (c != 0 || r != a); ++i) {
        const Limb limb = a[i];
        r[i] = limb - c;
        c = static_cast<Limb>(limb < c);
    }
    return c;
}

inline Limb mulLimb(Limb* r, const Limb* a, std::size_t n, Limb c) {
    Limb carry = 0;
    for (std::size_t i = 0; i < n; ++i) {
        const Wide sum = addWide(mulWide(a[i], c), {carry, 0});
        r[i] = sum.low;
        carry = sum.high;
    }
    return carry;
}

inline Limb addMulLimb(Limb* r, const Limb* a, std::size_t n, Limb c) {
    Limb carry = 0;
    for (std::size_t i = 0; i < n; ++i) {
        const Wide sum = addWide(addWide(mulWide(a[i], c), {r[i], 0}), {carry, 0});
        r[i] = sum.low;
        carry = sum.high;
    }
    return carry;
}

inline Limb subMulLimb(Limb* r, const Limb* a, std::size_t n, Limb c) {
    Limb borrow = 0;
    for (std::size_t i = 0; i < n; ++i) {
        const Wide sum = addWide(mulWide(a[i], c), {borrow, 0});
        borrow = sum.high + static_cast<Limb>(r[i] < sum.low);
        r[i] -= sum.low;
    }
    return borrow;
}

inline Limb divLimb(Limb* q, const Limb* a, std::size_t n, const Divisor& d) {
    Limb remainder = n == 0 ? 0 : shiftedHigh(0, a[n - 1], d.shift);
    for (std::size_t i = n; i-- > 0;) {
        q[i] = d.step(remainder, shiftedHigh(a[i], i == 0 ? 0 : a[i - 1], d.shift));
    }
    return remainder >> d.shift;
}

inline Limb divLimb(Limb* q, const Limb* a, std::size_t n, Limb d) {
    return divLimb(q, a, n, Divisor(d));
}

/// Returns the bits shifted out, at the low end of a limb.
inline Limb shiftLeft(Limb* r, const Limb* a, std::size_t n, unsigned bits) {
    const Limb out = n == 0 ? 0 : shiftedHigh(0, a[n - 1], bits);
    for (std::size_t i = n; i-- > 0;) {
        r[i] = shiftedHigh(a[i], i == 0 ? 0 : a[i - 1], bits);
    }
    return out;
}

/// Returns the bits shifted out, at the high end of a limb.
inline Limb shiftRight(Limb* r, const Limb* a, std::size_t n, unsigned bits) {
    const Limb out = n == 0 ? 0 : shiftedLow(a[0], 0, bits);
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = shiftedLow(i + 1 == n ? 0 : a[i + 1], a[i], bits);
    }
    return out;
}

/// r = -a modulo B^n. Returns the borrow: 1 unless a is zero.
inline Limb negate(Limb* r, const Limb* a, std::size_t n) {
    Limb borrow = 0;
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = subBorrow(0, a[i], borrow);
    }
    return borrow;
}

inline int compare(const Limb* a, const Limb* b, std::size_t n) {
    while (n-- > 0) {
        if (a[n] != b[n]) {
            return a[n] < b[n] ? -1 : 1;
        }
    }
    return 0;
}

/// The length of a without its top zero limbs.
inline std::size_t significant(const Limb* a, std::size_t n) {
    while (n > 0 && a[n - 1] == 0) {
        --n;
    }
    return n;
}

} // namespace truedigits::detail::limbs
