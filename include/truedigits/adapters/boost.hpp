// Conversion to and from Boost's cpp_int, cpp_rational, cpp_dec_float, cpp_bin_float and cpp_complex.
#pragma once

#include "../detail/interop/bin_float.hpp"
#include "../rational.hpp"

namespace truedigits {

/// An integer or a fraction is exact, and `To` may then be Rational. A floating number is uncertain by half
/// of its last digit or bit.
template <class To = Decimal<>, detail::intervals::BoostNumber From>
To fromBoost(const From& x) {
    if constexpr (boost::multiprecision::is_number_expression<From>::value) {
        return fromBoost<To>(typename From::result_type(x));
    } else if constexpr (detail::intervals::BoostNumberOfKind<From,
                                                              boost::multiprecision::number_kind_complex>) {
        static_assert(detail::calls::IsComplex<To>,
                      "a complex number needs a complex target: write fromBoost<Complex<N>>(z)");
        return {fromBoost<typename To::value_type>(x.real()), fromBoost<typename To::value_type>(x.imag())};
    } else if constexpr (std::same_as<To, Rational>) {
        static_assert(detail::calls::ExactNumeric<From>,
                      "only an integer or a cpp_rational converts to Rational");
        const boost::multiprecision::cpp_rational& fraction = x;
        return {detail::trusted, numerator(fraction), denominator(fraction)};
    } else if constexpr (detail::interop::isBinFloat<typename From::backend_type>) {
        return detail::calls::guarded<To>([&x] { return detail::interop::fromBinFloat(x.backend()); },
                                          [] { return std::string("fromBoost(cpp_bin_float)"); });
    } else {
        return x;
    }
}

/// To cpp_rational, or to cpp_int if x is an integer.
template <class To>
To toBoost(const Rational& x) {
    if constexpr (std::same_as<To, BigInt>) {
        if (!x.isInteger()) {
            throw std::domain_error("toBoost<cpp_int>(" + detail::fractions::brief(x) +
                                    "): not an integer; apply floor, ceil or trunc first");
        }
        return x.numerator();
    } else {
        static_assert(
            std::same_as<To, boost::multiprecision::cpp_rational>,
            "the exact targets are cpp_int and cpp_rational; for a floating one call toDecimal first");
        return {x.numerator(), x.denominator()};
    }
}

/// cpp_int and cpp_rational get the nominal value. A floating type gets the midpoint, as a double does.
template <class To, unsigned Capacity>
To toBoost(const Decimal<Capacity>& x) {
    if constexpr (detail::calls::ExactNumeric<To>) {
        return toBoost<To>(Rational(x));
    } else if constexpr (detail::interop::isBinFloat<typename To::backend_type>) {
        return detail::calls::inspect("toBoost", x, [](const detail::intervals::Operand& operand) {
            return detail::interop::nearestBinFloat<To>(operand.value);
        });
    } else {
        return x.template value<To>();
    }
}

/// To cpp_complex or another complex_adaptor, part by part.
template <class To, unsigned Capacity>
To toBoost(const Complex<Capacity>& z) {
    using Part = typename boost::multiprecision::component_type<To>::type;
    return To(toBoost<Part>(z.real()), toBoost<Part>(z.imag()));
}

} // namespace truedigits
