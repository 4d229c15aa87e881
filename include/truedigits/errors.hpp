// The library's own exceptions. All others that it throws are standard ones.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace truedigits {

/// The arguments do not determine a result: an interval holds a pole, or `Digits` is needed.
class PrecisionError : public std::range_error {
public:
    using std::range_error::range_error;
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

/// A progress callback asked for the work to stop.
class Cancelled : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

namespace detail {

/// `text` for use in a message, with the middle of a long one left out.
inline std::string abridged(std::string_view text) {
    constexpr std::size_t kept = 24;
    if (text.size() <= 3 * kept) {
        return std::string(text);
    }
    return std::string(text.substr(0, kept)) + "..." + std::string(text.substr(text.size() - kept));
}

/// Reports that `call` could not read `text` at byte `offset`.
[[noreturn]] inline void throwParseError(std::string_view call, std::string_view text, std::size_t offset,
                                         std::string_view cause) {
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
