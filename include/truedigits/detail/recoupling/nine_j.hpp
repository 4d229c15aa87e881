// The 9j symbol as one sum of integers.
#pragma once

#include "formula.hpp"
#include "recurrence.hpp"
#include "work.hpp"

#include <array>

namespace truedigits::detail::recoupling {

/// The symbol is the sum of (-1)^(2x) (2x + 1) {x a i; g h d} {x d h; e b f} {x b f; c i a}. The first triad
/// of each 6j is the second of another, so their thetas cancel, and those of the rows and columns remain.
/// This is the sum without them, for triads that couple.
inline BigInt nineJSum(const std::array<int, 9>& js) {
    const auto [a, b, c, d, e, f, g, h, i] = js;
    const Range range = Range::coupling(a, i).meet(Range::coupling(d, h)).meet(Range::coupling(b, f));
    // A term takes two products, of integers that each have about as many bits as the j add up to.
    const double limbCount =
        static_cast<double>(a + b + c + d + e + f + g + h + i) / (2 * limbs::bitsPerLimb);
    requireFeasible(static_cast<double>(range.size()) * limbCount * limbCount, 0);

    FamilyWalk left(SixJOverJ{a, i, g, h, d}, range.first);
    FamilyWalk middle(SixJOverJ{d, h, e, b, f}, range.first);
    FamilyWalk right(SixJOverJ{b, f, c, i, a}, range.first);
    BigInt sum;
    for (int x = range.first; x <= range.last; x += 2) {
        BigInt term = big::multiply(big::multiply(left.next(), middle.next()), right.next());
        term *= x + 1;
        sum += term;
    }
    return big::negatedIf(std::move(sum), range.first % 2 != 0);
}

template <class Result>
Result nineJValue(const std::array<int, 9>& js) {
    std::array<Triad, nineJTriads.size()> triads{};
    bool isSmall = true;
    for (std::size_t k = 0; k < triads.size(); ++k) {
        triads[k] = {js[nineJTriads[k][0]], js[nineJTriads[k][1]], js[nineJTriads[k][2]]};
        if (!triads[k].couples()) {
            return Result{};
        }
        isSmall = isSmall && triads[k].sum() <= maxSmallTriad;
    }
    const auto withThetas = [&](auto& radicand) {
        for (const Triad& triad : triads) {
            triad.divideByTheta(radicand);
        }
    };
    BigInt sum = nineJSum(js);
    const auto large = [&] {
        RootForm form;
        form.integer = std::move(sum);
        withThetas(form.radicand);
        return form.as<Result>();
    };
    if (!isSmall || big::bitCount(sum) > 53) {
        return large();
    }
    SmallRatio radicand;
    withThetas(radicand);
    return smallValue<Result>(sum.sign() * static_cast<std::int64_t>(big::limbAt(sum, 0)), radicand, large);
}

} // namespace truedigits::detail::recoupling
