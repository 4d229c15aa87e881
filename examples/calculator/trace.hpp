// A formula as a plain list of the registry's calls, which a solver can run on its own kind of number.
#pragma once

#include "calculate.hpp"
#include "functions.hpp"

#include <truedigits/solvers.hpp>

namespace calculator {

/// Made by working out a formula with stand-ins for its unknowns. So sums are written out, and all that does
/// not depend on an unknown is done once, with the calculator's exact algebra.
class Trace {
public:
    /// The stand-in for the next unknown.
    Value input() { return add({Operation::input, nullptr, {}}); }

    /// The stand-in for a call that has one among its arguments.
    Value record(const Function& function, Values arguments, td::Precision precision) {
        Call call{Operation::entry, td::findFunction(function.name, arguments.size()), {}};
        call.operation = &function == &negation()         ? Operation::negate
                         : &function == &nearestInteger() ? Operation::round
                                                          : Operation::entry;
        if (call.operation == Operation::entry && call.entry == nullptr) {
            refuse(function);
        }
        for (const Value& x : arguments) {
            call.operands.push_back(slotOf(x, precision));
        }
        return add(std::move(call));
    }

    [[noreturn]] static void refuse(const Function& function) {
        throw std::invalid_argument(function.name + " cannot depend on a solver's variable" +
                                    (function.name == "factorial" ? "; write Gamma(x + 1)" : ""));
    }

    void finish(const Value& result, td::Precision precision) { result_ = slotOf(result, precision); }

    /// Whether the trace would be the same at every precision.
    [[nodiscard]] bool isExact() const { return isExact_; }

    td::Variable operator()(std::span<const td::Variable> inputs) const {
        std::vector<td::Variable> slots;
        std::vector<td::Variable> arguments;
        slots.reserve(calls_.size());
        auto nextInput = inputs.begin();
        for (const Call& call : calls_) {
            arguments.clear();
            for (const std::size_t operand : call.operands) {
                arguments.push_back(slots[operand]);
            }
            slots.push_back(call.operation == Operation::input ? *nextInput++ : perform(call, arguments));
        }
        return slots[result_];
    }

private:
    enum class Operation { input, constant, entry, negate, round };

    struct Call {
        Operation operation;
        const td::RegistryEntry* entry;
        std::vector<std::size_t> operands;
        td::Argument constant = 0;
    };

    static td::Variable perform(const Call& call, std::span<const td::Variable> x) {
        switch (call.operation) {
        case Operation::entry:
            return td::callFunction(*call.entry, x);
        case Operation::negate:
            return -x[0];
        case Operation::round:
            return round(x[0]);
        default:
            return std::visit([](const auto& number) { return td::Variable(number); }, call.constant.value());
        }
    }

    std::size_t slotOf(const Value& x, td::Precision precision) {
        if (x.slot) {
            return *x.slot;
        }
        isExact_ = isExact_ && x.isExact() && x.surd() == nullptr;
        return *add({Operation::constant, nullptr, {}, argumentOf(requireReal(x), precision)}).slot;
    }

    Value add(Call call) {
        if (calls_.size() == maxTraceCalls) {
            throw std::length_error("past the limit maxTraceCalls = " + std::to_string(maxTraceCalls));
        }
        calls_.push_back(std::move(call));
        // Inexact, so that nothing takes it for an integer.
        Value standIn{withRadius(td::BigDecimal(), 1)};
        standIn.slot = calls_.size() - 1;
        return standIn;
    }

    std::vector<Call> calls_;
    std::size_t result_ = 0;
    bool isExact_ = true;
};

} // namespace calculator
