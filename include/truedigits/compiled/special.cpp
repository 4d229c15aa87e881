// The special functions and the registry.
#include "../detail/bodies/special.ipp"
#include "../detail/bodies/registry.ipp"
