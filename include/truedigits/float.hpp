// Float<N>: a binary floating-point number for Boost.Multiprecision, with each operation correctly rounded.
#pragma once

// First, since Boost's own floats include parts of Boost.Math.
#include "detail/binary_floats/boost_math.hpp"

#include "detail/binary_floats/float_limits.hpp"
#include "detail/binary_floats/float_operations.hpp"

namespace truedigits {

// For half of these, Boost.Multiprecision would call Boost.Math rather than the backend.
#define TRUEDIGITS_FLOAT_FUNCTION(name)                                                                      \
    template <unsigned N>                                                                                    \
    Float<N> name(const Float<N>& x) {                                                                       \
        Float<N> y;                                                                                          \
        detail::floats::eval_##name(y.backend(), x.backend());                                               \
        return y;                                                                                            \
    }

TRUEDIGITS_FLOAT_FUNCTION(sqrt)
TRUEDIGITS_FLOAT_KERNELS(TRUEDIGITS_FLOAT_FUNCTION)

#undef TRUEDIGITS_FLOAT_FUNCTION

/// Boost's own take a tie away from zero.
template <unsigned N>
long lrint(const Float<N>& x) {
    return lround(rint(x));
}

template <unsigned N>
long long llrint(const Float<N>& x) {
    return llround(rint(x));
}

template <unsigned N>
Float<N> hypot(const Float<N>& x, const Float<N>& y, const Float<N>& z) {
    Float<N> length;
    detail::floats::hypot(length.backend().target(), x.backend().source(), y.backend().source(),
                          z.backend().source());
    return length;
}

} // namespace truedigits
