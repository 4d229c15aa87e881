// The catalogue, but for the special functions.
#include "../detail/bodies/constants.ipp"
#include "../detail/bodies/decimal_rows.ipp"
#include "../detail/bodies/elementary.ipp"
#include "../detail/bodies/evaluate.ipp"
