// Conversion between intervals and Boost's cpp_bin_float.
#pragma once

#include "../big_integers/big_operands.hpp"

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace truedigits::detail::interop {

using namespace intervals;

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
    // A copy, since Boost 1.74 has no definition for a reference to bind to.
    constexpr Bits least = Backend::min_exponent;
    // 2^(4 n) is beyond 10^n, and 2^(3 n) is not.
    const Bits first = zero ? std::max(least, -3 * limits::maxExponent) : x.exponent();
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
    constexpr Bits bits = Backend::bit_count;
    const Ball nearest = nearestMultiple(x, bits, -8 * limits::maxExponent);
    const Bits first = nearest.exponent() - 1;
    if (first > Backend::max_exponent) {
        throw Failure::overflow("the value is above the range of that cpp_bin_float");
    }
    if (first < Backend::min_exponent) {
        throw Failure::underflow("the value is below the range of that cpp_bin_float");
    }
    Scratch parts(limbsFor(bits));
    nearest.read(parts.data(), parts.size(), bits - nearest.exponent());
    boost::multiprecision::cpp_int mantissa;
    import_bits(mantissa, parts.begin(), parts.end(), limbBits, false);
    // The members are set one by one: as an integer, the mantissa may be beyond the range of the type.
    Float result;
    result.backend().bits() = boost::multiprecision::number<typename Backend::rep_type>(mantissa).backend();
    result.backend().exponent() = static_cast<typename Backend::exponent_type>(first);
    result.backend().sign() = x.negative;
    return result;
}

} // namespace truedigits::detail::interop
