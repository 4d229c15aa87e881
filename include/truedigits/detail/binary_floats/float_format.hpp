// How a Float is stored, and the one step that rounds a mantissa. docs/algorithms/float.md has the method.
#pragma once

#include "../binary_limbs/unrolled.hpp"
#include "../kernels/ball.hpp"

#include <array>

namespace truedigits::detail::floats {

using kernels::Ball;
using kernels::Bits;
using kernels::bitsOf;
using kernels::Bound;
using kernels::limbBits;
using kernels::limbsFor;
using kernels::Scratch;
using limbs::Limb;

inline constexpr Limb topBit = Limb{1} << 63;

/// The sum of two exponents fits an int. As for a double, the largest number times the least is nearly 4:
/// Boost.Math relies on a finite 2 / min.
inline constexpr std::int32_t maxExponent = (1 << 30) - 1;
inline constexpr std::int32_t minExponent = 3 - maxExponent;

/// All of a number but its mantissa. A regular number lies in [2^(exponent - 1), 2^exponent). Zero, infinity
/// and NaN have the exponents just outside the range, in the order of their magnitudes, and no mantissa.
struct Head {
    std::int32_t exponent = minExponent - 1;
    bool negative = false;

    static constexpr Head zero(bool negative = false) { return {minExponent - 1, negative}; }
    static constexpr Head infinity(bool negative = false) { return {maxExponent + 1, negative}; }
    static constexpr Head nan() { return {maxExponent + 2, false}; }

    [[nodiscard]] constexpr bool isZero() const { return exponent < minExponent; }
    [[nodiscard]] constexpr bool isFinite() const { return exponent <= maxExponent; }
    [[nodiscard]] constexpr bool isRegular() const { return !isZero() && isFinite(); }
    [[nodiscard]] constexpr bool isInfinite() const { return exponent == infinity().exponent; }
    [[nodiscard]] constexpr bool isNan() const { return exponent == nan().exponent; }
};

/// An argument of any precision. Its mantissa is a fraction of `count` limbs with the top bit set.
struct Source : Head {
    const Limb* mantissa;
    std::size_t count;

    /// The magnitude is the mantissa, as an integer, times 2^scale().
    [[nodiscard]] Bits scale() const { return exponent - bitsOf(count); }

    /// The index of the first limb that is not zero.
    [[nodiscard]] std::size_t firstLimb() const {
        std::size_t first = 0;
        while (mantissa[first] == 0) {
            ++first;
        }
        return first;
    }

    /// A regular number is an odd multiple of 2^lastBit().
    [[nodiscard]] Bits lastBit() const {
        const std::size_t first = firstLimb();
        return scale() + bitsOf(first) + std::countr_zero(mantissa[first]);
    }

    [[nodiscard]] bool isPowerOfTwo() const { return isRegular() && lastBit() == exponent - 1; }
    [[nodiscard]] bool isUnit() const { return exponent == 1 && isPowerOfTwo(); }
    [[nodiscard]] bool isInteger() const { return isZero() || (isRegular() && lastBit() >= 0); }
    [[nodiscard]] bool isOdd() const { return isRegular() && lastBit() == 0; }

    [[nodiscard]] Source withSign(bool minus) const { return {{exponent, minus}, mantissa, count}; }
};

/// What follows a mantissa that is still to be rounded. `guard` has the next 64 bits; if there are more, it
/// is enough that one of its two lowest bits is set.
struct Unrounded {
    Limb guard;
    Bits exponent;
    bool negative;
};

/// Where a result goes. It may be an argument too, so each operation writes it last.
struct Target {
    Head* head;
    Limb* mantissa;
    Bits precision;

    [[nodiscard]] constexpr std::size_t count() const { return limbsFor(precision); }

    /// The low bits of the mantissa, which are always zero.
    [[nodiscard]] constexpr unsigned spareBits() const { return static_cast<unsigned>(-precision & 63); }

    /// For zero, infinity and NaN.
    void set(Head special) const { *head = special; }

    /// For an x of the same precision.
    void copy(Source x) const {
        limbs::copy(mantissa, x.mantissa, x.count);
        *head = x;
    }

    /// magnitude * 2^scale, which must be representable.
    TRUEDIGITS_INLINE void setShort(Limb magnitude, bool negative, Bits scale = 0) const {
        if (magnitude == 0) {
            return set(Head::zero(negative));
        }
        const int zeros = std::countl_zero(magnitude);
        limbs::fill(mantissa, count() - 1, 0);
        mantissa[count() - 1] = magnitude << zeros;
        *head = {static_cast<std::int32_t>(scale + limbBits - zeros), negative};
    }

    /// Rounds the mantissa, which is in place with its top bit set, to nearest with ties to even.
    TRUEDIGITS_INLINE void round(Unrounded x) const {
        if (x.exponent < minExponent) [[unlikely]] {
            return underflow(*this, x);
        }
        const unsigned spare = spareBits();
        const Limb kept = mantissa[0] >> spare;
        const Limb dropped = spare == 0 ? x.guard : mantissa[0] << (64 - spare) | Limb{x.guard != 0};
        const Limb step = Limb{dropped > topBit - (kept & 1)} << spare;
        mantissa[0] = (kept << spare) + step;
        if (mantissa[0] < step) [[unlikely]] {
            if (limbs::addLimb(mantissa + 1, mantissa + 1, count() - 1, 1) != 0) {
                mantissa[count() - 1] = topBit;
                ++x.exponent;
            }
        }
        *head = {static_cast<std::int32_t>(std::min<Bits>(x.exponent, Head::infinity().exponent)),
                 x.negative};
    }

    /// Rounds an integer of `size` limbs times 2^scale. `inexact` adds a little to an integer that has more
    /// limbs than the mantissa.
    TRUEDIGITS_APART void round(const Limb* integer, std::size_t size, Bits scale, bool negative,
                                bool inexact = false) const {
        size = limbs::significant(integer, size);
        if (size == 0) {
            return set(Head::zero(negative));
        }
        const auto zeros = static_cast<unsigned>(std::countl_zero(integer[size - 1]));
        const std::size_t used = std::min(size, count());
        limbs::fill(mantissa, count() - used, 0);
        limbs::shiftLeft(mantissa + (count() - used), integer + (size - used), used, zeros);
        Limb guard = 0;
        if (size > used) {
            const std::size_t next = size - used - 1;
            mantissa[0] |= limbs::shiftedHigh(0, integer[next], zeros);
            guard = integer[next] << zeros | Limb{inexact || limbs::significant(integer, next) != 0};
        }
        round({guard, scale + bitsOf(size) - zeros, negative});
    }

    /// Rounds x * 2^scale, for an x that is stored elsewhere.
    void round(Source x, Bits scale = 0) const {
        x.isRegular() ? round(x.mantissa, x.count, x.scale() + scale, x.negative) : set(x);
    }

    /// Rounds the midpoint of a ball.
    void round(const Ball& x, bool negative) const {
        round(x.data(), x.size(), limbBits * x.shift(), negative);
    }

private:
    /// With no subnormal numbers, the choice is between zero and the least number. A tie goes to zero.
    TRUEDIGITS_COLD static void underflow(Target r, Unrounded x) {
        if (x.exponent == minExponent - 1 &&
            (x.guard != 0 || !Source{{0, false}, r.mantissa, r.count()}.isPowerOfTwo())) {
            r.setShort(1, x.negative, minExponent - 1);
        } else {
            r.set(Head::zero(x.negative));
        }
    }
};

/// A number of so many bits.
template <Bits Precision>
struct Binary {
    static constexpr std::size_t count = limbsFor(Precision);

    std::array<Limb, count> mantissa{};
    Head head;

    [[nodiscard]] Source source() const { return {head, mantissa.data(), count}; }
    [[nodiscard]] Target target() { return {&head, mantissa.data(), Precision}; }
};

/// For two numbers of one precision that are not NaN.
inline int compareMagnitudes(Source a, Source b) {
    if (a.exponent != b.exponent) {
        return a.exponent < b.exponent ? -1 : 1;
    }
    return a.isRegular() ? limbs::compare(a.mantissa, b.mantissa, a.count) : 0;
}

inline int signOf(Head x) {
    return x.isZero() ? 0 : x.negative ? -1 : 1;
}

inline int compare(Source a, Source b) {
    const int sign = signOf(a);
    return sign == signOf(b) ? sign * compareMagnitudes(a, b) : sign < signOf(b) ? -1 : 1;
}

} // namespace truedigits::detail::floats
