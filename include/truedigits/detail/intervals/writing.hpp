// Writes intervals as text. No digit is written that the interval does not show.
#pragma once

#include "interval.hpp"

#include <iosfwd>
#include <string>

namespace truedigits::detail::intervals {

/// `general` is plain or scientific by the size of the number. `fixed` is plain wherever that invents no
/// digit.
enum class Notation { general, fixed, scientific };

/// The shown digits, or the interval where they would be a false zero.
std::string shownText(const Operand& x);

/// The shown value cut to a precision, which counts as in printf: significant digits for `general`, and
/// digits after the point otherwise. Only an exact number is padded with zeros, and not in `general`
/// notation.
std::string formattedText(const Operand& x, Notation notation, std::optional<std::int64_t> precision);

/// `midpoint +/- radius`, holding the whole interval. The radius has at most three digits.
std::string intervalText(const Operand& x);

/// The most digits that lie within half a unit of every value in x, or the interval if none does.
std::string certainText(const Operand& x);

/// Such as 6.67430(15)e-11, holding the whole interval. The radius has at most two digits.
std::string conciseText(const Operand& x);

/// x for a message, cut if it is long.
std::string briefText(const Operand& x);

/// A call as it appears in an error message, such as `log(-2.50)`.
std::string callText(std::string_view name, Arguments arguments);

/// Writes x as the stream's flags ask.
std::ostream& write(std::ostream& stream, const Operand& x);

} // namespace truedigits::detail::intervals

#ifndef TRUEDIGITS_COMPILED
#include "writing.ipp"
#endif
