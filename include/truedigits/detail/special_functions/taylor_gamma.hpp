// The Taylor series of 1/Gamma, which serves up to about 1,000 digits and needs no constant or cache.
#pragma once

#include "../kernels/short_kernels.hpp"

namespace truedigits::detail::special {

/// The series' own errors take up to 16 bits.
inline constexpr kernels::Bits maxTaylorGammaBits = kernels::bitsOf(55) - 16;

/// 1/Gamma(1 + t), for a midpoint of at most 1/2 in size and a radius below 2^-20.
kernels::Ball reciprocalGammaNearOne(const kernels::Ball& t, kernels::Bits bits);

/// Replaces an x in [1/2, 21) by Gamma(x), and gives a bound on the relative error, in ulps.
kernels::Limb gammaShort(kernels::ShortNumber& x);

} // namespace truedigits::detail::special

#ifndef TRUEDIGITS_COMPILED
#include "taylor_gamma.ipp"
#endif
