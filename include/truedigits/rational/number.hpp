// The class Rational. Include <truedigits/rational.hpp>.
#pragma once

#include "../decimal.hpp"
#include "../detail/big_integers/integer_text.hpp"
#include "../detail/text/extract.hpp"

#include <compare>
#include <functional>
#include <ostream>

namespace truedigits {

class HalfInt;

/// An exact fraction, always in lowest terms and with a positive denominator.
class Rational {
public:
    Rational() = default;

    // A BigInt is left without limbs by a move, and by an assignment that cannot allocate. So a move leaves
    // a number behind, and a copy is made before it is assigned.
    Rational(const Rational&) = default;
    Rational(Rational&& other) noexcept
        : numerator_(std::move(other.numerator_)), denominator_(std::move(other.denominator_)) {
        other.numerator_ = 0U;
        other.denominator_ = 1U;
    }
    Rational& operator=(const Rational& other) { return *this = Rational(other); }
    Rational& operator=(Rational&& other) noexcept {
        numerator_.swap(other.numerator_);
        denominator_.swap(other.denominator_);
        return *this;
    }

    template <detail::big::Integer T>
    Rational(const T& integer) : numerator_(integer) {}
    template <std::same_as<BigInt> Temporary>
    Rational(Temporary&& integer) : numerator_(std::forward<Temporary>(integer)) {}

    Rational(const BigInt& numerator, const BigInt& denominator);

    template <std::same_as<HalfInt> Half>
    Rational(const Half& j)
        : numerator_(j.isInteger() ? j.twice() / 2 : j.twice()), denominator_(j.isInteger() ? 1 : 2) {}

    /// From `-3/4`, `0.75` or `75e-2`. A decimal is taken as exact.
    explicit Rational(std::string_view text);

    /// The nominal value, taken as exact.
    template <unsigned Capacity>
    explicit Rational(const Decimal<Capacity>& x) : Rational(exact(x).toString()) {}

    /// For the library's own use: the parts are coprime and the denominator is positive.
    template <class Numerator, class Denominator>
    Rational(detail::Trusted, Numerator&& numerator, Denominator&& denominator)
        : numerator_(std::forward<Numerator>(numerator)),
          denominator_(std::forward<Denominator>(denominator)) {}

    [[nodiscard]] const BigInt& numerator() const { return numerator_; }
    [[nodiscard]] const BigInt& denominator() const { return denominator_; }
    [[nodiscard]] int sign() const { return numerator_.sign(); }
    [[nodiscard]] bool isInteger() const { return detail::big::isUnit(denominator_); }

    /// `-3/4`, or `7` for an integer.
    [[nodiscard]] std::string toString() const;

    /// `-\frac{3}{4}`
    [[nodiscard]] std::string toLatex() const;

    /// The nearest double, ties to even.
    [[nodiscard]] double toDouble() const;
    explicit operator double() const { return toDouble(); }

    /// Correctly rounded, and exact if the digits suffice.
    [[nodiscard]] BigDecimal toDecimal(Digits digits) const;

    /// Exact if it can be; otherwise it fills the capacity.
    template <class D = Decimal<>>
    [[nodiscard]] D toDecimal() const {
        return D(*this);
    }

    friend Rational operator+(Rational x) { return x; }
    friend Rational operator-(Rational x) {
        x.numerator_.backend().negate();
        return x;
    }

    friend Rational operator+(const Rational& x, const Rational& y) { return sum(x, y, false); }
    friend Rational operator-(const Rational& x, const Rational& y) { return sum(x, y, true); }
    friend Rational operator*(const Rational& x, const Rational& y) { return product(x, y, false); }
    friend Rational operator/(const Rational& x, const Rational& y) { return product(x, y, true); }

    Rational& operator+=(const Rational& other) { return *this = *this + other; }
    Rational& operator-=(const Rational& other) { return *this = *this - other; }
    Rational& operator*=(const Rational& other) { return *this = *this * other; }
    Rational& operator/=(const Rational& other) { return *this = *this / other; }

    friend bool operator==(const Rational& x, const Rational& y) {
        return x.numerator_ == y.numerator_ && x.denominator_ == y.denominator_;
    }

    friend std::strong_ordering operator<=>(const Rational& x, const Rational& y) {
        return compare(x, y) <=> 0;
    }

    friend std::ostream& operator<<(std::ostream& out, const Rational& x) { return out << x.toString(); }
    friend std::istream& operator>>(std::istream& in, Rational& x) {
        return detail::text::extract(in, x, detail::text::Shape::fraction);
    }

private:
    static int compare(const Rational& x, const Rational& y);
    static Rational sum(const Rational& x, const Rational& y, bool subtract);
    static Rational product(const Rational& x, const Rational& y, bool divide);

    BigInt numerator_;
    BigInt denominator_ = 1;
};

namespace detail::fractions {

/// For a message.
std::string brief(const Rational& x);
std::string describeCall(const char* name, const Rational& x, const Rational& y);

/// Reads digits with an optional point and exponent.
Rational scanDecimal(big::Scanner& scanner);

/// Reads a signed decimal, or a quotient of two decimals.
Rational scanRational(big::Scanner& scanner);

} // namespace detail::fractions

} // namespace truedigits

template <>
struct std::hash<truedigits::Rational> {
    std::size_t operator()(const truedigits::Rational& x) const noexcept {
        using truedigits::detail::big::mixHash;
        return mixHash(mixHash(0, x.numerator()), x.denominator());
    }
};

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/rational_number.ipp"
#endif
