// The backend of Float: what Boost.Multiprecision requires of the class itself.
#pragma once

#include "../calls/call.hpp"
#include "float_conversion.hpp"
#include "float_fwd.hpp"

#include <boost/core/nvp.hpp>
#include <boost/version.hpp>

#if BOOST_VERSION < 107600
#include <boost/mpl/list.hpp>
#endif

namespace truedigits {
class Rational;
} // namespace truedigits

namespace truedigits::detail::floats {

#if BOOST_VERSION < 107600
template <class... T>
using TypeList = boost::mpl::list<T...>;
#else
template <class... T>
using TypeList = std::tuple<T...>;
#endif

/// The bits of cpp_bin_float<digits10> and of mpfr_float_backend<digits10>.
constexpr Bits precisionFor(unsigned digits10) {
    return (Bits{digits10} * 1000 + 300) / 301 + 1;
}

template <class T>
concept BuiltIn = std::integral<T> || std::floating_point<T>;

constexpr bool isRealKind(int kind) {
    namespace mp = boost::multiprecision;
    return kind == mp::number_kind_integer || kind == mp::number_kind_rational ||
           kind == mp::number_kind_floating_point;
}

template <class T>
concept AnyBackend = requires {
    typename T::signed_types;
};

/// That of one of Boost's other integers, fractions or real floats.
template <class T>
concept OtherBackend =
    AnyBackend<T> && !isFloatBackend<T> && isRealKind(boost::multiprecision::number_category<T>::value);

} // namespace truedigits::detail::floats

namespace truedigits {

/// Boost finds its operations in detail::floats, the namespace of its base.
template <unsigned Digits10>
class FloatBackend : public detail::floats::Binary<detail::floats::precisionFor(Digits10)> {
    static_assert(Digits10 >= 20, "Float<N> needs N >= 20, so that it holds every 64-bit integer");
    static_assert(Digits10 <= 100'000, "Float<N> lives on the stack: for N > 100000 use BigDecimal");

public:
    using signed_types = detail::floats::TypeList<long long>;
    using unsigned_types = detail::floats::TypeList<unsigned long long>;
    using float_types = detail::floats::TypeList<float, double, long double>;
    using exponent_type = int;

    static constexpr int bits = detail::floats::precisionFor(Digits10);

    /// Enough to read any value back. 0.30103 is just above log10(2).
    static constexpr int maxDigits10 = static_cast<int>(std::int64_t{bits} * 30103 / 100'000) + 3;

    FloatBackend() = default;

    template <detail::floats::BuiltIn T>
    FloatBackend(T value) {
        detail::floats::assign(this->target(), value);
    }

    template <unsigned Other>
    explicit(Other > Digits10) FloatBackend(const FloatBackend<Other>& value) {
        this->target().round(value.source());
    }

    /// The midpoint.
    template <unsigned Capacity>
    explicit FloatBackend(const Decimal<Capacity>& value) {
        const detail::intervals::View midpoint = detail::calls::Access::operand(value).value;
        detail::floats::roundDecimal(this->target(), midpoint, midpoint.negative);
    }

    template <std::same_as<Rational> T>
    explicit FloatBackend(const T& value) {
        detail::floats::roundQuotient(this->target(), detail::intervals::toBall(value.numerator()),
                                      detail::intervals::toBall(value.denominator()));
    }

    template <detail::floats::OtherBackend T>
    explicit FloatBackend(const T& value) {
        detail::floats::assignBoost<T>(
            this->target(), boost::multiprecision::number<T, boost::multiprecision::et_off>(value));
    }

    template <class T>
    requires std::is_constructible_v<FloatBackend, const T&> FloatBackend& operator=(const T& value) {
        return *this = FloatBackend(value);
    }

    FloatBackend& operator=(const char* text) {
        detail::floats::read(this->target(), text == nullptr ? "" : text);
        return *this;
    }

    void swap(FloatBackend& other) noexcept { std::swap(*this, other); }
    void negate() noexcept { this->head.negative = !this->head.negative; }

    [[nodiscard]] int compare(const FloatBackend& other) const noexcept {
        return detail::floats::compare(this->source(), other.source());
    }

    /// Unless the notation is fixed, 0 asks for all digits.
    [[nodiscard]] std::string str(std::streamsize digits, std::ios_base::fmtflags flags) const {
        const bool fixed = (flags & std::ios_base::floatfield) == std::ios_base::fixed;
        const std::int64_t precision = digits < 0 ? 6 : digits == 0 && !fixed ? maxDigits10 : digits;
        return detail::described([&] { return detail::floats::write(this->source(), precision, flags); },
                                 [digits] { return "Float::str(" + std::to_string(digits) + ")"; });
    }

    /// For the constructor of Decimal.
    [[nodiscard]] detail::intervals::Interval toInterval() const {
        return detail::floats::toInterval(this->source(), bits);
    }

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
        FloatBackend x = *this;
        for (detail::limbs::Limb& limb : x.mantissa) {
            archive& boost::make_nvp("limb", limb);
        }
        archive& boost::make_nvp("exponent", x.head.exponent);
        archive& boost::make_nvp("negative", x.head.negative);
        if constexpr (Archive::is_loading::value) {
            if (!x.isValid()) {
                throw std::runtime_error("Float::serialize: the archive does not hold a Float<" +
                                         std::to_string(Digits10) + ">");
            }
            *this = x;
        }
    }

private:
    [[nodiscard]] bool isValid() const {
        const detail::floats::Source x = this->source();
        if (!x.isRegular()) {
            return x.exponent == detail::floats::Head::zero().exponent || x.isInfinite() || x.isNan();
        }
        return this->mantissa.back() >= detail::floats::topBit && x.exponent - x.lastBit() <= bits;
    }
};

} // namespace truedigits

template <unsigned Digits10>
struct boost::multiprecision::number_category<truedigits::FloatBackend<Digits10>> : number_category<double> {
};

template <unsigned Digits10>
struct boost::multiprecision::expression_template_default<truedigits::FloatBackend<Digits10>> {
    static constexpr expression_template_option value = et_off;
};
