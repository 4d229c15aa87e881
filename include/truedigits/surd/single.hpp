// The class BigSurd. Include <truedigits/surd.hpp>.
#pragma once

#include "../rational.hpp"

#include <concepts>

namespace truedigits {

/// An exact number r * sqrt(d), with a rational coefficient r and a positive integer radicand d.
class BigSurd {
public:
    BigSurd() = default;

    // As for Rational, a move leaves a number behind and a failed assignment changes nothing.
    BigSurd(const BigSurd&) = default;
    BigSurd(BigSurd&& other) noexcept
        : coefficient_(std::move(other.coefficient_)), radicand_(std::move(other.radicand_)) {
        other.radicand_ = 1U;
    }
    BigSurd& operator=(const BigSurd& other) { return *this = BigSurd(other); }
    BigSurd& operator=(BigSurd&& other) noexcept {
        coefficient_ = std::move(other.coefficient_);
        radicand_.swap(other.radicand_);
        return *this;
    }

    template <detail::big::Integer T>
    BigSurd(const T& integer) : coefficient_(integer) {}
    BigSurd(Rational rational) : coefficient_(std::move(rational)) {}

    /// r * sqrt(d), for d >= 0.
    BigSurd(const Rational& r, const Rational& d);

    /// From a product such as `-3/70*sqrt(14)`, `sqrt(2/3)` or `1/sqrt(2)`.
    explicit BigSurd(std::string_view text);

    /// For the library's own use: d is positive and square-free.
    BigSurd(detail::Trusted, Rational r, BigInt d)
        : coefficient_(std::move(r)), radicand_(coefficient_.sign() == 0 ? BigInt(1) : std::move(d)) {}

    /// The same, for a fraction in lowest terms that is not zero.
    BigSurd(detail::Trusted, std::int64_t numerator, std::int64_t denominator, std::uint32_t d)
        : coefficient_(detail::trusted, numerator, denominator), radicand_(d) {}

    [[nodiscard]] const Rational& coefficient() const { return coefficient_; }

    /// 1 exactly when the value is rational. Below 2^64 it is square-free; above, it may keep the square of a
    /// large prime.
    [[nodiscard]] const BigInt& radicand() const { return radicand_; }

    [[nodiscard]] int sign() const { return coefficient_.sign(); }
    [[nodiscard]] bool isRational() const { return detail::big::isUnit(radicand_); }
    [[nodiscard]] Rational square() const { return pow(coefficient_, 2) * radicand_; }

    /// `-3/70*sqrt(14)`
    [[nodiscard]] std::string toString() const { return spell(coefficient_.toString(), "*", "sqrt(", ")"); }

    /// `-\frac{3}{70}\sqrt{14}`
    [[nodiscard]] std::string toLatex() const { return spell(coefficient_.toLatex(), "", "\\sqrt{", "}"); }

    /// The nearest double, ties to even.
    [[nodiscard]] double toDouble() const;
    explicit operator double() const { return toDouble(); }

    /// Correctly rounded, and exact if the digits suffice.
    [[nodiscard]] BigDecimal toDecimal(Digits digits) const;

    /// Exact if it can be; otherwise it fills the capacity.
    template <class D = Decimal<>>
    [[nodiscard]] D toDecimal() const;

    friend BigSurd operator+(BigSurd x) { return x; }
    friend BigSurd operator-(BigSurd x) {
        x.coefficient_ = -std::move(x.coefficient_);
        return x;
    }

    friend BigSurd operator*(const BigSurd& x, const BigSurd& y) { return product(x, y); }
    friend BigSurd operator/(const BigSurd& x, const BigSurd& y) { return quotient(x, y); }

    BigSurd& operator*=(const BigSurd& other) { return *this = *this * other; }
    BigSurd& operator/=(const BigSurd& other) { return *this = *this / other; }

    friend bool operator==(const BigSurd& x, const BigSurd& y) {
        if (x.radicand_ == y.radicand_) {
            return x.coefficient_ == y.coefficient_;
        }
        const bool squareFree = detail::big::fitsLimb(x.radicand_) && detail::big::fitsLimb(y.radicand_);
        return !squareFree && (x <=> y) == std::strong_ordering::equal;
    }

    friend std::strong_ordering operator<=>(const BigSurd& x, const BigSurd& y) {
        if (x.sign() != y.sign() || x.radicand_ == y.radicand_) {
            return x.coefficient_ <=> y.coefficient_;
        }
        return x.sign() * x.scaledSquare(y).compare(y.scaledSquare(x)) <=> 0;
    }

    friend std::ostream& operator<<(std::ostream& out, const BigSurd& x) { return out << x.toString(); }
    friend std::istream& operator>>(std::istream& in, BigSurd& x) {
        return detail::text::extract(in, x, detail::text::Shape::surd);
    }

private:
    static BigSurd product(const BigSurd& x, const BigSurd& y);
    static BigSurd quotient(const BigSurd& x, const BigSurd& y);

    /// The square of this number times both denominators.
    [[nodiscard]] BigInt scaledSquare(const BigSurd& other) const {
        const BigInt scaled =
            detail::big::multiply(coefficient_.numerator(), other.coefficient_.denominator());
        return detail::big::multiply(detail::big::multiply(scaled, scaled), radicand_);
    }

    [[nodiscard]] std::string spell(std::string factor, const char* times, const char* open,
                                    const char* close) const {
        if (isRational()) {
            return factor;
        }
        if (factor == "1" || factor == "-1") {
            factor.pop_back();
        } else {
            factor += times;
        }
        return factor + open + detail::big::toText(radicand_) + close;
    }

    Rational coefficient_;
    BigInt radicand_ = 1;
};

namespace detail::surds {

/// For a message.
std::string brief(const BigSurd& x);

/// Reads a sign, and factors joined by * and /.
BigSurd scanTerm(big::Scanner& scanner);

BigSurd power(const BigSurd& x, const BigInt& n);

/// A BigSurd or a BigSurdVec, to fill the capacity of a D.
template <class D, calls::Surd T>
D filling(const T& x, const Rational& ifRational) {
    if (x.isRational()) {
        return ifRational;
    }
    if constexpr (D::capacity > limits::maxDigits) {
        Failure::needsDigits().raise("Decimal(" + abridged(x.toString()) + ")");
    } else {
        return x.toDecimal(Digits{
            std::min(intervals::wordDigits * intervals::storageWords(D::capacity), limits::maxDigits)});
    }
}

} // namespace detail::surds

template <class D>
D BigSurd::toDecimal() const {
    return detail::surds::filling<D>(*this, coefficient_);
}

// These are templates so that an integer or a Rational never converts to reach them.

template <std::same_as<BigSurd> Surd>
[[nodiscard]] BigSurd abs(const Surd& x) {
    return x.sign() < 0 ? -x : x;
}

template <std::same_as<BigSurd> Surd, detail::BuiltInInteger Exponent>
[[nodiscard]] BigSurd pow(const Surd& x, Exponent n) {
    return detail::surds::power(x, n);
}

} // namespace truedigits

/// Equal numbers can have different radicands, but they have one square.
template <>
struct std::hash<truedigits::BigSurd> {
    std::size_t operator()(const truedigits::BigSurd& x) const {
        return std::hash<truedigits::Rational>()(x.square() * x.sign());
    }
};
