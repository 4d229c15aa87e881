// Reads decimal numbers and intervals from text.
#pragma once

#include "interval.hpp"

#include <optional>
#include <string_view>

namespace truedigits::detail::intervals {

/// A number as it was typed.
struct Literal {
    bool negative = false;
    std::string_view mantissa; ///< digits, with the point and separators among them
    Place place = 0;           ///< of the last digit
    std::int64_t digits = 0;   ///< from the first that is not zero

    [[nodiscard]] Number toNumber() const;
};

/// A number, and perhaps a radius.
struct Reading {
    Literal midpoint;
    std::optional<Literal> radius = {};
    bool percent = false; ///< the radius is in hundredths of the midpoint
};

/// Reads a whole text. Throws a ParseError that names `call`.
Reading read(std::string_view call, std::string_view text);

/// Reads 1.2+3.4i, 3.4j, -i, (1.2,3.4) or a real number. A part that is missing is an exact zero.
std::array<Reading, 2> readComplex(std::string_view call, std::string_view text);

/// The bytes of the longest reading at the start of a text, or 0 if it has none.
std::size_t readingLength(std::string_view text);

/// The bytes of the number at the start of a text, in the grammar of std::from_chars, or 0.
std::size_t standardLength(std::string_view text);

/// The interval that a text stands for. Digits that the capacity would lose are refused, except those of a
/// midpoint with a radius: it may carry guard digits, and the interval widens if they do not fit.
Interval toInterval(const Reading& reading, std::int64_t capacity);

} // namespace truedigits::detail::intervals

#ifndef TRUEDIGITS_COMPILED
#include "reading.ipp"
#endif
