// Proven ranges, derivatives, roots and integrals. A formula is a generic lambda, written with the library's
// operators and functions. Each solver takes SolverOptions last, or the progress callback alone.
#pragma once

#include "detail/jets/sampling.hpp"
#include "solvers/endpoint.hpp"
#include "solvers/solver_options.hpp"
#include "solvers/variable.hpp"

#include <tuple>

namespace truedigits {

/// The range of a formula, and for each input its share of the radius. The shares add up to 1, unless all
/// are 0.
template <class Number>
struct Propagated {
    Number value;
    std::vector<double> shares;
};

struct QuadratureRule {
    std::vector<BigDecimal> nodes; ///< in (-1, 1), ascending
    std::vector<BigDecimal> weights;
};

/// The function of a registry's entry, inside a formula.
Variable callFunction(const RegistryEntry& entry, std::span<const Variable> arguments);

namespace detail::solving {

BigDecimal differentiate(const jets::Formula& f, const Endpoint& x, std::int64_t n, const Digits& digits,
                         const SolverOptions& options);
BigDecimal integral(const jets::Formula& f, const Endpoint& a, const Endpoint& b, const Digits& digits,
                    const SolverOptions& options);
std::vector<BigDecimal> rootsBetween(const jets::Formula& f, const Endpoint& a, const Endpoint& b,
                                     const Digits& digits, const SolverOptions& options);
std::vector<BigComplex> rootsOfPolynomial(std::span<const ComplexArgument> coefficients, const Digits& digits,
                                          const SolverOptions& options);
QuadratureRule roundedRule(std::int64_t n, const Digits& digits, const SolverOptions& options);

/// The value is fit for the target's capacity.
Propagated<intervals::Interval> rangeOf(const jets::Formula& f, std::span<const Argument> inputs,
                                        const intervals::Target& target, bool withShares,
                                        const SolverOptions& options);

inline Variable variableOf(const jets::Jet& x) {
    return jets::Key::variable([&x] { return x; });
}

template <class Result>
jets::Jet resultOf(Result&& y) {
    static_assert(calls::InFormula<std::remove_cvref_t<Result>>,
                  "a formula must return a real number that is computed from its argument, and not a double");
    return jets::Key::release(Variable(std::forward<Result>(y)));
}

/// A function of as many Variables as there are indices.
template <class Function, std::size_t... Index>
jets::Formula formulaOf(Function& f, std::index_sequence<Index...> /*indices*/) {
    return [&f](jets::Jets x) { return resultOf(f(variableOf(x[Index])...)); };
}

template <class Function>
jets::Formula curveOf(Function& f) {
    static_assert(std::invocable<Function&, Variable>, "write the formula as [](auto x) { return ...; }");
    return formulaOf(f, std::index_sequence<0>());
}

template <class D>
Propagated<D> propagateAs(const jets::Formula& f, std::span<const Argument> inputs, std::int64_t carried,
                          bool withShares, const SolverOptions& options) {
    const intervals::Target target{calls::IsReal<D> ? carried : D::capacity, nullptr, calls::IsReal<D>};
    Propagated<intervals::Interval> result = rangeOf(f, inputs, target, withShares, options);
    return {calls::Access::wrap<D>(std::move(result.value), target.capacity), std::move(result.shares)};
}

template <class Function, calls::Numeric... T>
auto propagateWith(const SolverOptions& options, bool withShares, Function& f, const T&... x) {
    return propagateAs<calls::Result<T...>>(formulaOf(f, std::index_sequence_for<T...>()),
                                            std::array{Argument(x)...}, calls::carriedBy(x...), withShares,
                                            options);
}

template <class Function, calls::Numeric T>
auto propagateWith(const SolverOptions& options, bool withShares, Function& f, const std::vector<T>& x) {
    const auto formula = [&f](jets::Jets jets) {
        std::vector<Variable> variables;
        std::transform(jets.begin(), jets.end(), std::back_inserter(variables), variableOf);
        return resultOf(f(variables));
    };
    std::int64_t carried = 0;
    for (const T& each : x) {
        carried = std::max(carried, calls::carriedBy(each) % intervals::noCapacity);
    }
    return propagateAs<calls::Result<T>>(formula, std::vector<Argument>(x.begin(), x.end()),
                                         carried == 0 ? intervals::noCapacity : carried, withShares, options);
}

/// The last argument may be the options.
template <class Function, class... T>
auto propagateAny(bool withShares, Function& f, T&... arguments) {
    static_assert(!(std::floating_point<std::remove_cv_t<T>> || ...),
                  "a double has no known radius: write Decimal{\"0.50\"} or exact(\"0.5\")");
    const auto all = std::tie(arguments...);
    constexpr std::size_t last = sizeof...(T) - 1;
    if constexpr (Steering<std::remove_cvref_t<decltype(std::get<last>(all))>>) {
        return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            return propagateWith(optionsOf(std::get<last>(all)), withShares, f, std::get<Index>(all)...);
        }
        (std::make_index_sequence<last>());
    } else {
        return propagateWith({}, withShares, f, arguments...);
    }
}

} // namespace detail::solving

/// The range of f(x, y, ...) over the inputs' intervals. One std::vector of inputs is passed on as a
/// std::vector<Variable>.
template <class Function, class... Input>
[[nodiscard]] auto propagate(Function&& f, Input&&... inputs) {
    return detail::solving::propagateAny(false, f, inputs...).value;
}

/// The same, as a Propagated.
template <class Function, class... Input>
[[nodiscard]] auto propagateWithShares(Function&& f, Input&&... inputs) {
    return detail::solving::propagateAny(true, f, inputs...);
}

/// The n-th derivative at x, correctly rounded.
template <class Function, detail::solving::Steering Options = SolverOptions>
[[nodiscard]] BigDecimal derivative(Function&& f, const Endpoint& x, detail::Int64 n, Digits digits,
                                    Options options = {}) {
    using namespace detail::solving;
    return differentiate(curveOf(f), x, n, digits, optionsOf(options));
}

/// Every root in [a, b], ascending. Each is correctly rounded, or else an interval that holds it.
template <class Function, detail::solving::Steering Options = SolverOptions>
[[nodiscard]] std::vector<BigDecimal> findRoots(Function&& f, const Endpoint& a, const Endpoint& b,
                                                Digits digits, Options options = {}) {
    using namespace detail::solving;
    return rootsBetween(curveOf(f), a, b, digits, optionsOf(options));
}

/// All complex roots, each as often as it counts, ordered by real and then imaginary part. The constant term
/// comes first. Uncertain coefficients keep their radii. A part is correctly rounded, or else an interval
/// that holds it.
template <class Coefficient = ComplexArgument, detail::solving::Steering Options = SolverOptions>
[[nodiscard]] std::vector<BigComplex> polynomialRoots(const std::vector<Coefficient>& coefficients,
                                                      Digits digits, Options options = {}) {
    static_assert(std::constructible_from<ComplexArgument, const Coefficient&>,
                  "a coefficient is an integer, a Rational, a Decimal or a Complex, and not a double");
    if (std::ssize(coefficients) - 1 > limits::maxPolynomialDegree) {
        detail::throwPastLimit("polynomialRoots", "maxPolynomialDegree", limits::maxPolynomialDegree);
    }
    const std::vector<ComplexArgument> terms(coefficients.begin(), coefficients.end());
    return detail::solving::rootsOfPolynomial(terms, digits, detail::solving::optionsOf(options));
}

/// The integral from a to b, correctly rounded.
template <class Function, detail::solving::Steering Options = SolverOptions>
[[nodiscard]] BigDecimal integrate(Function&& f, const Endpoint& a, const Endpoint& b, Digits digits,
                                   Options options = {}) {
    using namespace detail::solving;
    return integral(curveOf(f), a, b, digits, optionsOf(options));
}

/// The rule of n nodes on [-1, 1], correctly rounded.
template <detail::solving::Steering Options = SolverOptions>
[[nodiscard]] QuadratureRule gaussLegendre(detail::Int64 n, Digits digits, Options options = {}) {
    return detail::solving::roundedRule(n, digits, detail::solving::optionsOf(options));
}

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/polynomial_roots.ipp"
#include "detail/bodies/solvers.ipp"
#include "detail/bodies/variable.ipp"
#include "detail/jets/jet_arithmetic.ipp"
#include "detail/jets/jet_functions.ipp"
#include "detail/jets/jet_gamma.ipp"
#include "detail/jets/jet_powers.ipp"
#include "detail/jets/jet_special.ipp"
#include "detail/jets/jet_steps.ipp"
#include "detail/jets/sampling.ipp"
#endif
