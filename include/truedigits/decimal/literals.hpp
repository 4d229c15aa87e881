// The literals 1.2300_dec and 0.1_exact. They are read as text, so no double comes between.
#pragma once

#include "decimal_class.hpp"

namespace truedigits {
namespace detail {

template <char... Characters>
struct LiteralText {
    static constexpr char characters[] = {Characters..., '\0'};
    static constexpr std::string_view text = characters;
    static_assert(text.find_first_of("xXbB") == std::string_view::npos, "write the literal in base ten");

    /// The default capacity, or as much as the literal needs.
    static constexpr unsigned capacity = [] {
        unsigned digits = 0;
        for (const char c : text.substr(0, text.find_first_of("eE"))) {
            digits += c >= (digits == 0 ? '1' : '0') && c <= '9' ? 1 : 0;
        }
        return std::max(digits, Decimal<>::capacity);
    }();
};

} // namespace detail

inline namespace literals {

/// As Decimal{"1.2300"}: uncertain by half a unit of its last digit.
template <char... Characters>
auto operator""_dec() {
    using Literal = detail::LiteralText<Characters...>;
    return Decimal<Literal::capacity>(Literal::text);
}

/// As exact("0.1").
template <char... Characters>
auto operator""_exact() {
    using Literal = detail::LiteralText<Characters...>;
    return exact<Decimal<Literal::capacity>>(Literal::text);
}

} // namespace literals
} // namespace truedigits
