// The meaning of the lines of the text format: a line with 3n, two of indices, then lines of 2j + 1.
#pragma once

#include "../../errors.hpp"
#include "../../limits.hpp"
#include "graph.hpp"
#include "lines.hpp"

#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace truedigits::detail::recoupling {

[[noreturn]] inline void reject(const Line& line, const std::string& cause) {
    throw LineError(cause, line.offset, line.number);
}

/// A field for a message. It may be any bytes at all, and must not steer a terminal.
inline std::string quoted(std::string_view field) {
    std::string text = abridged(field);
    std::replace_if(
        text.begin(), text.end(), [](char byte) { return byte < ' ' || byte > '~'; }, '?');
    return '\'' + text + '\'';
}

/// Also reads "+3", and "3.0" as a spreadsheet may write it. A huge integer gives some other huge one.
inline std::optional<std::int64_t> integerIn(std::string_view field) {
    const bool negative = field.starts_with('-');
    field.remove_prefix(negative || field.starts_with('+') ? 1 : 0);
    std::uint32_t size = std::numeric_limits<std::uint32_t>::max();
    const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), size);
    const std::string_view rest = field.substr(static_cast<std::size_t>(end - field.data()));
    if (error == std::errc::invalid_argument ||
        (!rest.empty() &&
         (rest.front() != '.' || rest.find_first_not_of('0', 1) != std::string_view::npos))) {
        return std::nullopt;
    }
    return negative ? -std::int64_t{size} : std::int64_t{size};
}

/// Reads the three header lines.
class HeaderReader {
public:
    explicit HeaderReader(LineReader& lines) : lines_(lines) {}

    Graph read() {
        readCount();
        const Line first = require("the first line of indices");
        const Line second = require("the second line of indices");
        // Only the total matters, but a wrong one is blamed on the line that differs from the usual 3n.
        if (first.fieldCount() + second.fieldCount() != 2 * count_) {
            const Line& odd = first.fieldCount() != count_ ? first : second;
            reject(odd, "expected " + std::to_string(count_) + " indices, found " +
                            std::to_string(odd.fieldCount()));
        }
        for (const Line& line : {first, second}) {
            line.forEachField([&](std::string_view field) { readIndex(line, field); });
        }
        // The count is right, so an index that is used too seldom comes with one that is used too often.
        if (excess_) {
            reject(excess_->first, usage(excess_->second) + " and " + usage(leastUsed()) +
                                       "; each must be used exactly twice");
        }
        Graph graph;
        for (std::size_t index = 0; index < ends_.size(); index += 3) {
            graph.push_back({{ends_[index], ends_[index + 1], ends_[index + 2]}});
        }
        return graph;
    }

private:
    Line require(const std::string& what) {
        const std::optional<Line> line = lines_.next();
        if (!line) {
            reject(lines_.end(), "the text ends before " + what);
        }
        return *line;
    }

    void readCount() {
        const Line line = require("the line with 3n");
        std::optional<std::int64_t> count;
        const std::size_t fields =
            line.forEachField([&](std::string_view field) { count = integerIn(field); });
        if (fields != 1 || !count || *count <= 0 || *count % 3 != 0) {
            reject(line, "expected 3n, one positive multiple of 3, found " + quoted(line.content) +
                             (count ? "" : "; a comment starts with #"));
        }
        if (*count > limits::maxWignerArguments) {
            throwPastLimit("line " + std::to_string(line.number) + ": 3n = " + quoted(line.content),
                           "maxWignerArguments", limits::maxWignerArguments);
        }
        count_ = static_cast<std::size_t>(*count);
        uses_.resize(count_);
    }

    void readIndex(const Line& line, std::string_view field) {
        const std::optional<std::int64_t> index = integerIn(field);
        if (!index || *index == 0 || std::abs(*index) > static_cast<std::int64_t>(count_)) {
            reject(line, quoted(field) + " is not an index from 1 to " + std::to_string(count_) +
                             ", or its negative");
        }
        const auto label = static_cast<Label>(std::abs(*index) - 1);
        if (++uses_[label] > 2 && !excess_) {
            excess_ = {line, label};
        }
        ends_.push_back({label, *index < 0});
    }

    [[nodiscard]] Label leastUsed() const {
        return static_cast<Label>(std::min_element(uses_.begin(), uses_.end()) - uses_.begin());
    }

    [[nodiscard]] std::string usage(Label label) const {
        return "index " + std::to_string(label + 1) + " is used " +
               (uses_[label] == 1 ? "once" : std::to_string(uses_[label]) + " times");
    }

    LineReader& lines_;
    std::size_t count_ = 0;
    std::vector<End> ends_;
    std::vector<int> uses_;
    std::optional<std::pair<Line, Label>> excess_;
};

/// Twice the j of each of the `count` values 2j + 1 of `line`.
inline std::vector<int> readValues(const Line& line, std::size_t count) {
    if (const std::size_t found = line.fieldCount(); found != count) {
        reject(line, "expected " + std::to_string(count) + " values of 2j+1, found " + std::to_string(found));
    }
    std::vector<int> js;
    line.forEachField([&](std::string_view field) {
        const std::optional<std::int64_t> value = integerIn(field);
        if (!value || *value < 1) {
            reject(line, quoted(field) + " is not a value of 2j+1, which is a positive integer");
        }
        if (*value > 2 * limits::maxWignerJ + 1) {
            reject(line, "2j+1 = " + quoted(field) + ": " + pastLimitText("maxWignerJ", limits::maxWignerJ));
        }
        js.push_back(static_cast<int>(*value - 1));
    });
    return js;
}

} // namespace truedigits::detail::recoupling
