// A 3n-j symbol from its definition: the sum over all m. It needs no property of the graph.
#pragma once

#include "graph.hpp"
#include "racah.hpp"
#include "work.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace truedigits::detail::recoupling {

/// Each edge brings the root of (j + m)! (j - m)! twice, so the sum is one of integers.
class PlainSum {
public:
    /// Every triad must couple.
    PlainSum(const Graph& graph, const std::vector<int>& js) : graph_(graph), js_(js), ms_(js.size()) {
        std::vector<bool> placed(js.size());
        while (levels_.size() < js.size()) {
            levels_.push_back(nextLevel(placed));
        }
        const int largest = *std::max_element(js.begin(), js.end());
        const double longest = limbsOfFactorial(largest);
        // A level forms its factor, and multiplies by it a sum that is as long as all the factors within.
        constexpr double stepsForSmallFactor = 64;
        double innerLimbs = 0;
        for (auto level = levels_.rbegin(); level != levels_.rend(); ++level) {
            const double ownLimbs = limbsOfFactorial(js[level->label]);
            level->ownSteps = stepsForSmallFactor + longest * longest + ownLimbs * innerLimbs;
            level->innerSteps = steps_;
            steps_ = (level->ownSteps + steps_) * (level->fixedBy ? 1 : js[level->label] + 1);
            innerLimbs += ownLimbs;
        }
        requireFeasible(steps_, largest * longest * sizeof(Limb) / 2);
        factorials_.emplace_back(1);
        for (int n = 1; n <= largest; ++n) {
            factorials_.push_back(BigInt(factorials_.back() * n));
        }
    }

    RootForm evaluate(const Report& report) {
        ProgressMeter meter(report, steps_);
        RootForm form;
        form.integer = sumFrom(0, meter);
        for (const Vertex& vertex : graph_) {
            symbolAt(vertex).appendTriadRadicand(form.radicand);
        }
        return form;
    }

private:
    /// One of the nested sums.
    struct Level {
        Label label;
        /// A vertex whose other two projections leave this one a single value.
        std::optional<std::size_t> fixedBy;
        /// The vertices that have all their projections from here on.
        std::vector<std::size_t> completed;
        /// The estimated work for one projection: here, and in all the sums within.
        double ownSteps = 0;
        double innerSteps = 0;
    };

    static double limbsOfFactorial(int n) { return n * std::log2(n + 1) / limbs::bitsPerLimb; }

    static int openEnds(const Vertex& vertex, const std::vector<bool>& placed) {
        return static_cast<int>(std::count_if(vertex.ends.begin(), vertex.ends.end(),
                                              [&](const End& end) { return !placed[end.label]; }));
    }

    /// Takes an edge of the vertex that is nearest to complete, so that the selection rules apply early.
    Level nextLevel(std::vector<bool>& placed) const {
        const auto rank = [&](const Vertex& vertex) { return (openEnds(vertex, placed) + 3) % 4; };
        const auto vertex =
            std::min_element(graph_.begin(), graph_.end(),
                             [&](const Vertex& a, const Vertex& b) { return rank(a) < rank(b); });
        const auto end = std::find_if(vertex->ends.begin(), vertex->ends.end(),
                                      [&](const End& each) { return !placed[each.label]; });
        Level level{end->label, std::nullopt, {}};
        if (openEnds(*vertex, placed) == 1) {
            level.fixedBy = static_cast<std::size_t>(vertex - graph_.begin());
        }
        placed[level.label] = true;
        for (std::size_t index = 0; index < graph_.size(); ++index) {
            if (graph_[index].has(level.label) && openEnds(graph_[index], placed) == 0) {
                level.completed.push_back(index);
            }
        }
        return level;
    }

    [[nodiscard]] ThreeJ symbolAt(const Vertex& vertex) const {
        const auto m = [&](const End& end) { return end.negated ? -ms_[end.label] : ms_[end.label]; };
        const auto& [a, b, c] = vertex.ends;
        return {js_[a.label], js_[b.label], js_[c.label], m(a), m(b), m(c)};
    }

    Range projections(const Level& level) {
        if (!level.fixedBy) {
            return {-js_[level.label], js_[level.label]};
        }
        const Vertex& vertex = graph_[*level.fixedBy];
        ms_[level.label] = 0;
        const ThreeJ others = symbolAt(vertex);
        const int excess = others.m1 + others.m2 + others.m3;
        const int m = vertex.ends[vertex.columnOf(level.label)].negated ? excess : -excess;
        return {m, m};
    }

    /// The factors that are settled once the projection of `level` is.
    [[nodiscard]] BigInt factorAt(const Level& level) const {
        const auto isAllowed = [&](std::size_t vertex) { return symbolAt(graph_[vertex]).isAllowed(); };
        if (!std::all_of(level.completed.begin(), level.completed.end(), isAllowed)) {
            return 0;
        }
        const int j = js_[level.label];
        const int m = ms_[level.label];
        BigInt factor = factorials_[static_cast<std::size_t>(j + m) / 2] *
                        factorials_[static_cast<std::size_t>(j - m) / 2];
        for (const std::size_t vertex : level.completed) {
            factor *= valueOf(symbolAt(graph_[vertex]).sum());
        }
        return isOdd(j - m) ? BigInt(-factor) : factor;
    }

    BigInt sumFrom(std::size_t depth, ProgressMeter& meter) {
        const Level& level = levels_[depth];
        const Range range = projections(level);
        BigInt total;
        for (int m = range.first; m <= range.last; m += 2) {
            ms_[level.label] = m;
            const BigInt factor = factorAt(level);
            meter.advance(level.ownSteps);
            if (factor.is_zero() || depth + 1 == levels_.size()) {
                total += factor;
                meter.advance(level.innerSteps);
            } else {
                total += factor * sumFrom(depth + 1, meter);
            }
        }
        return total;
    }

    const Graph& graph_;
    const std::vector<int>& js_;
    std::vector<int> ms_;
    std::vector<Level> levels_;
    std::vector<BigInt> factorials_;
    double steps_ = 0;
};

} // namespace truedigits::detail::recoupling
