// Applies one of the library's operations to values.
//
// The public functions take their capacity from a type. The calculator must choose it at run time, or 1 +
// exp(-10^9) would need a number of 400 million digits, so it calls the operations behind them.
#pragma once

#include "value.hpp"

#include <truedigits/constants.hpp>

#include <span>
#include <vector>

namespace calculator {

using Values = std::span<const Value>;

/// The precision of one step of an expression.
struct Step {
    /// An inexact result has at most this many digits.
    std::int64_t capacity;

    /// Whether an exact result is wanted in full, however long it is.
    bool inFull;

    /// For the last step of an expression that has no inexact literal: the digits of the answer.
    std::optional<td::Digits> answer;

    /// Set by a step that has rounded its result correctly to `answer`.
    bool rounded = false;
};

inline td::BigDecimal withCapacity(td::detail::Interval interval, std::int64_t capacity) {
    td::detail::fit(interval, capacity);
    return td::detail::Access::wrap<td::BigDecimal>(std::move(interval));
}

/// Values in the form that the operations take. A root is rounded to the capacity.
class Operands {
public:
    Operands(Values values, std::int64_t capacity) {
        fractions_.reserve(values.size());
        roots_.reserve(values.size());
        for (const Value& value : values) {
            if (value.rational() != nullptr) {
                operands_.push_back(fractions_.emplace_back(*value.rational()).operand());
            } else if (value.surd() != nullptr) {
                operands_.push_back(td::detail::Access::operand(
                    roots_.emplace_back(value.surd()->toDecimal(td::Digits{capacity}))));
            } else {
                operands_.push_back(td::detail::Access::operand(*value.decimal()));
            }
        }
    }

    [[nodiscard]] td::detail::Arguments get() const { return operands_; }

private:
    std::vector<td::detail::OperandSource<td::Rational>> fractions_;
    std::vector<td::BigDecimal> roots_;
    std::vector<td::detail::Operand> operands_;
};

inline Value apply(std::string_view name, td::detail::Operation operation, Values values, Step& step) {
    namespace detail = td::detail;
    const Operands operands(values, step.capacity);
    const detail::Arguments arguments = operands.get();
    const bool exact = detail::areExact(arguments);
    if (exact && step.inFull) {
        try {
            return valueOf(withCapacity(operation(arguments, {detail::noCapacity}), detail::noCapacity));
        } catch (const detail::Failure&) {
            // The result is inexact or too long. Any other failure comes again below.
        }
    }
    try {
        if (exact && step.answer) {
            step.rounded = true;
            return {
                withCapacity(operation(arguments, {detail::noCapacity, &*step.answer}), detail::noCapacity)};
        }
        return valueOf(withCapacity(operation(arguments, {step.capacity}), step.capacity));
    } catch (const detail::Failure& failure) {
        failure.raise(detail::callText(name, arguments));
    }
}

} // namespace calculator
