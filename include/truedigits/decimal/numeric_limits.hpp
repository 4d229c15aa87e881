// std::numeric_limits for the fixed capacities. BigDecimal has no epsilon, and so no specialisation.
#pragma once

#include "decimal_class.hpp"

#include <limits>

/// Describes the shown digits. Each value is exact. The exponents need 64 bits, as those of cpp_dec_float do.
template <unsigned Capacity>
requires(Capacity <= truedigits::limits::maxDigits) class std::numeric_limits<truedigits::Decimal<Capacity>> {
    using Number = truedigits::Decimal<Capacity>;

public:
    static constexpr bool is_specialized = true;
    static constexpr bool is_signed = true;
    static constexpr bool is_integer = false;
    static constexpr bool is_exact = false;
    static constexpr bool is_bounded = true;
    static constexpr bool is_modulo = false;
    static constexpr bool is_iec559 = false;
    static constexpr bool has_infinity = false;
    static constexpr bool has_quiet_NaN = false;
    static constexpr bool has_signaling_NaN = false;
    static constexpr bool has_denorm_loss = false;
    static constexpr bool tinyness_before = false;
    static constexpr bool traps = true;
    static constexpr std::float_round_style round_style = std::round_indeterminate;
// C++23 deprecates it, but Boost still reads it.
#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif
    static constexpr std::float_denorm_style has_denorm = std::denorm_absent;
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

    static constexpr int radix = 10;
    static constexpr int digits = Capacity;
    static constexpr int digits10 = Capacity;
    static constexpr int max_digits10 = Capacity;
    static constexpr std::int64_t min_exponent10 = -truedigits::limits::maxExponent;
    static constexpr std::int64_t max_exponent10 = truedigits::limits::maxExponent;
    static constexpr std::int64_t min_exponent = min_exponent10 + 1;
    static constexpr std::int64_t max_exponent = max_exponent10 + 1;

    // The parentheses keep the macros of <windows.h> away.
    static Number(min)() {
        return scaled("1", min_exponent10);
    }
    static Number(max)() {
        return scaled(std::string(Capacity, '9'), max_exponent - digits);
    }
    static Number lowest() {
        return -(max)();
    }
    static Number denorm_min() {
        return (min)();
    }
    static Number epsilon() {
        return scaled("1", 1 - digits);
    }

    /// The text is less than 2.5 units of its last digit from the truth.
    static Number round_error() {
        return Capacity == 1 ? Number(3) : scaled("25", -1);
    }

    /// There is none. The largest number stands in, so that a search for a minimum can start from it.
    static Number infinity() {
        return (max)();
    }

    /// There is none, and no number could stand in.
    static Number quiet_NaN() {
        throw std::domain_error("numeric_limits<Decimal>: a Decimal has no NaN");
    }
    static Number signaling_NaN() {
        return quiet_NaN();
    }

private:
    static Number scaled(const std::string& integer, std::int64_t exponent) {
        return truedigits::exact<Number>(integer + "e" + std::to_string(exponent));
    }
};
