// What the precision modes do around an operation, whether its result is real or complex.
#pragma once

#include "../intervals/interval_rounding.hpp"

namespace truedigits::detail::calls {

using namespace intervals;

inline std::span<Interval> partsOf(Interval& x) {
    return {&x, 1};
}

inline std::span<Interval> partsOf(ComplexInterval& z) {
    return z;
}

template <class Result>
Result fitted(Result result, std::int64_t capacity) {
    for (Interval& part : partsOf(result)) {
        fit(part, capacity);
    }
    return result;
}

/// The result, correctly rounded, for the arguments' nominal values.
template <class Result>
Result applyToNominal(Result (*operation)(Arguments, const Target&), Arguments arguments,
                      const Target& target) {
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
    return fitted(operation({exact.data(), arguments.size()}, target), target.capacity);
}

/// What a failure means where the arguments are Reals.
TRUEDIGITS_STEERING Failure forReals(const Failure& failure, Arguments arguments) {
    if (failure.asksForDigits()) {
        return Failure::invalid("no argument carries a Precision; write p(x) for one of them");
    }
    // A radius that has outgrown its midpoint soon outgrows the exponents, and says nothing of the value.
    const auto isBlank = [](const Operand& x) { return !x.isExact() && shownDigits(x) == 0; };
    if (failure.isOutOfRange() && std::any_of(arguments.begin(), arguments.end(), isBlank)) {
        return Failure::precision("no digit of an argument is left");
    }
    return failure;
}

/// The result for Reals. With digits it is the exact number that the truth rounds to.
template <class Result>
Result applyToReals(Result (*operation)(Arguments, const Target&), Arguments arguments,
                    const Target& target) try {
    if (target.digits == nullptr) {
        return fitted(operation(arguments, target), target.capacity);
    }
    const bool exact = areExact(arguments);
    const Target first = exact ? Target{noCapacity, target.digits} : Target{target.capacity, nullptr, true};
    Result result = fitted(operation(arguments, first), first.capacity);
    for (Interval& part : partsOf(result)) {
        part =
            exact ? Interval{std::move(part.midpoint), {}} : roundCertainly(operandOf(part), *target.digits);
    }
    return fitted(std::move(result), target.capacity);
} catch (const Failure& failure) {
    throw forReals(failure, arguments);
}

/// The result in the mode that the target describes, fit for its capacity.
template <class Result>
Result applyFor(Result (*operation)(Arguments, const Target&), Arguments arguments, const Target& target) {
    return target.decides             ? applyToReals(operation, arguments, target)
           : target.digits != nullptr ? applyToNominal(operation, arguments, target)
                                      : fitted(operation(arguments, target), target.capacity);
}

} // namespace truedigits::detail::calls
