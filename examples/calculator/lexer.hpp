// Walks over an expression's text, token by token.
#pragma once

#include <truedigits/text.hpp>

#include <initializer_list>
#include <string_view>

namespace calculator {

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) { pass(0); }

    [[nodiscard]] std::size_t offset() const { return offset_; }
    [[nodiscard]] std::string_view rest() const { return text_.substr(offset_); }
    [[nodiscard]] char peek() const { return rest().empty() ? '\0' : rest()[0]; }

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

    /// Letters, and digits after the first.
    std::string_view name() {
        std::size_t length = 0;
        while (length < rest().size() &&
               (isLetter(rest()[length]) || (length > 0 && isDigit(rest()[length])))) {
            ++length;
        }
        return pass(length);
    }

    /// Passes an i that stands alone, as after the number in 3.4i.
    bool acceptImaginaryUnit() { return Lexer(*this).name() == "i" && accept({"i"}); }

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

private:
    static bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
    static bool isDigit(char c) { return c >= '0' && c <= '9'; }

    /// Passes so many bytes, and the blanks after them.
    std::string_view pass(std::size_t length) {
        const std::string_view token = rest().substr(0, length);
        for (offset_ += length; (length = sees({" ", "\t", "\r", "\n", "\f", "\v", "\xC2\xA0", "\xE2\x80\xAF",
                                                "\xE2\x80\x89"})) != 0;) {
            offset_ += length;
        }
        return token;
    }

    std::string_view text_;
    std::size_t offset_ = 0;
};

} // namespace calculator
