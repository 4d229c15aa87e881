// Tells which selection rule makes a symbol zero.
#pragma once

#include "broken_rule.hpp"
#include "half_int.hpp"
#include "triads.hpp"

#include <optional>
#include <span>

namespace truedigits {

// Each takes the arguments of its symbol, and gives the first rule that they break.

std::optional<BrokenRule> brokenRule3j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt m1, HalfInt m2,
                                       HalfInt m3);

std::optional<BrokenRule> brokenRuleClebschGordan(HalfInt j1, HalfInt m1, HalfInt j2, HalfInt m2, HalfInt j,
                                                  HalfInt m);

std::optional<BrokenRule> brokenRuleGaunt(HalfInt l1, HalfInt l2, HalfInt l3, HalfInt m1, HalfInt m2,
                                          HalfInt m3);

std::optional<BrokenRule> brokenRule6j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4, HalfInt j5,
                                       HalfInt j6);

std::optional<BrokenRule> brokenRuleRacahW(HalfInt a, HalfInt b, HalfInt c, HalfInt d, HalfInt e, HalfInt f);

std::optional<BrokenRule> brokenRule9j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4, HalfInt j5, HalfInt j6,
                                       HalfInt j7, HalfInt j8, HalfInt j9);

std::optional<BrokenRule> brokenRule3nj(const Triads& triads, std::span<const HalfInt> js);

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/wigner_rules.ipp"
#endif
