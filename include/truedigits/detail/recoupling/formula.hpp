// A 3n-j symbol written as sums over products of 6j symbols.
#pragma once

#include "graph.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace truedigits::detail::recoupling {

/// The places of the four triads among the arguments of a 6j symbol.
inline constexpr std::array<LabelTriad, 4> sixJTriads{{{0, 1, 2}, {0, 4, 5}, {3, 1, 5}, {3, 4, 2}}};

/// The places of the rows and the columns among those of a 9j symbol.
inline constexpr std::array<LabelTriad, 6> nineJTriads{
    {{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}}};

struct SixJFactor {
    std::array<Label, 6> labels;
    /// Of each of `sixJTriads`.
    std::array<bool, 4> isNew;

    [[nodiscard]] LabelTriad triad(std::size_t index) const {
        const LabelTriad& places = sixJTriads[index];
        return {labels[places[0]], labels[places[1]], labels[places[2]]};
    }
};

/// Where the triads of the symbol, `zeros` and `equals` hold, the symbol is
///     prod (2j + 1)^(halfPowers / 2)  sum over x of  (-1)^(phases . j)  prod (2x + 1)  prod sixJs.
struct Formula {
    std::size_t argumentCount = 0;
    std::vector<Label> zeros;
    std::vector<std::array<Label, 2>> equals;
    /// For each argument.
    std::vector<int> halfPowers;
    /// For each label, modulo 4.
    std::vector<unsigned> phases;
    /// For each summation variable, two earlier labels that it forms a triad with.
    std::vector<std::array<Label, 2>> sums;
    std::vector<SixJFactor> sixJs;

    [[nodiscard]] bool isVariable(Label label) const { return label >= argumentCount; }
};

/// Prints a formula with its arguments as j1, j2, ... and its summation variables as x1, x2, ...
class FormulaPrinter {
public:
    FormulaPrinter(const Formula& formula, const Graph& graph) : formula_(formula), phases_(formula.phases) {
        for (const Vertex& vertex : graph) {
            triads_.push_back(vertex.labels());
        }
        for (const SixJFactor& sixJ : formula.sixJs) {
            for (std::size_t index = 0; index < sixJTriads.size(); ++index) {
                triads_.push_back(sixJ.triad(index));
            }
        }
        while (shortenPhase()) {
        }
    }

    [[nodiscard]] std::string text() const {
        std::vector<std::string> factors = outerFactors();
        std::vector<std::string> variables;
        for (Label label = formula_.argumentCount; label < phases_.size(); ++label) {
            variables.push_back(name(label));
        }
        if (!variables.empty()) {
            factors.push_back("sum(" + joined(variables, ", ") + ")");
        }
        if (const std::string exponent = phase(); !exponent.empty()) {
            factors.push_back("(-1)^(" + exponent + ")");
        }
        for (const std::string& variable : variables) {
            factors.push_back("(2 " + variable + " + 1)");
        }
        for (const SixJFactor& sixJ : formula_.sixJs) {
            factors.push_back('{' + row(sixJ, 0) + "; " + row(sixJ, 3) + "}");
        }
        return factors.empty() ? "1" : joined(factors, " ");
    }

private:
    static std::string joined(const std::vector<std::string>& parts, const char* separator) {
        std::string text;
        for (const std::string& part : parts) {
            text.append(text.empty() ? "" : separator).append(part);
        }
        return text;
    }

    /// Twice the sum of a triad is even, so it may be added to the phase wherever that leaves fewer terms.
    bool shortenPhase() {
        for (const LabelTriad& triad : triads_) {
            std::vector<unsigned> changed = phases_;
            for (const Label label : triad) {
                changed[label] = (changed[label] + 2) % 4;
            }
            if (std::count(changed.begin(), changed.end(), 0U) >
                std::count(phases_.begin(), phases_.end(), 0U)) {
                phases_ = changed;
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::string name(Label label) const {
        return formula_.isVariable(label) ? 'x' + std::to_string(label - formula_.argumentCount + 1)
                                          : 'j' + std::to_string(label + 1);
    }

    [[nodiscard]] std::string row(const SixJFactor& sixJ, std::size_t start) const {
        return joined({name(sixJ.labels[start]), name(sixJ.labels[start + 1]), name(sixJ.labels[start + 2])},
                      " ");
    }

    [[nodiscard]] std::string phase() const {
        constexpr std::array<const char*, 4> leading{"", "", "2 ", "-"};
        constexpr std::array<const char*, 4> following{"", " + ", " + 2 ", " - "};
        std::string text;
        for (Label label = 0; label < phases_.size(); ++label) {
            if (phases_[label] != 0) {
                text.append((text.empty() ? leading : following)[phases_[label]]).append(name(label));
            }
        }
        return text;
    }

    [[nodiscard]] std::vector<std::string> outerFactors() const {
        std::vector<std::string> factors;
        for (const Label label : formula_.zeros) {
            factors.push_back("delta(" + name(label) + ", 0)");
        }
        for (const auto& pair : formula_.equals) {
            factors.push_back("delta(" + name(pair[0]) + ", " + name(pair[1]) + ")");
        }
        for (Label label = 0; label < formula_.argumentCount; ++label) {
            if (const int halves = formula_.halfPowers[label]; halves != 0) {
                const std::string power =
                    halves % 2 == 0 ? std::to_string(halves / 2) : std::to_string(halves) + "/2";
                factors.push_back("(2 " + name(label) + " + 1)^(" + power + ")");
            }
        }
        return factors;
    }

    const Formula& formula_;
    std::vector<unsigned> phases_;
    std::vector<LabelTriad> triads_;
};

} // namespace truedigits::detail::recoupling
