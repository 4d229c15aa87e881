// Operations that take one pass over their operands. n may be 0, and r may equal a or b. For add, sub,
// addMulLimb and subMulLimb a source may also overlap r from above. Each returns its carry, borrow or
// remainder.
#pragma once

#include "rows.hpp"

#include <cstring>

namespace truedigits::detail::limbs {

/// r = a, which may overlap.
inline void copy(Limb* r, const Limb* a, std::size_t n) {
    if (n != 0) {
        std::memmove(r, a, n * sizeof(Limb));
    }
}

inline void fill(Limb* r, std::size_t n, Limb value) {
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = value;
    }
}

template <bool Subtract>
TRUEDIGITS_NOINLINE Limb addOrSub(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
#ifdef TRUEDIGITS_X86_64
    return adx::chain<Subtract>(r, a, b, n); // adc and sbb need no check of the processor
#else
    Limb carry = 0;
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = Subtract ? subBorrow(a[i], b[i], carry) : addCarry(a[i], b[i], carry);
    }
    return carry;
#endif
}

inline Limb add(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    return addOrSub<false>(r, a, b, n);
}

inline Limb sub(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    return addOrSub<true>(r, a, b, n);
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
    return row<Row::Store>(r, a, n, c);
}

inline Limb addMulLimb(Limb* r, const Limb* a, std::size_t n, Limb c) {
    return row<Row::Add>(r, a, n, c);
}

inline Limb subMulLimb(Limb* r, const Limb* a, std::size_t n, Limb c) {
    return row<Row::Subtract>(r, a, n, c);
}

TRUEDIGITS_NOINLINE Limb divLimb(Limb* q, const Limb* a, std::size_t n, const Divisor& divisor) {
    if (n == 0) {
        return 0;
    }
    // A product shifts both ways at once, and off the chain of remainders.
    const Divisor d = divisor;
    const Limb scale = Limb{1} << d.shift;
    const Wide top = mulWide(a[n - 1], scale);
    Limb remainder = top.high;
    Limb pending = top.low;
    for (std::size_t i = n - 1; i > 0; --i) {
        const Wide next = mulWide(a[i - 1], scale);
        q[i] = d.step(remainder, pending | next.high);
        pending = next.low;
    }
    q[0] = d.step(remainder, pending);
    return remainder >> d.shift;
}

inline Limb divLimb(Limb* q, const Limb* a, std::size_t n, Limb d) {
    return divLimb(q, a, n, Divisor(d));
}

/// Lanes limbs of a shifted right by 0 < bits < 64, with the limb above them shifted in.
template <std::size_t Lanes>
TRUEDIGITS_INLINE void shiftLanes(Limb* r, const Limb* a, unsigned bits) {
    Vector<Limb, Lanes> low, high;
    std::memcpy(&low, a, sizeof low);
    std::memcpy(&high, a + 1, sizeof high);
    low = (low >> bits) | (high << (bitsPerLimb - bits));
    std::memcpy(r, &low, sizeof low);
}

/// For 0 <= bits < 64. Works downwards, and returns the bits shifted out at the low end of a limb.
TRUEDIGITS_NOINLINE Limb shiftLeft(Limb* r, const Limb* a, std::size_t n, unsigned bits) {
    if (n == 0 || bits == 0) {
        copy(r, a, n);
        return 0;
    }
    constexpr std::size_t lanes = baselineLanes<Limb>;
    const unsigned rest = bitsPerLimb - bits;
    const Limb out = a[n - 1] >> rest;
    for (; n > lanes; n -= lanes) {
        shiftLanes<lanes>(r + n - lanes, a + n - lanes - 1, rest);
    }
    if (n == 2) {
        shiftLanes<1>(r + 1, a, rest);
    }
    r[0] = a[0] << bits;
    return out;
}

/// For 0 <= bits < 64. Works upwards, and returns the bits shifted out at the high end of a limb.
TRUEDIGITS_NOINLINE Limb shiftRight(Limb* r, const Limb* a, std::size_t n, unsigned bits) {
    if (n == 0 || bits == 0) {
        copy(r, a, n);
        return 0;
    }
    constexpr std::size_t lanes = baselineLanes<Limb>;
    const Limb out = a[0] << (bitsPerLimb - bits);
    std::size_t i = 0;
    for (; i + lanes < n; i += lanes) {
        shiftLanes<lanes>(r + i, a + i, bits);
    }
    if (i + 2 == n) {
        shiftLanes<1>(r + i, a + i, bits);
    }
    r[n - 1] = a[n - 1] >> bits;
    return out;
}

/// r = -a modulo B^n. The borrow is 1 unless a is zero.
inline Limb negate(Limb* r, const Limb* a, std::size_t n) {
    for (std::size_t i = 0; i < n; ++i) {
        r[i] = ~a[i];
    }
    return 1 - addLimb(r, r, n, 1);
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
