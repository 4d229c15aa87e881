// MPFR numbers, their exchange with Floats limb by limb, and seeded operands that are hard to round.
#pragma once

#include <truedigits/float.hpp>

#include <cstdint>
#include <mpfr.h>

#include "support/random.hpp"

namespace twin {

using support::Random;
using truedigits::Float;
namespace floats = truedigits::detail::floats;

inline const bool hasOurRange =
    mpfr_set_emin(floats::minExponent) == 0 && mpfr_set_emax(floats::maxExponent) == 0;

class Mpfr {
public:
    explicit Mpfr(long bits, double value = 0) {
        mpfr_init2(value_, bits);
        mpfr_set_d(value_, value, MPFR_RNDN);
    }
    Mpfr(const Mpfr& other) : Mpfr(other.bits()) { mpfr_set(value_, other, MPFR_RNDN); }
    Mpfr& operator=(Mpfr other) { // NOLINT(performance-unnecessary-value-param)
        mpfr_swap(value_, other.value_);
        return *this;
    }
    ~Mpfr() { mpfr_clear(value_); }

    operator mpfr_ptr() { return value_; }
    operator mpfr_srcptr() const { return value_; }
    mpfr_srcptr operator->() const { return value_; }

    [[nodiscard]] long bits() const { return mpfr_get_prec(value_); }
    [[nodiscard]] bool isRegular() const { return mpfr_regular_p(value_) != 0; }
    [[nodiscard]] long exponent() const { return isRegular() ? mpfr_get_exp(value_) : 0; }

    template <class... Arguments>
    [[nodiscard]] std::string format(const std::string& pattern, Arguments... arguments) const {
        char* buffer = nullptr;
        mpfr_asprintf(&buffer, pattern.c_str(), arguments..., value_);
        std::string text = buffer;
        mpfr_free_str(buffer);
        return text;
    }

    /// Equal texts mean equal bits, and equal signs of zero.
    [[nodiscard]] std::string hex() const { return mpfr_nan_p(value_) != 0 ? "nan" : format("%Ra"); }

private:
    mpfr_t value_;
};

/// MPFR keeps its mantissas as we do. Every bit is carried over, so one set among the spare bits shows.
inline Mpfr toMpfr(floats::Source x) {
    const double special = x.isNan() ? NAN : x.isInfinite() ? INFINITY : x.isZero() ? 0 : 0.5;
    Mpfr y(static_cast<long>(64 * x.count), x.negative ? -special : special);
    if (x.isRegular()) {
        std::copy_n(x.mantissa, x.count, y->_mpfr_d);
        mpfr_set_exp(y, x.exponent);
    }
    return y;
}

template <unsigned N>
std::string hex(const Float<N>& x) {
    return toMpfr(x.backend().source()).hex();
}

/// For an x of Float<N>'s precision.
template <unsigned N>
Float<N> toFloat(const Mpfr& x) {
    Float<N> y;
    const bool negative = (mpfr_signbit)(x) != 0;
    y.backend().head = x.isRegular()           ? floats::Head{static_cast<int>(x.exponent()), negative}
                       : (mpfr_zero_p)(x) != 0 ? floats::Head::zero(negative)
                       : (mpfr_inf_p)(x) != 0  ? floats::Head::infinity(negative)
                                               : floats::Head::nan();
    if (x.isRegular()) {
        std::copy_n(x->_mpfr_d, y.backend().count, y.backend().mantissa.begin());
    }
    return y;
}

/// Zeros, infinities, NaN, the ends of the range, and the small numbers at which functions are special.
inline std::vector<Mpfr> specialValues(long bits) {
    std::vector<Mpfr> values{Mpfr(bits, NAN)};
    for (const double sign : {1.0, -1.0}) {
        for (const double value : {0.0, 0.5, 1.0, 1.5, 2.0, 3.0, double{INFINITY}}) {
            values.emplace_back(bits, sign * value);
        }
        for (const double start : {0.0, 1.0, double{INFINITY}}) {
            for (const auto step : {mpfr_nextabove, mpfr_nextbelow}) {
                step(values.emplace_back(bits, sign * start));
            }
        }
    }
    return values;
}

/// Random bits, long runs of ones and zeros, or a short number.
inline Mpfr drawWithExponent(Random& random, long bits, long exponent) {
    const std::int64_t kind = random.between(0, 3);
    const auto length = static_cast<std::size_t>(kind == 0 ? random.size(bits) : bits);
    std::string digits = "1";
    while (digits.size() < length) {
        const std::int64_t run = kind == 1 ? random.size(bits) : kind == 2 && random.oneIn(4) ? bits / 2 : 1;
        digits.append(static_cast<std::size_t>(run), random.oneIn(2) ? '1' : '0');
    }
    digits.resize(length);
    digits.back() = random.oneIn(2) ? '1' : digits.back();
    Mpfr x(bits);
    mpfr_set_str(x, (random.sign() + digits).c_str(), 2, MPFR_RNDN);
    mpfr_set_exp(x, std::clamp<long>(exponent, floats::minExponent, floats::maxExponent));
    return x;
}

/// A number below 2^most in magnitude. Most are moderate; the others go to the ends of the range.
inline Mpfr draw(Random& random, long bits, long most = floats::maxExponent) {
    const long sign = random.oneIn(2) ? 1 : -1;
    const long exponents[] = {random.between(-3, 4),
                              random.between(-3, 4),
                              random.between(-8, 36),
                              sign * random.size(3 * bits),
                              sign * (bits / random.between(1, 2) + random.between(-2, 2)),
                              sign * random.size(floats::maxExponent),
                              sign * (floats::maxExponent / random.between(1, 2) - random.between(0, 3))};
    const long exponent = exponents[random.between(0, 6)];
    Mpfr x = drawWithExponent(random, bits, exponent > most ? random.between(1, most) : exponent);
    if (random.oneIn(8)) {
        // Next to a small integer.
        mpfr_set_exp(x, -random.size(bits));
        mpfr_add_si(x, x, random.between(-3, 3), MPFR_RNDN);
    }
    return x;
}

/// A second operand: unrelated, nearly equal, or a gap away that ends next to a limb or to the last bit.
inline Mpfr drawBeside(Random& random, const Mpfr& x) {
    const long bits = x.bits();
    const std::int64_t kind = random.between(0, 4);
    if (kind == 0) {
        return draw(random, bits);
    }
    const long gap = kind == 1   ? 64 * random.between(0, bits / 64 + 2) + random.between(-2, 2)
                     : kind == 2 ? bits + random.between(-2, 3)
                                 : random.size(bits + 8) - 1;
    Mpfr y = drawWithExponent(random, bits, x.exponent() - gap);
    if (kind == 3) {
        mpfr_add(y, x, y, MPFR_RNDN);
        (mpfr_setsign)(y, y, random.oneIn(2) ? 1 : 0, MPFR_RNDN);
    }
    return y;
}

} // namespace twin
