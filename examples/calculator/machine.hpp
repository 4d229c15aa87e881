// Runs an expression's instructions at one working precision.
#pragma once

#include "parser.hpp"

namespace calculator {

class Machine {
public:
    struct Outcome {
        Value value;
        bool rounded; ///< to the answer's digits already
        Doubts doubts;
    };

    /// `exactLiterals` takes 1.2300 as 123/100, and lets exact results longer than the precision be rounded.
    Machine(std::string_view expression, bool exactLiterals, bool complex)
        : exactLiterals_(exactLiterals), complex_(complex) {
        Program parsed = Parser::parse(expression);
        program_ = std::move(parsed.instructions);
        notes_ = std::move(parsed.notes);
        for (const Instruction& instruction : program_) {
            span_ = std::max<std::int64_t>(span_, std::ssize(instruction.literal));
        }
    }

    [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

    /// The place in the expression of the last step that was begun.
    [[nodiscard]] std::size_t offset() const { return offset_; }

    /// Whether the expression itself says how many digits the answer has.
    [[nodiscard]] bool carriesDigits() const {
        return !exactLiterals_ && std::any_of(program_.begin(), program_.end(), [](const Instruction& step) {
            return step.function == nullptr ? step.isInexactLiteral() : step.function->kind == Kind::onDigits;
        });
    }

    /// About the most digits that a literal or an exact value so far has spanned, counted from the point.
    [[nodiscard]] std::int64_t span() const { return span_; }

    /// `answer` goes to the last step but for signs, which can then round correctly in one go.
    Outcome run(td::Precision precision, std::optional<td::Digits> answer) {
        std::size_t last = program_.size() - 1;
        for (; program_[last].function == &negation(); --last) {
            answer = answer ? std::optional(mirrored(*answer)) : std::nullopt;
        }
        std::vector<Value> stack;
        bool rounded = false;
        Doubts doubts;
        for (std::size_t i = 0; i < program_.size(); ++i) {
            Step step{precision, !exactLiterals_, i == last ? answer : std::nullopt, doubts, complex_};
            Value result = execute(i, Values(stack).last(program_[i].count), step);
            stack.resize(stack.size() - program_[i].count);
            stack.push_back(std::move(result));
            rounded = i == last ? step.rounded : rounded;
        }
        return {std::move(stack.back()), rounded, doubts};
    }

private:
    static td::Digits mirrored(td::Digits digits) {
        const td::Rounding mode = digits.rounding();
        return td::Digits{digits.count(), mode == td::Rounding::floor     ? td::Rounding::ceiling
                                          : mode == td::Rounding::ceiling ? td::Rounding::floor
                                                                          : mode};
    }

    Value execute(std::size_t index, Values arguments, Step& step) {
        const Instruction& instruction = program_[index];
        offset_ = instruction.offset;
        if (instruction.function == nullptr) {
            return measured(literal(instruction));
        }
        if (instruction.function->kind != Kind::exact) {
            return measured(instruction.function->call(arguments, step));
        }
        if (known_.count(index) == 0) {
            known_[index] = measured(instruction.function->call(arguments, step));
        }
        return known_[index];
    }

    [[nodiscard]] Value literal(const Instruction& instruction) const {
        const bool exact = exactLiterals_ || !instruction.isInexactLiteral();
        return valueOf(exact ? td::exact<td::BigDecimal>(instruction.literal)
                             : td::BigDecimal(instruction.literal));
    }

    Value measured(Value value) {
        if (const td::Rational* x = value.rational(); x != nullptr && x->sign() != 0) {
            const auto bits = std::max(msb(abs(x->numerator())), msb(x->denominator()));
            span_ = std::max(span_, std::min(static_cast<std::int64_t>(bits / 3), mostRationalPlaces));
        }
        return value;
    }

    std::vector<Instruction> program_;
    std::vector<std::string> notes_;
    bool exactLiterals_;
    bool complex_;
    std::size_t offset_ = 0;
    std::map<std::size_t, Value> known_;
    std::int64_t span_ = 0;
};

} // namespace calculator
