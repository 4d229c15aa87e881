// A name that an expression can call, and the checks of its arguments.
#pragma once

#include "step.hpp"

#include <functional>
#include <map>

namespace calculator {

enum class Kind {
    real,
    exact,    ///< the result is the same at every precision, so it is computed only once
    onDigits, ///< it sets how many digits its result has, as an inexact literal does
    binder    ///< its second argument names a variable of its first; the machine carries it out
};

struct Function {
    /// The names of the parameters, as the help shows them. Those in brackets may be left out.
    std::string parameters;
    std::size_t leastArguments;
    std::size_t mostArguments;
    std::function<Value(Values, Step&)> call;
    Kind kind = Kind::real;

    /// A second list of parameters, where leaving some out does not give it.
    std::string otherParameters = {};

    /// That of its row in the registry, if it has one.
    std::string name = {};

    [[nodiscard]] bool isConstant() const { return mostArguments == 0; }

    [[nodiscard]] std::vector<std::string> usages(std::string_view called) const {
        std::vector<std::string> all{std::string(called) + (isConstant() ? "" : '(' + parameters + ')')};
        if (!otherParameters.empty()) {
            all.push_back(std::string(called) + '(' + otherParameters + ')');
        }
        return all;
    }
};

using Functions = std::map<std::string, Function, std::less<>>;

inline const td::Rational& toRational(const Value& x) {
    if (requireReal(x).rational() == nullptr) {
        const bool huge = x.decimal() != nullptr && x.isExact();
        throw std::domain_error(
            huge ? "an exact argument has its last digit more than " + std::to_string(mostRationalPlaces) +
                       " places from the point, which is the calculator's limit"
                 : "an argument must be an exact integer or fraction, written without a point");
    }
    return *x.rational();
}

inline const td::BigInt& toInteger(const Value& x) {
    if (!toRational(x).isInteger()) {
        throw std::domain_error("the argument " + abridged(x.rational()->toString()) + " is not an integer");
    }
    return x.rational()->numerator();
}

inline std::int64_t toSmallInteger(const Value& x) {
    if (abs(toInteger(x)) > std::numeric_limits<std::int64_t>::max()) {
        throw std::length_error("the argument " + abridged(x.rational()->toString()) +
                                " is past the limit of 63 bits");
    }
    return toInteger(x).convert_to<std::int64_t>();
}

} // namespace calculator
