// The lines and fields of the text format.
#pragma once

#include "../../errors.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace truedigits::detail::recoupling {

inline constexpr std::string_view fieldSeparators = " \t\v\f,;\"";

/// A line without its comment.
struct Line {
    std::string_view content;
    std::size_t number;
    /// Of its first byte in the whole text.
    std::size_t offset;

    /// Calls `visit` with each field, and counts them.
    template <class Visit>
    std::size_t forEachField(Visit visit) const {
        std::size_t count = 0;
        for (std::size_t start = content.find_first_not_of(fieldSeparators); start < content.size();
             ++count) {
            const std::size_t end = std::min(content.find_first_of(fieldSeparators, start), content.size());
            visit(content.substr(start, end - start));
            start = content.find_first_not_of(fieldSeparators, end);
        }
        return count;
    }

    [[nodiscard]] std::size_t fieldCount() const {
        return forEachField([](std::string_view) {});
    }
};

/// Gives the lines that hold a field.
class LineReader {
public:
    /// Starts at byte `offset` of `text`, which begins the line `number`. Any of `breaks` ends a line.
    explicit LineReader(std::string_view text, std::string_view breaks = "\n", std::size_t offset = 0,
                        std::size_t number = 1)
        : text_(text), breaks_(breaks), offset_(offset), number_(number) {}

    std::optional<Line> next() {
        while (offset_ < text_.size()) {
            std::size_t end = offset_;
            while (end < text_.size() && text_[end] != '#' &&
                   breaks_.find(text_[end]) == std::string_view::npos) {
                ++end;
            }
            const Line line{text_.substr(offset_, end - offset_), number_++, offset_};
            if (end < text_.size() && text_[end] == '#') {
                end = std::min(text_.find('\n', end), text_.size());
            }
            offset_ = end + 1;
            if (line.content.find_first_not_of(fieldSeparators) != std::string_view::npos) {
                return line;
            }
        }
        return std::nullopt;
    }

    /// An empty line past the last, for reporting that one is missing.
    [[nodiscard]] Line end() const { return {{}, number_, text_.size()}; }

private:
    std::string_view text_;
    std::string_view breaks_;
    std::size_t offset_;
    std::size_t number_;
};

} // namespace truedigits::detail::recoupling
