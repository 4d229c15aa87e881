// Evaluates a complex function. One attempt serves both parts; a part that it leaves open goes to the real
// evaluator, as a function of the arguments' real and imaginary parts.
#pragma once

#include "../functions/evaluator.hpp"
#include "complex_ball.hpp"

#include <complex>

namespace truedigits::detail::plane {

using namespace functions;

/// Complex argument `index` of a point.
inline ComplexBall at(const Point& point, std::size_t index) {
    return {point[2 * index], point[2 * index + 1]};
}

/// Where the first argument's cuts lie on one axis: up to `below`, and from `above` on.
struct Cuts {
    std::optional<int> below = {};
    std::optional<int> above = {};
    bool imaginary = false;
};

/// The real operations that give the two parts for a first argument on an axis, off the cuts. One that is
/// missing beside the other gives zero.
struct OnAxis {
    Operation re = nullptr;
    Operation im = nullptr;
};

using ComplexAnchor = std::array<MaybeAnchor, 2>;
using Rough = std::complex<double>;

/// A derivative in doubles, and how far it can be off.
struct RoughSlope {
    Rough value;
    double error;
};

inline constexpr RoughSlope noRoughSlope{{}, std::numeric_limits<double>::infinity()};

/// As for a Function, only the kernel is needed, and the cuts if there are any. Off them it must be analytic
/// wherever the kernel is finite.
struct ComplexFunction {
    ComplexBall (*value)(const Point&, Bits) = nullptr;
    Cuts cuts = {};

    /// The derivative by one argument, or its negative. Without it, Cauchy's estimate is used.
    ComplexBall (*slope)(const Point&, std::size_t index, Bits) = nullptr;

    /// The same, quickly, from the arguments z and the value f in doubles. It is asked only where each |z|
    /// lies within 2^+-20 and |f| within 2^+-900, and each radius is below 2^-46 of both 1 and its |z|.
    RoughSlope (*roughSlope)(std::span<const Rough> z, Rough f, std::size_t index) = nullptr;

    /// For a function of one argument without a `slope`: the same, for all points within `reach` of z. On a
    /// wide
    /// rectangle it is far tighter than Cauchy's estimate. Its error is infinite where it does not serve.
    RoughSlope (*slopeNear)(Rough z, double reach) = nullptr;

    OnAxis real = {};
    OnAxis imaginary = {};

    /// Throws for a pole.
    void (*check)(Arguments) = nullptr;

    /// Finds the parts that are exact.
    ComplexAnchor (*anchor)(Arguments, std::int64_t digits) = nullptr;

    /// The precision that the arguments need beyond that of the result.
    Bits (*extraBits)(Arguments) = nullptr;
};

/// On BigComplex, the digits of a part that no radius limits: 20 more than the inexact arguments have.
inline std::int64_t constantPartDigits(Arguments arguments) {
    return std::min(accuracyOf(arguments) * 3 / 10 + 20, limits::maxDigits);
}

ComplexInterval run(const ComplexFunction& f, Arguments arguments, const Target& target);

} // namespace truedigits::detail::plane

#ifndef TRUEDIGITS_COMPILED
#include "complex_evaluator.ipp"
#endif
