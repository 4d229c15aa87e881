// Decimal with streams and from_chars. Nothing here depends on a locale.
#pragma once

#include "../detail/text/extract.hpp"
#include "decimal_class.hpp"

#include <charconv>
#include <istream>
#include <ostream>

namespace truedigits {

/// Writes the shown digits. `fixed`, `scientific` and `setprecision` can drop some but never invent one.
/// Without `fixed` or `scientific`, the default precision of 6 means all digits.
template <unsigned Capacity>
std::ostream& operator<<(std::ostream& stream, const Decimal<Capacity>& x) {
    return detail::intervals::write(stream, detail::calls::Access::operand(x));
}

/// Reads as far as the number goes, and a radius that follows on the same line. If that is no number, or has
/// more digits than the capacity, the stream fails and x is unchanged.
template <unsigned Capacity>
std::istream& operator>>(std::istream& stream, Decimal<Capacity>& x) {
    return detail::text::extract(stream, x, detail::text::Shape::interval);
}

/// Reads the longest number at `first` that std::from_chars would take for a finite double. Too many digits
/// or an exponent past the limit give result_out_of_range.
template <unsigned Capacity>
std::from_chars_result from_chars(const char* first, const char* last, Decimal<Capacity>& x) {
    using namespace detail::intervals;
    const std::size_t length = standardLength({first, static_cast<std::size_t>(last - first)});
    if (length == 0) {
        return {first, std::errc::invalid_argument};
    }
    try {
        x = detail::calls::Access::make<Decimal<Capacity>>(
            toInterval(read("from_chars", {first, length}), detail::calls::capacityOf<Decimal<Capacity>>));
    } catch (const detail::Failure&) {
        return {first + length, std::errc::result_out_of_range};
    }
    return {first + length, std::errc()};
}

} // namespace truedigits
