// An expression as a list of nodes, in which a variable that occurs twice is one node.
#pragma once

#include "calculate.hpp"
#include "functions.hpp"

namespace calculator {

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Whether a literal is an interval that stands in no parentheses of its own.
inline bool hasPlusMinus(std::string_view literal) {
    return !literal.starts_with('(') && (contains(literal, "+/") || contains(literal, "\xC2\xB1"));
}

inline bool isInexactLiteral(std::string_view literal) {
    return literal.find_first_of(".eEdD(+x*") != std::string_view::npos || hasPlusMinus(literal) ||
           contains(literal, "\xC3\x97") || contains(literal, "\xC2\xB7") ||
           contains(literal, "\xE2\x8B\x85");
}

/// A call, a literal, a known value, or else a parameter: the k of a sum or the x of a solver.
struct Node {
    std::size_t offset; ///< in the line
    const Function* function = nullptr;
    std::vector<std::size_t> operands = {};
    std::string_view literal = {};
    std::shared_ptr<const Value> known = nullptr;

    /// The parameters that its value depends on, with the innermost last.
    std::vector<std::size_t> parameters = {};

    /// How many solvers wait for one another in it.
    int solverDepth = 0;

    /// Set once a variable keeps the node. Its copies share it, and `literal` then points into it.
    std::shared_ptr<const std::string> identity = nullptr;

    [[nodiscard]] bool isParameter() const {
        return function == nullptr && literal.empty() && known == nullptr;
    }

    [[nodiscard]] bool isSum() const { return function != nullptr && function->name == "sum"; }
    [[nodiscard]] bool isSolver() const {
        return function != nullptr && function->kind == Kind::binder && !isSum();
    }

    /// Whether the node itself says how many digits its value has.
    [[nodiscard]] bool carriesDigits() const {
        return function == nullptr ? isInexactLiteral(literal) : function->kind == Kind::onDigits;
    }
};

/// Operands come before their users, and the last node is the result.
struct Formula {
    std::vector<Node> nodes;

    static Formula of(Value value) {
        return {{Node{0, nullptr, {}, {}, std::make_shared<Value>(std::move(value))}}};
    }

    /// Returns the node's index. The second operand of a binder is the parameter that it binds.
    std::size_t add(Node node) {
        std::vector<std::size_t>& open = node.parameters;
        open.assign(node.isParameter() ? 1 : 0, nodes.size());
        for (const std::size_t operand : node.operands) {
            node.solverDepth =
                std::max(node.solverDepth, nodes[operand].solverDepth + (node.isSolver() ? 1 : 0));
            for (const std::size_t parameter : nodes[operand].parameters) {
                const bool isBound = node.function->kind == Kind::binder && parameter == node.operands[1];
                const auto place = std::lower_bound(open.begin(), open.end(), parameter);
                if (!isBound && (place == open.end() || *place != parameter)) {
                    open.insert(place, parameter);
                }
            }
        }
        if (node.solverDepth > maxSolverNesting) {
            throw Error("past the limit maxSolverNesting = " + std::to_string(maxSolverNesting), node.offset);
        }
        nodes.push_back(std::move(node));
        return nodes.size() - 1;
    }

    /// What the node at `root` needs. Those parameters that `valueOf` knows become that value.
    [[nodiscard]] Formula part(std::size_t root,
                               const std::function<const Value*(std::size_t)>& valueOf) const {
        std::map<std::size_t, std::size_t> places{{root, 0}};
        for (auto entry = places.end(); entry != places.begin();) {
            for (const std::size_t operand : nodes[(--entry)->first].operands) {
                places.try_emplace(operand);
            }
        }
        Formula result;
        for (auto& [index, place] : places) {
            Node node = nodes[index];
            for (std::size_t& operand : node.operands) {
                operand = places[operand];
            }
            if (const Value* value = node.isParameter() ? valueOf(index) : nullptr) {
                node.known = std::make_shared<Value>(*value);
            }
            place = result.add(std::move(node));
        }
        return result;
    }

    /// The parameter that no binder binds, if the result depends on one.
    [[nodiscard]] std::optional<std::size_t> freeParameter() const {
        return nodes.back().parameters.empty() ? std::nullopt : std::optional(nodes.back().parameters[0]);
    }

    /// Makes it independent of the line's text, and fit to be a variable.
    void keep() {
        for (Node& node : nodes) {
            if (node.identity == nullptr) {
                node.identity = std::make_shared<const std::string>(node.literal);
                node.literal = *node.identity;
            }
        }
    }
};

/// Builds one formula. Calls that are only shorthand are written out.
class FormulaBuilder {
public:
    [[nodiscard]] const Node& operator[](std::size_t index) const { return formula_.nodes[index]; }

    /// Starts the next formula of the line.
    Formula finish() {
        copies_.clear();
        return std::exchange(formula_, {});
    }

    std::size_t leaf(std::size_t offset, std::string_view literal = {}) {
        return add({offset, nullptr, {}, literal});
    }

    std::size_t constant(std::size_t offset, std::int64_t n) {
        return add({offset, nullptr, {}, {}, std::make_shared<Value>(Value{td::Rational(n)})});
    }

    std::size_t call(std::size_t offset, const Function& function, std::vector<std::size_t> operands) {
        if (function.name == "log" && operands.size() == 2) {
            return call(offset, "divideRound",
                        {call(offset, function, {operands[0]}), call(offset, function, {operands[1]})});
        }
        if (function.name == "min" || function.name == "max") {
            std::size_t best = operands[0];
            for (std::size_t i = 1; i < operands.size(); ++i) {
                best = call(offset, function.name == "min" ? "fmin" : "fmax", {best, operands[i]});
            }
            return best;
        }
        const bool toInteger = function.name == "round" && operands.size() == 1;
        return add({offset, toInteger ? &nearestInteger() : &function, std::move(operands)});
    }

    std::size_t call(std::size_t offset, const char* name, std::vector<std::size_t> operands) {
        return call(offset, functions().at(name), std::move(operands));
    }

    /// Copies those of a variable's nodes that are not here yet.
    std::size_t variable(std::size_t offset, const Formula& definition) {
        std::vector<std::size_t> places;
        for (const Node& node : definition.nodes) {
            const auto [copy, isNew] = copies_.try_emplace(node.identity.get(), formula_.nodes.size());
            if (isNew) {
                Node moved = node;
                moved.offset = offset;
                for (std::size_t& operand : moved.operands) {
                    operand = places[operand];
                }
                add(std::move(moved));
            } else {
                count(offset);
            }
            places.push_back(copy->second);
        }
        return places.back();
    }

private:
    void count(std::size_t offset) {
        if (++instructions_ > maxInstructions) {
            throw Error("past the limit maxInstructions = " + std::to_string(maxInstructions), offset);
        }
    }

    std::size_t add(Node node) {
        count(node.offset);
        return formula_.add(std::move(node));
    }

    Formula formula_;
    std::map<const std::string*, std::size_t> copies_;
    std::size_t instructions_ = 0;
};

} // namespace calculator
