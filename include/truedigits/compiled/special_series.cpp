// The series of Gamma and zeta that need a table or long integers.
#include "../detail/special_functions/odd_zeta.ipp"
#include "../detail/special_functions/stirling_coefficients.ipp"
#include "../detail/special_functions/taylor_gamma.ipp"
