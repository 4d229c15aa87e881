// Chooses a formula for a graph, and the order in which its sums are carried out.
#pragma once

#include "reduction.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

namespace truedigits::detail::recoupling {

/// Moves the chosen items behind the others, keeping both orders, and returns where they start. It stands for
/// std::stable_partition, which in libstdc++ 12 draws a deprecation warning from clang 19.
template <class Items, class Choose>
auto moveToBack(Items& items, const Choose& isChosen) {
    const Items all = items;
    const auto chosen = std::remove_if(items.begin(), items.end(), isChosen);
    std::copy_if(all.begin(), all.end(), chosen, isChosen);
    return chosen;
}

/// The summation variables that a table of values depends on.
using Scope = std::vector<Label>;

/// Sums the product of some tables over one variable, which gives a new table.
struct Elimination {
    Label variable;
    std::vector<std::size_t> inputs;
};

class Plan {
public:
    explicit Plan(Formula reduced) : formula(std::move(reduced)) {
        for (const SixJFactor& sixJ : formula.sixJs) {
            Scope scope;
            std::copy_if(sixJ.labels.begin(), sixJ.labels.end(), std::back_inserter(scope),
                         [&](Label label) { return formula.isVariable(label); });
            std::sort(scope.begin(), scope.end());
            cost += sixJCost * typicalSize(scope.size());
            results.push_back(scopes.size());
            scopes.push_back(std::move(scope));
        }
        assignDivisors();
        while (eliminations.size() < formula.sums.size()) {
            eliminate(cheapestVariable());
        }
        // A sum then runs over neighbouring entries of each input.
        for (const Elimination& step : eliminations) {
            for (const std::size_t input : step.inputs) {
                moveToBack(scopes[input], [&](Label label) { return label == step.variable; });
            }
        }
    }

    Formula formula;
    /// Of each table: first those of the 6j symbols, then those that the eliminations give.
    std::vector<Scope> scopes;
    std::vector<Elimination> eliminations;
    /// For each 6j symbol, the new triads whose theta it is divided by.
    std::vector<std::vector<LabelTriad>> divisors;
    /// The tables that are no input. Each ends as one number, and their product is the sum.
    std::vector<std::size_t> results;
    /// The work at a typical j, for comparing plans.
    std::uint64_t cost = 0;

private:
    /// A 6j symbol takes about as long as this many products.
    static constexpr std::uint64_t sixJCost = 32;

    /// With 16 values for each variable, and capped so that sums of these cannot overflow.
    static std::uint64_t typicalSize(std::size_t variables) {
        return std::uint64_t{1} << 4 * std::min<std::size_t>(variables, 12);
    }

    /// A new triad is in two 6j symbols, each with 1 / sqrt(theta). The smaller table takes both factors.
    void assignDivisors() {
        divisors.resize(scopes.size());
        std::map<LabelTriad, std::size_t> firstTables;
        for (std::size_t table = 0; table < scopes.size(); ++table) {
            for (std::size_t index = 0; index < sixJTriads.size(); ++index) {
                if (!formula.sixJs[table].isNew[index]) {
                    continue;
                }
                LabelTriad triad = formula.sixJs[table].triad(index);
                std::sort(triad.begin(), triad.end());
                if (const auto [entry, isFirst] = firstTables.emplace(triad, table); !isFirst) {
                    const std::size_t other = entry->second;
                    divisors[scopes[other].size() < scopes[table].size() ? other : table].push_back(triad);
                }
            }
        }
    }

    [[nodiscard]] bool dependsOn(std::size_t table, Label variable) const {
        return std::binary_search(scopes[table].begin(), scopes[table].end(), variable);
    }

    /// The scope of the product of the remaining tables that depend on `variable`.
    [[nodiscard]] Scope jointScope(Label variable) const {
        Scope joint;
        for (const std::size_t table : results) {
            if (dependsOn(table, variable)) {
                joint.insert(joint.end(), scopes[table].begin(), scopes[table].end());
            }
        }
        std::sort(joint.begin(), joint.end());
        joint.erase(std::unique(joint.begin(), joint.end()), joint.end());
        return joint;
    }

    [[nodiscard]] Label cheapestVariable() const {
        Label best = 0;
        std::size_t leastSize = formula.phases.size();
        for (Label variable = formula.argumentCount; variable < formula.phases.size(); ++variable) {
            if (const std::size_t size = jointScope(variable).size(); size != 0 && size < leastSize) {
                leastSize = size;
                best = variable;
            }
        }
        return best;
    }

    void eliminate(Label variable) {
        Scope scope = jointScope(variable);
        const auto used = moveToBack(results, [&](std::size_t table) { return dependsOn(table, variable); });
        eliminations.push_back({variable, {used, results.end()}});
        results.erase(used, results.end());
        cost += eliminations.back().inputs.size() * typicalSize(scope.size());
        scope.erase(std::find(scope.begin(), scope.end(), variable));
        results.push_back(scopes.size());
        scopes.push_back(std::move(scope));
    }
};

/// The cheapest of several reductions. Large graphs, which take long to reduce, get fewer attempts.
inline Plan planFor(const Graph& graph) {
    constexpr std::size_t mostAttempts = 64;
    constexpr std::size_t budget = 1 << 20;
    const std::size_t attempts =
        std::min(budget / (graph.size() * graph.size() * graph.size()), mostAttempts);
    Plan best(Reduction(graph, 0).take());
    for (unsigned seed = 1; seed < attempts && best.eliminations.size() > 1; ++seed) {
        if (Plan other(Reduction(graph, seed).take()); other.cost < best.cost) {
            best = std::move(other);
        }
    }
    return best;
}

} // namespace truedigits::detail::recoupling
