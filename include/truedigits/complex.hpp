// Complex numbers, and the functions of them. Each has both precision modes, and each part its own radius.
#pragma once

#include "complex/complex_class.hpp"
#include "complex/standard_complex.hpp"
#include "elementary.hpp"
#include "special.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_COMPLEX_ROWS(ROW) \
    ROW(Binary, addRound, "z, w", byParts<addOperands>, "z + w") \
    ROW(Binary, subtractRound, "z, w", byParts<subtractOperands>, "z - w") \
    ROW(Binary, multiplyRound, "z, w", multiplyComplex, "z w") \
    ROW(Binary, divideRound, "z, w", divideComplex, "z / w") \
    ROW(Unary, conj, "z", conjugate, "the conjugate") \
    ROW(Measure, abs, "z", absComplex, "the modulus") \
    ROW(Measure, arg, "z", argComplex, "the angle, in (-pi, pi]") \
    ROW(Measure, norm, "z", normComplex, "the square of the modulus") \
    ROW(Binary, polar, "r, angle", polarComplex, "r exp(i angle)") \
    ROW(Binary, pow, "z, w", powComplex, "exp(w log z)") \
    ROW(Binary, powRound, "z, w", powComplex, "exp(w log z)") \
    ROW(Counted, root, "z, n", rootComplex, "the principal root of degree n") \
    ROW(Unary, sqrt, "z", sqrtComplex, "the principal square root") \
    ROW(Unary, cbrt, "z", cbrtComplex, "the principal cube root") \
    ROW(Unary, exp, "z", expComplex, "e^z") \
    ROW(Unary, exp2, "z", exp2Complex, "2^z") \
    ROW(Unary, expm1, "z", expm1Complex, "e^z - 1") \
    ROW(Unary, log, "z", logComplex, "the principal logarithm") \
    ROW(Unary, log1p, "z", log1pComplex, "log(1 + z)") \
    ROW(Unary, log2, "z", log2Complex, "log z / log 2") \
    ROW(Unary, log10, "z", log10Complex, "log z / log 10") \
    ROW(Unary, sin, "z", sinComplex, "the sine") \
    ROW(Unary, cos, "z", cosComplex, "the cosine") \
    ROW(Unary, tan, "z", tanComplex, "the tangent") \
    ROW(Unary, cot, "z", cotComplex, "the cotangent") \
    ROW(Unary, asin, "z", asinComplex, "the inverse sine") \
    ROW(Unary, acos, "z", acosComplex, "the inverse cosine") \
    ROW(Unary, atan, "z", atanComplex, "the inverse tangent") \
    ROW(Unary, sinh, "z", sinhComplex, "the hyperbolic sine") \
    ROW(Unary, cosh, "z", coshComplex, "the hyperbolic cosine") \
    ROW(Unary, tanh, "z", tanhComplex, "the hyperbolic tangent") \
    ROW(Unary, asinh, "z", asinhComplex, "the inverse hyperbolic sine") \
    ROW(Unary, acosh, "z", acoshComplex, "the inverse hyperbolic cosine") \
    ROW(Unary, atanh, "z", atanhComplex, "the inverse hyperbolic tangent")
// clang-format on

TRUEDIGITS_COMPLEX_ROWS(TRUEDIGITS_DECLARE_COMPLEX_ROW)

// clang-format off
#define TRUEDIGITS_COMPLEX_SPECIAL_ROWS(ROW) \
    ROW(Unary, Gamma, "z", gammaComplex, "the Gamma function") \
    ROW(Unary, tgamma, "z", gammaComplex, "the Gamma function") \
    ROW(Unary, logGamma, "z", logGammaComplex, "log Gamma(z), the analytic branch") \
    ROW(Unary, digamma, "z", digammaComplex, "the derivative of logGamma") \
    ROW(Unary, zeta, "s", zetaComplex, "Riemann's zeta function")
// clang-format on

TRUEDIGITS_COMPLEX_SPECIAL_ROWS(TRUEDIGITS_DECLARE_COMPLEX_ROW)

template <class Z, class W>
requires detail::calls::WithComplex<Z, W>
auto operator+(const Z& z, const W& w) {
    return addRound(z, w);
}

template <unsigned Capacity, detail::calls::ComplexNumeric W>
Complex<Capacity>& operator+=(Complex<Capacity>& z, const W& w) {
    return z = z + w;
}

template <class Z, class W>
requires detail::calls::WithComplex<Z, W>
auto operator-(const Z& z, const W& w) {
    return subtractRound(z, w);
}

template <unsigned Capacity, detail::calls::ComplexNumeric W>
Complex<Capacity>& operator-=(Complex<Capacity>& z, const W& w) {
    return z = z - w;
}

template <class Z, class W>
requires detail::calls::WithComplex<Z, W>
auto operator*(const Z& z, const W& w) {
    return multiplyRound(z, w);
}

template <unsigned Capacity, detail::calls::ComplexNumeric W>
Complex<Capacity>& operator*=(Complex<Capacity>& z, const W& w) {
    return z = z * w;
}

template <class Z, class W>
requires detail::calls::WithComplex<Z, W>
auto operator/(const Z& z, const W& w) {
    return divideRound(z, w);
}

template <unsigned Capacity, detail::calls::ComplexNumeric W>
Complex<Capacity>& operator/=(Complex<Capacity>& z, const W& w) {
    return z = z / w;
}

template <detail::calls::Numeric R, detail::calls::Beside<R> Angle>
detail::calls::ComplexResult<R, Angle> polar(const R& r, const Angle& angle) {
    return detail::calls::callComplex<detail::calls::ComplexResult<R, Angle>>(
        "polar", detail::rows::polarOfComplex, nullptr, r, angle);
}

template <detail::calls::Numeric R, detail::calls::Numeric Angle>
detail::calls::ComplexResult<R, Angle> polar(const R& r, const Angle& angle, Digits digits) {
    return detail::calls::callComplex<detail::calls::ComplexResult<R, Angle>>(
        "polar", detail::rows::polarOfComplex, &digits, r, angle);
}

TRUEDIGITS_NO_DOUBLE_IN(polar, 2);

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/complex.ipp"
#endif
