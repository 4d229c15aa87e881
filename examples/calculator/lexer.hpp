// Walks over an expression's text, token by token.
#pragma once

#include <truedigits/text.hpp>

#include <array>
#include <initializer_list>
#include <string_view>

namespace calculator {

inline constexpr std::string_view piSign = "\xCF\x80";
inline constexpr std::string_view degreeSign = "\xC2\xB0";

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) { pass(0); }

    [[nodiscard]] std::size_t offset() const { return offset_; }
    [[nodiscard]] std::string_view rest() const { return text_.substr(offset_); }
    [[nodiscard]] char peek() const { return rest().empty() ? '\0' : rest()[0]; }

    [[nodiscard]] bool followsBlank() const { return end_ < offset_; }

    /// Whether the next bytes are no character of UTF-8, as a ° from an older code page is.
    [[nodiscard]] bool seesOtherEncoding() const {
        const auto continues = [this](std::size_t i) {
            return i < rest().size() && (rest()[i] & 0xC0) == 0x80;
        };
        return (peek() & 0x80) != 0 && (continues(0) || !continues(1));
    }

    /// The text from `start` to the end of the last token.
    [[nodiscard]] std::string_view since(std::size_t start) const {
        return text_.substr(start, end_ - start);
    }

    /// The length of the first of the tokens that comes next, or 0.
    [[nodiscard]] std::size_t sees(std::initializer_list<std::string_view> tokens) const {
        for (const std::string_view token : tokens) {
            if (rest().starts_with(token)) {
                return token.size();
            }
        }
        return 0;
    }

    bool accept(std::initializer_list<std::string_view> tokens) { return !pass(sees(tokens)).empty(); }

    /// Latin and Greek letters, with digits and _ after the first. The signs for pi and deg stand alone.
    std::string_view name() {
        if (accept({piSign})) {
            return "pi";
        }
        if (accept({degreeSign})) {
            return "deg";
        }
        std::size_t length = letterLength(rest());
        while (length > 0 && length < rest().size()) {
            const char c = rest()[length];
            const std::size_t more = isDigit(c) || c == '_' ? 1 : letterLength(rest().substr(length));
            if (more == 0) {
                break;
            }
            length += more;
        }
        return pass(length);
    }

    [[nodiscard]] std::string_view nextName() const { return Lexer(*this).name(); }

    /// The name after the first comma that stands in no further parentheses: the x of integrate(f, x, a, b).
    [[nodiscard]] std::string_view nameAfterComma() const {
        int depth = 0;
        for (std::size_t i = offset_; i < text_.size() && depth >= 0; ++i) {
            depth += text_[i] == '(' ? 1 : text_[i] == ')' ? -1 : 0;
            if (text_[i] == ',' && depth == 0) {
                Lexer ahead(text_.substr(i + 1));
                const std::string_view found = ahead.name();
                return ahead.peek() == ',' || ahead.peek() == ')' ? found : std::string_view();
            }
        }
        return {};
    }

    /// An unsigned number as Decimal reads it, but for the forms that are operations here: 1+-2, 2*10^3 and 2
    /// (3).
    std::string_view number() {
        if (!isDigit(peek()) && peek() != '.' && peek() != '(') {
            return {};
        }
        std::string_view found = rest().substr(0, truedigits::numberLength(rest()));
        const std::size_t operation = std::min({found.find("+-"), found.find('^'), found.find(" (")});
        if (operation != std::string_view::npos) {
            found = found.substr(0, truedigits::numberLength(found.substr(0, operation)));
        }
        return pass(found.size());
    }

    /// What comes next, if it is digits in parentheses.
    [[nodiscard]] std::string_view digitsInParentheses() const {
        const std::size_t end = peek() == '(' ? rest().find_first_not_of("0123456789.", 1) : 0;
        return end > 1 && end < rest().size() && rest()[end] == ')' ? rest().substr(0, end + 1)
                                                                    : std::string_view();
    }

    /// Passes a raised integer, and returns it in plain signs. It is empty if there is none.
    std::string raisedInteger() {
        static constexpr std::array<std::string_view, 10> digits{
            "\xE2\x81\xB0", "\xC2\xB9",     "\xC2\xB2",     "\xC2\xB3",     "\xE2\x81\xB4",
            "\xE2\x81\xB5", "\xE2\x81\xB6", "\xE2\x81\xB7", "\xE2\x81\xB8", "\xE2\x81\xB9"};
        std::size_t length = sees({"\xE2\x81\xBB"});
        std::string plain = length > 0 ? "-" : "";
        for (std::size_t digit = 0; digit < digits.size();) {
            if (rest().substr(length).starts_with(digits[digit])) {
                plain += static_cast<char>('0' + digit);
                length += digits[std::exchange(digit, 0)].size();
            } else {
                ++digit;
            }
        }
        return plain == "-" || pass(length).empty() ? "" : plain;
    }

private:
    static bool isDigit(char c) { return c >= '0' && c <= '9'; }

    /// The bytes of the letter that starts the text, or 0.
    static std::size_t letterLength(std::string_view text) {
        const char c = text.empty() ? '\0' : text[0];
        const std::string_view two = text.substr(0, 2);
        const bool isGreek = (two >= "\xCE\x91" && two <= "\xCE\xBF") || (two > piSign && two <= "\xCF\x89");
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ? 1 : isGreek ? 2 : 0;
    }

    /// Passes so many bytes, and the blanks after them.
    std::string_view pass(std::size_t length) {
        const std::string_view token = rest().substr(0, length);
        end_ = length > 0 ? offset_ + length : end_;
        for (offset_ += length; (length = sees({" ", "\t", "\r", "\n", "\f", "\v", "\xC2\xA0", "\xE2\x80\xAF",
                                                "\xE2\x80\x89"})) != 0;) {
            offset_ += length;
        }
        return token;
    }

    std::string_view text_;
    std::size_t offset_ = 0;
    std::size_t end_ = 0; ///< of the last token
};

} // namespace calculator
