// The range of a formula in which an uncertain value is used more than once.
#pragma once

#include "calculus.hpp"

namespace calculator {

class Propagation {
public:
    /// The inputs are the largest uncertain parts within which nothing is used twice.
    explicit Propagation(const Formula& formula) : formula_(formula), isInput_(formula.nodes.size()) {
        const std::vector<Node>& nodes = formula.nodes;
        const std::vector<int> uses = countUses();
        std::vector<bool> uncertain(nodes.size());
        std::vector<bool> entangled(nodes.size());
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            uncertain[i] = nodes[i].carriesDigits();
            for (const std::size_t operand : nodes[i].operands) {
                uncertain[i] = uncertain[i] || uncertain[operand];
                entangled[i] =
                    entangled[i] || entangled[operand] || (uncertain[operand] && uses[operand] > 1);
            }
            for (const std::size_t operand : nodes[i].operands) {
                isInput_[operand] = entangled[i] && uncertain[operand] && !entangled[operand];
            }
        }
        isNeeded_ = entangled.back() && !nodes.back().isSolver();
    }

    [[nodiscard]] bool isNeeded() const { return isNeeded_; }

    /// Nothing, if the formula has a call that the solver does not take, or the search fails.
    [[nodiscard]] std::optional<td::BigDecimal> range(const Options& options, td::Precision precision) const {
        try {
            std::vector<td::BigDecimal> inputs;
            const Trace trace = Machine(formula_, options).traceByNodes(precision, isInput_, inputs);
            return td::propagate([&trace](const std::vector<td::Variable>& x) { return trace(x); }, inputs,
                                 solverOptions("propagate", precision.digits(), true, options));
        } catch (const std::exception&) {
            return std::nullopt;
        }
    }

private:
    /// A use within a sum counts twice if the value comes from outside.
    [[nodiscard]] std::vector<int> countUses() const {
        const std::vector<Node>& nodes = formula_.nodes;
        std::vector<int> uses(nodes.size());
        std::vector<bool> countsTerms(nodes.size());
        for (std::size_t i = nodes.size(); i-- > 0;) {
            if (nodes[i].isSum()) {
                countsTerms[nodes[i].operands[1]] = true;
            }
            const bool repeats = !nodes[i].parameters.empty() && countsTerms[nodes[i].parameters.back()];
            for (const std::size_t operand : nodes[i].operands) {
                uses[operand] += repeats && nodes[operand].parameters.empty() ? 2 : 1;
            }
        }
        return uses;
    }

    const Formula& formula_;
    std::vector<bool> isInput_;
    bool isNeeded_;
};

} // namespace calculator
