// Complex fractions, and the exact parts of quotients, powers and logarithms.
#pragma once

#include "../functions/exponential.hpp"
#include "../functions/power.hpp"
#include "complex_evaluator.hpp"
#include "elementary_kernels.hpp"

namespace truedigits::detail::plane {

/// (re + i im) / denominator, with a positive denominator.
struct Gaussian {
    Number re;
    Number im;
    Number denominator{one};

    /// None if the parts lie so far apart that their sums would be long. Such a number has no short exact
    /// results but by chance.
    static std::optional<Gaussian> of(Arguments z) {
        constexpr std::int64_t mostGap = 100'000;
        Gaussian result{product(z[0].value, z[1].denominator), product(z[1].value, z[0].denominator),
                        product(z[0].denominator, z[1].denominator)};
        const bool isNear = result.span() <= result.re.view().digits() + result.im.view().digits() + mostGap;
        return isNear ? std::optional(std::move(result)) : std::nullopt;
    }

    /// The place of the numerator's last digit, and the count of its places.
    [[nodiscard]] Place lastPlace() const {
        return std::min((re.view().isZero() ? im : re).view().lastPlace(),
                        (im.view().isZero() ? re : im).view().lastPlace());
    }
    [[nodiscard]] std::int64_t span() const {
        const View larger = compareMagnitudes(re, im) < 0 ? im : re;
        return larger.isZero() ? 0 : larger.firstPlace() + 1 - lastPlace();
    }

    /// The numerator of the squared modulus.
    [[nodiscard]] Number norm() const { return sum(product(re, re), product(im, im)); }

    [[nodiscard]] Gaussian inverse() const {
        return {product(re, denominator), product(-im.view(), denominator), norm()};
    }
    [[nodiscard]] ComplexAnchor anchors() const { return {Anchor{re, denominator}, Anchor{im, denominator}}; }

    friend Gaussian operator*(const Gaussian& a, const Gaussian& b) {
        return {sum(product(a.re, b.re), product(-a.im.view(), b.im)),
                sum(product(a.re, b.im), product(a.im, b.re)), product(a.denominator, b.denominator)};
    }
};

inline Gaussian powerOf(const Gaussian& z, std::uint64_t n) {
    Gaussian result{Number(one), {}};
    for (Bits bit = bitLength(n) - 1; bit >= 0; --bit) {
        result = result * result;
        if (((n >> bit) & 1) != 0) {
            result = result * z;
        }
    }
    return result;
}

inline ComplexAnchor quotientAnchor(Arguments z, std::int64_t /*digits*/) {
    const std::optional<Gaussian> a = Gaussian::of(z.first(2));
    const std::optional<Gaussian> b = Gaussian::of(z.last(2));
    return a && b ? (*a * b->inverse()).anchors() : ComplexAnchor();
}

/// The principal root of z != 0, if it is a complex fraction. Times the denominator, and scaled to the
/// numerator's last place, it is then an algebraic integer, and so a Gaussian one. That is found by rounding,
/// and checked.
TRUEDIGITS_STEERING std::optional<Gaussian> exactRoot(const Gaussian& z, std::int64_t n) {
    const std::int64_t length = z.span() + z.denominator.view().firstPlace() + 1;
    if (n == 1 || n > 8 * length || n * (z.denominator.view().firstPlace() + 1) > 100'000 + length) {
        return n == 1 ? std::optional(z) : std::nullopt;
    }
    const Place scale = z.lastPlace() / n - 1;
    const Bits bits = bitsForDigits(z.span() / n + z.denominator.view().firstPlace() + 4) + limbBits;
    const Ball denominator = toBall(z.denominator, bits);
    const ComplexBall scaled{toBall(shifted(z.re, -scale * n), bits),
                             toBall(shifted(z.im, -scale * n), bits)};
    const ComplexBall logarithm = log(div(scaled, denominator, bits), bits);
    const ComplexBall rough = mul(exp(div(logarithm, n, bits + limbBits), bits), denominator, bits);
    const ComplexBall nearest{nearestInteger(rough.re), nearestInteger(rough.im)};
    if (!sub(rough, nearest, limbBits).lower().isZero()) {
        return std::nullopt;
    }
    Gaussian root{shifted(integerNumber(nearest.re), scale), shifted(integerNumber(nearest.im), scale),
                  z.denominator};
    const Gaussian back = powerOf(root, static_cast<Limb>(n));
    const auto agrees = [&](View a, View b) {
        return compare(product(a, z.denominator), product(b, back.denominator)) == 0;
    };
    return agrees(back.re, z.re) && agrees(back.im, z.im) ? std::optional(std::move(root)) : std::nullopt;
}

/// The angle of z in eighths of a turn, if it lies on an axis or a diagonal. No other complex fraction has an
/// angle that is a rational multiple of pi.
inline std::optional<int> eighthsOf(const Gaussian& z) {
    const View x = z.re;
    const View y = z.im;
    if (!x.isZero() && !y.isZero() && compareMagnitudes(x, y) != 0) {
        return std::nullopt;
    }
    const int size = x.isZero() ? 2 : y.isZero() ? (x.negative ? 4 : 0) : x.negative ? 3 : 1;
    return y.negative ? -size : size;
}

/// The parts of a number at so many 24ths of a turn, whose squared modulus is `norm` if that is a fraction.
/// The squared cosine of such an angle is a number of quarters, or irrational.
inline ComplexAnchor anchorsAtAngle(std::int64_t angle, const MaybeAnchor& norm) {
    constexpr std::array<int, 12> quarters{4, -1, 3, 2, 1, -1, 0, -1, 1, 2, 3, -1};
    ComplexAnchor anchors;
    for (std::size_t part = 0; part < 2; ++part) {
        const auto turned =
            static_cast<std::size_t>((angle % 24 + 48 - 6 * static_cast<std::int64_t>(part)) % 24);
        const int share = quarters[turned % 12];
        if (share == 0) {
            anchors[part] = Anchor::exactly(0);
        } else if (share > 0 && norm) {
            // sqrt(share a / 4b) = sqrt(share a b) / 2b
            if (const auto root = exactSquareRoot(
                    product(product(norm->numerator, norm->denominator), Number::ofInteger(share)))) {
                anchors[part] = Anchor{Number(root->view().withSign(turned > 6 && turned < 18)),
                                       sum(norm->denominator, norm->denominator)};
            }
        }
    }
    return anchors;
}

/// The exact parts of z^w, for z != 0. Its angle is Re w arg z + Im w log |z|.
TRUEDIGITS_STEERING ComplexAnchor complexPowerAnchor(Arguments arguments, std::int64_t digits) {
    const std::optional<Gaussian> z = Gaussian::of(arguments.first(2));
    const std::optional<SmallFraction> exponent = toSmallFraction(arguments[2]);
    if (!z || !exponent) {
        return {};
    }
    const auto [p, q] = *exponent;
    const bool isReal = arguments[3].isExactZero();
    const Number norm = z->norm();
    const Number square = product(z->denominator, z->denominator);
    const std::optional<int> eighths = p == 0 ? std::optional(0) : eighthsOf(*z);
    const bool isUnit = compare(norm, square) == 0;
    if (eighths && (isReal || isUnit)) {
        const std::int64_t steps = std::int64_t{3} * *eighths;
        if (steps % q != 0) {
            return {};
        }
        const bool isOne = isUnit && (isReal || (z->im.view().isZero() && !z->re.view().negative));
        const std::int64_t room = digits == noCapacity ? limits::maxDigits / 3 : 2 * digits;
        return anchorsAtAngle(steps / q * (p % 24),
                              isOne    ? Anchor::exactly(1)
                              : isReal ? rationalPower({norm, {}, square}, arguments[2], room)
                                       : std::nullopt);
    }
    const std::optional<Gaussian> root = isReal ? exactRoot(*z, q) : std::nullopt;
    if (!root) {
        return {};
    }
    const auto length = static_cast<double>(root->span() + root->denominator.view().digits() - 1) *
                        static_cast<double>(magnitudeOf(p));
    const double distance =
        std::abs(static_cast<double>(root->lastPlace())) * static_cast<double>(magnitudeOf(p));
    if (length > static_cast<double>(digits == noCapacity ? limits::maxDigits : 20 * digits + 1000) ||
        distance > 2e15) {
        return digits == noCapacity && p > 0 ? throw Failure::tooManyDigits() : ComplexAnchor();
    }
    const Gaussian power = powerOf(*root, magnitudeOf(p));
    return (p < 0 ? power.inverse() : power).anchors();
}

/// The real part of a logarithm of z + Shift is half that of the squared modulus.
template <std::optional<std::int64_t> (*ExactLog)(View), int Shift = 0>
ComplexAnchor logarithmAnchor(Arguments arguments, std::int64_t /*digits*/) {
    std::optional<Gaussian> z = Gaussian::of(arguments);
    if (!z || (Shift != 0 && std::abs(z->lastPlace()) > z->span() + z->denominator.view().digits())) {
        return {};
    }
    z->re = sum(z->re, Shift != 0 ? z->denominator.view() : View());
    // The ratio may be a power of the base although its terms are not.
    const Number square = product(z->denominator, z->denominator);
    const Number norm = z->norm();
    const Interval ratio =
        divideExactly(norm, square, wordDigits * (norm.view().length() + 3 * square.view().length()));
    const std::optional<std::int64_t> logarithm =
        ratio.radius.isZero() ? ExactLog(ratio.midpoint) : std::nullopt;
    return {logarithm ? MaybeAnchor(Anchor{Number::ofInteger(*logarithm), Number(2)}) : std::nullopt,
            std::nullopt};
}

inline std::optional<std::int64_t> exactLog(View x) {
    return x.isOne() ? std::optional<std::int64_t>(0) : std::nullopt;
}

} // namespace truedigits::detail::plane
