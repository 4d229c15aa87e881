// The elementary functions of one Float: the special values of C's Annex F, and then a kernel. None of them
// is ever a tie, since each is transcendental but at a few points where it is representable. x is not NaN.
#pragma once

#include "../intervals/ball_conversion.hpp"
#include "../kernels/atan.hpp"
#include "../kernels/cached_constants.hpp"
#include "../kernels/hyperbolic.hpp"
#include "../kernels/pow.hpp"
#include "float_parts.hpp"

namespace truedigits::detail::floats {

/// `kernel(ball, bits)` at x. Where the value is exactly zero, it gets x's sign.
template <class Kernel>
void roundAt(Target r, Source x, const Kernel& kernel) {
    const Ball argument = toBall(x);
    roundKernel(r, x.negative, [&](Bits bits) { return kernel(argument, bits); });
}

/// From 2^31 on, 2^x is out of range, and so are e^x and Gamma(x).
inline bool isHuge(Source x) {
    return x.exponent > 31;
}

inline bool exceedsOne(Source x) {
    return x.exponent >= 1 && !x.isUnit();
}

inline void exp(Target r, Source x) {
    isHuge(x) ? r.set(x.negative ? Head::zero() : Head::infinity()) : roundAt(r, x, kernels::exp);
}

inline void exp2(Target r, Source x) {
    if (isHuge(x)) {
        return exp(r, x);
    }
    roundAt(r, x, [&x](const Ball& y, Bits bits) {
        return x.isInteger() ? Ball::powerOfTwo(signOf(y) * static_cast<Bits>(y.limbAt(0)))
                             : kernels::exp(mul(y, kernels::ln2(bits + 32), bits + 32), bits);
    });
}

inline void expm1(Target r, Source x) {
    isHuge(x) && !x.negative ? r.set(Head::infinity()) : roundAt(r, x, kernels::expm1);
}

/// log x to a relative precision. The kernel's is absolute, and the guard bits cover x up to 2^-8 from 1.
inline Ball relativeLog(const Ball& x, Bits bits) {
    constexpr Limb margin = Limb{1} << 56;
    const bool nearOne =
        x.endShift() <= 1 && (x.exponent() == 0 || x.exponent() == 1) && x.limbAt(-1) + margin < 2 * margin;
    return kernels::log(x, nearOne ? bits - std::min<Bits>(sub(x, 1, limbBits).exponent(), 0) : bits);
}

template <class Kernel>
void logarithm(Target r, Source x, const Kernel& kernel) {
    if (x.isZero()) {
        r.set(Head::infinity(true));
    } else if (x.negative || x.isInfinite()) {
        r.set(x.negative ? Head::nan() : x);
    } else {
        x.isUnit() ? r.set(Head::zero()) : roundAt(r, x, kernel);
    }
}

inline void log(Target r, Source x) {
    logarithm(r, x, relativeLog);
}

inline void log2(Target r, Source x) {
    logarithm(r, x,
              [](const Ball& y, Bits bits) { return div(relativeLog(y, bits), kernels::ln2(bits), bits); });
}

inline void log10(Target r, Source x) {
    logarithm(r, x,
              [](const Ball& y, Bits bits) { return div(relativeLog(y, bits), kernels::ln10(bits), bits); });
}

inline void log1p(Target r, Source x) {
    if (x.negative && x.exponent >= 1) {
        return r.set(x.isUnit() ? Head::infinity(true) : Head::nan());
    }
    x.isInfinite() ? r.set(x) : roundAt(r, x, kernels::log1p);
}

inline void cbrt(Target r, Source x) {
    if (!x.isRegular()) {
        return r.set(x);
    }
    roundAt(r, x, [](const Ball& y, Bits bits) {
        return kernels::root(abs(y), 3, bits).negatedIf(y.isNegative());
    });
}

/// Reducing an angle takes as many digits of pi as its integer part has.
template <class Kernel>
void ofAngle(Target r, Source x, const Kernel& kernel) {
    if (x.isInfinite()) {
        return r.set(Head::nan());
    }
    if (x.exponent > intervals::bitsForDigits(limits::maxDigits)) {
        throw Failure::tooManyDigits();
    }
    roundAt(r, x, kernel);
}

inline void sin(Target r, Source x) {
    ofAngle(r, x, kernels::sin);
}

inline void cos(Target r, Source x) {
    ofAngle(r, x, kernels::cos);
}

inline void tan(Target r, Source x) {
    ofAngle(r, x, kernels::tan);
}

inline void asin(Target r, Source x) {
    exceedsOne(x) ? r.set(Head::nan()) : roundAt(r, x, kernels::asin);
}

inline void acos(Target r, Source x) {
    exceedsOne(x) ? r.set(Head::nan()) : roundAt(r, x, kernels::acos);
}

inline void atan(Target r, Source x) {
    roundAt(r, x, kernels::atan);
}

inline void sinh(Target r, Source x) {
    isHuge(x) ? r.set(Head::infinity(x.negative)) : roundAt(r, x, kernels::sinh);
}

inline void cosh(Target r, Source x) {
    isHuge(x) ? r.set(Head::infinity()) : roundAt(r, x, kernels::cosh);
}

inline void tanh(Target r, Source x) {
    roundAt(r, x, kernels::tanh);
}

inline void asinh(Target r, Source x) {
    x.isRegular() ? roundAt(r, x, kernels::asinh) : r.set(x);
}

inline void acosh(Target r, Source x) {
    if (x.negative || x.exponent < 1) {
        return r.set(Head::nan());
    }
    x.isInfinite() ? r.set(x) : roundAt(r, x, kernels::acosh);
}

inline void atanh(Target r, Source x) {
    x.exponent >= 1 ? r.set(x.isUnit() ? Head::infinity(x.negative) : Head::nan())
                    : roundAt(r, x, kernels::atanh);
}

} // namespace truedigits::detail::floats
