// First guesses at all roots of a polynomial. Nothing here is proven.
#pragma once

#include "effort.hpp"
#include "product_sum.hpp"

#include <complex>
#include <numbers>
#include <numeric>

namespace truedigits::detail::solving {

using Rough = std::complex<double>;

/// These two leave out the standard library's care for infinities, which costs more than the arithmetic.
inline Rough roughProduct(Rough a, Rough b) {
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

inline Rough roughInverse(Rough z) {
    return std::conj(z) * (1 / (z.real() * z.real() + z.imag() * z.imag()));
}

/// Aberth's iteration in doubles. `blurs` are the errors of the coefficients.
inline void iterateRoughly(const std::vector<Rough>& c, const std::vector<double>& blurs,
                           std::vector<Rough>& roots, const Effort& effort) {
    constexpr int mostSweeps = 200;
    const std::size_t n = roots.size();
    std::vector<std::size_t> open(n);
    std::iota(open.begin(), open.end(), 0);
    const auto isDone = [&](std::size_t i) {
        // Outside the unit circle the reversed polynomial at 1/z does not overflow.
        const bool outside = std::norm(roots[i]) > 1;
        const Rough z = outside ? roughInverse(roots[i]) : roots[i];
        const double modulus = std::sqrt(std::norm(z));
        Rough value;
        Rough slope;
        double error = 0;
        for (std::size_t k = 0; k <= n; ++k) {
            slope = roughProduct(slope, z) + value;
            value = roughProduct(value, z) + c[outside ? k : n - k];
            error = error * modulus + blurs[outside ? k : n - k];
        }
        if (std::abs(value.real()) + std::abs(value.imag()) <= error) {
            return true;
        }
        Rough pull = outside ? z * (static_cast<double>(n) - z * (slope / value)) : slope / value;
        for (std::size_t j = 0; j < n; ++j) {
            pull -= j == i ? Rough() : roughInverse(roots[i] - roots[j]);
        }
        const Rough next = roots[i] - roughInverse(pull);
        const bool isSound = std::norm(next) < 0x1p900 && std::norm(next) > 0x1p-900;
        roots[i] = isSound ? next : roots[i];
        return !isSound;
    };
    for (int sweep = 0; sweep < mostSweeps && !open.empty(); ++sweep) {
        effort.poll();
        open.erase(std::remove_if(open.begin(), open.end(), isDone), open.end());
    }
}

inline ComplexBall scaledBall(Rough z, Bits scale) {
    int exponent = 0;
    std::frexp(std::abs(z.real()) + std::abs(z.imag()), &exponent);
    const auto part = [&](double x) {
        return ldexp(Ball(std::llround(std::ldexp(x, 60 - exponent))), scale + exponent - 60);
    };
    return {part(z.real()), part(z.imag())};
}

/// Points on the circles that the upper convex hull of the coefficients' logarithms suggests (Bini), improved
/// in doubles if those have the range. The first and the last coefficient are not zero.
TRUEDIGITS_NOINLINE std::vector<ComplexBall> guessRoots(const std::vector<ComplexBall>& c,
                                                        const Effort& effort) {
    const std::size_t n = c.size() - 1;
    const auto height = [&](std::size_t k) {
        const Bound size = c[k].upper();
        return static_cast<double>(size.scale()) + std::log2(static_cast<double>(size.mantissa()));
    };
    const auto logRadius = [&](std::size_t a, std::size_t b) {
        return (height(a) - height(b)) / static_cast<double>(b - a);
    };
    std::vector<std::size_t> hull;
    for (std::size_t k = 0; k <= n; ++k) {
        if (!c[k].upper().isZero()) {
            while (hull.size() > 1 &&
                   logRadius(hull[hull.size() - 2], hull.back()) >= logRadius(hull.back(), k)) {
                hull.pop_back();
            }
            hull.push_back(k);
        }
    }
    // In doubles the unknown is z / 2^scale, and the largest coefficient is near 1.
    const Bits scale = std::llround(logRadius(0, n));
    const auto scaledExponent = [&](std::size_t k) {
        return c[k].upper().exponent() + scale * static_cast<Bits>(k);
    };
    Bits top = scaledExponent(0);
    for (const std::size_t k : hull) {
        top = std::max(top, scaledExponent(k));
    }
    const bool fits = top - std::min(scaledExponent(0), scaledExponent(n)) < 900 &&
                      logRadius(hull[hull.size() - 2], n) - logRadius(0, hull[1]) < 400;

    std::vector<ComplexBall> roots;
    std::vector<Rough> rough;
    for (std::size_t edge = 1; edge < hull.size(); ++edge) {
        const double logarithm = logRadius(hull[edge - 1], hull[edge]);
        const std::size_t count = hull[edge] - hull[edge - 1];
        const Bits whole = fits ? scale : std::llround(logarithm);
        for (std::size_t k = 0; k < count; ++k) {
            // The offset keeps the points from being symmetric about an axis.
            const double turns =
                static_cast<double>(k) / static_cast<double>(count) + 0.382 * static_cast<double>(edge);
            rough.push_back(std::polar(std::exp2(logarithm - static_cast<double>(whole)),
                                       2 * std::numbers::pi * turns + 0.1));
            roots.push_back(scaledBall(rough.back(), whole));
        }
    }
    if (fits) {
        std::vector<Rough> scaled;
        std::vector<double> blurs;
        for (std::size_t k = 0; k <= n; ++k) {
            const ComplexBall term = ldexp(c[k], scale * static_cast<Bits>(k) - top);
            scaled.emplace_back(term.re.estimate(), term.im.estimate());
            blurs.push_back(toBall(term.radius() + ldexp(term.upper(), -50)).estimate());
        }
        iterateRoughly(scaled, blurs, rough, effort);
        std::transform(rough.begin(), rough.end(), roots.begin(),
                       [scale](Rough z) { return scaledBall(z, scale); });
    }
    return roots;
}

} // namespace truedigits::detail::solving
