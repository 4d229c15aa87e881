// A binary floating-point number with an error bound: what goes into a kernel and what comes out.
#pragma once

#include "../binary_limbs/linear.hpp"
#include "../buffer.hpp"
#include "bound.hpp"

#include <cstddef>
#include <cstring>

namespace truedigits::detail::kernels {

using limbs::Limb;

inline constexpr Bits limbBits = 64;

/// Temporary limbs, on the stack at small sizes.
using Scratch = Buffer<Limb, 128>;

/// A precision at which sums and products are never rounded.
inline constexpr Bits allBits = Bits{1} << 35;

/// Arguments of 2^maxReducedExponent or more are too large for the fixed-point reductions.
inline constexpr Bits maxReducedExponent = 56;

constexpr Bits bitsOf(std::size_t limbCount) {
    return limbBits * static_cast<Bits>(limbCount);
}

constexpr std::size_t limbsFor(Bits bits) {
    return static_cast<std::size_t>((std::max<Bits>(bits, 1) + limbBits - 1) / limbBits);
}

constexpr std::uint64_t magnitudeOf(std::int64_t value) {
    return value < 0 ? 0 - static_cast<std::uint64_t>(value) : static_cast<std::uint64_t>(value);
}

/// A few limbs go one by one. They have just been stored that way, and wider loads would wait for the stores.
TRUEDIGITS_INLINE void copyLimbs(Limb* target, const Limb* source, std::size_t count) {
    constexpr std::size_t few = 8;
    if (count > few) {
        std::memcpy(target, source, count * sizeof(Limb));
        return;
    }
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i < few; ++i) {
        if (i == count) {
            break;
        }
        target[i] = source[i];
    }
}

/// Stands for an unknown real number within radius() of a midpoint. Every operation on balls gives a ball
/// that holds the result for all such numbers; its precision argument only says how hard to try.
///
/// The midpoint is an integer of size() limbs times B^shift(), where B = 2^64. Neither end limb is zero.
class Ball {
public:
    Ball() = default;

    /// An exact integer.
    Ball(std::int64_t value) : Ball(magnitudeOf(value), 0, value < 0) {}

    /// The `count` limbs at `source` times B^shift, cut to `bits`.
    TRUEDIGITS_NOINLINE Ball(const Limb* source, std::size_t count, std::int64_t shift, bool negative,
                             Bound radius, Bits bits = allBits)
        : radius_(radius) {
        count = limbs::significant(source, count);
        if (count == 0) {
            return;
        }
        std::size_t first = 0;
        while (source[first] == 0) {
            ++first;
        }
        const int zeros = std::countl_zero(source[count - 1]) & 63;
        exponent_ = limbBits * shift + bitsOf(count) - zeros;
        const std::size_t kept = limbsFor(bits + zeros);
        if (count - first > kept) {
            first = count - kept;
            radius_ += Bound::powerOfTwo(limbBits * shift + bitsOf(first));
            while (source[first] == 0) {
                ++first;
            }
        }
        limbs_.reset(count - first);
        copyLimbs(limbs_.data(), source + first, count - first);
        const Limb next = count - first > 1 ? source[count - 2] : 0;
        leading_ = (source[count - 1] << zeros) | ((next >> 1) >> (63 - zeros));
        shift_ = shift + static_cast<std::int64_t>(first);
        negative_ = negative;
    }

    static Ball ofLimb(Limb magnitude) { return {magnitude, 0, false}; }
    static Ball powerOfTwo(Bits exponent) { return {Limb{1} << (exponent & 63), exponent >> 6, false}; }

    /// Any number no larger in magnitude than `radius`.
    static Ball within(Bound radius) { return Ball().widened(radius); }

    /// Any number at all: the answer when the arguments were too coarse.
    static Ball unknown() { return within(Bound::infinite()); }

    [[nodiscard]] const Limb* data() const { return limbs_.data(); }
    [[nodiscard]] std::size_t size() const { return limbs_.size(); }
    [[nodiscard]] std::int64_t shift() const { return shift_; }
    [[nodiscard]] Bound radius() const { return radius_; }

    /// These describe the midpoint alone.
    [[nodiscard]] bool isZero() const { return limbs_.empty(); }
    [[nodiscard]] bool isNegative() const { return negative_; }
    [[nodiscard]] std::int64_t endShift() const { return shift_ + static_cast<std::int64_t>(size()); }

    /// The midpoint's magnitude lies in [2^(exponent - 1), 2^exponent).
    [[nodiscard]] Bits exponent() const { return exponent_; }

    /// The limb of the midpoint's magnitude that has the weight B^place.
    [[nodiscard]] Limb limbAt(std::int64_t place) const {
        return static_cast<std::uint64_t>(place - shift_) < size() ? data()[place - shift_] : 0;
    }

    /// Bounds on the midpoint's magnitude.
    [[nodiscard]] Bound midpointAbove() const {
        return isZero() ? Bound() : Bound::justAbove(leading_ >> 2, exponent_ - 62);
    }
    [[nodiscard]] Bound midpointBelow() const {
        return isZero() ? Bound() : Bound::below(leading_ | Limb{1} << 63, exponent_ - 64);
    }

    /// Bounds on the magnitude of every number in the ball.
    [[nodiscard]] TRUEDIGITS_INLINE Bound upper() const { return midpointAbove() + radius_; }
    [[nodiscard]] Bound lower() const { return differenceBelow(midpointBelow(), radius_); }

    [[nodiscard]] bool isFinite() const { return radius_.isFinite(); }
    [[nodiscard]] bool mayBeZero() const { return radius_.exponent() >= exponent_ - 1 && lower().isZero(); }
    [[nodiscard]] bool mayBePositive() const { return !negative_ || mayBeZero(); }
    [[nodiscard]] bool mayBeNegative() const { return negative_ || mayBeZero(); }

    /// The midpoint, roughly, held within the range of double. For choosing methods and sizes only.
    [[nodiscard]] double estimate() const {
        const Limb bits = static_cast<Limb>(std::clamp<Bits>(exponent(), -1000, 1000) + 1023) << 52;
        double powerOfTwo = 0;
        std::memcpy(&powerOfTwo, &bits, sizeof bits);
        const double magnitude = isZero() ? 0 : static_cast<double>(leading_) * 0x1p-64 * powerOfTwo;
        return negative_ ? -magnitude : magnitude;
    }

    void widen(Bound error) { radius_ += error; }
    void negate() { negative_ = !negative_ && !isZero(); }

    [[nodiscard]] Ball widened(Bound error) && {
        widen(error);
        return std::move(*this);
    }

    [[nodiscard]] Ball negatedIf(bool condition) && {
        if (condition) {
            negate();
        }
        return std::move(*this);
    }

    [[nodiscard]] Ball midpoint() const { return {data(), size(), shift_, negative_, {}}; }
    [[nodiscard]] Ball rounded(Bits bits) const { return {data(), size(), shift_, negative_, radius_, bits}; }

    /// Writes floor(|midpoint| * 2^scale) modulo B^count.
    TRUEDIGITS_INLINE void read(Limb* target, std::size_t count, Bits scale) const {
        const int bits = static_cast<int>(scale & 63);
        const std::int64_t first = -(scale >> 6);
        Limb previous = limbAt(first - 1);
        for (std::size_t i = 0; i < count; ++i) {
            const Limb current = limbAt(first + static_cast<std::int64_t>(i));
            target[i] = (current << bits) | ((previous >> 1) >> (63 - bits));
            previous = current;
        }
    }

private:
    static constexpr std::size_t inlineLimbs = 20;

    Ball(Limb limb, std::int64_t shift, bool negative) {
        if (limb != 0) {
            const int zeros = std::countl_zero(limb);
            limbs_.reset(1);
            limbs_[0] = limb;
            shift_ = shift;
            exponent_ = limbBits * (shift + 1) - zeros;
            leading_ = limb << zeros;
            negative_ = negative;
        }
    }

    Buffer<Limb, inlineLimbs> limbs_;
    std::int64_t shift_ = 0;
    Bits exponent_ = Bound().exponent();
    Limb leading_ = 0; ///< the first 64 bits
    bool negative_ = false;
    Bound radius_;
};

struct SinCos {
    Ball sin;
    Ball cos;
};

inline Ball operator-(Ball x) {
    return std::move(x).negatedIf(true);
}

inline Ball abs(Ball x) {
    const bool negative = x.isNegative();
    return std::move(x).negatedIf(negative);
}

/// x * 2^exponent, exactly.
inline Ball ldexp(const Ball& x, Bits exponent) {
    Scratch shifted(x.size() + 1);
    shifted[x.size()] =
        limbs::shiftLeft(shifted.data(), x.data(), x.size(), static_cast<unsigned>(exponent & 63));
    return {shifted.data(), shifted.size(), x.shift() + (exponent >> 6), x.isNegative(),
            ldexp(x.radius(), exponent)};
}

/// The midpoint without its fraction, as an exact ball.
inline Ball integerPart(const Ball& x) {
    const auto dropped = static_cast<std::size_t>(
        std::clamp<std::int64_t>(-x.shift(), 0, static_cast<std::int64_t>(x.size())));
    return {x.data() + dropped, x.size() - dropped, std::max<std::int64_t>(x.shift(), 0), x.isNegative(), {}};
}

/// The value of a finite bound, as an exact ball.
inline Ball toBall(Bound bound) {
    return bound.isZero() ? Ball() : ldexp(Ball::ofLimb(bound.mantissa()), bound.scale());
}

} // namespace truedigits::detail::kernels
