// What a row of a family in special/ yields. Its method is a Formula, which serves real and complex arguments
// alike.
#pragma once

#include "complex_call.hpp"
#include "variable_call.hpp"

namespace truedigits::detail {

namespace plane {
struct ComplexBall;
}

namespace calls {

template <std::size_t Arity, class... T>
concept FractionsOnly = sizeof...(T) == Arity && (ExactNumeric<T> && ...) &&
                        (std::same_as<T, Rational> || ...);

template <class Exact, class... T>
auto callExactly(const char* name, Exact (*operation)(Arguments), const T&... x) {
    const auto work = [&](Arguments arguments) {
        return described([&] { return operation(arguments); }, [&] { return callText(name, arguments); });
    };
    return work(std::array<Operand, sizeof...(T)>{OperandSource<T>(x).operand()...});
}

} // namespace calls
} // namespace truedigits::detail

// clang-format off

#define TRUEDIGITS_SHAPE_Quaternary(name, row) \
    TRUEDIGITS_BOTH_MODES(name, row, (detail::calls::Numeric W, detail::calls::Numeric X, detail::calls::Numeric Y, \
                                      detail::calls::Numeric Z), \
                          (W, X, Y, Z), (const W& w, const X& x, const Y& y, const Z& z), (w, x, y, z)) \
    TRUEDIGITS_NO_DOUBLE_IN(name, 4);

#define TRUEDIGITS_COMPLEX_Ternary(name, row) \
    TRUEDIGITS_COMPLEX_MODES(name, row, , (class X, class Y, class Z), (X, Y, Z), (const X& x, const Y& y, const Z& z), (x, y, z))

#define TRUEDIGITS_COMPLEX_Quaternary(name, row) \
    TRUEDIGITS_COMPLEX_MODES(name, row, , (class W, class X, class Y, class Z), (W, X, Y, Z), \
                             (const W& w, const X& x, const Y& y, const Z& z), (w, x, y, z))

/// The function on rectangles. Its imaginary part is exactly zero where it is real. With `analytic` it is unknown unless the
/// function is proven analytic on them.
#define TRUEDIGITS_DECLARE_BALLS(shape, name) \
    namespace detail::rows { \
    plane::ComplexBall name##shape##OfBalls(std::span<const plane::ComplexBall> z, std::int64_t bits, bool analytic); \
    } \
    TRUEDIGITS_ON_VARIABLES(name, shape, detail::calls::OnVariables<T...>::apply(#name, detail::rows::name##shape##OfBalls, x...))

#define TRUEDIGITS_DECLARE_COMPLEX_FORMULA(shape, name, parameters, method, summary) \
    namespace detail::rows { \
    ComplexInterval name##shape##OfComplex(Arguments arguments, const Target& target); \
    } \
    TRUEDIGITS_COMPLEX_##shape(name, name##shape##OfComplex)

#define TRUEDIGITS_DECLARE_REAL_FORMULA(shape, name, parameters, method, summary) \
    TRUEDIGITS_DECLARE_BALLS(shape, name) \
    TRUEDIGITS_DECLARE_ROW(shape, name, parameters, method, summary)

#define TRUEDIGITS_DECLARE_FORMULA(...) \
    TRUEDIGITS_DECLARE_REAL_FORMULA(__VA_ARGS__) TRUEDIGITS_DECLARE_COMPLEX_FORMULA(__VA_ARGS__)

/// A polynomial of a Rational is a Rational.
#define TRUEDIGITS_DECLARE_EXACT_FORMULA(shape, name, parameters, method, summary) \
    namespace detail::rows { \
    Rational name##shape##OfFractions(Arguments arguments); \
    } \
    template <class... T> requires detail::calls::FractionsOnly<TRUEDIGITS_ARITY_##shape, T...> \
    Rational name(const T&... x) { return detail::calls::callExactly(#name, detail::rows::name##shape##OfFractions, x...); }

// These stand in the namespace truedigits::detail::rows.

#define TRUEDIGITS_DEFINE_REAL_FORMULA(shape, name, parameters, method, summary) \
    TRUEDIGITS_BODY Interval name##shape(Arguments arguments, const Target& target) { \
        return runReal(formulas::method, arguments, target); \
    } \
    TRUEDIGITS_BODY plane::ComplexBall name##shape##OfBalls(std::span<const plane::ComplexBall> z, Bits bits, bool analytic) { \
        return runOnBalls(formulas::method, z, bits, analytic); \
    }

#define TRUEDIGITS_DEFINE_COMPLEX_FORMULA(shape, name, parameters, method, summary) \
    TRUEDIGITS_BODY ComplexInterval name##shape##OfComplex(Arguments arguments, const Target& target) { \
        return runComplex(formulas::method, arguments, target); \
    }

#define TRUEDIGITS_DEFINE_FORMULA(...) \
    TRUEDIGITS_DEFINE_REAL_FORMULA(__VA_ARGS__) TRUEDIGITS_DEFINE_COMPLEX_FORMULA(__VA_ARGS__)

#define TRUEDIGITS_DEFINE_EXACT_FORMULA(shape, name, parameters, method, summary) \
    TRUEDIGITS_BODY Rational name##shape##OfFractions(Arguments arguments) { return runExactly(formulas::method, arguments); }

// clang-format on
