// The elementary functions on rectangles. Each part is a formula in real kernels that cancels only where the
// part itself has a zero. A rectangle across a cut gets a result that holds both sides.
#pragma once

#include "../kernels/atan.hpp"
#include "../kernels/cached_constants.hpp"
#include "../kernels/hyperbolic.hpp"
#include "../kernels/near_zero.hpp"
#include "complex_ball.hpp"

namespace truedigits::detail::plane {

using kernels::asinh;
using kernels::cos;
using kernels::exp;
using kernels::expm1;
using kernels::log;
using kernels::log1p;
using kernels::sin;
using kernels::sqrt;

/// atan2, or any angle up to 2^halfTurns pi where the rectangle does not decide it.
inline Ball angle(const Ball& y, const Ball& x, Bits bits, Bits halfTurns = 0) {
    Ball result = atan2(y, x, bits);
    return result.isFinite() ? result : Ball::within(ldexp(pi(limbBits).upper(), halfTurns));
}

inline ComplexBall exp(const ComplexBall& z, Bits bits) {
    Ball modulus = exp(z.re, bits + 2);
    if (!modulus.isFinite() && z.re.radius().exponent() <= 8) {
        // The real kernel gives up on a wide ball, but it is monotonic.
        modulus = Ball::within(exp(add(z.re.midpoint(), toBall(z.re.radius()), limbBits), limbBits).upper());
    }
    const SinCos turn = sinCos(z.im, bits + 2);
    return {mul(modulus, turn.cos, bits + 2), mul(modulus, turn.sin, bits + 2)};
}

/// With s = sin(y/2) and c = cos(y/2): e^x cos y - 1 = expm1(x) - 2 s^2 e^x, and sin y = 2 s c.
inline ComplexBall expm1(const ComplexBall& z, Bits bits) {
    const Bits working = bits + 4;
    const SinCos half = sinCos(ldexp(z.im, -1), working);
    const Ball factor = ldexp(mul(exp(z.re, working), half.sin, working), 1);
    return {sub(expm1(z.re, working), mul(factor, half.sin, working), working),
            mul(factor, half.cos, working)};
}

inline ComplexBall log(const ComplexBall& z, Bits bits) {
    return {ldexp(log(norm(z, bits + 4), bits + 1), -1), angle(z.im, z.re, bits)};
}

inline ComplexBall log1p(const ComplexBall& z, Bits bits) {
    const Bits working = bits + 4;
    if (z.exponent() > -2) {
        return log(add(z, 1, working), bits);
    }
    const Ball excess = add(ldexp(z.re, 1), norm(z, working), working);
    return {ldexp(log1p(excess, bits), -1), angle(z.im, add(z.re, 1, working), bits)};
}

/// The larger part is t = sqrt((|z| + |x|) / 2), and the other |y| / 2t.
inline ComplexBall sqrt(const ComplexBall& z, Bits bits) {
    const Bits working = bits + 4;
    const Ball larger = sqrt(ldexp(add(sqrt(norm(z, working), working), abs(z.re), working), -1), working);
    // Where x may have either sign, a formula for one sign still holds, but may be far from tight.
    Ball smaller = div(z.im, ldexp(larger, 1), working);
    if (z.lower().isZero() || !smaller.isFinite()) {
        return ComplexBall().widened(sqrt(z.upper()));
    }
    if (!z.re.isNegative()) {
        return {larger, std::move(smaller)};
    }
    return {abs(std::move(smaller)),
            z.straddlesAxis() ? Ball::within(larger.upper()) : Ball(larger).negatedIf(z.im.isNegative())};
}

/// z^n by repeated squaring. Each step loses at most 2 bits.
inline ComplexBall pow(const ComplexBall& z, std::uint64_t n, Bits bits) {
    const Bits working = bits + 2 * bitLength(n) + 2;
    ComplexBall power = n == 0 ? ComplexBall{1, 0} : z;
    for (Bits bit = bitLength(n) - 2; bit >= 0; --bit) {
        power = square(power, working);
        if (((n >> bit) & 1) != 0) {
            power = mul(power, z, working);
        }
    }
    return power;
}

inline ComplexBall pow(const ComplexBall& z, const ComplexBall& w, Bits bits) {
    const Bits working =
        bits + std::clamp<Bits>(w.exponent(), 0, bitsOf(z.re.size() + z.im.size() + w.re.size() + 3)) + 4;
    const Bits longer = working + bitLength(magnitudeOf(z.exponent())) + 2;
    if (!z.straddlesAxis() || !z.re.isNegative()) {
        return exp(mul(w, log(z, working), longer), bits);
    }
    // On either side of the cut, log z is log(-z) + i pi or log(-z) - i pi.
    const ComplexBall mirrored = log(-z, working);
    const auto side = [&](bool below) {
        return exp(mul(w, {mirrored.re, addOrSubtract(mirrored.im, pi(working), below, working)}, longer),
                   bits);
    };
    const ComplexBall above = side(false);
    const ComplexBall beneath = side(true);
    return {hull(above.re, beneath.re, bits), hull(above.im, beneath.im, bits)};
}

struct SinhCosh {
    Ball sinh;
    Ball cosh;
};

inline SinhCosh sinhCosh(const Ball& x, Bits bits) {
    if (isTiny(x, bits)) {
        return {nearIdentity(x), Ball(1).widened(x.upper() * x.upper())};
    }
    const Bits working = bitsNear(x, bits) + 3;
    const Ball growing = ldexp(exp(abs(x), working), -1);
    const Ball falling = div(Ball::powerOfTwo(-2), growing, working);
    return {sub(growing, falling, working).negatedIf(x.isNegative()), add(growing, falling, working)};
}

inline ComplexBall sin(const ComplexBall& z, Bits bits) {
    const SinCos x = sinCos(z.re, bits + 2);
    const SinhCosh y = sinhCosh(z.im, bits + 2);
    return {mul(x.sin, y.cosh, bits + 2), mul(x.cos, y.sinh, bits + 2)};
}

inline ComplexBall cos(const ComplexBall& z, Bits bits) {
    const SinCos x = sinCos(z.re, bits + 2);
    const SinhCosh y = sinhCosh(z.im, bits + 2);
    return {mul(x.cos, y.cosh, bits + 2), -mul(x.sin, y.sinh, bits + 2)};
}

/// tan z = (sin x cos x + i sinh y cosh y) / (cos^2 x + sinh^2 y). cot z has -i, and sin^2 x below. Both are
/// scaled here by 4u, with u = e^(-2|y|), so that nothing overflows: 4u sinh^2 y = (1 - u)^2.
inline ComplexBall tangent(const ComplexBall& z, bool inverted, Bits bits) {
    const Bits working = bits + 6;
    const SinCos x = sinCos(z.re, working);
    const Ball twice = -ldexp(abs(z.im), 1);
    const Ball scale = ldexp(exp(twice, working), 2);
    const Ball gap = -expm1(twice, working);
    const Ball below =
        add(mul(scale, square(inverted ? x.sin : x.cos, working), working), square(gap, working), working);
    const ComplexBall above{mul(scale, mul(x.sin, x.cos, working), working),
                            mul(gap, sub(2, gap, working), working).negatedIf(z.im.isNegative() != inverted)};
    return div(above, below, working);
}

inline ComplexBall tan(const ComplexBall& z, Bits bits) {
    return tangent(z, false, bits);
}

inline ComplexBall cot(const ComplexBall& z, Bits bits) {
    return tangent(z, true, bits);
}

inline ComplexBall sinh(const ComplexBall& z, Bits bits) {
    return overI(sin(timesI(z), bits));
}

inline ComplexBall cosh(const ComplexBall& z, Bits bits) {
    return cos(timesI(z), bits);
}

inline ComplexBall tanh(const ComplexBall& z, Bits bits) {
    return overI(tan(timesI(z), bits));
}

/// The real asinh, also of a wide ball around zero.
inline Ball oddAsinh(const Ball& x, Bits bits) {
    return x.mayBeZero() && x.isFinite() ? Ball::within(asinh(toBall(x.upper()), limbBits).upper())
                                         : asinh(x, bits);
}

// The next three are Kahan's formulas ("Branch cuts for complex elementary functions"). The terms of each sum
// have one sign, and the square roots put a point of a cut on its side.

inline ComplexBall asin(const ComplexBall& z, Bits bits) {
    const Bits working = bits + 6;
    const ComplexBall a = sqrt(sub(1, z, working), working);
    const ComplexBall b = sqrt(add(z, 1, working), working);
    return {angle(z.re, mul(a, b, working).re, bits, -1), oddAsinh(mul(conj(a), b, working).im, bits)};
}

inline ComplexBall acos(const ComplexBall& z, Bits bits) {
    const Bits working = bits + 6;
    const ComplexBall a = sqrt(sub(1, z, working), working);
    const ComplexBall b = sqrt(add(z, 1, working), working);
    return {ldexp(angle(a.re, b.re, bits, -1), 1), oddAsinh(mul(conj(b), a, working).im, bits)};
}

inline ComplexBall acosh(const ComplexBall& z, Bits bits) {
    const Bits working = bits + 6;
    const ComplexBall a = sqrt(add(z, -1, working), working);
    const ComplexBall b = sqrt(add(z, 1, working), working);
    return {oddAsinh(mul(conj(a), b, working).re, bits), ldexp(angle(a.im, b.re, bits, -1), 1)};
}

inline ComplexBall asinh(const ComplexBall& z, Bits bits) {
    return timesI(asin(overI(z), bits));
}

/// (log(1 + z) - log(1 - z)) / 2. For x >= 0 its real part is log1p(4x / |1 - z|^2) / 4, and it is odd.
inline ComplexBall atanh(const ComplexBall& z, Bits bits) {
    const Bits working = bits + 6;
    const Ball x = abs(z.re);
    const Ball ratio = div(ldexp(x, 2), norm({sub(1, x, working), z.im}, working), working);
    const Ball turn = sub(angle(z.im, add(1, z.re, working), working),
                          angle(-z.im, sub(1, z.re, working), working), working);
    return {ldexp(log1p(ratio, bits), -2).negatedIf(z.re.isNegative()), ldexp(turn, -1)};
}

inline ComplexBall atan(const ComplexBall& z, Bits bits) {
    return overI(atanh(timesI(z), bits));
}

} // namespace truedigits::detail::plane
