// Reads decimal numbers and intervals from text.
#pragma once

#include "interval.hpp"

#include <initializer_list>
#include <string_view>

namespace truedigits::detail {

/// A number as it was typed.
struct Literal {
    bool negative = false;
    std::string_view mantissa; ///< digits, with the point and separators among them
    Place place = 0;           ///< of the last digit
    std::int64_t digits = 0;   ///< from the first that is not zero

    [[nodiscard]] Number toNumber() const {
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
            if (c >= '0' && c <= '9') {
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
};

class Scanner {
public:
    explicit Scanner(std::string_view text) : text_(text) {}

    [[nodiscard]] std::size_t offset() const { return offset_; }
    [[nodiscard]] bool atEnd() const { return offset_ == text_.size(); }
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return ahead < text_.size() - offset_ ? text_[offset_ + ahead] : '\0';
    }

    /// Passes the first of the tokens that comes next, if any does.
    bool accept(std::initializer_list<std::string_view> tokens) {
        const auto* found = std::find_if(tokens.begin(), tokens.end(), [this](std::string_view token) {
            return peek() == token[0] && text_.substr(offset_, token.size()) == token;
        });
        offset_ += found == tokens.end() ? 0 : found->size();
        return found != tokens.end();
    }

    /// Blanks include the no-break spaces that come with text copied from a page.
    void skipBlanks() {
        while (accept({" ", "\t", "\r", "\n", "\f", "\v", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89"})) {
        }
    }

    /// Reads the longest number that comes next. If there is none, it stops where a digit should be.
    std::optional<Literal> literal() {
        Literal result;
        result.negative = acceptSign();
        if (!isDigit(peek()) && !(peek() == '.' && isDigit(peek(1)))) {
            return std::nullopt;
        }
        const std::size_t start = offset_;
        digitRun(result.digits);
        if (accept({"."})) {
            result.place = -digitRun(result.digits);
        }
        result.mantissa = text_.substr(start, offset_ - start);
        result.place += exponent();
        return result;
    }

private:
    static bool isDigit(char c) { return c >= '0' && c <= '9'; }

    /// Passes a sign, and tells whether it is a minus: the hyphen or U+2212.
    bool acceptSign() { return !accept({"+"}) && accept({"-", "\xE2\x88\x92"}); }

    /// Passes digits and the separators between them. Returns their number, and counts the significant ones.
    std::int64_t digitRun(std::int64_t& significant) {
        std::int64_t count = 0;
        for (;; ++offset_) {
            const char c = peek();
            if (isDigit(c)) {
                ++count;
                significant += significant > 0 || c != '0' ? 1 : 0;
            } else if (count == 0 || (c != '\'' && c != '_') || !isDigit(peek(1))) {
                return count;
            }
        }
    }

    /// An exponent that is far out of range is held at a value that still is.
    Place exponent() {
        const std::size_t start = offset_;
        const bool marked = accept({"e", "E", "d", "D"});
        const bool negative = marked && acceptSign();
        if (!marked || !isDigit(peek())) {
            offset_ = start;
            return 0;
        }
        Place value = 0;
        for (; isDigit(peek()); ++offset_) {
            value = std::min(10 * value + (peek() - '0'), 4 * limits::maxExponent);
        }
        return negative ? -value : value;
    }

    std::string_view text_;
    std::size_t offset_ = 0;
};

/// A whole text: a number, and perhaps `+/-` and a radius.
struct Reading {
    Literal midpoint;
    std::optional<Literal> radius;
};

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

/// Throws a ParseError that names `call`.
inline Reading read(std::string_view call, std::string_view text) {
    Scanner scanner(text);
    const auto number = [&] {
        scanner.skipBlanks();
        const std::optional<Literal> literal = scanner.literal();
        if (!literal) {
            throwParseError(call, text, scanner.offset(),
                            scanner.peek() == ',' ? strayCause(',') : "expected a digit");
        }
        scanner.skipBlanks();
        return *literal;
    };
    Reading reading{number(), std::nullopt};
    if (!scanner.atEnd() && scanner.accept({"+/-", "+-", "\xC2\xB1"})) {
        scanner.skipBlanks();
        const std::size_t start = scanner.offset();
        reading.radius = number();
        if (reading.radius->negative) {
            throwParseError(call, text, start, "a negative radius");
        }
    }
    if (!scanner.atEnd()) {
        throwParseError(call, text, scanner.offset(), strayCause(scanner.peek()));
    }
    return reading;
}

/// The interval that a text stands for. Digits that the capacity would lose are refused, except those of a
/// midpoint with a radius: it may carry guard digits, and the interval widens if they do not fit.
inline Interval toInterval(const Reading& reading, std::int64_t capacity) {
    const Literal& midpoint = reading.midpoint;
    Interval result{midpoint.toNumber(), reading.radius ? Radius::above(reading.radius->toNumber())
                                                        : Radius::halfUnitAt(midpoint.place)};
    const std::int64_t digits = !reading.radius          ? midpoint.digits
                                : result.radius.isZero() ? result.midpoint.view().digits()
                                                         : 0;
    if (digits > capacity) {
        throw Failure::pastCapacity(digits, capacity);
    }
    return result;
}

} // namespace truedigits::detail
