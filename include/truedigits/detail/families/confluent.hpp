// The confluent hypergeometric functions 0F1, 1F1 and U, and the incomplete Gamma functions.
#pragma once

#include "../formulas/formula_evaluator.hpp"
#include "../formulas/series.hpp"

#include <numbers>

namespace truedigits::detail::formulas {

/// The bits that a convergent series in z loses if its terms reach e^|z| and its sum is e^growth.
inline double seriesLoss(double size, double growth, Bits bits) {
    return size > 0.75 * static_cast<double>(bits) ? 0 : std::numbers::log2e * (size - growth);
}

/// For a function that is real on the imaginary axis, or imaginary there if it is odd.
inline Value withParity(const Value& y, const Value& z, bool isOdd) {
    return !z.isImaginary() ? y : isOdd ? timesI(y.imag()) : y.real();
}

/// sqrt(2 pi w) I_nu(w) for Re w >= 0, from the asymptotic series: DLMF 10.40.5.
inline std::optional<Value> scaledBesselI(const Value& nu, const Value& w) {
    if (w.size() < nu.size() || w.size() < 2) {
        return std::nullopt;
    }
    const Value a = nu + nu.constant(1, 2);
    const Value twice = ldexp(w, 1);
    const std::optional<Value> rising = asymptoticU(a, ldexp(a, 1), -twice);
    if (!rising) {
        return std::nullopt;
    }
    const Value growth = exp(w);
    if (nu.isReal() && w.isImaginary()) {
        // The two terms are conjugates, but for a common factor.
        const Value turn = halfTurns(half(w.leansDown() ? -a : a));
        return ldexp((growth * *rising * conj(turn)).real(), 1) * turn;
    }
    const Bits smaller =
        std::max<Bits>(w.bits() - static_cast<Bits>(2.5 * std::min(w.rough().real(), 1e9)), 16);
    const std::optional<Value> falling =
        asymptoticU(a.at(smaller), ldexp(a, 1).at(smaller), twice.at(smaller));
    if (!falling) {
        return std::nullopt;
    }
    return growth * *rising +
           bySide(-w, [&](int side) { return halfTurns(-side * a); }) * *falling * exp(-w.at(smaller));
}

/// 0F1(b; w^2 / 4) / Gamma(b) = (w / 2)^(1 - b) I_(b-1)(w), from the asymptotic series. It is even in w.
inline std::optional<Value> distant0F1(const Value& b, const Value& w) {
    const Value right = w.leansLeft() ? -w : w;
    const std::optional<Value> scaled = scaledBesselI(b - 1, right);
    if (!scaled || right.meetsCut()) {
        return std::nullopt;
    }
    const Value y =
        (*scaled * pow(half(right), b.constant(1, 2) - b) / ldexp(w.constant(rootPi), 1)).jumping(false);
    return b.isReal() && (w.isReal() || w.isImaginary()) ? y.real() : y;
}

/// The same by whichever method serves.
inline Value regularized0F1(const Value& b, const Value& w) {
    std::optional<Value> y = distant0F1(b, w);
    return y ? std::move(*y) : regularized({}, b, square(half(w))).value;
}

inline Value hyp0f1(const Value& b, const Value& z) {
    const std::optional<Value> y = mayBeAsymptotic(4 * std::sqrt(z.size()), z.bits())
                                       ? distant0F1(b, z.leansLeft() ? timesI(sqrt(-4 * z)) : sqrt(4 * z))
                                       : std::nullopt;
    return y ? *y * gamma(b) : series({}, {b, 1}, z);
}

/// M(a, b, z) / Gamma(b), from the asymptotic series: DLMF 13.2.41. The function is entire, so where a power
/// meets its cut, the value on either side will do.
inline std::optional<Value> distant1F1(const Value& a, const Value& b, const Value& z) {
    if (!mayBeAsymptotic(z.size(), z.bits())) {
        return std::nullopt;
    }
    const std::optional<Value> first = asymptoticU(a, b, z);
    const std::optional<Value> second = first ? asymptoticU(b - a, b, -z) : std::nullopt;
    if (!second) {
        return std::nullopt;
    }
    return (pow(-z, -a) * reciprocalGamma(b - a) * *first +
            pow(z, a - b) * exp(z) * reciprocalGamma(a) * *second)
        .jumping(false);
}

inline Value hyp1f1(const Value& a, const Value& b, const Value& z) {
    if (a.isGammaPole() || b.isGammaPole()) {
        return series({a}, {b, 1}, z);
    }
    if (const std::optional<Value> y = distant1F1(a, b, z)) {
        const Value scaled = *y * gamma(b);
        return a.isReal() && b.isReal() && z.isReal() ? scaled.real() : scaled;
    }
    // Kummer's transformation, DLMF 13.2.39, keeps the terms from alternating.
    const Value other = b - a;
    return other.isGammaPole() || z.rough().real() < -1 ? exp(z) * series({other}, {b, 1}, -z)
                                                        : series({a}, {b, 1}, z);
}

/// M(a, b, z) / Gamma(b)
inline Value regularized1F1(const Value& a, const Value& b, const Value& z) {
    std::optional<Value> y = distant1F1(a, b, z);
    return y ? std::move(*y) : regularized({a}, b, z).value;
}

/// The degree of a series that ends at the parameter a.
inline std::int64_t degreeOf(const Value& a) {
    checkTerms(a.size());
    return std::abs(*a.integer());
}

inline Value hypU(const Value& a, const Value& b, const Value& z) {
    if (a.isGammaPole()) {
        // DLMF 13.2.7
        return withSign(degreeOf(a), terminating(degreeOf(a), std::nullopt, b, z));
    }
    if ((a - b + 1).isGammaPole()) {
        return pow(z, 1 - b) * hypU(a - b + 1, 2 - b, z);
    }
    if (const std::optional<Value> y = asymptoticU(a, b, z)) {
        return *y * pow(z, -a);
    }
    if (z.isZero() && (1 - b).isRightOfZero()) {
        return gamma(1 - b) * reciprocalGamma(a - b + 1);
    }
    // DLMF 13.2.42
    return overSine(b, [&](const Dual& s) {
        const Dual other = a - s + 1;
        return regularized({a}, s, z) * reciprocalGamma(other) -
               pow(z, 1 - s) * regularized({other}, 2 - s, z) * reciprocalGamma(Dual(a));
    });
}

/// Gamma(a, z) from the asymptotic series: DLMF 8.5.3.
inline std::optional<Value> distantGammaUpper(const Value& a, const Value& z) {
    const Value b = 1 - a;
    const std::optional<Value> y = asymptoticU(b, b, z);
    return y ? std::optional(*y * pow(z, -b) * exp(-z)) : std::nullopt;
}

/// P(a, z) = z^a e^-z M(1, a + 1, z) / Gamma(a + 1) by its series: DLMF 8.5.1. On the left, z^a M(a, a + 1,
/// -z) does not alternate.
inline Dual gammaPBySeries(const Dual& a, const Value& z) {
    if (a.value.rough().real() < -0.25 && isNearInteger(a.value)) {
        return pow(z, a) * (exp(-z) * regularized({1}, a + 1, z));
    }
    const Dual b = a + 1;
    const Dual sum = z.rough().real() < -1 && a.value.isRightOfZero()
                         ? dualSeries({ParameterList{a}, ParameterList{b, 1}, -z})
                         : exp(-z) * dualSeries({{}, ParameterList{b}, z});
    return pow(z, a) * sum * reciprocalGamma(b);
}

/// gamma(a, z) by its series, which needs no Gamma.
inline Value gammaLowerBySeries(const Value& a, const Value& z) {
    const Value b = a + 1;
    return pow(z, a) * (z.rough().real() < -1 ? series({a}, {b, 1}, -z) : exp(-z) * series({}, {b}, z)) / a;
}

inline Value gammaUpper(const Value& a, const Value& z) {
    if (std::optional<Value> y = distantGammaUpper(a, z)) {
        return std::move(*y);
    }
    if (a.rough().real() > 0.25 || !isNearInteger(a)) {
        return gamma(a) - gammaLowerBySeries(a, z);
    }
    // Gamma(a) (1 - P), where the poles of Gamma(a) = pi / (sin(pi a) Gamma(1 - a)) meet zeros.
    return overSine(a, [&](const Dual& s) { return 1 - gammaPBySeries(s, z); }) * reciprocalGamma(1 - a);
}

/// The bits that Gamma(a, z) loses to the series.
inline double gammaUpperLoss(Rough a, Rough z, Bits bits) {
    const double size = std::abs(z);
    return size < a.real() ? 0 : seriesLoss(size, z.real() < 0 ? -z.real() : 0, bits);
}

} // namespace truedigits::detail::formulas
