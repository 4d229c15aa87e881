// Every real function and constant of the library, by name and at run time.
#pragma once

#include "evaluate.hpp"
#include "rational.hpp"

#include <span>
#include <string_view>
#include <variant>

namespace truedigits {

/// A number of any type, as the argument of a RegistryEntry. A fraction stays exact.
class Argument {
public:
    template <detail::calls::Numeric T>
    Argument(const T& x)
        : value_(std::conditional_t<detail::calls::ExactNumeric<T>, Rational, BigDecimal>(x)) {}

private:
    friend class RegistryEntry;
    std::variant<Rational, BigDecimal> value_;
};

/// A call gives what the function of that name gives, and throws what it throws. A wrong number of arguments,
/// or a count that is no integer, is an invalid_argument.
class RegistryEntry {
public:
    std::string_view name;
    std::string_view header;     ///< such as "elementary.hpp"
    std::string_view parameters; ///< such as "y, x"; empty for a constant
    std::string_view summary;
    std::size_t arity;
    bool takesCount; ///< the last argument must be an exact integer

    /// As on BigDecimal.
    BigDecimal operator()(std::span<const Argument> arguments) const;
    BigDecimal operator()(std::span<const Argument> arguments, Digits digits) const;

    /// As on a Decimal of that capacity.
    BigDecimal operator()(std::span<const Argument> arguments, Precision capacity) const;

    /// As on Reals of that precision.
    [[nodiscard]] Real decide(std::span<const Argument> arguments, Precision precision) const;

private:
    friend std::span<const RegistryEntry> registry();

    constexpr RegistryEntry(std::array<std::string_view, 4> texts, std::size_t count, bool counted,
                            detail::intervals::Operation operation)
        : name(texts[0]), header(texts[1]), parameters(texts[2]), summary(texts[3]), arity(count),
          takesCount(counted), operation_(operation) {}

    [[nodiscard]] detail::intervals::Interval perform(std::span<const Argument> arguments,
                                                      const detail::intervals::Target& target) const;

    detail::intervals::Operation operation_;
};

/// In the order of the manual. A name occurs once for each number of arguments that it takes.
std::span<const RegistryEntry> registry();

/// Null if there is none.
const RegistryEntry* findFunction(std::string_view name, std::size_t arity);

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/registry.ipp"
#endif
