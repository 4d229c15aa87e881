// The class Complex. Include <truedigits/complex.hpp>.
#pragma once

#include "../decimal.hpp"
#include "../detail/calls/complex_call.hpp"
#include "../detail/text/complex_text.hpp"

#include <sstream>

namespace truedigits {

template <unsigned Capacity = 100>
class Complex;

using BigComplex = Complex<unbounded>;
using ComplexReal = Complex<Real::capacity>;

/// A pair of Decimals: a rectangle in the complex plane that holds the true value.
template <unsigned Capacity>
class Complex {
public:
    static constexpr unsigned capacity = Capacity;
    using value_type = Decimal<Capacity>;

    /// An exact zero.
    Complex() = default;

    /// The parts of a ComplexReal both get the larger of their precisions.
    Complex(value_type re, value_type im) : re_(std::move(re)), im_(std::move(im)) {
        if constexpr (detail::calls::IsReal<value_type>) {
            detail::calls::Access::shareCapacity(re_, im_);
        }
    }

    /// A real number, with an imaginary part of exactly zero.
    template <detail::calls::Numeric T>
    Complex(const T& re) : Complex(value_type(re), value_type()) {}

    template <unsigned Other>
    Complex(const Complex<Other>& z) : Complex(z.real(), z.imag()) {}

    template <unsigned Other>
    Complex(const std::complex<Decimal<Other>>& z) : Complex(z.real(), z.imag()) {}

    /// Each part is uncertain by half of its last bit.
    template <std::floating_point Float>
    explicit Complex(const std::complex<Float>& z) : Complex(value_type(z.real()), value_type(z.imag())) {}

    /// `1.20+3.4i`, `3.4j` or `(1.2,3.4)`. Each part carries its digits, and one that is missing is exactly
    /// zero.
    explicit Complex(std::string_view text) {
        const auto parts = detail::intervals::readComplex("Complex", text);
        const auto partOf = [text](const detail::intervals::Reading& reading) {
            return detail::calls::guarded<value_type>(
                [&] { return toInterval(reading, detail::calls::capacityOf<value_type>); },
                [text] { return "Complex(\"" + detail::abridged(text) + "\")"; });
        };
        re_ = partOf(parts[0]);
        im_ = partOf(parts[1]);
    }

    /// A template, so that a literal 0 is not taken for a null pointer.
    template <std::convertible_to<std::string_view> Re, std::convertible_to<std::string_view> Im>
    Complex(const Re& re, const Im& im)
        : Complex(value_type(std::string_view(re)), value_type(std::string_view(im))) {}

    [[nodiscard]] const value_type& real() const& { return re_; }
    [[nodiscard]] const value_type& imag() const& { return im_; }
    [[nodiscard]] value_type real() && { return std::move(re_); }
    [[nodiscard]] value_type imag() && { return std::move(im_); }

    operator std::complex<value_type>() const { return {re_, im_}; }

    /// The numbers nearest the midpoints.
    template <std::floating_point Float>
    explicit operator std::complex<Float>() const {
        return {static_cast<Float>(re_), static_cast<Float>(im_)};
    }

    /// Always with both parts.
    [[nodiscard]] std::string toString() const {
        return detail::text::joinParts(re_.toString(), im_.toString());
    }

    /// Read back, it holds this rectangle.
    [[nodiscard]] std::string toIntervalString() const {
        return detail::text::joinParts(re_.toIntervalString(), im_.toIntervalString());
    }

    [[nodiscard]] bool isExact() const { return re_.isExact() && im_.isExact(); }

    /// Whether all of `other` lies in this rectangle, or some of it.
    template <detail::calls::ComplexNumeric T>
    [[nodiscard]] bool contains(const T& other) const {
        return reaches(other, true);
    }
    template <detail::calls::ComplexNumeric T>
    [[nodiscard]] bool overlaps(const T& other) const {
        return reaches(other, false);
    }

    Complex operator+() const { return *this; }
    Complex operator-() const { return {-re_, -im_}; }

private:
    template <class T>
    [[nodiscard]] bool reaches(const T& other, bool wholly) const {
        using namespace detail::calls;
        const ComplexSource<T> z(other);
        return isWithinReach(Access::operand(re_), z.re(), wholly) &&
               isWithinReach(Access::operand(im_), z.im(), wholly);
    }

    value_type re_;
    value_type im_;
};

template <detail::calls::Numeric X, detail::calls::Numeric Y>
Complex(X, Y)
    -> Complex<detail::calls::WithDecimal<X, Y> ? detail::calls::commonCapacity<X, Y> : Complex<>::capacity>;

template <unsigned Capacity>
Complex(Decimal<Capacity>) -> Complex<Capacity>;

template <unsigned Capacity>
Complex(std::complex<Decimal<Capacity>>) -> Complex<Capacity>;

template <unsigned Capacity>
Decimal<Capacity> real(const Complex<Capacity>& z) {
    return z.real();
}

template <unsigned Capacity>
Decimal<Capacity> imag(const Complex<Capacity>& z) {
    return z.imag();
}

/// The nominal values, taken as exact: `exact(Complex{"0.6+0.8i"})`.
template <unsigned Capacity>
Complex<Capacity> exact(const Complex<Capacity>& z) {
    return {exact(z.real()), exact(z.imag())};
}

template <unsigned Capacity>
Complex<Capacity> round(const Complex<Capacity>& z, Digits digits) {
    return {round(z.real(), digits), round(z.imag(), digits)};
}

/// Compares part by part. For a ComplexReal, one part that certainly differs decides.
template <class Z, class W>
requires detail::calls::WithComplex<Z, W>
bool operator==(const Z& z, const W& w) {
    const auto imagOf = []<class T>([[maybe_unused]] const T& x) {
        if constexpr (detail::calls::IsComplex<T>) {
            return x.imag();
        } else {
            return Decimal<1>();
        }
    };
    if (detail::calls::IsReal<typename detail::calls::ComplexResult<Z, W>::value_type> &&
        !imagOf(z).overlaps(imagOf(w))) {
        return false;
    }
    return detail::calls::realPartOf(z) == detail::calls::realPartOf(w) && imagOf(z) == imagOf(w);
}

/// The stream's flags serve both parts, and its width the whole.
template <unsigned Capacity>
std::ostream& operator<<(std::ostream& stream, const Complex<Capacity>& z) {
    const auto textOf = [&stream](const Decimal<Capacity>& x) {
        std::ostringstream part;
        part.flags(stream.flags());
        part.precision(stream.precision());
        part << x;
        return part.str();
    };
    return stream << detail::text::joinParts(textOf(z.real()), textOf(z.imag()));
}

template <unsigned Capacity>
std::istream& operator>>(std::istream& stream, Complex<Capacity>& z) {
    return detail::text::extract(stream, z, detail::text::Shape::complex);
}

} // namespace truedigits

template <unsigned Capacity>
requires(Capacity != truedigits::Real::capacity) struct std::hash<truedigits::Complex<Capacity>> {
    std::size_t operator()(const truedigits::Complex<Capacity>& z) const {
        const std::hash<truedigits::Decimal<Capacity>> part;
        return part(z.real()) * 16777619U + part(z.imag());
    }
};
