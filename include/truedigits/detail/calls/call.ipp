// The bodies of call.hpp.
#pragma once

#include "call.hpp"

namespace truedigits::detail::calls {

TRUEDIGITS_BODY Interval performToDigits(const char* name, Operation operation, Arguments arguments,
                                         const Target& target) {
    const auto work = [&] {
        checkCapacity(*target.digits, target.capacity);
        std::array<Number, maxArguments> values;
        std::array<Operand, maxArguments> exact;
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            exact[i] = arguments[i];
            if (!exact[i].isExact()) {
                values[i] = nominal(arguments[i]).value;
                exact[i] = {values[i]};
            }
        }
        Interval result = operation({exact.data(), arguments.size()}, target);
        fit(result, target.capacity);
        return result;
    };
    return described(work, [&] { return callText(name, arguments); });
}

TRUEDIGITS_BODY Interval performForReal(const char* name, Operation operation, Arguments arguments,
                                        const Target& target) {
    try {
        Interval result;
        if (target.digits == nullptr) {
            result = operation(arguments, target);
        } else if (areExact(arguments)) {
            result.midpoint = operation(arguments, {noCapacity, target.digits}).midpoint;
        } else {
            result = operation(arguments, {target.capacity, nullptr, true});
            fit(result, target.capacity);
            result = roundCertainly(operandOf(result), *target.digits);
        }
        fit(result, target.capacity);
        return result;
    } catch (const Failure& failure) {
        const std::string call = callText(name, arguments);
        if (failure.asksForDigits()) {
            Failure::invalid("no argument carries a Precision; write p(x) for one of them").raise(call);
        }
        // A radius that has outgrown its midpoint soon outgrows the exponents, and says nothing of the value.
        const auto isBlank = [](const Operand& x) { return !x.isExact() && shownDigits(x) == 0; };
        if (failure.isOutOfRange() && std::any_of(arguments.begin(), arguments.end(), isBlank)) {
            Failure::precision("no digit of an argument is left").raise(call);
        }
        failure.raise(call);
    }
}

} // namespace truedigits::detail::calls
