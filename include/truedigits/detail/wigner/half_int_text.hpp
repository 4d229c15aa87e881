// Reads the text of a multiple of 1/2.
#pragma once

#include "../../errors.hpp"
#include "../../limits.hpp"

#include <algorithm>
#include <cstdint>
#include <string_view>

namespace truedigits::detail::wigner {

class HalfIntParser {
public:
    explicit HalfIntParser(std::string_view text) : text_(text) {}

    int twice() {
        const bool negative = accept('-');
        if (!negative) {
            accept('+');
        }
        std::int64_t value = text_.substr(at_).starts_with('.') ? 0 : 2 * natural();
        if (accept('/')) {
            value = dividedByDenominator(value);
        } else if (accept('.')) {
            value += twiceFraction();
        }
        if (at_ != text_.size()) {
            fail(at_, "unexpected character");
        }
        if (value > 2 * limits::maxHalfInt) {
            refuse();
        }
        return static_cast<int>(negative ? -value : value);
    }

private:
    bool accept(char wanted) {
        const bool found = at_ < text_.size() && text_[at_] == wanted;
        at_ += found ? 1 : 0;
        return found;
    }

    std::string_view digits() {
        const std::size_t start = at_;
        at_ = std::min(text_.find_first_not_of("0123456789", at_), text_.size());
        if (at_ == start) {
            fail(at_, "expected a digit");
        }
        return text_.substr(start, at_ - start);
    }

    std::int64_t natural() {
        std::int64_t value = 0;
        for (const char digit : digits()) {
            value = 10 * value + (digit - '0');
            if (value > 2 * limits::maxHalfInt) {
                refuse();
            }
        }
        return value;
    }

    std::int64_t dividedByDenominator(std::int64_t twiceNumerator) {
        const std::size_t start = at_;
        const std::int64_t denominator = natural();
        if (denominator == 0 || twiceNumerator % denominator != 0) {
            fail(start, "not a multiple of 1/2");
        }
        return twiceNumerator / denominator;
    }

    int twiceFraction() {
        const std::size_t start = at_;
        const std::string_view fraction = digits();
        const bool isHalf = fraction.front() == '5';
        if (fraction.find_first_not_of('0', isHalf ? 1 : 0) != std::string_view::npos) {
            fail(start, "not a multiple of 1/2");
        }
        return isHalf ? 1 : 0;
    }

    [[noreturn]] void fail(std::size_t offset, std::string_view cause) const {
        throwParseError("HalfInt", text_, offset, cause);
    }

    [[noreturn]] void refuse() const {
        throwPastLimit("HalfInt(\"" + abridged(text_) + "\")", "maxHalfInt", limits::maxHalfInt);
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

inline int parseTwice(std::string_view text) {
    return HalfIntParser(text).twice();
}

} // namespace truedigits::detail::wigner
