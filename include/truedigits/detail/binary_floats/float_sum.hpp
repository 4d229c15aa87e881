// Correctly rounded sums, and the fused multiply-add.
#pragma once

#include "float_product.hpp"

namespace truedigits::detail::floats {

/// A regular number whose length the compiler knows. Its exponent need not be in range.
struct Term {
    const Limb* mantissa;
    Bits exponent;
    bool negative;
};

/// Shifts N limbs to the right into N + 1, of which the lowest is a guard. Its last bit stands for all below.
template <std::size_t N>
TRUEDIGITS_INLINE void align(Limb* t, const Limb* mantissa, Bits gap) {
    if (gap < limbBits) [[likely]] {
        t[0] = limbs::shiftRight(t + 1, mantissa, width<N>(), static_cast<unsigned>(gap));
        return;
    }
    gap = std::min(gap, bitsOf(N + 1) - 1);
    const auto lost = static_cast<std::size_t>(gap / limbBits) - 1;
    std::fill_n(t, N + 1, Limb{0});
    const Limb out = limbs::shiftRight(t, mantissa + lost, N - lost, static_cast<unsigned>(gap % limbBits));
    t[0] |= Limb{out != 0 || limbs::significant(mantissa, lost) != 0};
}

/// Moves the limbs of a difference up until the top one is not zero, and returns by how many bits.
TRUEDIGITS_NOINLINE Bits closeUp(Limb* t, std::size_t count) {
    const std::size_t used = limbs::significant(t, count);
    limbs::copy(t + (count - used), t, used);
    limbs::fill(t, count - used, 0);
    return bitsOf(count - used);
}

/// a + b on N limbs and a guard. An inexact guard needs a gap of a limb, and then at most one bit cancels.
/// An exact zero comes out as a number far below the range.
template <std::size_t N>
TRUEDIGITS_INLINE Unrounded sumOf(Limb* r, Term a, Term b) {
    if (limbs::isBelow({a.mantissa[N - 1], static_cast<Limb>(a.exponent) ^ topBit},
                       {b.mantissa[N - 1], static_cast<Limb>(b.exponent) ^ topBit})) {
        std::swap(a, b);
    }
    Limb t[N + 1];
    align<N>(t, b.mantissa, a.exponent - b.exponent);
    if (a.negative == b.negative) {
        const auto carry = static_cast<unsigned>(limbs::add(t + 1, a.mantissa, t + 1, width<N>()));
        const Limb out = limbs::shiftRight(r, t + 1, width<N>(), carry);
        r[N - 1] |= topBit;
        return {out | t[0] >> carry | (t[0] & 1), a.exponent + carry, a.negative};
    }
    // b is the larger only if the exponents and the top limbs are equal, and then the guard is zero.
    if (limbs::sub(t + 1, a.mantissa, t + 1, width<N>()) != 0) [[unlikely]] {
        limbs::negate(t + 1, t + 1, N);
        a.negative = b.negative;
    }
    const Limb borrow = t[0] != 0;
    if (t[1] < borrow) [[unlikely]] {
        limbs::subLimb(t + 2, t + 2, N - 1, 1);
    }
    t[1] -= borrow;
    t[0] = 0 - t[0];
    if (t[N] == 0) [[unlikely]] {
        a.exponent -= closeUp(t, N + 1);
        if (t[N] == 0) {
            limbs::fill(r, N, 0);
            return {0, -kernels::allBits, false};
        }
    }
    const auto zeros = static_cast<unsigned>(std::countl_zero(t[N]));
    limbs::shiftLeft(r, t + 1, width<N>(), zeros);
    r[0] |= limbs::shiftedHigh(0, t[0], zeros);
    return {t[0] << zeros, a.exponent - zeros, a.negative};
}

/// a + b where one of them is zero, infinite or NaN.
TRUEDIGITS_NOINLINE void addSpecial(Target r, Source a, Source b) {
    if (a.exponent != b.exponent || a.negative == b.negative) {
        r.copy(a.exponent < b.exponent ? b : a);
    } else {
        r.set(a.isZero() ? Head::zero() : Head::nan());
    }
}

/// a + b, or a - b if `subtract`.
template <Bits P>
TRUEDIGITS_APART void addOrSubtract(Binary<P>& r, const Binary<P>& a, const Binary<P>& b, bool subtract) {
    const bool bNegative = b.head.negative != subtract;
    if (!a.head.isRegular() || !b.head.isRegular()) [[unlikely]] {
        return addSpecial(r.target(), a.source(), b.source().withSign(bNegative));
    }
    r.target().round(sumOf<Binary<P>::count>(r.mantissa.data(),
                                             {a.mantissa.data(), a.head.exponent, a.head.negative},
                                             {b.mantissa.data(), b.head.exponent, bNegative}));
}

/// a b + c, rounded once: the sum is taken at the length of the whole product.
template <Bits P>
void multiplyAdd(Binary<P>& r, const Binary<P>& a, const Binary<P>& b, const Binary<P>& c) {
    constexpr std::size_t n = Binary<P>::count;
    if (!a.head.isRegular() || !b.head.isRegular()) {
        return addSpecial(r.target(), {specialProduct(a.head, b.head), a.mantissa.data(), n}, c.source());
    }
    if (!c.head.isRegular()) {
        return c.head.isZero() ? multiply(r, a, b) : r.target().set(c.head);
    }
    Limb product[2 * n];
    limbs::mul(product, a.mantissa.data(), n, b.mantissa.data(), n);
    const auto zeros = static_cast<unsigned>(product[2 * n - 1] < topBit);
    limbs::shiftLeft(product, product, width<2 * n>(), zeros);
    const Term first{product, Bits{a.head.exponent} + b.head.exponent - zeros,
                     a.head.negative != b.head.negative};
    const auto addend = padded<2 * n>(c.mantissa);
    Limb sum[2 * n + 1];
    const Unrounded rest = sumOf<2 * n>(sum + 1, first, {addend.data(), c.head.exponent, c.head.negative});
    sum[0] = rest.guard;
    r.target().round(sum, 2 * n + 1, rest.exponent - bitsOf(2 * n + 1), rest.negative);
}

} // namespace truedigits::detail::floats
