// Products, quotients, roots and radix conversion.
#include "../detail/binary_limbs/divide.ipp"
#include "../detail/binary_limbs/multiply.ipp"
#include "../detail/binary_limbs/sqrt.ipp"
#include "../detail/decimal_words/word_divide.ipp"
#include "../detail/decimal_words/word_multiply.ipp"
#include "../detail/radix/conversion.ipp"
