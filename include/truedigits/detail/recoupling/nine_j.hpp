// The 9j symbol as one sum of integers.
#pragma once

#include "formula.hpp"
#include "recurrence.hpp"
#include "work.hpp"

#include <array>

namespace truedigits::detail::recoupling {

/// The symbol is the sum of (-1)^(2x) (2x + 1) {x a i; g h d} {x d h; e b f} {x b f; c i a}. The first triad
/// of each 6j is the second of another, so their thetas cancel, and those of the rows and columns remain.
inline RootForm nineJForm(const std::array<int, 9>& js) {
    RootForm form;
    for (const auto& [first, second, third] : nineJTriads) {
        const Triad triad{js[first], js[second], js[third]};
        if (!triad.couples()) {
            return form;
        }
        triad.divideByTheta(form.radicand);
    }
    const auto [a, b, c, d, e, f, g, h, i] = js;
    const Range range = Range::coupling(a, i).meet(Range::coupling(d, h)).meet(Range::coupling(b, f));
    // A term takes two products, of integers that each have about as many bits as the j add up to.
    const double limbCount =
        static_cast<double>(a + b + c + d + e + f + g + h + i) / (2 * limbs::bitsPerLimb);
    requireFeasible(static_cast<double>(range.size()) * limbCount * limbCount, 0);

    FamilyWalk left(SixJOverJ{a, i, g, h, d}, range.first);
    FamilyWalk middle(SixJOverJ{d, h, e, b, f}, range.first);
    FamilyWalk right(SixJOverJ{b, f, c, i, a}, range.first);
    for (int x = range.first; x <= range.last; x += 2) {
        BigInt term = big::multiply(big::multiply(left.next(), middle.next()), right.next());
        term *= x + 1;
        form.integer += term;
    }
    form.negateIf(range.first % 2 != 0);
    return form;
}

} // namespace truedigits::detail::recoupling
