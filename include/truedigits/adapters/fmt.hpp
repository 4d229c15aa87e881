// {fmt} for Decimal, Complex and the exact types.
#pragma once

#include "../detail/interop/formatter.hpp"

#include <fmt/format.h>

template <unsigned Capacity>
struct fmt::formatter<truedigits::Decimal<Capacity>, char>
    : truedigits::detail::interop::DecimalFormatter<fmt::format_error> {};

template <unsigned Capacity>
struct fmt::formatter<truedigits::Complex<Capacity>, char>
    : truedigits::detail::interop::DecimalFormatter<fmt::format_error> {};

template <truedigits::detail::interop::FormattedAsText T>
struct fmt::formatter<T, char>
    : truedigits::detail::interop::ExactFormatter<fmt::formatter<fmt::string_view, char>, fmt::format_error> {
};
