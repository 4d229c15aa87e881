// Makes Boost's cpp_int, and fractions of it, exact operands of Decimal.
#pragma once

#include "../intervals/ball_conversion.hpp"
#include "../intervals/operand_source.hpp"

// Once it inlines cpp_int, g++ loses track of which member of its union is in use, and warns of the other.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Warray-bounds"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif
#include <boost/multiprecision/cpp_int.hpp>
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

namespace truedigits::detail::intervals {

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

/// A Boost number, or an expression that gives one.
template <class T>
concept BoostNumber =
    boost::multiprecision::is_number<T>::value || boost::multiprecision::is_number_expression<T>::value;

template <class T, int Kind>
concept BoostNumberOfKind = BoostNumber<T> && boost::multiprecision::number_category<T>::value == Kind;

template <BoostNumberOfKind<boost::multiprecision::number_kind_integer> T>
class OperandSource<T> : public OperandSource<boost::multiprecision::cpp_int> {
public:
    explicit OperandSource(const T& value)
        : OperandSource<boost::multiprecision::cpp_int>(boost::multiprecision::cpp_int(value)) {}
};

template <BoostNumberOfKind<boost::multiprecision::number_kind_rational> T>
class OperandSource<T> {
public:
    static constexpr unsigned capacity = 0;

    explicit OperandSource(const T& value) {
        const boost::multiprecision::cpp_rational& fraction = value;
        numerator_ = toNumber(numerator(fraction));
        denominator_ = toNumber(denominator(fraction));
    }

    [[nodiscard]] Operand operand() const { return {numerator_, {}, denominator_}; }

private:
    Number numerator_;
    Number denominator_;
};

} // namespace truedigits::detail::intervals
