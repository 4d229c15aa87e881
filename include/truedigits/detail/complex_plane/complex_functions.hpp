// What the evaluator knows of each elementary function of a complex argument.
#pragma once

#include "../../elementary.hpp"
#include "complex_arithmetic.hpp"

namespace truedigits::detail::plane {

template <ComplexBall (*Kernel)(const ComplexBall&, Bits)>
ComplexBall ofOne(const Point& p, Bits bits) {
    return Kernel(at(p, 0), bits);
}

template <ComplexBall (*Kernel)(const ComplexBall&, Bits)>
ComplexBall slopeIs(const Point& p, std::size_t /*index*/, Bits bits) {
    return Kernel(at(p, 0), bits);
}

/// The slope of a tangent. The kernel overflows where the part `Growing` is large.
template <ComplexBall (*Kernel)(const ComplexBall&, Bits), Ball ComplexBall::*Growing = &ComplexBall::im>
ComplexBall inverseSquareOf(const Point& p, std::size_t /*index*/, Bits bits) {
    const ComplexBall z = at(p, 0);
    return (z.*Growing).exponent() > 50 ? ComplexBall::unknown()
                                        : square(inverse(Kernel(z, bits), bits), bits);
}

/// 1 - z^2, without cancellation.
inline ComplexBall complement(const ComplexBall& z, Bits bits) {
    return z.exponent() < 0 ? sub(1, square(z, bits), bits) : mul(sub(1, z, bits), add(z, 1, bits), bits);
}

/// 1 / sqrt(1 - z^2), up to a sign that is the same all over the rectangle. So the root's own cut is avoided.
inline ComplexBall inverseRoot(const ComplexBall& z, Bits bits) {
    const ComplexBall square = complement(z, bits);
    return inverse(square.re.isNegative() ? timesI(sqrt(-square, bits)) : sqrt(square, bits), bits);
}

/// A periodic function needs both parts to an absolute precision.
inline Bits absoluteBits(Arguments z) {
    Bits most = 0;
    for (const Operand& x : z) {
        most = std::max(most, integerBits(x));
    }
    if (most > bitsForDigits(limits::maxDigits)) {
        throw Failure::tooManyDigits();
    }
    return most;
}

template <std::int64_t Re, std::int64_t Im = 0, bool Mirrored = false>
void poleAt(Arguments z) {
    if (holdsPoint(z, Re, Im) || (Mirrored && holdsPoint(z, -Re, -Im))) {
        throw complexPole(z);
    }
}

/// A slope that rounding and the radii together move by less than 2^-20 of `scale`.
inline RoughSlope roughly(Rough slope, Rough scale) {
    return {slope, 0x1p-20 * (std::abs(scale.real()) + std::abs(scale.imag()))};
}

/// The slope of sine or cosine. Its own derivative is at most cosh y, and x and y are good to 2^-32.
inline RoughSlope roughWave(double first, double second, double y) {
    const double growing = std::exp(y);
    const double cosh = (growing + 1 / growing) / 2;
    return roughly({first * cosh, second * (growing - cosh)}, cosh);
}

inline constexpr ComplexFunction expComplex{
    .value = ofOne<exp>,
    .slope = slopeIs<exp>,
    .roughSlope = [](std::span<const Rough>, Rough f, std::size_t) { return roughly(f, f); },
    .real = {rows::expUnary},
    .imaginary = {rows::cosUnary, rows::sinUnary},
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction expm1Complex{
    .value = ofOne<expm1>,
    .slope = slopeIs<exp>,
    .real = {rows::expm1Unary},
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction logComplex{
    .value = ofOne<log>,
    .cuts = {.below = 0},
    .slope = slopeIs<inverse>,
    .roughSlope =
        [](std::span<const Rough> z, Rough, std::size_t) {
            const Rough slope = std::conj(z[0]) / std::norm(z[0]);
            return roughly(slope, slope);
        },
    .real = {rows::logUnary},
    .check = poleAt<0>,
    .anchor = logarithmAnchor<exactLog>,
};

inline constexpr ComplexFunction log1pComplex{
    .value = ofOne<log1p>,
    .cuts = {.below = -1},
    .slope = [](const Point& p, std::size_t, Bits bits) { return inverse(add(at(p, 0), 1, bits), bits); },
    .real = {rows::log1pUnary},
    .check = poleAt<-1>,
    .anchor = logarithmAnchor<exactLog, 1>,
};

inline constexpr ComplexFunction log2Complex{
    .value = [](const Point& p, Bits bits) { return div(log(at(p, 0), bits + 2), ln2(bits + 2), bits + 2); },
    .cuts = {.below = 0},
    .slope = [](const Point& p, std::size_t,
                Bits bits) { return div(inverse(at(p, 0), bits), ln2(bits), bits); },
    .real = {rows::log2Unary},
    .check = poleAt<0>,
    .anchor = logarithmAnchor<exactLog2>,
};

inline constexpr ComplexFunction log10Complex{
    .value = [](const Point& p, Bits bits) { return div(log(at(p, 0), bits + 2), ln10(bits + 2), bits + 2); },
    .cuts = {.below = 0},
    .slope = [](const Point& p, std::size_t,
                Bits bits) { return div(inverse(at(p, 0), bits), ln10(bits), bits); },
    .real = {rows::log10Unary},
    .check = poleAt<0>,
    .anchor = logarithmAnchor<exactLog10>,
};

inline constexpr ComplexFunction sqrtComplex{
    .value = ofOne<sqrt>,
    .cuts = {.below = 0},
    .slope = [](const Point& p, std::size_t,
                Bits bits) { return ldexp(inverse(sqrt(at(p, 0), bits), bits), -1); },
    .roughSlope =
        [](std::span<const Rough>, Rough f, std::size_t) {
            const Rough slope = std::conj(f) / (2 * std::norm(f));
            return roughly(slope, slope);
        },
    .real = {rows::sqrtUnary},
    .anchor =
        [](Arguments z, std::int64_t digits) {
            return complexPowerAnchor(std::array{z[0], z[1], Operand{Number(5, false, -1)}, Operand{}},
                                      digits);
        },
};

inline constexpr ComplexFunction sinComplex{
    .value = ofOne<sin>,
    .slope = slopeIs<cos>,
    .roughSlope =
        [](std::span<const Rough> z, Rough, std::size_t) {
            return roughWave(std::cos(z[0].real()), std::sin(z[0].real()), z[0].imag());
        },
    .real = {rows::sinUnary},
    .imaginary = {.im = rows::sinhUnary},
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction cosComplex{
    .value = ofOne<cos>,
    .slope = slopeIs<sin>,
    .roughSlope =
        [](std::span<const Rough> z, Rough, std::size_t) {
            return roughWave(std::sin(z[0].real()), std::cos(z[0].real()), z[0].imag());
        },
    .real = {rows::cosUnary},
    .imaginary = {rows::coshUnary},
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction tanComplex{
    .value = ofOne<tan>,
    .slope = inverseSquareOf<cos>,
    .real = {rows::tanUnary},
    .imaginary = {.im = rows::tanhUnary},
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction cotComplex{
    .value = ofOne<cot>,
    .slope = inverseSquareOf<sin>,
    .real = {rows::cotUnary},
    .check = poleAt<0>,
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction sinhComplex{
    .value = ofOne<sinh>,
    .slope = slopeIs<cosh>,
    .real = {rows::sinhUnary},
    .imaginary = {.im = rows::sinUnary},
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction coshComplex{
    .value = ofOne<cosh>,
    .slope = slopeIs<sinh>,
    .real = {rows::coshUnary},
    .imaginary = {rows::cosUnary},
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction tanhComplex{
    .value = ofOne<tanh>,
    .slope = inverseSquareOf<cosh, &ComplexBall::re>,
    .real = {rows::tanhUnary},
    .imaginary = {.im = rows::tanUnary},
    .extraBits = absoluteBits,
};

inline constexpr ComplexFunction asinComplex{
    .value = ofOne<asin>,
    .cuts = {.below = -1, .above = 1},
    .slope = slopeIs<inverseRoot>,
    .real = {rows::asinUnary},
    .imaginary = {.im = rows::asinhUnary},
};

inline constexpr ComplexFunction acosComplex{
    .value = ofOne<acos>,
    .cuts = {.below = -1, .above = 1},
    .slope = slopeIs<inverseRoot>,
    .real = {rows::acosUnary},
};

inline constexpr ComplexFunction atanComplex{
    .value = ofOne<atan>,
    .cuts = {.below = -1, .above = 1, .imaginary = true},
    .slope = [](const Point& p, std::size_t,
                Bits bits) { return inverse(complement(timesI(at(p, 0)), bits), bits); },
    .real = {rows::atanUnary},
    .imaginary = {.im = rows::atanhUnary},
    .check = poleAt<0, 1, true>,
};

inline constexpr ComplexFunction asinhComplex{
    .value = ofOne<asinh>,
    .cuts = {.below = -1, .above = 1, .imaginary = true},
    .slope = [](const Point& p, std::size_t, Bits bits) { return inverseRoot(timesI(at(p, 0)), bits); },
    .real = {rows::asinhUnary},
    .imaginary = {.im = rows::asinUnary},
};

inline constexpr ComplexFunction acoshComplex{
    .value = ofOne<acosh>,
    .cuts = {.below = 1},
    .slope = [](const Point& p, std::size_t, Bits bits) { return timesI(inverseRoot(at(p, 0), bits)); },
    .real = {rows::acoshUnary},
};

inline constexpr ComplexFunction atanhComplex{
    .value = ofOne<atanh>,
    .cuts = {.below = -1, .above = 1},
    .slope = [](const Point& p, std::size_t, Bits bits) { return inverse(complement(at(p, 0), bits), bits); },
    .real = {rows::atanhUnary},
    .imaginary = {.im = rows::atanUnary},
    .check = poleAt<1, 0, true>,
};

/// z^n for an exact integer n. Off the unit circle a large n is out of range, which the modulus shows.
inline ComplexBall integerPower(const ComplexBall& z, std::int64_t n, Bits bits) {
    const ComplexBall base = n < 0 ? inverse(z, bits + 2 * limbBits) : z;
    if (base.lower().isZero() && n > limbBits) {
        // Around zero only the modulus tells. A Bound saturates where the exponent of a midpoint would
        // overflow.
        Bound power = unity;
        for (Bits bit = bitLength(magnitudeOf(n)) - 1; bit >= 0; --bit) {
            power = power * power * (((n >> bit) & 1) != 0 ? base.upper() : unity);
        }
        return ComplexBall().widened(power);
    }
    if (!base.lower().isZero()) {
        checkMagnitude(kernels::pow(norm(base.midpoint(), 3 * limbBits),
                                    ldexp(Ball::ofLimb(magnitudeOf(n)), -1), limbBits));
    }
    return pow(base, magnitudeOf(n), bits);
}

/// z^(w - shift), which for a rectangle around zero is bounded by |z|^Re w e^(pi |Im w|).
inline ComplexBall generalPower(const Point& p, std::int64_t shift, Bits bits) {
    const ComplexBall z = at(p, 0);
    const ComplexBall w = add(at(p, 1), -shift, bits + bitsOf(p[2].size() + 1));
    if (!z.lower().isZero()) {
        return pow(z, w, bits);
    }
    if (w.re.mayBeNegative()) {
        return ComplexBall::unknown();
    }
    const Ball turn = exp(mul(pi(limbBits), toBall(w.im.upper()), limbBits), limbBits);
    return ComplexBall().widened(
        z.upper().isZero() ? Bound()
                           : kernels::pow(toBall(z.upper()), w.re, limbBits).upper() * turn.upper());
}

/// With |w| < 2^20, w log z moves by less than 2^-24 over the intervals.
inline RoughSlope roughPowerSlope(std::span<const Rough> z, Rough f, std::size_t index) {
    if (index == 0) {
        const Rough slope = z[1] * f * std::conj(z[0]) / std::norm(z[0]);
        return roughly(slope, slope);
    }
    const Rough logarithm{std::log(std::norm(z[0])) / 2, std::arg(z[0])};
    return roughly(f * logarithm, f * (std::abs(logarithm.real()) + 5));
}

inline Bits complexPowerBits(Arguments z) {
    const auto places = [](const Operand& x) { return x.value.isZero() ? 0 : magnitudeOf(x.order()); };
    return absoluteBits(z.last(2)) + bitLength(std::max(places(z[0]), places(z[1]))) + 6;
}

inline constexpr ComplexFunction integerPowerComplex{
    .value = [](const Point& p,
                Bits bits) { return integerPower(at(p, 0), *toInteger(p.arguments()[2].value), bits); },
    .slope =
        [](const Point& p, std::size_t, Bits bits) {
            return mul(integerPower(at(p, 0), *toInteger(p.arguments()[2].value) - 1, bits), p[2], bits);
        },
    .roughSlope = roughPowerSlope,
    .anchor = complexPowerAnchor,
    .extraBits = complexPowerBits,
};

inline constexpr ComplexFunction generalPowerComplex{
    .value = [](const Point& p, Bits bits) { return generalPower(p, 0, bits); },
    .cuts = {.below = 0},
    .slope =
        [](const Point& p, std::size_t index, Bits bits) {
            return index == 0 ? mul(generalPower(p, 1, bits), at(p, 1), bits)
                              : mul(generalPower(p, 0, bits), log(at(p, 0), bits), bits);
        },
    .roughSlope = roughPowerSlope,
    .anchor = complexPowerAnchor,
    .extraBits = complexPowerBits,
};

inline ComplexInterval powComplex(Arguments z, const Target& target) {
    const bool isRealExponent = z[3].isExactZero();
    const bool isInteger = isRealExponent && z[2].isExactInteger();
    if (isRealExponent && (z[2].isExactZero() ||
                           (z[1].isExactZero() && (isInteger || compareEnd(z[0], End::lower, {}) >= 0)))) {
        return {powOperands(std::array{z[0], z[2]}, target), Interval()};
    }
    if (z[0].isExactOne() && z[1].isExactZero()) {
        return {Interval{Number(one), {}}, Interval()};
    }
    if (holdsPoint(z, 0)) {
        if (compareEnd(z[2], End::lower, {}) <= 0) {
            throw areExact(z.first(3))
                ? Failure::domain("a power of zero whose exponent has no positive real part")
                : Failure::precision("the base may be zero and the exponent's real part not positive");
        }
        if (areExact(z.first(2))) {
            return {};
        }
    }
    return run(isInteger && toInteger(z[2].value) ? integerPowerComplex : generalPowerComplex, z, target);
}

/// The second argument is the integer n.
inline ComplexInterval rootComplex(Arguments z, const Target& target) {
    const View n = z[2].value;
    if (n.isZero()) {
        throw Failure::domain("there is no zeroth root");
    }
    return powComplex(std::array{z[0], z[1], Operand{one.withSign(n.negative), {}, n.magnitude()}, Operand{}},
                      target);
}

inline ComplexInterval cbrtComplex(Arguments z, const Target& target) {
    return rootComplex(std::array{z[0], z[1], Operand{Number(3)}}, target);
}

inline ComplexInterval exp2Complex(Arguments z, const Target& target) {
    return powComplex(std::array{Operand{Number(2)}, Operand{}, z[0], z[1]}, target);
}

inline ComplexInterval absComplex(Arguments z, const Target& target) {
    return {rows::hypotBinary(z, target), Interval()};
}

inline ComplexInterval argComplex(Arguments z, const Target& target) {
    Target bounded = target;
    if (target.capacity == noCapacity && !areExact(z) && (z[0].isExactZero() || z[1].isExactZero())) {
        // Along an axis no radius limits the angle.
        bounded.capacity = constantPartDigits(z);
    }
    return {rows::atan2Binary(std::array{z[1], z[0]}, bounded), Interval()};
}

inline ComplexInterval normComplex(Arguments z, const Target& target) {
    return {sumOfProducts(z[0], z[0], z[1], z[1], target), Interval()};
}

/// r e^(i t)
inline constexpr ComplexFunction turnFunction{
    .value = [](const Point& p, Bits bits) { return mul(exp(timesI(at(p, 1)), bits), at(p, 0), bits); },
    .slope =
        [](const Point& p, std::size_t index, Bits bits) {
            const ComplexBall turn = exp(timesI(at(p, 1)), bits);
            return index == 0 ? turn : timesI(mul(turn, at(p, 0), bits));
        },
    .extraBits = [](Arguments z) { return absoluteBits(z.last(2)); },
};

inline ComplexInterval polarComplex(Arguments z, const Target& target) {
    const bool isPlain =
        (z[2].isExactZero() && z[3].isExactZero()) || (z[0].isExactZero() && z[1].isExactZero());
    return isPlain ? convertComplex(z.first(2), target) : run(turnFunction, z, target);
}

} // namespace truedigits::detail::plane
