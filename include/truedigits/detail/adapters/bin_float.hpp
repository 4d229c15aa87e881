// Conversion between intervals and Boost's cpp_bin_float.
#pragma once

#include "../decimal/big_operands.hpp"
#include "../decimal/floating.hpp"

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace truedigits::detail {

template <class Backend>
inline constexpr bool isBinFloat = false;

template <unsigned Count, boost::multiprecision::backends::digit_base_type Base, class Allocator,
          class Exponent, Exponent Least, Exponent Most>
inline constexpr bool isBinFloat<
    boost::multiprecision::backends::cpp_bin_float<Count, Base, Allocator, Exponent, Least, Most>> = true;

/// The value, uncertain by half its last bit as a double is. The backend's exponent is that of its first bit.
template <class Backend>
Interval fromBinFloat(const Backend& x) {
    const bool zero = x.exponent() == Backend::exponent_zero;
    if (!zero && x.exponent() > Backend::max_exponent) {
        throw Failure::domain("infinity and NaN have no digits");
    }
    // 2^(4 n) is beyond 10^n, and 2^(3 n) is not.
    const Bits first = zero ? std::max<Bits>(Backend::min_exponent, -3 * limits::maxExponent) : x.exponent();
    if (magnitudeOf(first) > 4 * limits::maxExponent) {
        throw first > 0 ? Failure::overflow() : Failure::underflow();
    }
    constexpr Bits bits = Backend::bit_count;
    const Bits last = zero ? first : first + 1 - bits;
    const boost::multiprecision::cpp_int mantissa(
        boost::multiprecision::number<typename Backend::rep_type>(x.bits()));
    return toInterval(ldexp(toBall(mantissa), last).negatedIf(x.sign()).widened(Bound::powerOfTwo(last - 1)),
                      bits + limbBits);
}

/// The nearest number of that type, ties to even.
template <class Float>
Float nearestBinFloat(View x) {
    using Backend = typename Float::backend_type;
    if (x.isZero()) {
        return 0;
    }
    // As in nearestDouble, x itself decides only if the 64 bits below the mantissa are too near one half.
    constexpr Bits bits = Backend::bit_count;
    const Ball near = toBall(x, bits + 2 * limbBits);
    const Bits last = near.exponent() - bits;
    Scratch parts(limbsFor(bits) + 1);
    near.read(parts.data(), parts.size(), limbBits - last);
    boost::multiprecision::cpp_int mantissa;
    import_bits(mantissa, parts.data() + 1, parts.data() + parts.size(), limbBits, false);
    constexpr Limb half = Limb{1} << 63;
    int side = parts[0] < half ? -1 : 1;
    if (parts[0] - (half - 2) < 4) {
        side = compareMagnitudes(x, product(toNumber(2 * mantissa + 1), powerOfTwo(last - 1)));
    }
    mantissa += roundsAway(Rounding::halfEven, false, bit_test(mantissa, 0), side) ? 1 : 0;

    Float result(mantissa);
    const Bits first = result.backend().exponent() + last;
    if (first > Backend::max_exponent) {
        throw Failure::overflow("the value is above the range of that cpp_bin_float");
    }
    if (first < Backend::min_exponent) {
        throw Failure::underflow("the value is below the range of that cpp_bin_float");
    }
    result.backend().exponent() = static_cast<typename Backend::exponent_type>(first);
    result.backend().sign() = x.negative;
    return result;
}

} // namespace truedigits::detail
