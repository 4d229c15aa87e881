// Full and truncated products, each by the method that suits its size. The result overlaps no input.
#pragma once

#include "crossovers.hpp"
#include "limb.hpp"

#include <utility>

namespace truedigits::detail::limbs {

void mulSchoolbook(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb);

/// For na >= nb >= alwaysSchoolbook.
void mulLong(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb);

/// r = a b, on na + nb limbs, for sizes of at least 1 in either order.
inline void mul(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb) {
    if (na < nb) {
        std::swap(a, b);
        std::swap(na, nb);
    }
    nb < alwaysSchoolbook ? mulSchoolbook(r, a, na, b, nb) : mulLong(r, a, na, b, nb);
}

void mulHighSchoolbook(Limb* r, const Limb* a, const Limb* b, std::size_t n);

void mulHighLong(Limb* r, const Limb* a, const Limb* b, std::size_t n);

/// n limbs with a b / B^n - 2n <= r <= a b / B^n.
inline void mulHigh(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    n < alwaysSchoolbookHigh ? mulHighSchoolbook(r, a, b, n) : mulHighLong(r, a, b, n);
}

} // namespace truedigits::detail::limbs

#ifndef TRUEDIGITS_COMPILED
#include "multiply.ipp"
#endif
