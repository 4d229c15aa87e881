// The name Float, for the headers that must know it before its definition.
#pragma once

#include <boost/multiprecision/number.hpp>

#include <concepts>

namespace truedigits {

template <unsigned Digits10>
class FloatBackend;

/// A binary floating-point number with at least so many decimal digits. Each operation is correctly rounded,
/// but there is no radius: it proves nothing about a whole calculation.
template <unsigned Digits10>
using Float = boost::multiprecision::number<FloatBackend<Digits10>, boost::multiprecision::et_off>;

namespace detail::floats {

template <class T>
inline constexpr bool isFloatBackend = false;

template <unsigned Digits10>
inline constexpr bool isFloatBackend<FloatBackend<Digits10>> = true;

template <class T>
concept AnyFloat = isFloatBackend<typename T::backend_type> &&
    std::same_as<T, boost::multiprecision::number<typename T::backend_type, boost::multiprecision::et_off>>;

} // namespace detail::floats
} // namespace truedigits
