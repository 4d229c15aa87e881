// Fractions and surds.
#include "../detail/bodies/rational.ipp"
#include "../detail/bodies/rational_number.ipp"
#include "../detail/bodies/surd.ipp"
#include "../detail/fractions/bernoulli_numbers.ipp"
#include "../detail/fractions/rational_functions.ipp"
#include "../detail/surds/surd_sum.ipp"
#include "../detail/surds/surd_value.ipp"
