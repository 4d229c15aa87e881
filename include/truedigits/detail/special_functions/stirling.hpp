// The sum of Stirling's series.
#pragma once

#include "../kernels/cached_constants.hpp"
#include "../kernels/log.hpp"
#include "stirling_coefficients.hpp"

#include <cassert>

namespace truedigits::detail::special {

using namespace intervals;

/// The asymptotic series are summed at an argument of at least this. Their terms then fall by a factor of 4
/// or more until they are negligible. A larger argument means fewer terms, and at high precision a smaller
/// table.
constexpr std::int64_t asymptoticStart(Bits bits) {
    constexpr Bits largeTableBits = 8000;
    return (bits < largeTableBits ? bits / 4 : bits / 2) + 8;
}

/// At least |b_(k+1) / b_k| = 2k (2k - 1) zeta(2k + 2) / (4 pi^2 zeta(2k)).
inline Bound stirlingRatio(std::size_t k) {
    constexpr Limb inverseFourPiSquared = 108792795; // 2^32 / (4 pi^2), rounded up
    return Bound::above(Limb{k} * (4 * k - 2)) * Bound::above(inverseFourPiSquared, -32);
}

/// The terms of a series to keep, and a bound on the first one left out.
struct Truncation {
    std::size_t count = 0;
    Bound next;
};

/// For a series whose term k + 1 is at most term k times stirlingRatio(k) times growth(k).
template <class Growth>
Truncation truncateAsymptotic(Bound first, const Growth& growth, Bits bits) {
    Truncation result{0, first};
    while (result.next.exponent() > -bits) {
        const Bound ratio = stirlingRatio(result.count + 1) * growth(result.count + 1);
        if (unity <= ratio) {
            break;
        }
        result = {result.count + 1, result.next * ratio};
    }
    return result;
}

/// b_1 + b_2 w + ... + b_count w^(count-1), to an absolute precision, where each term is at most a quarter of
/// the one before. Horner's rule runs on bare limbs, keeping at each step only those that reach the sum.
inline Ball stirlingPolynomial(const Ball& w, std::size_t count, Bits bits) {
    StirlingCoefficients coefficients(count, bits);
    const Bits zeros = -w.exponent();
    const std::size_t room = limbsFor(bits + static_cast<Bits>(count)) + 4;
    Scratch space(2 * room);
    Limb* sum = space.data();
    Limb* product = sum + room;
    std::size_t size = 0;
    std::int64_t end = 0;
    for (std::size_t k = count; k > 0; --k) {
        // A unit at `shift`, times w^(k-1), is at most 2^-bits.
        const std::int64_t shift = (zeros * static_cast<Bits>(k - 1) - bits) >> 6;
        std::size_t used =
            size == 0 ? 0 : static_cast<std::size_t>(std::max<std::int64_t>(end + w.endShift() - shift, 0));
        if (used > 0) {
            mulTop(product, used, sum, size, w.data(), w.size());
            used = limbs::significant(product, used);
        }
        const Bits needed = stirlingExponent(k) + bits - zeros * static_cast<Bits>(k - 1);
        const Ball& coefficient = coefficients.magnitude(k, std::clamp<Bits>(needed, 0, bits));
        end = coefficient.endShift();
        size = static_cast<std::size_t>(std::max<std::int64_t>(end - shift, 0));
        assert(used <= size && size + 2 <= room);
        const TopLimbs top(coefficient.data(), coefficient.size(), size);
        limbs::subLimb(sum + used, top.data() + used, size - used,
                       limbs::sub(sum, top.data(), product, used));
    }
    // A step loses a product's error and 2 units for its coefficient. The derivative in w is below 1.
    const Bound error = Bound::above(count * (mulTopError(room) + 2), -bits) + w.radius();
    return {sum, size, end - static_cast<std::int64_t>(size), false, error};
}

inline Ball computeHalfLogTwoPi(Bits bits) {
    return ldexp(log(ldexp(pi(bits), 1), bits), -1);
}

/// log Gamma(z) = (z - 1/2) log z - z + log(2 pi)/2 + sum_k b_k / z^(2k-1), for z >= asymptoticStart(bits).
/// On the positive axis the remainder is less than the first term left out.
inline Ball stirlingLogGamma(const Ball& z, Bits bits) {
    // The precision is absolute up to the z at which Gamma overflows, and relative beyond.
    const Bits size = std::min(z.exponent(), limbBits);
    const Bits working = bits + size + 8;
    const Ball inverse = div(1, z, bits + 8);
    const Ball w = square(inverse, bits + 8);
    const Bound growth = w.upper();
    const Truncation cut = truncateAsymptotic(
        inverse.upper() / Bound::below(12), [growth](std::size_t) { return growth; }, bits);
    const Bits seriesBits = bits + 2 * bitLength(static_cast<Limb>(bits)) - size;
    const Ball series = mul(stirlingPolynomial(w, cut.count, seriesBits), inverse, bits).widened(cut.next);
    const Ball main =
        sub(mul(sub(z, Ball::powerOfTwo(-1), working), log(z, bits + size), working), z, working);
    return add(main, add(series, cached<computeHalfLogTwoPi>(bits), bits), working);
}

/// digamma(z) = log z - 1/(2z) - sum_k (2k - 1) b_k / z^2k, with a remainder of the same kind.
inline Ball stirlingDigamma(const Ball& z, Bits bits) {
    const Ball inverse = div(1, z, bits);
    const Ball w = square(inverse, bits);
    // (2k + 1) / (2k - 1) is at most 1 + 2/k.
    const auto growth = [&w](std::size_t k) { return w.upper() * Bound::above(k + 2) / Bound::below(k); };
    const Truncation cut = truncateAsymptotic(w.upper() / Bound::below(12), growth, bits);
    StirlingCoefficients coefficients(cut.count, bits);
    Ball sum;
    for (std::size_t k = cut.count; k > 0; --k) {
        const Bits lost = -stirlingExponent(k) - w.exponent() * static_cast<Bits>(k);
        const Bits working = std::min(std::max(bits - lost + limbBits, limbBits), bits);
        sum = mul(add(sum, mul(coefficients.at(k, working), Ball::ofLimb(2 * k - 1), working), working), w,
                  working);
    }
    return sub(log(z, bits), add(ldexp(inverse, -1), sum, bits), bits).widened(cut.next);
}

} // namespace truedigits::detail::special
