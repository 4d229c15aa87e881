// The bodies of registry.hpp.
#pragma once

#include "../../constants.hpp"
#include "../../elementary.hpp"
#include "../../registry.hpp"
#include "../../special.hpp"
#include "../../special/erf.hpp"

namespace truedigits {
namespace detail::rows {

enum class Shape { Constant, Unary, Binary, Ternary, Counted };

constexpr std::size_t arityOf(Shape shape) {
    return shape == Shape::Counted ? 2 : static_cast<std::size_t>(shape);
}

} // namespace detail::rows

TRUEDIGITS_BODY std::span<const RegistryEntry> registry() {
    using namespace detail::rows;
    // clang-format off
#define TRUEDIGITS_ENTRY(shape, name, parameters, method, summary) \
    RegistryEntry({#name, TRUEDIGITS_HEADER, parameters, summary}, arityOf(Shape::shape), Shape::shape == Shape::Counted, name##shape),
    static constexpr RegistryEntry entries[] = {
#define TRUEDIGITS_HEADER "decimal.hpp"
        TRUEDIGITS_ARITHMETIC_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "constants.hpp"
        TRUEDIGITS_CONSTANT_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "elementary.hpp"
        TRUEDIGITS_ELEMENTARY_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special.hpp"
        TRUEDIGITS_SPECIAL_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/erf.hpp"
        TRUEDIGITS_ERF_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
    };
#undef TRUEDIGITS_ENTRY
    // clang-format on
    return entries;
}

TRUEDIGITS_BODY const RegistryEntry* findFunction(std::string_view name, std::size_t arity) {
    for (const RegistryEntry& entry : registry()) {
        if (entry.name == name && entry.arity == arity) {
            return &entry;
        }
    }
    return nullptr;
}

TRUEDIGITS_BODY_STEERING detail::intervals::Interval
RegistryEntry::perform(std::span<const Argument> arguments, const detail::intervals::Target& target) const {
    using namespace detail::calls;
    if (arguments.size() != arity) {
        throw std::invalid_argument(std::string(name) + ": expected " + std::to_string(arity) +
                                    " arguments, found " + std::to_string(arguments.size()));
    }
    std::array<std::optional<OperandSource<Rational>>, maxArguments> fractions;
    std::array<Operand, maxArguments> all;
    for (std::size_t i = 0; i < arity; ++i) {
        const auto* fraction = std::get_if<Rational>(&arguments[i].value_);
        all[i] = fraction != nullptr ? fractions[i].emplace(*fraction).operand()
                                     : Access::operand(std::get<BigDecimal>(arguments[i].value_));
    }
    const Arguments operands(all.data(), arity);
    if (takesCount && !(operands.back().isExactInteger() && toUnsigned(operands.back().value))) {
        detail::Failure::invalid("the last argument must be an exact integer of at most 64 bits")
            .raise(callText(name, operands));
    }
    if (target.digits != nullptr) {
        return performToDigits(name.data(), operation_, operands, target);
    }
    if (target.decides) {
        return performForReal(name.data(), operation_, operands, target);
    }
    const auto work = [&] {
        Interval result = operation_(operands, target);
        fit(result, target.capacity);
        return result;
    };
    return detail::described(work, [&] { return callText(name, operands); });
}

TRUEDIGITS_BODY BigDecimal RegistryEntry::operator()(std::span<const Argument> arguments) const {
    return detail::calls::Access::wrap<BigDecimal>(perform(arguments, {unbounded}));
}

TRUEDIGITS_BODY BigDecimal RegistryEntry::operator()(std::span<const Argument> arguments,
                                                     Digits digits) const {
    return detail::calls::Access::wrap<BigDecimal>(perform(arguments, {unbounded, &digits}));
}

TRUEDIGITS_BODY BigDecimal RegistryEntry::operator()(std::span<const Argument> arguments,
                                                     Precision capacity) const {
    return detail::calls::Access::wrap<BigDecimal>(perform(arguments, {capacity.digits()}));
}

TRUEDIGITS_BODY Real RegistryEntry::decide(std::span<const Argument> arguments, Precision precision) const {
    return detail::calls::Access::wrap<Real>(perform(arguments, {precision.digits(), nullptr, true}),
                                             precision.digits());
}

} // namespace truedigits
