// The bodies of hyperbolic.hpp.
#pragma once

#include "hyperbolic.hpp"
#include "near_zero.hpp"

namespace truedigits::detail::kernels {

/// (e^|x| +- e^-|x|) / 2
inline Ball meanOfExponentials(const Ball& x, bool subtract, Bits bits) {
    const Ball growing = exp(abs(x), bits);
    return ldexp(addOrSubtract(growing, div(1, growing, bits), subtract, bits), -1);
}

TRUEDIGITS_BODY Ball sinh(const Ball& x, Bits bits) {
    if (isTiny(x, bits)) {
        return nearIdentity(x);
    }
    return meanOfExponentials(x, true, bitsNear(x, bits) + 3).negatedIf(x.isNegative());
}

TRUEDIGITS_BODY Ball cosh(const Ball& x, Bits bits) {
    return meanOfExponentials(x, false, bits + 2);
}

TRUEDIGITS_BODY Ball tanh(const Ball& x, Bits bits) {
    // 1 - tanh t < 2 exp(-2t) < 2^-t for t >= 1.
    if (Bound::above(static_cast<Limb>(bits) + 4) < x.lower()) {
        return Ball(1).widened(Bound::powerOfTwo(-bits - 4)).negatedIf(x.isNegative());
    }
    const Ball m = expm1(-ldexp(abs(x), 1), bits + 3);
    return div(m, add(m, 2, bits + 3), bits).negatedIf(!x.isNegative());
}

TRUEDIGITS_BODY Ball asinh(const Ball& x, Bits bits) {
    const Bits working = bits + 4;
    const Ball squared = square(x, working);
    const Ball excess = div(squared, add(sqrt(add(squared, 1, working), working), 1, working), working);
    return log1p(add(abs(x), excess, working), bits).negatedIf(x.isNegative());
}

TRUEDIGITS_BODY Ball acosh(const Ball& x, Bits bits) {
    const Bits working = bits + 4;
    const Ball t = sub(x, 1, working);
    return log1p(add(t, sqrt(mul(t, add(t, 2, working), working), working), working), bits);
}

TRUEDIGITS_BODY Ball atanh(const Ball& x, Bits bits) {
    const Bits working = bits + 4;
    const Ball t = abs(x);
    return ldexp(log1p(ldexp(div(t, sub(1, t, working), working), 1), bits), -1).negatedIf(x.isNegative());
}

} // namespace truedigits::detail::kernels
