// The commonest complex products and quotients, of narrow rectangles whose parts are of like size. The radii
// are worked out in doubles, and the midpoints share their passes.
#pragma once

#include "../decimal_words/cross_products.hpp"
#include "../intervals/interval_arithmetic.hpp"

#include <complex>

namespace truedigits::detail::plane {

using namespace intervals;

/// W^-count, or more from 9 words on.
inline double wordsDown(WordPlace count) {
    static constexpr double scales[] = {1, 1e-8, 1e-16, 1e-24, 1e-32, 1e-40, 1e-48, 1e-56, 1e-64};
    return scales[std::min<WordPlace>(count, 8)];
}

/// A rectangle in doubles. All its points, and its midpoint's parts, are within 2 10^-8 of `value` part by
/// part.
struct Sketch {
    WordPlace top;
    WordPlace radiusTop;        ///< the exponent of the larger radius
    std::complex<double> value; ///< in units of W^top
    double reRadius;            ///< in units of W^radiusTop
    double imRadius;

    /// Whether the parts are within four words of each other, and each radius below 10^-8 of both.
    static bool suits(const Operand& re, const Operand& im) {
        const auto [low, high] = std::minmax(re.value.exponent, im.value.exponent);
        return !re.value.isZero() && !im.value.isZero() && !re.isFraction() && !im.isFraction() &&
               high - low <= 4 && std::max(re.radius.exponent(), im.radius.exponent()) <= low - 3;
    }

    TRUEDIGITS_INLINE Sketch(const Operand& re, const Operand& im)
        : top(std::max(re.value.exponent, im.value.exponent)),
          radiusTop(std::max(re.radius.exponent(), im.radius.exponent())),
          value(part(re.value), part(im.value)), reRadius(radius(re.radius)), imRadius(radius(im.radius)) {}

    /// How far a function with this slope moves each part, in units of W^(radiusTop + down).
    [[nodiscard]] std::complex<double> spread(std::complex<double> slope, WordPlace down) const {
        const double along = std::abs(slope.real()) * wordsDown(down);
        const double across = std::abs(slope.imag()) * wordsDown(down);
        return {along * reRadius + across * imRadius, along * imRadius + across * reRadius};
    }

private:
    [[nodiscard]] double part(View x) const {
        const double size = (x.data[0] + (x.size > 1 ? x.data[1] * 1e-8 : 0)) * wordsDown(top - x.exponent);
        return x.negative ? -size : size;
    }

    [[nodiscard]] double radius(Radius r) const {
        return r.mantissaAsDouble() * wordsDown(radiusTop - r.exponent());
    }
};

/// Covers what the sketches and the doubles leave out, as a share of a slope: at most 3 factors are off by
/// 2 10^-8 each.
inline constexpr double sketchError = 0x1p-23;

/// At least size * W^exponent, for a size within 10^+-200.
inline Radius radiusAbove(double size, WordPlace exponent) {
    for (; size >= 1e16; size *= 1e-8) {
        ++exponent;
    }
    for (; size < 1e8; size *= 1e8) {
        --exponent;
    }
    return {static_cast<std::uint64_t>(static_cast<std::int64_t>(size * (1 + 0x1p-44))) + 1, exponent};
}

/// (a + b i)(c + d i), each part within 4 W^cut, into the midpoints of the result. No factor is zero.
inline void multiplyMidpoints(ComplexInterval& result, View a, View b, View c, View d, WordPlace cut) {
    const WordPlace left = std::max(a.exponent, b.exponent);
    const WordPlace right = std::max(c.exponent, d.exponent);
    const std::int64_t count = left + right + 2 - cut;
    if (count < 1 || count > std::int64_t{words::maxCrossWords}) {
        result[0].midpoint = sum(product(a, c, cut), -product(b, d, cut).view());
        result[1].midpoint = sum(product(a, d, cut), product(b, c, cut));
        return;
    }
    // In magnitudes one part is a difference and the other a sum. The first product of each gives its sign.
    const bool isRealDifference = (a.negative != c.negative) == (b.negative != d.negative);
    if (!isRealDifference) {
        std::swap(c, d);
    }
    Number& difference = result[isRealDifference ? 0 : 1].midpoint;
    Number& total = result[isRealDifference ? 1 : 0].midpoint;
    const auto fraction = [](View x, WordPlace top) {
        return words::Fraction{x.data, x.size, static_cast<std::size_t>(top - x.exponent)};
    };
    const std::int64_t size = count / 2 * 2 + 3;
    if (words::crossProducts(difference.prepare(size, left + right + 2, a.negative != c.negative),
                             total.prepare(size, left + right + 2, a.negative != d.negative),
                             static_cast<std::size_t>(count), fraction(a, left), fraction(b, left),
                             fraction(c, right), fraction(d, right))) {
        difference.negate();
    }
    difference.normalize();
    total.normalize();
}

inline bool areNarrow(Arguments z, const Target& target) {
    return target.digits == nullptr && Sketch::suits(z[0], z[1]) && Sketch::suits(z[2], z[3]) && !areExact(z);
}

/// Sets the radii from a spread in units of W^exponent, with room for an error of 12 W^cut. Returns that cut.
inline WordPlace setRadii(ComplexInterval& result, std::complex<double> spread, WordPlace exponent) {
    result[0].radius = radiusAbove(spread.real(), exponent);
    result[1].radius = radiusAbove(spread.imag(), exponent);
    const WordPlace cut = std::min(result[0].radius.exponent(), result[1].radius.exponent());
    result[0].radius += Radius(12, cut);
    result[1].radius += Radius(12, cut);
    return cut;
}

/// z' w' - z w = (z' - z) w' + z (w' - w), and the factors are known part by part.
inline ComplexInterval multiplyNarrow(Arguments x) {
    const Sketch z(x[0], x[1]);
    const Sketch w(x[2], x[3]);
    const WordPlace exponent = std::max(z.radiusTop + w.top, w.radiusTop + z.top);
    const std::complex<double> spread =
        z.spread(w.value, exponent - z.radiusTop - w.top) + w.spread(z.value, exponent - w.radiusTop - z.top);
    ComplexInterval result;
    const WordPlace cut = setRadii(result, spread * (1 + sketchError), exponent);
    multiplyMidpoints(result, x[0].value, x[1].value, x[2].value, x[3].value, cut);
    return result;
}

/// z'/w' - z/w = (z' - z) / w' - (w' - w) z / (w w'). The slopes are known only relative to their moduli, so
/// this declines where that overstates a radius by a thousandth.
inline std::optional<ComplexInterval> divideNarrow(Arguments x) {
    const Sketch z(x[0], x[1]);
    const Sketch w(x[2], x[3]);
    const WordPlace exponent = std::max(z.radiusTop - w.top, w.radiusTop + z.top - 2 * w.top);
    const std::complex<double> reciprocal = std::conj(w.value) * (1 / std::norm(w.value));
    const std::complex<double> spread =
        z.spread(reciprocal, exponent - z.radiusTop + w.top) +
        w.spread(z.value * reciprocal * reciprocal, exponent - w.radiusTop - z.top + 2 * w.top);
    // The spreads' sum is at least the sum over both arguments of |slope| times both radii.
    const double slack = sketchError * (spread.real() + spread.imag());
    if (std::min(spread.real(), spread.imag()) < 1000 * slack) {
        return std::nullopt;
    }
    std::optional<ComplexInterval> result(std::in_place);
    const WordPlace cut = setRadii(*result, spread + std::complex{slack, slack}, exponent);
    // The quotient is z conj(w) / |w|^2, with |w| >= W^(w.top) and |z / w| < 1.42 W^(z.top + 1 - w.top). The
    // numerator's error moves it by 4 W^cut, the denominator's by under 6 W^cut, and the division by 2 W^cut.
    ComplexInterval numerator;
    multiplyMidpoints(numerator, x[0].value, x[1].value, x[2].value, -x[3].value, cut + 2 * w.top);
    const WordPlace normCut = cut + 3 * w.top - z.top - 1;
    const Number norm =
        sum(product(x[2].value, x[2].value, normCut), product(x[3].value, x[3].value, normCut));
    for (std::size_t part = 0; part < 2; ++part) {
        (*result)[part].midpoint = quotient(numerator[part].midpoint, norm, cut);
    }
    return result;
}

} // namespace truedigits::detail::plane
