// Applies one of the library's functions to values.
#pragma once

#include "value.hpp"

#include <truedigits/registry.hpp>

#include <span>
#include <vector>

namespace calculator {

using Values = std::span<const Value>;

/// The functions whose arguments' intervals have left a question open. The result holds every answer to it.
struct Doubts {
    std::string_view jump; ///< its argument lies across a jump
    std::string_view edge; ///< its argument lies across the edge of its domain, and was cut to it
};

/// The precision of one step of an expression.
struct Step {
    td::Precision precision;

    /// Whether an exact result is wanted in full, however long it is.
    bool inFull;

    /// For the last step of an expression that has no inexact literal: the digits of the answer.
    std::optional<td::Digits> answer;

    Doubts& doubts;

    /// Set by a step that has rounded its result correctly to `answer`.
    bool rounded = false;
};

inline td::Real toReal(const Value& x, td::Precision precision) {
    return std::visit(precision, x.number);
}

inline bool isIntegerPart(std::string_view name) {
    return name == "floor" || name == "ceil" || name == "trunc";
}

inline bool hasJumps(std::string_view name) {
    return isIntegerPart(name) || name == "fmod" || name == "mod2pi" || name == "modpi" || name == "atan2" ||
           name == "copysign";
}

/// The result as for a Real or, where that is not decided, as for a Decimal and with a doubt.
inline td::BigDecimal decideOrEnclose(const td::RegistryEntry& function,
                                      std::span<const td::Argument> arguments, Step& step) {
    try {
        const td::Real result = function.decide(arguments, step.precision);
        const bool isCut = step.inFull && isIntegerPart(function.name) && !result.isExact();
        return isCut ? function(arguments) : td::BigDecimal(result);
    } catch (const td::PrecisionError&) {
        td::BigDecimal result = function(arguments, step.precision);
        (hasJumps(function.name) ? step.doubts.jump : step.doubts.edge) = function.name;
        return result;
    }
}

inline Value apply(const td::RegistryEntry& function, Values values, Step& step) {
    std::vector<td::Argument> arguments;
    bool exact = true;
    for (const Value& x : values) {
        exact = exact && x.surd() == nullptr && x.isExact();
        arguments.push_back(x.rational() != nullptr  ? td::Argument(*x.rational())
                            : x.decimal() != nullptr ? td::Argument(*x.decimal())
                                                     : td::Argument(step.precision(*x.surd())));
    }
    if (exact && step.inFull) {
        try {
            return valueOf(function(arguments));
        } catch (const std::exception&) {
            // The result is inexact or too long. Any other failure comes again below.
        }
    }
    if (exact && step.answer) {
        step.rounded = true;
        return {function(arguments, *step.answer)};
    }
    return valueOf(decideOrEnclose(function, arguments, step));
}

inline Value apply(std::string_view name, Values values, Step& step) {
    return calculator::apply(*td::findFunction(name, values.size()), values, step);
}

} // namespace calculator
