// Exact and truncated division: schoolbook at small sizes, by a Newton reciprocal at large ones.
#pragma once

#include "long_division.hpp"
#include "multiply.hpp"

namespace truedigits::detail::limbs {

/// q gets na - nb + 1 limbs and r gets nb. Needs na >= nb and a nonzero top limb of b.
void divRem(Limb* q, Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb);

void newtonDivideFraction(Limb* q, const Limb* a, const Limb* b, std::size_t n);

/// n limbs within 4 of a B^n / b; in fact between 1 + e below and e above it, with e under 2^-32. Needs
/// a < b and the top bit of b set. q may equal a or b.
inline void divFraction(Limb* q, const Limb* a, const Limb* b, std::size_t n) {
    n < crossovers().newton ? longDivideFraction(q, a, b, n) : newtonDivideFraction(q, a, b, n);
}

} // namespace truedigits::detail::limbs

#ifndef TRUEDIGITS_COMPILED
#include "divide.ipp"
#endif
