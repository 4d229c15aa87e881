// The Bessel, spherical Bessel and Airy functions.
#pragma once

#include "../decimal.hpp"
#include "../detail/calls/special_call.hpp"

namespace truedigits {

// clang-format off
#define TRUEDIGITS_BESSEL_ROWS(ROW) \
    ROW(Binary, besselJ, "nu, z", besselJFormula, "the Bessel function of the first kind") \
    ROW(Binary, besselY, "nu, z", besselYFormula, "the Bessel function of the second kind") \
    ROW(Binary, besselI, "nu, z", besselIFormula, "the modified Bessel function of the first kind") \
    ROW(Binary, besselK, "nu, z", besselKFormula, "the modified Bessel function of the second kind") \
    ROW(Binary, sphericalBesselJ, "n, z", sphericalBesselJFormula, "the spherical Bessel function of the first kind") \
    ROW(Binary, sphericalBesselY, "n, z", sphericalBesselYFormula, "the spherical Bessel function of the second kind") \
    ROW(Unary, airyAi, "z", airyFormula<false>, "the Airy function Ai") \
    ROW(Unary, airyBi, "z", airyFormula<true>, "the Airy function Bi")
// clang-format on

TRUEDIGITS_BESSEL_ROWS(TRUEDIGITS_DECLARE_FORMULA)

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/families/bessel_family.ipp"
#endif
