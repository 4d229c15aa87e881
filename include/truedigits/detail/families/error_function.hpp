// The error function and its complement.
#pragma once

#include "confluent.hpp"

namespace truedigits::detail::formulas {

/// 2 exp(-z^2) / sqrt(pi)
inline Value erfSlope(const Value& z) {
    return ldexp(exp(-square(z)), 1) / z.constant(rootPi);
}

inline Coarse erfSlopeAtSquare(Coarse squared) {
    return exp(-squared) * Coarse(2 * std::numbers::inv_sqrtpi, 0);
}

/// DLMF 7.6.1 and 7.6.2. The first alternates on the real axis, and the second on the imaginary one.
inline Value erfBySeries(const Value& z) {
    const Value squared = square(z);
    if (squared.rough().real() > static_cast<double>(z.bits()) / 32) {
        return z * erfSlope(z) * series({}, {Fraction{3, 2}}, squared);
    }
    return ldexp(z, 1) / z.constant(rootPi) * series({Fraction{1, 2}}, {Fraction{3, 2}, 1}, -squared);
}

/// exp(-z^2) U(1/2, 1/2, z^2) / sqrt(pi), with the root of z^2 taken as z, if the asymptotic series serves.
/// That is erfc z on the right, erfc z - 2 on the left, and one of the two on the imaginary axis:
/// DLMF 7.11.5.
inline std::optional<Value> erfTail(const Value& z) {
    const Value squared = square(z);
    const Value a = z.constant(1, 2);
    const std::optional<Value> y = asymptoticU(a, a, squared);
    return y ? std::optional(Value(*y * exp(-squared) / (z * z.constant(rootPi))).jumping(z.context.mayJump))
             : std::nullopt;
}

/// The sign of Re z, for a function that is analytic across the imaginary axis.
inline Value sideOfOrigin(const Value& z) {
    return z.ball.re.mayBeZero() ? z.constant(0).widened(unity, true) : z.constant(z.leansLeft() ? -1 : 1);
}

inline Value erf(const Value& z) {
    // A real z this large stands in for all larger ones, whose tails are too small to hold: it lies on their
    // side of 1.
    constexpr std::int64_t distant = std::int64_t{1} << 26;
    if (z.context.keepsParts && z.isReal() && z.size() > distant) {
        return erf(z.constant(z.leansLeft() ? -distant : distant));
    }
    // The tail needs only the bits that reach the result.
    const Rough rough = z.rough();
    const double decay =
        std::clamp(1.44 * (rough.real() * rough.real() - rough.imag() * rough.imag()), 0.0, 1e9);
    const Bits bits = z.size() > 1e9 ? z.bits() : std::max<Bits>(z.bits() - static_cast<Bits>(decay), 32);
    const std::optional<Value> tail =
        z.size() > 4 ? erfTail(z.at(z.isReal() ? bits : z.bits())) : std::nullopt;
    return withParity(tail ? sideOfOrigin(z) - *tail : erfBySeries(z), z, true);
}

inline Value erfc(const Value& z) {
    const std::optional<Value> tail = z.isRightOfZero() ? erfTail(z) : std::nullopt;
    return tail ? *tail : 1 - erf(z);
}

inline double erfLoss(Rough z, Bits bits) {
    const Rough squared = z * z;
    return seriesLoss(std::abs(squared), std::abs(squared.real()), bits);
}

inline double erfcLoss(Rough z, Bits bits) {
    const Rough squared = z * z;
    return z.real() > 0 && squared.real() > 0 ? seriesLoss(std::abs(squared), 0, bits) : erfLoss(z, bits);
}

} // namespace truedigits::detail::formulas
