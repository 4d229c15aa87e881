// Makes Boost's cpp_int, and fractions of it, exact operands of Decimal.
#pragma once

#include "binary.hpp"
#include "operand.hpp"

#include <boost/multiprecision/cpp_int.hpp>

namespace truedigits::detail {

/// An exact ball.
inline Ball toBall(const boost::multiprecision::cpp_int& x) {
    // Boost's limbs have 32 or 64 bits.
    constexpr std::size_t partBits = std::numeric_limits<boost::multiprecision::limb_type>::digits;
    constexpr std::size_t parts = limbBits / partBits;
    const std::size_t count = x.backend().size();
    Scratch magnitude((count + parts - 1) / parts);
    std::fill(magnitude.begin(), magnitude.end(), Limb{0});
    for (std::size_t i = 0; i < count; ++i) {
        magnitude[i / parts] |= Limb{x.backend().limbs()[i]} << (i % parts * partBits);
    }
    return {magnitude.data(), magnitude.size(), 0, x.sign() < 0, {}};
}

inline Number toNumber(const boost::multiprecision::cpp_int& x) {
    const Ball ball = toBall(x);
    if (ball.exponent() > bitsForDigits(limits::maxDigits)) {
        throwPastLimit("Decimal(BigInt)", "maxDigits", limits::maxDigits);
    }
    return integerNumber(ball);
}

template <>
class OperandSource<boost::multiprecision::cpp_int> {
public:
    static constexpr unsigned capacity = 0;

    explicit OperandSource(const boost::multiprecision::cpp_int& value) : value_(toNumber(value)) {}

    [[nodiscard]] Operand operand() const { return {value_}; }

private:
    Number value_;
};

/// A fraction in lowest terms with a positive denominator.
template <class T>
concept BigFraction = requires(const T& x) {
    { x.numerator() } -> std::convertible_to<const boost::multiprecision::cpp_int&>;
    { x.denominator() } -> std::convertible_to<const boost::multiprecision::cpp_int&>;
};

template <BigFraction T>
class OperandSource<T> {
public:
    static constexpr unsigned capacity = 0;

    explicit OperandSource(const T& value)
        : numerator_(toNumber(value.numerator())), denominator_(toNumber(value.denominator())) {}

    [[nodiscard]] Operand operand() const { return {numerator_, {}, denominator_}; }

private:
    Number numerator_;
    Number denominator_;
};

} // namespace truedigits::detail
