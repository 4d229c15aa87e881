// Finds the first selection rule that some arguments break.
#pragma once

#include "../../wigner/broken_rule.hpp"
#include "../recoupling/network.hpp"
#include "../recoupling/triad.hpp"
#include "wigner_call.hpp"

#include <optional>

namespace truedigits::detail::recoupling {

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

} // namespace truedigits::detail::recoupling
