// An error with its place in the expression.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace calculator {

/// `text` for a message, cut if it is long.
inline std::string abridged(std::string_view text) {
    constexpr std::size_t longest = 72;
    return text.size() <= longest ? std::string(text) : std::string(text.substr(0, longest)) + "...";
}

inline std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        text.append(&part == parts.data() ? "" : separator).append(part);
    }
    return text;
}

class Error : public std::runtime_error {
public:
    Error(const std::string& message, std::size_t offset) : std::runtime_error(message), offset_(offset) {}

    /// The byte of the expression that the error is about.
    [[nodiscard]] std::size_t offset() const { return offset_; }

    /// Two lines: the expression, or the part of a long one around the place, and a mark under the place.
    [[nodiscard]] std::string marked(std::string_view expression) const {
        constexpr std::size_t context = 50;
        const auto isContinuation = [](char byte) {
            return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
        };
        const auto boundary = [&](std::size_t at) {
            while (at < expression.size() && isContinuation(expression[at])) {
                ++at;
            }
            return std::min(at, expression.size());
        };
        const std::size_t first = offset_ > context ? boundary(offset_ - context) : 0;
        const std::size_t last = boundary(offset_ + context);
        std::string line = first > 0 ? "..." : "";
        std::string mark(line.size(), ' ');
        for (std::size_t i = first; i < last; ++i) {
            line += static_cast<unsigned char>(expression[i]) < ' ' ? ' ' : expression[i];
            mark += i < offset_ && !isContinuation(expression[i]) ? " " : "";
        }
        return line + (last < expression.size() ? "...\n" : "\n") + mark + "^\n";
    }

private:
    std::size_t offset_;
};

} // namespace calculator
