// The bodies of wigner/families.hpp.
#pragma once

#include "../../wigner/families.hpp"
#include "../recoupling/recurrence.hpp"
#include "../recoupling/root_form.hpp"
#include "../recoupling/work.hpp"
#include "wigner_call.hpp"

namespace truedigits {

namespace detail::recoupling {

/// Lowest terms take time quadratic in the length of a member's integer, and the three parts of a surd are
/// each about as long. The varying triad sets that length, unless the fixed triads of a 6j are far larger.
template <class Family>
void requireFeasibleSurds(const Family& family, Range range) {
    FactorialRatio middle;
    family.at(range.first + 2 * static_cast<int>(range.size() / 2)).appendRadicand(middle);
    const double bits = std::max(static_cast<double>(family.at(range.last).sum().windowBits()),
                                 static_cast<double>(integerBitsFor(middle)));
    const double limbCount = bits / limbs::bitsPerLimb;
    const auto count = static_cast<double>(range.size());
    requireFeasible(count * limbCount * limbCount, 3 * count * limbCount * sizeof(Limb));
}

template <class Result, class Family>
WignerFamily<Result> membersOf(const Family& family) {
    const Range range = family.range();
    if (range.size() == 0) {
        return {};
    }
    if constexpr (!std::is_same_v<Result, double>) {
        requireFeasibleSurds(family, range);
    }
    WignerFamily<Result> members{half(range.first), {}};
    members.values.reserve(range.size());
    FamilyWalk walk(family, range.first);
    for (int x = range.first; x <= range.last; x += 2) {
        RootForm form;
        form.integer = walk.next();
        family.at(x).appendRadicand(form.radicand);
        members.values.push_back(form.as<Result>());
    }
    return members;
}

} // namespace detail::recoupling

template <detail::recoupling::SymbolType Result>
WignerFamily<Result> wigner3jAllJ3(HalfInt j1, HalfInt j2, HalfInt m1, HalfInt m2) {
    using namespace detail::recoupling;
    return runCall("wigner3jAllJ3", "jjmm", std::array{j1, j2, m1, m2},
                   [](auto... twice) { return membersOf<Result>(ThreeJOverJ{twice...}); });
}

template <detail::recoupling::SymbolType Result>
WignerFamily<Result> wigner3jAllM2(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt m1) {
    using namespace detail::recoupling;
    return runCall("wigner3jAllM2", "jjjm", std::array{j1, j2, j3, m1},
                   [](auto... twice) { return membersOf<Result>(ThreeJOverM{twice...}); });
}

template <detail::recoupling::SymbolType Result>
WignerFamily<Result> wigner6jAllJ3(HalfInt j1, HalfInt j2, HalfInt j4, HalfInt j5, HalfInt j6) {
    using namespace detail::recoupling;
    // The symbol equals {j3 j1 j2; j6 j4 j5}.
    return runCall("wigner6jAllJ3", nullptr, std::array{j1, j2, j4, j5, j6},
                   [](int a, int b, int d, int e, int f) {
                       return membersOf<Result>(SixJOverJ{a, b, f, d, e});
                   });
}

#ifdef TRUEDIGITS_COMPILED
TRUEDIGITS_FOR_BOTH_TYPES(wigner3jAllJ3);
TRUEDIGITS_FOR_BOTH_TYPES(wigner3jAllM2);
TRUEDIGITS_FOR_BOTH_TYPES(wigner6jAllJ3);
#endif

} // namespace truedigits
