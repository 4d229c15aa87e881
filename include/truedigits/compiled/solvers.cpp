// The solvers.
#include "../detail/bodies/solvers.ipp"
#include "../detail/bodies/variable.ipp"
