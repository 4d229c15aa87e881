// What the evaluator needs to know about a special function. One Formula serves real and complex calls.
#pragma once

#include "../functions/evaluator.hpp"
#include "coarse.hpp"
#include "value.hpp"

namespace truedigits::detail::formulas {

using intervals::Arguments;
using intervals::ComplexInterval;
using intervals::Interval;
using intervals::Target;

inline constexpr std::size_t maxArity = intervals::maxArguments / 2;

/// Whether something holds for the numbers in some balls.
enum class Holds { never, perhaps, always };

inline Holds operator&(Holds a, Holds b) {
    return std::min(a, b);
}

inline Holds operator|(Holds a, Holds b) {
    return std::max(a, b);
}

inline Holds certainly(bool condition) {
    return condition ? Holds::always : Holds::never;
}

/// x >= 0, for a real x.
inline Holds notNegative(const Value& x) {
    return x.isZero() ? Holds::always : x.mayBeZero() ? Holds::perhaps : certainly(!x.leansLeft());
}

/// The real arguments at which a function is real.
struct RealDomain {
    Holds (*holds)(Values) = nullptr;
    const char* complaint = "";
};

/// Only the kernel is needed, and the domain if it is not all the real numbers.
struct Formula {
    /// It holds the function's value for all numbers in the balls.
    Value (*value)(Values) = nullptr;

    RealDomain domain = {};

    /// The derivative by the `variable`, likewise, given a ball that holds the function. It must jump where
    /// the function does. It makes narrow intervals fast.
    Value (*slope)(Values, const Value& y) = nullptr;

    /// The same for real arguments, up to its sign, in doubles. It is tried first.
    Coarse (*coarseSlope)(Coarses, Coarse y) = nullptr;

    /// The argument that is most often uncertain alone. By default it is the last.
    std::size_t variable = maxArity;

    /// The bits that the kernel is expected to lose at that precision. It saves a first attempt.
    double (*lostBits)(std::span<const Rough>, Bits) = nullptr;

    /// It has one argument, and only rises or only falls on its real domain, which is an interval.
    bool isMonotonic = false;
};

Interval runReal(const Formula& f, Arguments arguments, const Target& target);
ComplexInterval runComplex(const Formula& f, Arguments arguments, const Target& target);

/// For exact arguments. Throws if the value is not shown to be a fraction.
Rational runExactly(const Formula& f, Arguments arguments);

/// On rectangles. With `analytic` it is unknown unless the function is proven analytic on them.
ComplexBall runOnBalls(const Formula& f, std::span<const ComplexBall> z, Bits bits, bool analytic);

/// An argument that must be an exact integer.
inline std::int64_t integerArgument(const Value& x, const char* name) {
    if (x.fraction.denominator != 1) {
        throw Failure::invalid(std::string(name) + " must be an exact integer below 2^31 in magnitude");
    }
    return x.fraction.numerator;
}

} // namespace truedigits::detail::formulas

#ifndef TRUEDIGITS_COMPILED
#include "formula_evaluator.ipp"
#endif
