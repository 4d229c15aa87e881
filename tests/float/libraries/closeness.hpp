// What the checks of Float in other libraries share.
#pragma once

#include "float/mpfr_twin.hpp"
#include "support/catch.hpp"

using Real = truedigits::Float<50>;

/// The digits in which x agrees with a value that is not zero.
inline double agreement(const Real& x, const Real& truth) {
    return isfinite(x) ? static_cast<double>(-log10(abs(x / truth - 1))) : 0;
}

/// What an MPFR function gives for these arguments, of which each double stands for an MPFR number.
template <class Function, class... Arguments>
Real byMpfr(Function function, Arguments... arguments) {
    constexpr long bits = std::numeric_limits<Real>::digits;
    [[maybe_unused]] const auto pass = [](auto x) {
        if constexpr (std::is_floating_point_v<decltype(x)>) {
            return twin::Mpfr(bits, x);
        } else {
            return x;
        }
    };
    twin::Mpfr result(bits);
    function(result, pass(arguments)..., MPFR_RNDN);
    return twin::toFloat<50>(result);
}
