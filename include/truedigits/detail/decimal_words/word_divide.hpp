// Quotients and square roots of decimal words: schoolbook at small sizes, Newton's step at large ones.
#pragma once

#include "word.hpp"

namespace truedigits::detail::words {

/// Reading a as a0.a1a2..., and b and q likewise, q is within 2 units of its last word of a / b; in fact
/// between 1.03 below and 0.01 above. Needs b[0] != 0. q overlaps no input.
void divide(Word* q, std::size_t nq, const Word* a, std::size_t na, const Word* b, std::size_t nb);

/// r0.r1r2... is within 2 units of its last word of the root of a0.a1a2..., or of a0a1.a2... if `odd`.
/// Needs a[0] != 0. r overlaps no input.
void sqrt(Word* r, std::size_t nr, const Word* a, std::size_t na, bool odd);

} // namespace truedigits::detail::words

#ifndef TRUEDIGITS_COMPILED
#include "word_divide.ipp"
#endif
