// Short non-negative binary numbers with directed rounding, in which the kernels keep their errors.
#pragma once

#include "../extensions.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace truedigits::detail::kernels {

/// A precision, or a binary exponent.
using Bits = std::int64_t;

/// The number of binary digits of `value`.
constexpr Bits bitLength(std::uint64_t value) {
    return 64 - std::countl_zero(value);
}

/// 32 bits of mantissa and a wide exponent, or zero, or infinity. The operators round up; the functions
/// whose names end in Below round down.
class Bound {
public:
    constexpr Bound() = default;

    static constexpr Bound infinite() { return {leastMantissa, exponentRange}; }
    static constexpr Bound powerOfTwo(Bits exponent) { return inRange(leastMantissa, exponent + 1); }

    /// At least value * 2^scale, and equal to it if the value has at most 32 bits.
    TRUEDIGITS_INLINE static constexpr Bound above(std::uint64_t value, Bits scale = 0) {
        if (value == 0) {
            return {};
        }
        const int zeros = std::countl_zero(value);
        const std::uint64_t aligned = value << zeros;
        return zeros >= 32 ? inRange(aligned >> 32, scale + 64 - zeros)
                           : justAbove(aligned >> 2, scale + 2 - zeros);
    }

    /// At least (value + 1) * 2^scale, for a value in [2^61, 2^63). Adding 2^31 before the cut rounds up, and
    /// the top two bits tell how far to shift.
    TRUEDIGITS_INLINE static constexpr Bound justAbove(std::uint64_t value, Bits scale) {
        value += leastMantissa;
        const auto shift = static_cast<int>(30 + (value >> 62));
        return inRange(value >> shift, scale + shift + 32);
    }

    /// At most value * 2^scale.
    TRUEDIGITS_INLINE static constexpr Bound below(std::uint64_t value, Bits scale = 0) {
        const int zeros = std::countl_zero(value);
        const Bits exponent = scale + 64 - zeros;
        if (value == 0 || exponent < -exponentRange / 4) {
            return {};
        }
        return {(value << zeros) >> 32, std::min(exponent, exponentRange / 4)};
    }

    [[nodiscard]] constexpr bool isZero() const { return mantissa_ == 0; }
    [[nodiscard]] constexpr bool isFinite() const { return exponent_ != exponentRange; }

    /// The value lies in [2^(exponent - 1), 2^exponent). Zero and infinity have exponents beyond all others.
    [[nodiscard]] constexpr Bits exponent() const { return exponent_; }

    /// The value is mantissa() * 2^scale().
    [[nodiscard]] constexpr std::uint64_t mantissa() const { return mantissa_; }
    [[nodiscard]] constexpr Bits scale() const { return exponent_ - 32; }

    friend constexpr bool operator<(Bound a, Bound b) {
        return a.exponent_ != b.exponent_ ? a.exponent_ < b.exponent_ : a.mantissa_ < b.mantissa_;
    }
    friend constexpr bool operator<=(Bound a, Bound b) { return !(b < a); }

    TRUEDIGITS_INLINE friend constexpr Bound operator+(Bound a, Bound b) {
        if (a.exponent_ < b.exponent_) {
            std::swap(a, b);
        }
        return b.isZero() ? a : justAbove((a.mantissa_ << 30) + (b.alignedWith(a) >> 1), a.scale() - 30);
    }
    TRUEDIGITS_INLINE constexpr Bound& operator+=(Bound other) { return *this = *this + other; }

    TRUEDIGITS_INLINE friend constexpr Bound operator*(Bound a, Bound b) {
        const std::uint64_t product = a.mantissa_ * b.mantissa_;
        return product == 0 ? Bound() : justAbove(product >> 1, a.scale() + b.scale() + 1);
    }

    /// A quotient by zero is infinite. The divisor should be a lower bound.
    friend Bound operator/(Bound a, Bound b) {
        if (b.isZero()) {
            return infinite();
        }
        // The quotient of the doubles lies in (2^61, 2^63), so in any rounding mode it is off by less than
        // 2^11.
        const double quotient = toDouble(a.mantissa_) * 0x1p62 / toDouble(b.mantissa_);
        return a.isZero() ? a : justAbove(fromDouble(quotient) + 2048, a.scale() - b.scale() - 62);
    }

    friend constexpr Bound ldexp(Bound a, Bits shift) {
        return a.isZero() ? a : inRange(a.mantissa_, a.exponent_ + shift);
    }

    friend Bound sqrt(Bound a) {
        return a.isZero() || !a.isFinite() ? a : above(a.rootMantissa() + 2, a.rootScale());
    }
    friend Bound sqrtBelow(Bound a) { return a.isZero() ? a : below(a.rootMantissa() - 1, a.rootScale()); }

    friend constexpr Bound productBelow(Bound a, Bound b) {
        return below(a.mantissa_ * b.mantissa_, a.scale() + b.scale());
    }

    friend constexpr Bound sumBelow(Bound a, Bound b) {
        if (a.exponent_ < b.exponent_) {
            std::swap(a, b);
        }
        return below((a.mantissa_ << 31) + b.alignedWith(a), a.scale() - 31);
    }

    /// At most a - b, or zero if that is negative.
    friend constexpr Bound differenceBelow(Bound a, Bound b) {
        if (b.isZero()) {
            return a;
        }
        return a <= b ? Bound() : below((a.mantissa_ << 31) - b.alignedWith(a) - 1, a.scale() - 31);
    }

    /// At least a - b, for a >= b.
    friend constexpr Bound differenceAbove(Bound a, Bound b) {
        return above((a.mantissa_ << 31) - b.alignedWith(a), a.scale() - 31);
    }

private:
    friend class ErrorSum;

    // Finite exponents stay within a quarter of this, so a product or quotient of infinity is infinite.
    static constexpr Bits exponentRange = Bits{1} << 61;
    static constexpr std::uint64_t leastMantissa = std::uint64_t{1} << 31;

    constexpr Bound(std::uint64_t mantissa, Bits exponent) : mantissa_(mantissa), exponent_(exponent) {}

    TRUEDIGITS_INLINE static constexpr Bound inRange(std::uint64_t mantissa, Bits exponent) {
        constexpr Bits largest = exponentRange / 4;
        if (static_cast<std::uint64_t>(exponent + largest) > 2 * largest) [[unlikely]] {
            return exponent > 0 ? infinite() : Bound(mantissa, -largest);
        }
        return {mantissa, exponent};
    }

    static double toDouble(std::uint64_t value) {
        return static_cast<double>(static_cast<std::int64_t>(value));
    }
    static std::uint64_t fromDouble(double value) {
        return static_cast<std::uint64_t>(static_cast<std::int64_t>(value));
    }

    /// The value in units of 2^(larger.scale() - 31), rounded down.
    [[nodiscard]] constexpr std::uint64_t alignedWith(Bound larger) const {
        return (mantissa_ << 31) >> std::min<Bits>(larger.exponent_ - exponent_, 63);
    }

    // The square root is within (-1, 2) units of rootMantissa() * 2^rootScale().
    [[nodiscard]] std::uint64_t rootMantissa() const {
        return fromDouble(std::sqrt(toDouble(mantissa_ << (scale() & 1)) * 0x1p48));
    }
    [[nodiscard]] Bits rootScale() const { return (scale() >> 1) - 24; }

    std::uint64_t mantissa_ = 0;
    Bits exponent_ = -exponentRange;
};

/// A sum of up to seven bounds, or products of two, that is brought into a Bound's form only once. It rounds
/// up.
class ErrorSum {
public:
    TRUEDIGITS_INLINE constexpr ErrorSum(Bound term)
        : value_(term.mantissa_ << 28), exponent_(term.exponent_) {}

    /// a b. If one is zero and the other infinite, the sum needs another term that is infinite.
    TRUEDIGITS_INLINE constexpr ErrorSum(Bound a, Bound b)
        : value_((a.mantissa_ * b.mantissa_ + 15) >> 4), exponent_(a.exponent_ + b.exponent_) {}

    /// fraction 2^(exponent - 64) b, for a fraction that has its top bit set and was cut from a longer one.
    TRUEDIGITS_INLINE constexpr ErrorSum(std::uint64_t fraction, Bits exponent, Bound b)
        : value_((((fraction >> 32) + 1) * b.mantissa_ + 15) >> 4), exponent_(exponent + b.exponent_) {}

    static constexpr ErrorSum powerOfTwo(Bits exponent) { return Bound(Bound::leastMantissa, exponent + 1); }

    TRUEDIGITS_INLINE friend constexpr ErrorSum operator+(ErrorSum a, ErrorSum b) {
        const bool inOrder = a.exponent_ >= b.exponent_;
        ErrorSum sum = inOrder ? a : b;
        const std::uint64_t lesser = inOrder ? b.value_ : a.value_;
        const Bits gap = inOrder ? a.exponent_ - b.exponent_ : b.exponent_ - a.exponent_;
        // The shift of a negative number rounds down, so this one rounds up.
        sum.value_ -= static_cast<std::uint64_t>(-static_cast<std::int64_t>(lesser) >> (gap < 63 ? gap : 63));
        return sum;
    }

    [[nodiscard]] TRUEDIGITS_INLINE constexpr Bound total() const {
        if (value_ == 0) {
            return {};
        }
        const int zeros = std::countl_zero(value_);
        const std::uint64_t raised = (value_ << (zeros - 1)) + (Bound::leastMantissa - 1);
        const auto carry = static_cast<int>(raised >> 63);
        return Bound::inRange(raised >> (31 + carry), exponent_ + 4 - zeros + carry);
    }

private:
    std::uint64_t value_; ///< in units of 2^(exponent_ - 60); a term is zero, or in [2^58, 2^60]
    Bits exponent_;
};

/// At least a finite value >= 0.
inline Bound boundAbove(double value) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    constexpr std::uint64_t hiddenBit = std::uint64_t{1} << 52;
    const auto field = static_cast<Bits>(bits / hiddenBit % 2048);
    return Bound::above(bits % hiddenBit + (field != 0 ? hiddenBit : 0), std::max<Bits>(field, 1) - 1075);
}

inline constexpr Bound unity = Bound::powerOfTwo(0);

} // namespace truedigits::detail::kernels
