// std::numeric_limits for Float.
#pragma once

#include "float_backend.hpp"

#include <limits>

template <unsigned Digits10, boost::multiprecision::expression_template_option Option>
class std::numeric_limits<boost::multiprecision::number<truedigits::FloatBackend<Digits10>, Option>>
    : public std::numeric_limits<double> {
    using Backend = truedigits::FloatBackend<Digits10>;
    using Number = boost::multiprecision::number<Backend, Option>;
    using Head = truedigits::detail::floats::Head;

public:
    // What is not listed is as for a double.
    static constexpr bool is_iec559 = false;
    static constexpr bool has_signaling_NaN = false;
    static constexpr auto has_denorm = std::numeric_limits<int>::has_denorm;
    static constexpr int digits = Backend::bits;
    static constexpr int digits10 = Digits10;
    static constexpr int max_digits10 = Backend::maxDigits10;
    static constexpr int min_exponent = truedigits::detail::floats::minExponent;
    static constexpr int max_exponent = truedigits::detail::floats::maxExponent;
    // 2^30 log10(2) = 323228496.6, and the range is from 2^(3 - 2^30) to 2^(2^30 - 1).
    static constexpr int min_exponent10 = -323'228'495;
    static constexpr int max_exponent10 = 323'228'496;

    // The parentheses keep the macros of <windows.h> away.
    static Number(min)() { return powerOfTwo(min_exponent - 1); }
    static Number(max)() {
        Number x = with({max_exponent, false});
        x.backend().mantissa.fill(truedigits::detail::limbs::maxLimb);
        x.backend().mantissa[0] <<= x.backend().target().spareBits();
        return x;
    }
    static Number lowest() { return -(max)(); }
    static Number denorm_min() { return (min)(); }
    static Number epsilon() { return powerOfTwo(1 - digits); }
    static Number round_error() { return powerOfTwo(-1); }
    static Number infinity() { return with(Head::infinity()); }
    static Number quiet_NaN() { return with(Head::nan()); }
    static Number signaling_NaN() { return quiet_NaN(); }

private:
    static Number with(Head head) {
        Number x;
        x.backend().head = head;
        return x;
    }

    static Number powerOfTwo(int exponent) {
        Number x;
        x.backend().target().setShort(1, false, exponent);
        return x;
    }
};
