// The arithmetic of the solvers' formulas.
#include "../detail/jets/jet_arithmetic.ipp"
#include "../detail/jets/jet_functions.ipp"
#include "../detail/jets/jet_gamma.ipp"
#include "../detail/jets/jet_powers.ipp"
#include "../detail/jets/jet_special.ipp"
#include "../detail/jets/jet_steps.ipp"
#include "../detail/jets/sampling.ipp"
