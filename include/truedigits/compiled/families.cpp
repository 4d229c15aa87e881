// The families of special functions.
#include "../detail/families/bessel_family.ipp"
#include "../detail/families/elliptic_family.ipp"
#include "../detail/families/erf_family.ipp"
#include "../detail/families/gamma_family.ipp"
#include "../detail/families/hypergeometric_family.ipp"
#include "../detail/families/lambert_family.ipp"
#include "../detail/families/polynomials_family.ipp"
#include "../detail/families/zeta_family.ipp"
