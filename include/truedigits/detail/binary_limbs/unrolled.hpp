// The limb operations at sizes known to the compiler: inline, unrolled and the same on every path. They
// keep the contracts of the general forms, and are meant for sizes up to 9.
#pragma once

#include "divide.hpp"

namespace truedigits::detail::limbs {

template <bool Subtract, std::size_t N>
TRUEDIGITS_INLINE Limb addOrSub(Limb* r, const Limb* a, const Limb* b, Size<N> /*n*/) {
#ifdef TRUEDIGITS_X86_64
    unsigned char carry = 0;
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i != N; ++i) {
        unsigned long long limb;
        if constexpr (Subtract) {
#ifdef __clang__
            carry = __builtin_ia32_subborrow_u64(carry, a[i], b[i], &limb);
#else
            carry = __builtin_ia32_sbb_u64(carry, a[i], b[i], &limb);
#endif
        } else {
            carry = __builtin_ia32_addcarryx_u64(carry, a[i], b[i], &limb);
        }
        r[i] = limb;
    }
#else
    Limb carry = 0;
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i != N; ++i) {
        r[i] = Subtract ? subBorrow(a[i], b[i], carry) : addCarry(a[i], b[i], carry);
    }
#endif
    return carry;
}

template <std::size_t N>
TRUEDIGITS_INLINE Limb add(Limb* r, const Limb* a, const Limb* b, Size<N> n) {
    return addOrSub<false>(r, a, b, n);
}

template <std::size_t N>
TRUEDIGITS_INLINE Limb sub(Limb* r, const Limb* a, const Limb* b, Size<N> n) {
    return addOrSub<true>(r, a, b, n);
}

template <std::size_t N>
TRUEDIGITS_INLINE Limb mulLimb(Limb* r, const Limb* a, Size<N> /*n*/, Limb c) {
    return PortableRows::block<Row::Store, N>(r, a, c, 0);
}

template <std::size_t N>
TRUEDIGITS_INLINE Limb addMulLimb(Limb* r, const Limb* a, Size<N> /*n*/, Limb c) {
    return PortableRows::block<Row::Add, N>(r, a, c, 0);
}

template <std::size_t N>
TRUEDIGITS_INLINE Limb subMulLimb(Limb* r, const Limb* a, Size<N> /*n*/, Limb c) {
    return PortableRows::block<Row::Subtract, N>(r, a, c, 0);
}

template <std::size_t N>
TRUEDIGITS_INLINE Limb shiftLeft(Limb* r, const Limb* a, Size<N> /*n*/, unsigned bits) {
    Limb carried = 0;
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i != N; ++i) {
        const Limb limb = a[i];
        r[i] = (limb << bits) | carried;
        carried = (limb >> 1) >> (63 - bits);
    }
    return carried;
}

template <std::size_t N>
TRUEDIGITS_INLINE Limb shiftRight(Limb* r, const Limb* a, Size<N> /*n*/, unsigned bits) {
    Limb carried = 0;
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i != N; ++i) {
        const Limb limb = a[N - 1 - i];
        r[N - 1 - i] = (limb >> bits) | carried;
        carried = (limb << 1) << (63 - bits);
    }
    return carried;
}

/// Adds `term` to the three limbs (top, sum).
TRUEDIGITS_INLINE void accumulate(Wide& sum, Limb& top, Wide term) {
#ifdef TRUEDIGITS_X86_64
    __asm__("addq %3, %0; adcq %4, %1; adcq $0, %2"
            : "+&r"(sum.low), "+r"(sum.high), "+r"(top)
            : "r"(term.low), "r"(term.high)
            : "cc");
#else
    sum = addWide(sum, term);
    top += static_cast<Limb>(isBelow(sum, term));
#endif
}

/// The sum of `schoolbook::mulHigh`, by columns, so that it stays in three registers.
template <std::size_t N>
TRUEDIGITS_INLINE void mulHigh(Limb* r, const Limb* a, const Limb* b, Size<N> /*n*/) {
    Wide sum{mulWide(a[0], b[N - 1]).high, 0};
    TRUEDIGITS_UNROLL
    for (std::size_t i = 1; i < N; ++i) {
        sum = addWide(sum, {mulWide(a[i], b[N - 1 - i]).high, 0});
    }
    TRUEDIGITS_UNROLL
    for (std::size_t k = 1; k < N; ++k) {
        Limb top = 0;
        TRUEDIGITS_UNROLL
        for (std::size_t i = k; i < N; ++i) {
            accumulate(sum, top, mulWide(a[i], b[N - 1 + k - i]));
        }
        r[k - 1] = sum.low;
        sum = {sum.high, top};
    }
    r[N - 1] = sum.low;
}

/// Limbs Count - 1 down to 0 of the quotient of `longDivideFraction`, from (head, rest[Count - 1], ...).
/// Returns false in the rare cases that need a correction.
template <std::size_t N, std::size_t Count>
TRUEDIGITS_INLINE bool quotientLimbs(Limb* q, Wide head, Limb* rest, const Limb* b, const TopDivisor& top) {
    constexpr std::size_t i = Count - 1;
    constexpr std::size_t n = i < N - 2 ? i : N - 2;
    if (head.high == top.value.high) [[unlikely]] {
        return false;
    }
    q[i] = top.step(head, rest[i]);
    if constexpr (i == 0) {
        return true;
    } else {
        const Limb borrow = subMulLimb(rest + i - n, b + (N - 2 - n), Size<n>(), q[i]);
        if (head.high == 0 && head.low < borrow) [[unlikely]] {
            return false;
        }
        return quotientLimbs<N, i>(q, subWide(head, {borrow, 0}), rest, b, top);
    }
}

template <std::size_t N>
TRUEDIGITS_INLINE void divFraction(Limb* q, const Limb* a, const Limb* b, Size<N> /*n*/) {
    if constexpr (N == 1) {
        Limb remainder = a[0];
        q[0] = Divisor(b[0]).step(remainder, 0);
    } else {
        Limb rest[N] = {};
        Limb quotient[N];
        TRUEDIGITS_UNROLL
        for (std::size_t i = 2; i < N; ++i) {
            rest[i] = a[i - 2];
        }
        if (!quotientLimbs<N, N>(quotient, {a[N - 2], a[N - 1]}, rest, b, TopDivisor({b[N - 2], b[N - 1]}))) {
            return longDivideFraction(q, a, b, N);
        }
        TRUEDIGITS_UNROLL
        for (std::size_t i = 0; i < N; ++i) {
            q[i] = quotient[i];
        }
    }
}

} // namespace truedigits::detail::limbs
