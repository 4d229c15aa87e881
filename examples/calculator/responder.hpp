// Turns a line into the text for standard output and standard error.
#pragma once

#include "calculate.hpp"

namespace calculator {

inline std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

inline std::string_view withoutComment(std::string_view line) {
    return line.substr(0, line.find('#'));
}

/// For `help`, `help NAME` and `help(NAME)`: the name.
inline std::optional<std::string_view> helpTopic(std::string_view line) {
    line = trimmed(line);
    if (!line.starts_with("help") || (line.size() > 4 && line.find_first_of(" \t(") != 4)) {
        return std::nullopt;
    }
    line = trimmed(line.substr(4));
    return line.starts_with('(') && line.ends_with(')') ? trimmed(line.substr(1, line.size() - 2)) : line;
}

struct Response {
    std::string output;
    std::string errors;
    bool succeeded;
};

struct Responder {
    Options options;
    bool interval = false;
    Session session;

    /// The answer and its notes, or the error with a mark under its place. Each message starts with `prefix`.
    Response respond(std::string_view line, const std::string& prefix) {
        const std::optional<std::string_view> topic = helpTopic(line);
        try {
            if (topic) {
                return {help(*topic), {}, true};
            }
            const Answer answer = session.calculate(line, options);
            Response response{(interval ? answer.interval : answer.text) + '\n', {}, true};
            for (const std::string& note : answer.notes) {
                response.errors += prefix + note + '\n';
            }
            return response;
        } catch (const Error& error) {
            return {{}, prefix + error.what() + '\n' + (topic ? "" : error.marked(line)), false};
        }
    }
};

} // namespace calculator
