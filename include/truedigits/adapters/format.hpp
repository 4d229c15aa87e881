// std::format for Decimal, Complex and the exact types. Where the standard library has no std::format this
// header does nothing, and leaves TRUEDIGITS_HAS_STD_FORMAT undefined.
#pragma once

#include "../detail/interop/formatter.hpp"

#include <version>

// libc++ has had std::format since version 17, two versions before it said so.
#if defined(__cpp_lib_format) || (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 170000)
#define TRUEDIGITS_HAS_STD_FORMAT

#include <format>

template <unsigned Capacity>
struct std::formatter<truedigits::Decimal<Capacity>, char>
    : truedigits::detail::interop::DecimalFormatter<std::format_error> {};

template <unsigned Capacity>
struct std::formatter<truedigits::Complex<Capacity>, char>
    : truedigits::detail::interop::DecimalFormatter<std::format_error> {};

template <truedigits::detail::interop::FormattedAsText T>
struct std::formatter<T, char>
    : truedigits::detail::interop::ExactFormatter<std::formatter<std::string_view, char>, std::format_error> {
};

#endif
