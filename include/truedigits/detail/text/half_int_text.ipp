// The bodies of half_int_text.hpp.
#pragma once

#include "../../errors.hpp"
#include "../../limits.hpp"
#include "cursor.hpp"
#include "half_int_text.hpp"

#include <cstdint>

namespace truedigits::detail::text {

class HalfIntParser {
public:
    explicit HalfIntParser(std::string_view text) : cursor_(text) {}

    int twice() {
        const bool negative = cursor_.acceptSign();
        std::int64_t value = cursor_.peek() == '.' ? 0 : 2 * natural();
        if (cursor_.accept({"/"})) {
            value = dividedByDenominator(value);
        } else if (cursor_.accept({"."})) {
            value += twiceFraction();
        }
        if (!cursor_.atEnd()) {
            fail(cursor_.offset(), "unexpected character");
        }
        if (value > 2 * limits::maxHalfInt) {
            refuse();
        }
        return static_cast<int>(negative ? -value : value);
    }

private:
    std::string_view digits() {
        const std::string_view found = cursor_.digits();
        if (found.empty()) {
            fail(cursor_.offset(), "expected a digit");
        }
        return found;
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
        const std::size_t start = cursor_.offset();
        const std::int64_t denominator = natural();
        if (denominator == 0 || twiceNumerator % denominator != 0) {
            fail(start, "not a multiple of 1/2");
        }
        return twiceNumerator / denominator;
    }

    int twiceFraction() {
        const std::size_t start = cursor_.offset();
        const std::string_view fraction = digits();
        const bool isHalf = fraction.front() == '5';
        if (fraction.find_first_not_of('0', isHalf ? 1 : 0) != std::string_view::npos) {
            fail(start, "not a multiple of 1/2");
        }
        return isHalf ? 1 : 0;
    }

    [[noreturn]] void fail(std::size_t offset, std::string_view cause) const {
        throwParseError("HalfInt", cursor_.text(), offset, cause);
    }

    [[noreturn]] void refuse() const {
        throwPastLimit("HalfInt(\"" + abridged(cursor_.text()) + "\")", "maxHalfInt", limits::maxHalfInt);
    }

    Cursor cursor_;
};

TRUEDIGITS_BODY int parseTwice(std::string_view text) {
    return HalfIntParser(text).twice();
}

} // namespace truedigits::detail::text
