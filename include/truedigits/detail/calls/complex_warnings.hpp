// The standard library's formulas show false digits on a std::complex<Decimal<N>>, and these overloads warn
// of that. They must stand in std to see a qualified call. An unqualified one prefers the constrained
// overloads of complex.hpp.
#pragma once

#include "call.hpp"

#include <complex>

namespace std {

// clang-format off
#define TRUEDIGITS_UNPROVEN \
    [[deprecated("this may show false digits: include <truedigits/complex.hpp> and drop std::, or use truedigits::Complex")]]
#define TRUEDIGITS_WARN_OF(name) \
    template <unsigned Capacity> \
    TRUEDIGITS_UNPROVEN auto name(const complex<truedigits::Decimal<Capacity>>& z) { \
        return std::name<truedigits::Decimal<Capacity>>(z); \
    }
#define TRUEDIGITS_WARN_OF_POW(Base, Exponent) \
    template <unsigned Capacity> \
    TRUEDIGITS_UNPROVEN auto pow(const Base& z, const Exponent& w) { return std::pow<truedigits::Decimal<Capacity>>(z, w); }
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
TRUEDIGITS_WARN_OF_POW(complex<truedigits::Decimal<Capacity>>, complex<truedigits::Decimal<Capacity>>)
TRUEDIGITS_WARN_OF_POW(complex<truedigits::Decimal<Capacity>>, truedigits::Decimal<Capacity>)
TRUEDIGITS_WARN_OF_POW(truedigits::Decimal<Capacity>, complex<truedigits::Decimal<Capacity>>)

#undef TRUEDIGITS_WARN_OF_POW
#undef TRUEDIGITS_WARN_OF
#undef TRUEDIGITS_UNPROVEN

} // namespace std
