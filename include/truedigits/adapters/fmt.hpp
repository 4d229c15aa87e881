// {fmt} for Decimal and the exact types.
#pragma once

#include "../detail/adapters/formatter.hpp"

#include <fmt/format.h>

template <unsigned Capacity>
struct fmt::formatter<truedigits::Decimal<Capacity>, char>
    : truedigits::detail::DecimalFormatter<fmt::format_error> {};

template <truedigits::detail::FormattedAsText T>
struct fmt::formatter<T, char> : truedigits::detail::ExactFormatter<fmt::formatter<fmt::string_view, char>> {
};
