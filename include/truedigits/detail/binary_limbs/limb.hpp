// One limb: a digit in base B = 2^64. Numbers are arrays of limbs, the least significant first.
#pragma once

#include "vectors.hpp"

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace truedigits::detail::limbs {

using Limb = std::uint64_t;

inline constexpr unsigned bitsPerLimb = 64;
inline constexpr Limb maxLimb = ~Limb{0};

/// A size known to the compiler. It converts to std::size_t, so it suits every operation.
template <std::size_t N>
using Size = std::integral_constant<std::size_t, N>;

struct Wide {
    Limb low, high;
};

#ifdef TRUEDIGITS_X86_64
// Instructions of every x86-64. From 128-bit integers g++ makes spills and broken carry chains.
namespace x86 {

TRUEDIGITS_INLINE Wide mul(Limb a, Limb b) {
    Limb high;
    __asm__("mulq %[b]" : "+a"(a), "=d"(high) : [b] TRUEDIGITS_SOURCE(b) : "cc");
    return {a, high};
}

TRUEDIGITS_INLINE Wide add(Limb low, Limb high, Limb otherLow, Limb otherHigh) {
    __asm__("addq %2, %0; adcq %3, %1" : "+&r"(low), "+r"(high) : "re"(otherLow), "re"(otherHigh) : "cc");
    return {low, high};
}

TRUEDIGITS_INLINE Wide sub(Limb low, Limb high, Limb otherLow, Limb otherHigh) {
    __asm__("subq %2, %0; sbbq %3, %1" : "+&r"(low), "+r"(high) : "re"(otherLow), "re"(otherHigh) : "cc");
    return {low, high};
}

} // namespace x86
#endif

TRUEDIGITS_INLINE constexpr Wide mulWide(Limb a, Limb b) {
#ifdef TRUEDIGITS_X86_64
    if (!std::is_constant_evaluated()) {
        return x86::mul(a, b);
    }
#endif
#if defined(__SIZEOF_INT128__) && !defined(TRUEDIGITS_NO_EXTENSIONS)
    __extension__ const auto product = static_cast<unsigned __int128>(a) * b;
    return {static_cast<Limb>(product), static_cast<Limb>(product >> bitsPerLimb)};
#else
    constexpr Limb half = 0xffffffff;
    const Limb inner = (a >> 32) * (b & half) + ((a & half) * (b & half) >> 32);
    const Limb outer = (a & half) * (b >> 32) + (inner & half);
    return {a * b, (a >> 32) * (b >> 32) + (inner >> 32) + (outer >> 32)};
#endif
}

/// All ones if `condition` holds, else zero.
TRUEDIGITS_INLINE constexpr Limb maskOf(bool condition) {
    return Limb{0} - static_cast<Limb>(condition);
}

/// a + b + carry, where `carry` is 0 or 1 before and after.
TRUEDIGITS_INLINE constexpr Limb addCarry(Limb a, Limb b, Limb& carry) {
    const Limb sum = a + b;
    const Limb result = sum + carry;
    carry = static_cast<Limb>(sum < a) + static_cast<Limb>(result < sum);
    return result;
}

/// a - b - borrow, where `borrow` is 0 or 1 before and after.
TRUEDIGITS_INLINE constexpr Limb subBorrow(Limb a, Limb b, Limb& borrow) {
    const Limb difference = a - b;
    const Limb result = difference - borrow;
    borrow = static_cast<Limb>(a < b) + static_cast<Limb>(difference < borrow);
    return result;
}

/// a + b modulo B^2.
TRUEDIGITS_INLINE constexpr Wide addWide(Wide a, Wide b) {
#ifdef TRUEDIGITS_X86_64
    if (!std::is_constant_evaluated()) {
        return x86::add(a.low, a.high, b.low, b.high);
    }
#endif
    const Limb low = a.low + b.low;
    return {low, a.high + b.high + static_cast<Limb>(low < b.low)};
}

/// a - b modulo B^2.
TRUEDIGITS_INLINE constexpr Wide subWide(Wide a, Wide b) {
#ifdef TRUEDIGITS_X86_64
    if (!std::is_constant_evaluated()) {
        return x86::sub(a.low, a.high, b.low, b.high);
    }
#endif
    return {a.low - b.low, a.high - b.high - static_cast<Limb>(a.low < b.low)};
}

/// a b modulo B^2.
TRUEDIGITS_INLINE constexpr Wide mulWide(Wide a, Limb b) {
    const Wide product = mulWide(a.low, b);
    return {product.low, product.high + a.high * b};
}

TRUEDIGITS_INLINE constexpr bool isBelow(Wide a, Wide b) {
    return a.high < b.high || (a.high == b.high && a.low < b.low);
}

/// The high limb of (high, low) shifted left by 0 <= bits < 64.
TRUEDIGITS_INLINE constexpr Limb shiftedHigh(Limb high, Limb low, unsigned bits) {
    return (high << bits) | (low >> 1 >> (bitsPerLimb - 1 - bits));
}

/// The low limb of (high, low) shifted right by 0 <= bits < 64.
TRUEDIGITS_INLINE constexpr Limb shiftedLow(Limb high, Limb low, unsigned bits) {
    return (low >> bits) | (high << 1 << (bitsPerLimb - 1 - bits));
}

/// A one-limb divisor with its reciprocal (Möller and Granlund, "Improved division by invariant integers").
struct Divisor {
    explicit constexpr Divisor(Limb value)
        : shift(static_cast<unsigned>(std::countl_zero(value))), normalized(value << shift),
          reciprocal(reciprocalOf(normalized)) {}

    /// The quotient of (remainder, low) by `normalized`. `remainder` is below that before and after.
    TRUEDIGITS_INLINE constexpr Limb step(Limb& remainder, Limb low) const {
        const Wide estimate = addWide(mulWide(reciprocal, remainder), {low, remainder + 1});
        Limb rest = low - estimate.high * normalized;
        const Limb tooLarge = maskOf(rest > estimate.low);
        Limb quotient = estimate.high + tooLarge;
        rest += tooLarge & normalized;
        if (rest >= normalized) [[unlikely]] {
            ++quotient;
            rest -= normalized;
        }
        remainder = rest;
        return quotient;
    }

    /// floor((B^2 - 1) / d) - B for d >= B/2, by three Newton steps and a correction.
    static constexpr Limb reciprocalOf(Limb d) {
        const Limb d40 = (d >> 24) + 1;
        const Limb v0 = ((1U << 19) - 3 * (1U << 8)) / static_cast<std::uint32_t>(d >> 55);
        const Limb v1 = (v0 << 11) - (v0 * v0 * d40 >> 40) - 1;
        const Limb v2 = (v1 << 13) + (v1 * ((Limb{1} << 60) - v1 * d40) >> 47);
        const Limb residue = ((v2 >> 1) & (Limb{0} - (d & 1))) - v2 * ((d >> 1) + (d & 1));
        const Limb v3 = (v2 << 31) + (mulWide(v2, residue).high >> 1);
        return v3 - addWide(mulWide(v3, d), {d, d}).high;
    }

    unsigned shift;
    Limb normalized;
    Limb reciprocal;
};

} // namespace truedigits::detail::limbs
