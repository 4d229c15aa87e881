// What the page's worker can ask of the library. src/protocol.d.ts describes the objects that it gets back.
#include "../calculator/calculate.cpp" // in one unit with this, so that the library is compiled once
#include "../wigner/named_symbols.hpp"

#include <emscripten/bind.h>

#include <new>

namespace {

namespace td = truedigits;
using emscripten::val;

/// Thrown in place of a plain std::bad_alloc, whose text would mean nothing to a visitor.
struct OutOfMemory : std::bad_alloc {
    [[nodiscard]] const char* what() const noexcept override {
        return "out of memory; ask for fewer digits or smaller arguments";
    }
};

val object(std::initializer_list<std::pair<const char*, val>> fields) {
    val result = val::object();
    for (const auto& [name, value] : fields) {
        result.set(name, value);
    }
    return result;
}

template <class Items, class Convert>
val arrayOf(const Items& items, Convert convert) {
    val result = val::array();
    for (const auto& item : items) {
        result.call<void>("push", convert(item));
    }
    return result;
}

template <class Items>
val arrayOf(const Items& items) {
    return arrayOf(items, [](const auto& item) { return val(item); });
}

/// `places` are the arguments, or the bytes of the text, that the message is about.
val failure(const std::string& message, const std::vector<std::size_t>& places = {}) {
    return object({{"error", val(message)}, {"places", arrayOf(places)}});
}

td::WignerCallback progressTo(const val& listener, double start = 0, double share = 1) {
    return [&listener, start, share](double fraction) {
        listener.call<void>("progress", start + share * fraction);
        return true;
    };
}

val shapeOf(const program::Symbol& symbol) {
    val shape = object({{"parameters", arrayOf(symbol.parameters)}});
    if (symbol.triads) {
        shape.set("header", symbol.triads->toString());
        shape.set("triads",
                  arrayOf(symbol.triads->indices(), [](const auto& triad) { return arrayOf(triad); }));
        shape.set("sameSign", arrayOf(symbol.triads->sameSignIndices()));
    }
    return shape;
}

val valueOf(const program::Symbol& symbol, program::Arguments arguments, int digits,
            const td::WignerCallback& progress) {
    const td::BigSurd value = symbol.value(arguments, progress);
    val result = object({{"exact", val(value.toString())},
                         {"latex", val(value.toLatex())},
                         {"decimal", val(value.toDecimal(td::Digits{digits}).toString())},
                         {"names", arrayOf(arguments, [](td::HalfInt j) { return j.toString(); })},
                         {"numbers", arrayOf(arguments, [](td::HalfInt j) { return j.toDouble(); })}});
    if (const auto broken = value.sign() == 0 ? symbol.brokenRule(arguments) : std::nullopt) {
        result.set("rule", object({{"description", val(std::string(broken->description()))},
                                   {"places", arrayOf(broken->arguments)}}));
    }
    return result;
}

/// The j that the library refuses. Its message gives their values but not their places.
std::vector<std::size_t> placesOutOfRange(const program::Symbol& symbol, program::Arguments arguments) {
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < arguments.size(); ++place) {
        const bool isJ = symbol.parameters[place].find_first_of("jJ") == 0;
        if (isJ && (arguments[place] < 0 || arguments[place] > td::limits::maxWignerJ)) {
            places.push_back(place);
        }
    }
    return places;
}

/// The symbols that differ from this one in the argument at `place`.
val familyOf(std::size_t place, const std::function<td::WignerFamily<double>()>& compute) {
    try {
        const td::WignerFamily<double> family = compute();
        return object({{"place", val(place)},
                       {"first", val(family.first.toDouble())},
                       {"values", arrayOf(family.values)}});
    } catch (const std::exception& error) {
        return failure(error.what());
    }
}

val familiesOf(const std::string& name, program::Arguments j) {
    if (name == "3jm") {
        return arrayOf(
            std::array{familyOf(2, [j] { return td::wigner3jAllJ3<double>(j[0], j[1], j[3], j[4]); }),
                       familyOf(4, [j] { return td::wigner3jAllM2<double>(j[0], j[1], j[2], j[3]); })});
    }
    if (name == "6j") {
        return arrayOf(
            std::array{familyOf(2, [j] { return td::wigner6jAllJ3<double>(j[0], j[1], j[3], j[4], j[5]); })});
    }
    return val::array();
}

val evaluateSymbol(const std::string& name, const val& cells, int digits, bool withFamilies,
                   const val& listener) {
    const std::optional<program::Symbol> symbol = program::findSymbol(name);
    if (!symbol) {
        return failure("no symbol is called " + name);
    }
    std::vector<td::HalfInt> arguments;
    try {
        for (std::size_t place = 0; place < symbol->parameters.size(); ++place) {
            arguments.emplace_back(cells[place].as<std::string>());
        }
    } catch (const std::exception& error) {
        return failure(error.what(), {arguments.size()});
    }
    try {
        val result = valueOf(*symbol, arguments, digits, progressTo(listener));
        result.set("families", withFamilies ? familiesOf(name, arguments) : val::array());
        return result;
    } catch (const std::exception& error) {
        return failure(error.what(), placesOutOfRange(*symbol, arguments));
    }
}

val evaluateLine(const td::WignerInput& input, const program::Symbol& symbol, std::size_t index, int digits,
                 const val& listener) {
    const double share = 1 / static_cast<double>(input.size());
    try {
        return valueOf(symbol, input.js(index), digits,
                       progressTo(listener, share * static_cast<double>(index), share));
    } catch (const td::LineError& error) {
        return failure(error.what());
    } catch (const std::exception& error) {
        return failure("line " + std::to_string(input.lineNumber(index)) + ": " + error.what());
    }
}

/// Hands each row to the listener as it is found, so that a cancel keeps those before it.
val evaluateTable(const std::string& text, int digits, const val& listener) {
    try {
        const td::WignerInput input(text);
        const program::Symbol symbol = program::symbolOf(input.triads());
        listener.call<void>("shape", shapeOf(symbol), input.size());
        for (std::size_t index = 0; index < input.size(); ++index) {
            val row = evaluateLine(input, symbol, index, digits, listener);
            row.set("line", input.lineNumber(index));
            listener.call<void>("row", row,
                                static_cast<double>(index + 1) / static_cast<double>(input.size()));
        }
        return val::object();
    } catch (const std::exception& error) {
        return failure(error.what());
    }
}

/// With `digits` 0, the literals decide how many there are. An `effort` of 0 is the default one.
val evaluateExpression(const std::string& expression, int digits, int effort, bool complex,
                       const val& listener) {
    try {
        calculator::Options options;
        options.watch = [&listener, shown = 0.0](const calculator::Activity& activity) mutable {
            if (std::abs(activity.share - shown) > 0.005) {
                listener.call<void>("progress", shown = activity.share);
            }
        };
        options.complex = complex;
        if (digits != 0) {
            options.digits = digits;
        }
        if (effort != 0) {
            options.effort = effort;
        }
        const calculator::Answer answer = calculator::calculate(expression, options);
        return object({{"text", val(answer.text)},
                       {"interval", val(answer.interval)},
                       {"digits", val(static_cast<double>(answer.digits))},
                       {"exact", val(answer.exact)},
                       {"decided", val(answer.decided)},
                       {"notes", arrayOf(answer.notes)}});
    } catch (const calculator::Error& error) {
        return failure(error.what(), {error.offset()});
    }
}

val plotExpression(const std::string& expression, const std::string& from, const std::string& to, int columns,
                   bool exact) {
    try {
        calculator::Options options;
        options.digits = exact ? std::optional(calculator::defaultDigits) : std::nullopt;
        const calculator::Band band = calculator::plot(expression, from, to, columns, options);
        const auto sides = [](const calculator::Strip& strip) {
            return arrayOf(std::array{strip.from, strip.to, strip.low, strip.high});
        };
        return object({{"from", val(band.from)},
                       {"to", val(band.to)},
                       {"strips", arrayOf(band.strips, sides)},
                       {"notes", arrayOf(band.notes)}});
    } catch (const calculator::Error& error) {
        return failure(error.what(), {error.offset()});
    } catch (const std::exception& error) {
        return failure(error.what());
    }
}

val catalogue() {
    std::vector<std::string> names{"3jm", "cg"};
    names.insert(names.end(), td::Triads::presetNames.begin(), td::Triads::presetNames.end());
    val shapes = val::object();
    for (const std::string& name : names) {
        if (const std::optional<program::Symbol> symbol = program::findSymbol(name)) {
            shapes.set(name, shapeOf(*symbol));
        }
    }
    const auto signature = [](const calculator::Topic& topic) {
        return object(
            {{"name", val(topic.name)}, {"usages", arrayOf(topic.usages)}, {"summary", val(topic.summary)}});
    };
    return object({{"shapes", shapes},
                   {"functions", arrayOf(calculator::topics(), signature)},
                   {"defaultEffort", val(static_cast<double>(calculator::defaultEffort))},
                   {"maxDigits", val(static_cast<double>(td::limits::maxDigits))}});
}

} // namespace

EMSCRIPTEN_BINDINGS(engine) {
    std::set_new_handler([] { throw OutOfMemory(); });
    emscripten::function("catalogue", &catalogue);
    emscripten::function("evaluateSymbol", &evaluateSymbol);
    emscripten::function("evaluateTable", &evaluateTable);
    emscripten::function("evaluateExpression", &evaluateExpression);
    emscripten::function("plotExpression", &plotExpression);
}
