// The bodies of reading.hpp.
//
// reading  = "(" interval ")" [exponent] | mantissa "(" mantissa ")" [exponent] | interval
// interval = number [plusMinus (number | mantissa "%")]
// number   = mantissa [exponent]
#pragma once

#include "../text/cursor.hpp"
#include "reading.hpp"

namespace truedigits::detail::intervals {

TRUEDIGITS_BODY Number Literal::toNumber() const {
    Number number;
    if (digits > limits::maxDigits + 4 * wordDigits) {
        throw Failure::tooManyDigits();
    }
    if (digits == 0) {
        return number;
    }
    Place next = place + digits - 1;
    Word* word = number.prepare(wordOf(next) + 1 - wordOf(place), wordOf(next), negative);
    Word value = 0;
    for (const char c : mantissa.substr(mantissa.find_first_of("123456789"))) {
        if (text::isDigit(c)) {
            value = 10 * value + static_cast<Word>(c - '0');
            if ((next-- & 7) == 0) {
                *word++ = std::exchange(value, 0);
            }
        }
    }
    if ((place & 7) != 0) {
        *word = value * unitInWord(place);
    }
    number.normalize();
    return number;
}

/// Passes a separator between groups of digits, after a group of `length` digits. A blank counts only where
/// the groups are threes, so that two numbers side by side are not taken for one.
TRUEDIGITS_STEERING bool acceptSeparator(text::Cursor& cursor, std::int64_t length, bool afterPoint) {
    text::Cursor ahead = cursor;
    const bool marked = ahead.accept({"'", "_"});
    if (length == 0 || (!marked && !ahead.acceptSpace())) {
        return false;
    }
    const std::size_t next = text::Cursor(ahead).digits().size();
    const bool inThrees = afterPoint ? length == 3 && next <= 4 : length <= 3 && next == 3;
    if (next == 0 || (!marked && !inThrees)) {
        return false;
    }
    cursor = ahead;
    return true;
}

/// Passes digits and the separators between them. Returns their number, and counts the significant ones.
inline std::int64_t scanDigitRun(text::Cursor& cursor, std::int64_t& significant, bool afterPoint) {
    std::int64_t count = 0;
    std::int64_t length = 0;
    do {
        const std::string_view group = cursor.digits();
        length = std::ssize(group);
        count += length;
        const std::size_t zeros = significant > 0 ? 0 : std::min(group.find_first_not_of('0'), group.size());
        significant += length - static_cast<std::int64_t>(zeros);
    } while (!cursor.atEnd() && cursor.peek() != '.' && acceptSeparator(cursor, length, afterPoint));
    return count;
}

/// Reads a sign and digits. If there are none, it stops where a digit should be.
inline std::optional<Literal> scanMantissa(text::Cursor& cursor) {
    Literal result;
    result.negative = cursor.acceptSign();
    if (!text::isDigit(cursor.peek(cursor.peek() == '.' ? 1 : 0))) {
        return std::nullopt;
    }
    const std::size_t start = cursor.offset();
    scanDigitRun(cursor, result.digits, false);
    if (cursor.accept({"."})) {
        result.place = -scanDigitRun(cursor, result.digits, true);
    }
    result.mantissa = cursor.since(start);
    return result;
}

/// Reads an integer in plain or raised digits. One that is far out of range is held at a value that still is.
TRUEDIGITS_STEERING std::optional<Place> scanPower(text::Cursor& cursor, bool raised) {
    const bool negative = raised ? cursor.acceptRaisedSign() : cursor.acceptSign();
    std::optional<Place> value;
    while (const std::optional<int> digit = raised ? cursor.raisedDigit() : cursor.digit()) {
        value = std::min(10 * value.value_or(0) + *digit, 4 * limits::maxExponent);
    }
    return value && negative ? -*value : value;
}

/// Passes a complete exponent, or nothing. Unless `mayStandApart`, it must be a letter next to the digits.
inline std::optional<Place> scanExponent(text::Cursor& cursor, bool mayStandApart = true) {
    if (cursor.atEnd()) {
        return std::nullopt;
    }
    text::Cursor ahead = cursor;
    if (mayStandApart) {
        ahead.skipSpaces();
    }
    std::optional<Place> power;
    if (ahead.accept({"e", "E", "d", "D"})) {
        power = scanPower(ahead, false);
    } else if (mayStandApart && ahead.acceptTimes()) {
        ahead.skipSpaces();
        power = ahead.accept({"10"}) ? scanPower(ahead, !ahead.accept({"^"})) : std::nullopt;
    }
    cursor = power ? ahead : cursor;
    return power;
}

/// Passes blanks and a token, or nothing.
TRUEDIGITS_STEERING bool acceptAfterBlanks(text::Cursor& cursor,
                                           std::initializer_list<std::string_view> tokens) {
    text::Cursor ahead = cursor;
    ahead.skipBlanks();
    const bool found = ahead.accept(tokens);
    cursor = found ? ahead : cursor;
    return found;
}

TRUEDIGITS_STEERING bool acceptPlusMinus(text::Cursor& cursor) {
    const bool found = acceptAfterBlanks(cursor, {"+/-", "+-", "\xC2\xB1", "+/\xE2\x88\x92"});
    if (found) {
        cursor.skipBlanks();
    }
    return found;
}

/// Gives one exponent, if there is any, to both parts.
TRUEDIGITS_STEERING void scanCommonExponent(text::Cursor& cursor, Reading& reading) {
    const Place power = scanExponent(cursor).value_or(0);
    reading.midpoint.place += power;
    reading.radius->place += reading.percent ? 0 : power;
}

/// The 15 of 6.67430(15) counts units of the last digit; the 6.3 of 208.0(6.3) counts ones.
TRUEDIGITS_STEERING bool scanConciseRadius(text::Cursor& cursor, Reading& reading) {
    text::Cursor ahead = cursor;
    if (!acceptAfterBlanks(ahead, {"("}) || (!text::isDigit(ahead.peek()) && ahead.peek() != '.')) {
        return false;
    }
    std::optional<Literal> radius = scanMantissa(ahead);
    if (!radius || !ahead.accept({")"})) {
        return false;
    }
    if (radius->mantissa.find('.') == std::string_view::npos) {
        radius->place = reading.midpoint.place;
    }
    reading.radius = radius;
    cursor = ahead;
    scanCommonExponent(cursor, reading);
    return true;
}

/// A reading that does not begin with a parenthesis.
inline std::optional<Reading> scanInterval(text::Cursor& cursor) {
    const std::optional<Literal> midpoint = scanMantissa(cursor);
    if (!midpoint) {
        return std::nullopt;
    }
    Reading reading{*midpoint};
    if (cursor.atEnd() || scanConciseRadius(cursor, reading)) {
        return reading;
    }
    const std::optional<Place> power = scanExponent(cursor);
    reading.midpoint.place += power.value_or(0);
    text::Cursor ahead = cursor;
    std::optional<Literal> radius = acceptPlusMinus(ahead) ? scanMantissa(ahead) : std::nullopt;
    if (radius && !radius->negative) {
        // In 1.23 +/- 0.04 x 10^5 the power is probably meant for both, so it is left unread.
        radius->place += scanExponent(ahead, power.has_value()).value_or(0);
        reading.radius = radius;
        reading.percent = acceptAfterBlanks(ahead, {"%"});
        cursor = ahead;
    }
    return reading;
}

/// The longest reading that comes next. If there is none, the cursor stops at the fault.
inline std::optional<Reading> scanReading(text::Cursor& cursor) {
    if (!cursor.accept({"("})) {
        return scanInterval(cursor);
    }
    cursor.skipBlanks();
    std::optional<Reading> reading = scanInterval(cursor);
    if (!reading || !reading->radius || !acceptAfterBlanks(cursor, {")"})) {
        return std::nullopt;
    }
    scanCommonExponent(cursor, *reading);
    return reading;
}

inline const char* strayCause(char c) {
    switch (c) {
    case ',':
        return "a comma (write a point for the decimal mark, and ' or _ to group digits)";
    case '.':
        return "a misplaced point";
    case '\'':
    case '_':
        return "a separator that is not between digits";
    case 'e':
    case 'E':
    case 'd':
    case 'D':
        return "an incomplete or misplaced exponent";
    default:
        return "an unexpected character";
    }
}

/// Explains why reading has stopped at the cursor, after a number or before one.
[[noreturn]] TRUEDIGITS_STEERING void refuse(std::string_view call, text::Cursor cursor,
                                             const std::optional<Reading>& reading) {
    const char* cause = strayCause(cursor.peek());
    if (text::Cursor ahead = cursor; !(reading && reading->radius) && acceptPlusMinus(ahead)) {
        cursor = ahead;
        cause = ahead.acceptMinus() ? "a negative radius" : "expected a digit";
    } else if (reading && reading->radius && scanExponent(ahead)) {
        cause = "an exponent that may be meant for both parts (write (1.23 +/- 0.04)e5)";
    } else if (!reading && cursor.since(0).find('(') != std::string_view::npos) {
        cause = "parentheses that do not hold an interval, as in (1.23 +/- 0.04)e5,";
    } else if (!reading && cursor.peek() != ',') {
        cause = "expected a digit";
    }
    throwParseError(call, cursor.text(), cursor.offset(), cause);
}

TRUEDIGITS_BODY Reading read(std::string_view call, std::string_view text) {
    text::Cursor cursor(text);
    cursor.skipBlanks();
    const std::optional<Reading> reading = scanReading(cursor);
    if (reading) {
        cursor.skipBlanks();
    }
    if (!reading || !cursor.atEnd()) {
        refuse(call, cursor, reading);
    }
    return *reading;
}

/// One term of a complex number, with its sign and its i. An interval must stand in parentheses, since the i
/// of 1 +/- 2i could be meant for the radius alone. So +- is a plus and a minus, as printf writes them.
TRUEDIGITS_STEERING bool scanTerm(text::Cursor& cursor, std::array<std::optional<Reading>, 2>& parts) {
    bool negative = cursor.acceptSign();
    cursor.skipBlanks();
    negative = negative != cursor.acceptMinus();
    const std::string_view rest = cursor.text().substr(cursor.offset());
    std::optional<Reading> reading = Reading{{false, "1", 0, 1}, Literal()};
    if (cursor.peek() != 'i' && cursor.peek() != 'j') {
        const std::size_t end = cursor.peek() == '('
                                    ? rest.size()
                                    : std::min({rest.find("+/"), rest.find("+-"), rest.find("\xC2\xB1")});
        text::Cursor term(rest.substr(0, end));
        reading = scanReading(term);
        for (std::size_t i = 0; reading && i < term.offset(); ++i) {
            cursor.advance();
        }
    }
    std::optional<Reading>& part = parts[reading && acceptAfterBlanks(cursor, {"i", "j", "*i"}) ? 1 : 0];
    if (!reading || part || parts[1]) {
        return false;
    }
    reading->midpoint.negative = reading->midpoint.negative != negative;
    part = reading;
    cursor.skipBlanks();
    return true;
}

TRUEDIGITS_BODY_STEERING std::array<Reading, 2> readComplex(std::string_view call, std::string_view text) {
    const Reading zero{Literal(), Literal()};
    if (text.find_first_of("ij,") == std::string_view::npos) {
        return {read(call, text), zero};
    }
    text::Cursor cursor(text);
    std::array<std::optional<Reading>, 2> parts;
    bool whole = false;
    const bool isPair = text.find(',') != std::string_view::npos;
    const bool isEnclosed =
        (isPair || text.find("j)") != std::string_view::npos) && acceptAfterBlanks(cursor, {"("});
    cursor.skipBlanks();
    if (isPair && isEnclosed) {
        parts[0] = scanReading(cursor);
        if (parts[0] && acceptAfterBlanks(cursor, {","})) {
            cursor.skipBlanks();
            parts[1] = scanReading(cursor);
        }
        whole = parts[1].has_value();
    } else if (scanTerm(cursor, parts)) {
        whole = parts[1] ||
                ((cursor.peek() == '+' || text::Cursor(cursor).acceptMinus()) && scanTerm(cursor, parts));
    }
    whole = whole && (!isEnclosed || acceptAfterBlanks(cursor, {")"}));
    cursor.skipBlanks();
    if (!whole || !cursor.atEnd()) {
        throwParseError(call, text, cursor.offset(),
                        "expected a form such as 1.2+3.4i, (1.2 +/- 0.1)+3.4i or (1.2,3.4)");
    }
    return {parts[0].value_or(zero), parts[1].value_or(zero)};
}

TRUEDIGITS_BODY_STEERING std::size_t readingLength(std::string_view text) {
    text::Cursor cursor(text);
    return scanReading(cursor) ? cursor.offset() : 0;
}

TRUEDIGITS_BODY_STEERING std::size_t standardLength(std::string_view text) {
    text::Cursor cursor(text);
    cursor.accept({"-"});
    std::size_t count = cursor.digits().size();
    count += cursor.accept({"."}) ? cursor.digits().size() : 0;
    const std::size_t mantissa = count == 0 ? 0 : cursor.offset();
    if (count == 0 || !cursor.accept({"e", "E"})) {
        return mantissa;
    }
    cursor.accept({"+", "-"});
    return cursor.digits().empty() ? mantissa : cursor.offset();
}

TRUEDIGITS_BODY Interval toInterval(const Reading& reading, std::int64_t capacity) {
    const Literal& midpoint = reading.midpoint;
    Interval result{midpoint.toNumber(), Radius::halfUnitAt(midpoint.place)};
    if (reading.radius) {
        const Number radius = reading.radius->toNumber();
        result.radius =
            Radius::above(reading.percent ? shifted(product(radius, result.midpoint), -2) : radius);
    }
    const std::int64_t digits = !reading.radius          ? midpoint.digits
                                : result.radius.isZero() ? result.midpoint.view().digits()
                                                         : 0;
    if (digits > capacity) {
        throw Failure::pastCapacity(digits, capacity);
    }
    return result;
}

} // namespace truedigits::detail::intervals
