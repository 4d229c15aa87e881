// Decimal text of integers, and the scanner that the parsers of the exact types share.
#pragma once

#include "../text/cursor.hpp"
#include "integer.hpp"

#include <string>
#include <string_view>

namespace truedigits::detail::big {

std::string toText(const BigInt& a);

/// `a` for use in a message. A huge one is only described, since printing it would take seconds.
std::string brief(const BigInt& a);

std::string describeCall(const char* name, const BigInt& n);

/// Refuses name(n) unless 0 <= n <= limit.
void requireIndex(const char* name, std::int64_t n, const char* limitName, std::int64_t limit);

BigInt fromDigits(std::string_view digits);

/// Reads `text` for the constructor `call`, which its errors name. Blanks may stand between tokens.
class Scanner : public text::Cursor {
public:
    Scanner(std::string_view call, std::string_view text) : Cursor(text), call_(call) {}

    bool acceptToken(std::string_view token) {
        skipBlanks();
        return accept({token});
    }

    void expect(std::string_view token) {
        if (!acceptToken(token)) {
            fail("expected '" + std::string(token) + "'");
        }
    }

    /// Passes a sign token if there is one, and tells whether it is a minus.
    bool acceptSignToken() {
        skipBlanks();
        return acceptSign();
    }

    bool atSign() {
        skipBlanks();
        return peek() == '+' || Cursor(*this).acceptMinus();
    }

    /// A run that is too long is refused before anyone copies it.
    std::string_view digits() {
        const std::string_view found = Cursor::digits();
        requireDigits(static_cast<double>(found.size()));
        return found;
    }

    /// The digits at the cursor, which must be there.
    BigInt natural() {
        const std::string_view found = digits();
        if (found.empty()) {
            fail("expected a digit");
        }
        return fromDigits(found);
    }

    BigInt naturalToken() {
        skipBlanks();
        return natural();
    }

    void expectEnd() {
        skipBlanks();
        if (!atEnd()) {
            fail("unexpected character");
        }
    }

    /// Passes on a divisor that has just been read.
    template <class T>
    [[nodiscard]] static T nonzero(T divisor) {
        if (divisor.sign() == 0) {
            throw Failure::divisionByZero();
        }
        return divisor;
    }

    static void requireDigits(double count) {
        if (count > static_cast<double>(limits::maxDigits)) {
            throw Failure::tooManyDigits();
        }
    }

    /// Counts the zeros that an exponent stands for. One limit covers the whole text, so that a short text
    /// cannot imply many huge numbers.
    void addZeros(double count) {
        zeros_ += count;
        requireDigits(zeros_);
    }

    [[nodiscard]] std::string call() const { return std::string(call_) + "(\"" + abridged(text()) + "\")"; }

    /// What `work` makes of the whole text.
    template <class Work>
    auto readAll(const Work& work) {
        const auto whole = [&] {
            auto result = work();
            expectEnd();
            return result;
        };
        return described(whole, [this] { return call(); });
    }

    [[noreturn]] void fail(std::string_view cause) const { throwParseError(call_, text(), offset(), cause); }

private:
    std::string_view call_;
    double zeros_ = 0;
};

} // namespace truedigits::detail::big

#ifndef TRUEDIGITS_COMPILED
#include "integer_text.ipp"
#endif
