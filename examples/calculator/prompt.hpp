// The dialogue on a terminal, with libedit's history and completion.
#pragma once

#include "job.hpp"

#include <editline/readline.h>

#include <clocale>
#include <cstdlib>
#include <filesystem>

namespace calculator {

class Prompt {
public:
    explicit Prompt(Responder& responder) : responder_(responder) {
        session = &responder.session;
        std::setlocale(LC_CTYPE, "");
        if (MB_CUR_MAX == 1) {
            std::setlocale(LC_CTYPE, "C.UTF-8"); // the editor would drop a typed π or ±
        }
        rl_readline_name = "truedigits";
        rl_basic_word_break_characters = rl_completer_word_break_characters = wordBreaks.data();
        rl_attempted_completion_function = completions;
        using_history();
        stifle_history(historyLines);
        read_history(history_.c_str());
        struct sigaction action {};
        action.sa_handler = [](int) { interrupted = 1; };
        sigaction(SIGINT, &action, nullptr);
    }

    /// Until the input ends.
    void run() {
        std::cout << "Type an expression, or help. Ctrl-D leaves." << std::endl;
        for (;;) {
            interrupted = 0;
            const std::unique_ptr<char, void (*)(void*)> typed(readline("> "), std::free);
            if (typed == nullptr) {
                std::cout << std::endl;
                if (interrupted == 0) {
                    return;
                }
                continue;
            }
            const std::string_view line = withoutComment(typed.get());
            if (trimmed(line) == "quit" || trimmed(line) == "exit") {
                return;
            }
            if (!trimmed(line).empty()) {
                record(typed.get());
                answer(line);
            }
        }
    }

private:
    static constexpr int historyLines = 1000;
    static inline std::string wordBreaks = " \t+-*/^!(),;=";

    /// The editor's callbacks take no context.
    static inline const Session* session = nullptr;

    /// Empty if the history is not to be kept.
    static std::filesystem::path historyFile() {
        if (const char* chosen = std::getenv("TRUEDIGITS_HISTORY")) {
            return chosen;
        }
        const char* home = std::getenv("HOME");
        return home != nullptr ? std::filesystem::path(home) / ".truedigits_history" : "";
    }

    static char** completions(const char* word, int, int) {
        rl_attempted_completion_over = 1; // no names of files
        rl_completion_append_character = '\0';
        return rl_completion_matches(word, nextCompletion);
    }

    /// The editor counts `state` up from 0, and frees the results.
    static char* nextCompletion(const char* typed, int state) {
        const std::string_view word = typed;
        const std::size_t digits = std::min(word.find_first_not_of("0123456789."), word.size());
        const bool wantsCall = !helpTopic(rl_line_buffer);
        std::vector<std::string> names{"help", "quit"};
        for (const Topic& topic : topics()) {
            names.push_back(topic.name + (wantsCall && topic.usages[0] != topic.name ? "(" : ""));
        }
        for (const auto& variable : session->variables()) {
            names.push_back(variable.first);
        }
        for (const std::string& name : names) {
            if (name.starts_with(word.substr(digits)) && state-- == 0) {
                return strdup((std::string(word.substr(0, digits)) + name).c_str());
            }
        }
        return nullptr;
    }

    /// A history that cannot be written is no reason to stop.
    void record(const char* line) const {
        add_history(line);
        write_history(history_.c_str());
    }

    void answer(std::string_view line) {
        try {
            const Response response = Job(responder_, line).wait();
            std::cout << response.output << std::flush;
            std::cerr << response.errors;
            if (response.succeeded && !helpTopic(line)) {
                responder_.session.remember(line);
            }
        } catch (const std::exception& error) {
            std::cerr << error.what() << '\n';
        }
    }

    Responder& responder_;
    const std::filesystem::path history_ = historyFile();
};

} // namespace calculator
