// Roots of polynomials, and linear systems.
#include "../detail/bodies/polynomial_roots.ipp"
#include "../detail/solving/linear_system.ipp"
