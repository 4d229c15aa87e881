// Without <truedigits/complex.hpp>, a call on a std::complex<Decimal<N>> would reach the standard library's
// formulas, which show false digits. These overloads warn of that. complex.hpp has better ones, which are
// chosen before them.
#pragma once

#include "call.hpp"

#include <complex>

namespace truedigits {

// clang-format off
#define TRUEDIGITS_UNPROVEN \
    [[deprecated("this may show false digits: include <truedigits/complex.hpp>, and prefer truedigits::Complex")]]
#define TRUEDIGITS_WARN_OF(name) \
    template <unsigned Capacity> \
    TRUEDIGITS_UNPROVEN auto name(const std::complex<Decimal<Capacity>>& z) { return std::name(z); }
#define TRUEDIGITS_WARN_OF_POW(Base, Exponent) \
    template <unsigned Capacity> \
    TRUEDIGITS_UNPROVEN std::complex<Decimal<Capacity>> pow(const Base& z, const Exponent& w) { return std::pow(z, w); }
// clang-format on

TRUEDIGITS_WARN_OF(abs)
TRUEDIGITS_WARN_OF(sqrt)
TRUEDIGITS_WARN_OF(log)
TRUEDIGITS_WARN_OF(log10)
TRUEDIGITS_WARN_OF(asin)
TRUEDIGITS_WARN_OF(acos)
TRUEDIGITS_WARN_OF(atan)
TRUEDIGITS_WARN_OF(asinh)
TRUEDIGITS_WARN_OF(acosh)
TRUEDIGITS_WARN_OF(atanh)
TRUEDIGITS_WARN_OF_POW(std::complex<Decimal<Capacity>>, std::complex<Decimal<Capacity>>)
TRUEDIGITS_WARN_OF_POW(std::complex<Decimal<Capacity>>, Decimal<Capacity>)
TRUEDIGITS_WARN_OF_POW(Decimal<Capacity>, std::complex<Decimal<Capacity>>)

#undef TRUEDIGITS_WARN_OF_POW
#undef TRUEDIGITS_WARN_OF
#undef TRUEDIGITS_UNPROVEN

} // namespace truedigits
