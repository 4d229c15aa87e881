// The Wigner symbols.
#include "../detail/bodies/wigner_families.ipp"
#include "../detail/bodies/wigner_general.ipp"
#include "../detail/bodies/wigner_input.ipp"
#include "../detail/bodies/wigner_rules.ipp"
#include "../detail/bodies/wigner_symbols.ipp"
#include "../detail/bodies/wigner_triads.ipp"
