// A binary floating-point number with an error bound: what goes into a kernel and what comes out.
#pragma once

#include "../binary_limbs/linear.hpp"
#include "../buffer.hpp"
#include "bound.hpp"

#include <cstddef>
#include <cstring>
#include <utility>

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

/// Unlike std::clamp it allows `most` below `least`, as it may be when few digits are asked for.
constexpr Bits bitsBetween(Bits wanted, Bits least, Bits most) {
    return std::min(std::max(wanted, least), most);
}

constexpr std::uint64_t magnitudeOf(std::int64_t value) {
    return value < 0 ? 0 - static_cast<std::uint64_t>(value) : static_cast<std::uint64_t>(value);
}

/// Up to this many limbs, a call to a general loop costs more than the work.
inline constexpr std::size_t fewLimbs = 8;

/// A few limbs go one by one. They have just been stored that way, and wider loads would wait for the stores.
TRUEDIGITS_INLINE void copyLimbs(Limb* target, const Limb* source, std::size_t count) {
    if (count > fewLimbs) {
        std::memcpy(target, source, count * sizeof(Limb));
        return;
    }
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i < fewLimbs; ++i) {
        if (i == count) {
            break;
        }
        target[i] = source[i];
    }
}

template <std::size_t N>
TRUEDIGITS_INLINE void copyLimbs(Limb* target, const Limb* source, limbs::Size<N> /*count*/) {
    TRUEDIGITS_UNROLL
    for (std::size_t i = 0; i < N; ++i) {
        target[i] = source[i];
    }
}

/// Stands for an unknown real number within radius() of a midpoint. Every operation on balls gives a ball
/// that holds the result for all such numbers; its precision argument only says how hard to try.
///
/// The midpoint is an integer of size() limbs times B^shift(), where B = 2^64. Neither end limb is zero.
class Ball {
public:
    Ball() noexcept {} // NOLINT(modernize-use-equals-default): that would clear the limbs of Ball{}

    /// An exact integer.
    Ball(std::int64_t value) : Ball(magnitudeOf(value), 0, value < 0) {}

    /// The `count` limbs at `source` times B^shift, cut to `bits`.
    TRUEDIGITS_NOINLINE Ball(const Limb* source, std::size_t count, std::int64_t shift, bool negative,
                             Bound radius, Bits bits = allBits) {
        source = describe(source, count, shift, negative, radius, bits);
        copyLimbs(prepare(head_.size), source, head_.size);
    }

    Ball(const Ball& other) { copy(other); }
    Ball(Ball&& other) noexcept { take(other); }
    ~Ball() { release(); }

    Ball& operator=(const Ball& other) {
        if (this != &other) {
            copy(other);
        }
        return *this;
    }

    Ball& operator=(Ball&& other) noexcept {
        if (this != &other) {
            take(other);
        }
        return *this;
    }

    /// An operation writes its result in place: into the `count` limbs that this returns, which `settle` then
    /// takes as the constructor takes its source.
    TRUEDIGITS_INLINE Limb* prepare(std::size_t count) {
        data_ = count <= inlineLimbs ? inline_ : allocate(count);
        return data_;
    }

    TRUEDIGITS_INLINE void settle(std::size_t count, std::int64_t shift, bool negative, ErrorSum radius,
                                  Bits bits) {
        data_ += describe(data_, count, shift, negative, radius, bits) - data_;
    }

    /// The same without a cut, and out of line.
    TRUEDIGITS_NOINLINE void settle(std::size_t count, std::int64_t shift, bool negative, Bound radius) {
        data_ += describe(data_, count, shift, negative) - data_;
        head_.radius = radius;
    }

    static Ball ofLimb(Limb magnitude) { return {magnitude, 0, false}; }
    static Ball powerOfTwo(Bits exponent) { return {Limb{1} << (exponent & 63), exponent >> 6, false}; }

    /// Any number no larger in magnitude than `radius`.
    static Ball within(Bound radius) { return Ball().widened(radius); }

    /// Any number at all: the answer when the arguments were too coarse.
    static Ball unknown() { return within(Bound::infinite()); }

    [[nodiscard]] const Limb* data() const { return data_; }
    [[nodiscard]] std::size_t size() const { return head_.size; }
    [[nodiscard]] std::int64_t shift() const { return head_.shift; }
    [[nodiscard]] Bound radius() const { return head_.radius; }

    /// These describe the midpoint alone.
    [[nodiscard]] bool isZero() const { return head_.size == 0; }
    [[nodiscard]] bool isNegative() const { return head_.negative; }
    [[nodiscard]] std::int64_t endShift() const { return head_.shift + static_cast<std::int64_t>(size()); }

    /// The midpoint's magnitude lies in [2^(exponent - 1), 2^exponent).
    [[nodiscard]] Bits exponent() const { return head_.exponent; }

    /// The limb of the midpoint's magnitude that has the weight B^place.
    [[nodiscard]] Limb limbAt(std::int64_t place) const {
        return static_cast<std::uint64_t>(place - head_.shift) < size() ? data()[place - head_.shift] : 0;
    }

    /// Bounds on the midpoint's magnitude.
    [[nodiscard]] Bound midpointAbove() const {
        return isZero() ? Bound() : Bound::justAbove(head_.leading >> 2, head_.exponent - 62);
    }
    [[nodiscard]] Bound midpointBelow() const {
        return isZero() ? Bound() : Bound::below(head_.leading | Limb{1} << 63, head_.exponent - 64);
    }

    /// At least the magnitude of a nonzero midpoint, times `factor`.
    [[nodiscard]] ErrorSum midpointTimes(Bound factor) const {
        return {head_.leading, head_.exponent, factor};
    }

    /// Bounds on the magnitude of every number in the ball.
    [[nodiscard]] Bound upper() const { return midpointAbove() + head_.radius; }
    [[nodiscard]] Bound lower() const { return differenceBelow(midpointBelow(), head_.radius); }

    [[nodiscard]] bool isFinite() const { return head_.radius.isFinite(); }
    [[nodiscard]] bool mayBeZero() const {
        return head_.radius.exponent() >= head_.exponent - 1 && lower().isZero();
    }
    [[nodiscard]] bool mayBePositive() const { return !head_.negative || mayBeZero(); }
    [[nodiscard]] bool mayBeNegative() const { return head_.negative || mayBeZero(); }

    /// The midpoint, roughly, held within the range of double. For choosing methods and sizes only.
    [[nodiscard]] double estimate() const {
        const Limb bits = static_cast<Limb>(std::clamp<Bits>(exponent(), -1000, 1000) + 1023) << 52;
        double powerOfTwo = 0;
        std::memcpy(&powerOfTwo, &bits, sizeof bits);
        const double magnitude = isZero() ? 0 : static_cast<double>(head_.leading) * 0x1p-64 * powerOfTwo;
        return head_.negative ? -magnitude : magnitude;
    }

    void widen(Bound error) { head_.radius += error; }
    void negate() { head_.negative = !head_.negative && !isZero(); }

    [[nodiscard]] TRUEDIGITS_APART Ball widened(Bound error) && {
        widen(error);
        return std::move(*this);
    }

    [[nodiscard]] Ball negatedIf(bool condition) && {
        if (condition) {
            negate();
        }
        return std::move(*this);
    }

    [[nodiscard]] Ball midpoint() const { return {data(), size(), head_.shift, head_.negative, {}}; }
    [[nodiscard]] Ball rounded(Bits bits) const {
        return {data(), size(), head_.shift, head_.negative, head_.radius, bits};
    }

    /// Writes floor(|midpoint| * 2^scale) modulo B^count.
    TRUEDIGITS_APART void read(Limb* target, std::size_t count, Bits scale) const {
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
    static constexpr std::size_t inlineLimbs = 22;

    struct Head {
        std::size_t size = 0;
        std::int64_t shift = 0;
        Bits exponent = Bound().exponent();
        Limb leading = 0; ///< the first 64 bits
        Bound radius;
        bool negative = false;
    };

    Ball(Limb limb, std::int64_t shift, bool negative) {
        if (limb != 0) {
            const int zeros = std::countl_zero(limb);
            inline_[0] = limb;
            head_ = {1, shift, limbBits * (shift + 1) - zeros, limb << zeros, {}, negative};
        }
    }

    /// Fills the head of a ball that is still zero, and returns the first limb that is kept.
    TRUEDIGITS_INLINE const Limb* describe(const Limb* source, std::size_t count, std::int64_t shift,
                                           bool negative) {
        count = limbs::significant(source, count);
        if (count == 0) {
            return source;
        }
        const Limb top = source[count - 1];
        const int zeros = std::countl_zero(top) & 63;
        head_.exponent = limbBits * shift + bitsOf(count) - zeros;
        head_.leading =
            limbs::shiftedHigh(top, count > 1 ? source[count - 2] : 0, static_cast<unsigned>(zeros));
        head_.negative = negative;
        for (; *source == 0; ++source, --count) {
            ++shift;
        }
        head_.size = count;
        head_.shift = shift;
        return source;
    }

    TRUEDIGITS_INLINE const Limb* describe(const Limb* source, std::size_t count, std::int64_t shift,
                                           bool negative, ErrorSum radius, Bits bits) {
        source = describe(source, count, shift, negative);
        std::int64_t cut = std::min((head_.exponent - bits) >> 6, endShift() - 1) - head_.shift;
        if (cut > 0) {
            radius = radius + ErrorSum::powerOfTwo(limbBits * (head_.shift + cut));
            while (source[cut] == 0) {
                ++cut;
            }
            source += cut;
            head_.shift += cut;
            head_.size -= static_cast<std::size_t>(cut);
            head_.leading = head_.size > 1 ? head_.leading : *source << (-head_.exponent & 63);
        }
        head_.radius = radius.total();
        return source;
    }

    void release() noexcept {
        if (heap_ != nullptr) {
            delete[] heap_;
        }
    }

    TRUEDIGITS_NOINLINE Limb* allocate(std::size_t count) {
        Limb* block = new Limb[count];
        release();
        heap_ = block;
        return block;
    }

    TRUEDIGITS_NOINLINE void copy(const Ball& other) {
        copyLimbs(prepare(other.size()), other.data_, other.size());
        head_ = other.head_;
    }

    /// A ball that gives up its block is left zero.
    TRUEDIGITS_NOINLINE void take(Ball& other) noexcept {
        head_ = other.head_;
        if (size() <= inlineLimbs) {
            data_ = inline_;
            copyLimbs(inline_, other.data_, size());
        } else {
            std::swap(heap_, other.heap_);
            data_ = std::exchange(other.data_, other.inline_);
            other.head_ = {};
        }
    }

    Limb* data_ = inline_; ///< somewhere in `inline_` or in `heap_`
    Limb* heap_ = nullptr;
    Head head_;
    Limb inline_[inlineLimbs];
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

/// The integer of `count` limbs times 2^exponent.
TRUEDIGITS_NOINLINE Ball scaledBall(const Limb* source, std::size_t count, Bits exponent, bool negative,
                                    Bound radius) {
    Ball result;
    Limb* shifted = result.prepare(count + 1);
    const auto bits = static_cast<unsigned>(exponent & 63);
    shifted[count] = count > fewLimbs ? limbs::shiftLeft(shifted, source, count, bits)
                                      : limbs::PortableRows::row<limbs::Row::Store>(shifted, source, count,
                                                                                    Limb{1} << bits);
    result.settle(count + 1, exponent >> 6, negative, radius);
    return result;
}

/// x * 2^exponent, exactly.
inline Ball ldexp(const Ball& x, Bits exponent) {
    return scaledBall(x.data(), x.size(), limbBits * x.shift() + exponent, x.isNegative(),
                      ldexp(x.radius(), exponent));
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
