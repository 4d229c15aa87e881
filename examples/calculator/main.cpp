// The command-line calculator.
#include "responder.hpp"
#ifdef TRUEDIGITS_HAS_PROMPT
#include "prompt.hpp"
#endif

#include <truedigits/text.hpp>

#include <CLI/CLI.hpp>

#include <cstdio>
#include <iostream>

namespace {

namespace td = truedigits;

constexpr int failureStatus = 1;
constexpr int usageStatus = 2;

/// Room for the longest number in any encoding.
constexpr std::size_t maxLineBytes = 4 * td::limits::maxDigits;

constexpr const char* examples = R"(Integers are exact, and decimals carry their digits:
  truedigits 'exp(1.2300)'            3.4212
  truedigits 'sqrt(2)'                50 digits, since 2 is exact
  truedigits -d 30 'exp(1.2300)'      3.42122953628967357379015235145
  truedigits help zeta                what a function is
Without an expression, it reads one a line from standard input, or prompts on a terminal.)";

/// `where` names a line of the input.
bool report(std::string_view line, calculator::Responder& responder, const std::string& where) {
    const calculator::Response response = responder.respond(line, "truedigits: " + where);
    std::cout << response.output << std::flush;
    std::cerr << response.errors;
    return response.succeeded;
}

/// Reads bytes up to the next line end, or to the end of the input if `all`.
bool readBytes(std::string& bytes, bool all) {
    bytes.clear();
    for (int c = std::getchar(); c != EOF; c = std::getchar()) {
        if (bytes.size() == maxLineBytes) {
            throw std::length_error("standard input: past the limit maxLineBytes = " +
                                    std::to_string(maxLineBytes));
        }
        bytes += static_cast<char>(c);
        if (c == '\n' && !all) {
            break;
        }
    }
    return !bytes.empty();
}

/// Answers each line as it comes. Blank lines and comments from # on are passed over.
bool reportInput(calculator::Responder& responder) {
#ifdef TRUEDIGITS_HAS_PROMPT
    if (isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0) {
        calculator::Prompt(responder).run();
        return true;
    }
#endif
    bool succeeded = true;
    std::size_t number = 0;
    for (std::string bytes; readBytes(bytes, false);) {
        // In UTF-16 the byte 10 need not end a line, so such input is decoded as a whole.
        if (std::string rest; number == 0 && bytes.find('\0') != std::string::npos && readBytes(rest, true)) {
            bytes += rest;
        }
        std::istringstream lines(td::decodeText(bytes));
        for (std::string line; std::getline(lines, line);) {
            ++number;
            if (const std::string_view text = calculator::withoutComment(line);
                !calculator::trimmed(text).empty()) {
                succeeded = report(text, responder, "line " + std::to_string(number) + ": ") && succeeded;
            }
        }
    }
    return succeeded;
}

void listFunctions() {
    for (const calculator::Topic& topic : calculator::topics()) {
        std::cout << calculator::joined(topic.usages, "\n") << '\n';
    }
    throw CLI::Success();
}

/// The arguments as CLI11 takes them, last first. A blank in front keeps one such as -sqrt(2) from being an
/// option.
std::vector<std::string> argumentsOf(int argc, char** argv) {
    std::vector<std::string> arguments;
    for (int i = argc - 1; i > 0; --i) {
        const std::string word = argv[i];
        const bool option = word.size() < 2 || word[0] != '-' || word[1] == '-' || word == "-h" ||
                            word == "-i" || word == "-r" ||
                            (word[1] == 'd' && word.find_first_not_of("0123456789", 2) == std::string::npos);
        arguments.push_back(option ? word : " " + word);
    }
    return arguments;
}

int run(int argc, char** argv) {
    std::map<std::string, td::Rounding> modes;
    for (const auto& [name, rounding] : calculator::roundingModes) {
        modes.emplace(name, rounding);
    }
    calculator::Responder responder;
    std::vector<std::string> expressions;
    std::string mode = "halfEven";

    CLI::App app("A calculator that knows which of its digits are true.", "truedigits");
    app.footer(examples);
    app.set_version_flag("--version", "truedigits " TRUEDIGITS_PROGRAM_VERSION);
    app.add_option("expression", expressions, "Numbers, + - * / ^ !, parentheses and functions");
    app.add_option("-d,--digits", responder.options.digits,
                   "Take all literals as exact, and give so many digits")
        ->check(CLI::Range(std::int64_t{1}, td::limits::maxDigits).description("up to the limit maxDigits"));
    app.add_option("-r,--round", mode, "How to round to the digits")
        ->transform(CLI::IsMember(modes, CLI::ignore_case));
    app.add_option("--effort", responder.options.effort,
                   "The working digits to try, beyond twice those of the answer")
        ->check(CLI::Range(std::int64_t{0}, td::limits::maxDigits))
        ->capture_default_str();
    app.add_flag("--complex", responder.options.complex,
                 "Go on in the complex plane where a call has no real value");
    app.add_flag("-i,--interval", responder.interval, "Show the midpoint and the radius");
    app.add_flag_callback("--functions", listFunctions, "List the functions and constants");
    try {
        app.parse(argumentsOf(argc, argv));
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : usageStatus;
    }
    responder.options.rounding = modes.at(mode);
    if (expressions.size() == 2 && expressions[0] == "help") {
        expressions = {"help " + expressions[1]};
    }

    bool succeeded = !expressions.empty() || reportInput(responder);
    for (const std::string& expression : expressions) {
        succeeded = report(std::string_view(expression).substr(expression.starts_with(" -") ? 1 : 0),
                           responder, "") &&
                    succeeded;
    }
    if (!std::cout) {
        throw std::runtime_error("cannot write the output");
    }
    return succeeded ? 0 : failureStatus;
}

} // namespace

int main(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << "truedigits: " << error.what() << '\n';
        return failureStatus;
    }
}
