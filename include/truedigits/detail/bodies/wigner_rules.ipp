// The bodies of wigner/rules.hpp.
#pragma once

#include "../../wigner/rules.hpp"
#include "wigner_selection.hpp"

namespace truedigits {

TRUEDIGITS_BODY std::optional<BrokenRule> brokenRule3j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt m1,
                                                       HalfInt m2, HalfInt m3) {
    const std::array arguments{j1, j2, j3, m1, m2, m3};
    return detail::recoupling::brokenCoupling({"brokenRule3j", arguments, "jjjmmm"}, {0, 1, 2}, {3, 4, 5}, 1,
                                              false);
}

TRUEDIGITS_BODY std::optional<BrokenRule> brokenRuleClebschGordan(HalfInt j1, HalfInt m1, HalfInt j2,
                                                                  HalfInt m2, HalfInt j, HalfInt m) {
    const std::array arguments{j1, m1, j2, m2, j, m};
    return detail::recoupling::brokenCoupling({"brokenRuleClebschGordan", arguments, "jmjmjm"}, {0, 2, 4},
                                              {1, 3, 5}, -1, false);
}

TRUEDIGITS_BODY std::optional<BrokenRule> brokenRuleGaunt(HalfInt l1, HalfInt l2, HalfInt l3, HalfInt m1,
                                                          HalfInt m2, HalfInt m3) {
    const std::array arguments{l1, l2, l3, m1, m2, m3};
    return detail::recoupling::brokenCoupling({"brokenRuleGaunt", arguments, "lllmmm"}, {0, 1, 2}, {3, 4, 5},
                                              1, true);
}

TRUEDIGITS_BODY std::optional<BrokenRule> brokenRule6j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4,
                                                       HalfInt j5, HalfInt j6) {
    const std::array arguments{j1, j2, j3, j4, j5, j6};
    return detail::recoupling::brokenTriads({"brokenRule6j", arguments}, detail::recoupling::sixJTriads);
}

TRUEDIGITS_BODY std::optional<BrokenRule> brokenRuleRacahW(HalfInt a, HalfInt b, HalfInt c, HalfInt d,
                                                           HalfInt e, HalfInt f) {
    const std::array arguments{a, b, c, d, e, f};
    return detail::recoupling::brokenTriads<4>({"brokenRuleRacahW", arguments},
                                               {{{0, 1, 4}, {2, 3, 4}, {0, 2, 5}, {1, 3, 5}}});
}

TRUEDIGITS_BODY std::optional<BrokenRule> brokenRule9j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4,
                                                       HalfInt j5, HalfInt j6, HalfInt j7, HalfInt j8,
                                                       HalfInt j9) {
    const std::array arguments{j1, j2, j3, j4, j5, j6, j7, j8, j9};
    return detail::recoupling::brokenTriads({"brokenRule9j", arguments}, detail::recoupling::nineJTriads);
}

TRUEDIGITS_BODY std::optional<BrokenRule> brokenRule3nj(const Triads& triads, std::span<const HalfInt> js) {
    return detail::recoupling::brokenIn(
        detail::recoupling::networkOf(triads),
        detail::recoupling::Call("brokenRule3nj", js).twiceAll(triads.argumentCount()));
}

} // namespace truedigits
