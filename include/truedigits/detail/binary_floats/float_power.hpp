// pow, hypot and atan2 of Floats. Unlike the functions of one argument, they can be a tie or next to one.
#pragma once

#include "float_elementary.hpp"
#include "float_product.hpp"

namespace truedigits::detail::floats {

/// The root of an exact x > 0, if it has finitely many bits. It then has no more than x has.
inline std::optional<Ball> exactRoot(const Ball& x) {
    const Bits bits = bitsOf(x.size());
    const Ball estimate = kernels::sqrt(x, bits + 8);
    const Bits scale = bits - estimate.exponent();
    Ball root = ldexp(nearestInteger(ldexp(estimate, scale)), -scale);
    return sub(square(root, kernels::allBits), x, limbBits).isZero() ? std::optional(std::move(root))
                                                                     : std::nullopt;
}

/// |x|^y, wherever that may be a tie. With y = c / 2^k in lowest terms, x must be a square k times over.
/// Unless that root is a power of two, its odd part is at least 3, so c > 0 and each factor adds a bit.
inline std::optional<Ball> shortPower(Source x, Source y, Bits precision) {
    if (x.isPowerOfTwo()) {
        const Ball twos = mul(toBall(y), x.exponent - 1, kernels::allBits);
        if (twos.shift() < 0 || twos.exponent() > 32) {
            return std::nullopt;
        }
        return Ball::powerOfTwo(signOf(twos) * static_cast<Bits>(twos.limbAt(0)));
    }
    const Bits roots = std::max<Bits>(-y.lastBit(), 0);
    if (y.negative || roots > 32 || y.exponent + roots > 32) {
        return std::nullopt;
    }
    const Limb count = ldexp(toBall(y), roots).limbAt(0);
    if (static_cast<Bits>(count) * ((x.exponent - x.lastBit() - 1) >> roots) > precision + 1 ||
        static_cast<Bits>(count) > precision + 1) {
        return std::nullopt;
    }
    std::optional<Ball> base = abs(toBall(x));
    for (Bits i = 0; i < roots && base; ++i) {
        base = exactRoot(*base);
    }
    return base ? std::optional(kernels::pow(*base, count, kernels::allBits)) : std::nullopt;
}

/// For a regular x > 0 other than 1. If so, |y log2 x| >= 2^33, and if not, it is below 2^36: |log2 x| is
/// between 1 and 3 times |exponent| - 1, or for x in [1/4, 2) that many times |x - 1|.
inline bool isPowerOutOfRange(const Ball& base, Source y) {
    const Bits twos = std::abs(base.exponent());
    if (twos >= 2) {
        return y.exponent + kernels::bitLength(static_cast<Limb>(twos - 1)) > 34;
    }
    return y.exponent > 34 && y.exponent + sub(base, 1, limbBits).exponent() > 34;
}

inline void pow(Target r, Source x, Source y) {
    if (y.isZero() || (x.isUnit() && (!x.negative || y.isInfinite() || y.isInteger()))) {
        return r.setShort(1, x.negative && y.isOdd());
    }
    if (x.isNan() || y.isNan() || (x.negative && x.isRegular() && y.isFinite() && !y.isInteger())) {
        return r.set(Head::nan());
    }
    const bool negative = x.negative && y.isOdd();
    const Ball base = toBall(x.withSign(false));
    if (!x.isRegular() || y.isInfinite() || isPowerOutOfRange(base, y)) {
        return r.set((x.exponent > 0) != y.negative ? Head::infinity(negative) : Head::zero(negative));
    }
    const Ball exponent = toBall(y);
    roundKernel(
        r, negative, [&](Bits bits) { return kernels::pow(base, exponent, bits).negatedIf(negative); },
        [&](const Ball& tie) {
            const std::optional<Ball> power = shortPower(x, y, r.precision);
            return power ? std::optional(signOf(sub(*power, tie, limbBits))) : std::nullopt;
        });
}

template <std::size_t Count>
void hypot(Target r, std::array<Source, Count> sides) {
    if (std::any_of(sides.begin(), sides.end(), [](Source x) { return x.isInfinite(); })) {
        return r.set(Head::infinity());
    }
    std::sort(sides.begin(), sides.end(), [](Source a, Source b) { return compareMagnitudes(a, b) > 0; });
    if (!sides[0].isRegular()) {
        return r.set(sides[0].withSign(false));
    }
    const auto addSquares = [&sides](Ball sum, Bits bits) {
        for (const Source& x : sides) {
            sum = add(sum, square(toBall(x), bits), bits);
        }
        return sum;
    };
    roundKernel(
        r, false, [&](Bits bits) { return kernels::sqrt(addSquares({}, bits), bits); },
        [&](const Ball& tie) {
            // From the largest down, a partial sum is exact until one term is too small to change its sign.
            const Ball excess = addSquares(-square(tie, kernels::allBits), 8 * r.precision);
            return excess.radius().isZero() || !excess.mayBeZero() ? std::optional(signOf(excess))
                                                                   : std::nullopt;
        });
}

inline void hypot(Target r, Source x, Source y) {
    hypot(r, std::array{x, y});
}

inline void atan2(Target r, Source y, Source x) {
    if (x.isNan() || y.isNan()) {
        return r.set(Head::nan());
    }
    // atan t is within t^2 of t, relatively, and a quotient is 2^(-2 precision - 1) or more from a tie. The
    // one exception, half the least number, rounds to zero as the angle below it does.
    if (x.isRegular() && y.isRegular() && !x.negative && Bits{x.exponent} - y.exponent > r.precision + 4) {
        return divideExactly(r, y, x);
    }
    // Beside an infinity a finite number counts as zero, and a zero x keeps its side.
    const bool onAxis = y.isZero() || (x.isInfinite() && y.isFinite());
    const Ball v = onAxis ? Ball() : toBall(y.withSign(false));
    const Ball u = onAxis ? Ball(x.negative ? -1 : 1) : y.isInfinite() && x.isFinite() ? Ball() : toBall(x);
    roundKernel(r, y.negative, [&](Bits bits) { return kernels::atan2(v, u, bits).negatedIf(y.negative); });
}

} // namespace truedigits::detail::floats
