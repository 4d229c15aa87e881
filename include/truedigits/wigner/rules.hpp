// Tells which selection rule makes a symbol zero.
#pragma once

#include "../detail/wigner/call.hpp"
#include "../detail/wigner/triad.hpp"
#include "half_int.hpp"
#include "triads.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace truedigits {

enum class SelectionRule {
    integerSum,
    triangle,
    projectionParity,
    projectionRange,
    projectionSum,
    evenSum,
    bridge,
    equalPair
};

struct BrokenRule {
    SelectionRule rule;
    /// The arguments that take part, by their place in the call or in `js`, counted from 0.
    std::vector<std::size_t> arguments;

    [[nodiscard]] std::string_view description() const {
        constexpr std::array<std::string_view, 8> descriptions{
            "the three j of a triad must add up to an integer",
            "each j of a triad must be at most the sum of the other two",
            "j and m must differ by an integer",
            "m must lie between -j and j",
            "the projections m must balance",
            "the three j must add up to an even number",
            "a j that alone joins two parts of the graph must be 0",
            "two j that alone join two parts of the graph must be equal"};
        return descriptions.at(static_cast<std::size_t>(rule));
    }
};

namespace detail::wigner {

template <class Values>
std::optional<BrokenRule> brokenTriad(const Values& js, const LabelTriad& places) {
    const Triad triad{js[places[0]], js[places[1]], js[places[2]]};
    if (triad.couples()) {
        return std::nullopt;
    }
    return BrokenRule{triad.hasIntegerSum() ? SelectionRule::triangle : SelectionRule::integerSum,
                      {places.begin(), places.end()}};
}

template <std::size_t Count>
std::optional<BrokenRule> brokenTriads(const Call& call, const std::array<LabelTriad, Count>& triads) {
    const std::vector<int> js = call.twiceAll(3 * Count / 2);
    for (const LabelTriad& places : triads) {
        if (auto broken = brokenTriad(js, places)) {
            return broken;
        }
    }
    return std::nullopt;
}

/// Of a symbol with three j and three m, in which m1 + m2 + lastSign m3 must be 0.
inline std::optional<BrokenRule> brokenCoupling(const Call& call, const LabelTriad& js, const LabelTriad& ms,
                                                int lastSign, bool alwaysNeedsEvenSum) {
    const std::vector<int> values = call.twiceAll(6);
    if (auto broken = brokenTriad(values, js)) {
        return broken;
    }
    for (std::size_t column = 0; column < 3; ++column) {
        const int j = values[js[column]];
        const int m = values[ms[column]];
        if (!isProjection(j, m)) {
            return BrokenRule{(j + m) % 2 != 0 ? SelectionRule::projectionParity
                                               : SelectionRule::projectionRange,
                              {js[column], ms[column]}};
        }
    }
    if (values[ms[0]] + values[ms[1]] + lastSign * values[ms[2]] != 0) {
        return BrokenRule{SelectionRule::projectionSum, {ms.begin(), ms.end()}};
    }
    const bool needsEvenSum = alwaysNeedsEvenSum || (values[ms[0]] == 0 && values[ms[1]] == 0);
    if (needsEvenSum && isOdd(values[js[0]] + values[js[1]] + values[js[2]])) {
        return BrokenRule{SelectionRule::evenSum, {js.begin(), js.end()}};
    }
    return std::nullopt;
}

inline std::optional<BrokenRule> brokenVertex(const Graph& graph, const std::vector<int>& js) {
    for (const Vertex& vertex : graph) {
        if (auto broken = brokenTriad(js, vertex.labels())) {
            return broken;
        }
    }
    return std::nullopt;
}

inline std::optional<BrokenRule> brokenIn(const Network& network, const std::vector<int>& js) {
    if (auto broken = brokenVertex(network.graph, js); broken || !network.unbalanced.empty()) {
        return broken;
    }
    const Formula& formula = network.plan().formula;
    for (const Label label : formula.zeros) {
        if (js[label] != 0) {
            return BrokenRule{SelectionRule::bridge, {label}};
        }
    }
    for (const auto& [a, b] : formula.equals) {
        if (js[a] != js[b]) {
            return BrokenRule{SelectionRule::equalPair, {a, b}};
        }
    }
    return std::nullopt;
}

} // namespace detail::wigner

// Each takes the arguments of its symbol, and gives the first rule that they break.

inline std::optional<BrokenRule> brokenRule3j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt m1, HalfInt m2,
                                              HalfInt m3) {
    const std::array arguments{j1, j2, j3, m1, m2, m3};
    return detail::wigner::brokenCoupling({"brokenRule3j", arguments, "jjjmmm"}, {0, 1, 2}, {3, 4, 5}, 1,
                                          false);
}

inline std::optional<BrokenRule> brokenRuleClebschGordan(HalfInt j1, HalfInt m1, HalfInt j2, HalfInt m2,
                                                         HalfInt j, HalfInt m) {
    const std::array arguments{j1, m1, j2, m2, j, m};
    return detail::wigner::brokenCoupling({"brokenRuleClebschGordan", arguments, "jmjmjm"}, {0, 2, 4},
                                          {1, 3, 5}, -1, false);
}

inline std::optional<BrokenRule> brokenRuleGaunt(HalfInt l1, HalfInt l2, HalfInt l3, HalfInt m1, HalfInt m2,
                                                 HalfInt m3) {
    const std::array arguments{l1, l2, l3, m1, m2, m3};
    return detail::wigner::brokenCoupling({"brokenRuleGaunt", arguments, "lllmmm"}, {0, 1, 2}, {3, 4, 5}, 1,
                                          true);
}

inline std::optional<BrokenRule> brokenRule6j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4, HalfInt j5,
                                              HalfInt j6) {
    const std::array arguments{j1, j2, j3, j4, j5, j6};
    return detail::wigner::brokenTriads({"brokenRule6j", arguments}, detail::wigner::sixJTriads);
}

inline std::optional<BrokenRule> brokenRuleRacahW(HalfInt a, HalfInt b, HalfInt c, HalfInt d, HalfInt e,
                                                  HalfInt f) {
    const std::array arguments{a, b, c, d, e, f};
    return detail::wigner::brokenTriads<4>({"brokenRuleRacahW", arguments},
                                           {{{0, 1, 4}, {2, 3, 4}, {0, 2, 5}, {1, 3, 5}}});
}

inline std::optional<BrokenRule> brokenRule9j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4, HalfInt j5,
                                              HalfInt j6, HalfInt j7, HalfInt j8, HalfInt j9) {
    const std::array arguments{j1, j2, j3, j4, j5, j6, j7, j8, j9};
    return detail::wigner::brokenTriads({"brokenRule9j", arguments}, detail::wigner::nineJTriads);
}

inline std::optional<BrokenRule> brokenRule3nj(const Triads& triads, std::span<const HalfInt> js) {
    return detail::wigner::brokenIn(
        detail::wigner::networkOf(triads),
        detail::wigner::Call("brokenRule3nj", js).twiceAll(triads.argumentCount()));
}

} // namespace truedigits
