// Angular momenta and their projections: the multiples of 1/2.
#pragma once

#include "../detail/integer_argument.hpp"
#include "../detail/text/extract.hpp"
#include "../detail/text/half_int_text.hpp"
#include "../limits.hpp"
#include "../rational.hpp"

#include <cmath>
#include <compare>
#include <cstdint>
#include <functional>
#include <istream>
#include <limits>
#include <locale>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace truedigits {

/// Declared before the class, whose operators make the compiler ask whether it is a number.
template <>
class detail::intervals::OperandSource<HalfInt> {
public:
    static constexpr unsigned capacity = 0;

    explicit OperandSource(const HalfInt& j);

    [[nodiscard]] Operand operand() const { return {value_}; }

private:
    Number value_;
};

/// An integer or half an odd integer.
class HalfInt {
public:
    constexpr HalfInt() = default;

    template <detail::NumberLikeIntegral Integer>
    constexpr HalfInt(Integer value) : twice_(checkedTwice(2 * static_cast<double>(value))) {}

    /// Accepts 1.5 and refuses 0.3.
    template <class Float>
    requires std::is_floating_point_v<Float> HalfInt(Float value) {
        if (std::floor(2 * value) != 2 * value) {
            // With few digits, 1.5000000000000002 would be shown as the very multiple that it misses.
            const bool looksLikeMultiple = std::abs(2 * value - std::round(2 * value)) * 1'000'000 < 1;
            const int digits = looksLikeMultiple ? std::numeric_limits<Float>::max_digits10 : usualDigits;
            throw std::domain_error(callWith(value, digits) + ": not a multiple of 1/2");
        }
        twice_ = checkedTwice(2 * value);
    }

    /// Reads "2", "-3/2" or "1.5".
    HalfInt(std::string_view text) : twice_(detail::text::parseTwice(text)) {}
    HalfInt(const std::string& text) : HalfInt(std::string_view(text)) {}
    HalfInt(const char* text) : HalfInt(std::string_view(text == nullptr ? "" : text)) {}

    [[nodiscard]] constexpr int twice() const noexcept { return twice_; }
    [[nodiscard]] constexpr bool isInteger() const noexcept { return twice_ % 2 == 0; }
    [[nodiscard]] constexpr double toDouble() const noexcept { return 0.5 * twice_; }

    constexpr explicit operator double() const noexcept { return toDouble(); }

    [[nodiscard]] std::string toString() const {
        return isInteger() ? std::to_string(twice_ / 2) : std::to_string(twice_) + "/2";
    }

    friend constexpr HalfInt half(detail::Int64 numerator);
    friend constexpr bool operator==(HalfInt a, HalfInt b) { return a.twice_ == b.twice_; }
    friend constexpr std::strong_ordering operator<=>(HalfInt a, HalfInt b) { return a.twice_ <=> b.twice_; }

    constexpr HalfInt& operator+=(HalfInt other) {
        twice_ = checkedTwice(static_cast<double>(twice_ + other.twice_));
        return *this;
    }

    constexpr HalfInt operator-() const noexcept {
        HalfInt negated;
        negated.twice_ = -twice_;
        return negated;
    }

    constexpr HalfInt& operator-=(HalfInt other) { return *this += -other; }
    constexpr HalfInt& operator++() { return *this += 1; }
    constexpr HalfInt& operator--() { return *this -= 1; }
    constexpr HalfInt operator++(int) { return std::exchange(*this, *this + 1); }
    constexpr HalfInt operator--(int) { return std::exchange(*this, *this - 1); }
    friend constexpr HalfInt operator+(HalfInt a, HalfInt b) { return a += b; }
    friend constexpr HalfInt operator-(HalfInt a, HalfInt b) { return a -= b; }

    template <detail::NumberLikeIntegral Integer>
    friend constexpr HalfInt operator*(Integer factor, HalfInt j) {
        j.twice_ = checkedTwice(static_cast<double>(factor) * j.twice_);
        return j;
    }
    template <detail::NumberLikeIntegral Integer>
    friend constexpr HalfInt operator*(HalfInt j, Integer factor) {
        return factor * j;
    }

    /// A product such as j * (j + 1) may have quarters, and a quotient anything.
    template <std::same_as<HalfInt> Half>
    friend Rational operator*(const Half& a, const Half& b) {
        return Rational(a) * Rational(b);
    }
    template <std::same_as<HalfInt> Half, std::convertible_to<Rational> Divisor>
    requires(std::same_as<Divisor, HalfInt> || detail::NumberLikeIntegral<Divisor>) friend Rational
    operator/(const Half& a, const Divisor& b) {
        return Rational(a) / Rational(b);
    }

    friend constexpr HalfInt abs(HalfInt a) { return a.twice_ < 0 ? -a : a; }

    friend std::ostream& operator<<(std::ostream& out, HalfInt value) { return out << value.toString(); }

    friend std::istream& operator>>(std::istream& in, HalfInt& value) {
        return detail::text::extract(in, value, detail::text::Shape::fraction);
    }

private:
    static constexpr int usualDigits = 15;

    static std::string callWith(long double value, int digits = usualDigits) {
        std::ostringstream text;
        text.imbue(std::locale::classic());
        text.precision(digits);
        text << "HalfInt(" << value << ")";
        return text.str();
    }

    // Every value within the limit is exact in floating point, and no integer type can overflow there.
    template <class Float>
    static constexpr int checkedTwice(Float twice) {
        constexpr auto bound = static_cast<Float>(2 * limits::maxHalfInt);
        if (twice < -bound || twice > bound) {
            detail::throwPastLimit(callWith(twice / 2), "maxHalfInt", limits::maxHalfInt);
        }
        return static_cast<int>(twice);
    }

    int twice_ = 0;
};

inline detail::intervals::OperandSource<HalfInt>::OperandSource(const HalfInt& j)
    : value_(5 * static_cast<std::uint64_t>(std::abs(j.twice())), j.twice() < 0, -1) {}

/// numerator / 2.
constexpr HalfInt half(detail::Int64 numerator) {
    HalfInt value;
    value.twice_ = HalfInt::checkedTwice(static_cast<double>(std::int64_t{numerator}));
    return value;
}

} // namespace truedigits

template <>
struct std::hash<truedigits::HalfInt> {
    std::size_t operator()(truedigits::HalfInt value) const noexcept {
        return std::hash<int>{}(value.twice());
    }
};
