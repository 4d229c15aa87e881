// The bodies of registry.hpp.
#pragma once

#include "../../constants.hpp"
#include "../../registry.hpp"
#include "../../special/bessel.hpp"
#include "../../special/elliptic.hpp"
#include "../../special/erf.hpp"
#include "../../special/gamma.hpp"
#include "../../special/hypergeometric.hpp"
#include "../../special/lambert.hpp"
#include "../../special/polynomials.hpp"
#include "../../special/zeta.hpp"

#include <forward_list>

namespace truedigits {
namespace detail::rows {

enum class Shape { Constant, Unary, Binary, Ternary, Quaternary, Counted, Measure };

constexpr FunctionFacts factsOf(Shape shape, const char* name, const char* header, const char* parameters,
                                const char* summary) {
    const std::size_t arity = shape == Shape::Counted   ? 2
                              : shape == Shape::Measure ? 1
                                                        : static_cast<std::size_t>(shape);
    return {name, header, parameters, summary, arity, shape == Shape::Counted};
}

template <class Entry>
const Entry* findIn(std::span<const Entry> entries, std::string_view name, std::size_t arity) {
    const auto found = std::find_if(entries.begin(), entries.end(), [&](const Entry& entry) {
        return entry.name == name && entry.arity == arity;
    });
    return found == entries.end() ? nullptr : &*found;
}

} // namespace detail::rows

// clang-format off
#define TRUEDIGITS_ENTRY(shape, name, parameters, method, summary) \
    {factsOf(Shape::shape, #name, TRUEDIGITS_HEADER, parameters, summary), name##shape},
#define TRUEDIGITS_COMPLEX_ENTRY(shape, name, parameters, method, summary) \
    {factsOf(Shape::shape, #name, "complex.hpp", parameters, summary), name##OfComplex},
#define TRUEDIGITS_FORMULA_ENTRY(shape, name, parameters, method, summary) \
    {factsOf(Shape::shape, #name, TRUEDIGITS_HEADER, parameters, summary), name##shape##OfComplex},

TRUEDIGITS_BODY std::span<const RegistryEntry> registry() {
    using namespace detail::rows;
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
#define TRUEDIGITS_HEADER "special/gamma.hpp"
        TRUEDIGITS_GAMMA_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/zeta.hpp"
        TRUEDIGITS_ZETA_ROWS(TRUEDIGITS_ENTRY)
        TRUEDIGITS_CATALAN_ROW(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/erf.hpp"
        TRUEDIGITS_ERF_ROWS(TRUEDIGITS_ENTRY)
        TRUEDIGITS_INVERSE_ERF_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/bessel.hpp"
        TRUEDIGITS_BESSEL_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/elliptic.hpp"
        TRUEDIGITS_ELLIPTIC_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/polynomials.hpp"
        TRUEDIGITS_POLYNOMIALS_ROWS(TRUEDIGITS_ENTRY)
        TRUEDIGITS_ROTATION_ROW(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/hypergeometric.hpp"
        TRUEDIGITS_HYPERGEOMETRIC_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/lambert.hpp"
        TRUEDIGITS_LAMBERT_ROWS(TRUEDIGITS_ENTRY)
#undef TRUEDIGITS_HEADER
    };
    return entries;
}

TRUEDIGITS_BODY std::span<const ComplexEntry> complexRegistry() {
    using namespace detail::rows;
    static constexpr ComplexEntry entries[] = {
        TRUEDIGITS_COMPLEX_ROWS(TRUEDIGITS_COMPLEX_ENTRY)
        TRUEDIGITS_COMPLEX_SPECIAL_ROWS(TRUEDIGITS_COMPLEX_ENTRY)
#define TRUEDIGITS_HEADER "special/gamma.hpp"
        TRUEDIGITS_GAMMA_ROWS(TRUEDIGITS_FORMULA_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/zeta.hpp"
        TRUEDIGITS_ZETA_ROWS(TRUEDIGITS_FORMULA_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/erf.hpp"
        TRUEDIGITS_ERF_ROWS(TRUEDIGITS_FORMULA_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/bessel.hpp"
        TRUEDIGITS_BESSEL_ROWS(TRUEDIGITS_FORMULA_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/elliptic.hpp"
        TRUEDIGITS_ELLIPTIC_ROWS(TRUEDIGITS_FORMULA_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/polynomials.hpp"
        TRUEDIGITS_POLYNOMIALS_ROWS(TRUEDIGITS_FORMULA_ENTRY)
        TRUEDIGITS_ROTATION_ROW(TRUEDIGITS_FORMULA_ENTRY)
        TRUEDIGITS_HARMONIC_ROW(TRUEDIGITS_FORMULA_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/hypergeometric.hpp"
        TRUEDIGITS_HYPERGEOMETRIC_ROWS(TRUEDIGITS_FORMULA_ENTRY)
#undef TRUEDIGITS_HEADER
#define TRUEDIGITS_HEADER "special/lambert.hpp"
        TRUEDIGITS_LAMBERT_ROWS(TRUEDIGITS_FORMULA_ENTRY)
#undef TRUEDIGITS_HEADER
    };
    return entries;
}

#undef TRUEDIGITS_FORMULA_ENTRY
#undef TRUEDIGITS_COMPLEX_ENTRY
#undef TRUEDIGITS_ENTRY
// clang-format on

TRUEDIGITS_BODY const RegistryEntry* findFunction(std::string_view name, std::size_t arity) {
    return detail::rows::findIn(registry(), name, arity);
}

TRUEDIGITS_BODY const ComplexEntry* findComplexFunction(std::string_view name, std::size_t arity) {
    return detail::rows::findIn(complexRegistry(), name, arity);
}

namespace detail::calls {

/// The operands of an entry's arguments, checked against its facts.
class EntryOperands {
public:
    EntryOperands(const FunctionFacts& facts, std::size_t count) : facts_(facts) {
        if (count != facts.arity) {
            refuse("expected " + std::to_string(facts.arity) + " arguments, found " + std::to_string(count));
        }
    }

    void add(const Argument& x) {
        const auto* fraction = std::get_if<Rational>(&x.value());
        operands_[count_] = fraction != nullptr ? fractions_.emplace_front(*fraction).operand()
                                                : Access::operand(std::get<BigDecimal>(x.value()));
        ++count_;
    }

    [[nodiscard]] Arguments checked() const {
        const Arguments all(operands_.data(), count_);
        if (facts_.takesCount) {
            const Arguments last = all.last(count_ / facts_.arity);
            if (!last[0].isExactInteger() || !toUnsigned(last[0].value) ||
                (last.size() == 2 && !last[1].isExactZero())) {
                refuse("the last argument must be an exact integer of at most 64 bits");
            }
        }
        return all;
    }

private:
    [[noreturn]] void refuse(const std::string& cause) const {
        Failure::invalid(cause).raise(std::string(facts_.name));
    }

    const FunctionFacts& facts_;
    std::forward_list<OperandSource<Rational>> fractions_;
    std::array<Operand, maxArguments> operands_;
    std::size_t count_ = 0;
};

TRUEDIGITS_BODY Interval performEntry(const FunctionFacts& facts, Operation operation,
                                      std::span<const Argument> arguments, const Target& target) {
    EntryOperands operands(facts, arguments.size());
    for (const Argument& x : arguments) {
        operands.add(x);
    }
    return performFor(facts.name.data(), operation, operands.checked(), target);
}

TRUEDIGITS_BODY ComplexInterval performEntry(const FunctionFacts& facts, ComplexOperation operation,
                                             std::span<const ComplexArgument> arguments,
                                             const Target& target) {
    EntryOperands operands(facts, arguments.size());
    for (const ComplexArgument& z : arguments) {
        operands.add(z.re);
        operands.add(z.im);
    }
    return performFor(facts.name.data(), operation, operands.checked(), target);
}

} // namespace detail::calls
} // namespace truedigits
