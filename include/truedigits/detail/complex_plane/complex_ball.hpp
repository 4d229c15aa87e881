// Rectangles in the complex plane, and their arithmetic.
//
// Each part has its own radius and exponent, so a tiny part keeps its digits beside a large one, and a part
// that is exactly zero stays so. A product can widen a rectangle by sqrt(2), so long products go by halves.
#pragma once

#include "../kernels/ball_arithmetic.hpp"

namespace truedigits::detail::plane {

using namespace kernels;
using kernels::abs;
using kernels::add;
using kernels::div;
using kernels::ldexp;
using kernels::mul;
using kernels::pow;
using kernels::square;
using kernels::sub;

struct ComplexBall {
    Ball re;
    Ball im;

    static ComplexBall unknown() { return {Ball::unknown(), Ball::unknown()}; }

    [[nodiscard]] bool isFinite() const { return re.isFinite() && im.isFinite(); }
    [[nodiscard]] ComplexBall midpoint() const { return {re.midpoint(), im.midpoint()}; }

    /// At least the distance from the midpoint to a corner.
    [[nodiscard]] Bound radius() const { return re.radius() + im.radius(); }

    /// Bounds on the modulus.
    [[nodiscard]] Bound upper() const {
        return im.upper().isZero() ? re.upper() : sqrt(re.upper() * re.upper() + im.upper() * im.upper());
    }
    [[nodiscard]] Bound lower() const {
        return im.isZero() ? re.lower()
                           : sqrtBelow(sumBelow(productBelow(re.lower(), re.lower()),
                                                productBelow(im.lower(), im.lower())));
    }

    /// Of the larger part's midpoint.
    [[nodiscard]] Bits exponent() const { return std::max(re.exponent(), im.exponent()); }

    /// Whether it has points on both sides of the real axis, or on it and on one side.
    [[nodiscard]] bool straddlesAxis() const { return im.mayBeZero() && !im.upper().isZero(); }

    [[nodiscard]] ComplexBall widened(Bound error) && {
        re.widen(error);
        im.widen(error);
        return std::move(*this);
    }
};

/// The remainder of a series that is analytic, and real on the real axis. Next to that axis its imaginary
/// part is at most |Im z| times its derivative, which Cauchy's estimate bounds on discs of radius 1/8.
class RealRemainder {
public:
    explicit RealRemainder(const ComplexBall& z)
        : height_(z.im.upper()),
          around_(ComplexBall(z).widened(hugsAxis() ? Bound::powerOfTwo(-2) : Bound())) {}

    /// The rectangle on which the remainder must be bounded. It reaches at most 1/4 past z.
    [[nodiscard]] const ComplexBall& around() const { return around_; }

    [[nodiscard]] ComplexBall addedTo(ComplexBall sum, Bound remainder) const {
        sum.re.widen(remainder);
        sum.im.widen(hugsAxis() ? ldexp(height_, 3) * remainder : remainder);
        return sum;
    }

private:
    [[nodiscard]] bool hugsAxis() const { return height_.exponent() < -20; }

    Bound height_;
    ComplexBall around_;
};

inline ComplexBall operator-(ComplexBall z) {
    z.re.negate();
    z.im.negate();
    return z;
}

inline ComplexBall conj(ComplexBall z) {
    z.im.negate();
    return z;
}

inline ComplexBall timesI(const ComplexBall& z) {
    return {-z.im, z.re};
}

inline ComplexBall overI(const ComplexBall& z) {
    return {z.im, -z.re};
}

inline ComplexBall ldexp(const ComplexBall& z, Bits exponent) {
    return {ldexp(z.re, exponent), ldexp(z.im, exponent)};
}

inline ComplexBall add(const ComplexBall& a, const ComplexBall& b, Bits bits) {
    return {add(a.re, b.re, bits), add(a.im, b.im, bits)};
}

inline ComplexBall sub(const ComplexBall& a, const ComplexBall& b, Bits bits) {
    return {sub(a.re, b.re, bits), sub(a.im, b.im, bits)};
}

inline ComplexBall add(const ComplexBall& a, const Ball& b, Bits bits) {
    return {add(a.re, b, bits), a.im};
}

inline ComplexBall sub(const Ball& a, const ComplexBall& b, Bits bits) {
    return {sub(a, b.re, bits), -b.im};
}

inline ComplexBall mul(const ComplexBall& a, const Ball& b, Bits bits) {
    return {mul(a.re, b, bits), mul(a.im, b, bits)};
}

inline ComplexBall div(const ComplexBall& a, const Ball& b, Bits bits) {
    return {div(a.re, b, bits), div(a.im, b, bits)};
}

inline ComplexBall mul(const ComplexBall& a, const ComplexBall& b, Bits bits) {
    return {sub(mul(a.re, b.re, bits), mul(a.im, b.im, bits), bits),
            add(mul(a.re, b.im, bits), mul(a.im, b.re, bits), bits)};
}

inline ComplexBall square(const ComplexBall& z, Bits bits) {
    return {sub(square(z.re, bits), square(z.im, bits), bits), ldexp(mul(z.re, z.im, bits), 1)};
}

/// The square of the modulus.
inline Ball norm(const ComplexBall& z, Bits bits) {
    return add(square(z.re, bits), square(z.im, bits), bits);
}

inline ComplexBall inverse(const ComplexBall& z, Bits bits) {
    return conj(mul(z, div(1, norm(z, bits + 2), bits + 2), bits));
}

inline ComplexBall div(const ComplexBall& a, const ComplexBall& b, Bits bits) {
    return mul(mul(a, conj(b), bits + 2), div(1, norm(b, bits + 2), bits + 2), bits);
}

} // namespace truedigits::detail::plane
