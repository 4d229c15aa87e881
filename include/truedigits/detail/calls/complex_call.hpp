// How a public call with a complex argument reaches its operation, and what a complex row of the catalogue
// yields.
#pragma once

#include "catalogue.hpp"

#include <complex>

namespace truedigits::detail::calls {

/// A complex number or any real one.
template <class T>
concept ComplexNumeric = IsComplex<T> || Numeric<T>;

template <class... T>
concept WithComplex = (ComplexNumeric<T> && ...) && (IsComplex<T> || ...);

template <ComplexNumeric T>
decltype(auto) realPartOf(const T& z) {
    if constexpr (IsComplex<T>) {
        return z.real();
    } else {
        return z;
    }
}

template <class T>
using PartType = std::remove_cvref_t<decltype(realPartOf(std::declval<const T&>()))>;

template <class... T>
using ComplexResult = Complex<commonCapacity<PartType<T>...>>;

/// Gives the two operands of an argument.
template <ComplexNumeric T>
class ComplexSource {
public:
    explicit ComplexSource(const T& z) : re_(realPartOf(z)), whole_(z) {}

    [[nodiscard]] Operand re() const { return re_.operand(); }
    [[nodiscard]] Operand im() const {
        if constexpr (IsComplex<T>) {
            return Access::operand(whole_.imag());
        } else {
            return {};
        }
    }

private:
    OperandSource<PartType<T>> re_;
    const T& whole_;
};

/// The public call `name`, in the mode that the target describes. The result is fit for its capacity.
ComplexInterval performFor(const char* name, ComplexOperation operation, Arguments arguments,
                           const Target& target);

template <class Z>
Z wrapComplex(ComplexInterval&& z, std::int64_t capacity) {
    using D = typename Z::value_type;
    return {Access::wrap<D>(std::move(z[0]), capacity), Access::wrap<D>(std::move(z[1]), capacity)};
}

/// `digits` is null if the precision follows the arguments.
template <class Z, ComplexNumeric... T>
Z callComplex(const char* name, ComplexOperation operation, const Digits* digits, const T&... z) {
    static_assert(2 * sizeof...(T) <= maxArguments);
    const auto work = [&](const auto&... source) {
        std::array<Operand, 2 * sizeof...(T)> operands;
        std::size_t count = 0;
        ((operands[count++] = source.re(), operands[count++] = source.im()), ...);
        constexpr bool isReal = IsReal<typename Z::value_type>;
        const Target target{isReal ? carriedBy(realPartOf(z)...) : Z::capacity, digits, isReal};
        return wrapComplex<Z>(performFor(name, operation, operands, target), target.capacity);
    };
    return work(ComplexSource<T>(z)...);
}

} // namespace truedigits::detail::calls

// clang-format off

/// The two precision modes of a function of these template parameters, types, parameters and arguments. `pick` takes what is
/// returned from the complex result.
// NOLINTBEGIN(bugprone-macro-parentheses): `pick` is a member call
#define TRUEDIGITS_COMPLEX_MODES(name, row, pick, head, types, parameters, arguments) \
    template <TRUEDIGITS_UNPACK head> requires detail::calls::WithComplex<TRUEDIGITS_UNPACK types> \
    auto name(TRUEDIGITS_UNPACK parameters) { \
        return detail::calls::callComplex<detail::calls::ComplexResult<TRUEDIGITS_UNPACK types>>( \
            #name, detail::rows::row, nullptr, TRUEDIGITS_UNPACK arguments) pick; \
    } \
    template <TRUEDIGITS_UNPACK head> requires detail::calls::WithComplex<TRUEDIGITS_UNPACK types> \
    auto name(TRUEDIGITS_UNPACK parameters, Digits digits) { \
        return detail::calls::callComplex<detail::calls::ComplexResult<TRUEDIGITS_UNPACK types>>( \
            #name, detail::rows::row, &digits, TRUEDIGITS_UNPACK arguments) pick; \
    }
// NOLINTEND(bugprone-macro-parentheses)

/// It also serves a std::complex. The constraint puts it before the overload that warns.
#define TRUEDIGITS_COMPLEX_Unary(name, row) \
    TRUEDIGITS_COMPLEX_MODES(name, row, , (unsigned Capacity), (Complex<Capacity>), (const Complex<Capacity>& z), (z)) \
    template <unsigned Capacity> requires(Capacity > 0) \
    std::complex<Decimal<Capacity>> name(const std::complex<Decimal<Capacity>>& z) { return name(Complex<Capacity>(z)); }

/// A real function of a complex number.
#define TRUEDIGITS_COMPLEX_Measure(name, row) \
    TRUEDIGITS_COMPLEX_MODES(name, row, .real(), (unsigned Capacity), (Complex<Capacity>), (const Complex<Capacity>& z), (z)) \
    template <unsigned Capacity> requires(Capacity > 0) \
    Decimal<Capacity> name(const std::complex<Decimal<Capacity>>& z) { return name(Complex<Capacity>(z)); }

#define TRUEDIGITS_COMPLEX_Counted(name, row) \
    TRUEDIGITS_COMPLEX_MODES(name, row, , (unsigned Capacity, detail::BuiltInInteger N), (Complex<Capacity>, N), \
                             (const Complex<Capacity>& z, N n), (z, n))

#define TRUEDIGITS_COMPLEX_Binary(name, row) \
    TRUEDIGITS_COMPLEX_MODES(name, row, , (class Z, class W), (Z, W), (const Z& z, const W& w), (z, w))

#define TRUEDIGITS_DECLARE_COMPLEX_ROW(shape, name, parameters, method, summary) \
    namespace detail::rows { \
    ComplexInterval name##OfComplex(Arguments arguments, const Target& target); \
    } \
    TRUEDIGITS_COMPLEX_##shape(name, name##OfComplex)

#define TRUEDIGITS_DEFINE_COMPLEX_ROW(shape, name, parameters, method, summary) \
    TRUEDIGITS_BODY ComplexInterval name##OfComplex(Arguments arguments, const Target& target) { \
        return run(plane::method, arguments, target); \
    }

// clang-format on

#ifndef TRUEDIGITS_COMPILED
#include "complex_call.ipp"
#endif
