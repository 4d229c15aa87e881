// The constants on Variables, and the way from a registry's entry to its function on them.
#pragma once

#include "../../solvers.hpp"
#include "../kernels/cached_constants.hpp"
#include "../kernels/euler_gamma.hpp"

namespace truedigits {
namespace detail::jets {

// clang-format off
#define TRUEDIGITS_DEFINE_JET(shape, name, parameters, method, summary) \
    TRUEDIGITS_BODY Jet name##Jet() { return constant(method); }

#define TRUEDIGITS_CALL_Constant(name) truedigits::name(Variable())
#define TRUEDIGITS_CALL_Unary(name) truedigits::name(x[0])
#define TRUEDIGITS_CALL_Binary(name) truedigits::name(x[0], x[1])
#define TRUEDIGITS_CALL_Counted(name) truedigits::name(x[0], x[1])
#define TRUEDIGITS_CALL_Ternary(name) truedigits::name(x[0], x[1], x[2])
#define TRUEDIGITS_ARITY_Constant 0
#define TRUEDIGITS_NAMED(shape, name, parameters, method, summary) \
    {#name, TRUEDIGITS_ARITY_##shape, []([[maybe_unused]] std::span<const Variable> x) { return TRUEDIGITS_CALL_##shape(name); }},
// clang-format on

TRUEDIGITS_CONSTANT_ROWS(TRUEDIGITS_DEFINE_JET)

using OnVariables = Variable (*)(std::span<const Variable>);

/// In the order of the registry.
inline std::vector<OnVariables> functionsOnVariables() {
    struct Named {
        std::string_view name;
        std::size_t arity;
        OnVariables function;
    };
    // clang-format off
    static constexpr Named all[] = {
        TRUEDIGITS_ARITHMETIC_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_CONSTANT_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_ELEMENTARY_ROWS(TRUEDIGITS_NAMED)
    };
    // clang-format on
    std::vector<OnVariables> functions(registry().size());
    for (const Named& named : all) {
        functions[static_cast<std::size_t>(findFunction(named.name, named.arity) - registry().data())] =
            named.function;
    }
    return functions;
}

} // namespace detail::jets

TRUEDIGITS_BODY Variable callFunction(const RegistryEntry& entry, std::span<const Variable> arguments) {
    static const auto& functions = *new std::vector(detail::jets::functionsOnVariables());
    if (arguments.size() != entry.arity) {
        throw std::invalid_argument(std::string(entry.name) + ": expected " + std::to_string(entry.arity) +
                                    " arguments, found " + std::to_string(arguments.size()));
    }
    const auto function =
        functions[static_cast<std::size_t>(findFunction(entry.name, entry.arity) - registry().data())];
    if (function == nullptr) {
        throw std::invalid_argument(std::string(entry.name) + ": a solver's formula cannot call it");
    }
    return function(arguments);
}

} // namespace truedigits
