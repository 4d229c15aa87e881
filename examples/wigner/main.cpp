// The wigner program: one named symbol from the command line, or a batch of 3n-j symbols from a file.
#include "batch.hpp"
#include "named_symbols.hpp"
#include "terminal.hpp"

#include <CLI/CLI.hpp>

namespace program {
namespace {

constexpr int exitFailure = 1;
constexpr int exitUsage = 2;

constexpr const char* usage = R"(Symbols, with each value written as 2, 3/2 or 1.5:
  wigner 3j j1 j2 j3 m1 m2 m3      wigner 6j j1 ... j6
  wigner cg j1 m1 j2 m2 J M        wigner 9j j1 ... j9
  wigner racah a b c d e f         wigner 12j-1 j1 ... j12    (or 12j-2)
  wigner gaunt l1 l2 l3 m1 m2 m3   wigner 15j-1 j1 ... j15    (up to 15j-5)

A file, or standard input, has a line with 3n, two lines of signed indices, and
then any number of lines of the values 2j+1. # starts a comment. For example:
  6
  1 2 -3  -1 5 6
  4 -5 3  -4 -2 -6
  4 5 2 4 3 2      # {3/2 2 1/2; 3/2 1 1/2})";

struct Options {
    std::vector<std::string> words;
    std::int64_t digits = 16;
    std::size_t threads = std::max(std::thread::hardware_concurrency(), 1U);
    bool latex = false;
    bool csv = false;
    bool spreadsheet = false;
    bool formula = false;
    bool triads = false;
};

template <class Parts, class Text>
std::string joined(const Parts& parts, const char* separator, Text text) {
    std::string all;
    for (const auto& part : parts) {
        all.append(all.empty() ? "" : separator).append(text(part));
    }
    return all;
}

std::string joined(const std::vector<std::string>& parts, const char* separator) {
    return joined(parts, separator, [](const std::string& part) { return part; });
}

/// A cell that a spreadsheet takes for neither a date nor a sum. The text holds no quote and no comma.
std::string textCell(const std::string& text) {
    constexpr std::size_t longestInFormula = 255;
    return text.size() <= longestInFormula ? R"("="")" + text + R"(""")" : "'" + text;
}

/// The exact value and the decimal, as two columns.
std::string valueColumns(const Symbol& symbol, Arguments arguments, const Options& options,
                         const td::WignerCallback& progress) {
    const td::BigSurd value = symbol.value(arguments, progress);
    const td::Digits digits(options.digits);
    std::string exact = options.latex ? value.toLatex() : value.toString();
    const bool overRootPi = symbol.isGaunt && value.sign() != 0;
    if (overRootPi) {
        exact += options.latex ? "\\frac{1}{\\sqrt{\\pi}}" : "/sqrt(pi)";
    }
    const td::BigDecimal decimal = overRootPi ? td::gauntToDecimal(value, digits) : value.toDecimal(digits);
    return (options.spreadsheet ? textCell(exact) : exact) + (options.csv ? "," : "\t") + decimal.toString();
}

/// Halves are written as decimals, since a spreadsheet would take 3/2 for a date.
std::string csvCells(Arguments arguments) {
    return joined(arguments, ",", [](td::HalfInt value) {
        return (value < 0 ? "-" : "") + std::to_string(std::abs(value.twice()) / 2) +
               (value.isInteger() ? "" : ".5");
    });
}

/// Prints the comments and the header that the options ask for.
void describe(const Symbol& symbol, const Options& options) {
    if ((options.triads || options.formula) && !symbol.triads) {
        throw CLI::ValidationError("--formula and --triads are for 3n-j symbols, from 6j on");
    }
    if (options.triads && symbol.triads) {
        std::cout << *symbol.triads << '\n';
    }
    if (options.formula && symbol.triads) {
        std::cout << "# " << symbol.triads->formula().value_or("the plain sum over all m") << '\n';
    }
}

bool runNamed(const Symbol& symbol, const Options& options) {
    const std::vector<td::HalfInt> arguments(options.words.begin() + 1, options.words.end());
    const bool onlyDescribes = arguments.empty() && (options.triads || options.formula);
    if (!onlyDescribes && arguments.size() != symbol.parameters.size()) {
        throw CLI::ValidationError(options.words[0] + " takes " + std::to_string(symbol.parameters.size()) +
                                   " values (" + joined(symbol.parameters, " ") + "), found " +
                                   std::to_string(arguments.size()));
    }
    describe(symbol, options);
    if (onlyDescribes) {
        return true;
    }
    const std::string before =
        options.csv ? joined(symbol.parameters, ",") + ",exact,decimal\n" + csvCells(arguments) + "," : "";
    const bool succeeded = Batch(1, [&](std::size_t, const td::WignerCallback& progress) {
                               return before + valueColumns(symbol, arguments, options, progress);
                           }).run(1);
    if (const auto broken = succeeded ? symbol.brokenRule(arguments) : std::nullopt) {
        const std::string values = joined(broken->arguments, ", ", [&](std::size_t place) {
            return symbol.parameters[place] + " = " + arguments[place].toString();
        });
        complain("note: zero, since " + std::string(broken->description()) + " (" + values + ")");
    }
    return succeeded;
}

std::string readInput(const std::vector<std::string>& words) {
    const std::string name = words.empty() ? "-" : words[0];
    if (words.size() > 1) {
        throw CLI::ValidationError("'" + name + "' is not the name of a symbol, and only one file is read");
    }
    if (name == "-") {
        if (isTerminal(stdin)) {
            complain("reading standard input up to its end; --help shows the format");
        }
        return readAll(stdin, "standard input");
    }
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(name.c_str(), "rb"), std::fclose);
    if (!file) {
        throw std::runtime_error("cannot open " + name + ": " + std::strerror(errno));
    }
    return readAll(file.get(), name);
}

bool runFile(const Options& options) {
    const td::WignerInput input(readInput(options.words));
    const Symbol symbol = symbolOf(input.triads());
    if (const std::vector<int> indices = input.triads().sameSignIndices(); !indices.empty()) {
        complain("warning: the same sign twice on index " +
                 joined(indices, ", ", [](int index) { return std::to_string(index); }) +
                 "; this is no rotation invariant, and is summed over all m, which is slow");
    }
    describe(symbol, options);
    if (input.size() == 0 && !options.triads && !options.formula) {
        complain("warning: no line of values follows the triads");
    }
    if (options.csv) {
        std::cout << "line," << joined(symbol.parameters, ",") << ",exact,decimal\n";
    }
    const auto evaluateLine = [&](std::size_t index, const td::WignerCallback& progress) {
        const std::vector<td::HalfInt> js = input.js(index);
        const std::string line = std::to_string(input.lineNumber(index));
        const auto dimension = [](td::HalfInt j) { return std::to_string(j.twice() + 1); };
        try {
            return (options.csv ? line + "," + csvCells(js) + "," : joined(js, " ", dimension) + "\t") +
                   valueColumns(symbol, js, options, progress);
        } catch (const std::exception& error) {
            throw std::runtime_error("line " + line + ": " + error.what());
        }
    };
    return Batch(input.size(), evaluateLine).run(options.threads);
}

int run(int argc, char** argv) {
    constexpr std::size_t mostThreads = 1024;
    Options options;
    CLI::App app("Exact Wigner symbols, each with its correctly rounded decimal.", "wigner");
    app.footer(usage);
    app.set_version_flag("--version", "wigner " TRUEDIGITS_PROGRAM_VERSION);
    app.add_option("input", options.words, "A symbol and its values, or a file");
    app.add_option("-d,--digits", options.digits, "Significant digits of the decimal")
        ->check(CLI::Range(std::int64_t{1}, td::limits::maxDigits))
        ->capture_default_str();
    app.add_flag("--latex", options.latex, "Write the exact value in LaTeX");
    app.add_flag("--csv", options.csv, "Write comma-separated values, with a header");
    app.add_flag("--spreadsheet", options.spreadsheet, "As --csv, with an exact value that opens as text");
    app.add_flag("--formula", options.formula, "First print the sums over 6j symbols that are evaluated");
    app.add_flag("--triads", options.triads, "First print the three header lines of a file");
    app.add_option("--threads", options.threads, "Threads for a file; all cores by default")
        ->check(CLI::Range(std::size_t{1}, mostThreads));
    try {
        app.parse(argc, argv);
        options.csv = options.csv || options.spreadsheet;
        const std::optional<Symbol> named =
            options.words.empty() ? std::nullopt : findSymbol(options.words[0]);
        const bool succeeded = named ? runNamed(*named, options) : runFile(options);
        if (!std::cout.flush()) {
            throw std::runtime_error("cannot write to standard output");
        }
        return succeeded ? 0 : exitFailure;
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : exitUsage;
    }
}

} // namespace
} // namespace program

int main(int argc, char** argv) {
    try {
        return program::run(argc, argv);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "wigner: %s\n", error.what());
        return program::exitFailure;
    }
}
