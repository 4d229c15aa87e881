// Sums, products, quotients, square roots and integer powers of balls.
#pragma once

#include "../binary_limbs/multiply.hpp"
#include "ball.hpp"

namespace truedigits::detail::kernels {

/// The top `count` limbs of a number: its own if it has that many, else a copy with zeros below.
class TopLimbs {
public:
    TopLimbs(const Limb* source, std::size_t size, std::size_t count) {
        if (size >= count) {
            data_ = source + (size - count);
            return;
        }
        padded_.reset(count);
        std::copy_n(source, size, std::fill_n(padded_.data(), count - size, Limb{0}));
        data_ = padded_.data();
    }
    TopLimbs(const TopLimbs&) = delete;
    TopLimbs& operator=(const TopLimbs&) = delete;

    [[nodiscard]] const Limb* data() const { return data_; }

private:
    Scratch padded_;
    const Limb* data_;
};

/// How far mulTop may lie below the truth, in units of its last limb: 2n from the truncated product, and
/// one from cutting each factor.
constexpr Limb mulTopError(std::size_t count) {
    return 2 * Limb{count} + 2;
}

/// The top `count` of the aSize + bSize limbs of a * b.
inline void mulTop(Limb* product, std::size_t count, const Limb* a, std::size_t aSize, const Limb* b,
                   std::size_t bSize) {
    const TopLimbs aTop(a, aSize, count);
    if (a == b && aSize == bSize) {
        limbs::mulHigh(product, aTop.data(), aTop.data(), count);
    } else {
        limbs::mulHigh(product, aTop.data(), TopLimbs(b, bSize, count).data(), count);
    }
}

/// a + b, or a - b if `subtract`.
Ball addOrSubtract(const Ball& a, const Ball& b, bool subtract, Bits bits);

inline Ball add(const Ball& a, const Ball& b, Bits bits) {
    return addOrSubtract(a, b, false, bits);
}

inline Ball sub(const Ball& a, const Ball& b, Bits bits) {
    return addOrSubtract(a, b, true, bits);
}

/// Compares the midpoints.
inline bool isBelow(const Ball& a, const Ball& b) {
    return sub(a.midpoint(), b.midpoint(), limbBits).isNegative();
}

Ball mul(const Ball& a, const Ball& b, Bits bits);

inline Ball square(const Ball& x, Bits bits) {
    return mul(x, x, bits);
}

/// Unknown if b may be zero.
Ball div(const Ball& a, const Ball& b, Bits bits);

/// The square root of a number that the caller knows is not negative.
Ball sqrt(const Ball& x, Bits bits);

/// x^n. The caller sees to it that n * x.exponent() stays below 2^58 in magnitude.
Ball pow(const Ball& x, std::uint64_t n, Bits bits);

/// An integer within 1/2 + 2^-8 of the midpoint, as an exact ball.
Ball nearestInteger(const Ball& x);

/// A ball that holds both.
Ball hull(const Ball& a, const Ball& b, Bits bits);

} // namespace truedigits::detail::kernels

#ifndef TRUEDIGITS_COMPILED
#include "ball_arithmetic.ipp"
#endif
