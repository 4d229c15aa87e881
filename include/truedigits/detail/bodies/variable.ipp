// The constants on Variables, and the way from a registry's entry to its function on them.
#pragma once

#include "../../solvers.hpp"
#include "../../special/bessel.hpp"
#include "../../special/elliptic.hpp"
#include "../../special/erf.hpp"
#include "../../special/gamma.hpp"
#include "../../special/hypergeometric.hpp"
#include "../../special/lambert.hpp"
#include "../../special/polynomials.hpp"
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
#define TRUEDIGITS_CALL_Quaternary(name) truedigits::name(x[0], x[1], x[2], x[3])
#define TRUEDIGITS_NAMED(shape, name, parameters, method, summary) \
    {#name, TRUEDIGITS_ARITY_##shape, []([[maybe_unused]] std::span<const Variable> x) { return TRUEDIGITS_CALL_##shape(name); }},
// clang-format on

TRUEDIGITS_CONSTANT_ROWS(TRUEDIGITS_DEFINE_JET)

TRUEDIGITS_BODY Jet catalanJet() {
    return jetOf(truedigits::catalan(Variable().precision()));
}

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
        TRUEDIGITS_SPECIAL_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_GAMMA_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_ZETA_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_CATALAN_ROW(TRUEDIGITS_NAMED)
        TRUEDIGITS_ERF_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_INVERSE_ERF_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_BESSEL_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_ELLIPTIC_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_POLYNOMIALS_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_ROTATION_ROW(TRUEDIGITS_NAMED)
        TRUEDIGITS_HYPERGEOMETRIC_ROWS(TRUEDIGITS_NAMED)
        TRUEDIGITS_LAMBERT_ROWS(TRUEDIGITS_NAMED)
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
    // A copy of an entry is not in the table, and is looked up.
    const std::span<const RegistryEntry> all = registry();
    const bool isListed = !std::less()(&entry, all.data()) && std::less()(&entry, all.data() + all.size());
    const auto function = functions[static_cast<std::size_t>(
        (isListed ? &entry : findFunction(entry.name, entry.arity)) - all.data())];
    if (function == nullptr) {
        throw std::invalid_argument(std::string(entry.name) + ": a solver's formula cannot call it");
    }
    return function(arguments);
}

} // namespace truedigits
