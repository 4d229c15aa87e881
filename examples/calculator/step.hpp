// Applies one of the library's functions to values.
#pragma once

#include "identities.hpp"

#include <truedigits/registry.hpp>

#include <vector>

namespace calculator {

/// The functions whose arguments' intervals have left a question open. The result holds every answer to it.
struct Doubts {
    std::string_view jump; ///< its argument lies across a jump
    std::string_view edge; ///< its argument lies across the edge of its domain, and was cut to it
    std::vector<std::string> notes = {};

    void note(const std::string& text) {
        if (std::find(notes.begin(), notes.end(), text) == notes.end()) {
            notes.push_back(text);
        }
    }
};

/// The precision of one step of an expression.
struct Step {
    td::Precision precision;

    /// Whether an exact result is wanted in full, however long it is.
    bool inFull;

    /// For the last step of an expression that has no inexact literal: the digits of the answer.
    std::optional<td::Digits> answer;

    Doubts& doubts;

    /// Whether a call outside its real domain goes on in the complex plane.
    bool complex = false;

    /// Whether the first argument is a number as it was typed, perhaps with a sign.
    bool ofLiteral = false;

    /// Set by a step that has rounded its result correctly to `answer`.
    bool rounded = false;
};

inline const Value& requireReal(const Value& x) {
    if (x.isComplex()) {
        throw std::domain_error("an argument is complex, and this function takes real numbers only");
    }
    return x;
}

inline const Value& requireNumber(const Value& x) {
    if (x.roots != nullptr) {
        throw std::domain_error("findRoots has found " + std::to_string(x.roots->size()) +
                                " roots; to go on with one, give it a range that holds just that");
    }
    return x;
}

inline td::Real toReal(const Value& x, td::Precision precision) {
    return std::visit(precision, requireReal(x).number);
}

inline bool isIntegerPart(std::string_view name) {
    return name == "floor" || name == "ceil" || name == "trunc";
}

inline bool hasJumps(std::string_view name) {
    return isIntegerPart(name) || name == "fmod" || name == "mod2pi" || name == "modpi" || name == "atan2" ||
           name == "copysign" || name == "arg";
}

inline td::Argument argumentOf(const Value& x, td::Precision precision) {
    return x.rational() != nullptr  ? td::Argument(*x.rational())
           : x.decimal() != nullptr ? td::Argument(*x.decimal())
                                    : td::Argument(precision(*x.surd()));
}

/// The result as for Reals or, where that is not decided, as for Decimals and with a doubt.
template <bool OfComplex>
Value decideOrEnclose(const td::BasicEntry<OfComplex>& function,
                      typename td::BasicEntry<OfComplex>::Arguments arguments, Step& step) {
    using Big = decltype(function(arguments));
    try {
        const Big result = function.decide(arguments, step.precision);
        const bool isCut = step.inFull && isIntegerPart(function.name) && !result.isExact();
        return valueOf(isCut ? function(arguments) : result);
    } catch (const td::PrecisionError&) {
        const Big result = function(arguments, step.precision);
        (OfComplex || hasJumps(function.name) ? step.doubts.jump : step.doubts.edge) = function.name;
        return valueOf(result);
    }
}

template <bool OfComplex>
Value applyEntry(const td::BasicEntry<OfComplex>& function, Values values, Step& step) {
    std::vector<typename td::BasicEntry<OfComplex>::Arguments::value_type> arguments;
    bool exact = true;
    for (const Value& x : values) {
        exact = exact && x.isExact() && x.surd() == nullptr && x.im().surd() == nullptr;
        if constexpr (OfComplex) {
            arguments.emplace_back(argumentOf(x, step.precision), argumentOf(x.im(), step.precision));
        } else {
            arguments.push_back(argumentOf(requireReal(x), step.precision));
        }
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
        return asItIs(function(arguments, *step.answer));
    }
    return decideOrEnclose(function, arguments, step);
}

/// A complex function is real where the real one is, but for the odd roots of a negative number. Those that
/// are asked for by name stay real.
inline Value applyNumerically(std::string_view name, Values values, Step& step) {
    const td::RegistryEntry* real = td::findFunction(name, values.size());
    const td::ComplexEntry* complex = td::findComplexFunction(name, values.size());
    const bool isComplex =
        std::any_of(values.begin(), values.end(), [](const Value& x) { return x.isComplex(); });
    const bool isOddRoot = name == "cbrt" || (name == "root" && values[1].rational() != nullptr &&
                                              values[1].rational()->numerator() % 2 != 0);
    if (complex != nullptr && (real == nullptr || isComplex || (step.complex && !isOddRoot))) {
        return applyEntry(*complex, values, step);
    }
    try {
        return applyEntry(*real, values, step);
    } catch (const std::domain_error& error) {
        const bool isPole = std::string_view(error.what()).ends_with("pole") ||
                            std::string_view(error.what()).ends_with("zero");
        throw std::domain_error(error.what() + std::string(complex == nullptr || isPole || step.complex
                                                               ? ""
                                                               : "; --complex goes on in the complex plane"));
    }
}

/// Exact if algebra shows the result to be a fraction.
inline Value apply(std::string_view name, Values values, Step& step) {
    ClosedForm form = closedFormOf(name, values);
    if (std::optional<td::Rational> exact = form.rational()) {
        return {std::move(*exact)};
    }
    return withForm(applyNumerically(name, values, step), std::move(form));
}

} // namespace calculator
