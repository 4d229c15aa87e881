// Turns an expression into a list of instructions in postfix order.
#pragma once

#include "error.hpp"
#include "functions.hpp"
#include "lexer.hpp"

namespace calculator {

/// Parentheses, signs and powers may be nested this deep.
inline constexpr int maxNesting = 200;

/// The numbers, operators and calls of one expression.
inline constexpr std::size_t maxInstructions = 1'000'000;

/// Pushes a literal, or replaces the top `count` values by a function's result.
struct Instruction {
    std::size_t offset;
    std::string_view literal = {};
    const Function* function = nullptr;
    std::size_t count = 0;

    [[nodiscard]] bool isInexactLiteral() const {
        return literal.find_first_of(".eEdD(+") != std::string_view::npos || hasPlusMinus() ||
               literal.find_first_of("x*") != std::string_view::npos || contains("\xC3\x97") ||
               contains("\xC2\xB7") || contains("\xE2\x8B\x85");
    }

    /// Whether it is an interval that stands in no parentheses of its own.
    [[nodiscard]] bool hasPlusMinus() const {
        return !literal.starts_with('(') && (contains("+/") || contains("\xC2\xB1"));
    }

    [[nodiscard]] bool contains(std::string_view part) const {
        return literal.find(part) != std::string_view::npos;
    }
};

struct Program {
    std::vector<Instruction> instructions;

    /// On what may have been meant otherwise.
    std::vector<std::string> notes;
};

inline const Function& negation() {
    static const Function function{"x", 1, 1, negate};
    return function;
}

/// sum     = product {("+" | "-") product}
/// product = signed {("*" | "/") signed}
/// signed  = ("+" | "-") signed | power
/// power   = atom ["!"] ["^" signed]
/// atom    = number ["i"] | name ["(" sum {"," sum} ")"] | "(" sum ")"
class Parser {
public:
    /// The instructions refer to `text`.
    static Program parse(std::string_view text) {
        Parser parser(text);
        parser.sum();
        if (!parser.lexer_.rest().empty()) {
            parser.failAtStray("an operator");
        }
        return std::move(parser.program_);
    }

private:
    explicit Parser(std::string_view text) : lexer_(text) {}

    bool acceptMinus() { return lexer_.accept({"-", "\xE2\x88\x92"}); }

    [[noreturn]] void failAtStray(const std::string& expected) const {
        const char c = lexer_.peek();
        const bool isRadius = lexer_.sees({"+/-", "\xC2\xB1"}) != 0;
        const std::string cause =
            c == ','   ? "a comma (write a point for the decimal mark, and ' or _ to group digits)"
            : isRadius ? std::string(plusMinusAdvice)
            : c == ')' && expected == "an operator" ? "a ) without its ("
                                                    : "expected " + expected;
        throw Error(cause, lexer_.offset());
    }

    void emit(Instruction instruction) {
        if (program_.instructions.size() == maxInstructions) {
            throw Error("past the limit maxInstructions = " + std::to_string(maxInstructions),
                        instruction.offset);
        }
        program_.instructions.push_back(instruction);
    }

    void emitCall(std::size_t offset, std::string_view name, std::size_t count) {
        emit({offset, {}, &functions().find(name)->second, count});
    }

    void note(const std::string& text) {
        if (std::find(program_.notes.begin(), program_.notes.end(), text) == program_.notes.end()) {
            program_.notes.push_back(text);
        }
    }

    [[nodiscard]] bool endsWithPlusMinus() const { return endsWithNumber_ && number_.hasPlusMinus(); }

    void sum() {
        product();
        for (;;) {
            const std::size_t offset = lexer_.offset();
            if (lexer_.sees({"+/-"}) != 0) {
                failAtStray("an operator");
            }
            const bool looksLikeRadius = lexer_.sees({"+-"}) != 0 && endsWithNumber_;
            const bool wasInexact = number_.isInexactLiteral();
            const bool plus = lexer_.accept({"+"});
            if (!plus && !acceptMinus()) {
                return;
            }
            product();
            if (looksLikeRadius && endsWithNumber_ && (wasInexact || number_.isInexactLiteral())) {
                note("+- adds a negative number; for an uncertainty write +/-");
            }
            emitCall(offset, plus ? "addRound" : "subtractRound", 2);
        }
    }

    void product() {
        signedPower();
        for (;;) {
            const std::size_t offset = lexer_.offset();
            const bool times = lexer_.accept({"*", "\xC3\x97", "\xC2\xB7"});
            if (!times && !lexer_.accept({"/", "\xC3\xB7"})) {
                return;
            }
            const bool follows = endsWithPlusMinus();
            signedPower();
            if (follows || endsWithPlusMinus()) {
                note("+/- joins the two numbers beside it before they are multiplied or divided; parentheses "
                     "make that plain");
            }
            emitCall(offset, times ? "multiplyRound" : "divideRound", 2);
        }
    }

    void signedPower() {
        const std::size_t offset = lexer_.offset();
        if (++depth_ > maxNesting) {
            throw Error("past the limit maxNesting = " + std::to_string(maxNesting), offset);
        }
        if (lexer_.accept({"+"})) {
            signedPower();
        } else if (acceptMinus()) {
            signedPower();
            emit({offset, {}, &negation(), 1});
        } else {
            power();
        }
        --depth_;
    }

    void power() {
        atom();
        std::size_t offset = lexer_.offset();
        if (lexer_.sees({"!", "^", "**"}) != 0) {
            refusePlusMinus();
        }
        if (lexer_.accept({"!"})) {
            emitCall(offset, "factorial", 1);
            offset = lexer_.offset();
        }
        if (lexer_.accept({"^", "**"})) {
            signedPower();
            refusePlusMinus();
            emitCall(offset, "pow", 2);
        }
    }

    /// Nobody who writes 5^2 +/- 1 means an uncertain exponent, nor by 5 +/- 10^-3 an uncertain base.
    void refusePlusMinus() const {
        if (endsWithPlusMinus()) {
            throw Error(std::string(plusMinusAdvice), number_.offset);
        }
    }

    void atom() {
        const std::size_t start = lexer_.offset();
        if (const std::string_view literal = lexer_.number(); !literal.empty()) {
            number_ = {start, literal};
            emit(number_);
            endsWithNumber_ = true;
            if (const std::size_t offset = lexer_.offset(); lexer_.acceptImaginaryUnit()) {
                refusePlusMinus();
                emitCall(offset, "i", 0);
                emitCall(offset, "multiplyRound", 2);
                endsWithNumber_ = false;
            }
            return;
        }
        if (lexer_.accept({"("})) {
            sum();
            close();
        } else if (lexer_.accept({"\xCF\x80"})) {
            emitCall(start, "pi", 0);
        } else if (const std::string_view name = lexer_.name(); !name.empty()) {
            call(name, start);
        } else {
            failAtStray("a number, a name or (");
        }
        endsWithNumber_ = false;
    }

    void close() {
        if (!lexer_.accept({")"})) {
            failAtStray("an operator or )");
        }
    }

    void call(std::string_view name, std::size_t start) {
        const Function& function = find(name, start);
        std::size_t count = 0;
        if (lexer_.accept({"("}) && !lexer_.accept({")"})) {
            do {
                sum();
                ++count;
            } while (lexer_.accept({","}));
            close();
        }
        if (count < function.leastArguments || count > function.mostArguments) {
            const std::string usage =
                std::string(name) + (function.parameters.empty() ? "" : "(" + function.parameters + ")");
            const char* hint = count > function.mostArguments ? "; the decimal mark is a point" : "";
            throw Error("wrong number of arguments: write " + usage + hint, start);
        }
        emit({start, {}, &function, count});
    }

    static const Function& find(std::string_view name, std::size_t offset) {
        if (const auto found = functions().find(name); found != functions().end()) {
            return found->second;
        }
        const auto sameLetter = [](char a, char b) { return (a | 0x20) == (b | 0x20); };
        std::string message = "unknown name " + abridged(name);
        for (const auto& entry : functions()) {
            if (std::equal(name.begin(), name.end(), entry.first.begin(), entry.first.end(), sameLetter)) {
                message += "; did you mean " + entry.first + "?";
            }
        }
        throw Error(message, offset);
    }

    static constexpr std::string_view plusMinusAdvice =
        "+/- joins two plain numbers, and needs parentheses beside a power or an i: write 25 +/- 1, 5^(2 +/- "
        "1) or "
        "(6.67430 +/- 0.00015)*10^-11";

    Lexer lexer_;
    Program program_;
    Instruction number_{0}; ///< the last one read
    bool endsWithNumber_ = false;
    int depth_ = 0;
};

} // namespace calculator
