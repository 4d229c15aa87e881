// The library's own exceptions. All others that it throws are standard ones.
#pragma once

#include "detail/extensions.hpp"

#include <cstddef>
#include <functional>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

namespace truedigits {

/// The arguments do not determine a result: an interval holds a pole, or `Digits` is needed.
class PrecisionError : public std::range_error {
public:
    using std::range_error::range_error;
};

template <unsigned Capacity>
class Decimal;

/// The work allowed did not settle the digits, or a branch on the way to them.
class Undecided : public PrecisionError {
public:
    /// `enclosure` is interval text, or empty.
    explicit Undecided(const std::string& message, const std::string& enclosure = {})
        : PrecisionError(message), enclosure_(std::make_shared<const std::string>(enclosure)) {}

    /// False if no attempt got as far as a result.
    [[nodiscard]] bool hasEnclosure() const noexcept { return !enclosure_->empty(); }

    /// The best result found, which holds the true value. A complex one needs `enclosure<BigComplex>()`.
    template <class Number = Decimal<std::numeric_limits<unsigned>::max()>>
    [[nodiscard]] Number enclosure() const {
        if (!hasEnclosure()) {
            throw PrecisionError(std::string("Undecided::enclosure(): there is none after ") + what());
        }
        if (enclosure_->back() == 'i' && !requires(Number z) { z.imag(); }) {
            throw PrecisionError("Undecided::enclosure(): it is complex; write enclosure<BigComplex>()");
        }
        return Number(*enclosure_);
    }

private:
    std::shared_ptr<const std::string> enclosure_;
};

/// Text that is not a number of the expected kind.
class ParseError : public std::invalid_argument {
public:
    ParseError(const std::string& message, std::size_t offset)
        : std::invalid_argument(message), offset_(offset) {}

    /// The byte of the text at which reading failed, counted from 0.
    [[nodiscard]] std::size_t offset() const noexcept { return offset_; }

private:
    std::size_t offset_;
};

/// An error in text of several lines. Its message is "line N: cause", and `offset()` is where that line
/// starts in the decoded text.
class LineError : public ParseError {
public:
    LineError(const std::string& cause, std::size_t offset, std::size_t line)
        : ParseError("line " + std::to_string(line) + ": " + cause, offset), line_(line) {}

    /// Counted from 1, with blank lines and comments.
    [[nodiscard]] std::size_t line() const noexcept { return line_; }

private:
    std::size_t line_;
};

/// Takes the fraction of the work that is done, on the calling thread. If it returns false, the call throws
/// `Cancelled`.
using ProgressCallback = std::function<bool(double)>;

/// A progress callback asked for the work to stop.
class Cancelled : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

namespace detail {

/// `text` for use in a message, with the middle of a long one left out.
TRUEDIGITS_STEERING std::string abridged(std::string_view text) {
    constexpr std::size_t kept = 24;
    if (text.size() <= 3 * kept) {
        return std::string(text);
    }
    return std::string(text.substr(0, kept)) + "..." + std::string(text.substr(text.size() - kept));
}

/// Reports that `call` could not read `text` at byte `offset`.
[[noreturn]] TRUEDIGITS_STEERING void throwParseError(std::string_view call, std::string_view text,
                                                      std::size_t offset, std::string_view cause) {
    // The message counts characters: continuation bytes of UTF-8 are left out.
    std::size_t position = 1;
    for (const char byte : text.substr(0, offset)) {
        position += (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U ? 0 : 1;
    }
    throw ParseError(std::string(call) + "(\"" + abridged(text) + "\"): " + std::string(cause) +
                         " at position " + std::to_string(position),
                     offset);
}

} // namespace detail
} // namespace truedigits
