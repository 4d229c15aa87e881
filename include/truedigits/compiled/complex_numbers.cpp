// Complex numbers.
#include "../detail/bodies/complex.ipp"
#include "../detail/calls/complex_call.ipp"
#include "../detail/complex_plane/complex_evaluator.ipp"
