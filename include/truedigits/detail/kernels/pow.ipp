// The bodies of pow.hpp.
#pragma once

#include "pow.hpp"

namespace truedigits::detail::kernels {

TRUEDIGITS_BODY Ball root(const Ball& x, std::uint64_t n, Bits bits) {
    if (n == 1 || x.upper().isZero()) {
        return x;
    }
    if (n == 2) {
        return sqrt(x, bits);
    }
    if (bits <= newtonRootBits || x.mayBeNegative()) {
        const Bits working = bits + bitLength(magnitudeOf(x.upper().exponent())) + 4;
        return exp(div(log(x, bits + 2), Ball::ofLimb(n), working), bits + 1);
    }
    // With t = x / y^n - 1, the root is y (1 + t)^(1/n). For |t| <= 1/2 that power is within t^2 of 1 + t/n.
    const Bits working = bits + 4;
    const Ball y = root(x.midpoint(), n, bits / 2 + bitLength(n) + 4).midpoint();
    const Ball t = sub(div(x, pow(y, n, working), working), 1, working);
    if (t.upper().exponent() >= 0) {
        return Ball::unknown();
    }
    const Ball correction = div(t, Ball::ofLimb(n), bits / 2 + 8).widened(t.upper() * t.upper());
    return add(y, mul(y, correction, bits / 2 + 8), working);
}

/// Integer exponents below 2^squaringExponentBits are faster by repeated squaring.
inline constexpr Bits squaringExponentBits = 12;

TRUEDIGITS_BODY Ball pow(const Ball& x, const Ball& y, Bits bits) {
    const bool smallInteger = y.radius().isZero() && y.shift() >= 0 && y.exponent() <= squaringExponentBits;
    if (smallInteger && bitLength(magnitudeOf(x.exponent())) < maxReducedExponent - squaringExponentBits) {
        const Ball power = pow(x, y.limbAt(0), bits + 2);
        return y.isNegative() ? div(1, power, bits) : power;
    }
    // log x is zero or above B^-(size + 1). Against a larger y than its inverse, the power is out of range,
    // and a few correct bits of the logarithm show that.
    const Bits magnification = std::clamp<Bits>(y.exponent(), 0, bitsOf(x.size() + 3));
    return exp(mul(y, log(x, bits + magnification + 2), bits + limbBits), bits + 1);
}

} // namespace truedigits::detail::kernels
