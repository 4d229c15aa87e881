// What a row of the catalogue yields for the Variables of <truedigits/solvers.hpp>, which need not be
// included.
#pragma once

#include "catalogue.hpp"

namespace truedigits {

class Variable;

namespace detail::calls {

template <class T>
concept InFormula = std::same_as<T, Variable> || Numeric<T>;

template <class... T>
concept WithVariable = (InFormula<T> && ...) && (std::same_as<T, Variable> || ...);

template <class... T>
concept DoubleBesideVariable = (std::floating_point<T> || ...) && (std::same_as<T, Variable> || ...);

/// Its members are looked up only once a Variable is among the arguments.
template <class... T>
struct OnVariables;

} // namespace detail::calls
} // namespace truedigits

// clang-format off
#define TRUEDIGITS_ARITY_Constant 0
#define TRUEDIGITS_ARITY_Unary 1
#define TRUEDIGITS_ARITY_Binary 2
#define TRUEDIGITS_ARITY_Counted 2
#define TRUEDIGITS_ARITY_Ternary 3
#define TRUEDIGITS_ARITY_Quaternary 4

/// `result` is an expression in the pack x, of the types T.
#define TRUEDIGITS_ON_VARIABLES(name, shape, result) \
    template <class... T> requires(sizeof...(T) == TRUEDIGITS_ARITY_##shape && detail::calls::WithVariable<T...>) \
    auto name(const T&... x) { return (result); } \
    template <class... T> requires(sizeof...(T) == TRUEDIGITS_ARITY_##shape && detail::calls::DoubleBesideVariable<T...>) \
    void name(const T&...) = delete; // write Rational{1, 2}, exact("0.5") or, for uncertain data, Decimal{"0.50"}
// clang-format on
