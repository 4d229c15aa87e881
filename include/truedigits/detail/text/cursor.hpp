// A position in a text, with the tokens that every parser shares.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <string_view>

namespace truedigits::detail::text {

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

inline constexpr std::string_view raisedDigits[] = {
    "\xE2\x81\xB0", "\xC2\xB9",     "\xC2\xB2",     "\xC2\xB3",     "\xE2\x81\xB4",
    "\xE2\x81\xB5", "\xE2\x81\xB6", "\xE2\x81\xB7", "\xE2\x81\xB8", "\xE2\x81\xB9"};

class Cursor {
public:
    explicit Cursor(std::string_view text) : text_(text) {}

    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] std::size_t offset() const { return offset_; }
    [[nodiscard]] bool atEnd() const { return offset_ == text_.size(); }

    /// What has been passed since the offset `start`.
    [[nodiscard]] std::string_view since(std::size_t start) const {
        return text_.substr(start, offset_ - start);
    }

    /// A zero byte past the end.
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return ahead < text_.size() - offset_ ? text_[offset_ + ahead] : '\0';
    }

    /// Passes a byte that `peek` has shown.
    void advance() { ++offset_; }

    /// Passes the first of the tokens that comes next, if any does.
    bool accept(std::initializer_list<std::string_view> tokens) {
        for (const std::string_view token : tokens) {
            if (peek() == token[0] && text_.substr(offset_, token.size()) == token) {
                offset_ += token.size();
                return true;
            }
        }
        return false;
    }

    /// A minus is the hyphen or U+2212.
    bool acceptMinus() { return accept({"-", "\xE2\x88\x92"}); }

    /// Passes a sign if there is one, and tells whether it is a minus.
    bool acceptSign() { return !accept({"+"}) && acceptMinus(); }

    /// The raised signs of an exponent.
    bool acceptRaisedSign() { return !accept({"\xE2\x81\xBA"}) && accept({"\xE2\x81\xBB"}); }

    /// A cross, a dot, an x or a star.
    bool acceptTimes() { return accept({"\xC3\x97", "\xC2\xB7", "\xE2\x8B\x85", "x", "*"}); }

    /// A space, or one of the thin and no-break ones that come with text copied from a page.
    bool acceptSpace() { return accept({" ", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89"}); }

    void skipSpaces() {
        while (acceptSpace()) {
        }
    }

    void skipBlanks() {
        while (!atEnd() && !isDigit(peek()) && (acceptSpace() || accept({"\t", "\r", "\n", "\f", "\v"}))) {
        }
    }

    std::optional<int> digit() {
        return isDigit(peek()) ? std::optional(text_[offset_++] - '0') : std::nullopt;
    }

    std::optional<int> raisedDigit() {
        for (int value = 0; value < 10; ++value) {
            if (accept({raisedDigits[value]})) {
                return value;
            }
        }
        return std::nullopt;
    }

    /// Passes the digits that come next, if any.
    std::string_view digits() {
        const std::size_t start = offset_;
        while (isDigit(peek())) {
            advance();
        }
        return since(start);
    }

private:
    std::string_view text_;
    std::size_t offset_ = 0;
};

} // namespace truedigits::detail::text
