// Evaluates an expression, raising the working precision until the answer is settled.
#pragma once

#include "machine.hpp"

namespace calculator {

/// An expression without inexact literals gets this many digits unless it asks for others.
inline constexpr std::int64_t defaultDigits = 50;

struct Options {
    /// Takes all literals as exact, and rounds the whole expression correctly to this many digits.
    std::optional<std::int64_t> digits = {};
    td::Rounding rounding = td::Rounding::halfEven;
};

struct Answer {
    std::string text;
    std::string interval;    ///< `midpoint +/- radius`
    std::int64_t digits = 0; ///< shown by a decimal, and 0 for other forms
    bool exact = false;
    bool decided = true; ///< if not, the digits asked for could not be found, and `text` is the interval
};

inline Answer answerOf(const td::BigDecimal& x) {
    return {x.toString(), x.toIntervalString(), x.digits(), x.isExact()};
}

/// Without --digits, an exact value is shown in full if it can be.
inline Answer exactAnswer(const Value& value, td::Digits digits, bool inFull) {
    if (!value.text.empty() || (inFull && value.symbolic && value.decimal() == nullptr)) {
        const std::string text = value.text.empty() ? value.toSurd().toString() : value.text;
        return {text, text, 0, true};
    }
    if (value.surd() != nullptr) {
        return answerOf(value.surd()->toDecimal(digits));
    }
    if (value.decimal() != nullptr) {
        return answerOf(inFull ? *value.decimal() : round(*value.decimal(), digits));
    }
    try {
        return answerOf(inFull ? td::BigDecimal(*value.rational()) : value.rational()->toDecimal(digits));
    } catch (const td::PrecisionError&) {
        return answerOf(value.rational()->toDecimal(digits));
    }
}

/// An interval around a rounding boundary, centred on a number just long enough to be that boundary.
inline Answer undecidedAnswer(const td::BigDecimal& x, td::Digits digits) {
    const td::Digits boundary{std::min(digits.count() + 1, td::limits::maxDigits)};
    const td::BigDecimal centre = x.contains(0) ? td::BigDecimal() : td::exact(round(x.midpoint(), boundary));
    const td::BigDecimal radius =
        addRound(abs(x.midpoint() - centre), x.radius(), td::Digits{2, td::Rounding::up});
    const std::string text = centre.toString() + " +/- " + radius.toString();
    return {text, text, 0, false, false};
}

/// The working precisions to try. The last one allows for cancellation among the exact values met so far.
class Precisions {
public:
    Precisions(const Machine& machine, std::int64_t digits)
        : machine_(machine), digits_(digits), current_(bounded(digits + 20)) {}

    [[nodiscard]] std::int64_t current() const { return current_; }

    /// `farOff` says that the result has not begun to close in, as when a large inexact angle comes first.
    bool raise(bool farOff) {
        const std::int64_t last =
            bounded(2 * digits_ + 3 * machine_.span() + (farOff ? mostRationalPlaces : 2000));
        if (current_ >= last) {
            return false;
        }
        current_ = std::min(std::max(2 * current_, machine_.span() + 20), last);
        return true;
    }

private:
    static std::int64_t bounded(std::int64_t digits) { return std::min(digits, td::limits::maxDigits); }

    const Machine& machine_;
    std::int64_t digits_;
    std::int64_t current_;
};

/// One run, or nothing if it failed in a way that the next precision, which is then current, may mend.
inline std::optional<Machine::Outcome> attempt(Machine& machine, Precisions& precisions,
                                               std::optional<td::Digits> answer) {
    try {
        return machine.run(precisions.current(), answer);
    } catch (const Undecided&) {
        if (!precisions.raise(false)) {
            throw;
        }
        return std::nullopt;
    }
}

/// All literals are exact, so the only uncertainty is the working precision's.
inline Answer calculateToDigits(Machine& machine, td::Digits digits, bool inFull) {
    Precisions precisions(machine, digits.count());
    for (;;) {
        const std::optional<Machine::Outcome> outcome = attempt(machine, precisions, digits);
        if (!outcome) {
            continue;
        }
        if (outcome->value.isExact()) {
            return exactAnswer(outcome->value, digits, inFull);
        }
        const td::BigDecimal& x = *outcome->value.decimal();
        if (outcome->rounded) {
            return answerOf(x);
        }
        const td::detail::Operand operand = td::detail::Access::operand(x);
        if (auto common =
                td::detail::commonRounding({td::detail::Number(operand.value), operand.radius}, digits)) {
            return answerOf(withCapacity(std::move(*common), td::detail::noCapacity));
        }
        const bool farOff = x.digits() == 0 && x.radius() == 1;
        if (!precisions.raise(farOff)) {
            return undecidedAnswer(x, digits);
        }
    }
}

/// The literals limit the digits. The working precision is high enough once raising it changes nothing.
inline Answer calculateFromLiterals(Machine& machine, td::Digits digits) {
    Precisions precisions(machine, defaultDigits);
    std::optional<Answer> before;
    for (;;) {
        const std::optional<Machine::Outcome> outcome = attempt(machine, precisions, std::nullopt);
        if (!outcome) {
            continue;
        }
        if (outcome->value.isExact()) {
            return exactAnswer(outcome->value, digits, true);
        }
        const td::BigDecimal& x = *outcome->value.decimal();
        Answer answer = answerOf(x);
        if ((before && before->text == answer.text) || !precisions.raise(false)) {
            return answer;
        }
        before = std::move(answer);
    }
}

/// Throws Error.
inline Answer calculate(std::string_view expression, const Options& options = {}) {
    try {
        const td::Digits digits{options.digits.value_or(defaultDigits), options.rounding};
        Machine machine(expression, options.digits.has_value());
        return machine.carriesDigits() ? calculateFromLiterals(machine, digits)
                                       : calculateToDigits(machine, digits, !options.digits);
    } catch (const Error&) {
        throw;
    } catch (const std::exception& error) {
        throw Error(error.what(), 0);
    }
}

} // namespace calculator
