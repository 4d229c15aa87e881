// Real balls in doubles. The slope over a narrow interval needs three digits, and at 50 digits even the
// shortest Value costs nearly as much as a full one.
#pragma once

#include "../extensions.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <limits>
#include <span>

namespace truedigits::detail::formulas {

/// An operation that cannot bound its result gives an error that is infinite or NaN.
struct Coarse {
    double value = 0;
    double error = 0;

    Coarse() = default;
    Coarse(double exact) : value(exact) {}

    /// The margins cover an underflow, the rounding of `reach`, and 30 ulps in the C library.
    Coarse(double rounded, double reach)
        : value(rounded), error(reach * (1 + 0x1p-40) + std::abs(rounded) * 0x1p-47 + 1e-300) {}

    static Coarse unknown() { return {0, std::numeric_limits<double>::infinity()}; }

    [[nodiscard]] double upper() const { return std::abs(value) + error; }
    [[nodiscard]] double lower() const { return std::max(std::abs(value) - error, 0.0); }

    friend Coarse operator-(Coarse x) { return {-x.value, x.error}; }
    friend Coarse operator+(Coarse a, Coarse b) { return {a.value + b.value, a.error + b.error}; }
    friend Coarse operator-(Coarse a, Coarse b) { return {a.value - b.value, a.error + b.error}; }
    friend Coarse operator*(Coarse a, Coarse b) {
        return {a.value * b.value, a.upper() * b.error + std::abs(b.value) * a.error};
    }
    friend Coarse operator/(Coarse a, Coarse b) {
        const double quotient = a.value / b.value;
        return {quotient, (a.error + std::abs(quotient) * b.error) / b.lower()};
    }
};

using Coarses = std::span<const Coarse>;

inline Coarse square(Coarse x) {
    return x * x;
}

/// e^r - 1 <= r / (1 - r)
inline Coarse exp(Coarse x) {
    const double y = std::exp(x.value);
    return x.error < 0.5 ? Coarse(y, 2 * y * x.error) : Coarse::unknown();
}

inline Coarse log(Coarse x) {
    return {std::log(x.value), x.error / x.lower()};
}

inline Coarse sqrt(Coarse x) {
    return {std::sqrt(x.value), x.error / std::sqrt(x.lower())};
}

inline Coarse pow(Coarse x, Coarse y) {
    return exp(y * log(x));
}

inline Coarse sin(Coarse x) {
    return {std::sin(x.value), x.error};
}

inline Coarse cos(Coarse x) {
    return {std::cos(x.value), x.error};
}

/// Its slope is largest at the outer end.
inline Coarse acos(Coarse x) {
    const Coarse room = 1 - square(x);
    return room.value > room.error ? Coarse(std::acos(x.value), x.error / std::sqrt(room.lower()))
                                   : Coarse::unknown();
}

/// For x > 0. From x >= 12 on, log x - 1/2x - 1/12x^2 is within 1/120x^4 of it.
TRUEDIGITS_NOINLINE Coarse digamma(Coarse x) {
    if (!(x.value > x.error)) {
        return Coarse::unknown();
    }
    Coarse sum;
    for (; x.value < 12; x = x + 1) {
        sum = sum - 1 / x;
    }
    return sum + log(x) - (0.5 + 1 / (12 * x)) / x + Coarse(0, 0.01 / std::pow(x.lower(), 4));
}

/// For x > 0. From x >= 12 on, Stirling's series up to 1/12x is within 1/360x^3 of it.
TRUEDIGITS_NOINLINE Coarse logGamma(Coarse x) {
    if (!(x.value > x.error)) {
        return Coarse::unknown();
    }
    Coarse product = 1;
    for (; x.value < 12; x = x + 1) {
        product = product * x;
    }
    const Coarse halfLogTwoPi(0.918938533204672742, 0);
    return (x - 0.5) * log(x) - x + halfLogTwoPi + 1 / (12 * x) - log(product) +
           Coarse(0, 0.003 / std::pow(x.lower(), 3));
}

/// The sum of z^k (a_1)_k ... / ((b_1)_k ...), for no more a than b. Once each b + k is positive, no later
/// ratio is above |z| times max(1, |a + k| / (b + k)) for each pair, over the other b + k.
TRUEDIGITS_NOINLINE Coarse coarseSeries(std::initializer_list<Coarse> upper,
                                        std::initializer_list<Coarse> lower, Coarse z) {
    constexpr int mostTerms = 300;
    Coarse sum;
    Coarse term = 1;
    for (int k = 0; k < mostTerms && term.error < 1e200; ++k) {
        sum = sum + term;
        Coarse top = z;
        Coarse bottom = 1;
        double most = z.upper();
        const Coarse* a = upper.begin();
        for (const Coarse& parameter : lower) {
            const Coarse b = parameter + k;
            const double least = std::max(b.value - b.error, 0.0);
            bottom = bottom * b;
            if (a == upper.end()) {
                most /= least;
                continue;
            }
            const Coarse factor = *a++ + k;
            top = top * factor;
            most *= std::max(1.0, factor.upper() / least);
        }
        term = term * top / bottom;
        if (most < 0.95 && term.upper() * 0x1p30 < std::abs(sum.value) + 0x1p28 * sum.error) {
            return sum + Coarse(0, 21 * term.upper());
        }
    }
    return Coarse::unknown();
}

} // namespace truedigits::detail::formulas
