// Relative precision for functions that are close to the identity near zero.
#pragma once

#include "ball.hpp"

namespace truedigits::detail::kernels {

/// Whether x^2 is negligible beside x. If so, |x| < 1/4.
inline bool isTiny(const Ball& x, Bits bits) {
    return x.upper().exponent() < -std::max<Bits>(bits, 2);
}

/// The value of a function with |f(x) - x| <= x^2 at a tiny x.
inline Ball nearIdentity(const Ball& x) {
    return Ball(x).widened(x.upper() * x.upper());
}

/// The absolute precision that gives a relative one of `bits` in a value near x, which is not tiny.
inline Bits bitsNear(const Ball& x, Bits bits) {
    return bits + std::max<Bits>(-x.upper().exponent(), 0) + 1;
}

} // namespace truedigits::detail::kernels
