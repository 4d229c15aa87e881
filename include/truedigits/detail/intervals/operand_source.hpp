// Which types the public functions take as numbers, and how each becomes an Operand.
#pragma once

#include "../integer_argument.hpp"
#include "interval.hpp"

#include <concepts>
#include <type_traits>

namespace truedigits::detail::intervals {

/// Specialised for each type that can be an argument. It is made from a value, holds whatever words that
/// needs, and gives an Operand. `capacity` is 0 for the exact types, which leave the choice to other
/// arguments.
template <class T>
class OperandSource;

template <BuiltInInteger T>
class OperandSource<T> {
public:
    static constexpr unsigned capacity = 0;

    explicit OperandSource(T value)
        : value_(std::is_signed_v<T> ? Number::ofInteger(static_cast<std::int64_t>(value))
                                     : Number(static_cast<std::uint64_t>(value))) {}

    [[nodiscard]] Operand operand() const { return {value_}; }

private:
    Number value_;
};

/// A Decimal, an integer, a BigInt or a Rational.
template <class T>
concept Numeric = requires {
    OperandSource<T>::capacity;
};

template <class T>
concept ExactNumeric = Numeric<T> && OperandSource<T>::capacity == 0;

/// Without Digits, a call needs a Decimal among its arguments. That also keeps it apart from those of
/// <cmath>.
template <class... T>
concept WithDecimal = (Numeric<T> && ...) && (!ExactNumeric<T> || ...);

/// The second of two arguments of which one is a Decimal.
template <class B, class A>
concept Beside = WithDecimal<A, B>;

} // namespace truedigits::detail::intervals
