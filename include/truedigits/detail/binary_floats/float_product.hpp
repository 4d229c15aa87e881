// Correctly rounded products, quotients and square roots. Each is first estimated by a truncated operation of
// the limb layer. Only an estimate next to a tie is followed by the exact operation.
#pragma once

#include "../binary_limbs/sqrt.hpp"
#include "float_format.hpp"

namespace truedigits::detail::floats {

/// Up to this many limbs the loops are unrolled.
inline constexpr std::size_t maxUnrolledLimbs = 9;

template <std::size_t N>
constexpr auto width() {
    if constexpr (N <= maxUnrolledLimbs) {
        return limbs::Size<N>();
    } else {
        return N;
    }
}

/// The limbs of an estimate. Its error is at most 4 units a limb, so fewer than one in 250 is near a tie.
constexpr std::size_t estimateLimbs(Bits precision) {
    return limbsFor(precision + 12 + kernels::bitLength(limbsFor(precision)));
}

/// A mantissa with zero limbs below it.
template <std::size_t Length, std::size_t N>
TRUEDIGITS_INLINE std::array<Limb, Length> padded(const std::array<Limb, N>& mantissa) {
    std::array<Limb, Length> result;
    limbs::fill(result.data(), Length - N, 0);
    kernels::copyLimbs(result.data() + (Length - N), mantissa.data(), N);
    return result;
}

/// Rounds t 2^exponent for a fraction t >= 1/4 that is within `error` units of the truth, unless that leaves
/// the rounding open. Only ties matter: on both sides of a representable number the result is that number.
template <Bits P>
TRUEDIGITS_INLINE bool roundEstimate(Binary<P>& r, Limb* t, Limb error, Bits exponent, bool negative) {
    constexpr std::size_t n = Binary<P>::count;
    constexpr std::size_t length = estimateLimbs(P);
    constexpr auto below = static_cast<unsigned>(bitsOf(length) - P);
    const auto zeros = static_cast<unsigned>(t[length - 1] < topBit);
    limbs::shiftLeft(t, t, width<length>(), zeros);
    // The first 64 bits that are dropped, and the doubled error in their units.
    Limb dropped = 0;
    if constexpr (below < 64) {
        dropped = t[0] << (64 - below);
        error <<= 65 - below;
    } else {
        dropped = limbs::shiftedLow(t[1], t[0], below - 64);
        error = (2 * error >> (below - 64)) + 2;
    }
    // Below the range there is a tie of another kind.
    if (dropped - (topBit - error) <= 2 * error || exponent <= minExponent) [[unlikely]] {
        return false;
    }
    kernels::copyLimbs(r.mantissa.data(), t + (length - n), n);
    r.target().round({length == n ? 0 : t[0], exponent - zeros, negative});
    return true;
}

/// Whether the exact operation is likely to be the faster, as it is for an integer or a double.
template <Bits P>
bool looksShort(const Binary<P>& x) {
    return Binary<P>::count > maxUnrolledLimbs && (x.mantissa[0] | x.mantissa[Binary<P>::count / 2]) == 0;
}

/// A regular number without its low zero limbs.
inline Source trimmed(Source x) {
    const std::size_t first = x.firstLimb();
    return {x, x.mantissa + first, x.count - first};
}

/// a b where one of them is zero, infinite or NaN.
constexpr Head specialProduct(Head a, Head b) {
    const bool zero = a.isZero() || b.isZero();
    if (a.isNan() || b.isNan() || (zero && (a.isInfinite() || b.isInfinite()))) {
        return Head::nan();
    }
    return zero ? Head::zero(a.negative != b.negative) : Head::infinity(a.negative != b.negative);
}

/// Exchanges zero and infinity.
constexpr Head specialInverse(Head x) {
    return x.isZero() ? Head::infinity(x.negative) : x.isInfinite() ? Head::zero(x.negative) : x;
}

TRUEDIGITS_NOINLINE void multiplyExactly(Target r, Source a, Source b) {
    a = trimmed(a);
    b = trimmed(b);
    Scratch product(a.count + b.count);
    limbs::mul(product.data(), a.mantissa, a.count, b.mantissa, b.count);
    r.round(product.data(), product.size(), a.scale() + b.scale(), a.negative != b.negative);
}

template <Bits P>
TRUEDIGITS_APART void multiply(Binary<P>& r, const Binary<P>& a, const Binary<P>& b) {
    if (!a.head.isRegular() || !b.head.isRegular()) [[unlikely]] {
        return r.target().set(specialProduct(a.head, b.head));
    }
    if (!looksShort(a) && !looksShort(b)) {
        constexpr std::size_t length = estimateLimbs(P);
        Limb t[length];
        if constexpr (length == Binary<P>::count) {
            limbs::mulHigh(t, a.mantissa.data(), b.mantissa.data(), width<length>());
        } else {
            const auto x = padded<length>(a.mantissa);
            const auto y = padded<length>(b.mantissa);
            limbs::mulHigh(t, x.data(), &a == &b ? x.data() : y.data(), width<length>());
        }
        if (roundEstimate(r, t, 2 * length, Bits{a.head.exponent} + b.head.exponent,
                          a.head.negative != b.head.negative)) {
            return;
        }
    }
    multiplyExactly(r.target(), a.source(), b.source());
}

/// The quotient of two regular numbers of any lengths, by a division with remainder.
TRUEDIGITS_NOINLINE void divideExactly(Target r, Source a, Source b) {
    b = trimmed(b);
    // With both top bits set, the quotient has at least size - b.count limbs.
    const std::size_t size = std::max(a.count, r.count() + 1 + b.count);
    Scratch dividend(size);
    Scratch quotient(size - b.count + 1);
    Scratch remainder(b.count);
    std::copy_n(a.mantissa, a.count, std::fill_n(dividend.data(), size - a.count, Limb{0}));
    limbs::divRem(quotient.data(), remainder.data(), dividend.data(), size, b.mantissa, b.count);
    r.round(quotient.data(), quotient.size(), a.exponent - bitsOf(size) - b.scale(), a.negative != b.negative,
            limbs::significant(remainder.data(), b.count) != 0);
}

template <Bits P>
TRUEDIGITS_APART void divide(Binary<P>& r, const Binary<P>& a, const Binary<P>& b) {
    if (!a.head.isRegular() || !b.head.isRegular()) [[unlikely]] {
        return r.target().set(specialProduct(a.head, specialInverse(b.head)));
    }
    if (!looksShort(b)) {
        // Half the dividend is exact, and below the divisor. The quotient stays 2^-(P + 2) inside (1/4, 1).
        constexpr std::size_t length = estimateLimbs(P);
        auto t = padded<length>(a.mantissa);
        limbs::shiftRight(t.data(), t.data(), width<length>(), 1);
        limbs::divFraction(t.data(), t.data(), padded<length>(b.mantissa).data(), width<length>());
        if (roundEstimate(r, t.data(), 4, Bits{a.head.exponent} + 1 - b.head.exponent,
                          a.head.negative != b.head.negative)) {
            return;
        }
    }
    divideExactly(r.target(), a.source(), b.source());
}

/// Rounds a root of n limbs that is next to a tie. The tie's square is too long to equal the radicand.
TRUEDIGITS_NOINLINE void settleRoot(Target r, Limb* root, const Limb* radicand, std::size_t n,
                                    Bits exponent) {
    const Bits half = bitsOf(n) - r.precision - 1;
    const auto index = static_cast<std::size_t>(half / limbBits);
    limbs::fill(root, index, 0);
    root[index] = (root[index] >> (half % limbBits) | 1) << (half % limbBits);
    Scratch square(2 * n);
    limbs::mul(square.data(), root, n, root, n);
    (limbs::compare(radicand, square.data() + n, n) > 0 ? limbs::addLimb : limbs::subLimb)(root, root, n, 1);
    r.round(root, n, exponent - bitsOf(n), false);
}

template <Bits P>
TRUEDIGITS_APART void squareRoot(Binary<P>& r, const Binary<P>& x) {
    if (!x.head.isRegular() || x.head.negative) [[unlikely]] {
        return r.target().set(signOf(x.head) < 0 ? Head::nan() : x.head);
    }
    constexpr std::size_t length = estimateLimbs(P);
    const Bits exponent = (x.head.exponent + 1) >> 1;
    auto radicand = padded<length>(x.mantissa);
    limbs::shiftRight(radicand.data(), radicand.data(), width<length>(), x.head.exponent & 1);
    Limb t[length];
    limbs::sqrtFraction(t, radicand.data(), length);
    if (!roundEstimate(r, t, 4, exponent, false)) {
        settleRoot(r.target(), t, radicand.data(), length, exponent);
    }
}

} // namespace truedigits::detail::floats
