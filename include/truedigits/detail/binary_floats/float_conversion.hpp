// Correctly rounded conversion between a Float and the built-in types, and from Boost's other numbers.
#pragma once

#include "../big_integers/big_operands.hpp"
#include "float_product.hpp"
#include "float_text.hpp"

namespace truedigits::detail::floats {

template <std::integral Integer>
TRUEDIGITS_INLINE void assign(Target r, Integer value) {
    if constexpr (sizeof(Integer) > sizeof(Limb)) {
        const bool negative = std::is_signed_v<Integer> && static_cast<Limb>(value >> 64) >= topBit;
        Limb parts[] = {static_cast<Limb>(value), static_cast<Limb>(value >> 64)};
        if (negative) {
            limbs::negate(parts, parts, 2);
        }
        r.round(parts, 2, 0, negative);
    } else if constexpr (std::is_signed_v<Integer>) {
        r.setShort(kernels::magnitudeOf(value), value < 0);
    } else {
        r.setShort(value, false);
    }
}

/// No step here rounds, so the processor's rounding mode has no say.
template <std::floating_point Floating>
void assign(Target r, Floating value) {
    static_assert(std::numeric_limits<Floating>::is_specialized);
    const bool negative = std::signbit(value);
    if (!std::isfinite(value)) {
        return r.set(std::isnan(value) ? Head::nan() : Head::infinity(negative));
    }
    int exponent = 0;
    constexpr auto base = static_cast<Floating>(0x1p64);
    const Floating scaled = std::frexp(std::abs(value), &exponent) * base;
    const auto high = static_cast<Limb>(scaled);
    if constexpr (std::numeric_limits<Floating>::digits <= limbBits) {
        r.setShort(high, negative, exponent - limbBits);
    } else {
        const Limb parts[] = {static_cast<Limb>((scaled - static_cast<Floating>(high)) * base), high};
        r.round(parts, 2, exponent - 2 * limbBits, negative);
    }
}

template <std::floating_point Floating>
Floating toBuiltIn(Source x) {
    using Limits = std::numeric_limits<Floating>;
    static_assert(Limits::is_specialized && Limits::digits <= 2 * limbBits);
    if (x.isNan()) {
        return Limits::quiet_NaN();
    }
    // A subnormal result has fewer bits. With none, the choice is between zero and the least number.
    const Bits precision = Limits::digits + std::min<Bits>(Bits{x.exponent} - Limits::min_exponent, 0);
    Floating magnitude = precision == 0 && !x.isPowerOfTwo() ? Limits::denorm_min() : 0;
    if (precision > 0) {
        Head head;
        Limb parts[2] = {};
        Target{&head, parts + (precision > limbBits ? 0 : 1), precision}.round(x);
        magnitude = head.exponent > Limits::max_exponent
                        ? Limits::infinity()
                        : std::ldexp(static_cast<Floating>(parts[1]) +
                                         std::ldexp(static_cast<Floating>(parts[0]), -64),
                                     head.exponent - 64);
    }
    return x.negative ? -magnitude : magnitude;
}

/// Drops the fraction. Beyond the type's range the result is its nearest end, as with Boost's floats.
template <std::integral Integer>
Integer toBuiltIn(Source x) {
    using Limits = std::numeric_limits<Integer>;
    if (x.isNan()) {
        throw std::range_error("Float: NaN does not convert to an integer");
    }
    if (x.exponent <= 0) {
        return 0;
    }
    if (x.negative && !Limits::is_signed) {
        throw std::range_error("Float: a negative number does not convert to an unsigned integer");
    }
    if (x.exponent > Limits::digits) {
        return x.negative ? (Limits::min)() : (Limits::max)();
    }
    auto magnitude = static_cast<Integer>(x.mantissa[x.count - 1] >> std::max(64 - x.exponent, 0));
    if constexpr (sizeof(Integer) > sizeof(Limb)) {
        if (x.exponent > 64) {
            magnitude = magnitude << (x.exponent - 64) | x.mantissa[x.count - 2] >> (128 - x.exponent);
        }
    }
    return x.negative ? static_cast<Integer>(0 - magnitude) : magnitude;
}

/// The quotient of two exact balls, of which the second is positive.
inline void roundQuotient(Target r, const Ball& a, const Ball& b) {
    if (a.isZero()) {
        return r.set(Head::zero());
    }
    const auto normalized = [](const Ball& x, Scratch& mantissa) {
        if (x.exponent() > maxExponent) {
            throwPastLimit("Float(fraction)", "maxDigits", limits::maxDigits);
        }
        x.read(mantissa.data(), x.size(), bitsOf(x.size()) - x.exponent());
        return Source{{static_cast<std::int32_t>(x.exponent()), x.isNegative()}, mantissa.data(), x.size()};
    };
    Scratch above(a.size());
    Scratch below(b.size());
    divideExactly(r, normalized(a, above), normalized(b, below));
}

/// Boost's own conversions between backends round at every step.
template <class Backend>
void assignBoost(Target r, const boost::multiprecision::number<Backend, boost::multiprecision::et_off>& x) {
    namespace mp = boost::multiprecision;
    using Limits = std::numeric_limits<std::remove_cvref_t<decltype(x)>>;
    const auto exactly = [](const auto& integer) { return intervals::toBall(mp::cpp_int(integer)); };
    if constexpr (mp::number_category<Backend>::value == mp::number_kind_integer) {
        r.round(exactly(x), x < 0);
    } else if constexpr (mp::number_category<Backend>::value == mp::number_kind_rational) {
        roundQuotient(r, exactly(numerator(x)), exactly(denominator(x)));
    } else if (Limits::radix == 10 || x == 0 || !isfinite(x)) {
        read(r, x.str(0, std::ios_base::scientific));
    } else {
        // Taking 32 bits at a time is exact at any precision, even one that is chosen at run time.
        typename Backend::exponent_type exponent = 0;
        auto rest = frexp(abs(x), &exponent);
        Bits scale = std::clamp<Bits>(exponent, -kernels::allBits, kernels::allBits);
        mp::cpp_int integer;
        for (; rest != 0; scale -= 32) {
            rest = ldexp(rest, 32);
            const auto whole = floor(rest);
            integer = integer << 32 | static_cast<unsigned long long>(whole);
            rest -= whole;
        }
        r.round(ldexp(exactly(integer), scale), x < 0);
    }
}

} // namespace truedigits::detail::floats
