// Gamma, lgamma, digamma and pochhammer as Functions.
#pragma once

#include "../functions/power.hpp"
#include "../functions/short_calls.hpp"
#include "peaks.hpp"
#include "real_gamma.hpp"

#include <numbers>

namespace truedigits::detail::special {

/// Whether x's interval holds an integer from `first` (if there is one) to `last`.
inline bool holdsIntegerIn(const Operand& x, std::optional<View> first, View last) {
    if (x.isFraction() || compareEnd(x, End::lower, last) > 0) {
        return false;
    }
    const Number lower = endOf(x, End::lower);
    const Number upper = endOf(x, End::upper);
    const View from = first && compare(lower, *first) < 0 ? *first : lower.view();
    const View to = compare(upper, last) > 0 ? last : upper.view();
    return compare(from, to) <= 0 && holdsMultiple(from, to, 1);
}

inline Extent checkGammaPoles(Arguments x) {
    if (holdsIntegerIn(x[0], std::nullopt, {})) {
        throw poleFailure(x[0]);
    }
    return Extent::narrow;
}

/// Gamma's relative error is x's times x log x. Past one limb it overflows or underflows anyway, but a
/// negative x must keep its fraction.
inline Bits gammaBits(Arguments x) {
    return (x[0].value.negative ? integerBits(x[0]) : std::min(integerBits(x[0]), limbBits)) + 6;
}

/// digamma(z) for z > 0. Its series is off by less than 1/(252 z^6) < 2e-8.
inline double roughDigamma(double z) {
    double value = 0;
    while (z < 8) {
        value -= (2 * z + 1) / (z * (z + 1));
        z += 2;
    }
    const double w = 1 / (z * z);
    return value + std::log(z) - 0.5 / z - w * (1.0 / 12 - w * (1.0 / 120));
}

/// An upper bound, within 0.1%, on |digamma| over an interval that is very narrow, or infinity. It is worked
/// out in doubles, since an evaluation on balls would cost as much as Gamma does at 50 digits.
inline Bound digammaAbove(const Ball& x, Bound r) {
    const Ball offset = x.isNegative() ? sub(x, nearestInteger(x), limbBits) : Ball(x.exponent() > 0 ? 1 : x);
    if (x.exponent() > 500 || offset.exponent() < -500 || offset.lower() < ldexp(r + x.radius(), 30)) {
        return Bound::infinite();
    }
    const double toPole = offset.estimate();
    const double value = std::abs(x.isNegative() ? roughDigamma(1 - x.estimate()) -
                                                       std::numbers::pi / std::tan(std::numbers::pi * toPole)
                                                 : roughDigamma(x.estimate()));
    // At a distance d from the poles the derivative is below 1/d^2 + 6, so across the interval the value
    // moves by less than 7e-9 / d. Rounding is far below that and the error of the series.
    const double error = 1e-7 / std::abs(toPole);
    if (value < 1000 * error) {
        return Bound::infinite();
    }
    return boundAbove(value + error);
}

/// Whether a number of at least 10^logarithm, with at most `zeros` zeros at its end, may have so few digits.
inline bool mayBeShort(double logarithm, double zeros, std::int64_t digits) {
    return logarithm - zeros <= static_cast<double>(digits + 2);
}

/// n!, unless it is too long to lie on a rounding boundary. n! > (n/e)^n, and it ends in fewer than n/4
/// zeros.
TRUEDIGITS_STEERING std::optional<Number> shortFactorial(std::int64_t n, std::int64_t digits) {
    const auto size = static_cast<double>(n);
    if (n > 0 && !mayBeShort(size * std::log10(size / std::numbers::e), size / 4, digits)) {
        return std::nullopt;
    }
    if (n > limits::maxFactorial) {
        throw Failure::pastLimit("maxFactorial", limits::maxFactorial);
    }
    return toNumber(primes::factorial(static_cast<std::uint32_t>(n)));
}

/// For f(x) = sign/x - 0.577..., and a remainder smaller still.
TRUEDIGITS_STEERING MaybeAnchor nearPoleAtZero(const Operand& x, int sign) {
    if (!isSmall(x)) {
        return std::nullopt;
    }
    const bool negative = x.value.negative != (sign < 0);
    return Anchor{Number(x.denominator.withSign(negative)), Number(x.value.magnitude()), negative ? 1 : -1,
                  -x.order()};
}

/// From this precision Gamma of a short fraction of moderate size has a faster method, which also goes
/// further.
inline constexpr Bits leastShortMethodBits = bitsForDigits(10'000);

inline bool takesShortMethod(const Operand& x, Bits bits) {
    constexpr std::int64_t shortWords = 4;
    return bits > leastShortMethodBits && x.value.length() <= shortWords &&
           x.denominator.length() <= shortWords && x.order() <= 7 && x.order() > -20;
}

inline void checkGammaBits(Arguments x, Bits bits) {
    if (!takesShortMethod(x[0], bits)) {
        checkStirlingBits(bits);
    } else if (bits > 2 * bitsForDigits(limits::maxShortGammaDigits)) {
        throw Failure::pastLimit("maxShortGammaDigits", limits::maxShortGammaDigits);
    }
}

inline Ball gammaValue(const Point& p, Bits bits) {
    const Operand& x = p.arguments()[0];
    if (!takesShortMethod(x, bits)) {
        return gamma(p[0], bits);
    }
    if (x.value.isInteger() && !x.isFraction()) {
        return risingTree(1, 0, *toInteger(x.value) - 1, bits + limbBits);
    }
    const Place scale = std::max<Place>(-x.value.lastPlace(), 0);
    return gammaOfFraction(toBall(shifted(x.value, scale), bits), toBall(shifted(x.denominator, scale), bits),
                           bits);
}

inline constexpr Function gammaFunction{
    .value = gammaValue,
    .check = checkGammaPoles,
    .anchor = [](Arguments x, std::int64_t digits) -> MaybeAnchor {
        const auto n = x[0].isExactInteger() ? toInteger(x[0].value) : std::nullopt;
        std::optional<Number> factorial = n ? shortFactorial(*n - 1, digits) : std::nullopt;
        return factorial ? Anchor{std::move(*factorial)} : nearPoleAtZero(x[0], 1);
    },
    .extraBits = gammaBits,
    .checkBits = checkGammaBits,
    // The logarithm changes by at most d = r max |digamma|, and e^d - 1 <= d / (1 - d).
    .spread =
        [](const Point& p, const Ball& f, Bits) {
            const Bound change = digammaAbove(p[0], p.radius(0)) * p.radius(0);
            return withDrift(f.upper() * change, change);
        },
    .range = humpRange<logConvex>,
};

/// The method for `shortOrGeneral`.
struct ShortGamma {
    /// The result stays below 2^57. That of an exact integer is exact, which the evaluator knows.
    static bool takes(const Operand& x, double size) {
        return !x.value.negative && size > 0.501 && size < 20 && !x.isExactInteger();
    }
    static Bits lostBits(double /*size*/) { return 8; }

    /// Here |digamma| < 3 and its derivative is below 5, so the slope's logarithm changes at a rate below
    /// 8 / min(|digamma|, 1). Next to the minimum of Gamma there is no reach.
    static ShortBounds apply(ShortNumber& x, double /*size*/) {
        const double rate = std::abs(roughDigamma(magnitudeBelow(x)));
        const auto ulpsOff = static_cast<double>(static_cast<std::int64_t>(gammaShort(x)));
        const double y = magnitudeBelow(x);
        return {y * (rate + 1e-7), rate < 1e-4 ? 0 : std::min(rate, 1.0) / 5,
                y * (0.125 + ulpsOff * twoTo(x.bits - bitsOf(x.width)))};
    }
};

inline constexpr Operation gammaOperand = shortOrGeneral<gammaFunction, ShortGamma>;

inline constexpr Function lgammaFunction{
    .value = [](const Point& p, Bits bits) { return logGamma(p[0], bits); },
    .check = checkGammaPoles,
    .anchor = [](Arguments x,
                 std::int64_t) { return x[0].isExactOne() ? Anchor::exactly(0) : exactAt(x[0], 2, 0); },
    .extraBits = gammaBits,
    .checkBits = [](Arguments, Bits bits) { checkStirlingBits(bits); },
    .spread = [](const Point& p, const Ball&, Bits) { return digammaAbove(p[0], p.radius(0)) * p.radius(0); },
    .range = humpRange<convex>,
};

/// On the real line it is lgamma, for the positive arguments only.
inline constexpr Function logGammaFunction = [] {
    Function f = lgammaFunction;
    f.domain = {
        .lower = 0, .polesAtEdges = true, .complaint = "the argument is negative; lgamma is log |Gamma|"};
    return f;
}();

/// It rises between its poles, so the ends of an interval give its range.
inline constexpr Function digammaFunction{
    .value = [](const Point& p, Bits bits) { return digamma(p[0], bits); },
    .check = checkGammaPoles,
    .anchor = [](Arguments x, std::int64_t) { return nearPoleAtZero(x[0], -1); },
    .extraBits = gammaBits,
    .checkBits = [](Arguments, Bits bits) { checkStirlingBits(bits); },
    .spread = nullptr,
    .range = rangeAtCorners,
};

/// The second argument of pochhammer. Unless one of them is zero, 10^15 factors multiply to more than
/// (10^15 / 2e)^(10^15) times the smallest, which is past the range of exponents.
inline std::int64_t factorCount(Arguments x) {
    const std::optional<std::int64_t> n = toInteger(x[1].value);
    if (!n || magnitudeOf(*n) > limits::maxExponent) {
        throw x[1].value.negative ? Failure::underflow() : Failure::overflow();
    }
    return *n;
}

/// The numerators p + k q of x + k, multiplied for first <= k < last.
TRUEDIGITS_STEERING Number exactRising(const Operand& x, std::int64_t first, std::int64_t last) {
    if (last - first == 1) {
        return sum(x.value, product(x.denominator, Number::ofInteger(first)));
    }
    const std::int64_t middle = first + (last - first) / 2;
    return product(exactRising(x, first, middle), exactRising(x, middle, last));
}

/// Where x is so small or so large that the factors have no feasible exact form. Each differs from k, or from
/// x, by a relative 10^-distance, and all of them together by less than 10^40 times that.
TRUEDIGITS_STEERING MaybeAnchor lopsidedRising(const Operand& x, std::int64_t n, std::int64_t digits) {
    const auto count = magnitudeOf(n);
    const std::int64_t gap = std::max(-x.order(), x.order() - 2) - 40;
    if (x.order() > 0) {
        auto above = shortPower(x.value.magnitude(), count, 3 * (digits + 2));
        auto below = shortPower(x.denominator, count, 3 * (digits + 2));
        if (!above || !below) {
            return std::nullopt;
        }
        const bool negative = x.value.negative && count % 2 != 0;
        return Anchor{Number((n > 0 ? *above : *below).view().withSign(negative)), n > 0 ? *below : *above,
                      x.value.sign(), gap};
    }
    const std::optional<Number> factorial = shortFactorial(n > 0 ? n - 1 : -n, digits);
    if (!factorial) {
        return std::nullopt;
    }
    return n > 0 ? Anchor{product(x.value, *factorial), Number(x.denominator), x.value.sign(), gap}
                 : Anchor{Number(one.withSign(count % 2 != 0)), *factorial, x.value.sign(), gap};
}

TRUEDIGITS_STEERING MaybeAnchor pochhammerAnchor(Arguments arguments, std::int64_t digits) {
    const Operand& x = arguments[0];
    const View count = arguments[1].value;
    if (x.isExact() && count.sign() > 0 && holdsIntegerIn(x, sum(one, -count).view(), {})) {
        return Anchor::exactly(0);
    }
    const std::int64_t n = factorCount(arguments);
    if (n == 0 || !x.isExact()) {
        return n == 0 ? MaybeAnchor(Anchor::exactly(1)) : std::nullopt;
    }
    if (n == 1) {
        return Anchor::beside(x, 0, 0);
    }
    // Of three decimals a unit apart one is a multiple of 3 in its last digit, so its inverse does not end.
    if (digits == noCapacity && n <= -3) {
        return std::nullopt;
    }
    // Of several factors only one can hold more twos or fives than their factorial does, so a product keeps
    // more than an eighth of the digits of its factors, unless it has just a few short ones.
    const Place first = std::max({x.value.isZero() ? 0 : x.value.firstPlace(),
                                  x.denominator.firstPlace() + digitCount(magnitudeOf(n))});
    const Place last = x.value.isZero() ? 0 : std::min<Place>(x.value.lastPlace(), 0);
    const double length = static_cast<double>(first + 1 - last) * static_cast<double>(magnitudeOf(n));
    if (digits == noCapacity && length > limits::maxDigits) {
        throw Failure::tooManyDigits();
    }
    if (length > 8.0 * static_cast<double>(digits + x.value.digits() + x.denominator.digits()) + 1000) {
        return x.value.isZero() ? std::nullopt : lopsidedRising(x, n, digits);
    }
    Number factors = exactRising(x, std::min<std::int64_t>(n, 0), std::max<std::int64_t>(n, 0));
    Number scale = power(x.denominator, magnitudeOf(n));
    return n > 0 ? Anchor{std::move(factors), std::move(scale)}
                 : Anchor{std::move(scale), std::move(factors)};
}

inline Ball pochhammerValue(const Point& p, Bits bits) {
    const std::int64_t n = factorCount(p.arguments());
    if (n >= 0) {
        return rising(p[0], n, bits);
    }
    // The product of the factors would overflow, while their inverse underflows.
    if (bitLength(magnitudeOf(n)) + bitLength(magnitudeOf(std::max<Bits>(p[0].exponent(), 0))) >=
        maxReducedExponent) {
        throw Failure::underflow();
    }
    const Ball first = add(p[0], n, bits + 2 * limbBits + bitsOf(p[0].size()));
    return div(1, rising(first, -n, bits + 1), bits + 1);
}

/// The product is Gamma(x + n) Gamma(1 - x) sin(pi x) / pi between its first and last zero.
TRUEDIGITS_STEERING Range pochhammerRange(const Function& f, Arguments x, Bits bits) {
    const std::int64_t n = factorCount(x);
    if (n < 0) {
        return humpRange<logConvex>(f, x, bits);
    }
    const auto logEnvelope = [](const Ball& point, Arguments arguments, Bits precision) {
        const Bits working = precision + 2 * limbBits;
        const Ball gammas = add(logGamma(add(point, factorCount(arguments), working), precision),
                                logGamma(sub(1, point, working), precision), working);
        return sub(gammas, log(pi(precision), precision), working);
    };
    return oscillatingRange(f, x, {Number::ofInteger(1 - n), Number(), 1, logEnvelope}, bits);
}

inline constexpr Function pochhammerFunction{
    .value = pochhammerValue,
    .check =
        [](Arguments x) {
            if (x[1].value.negative && holdsIntegerIn(x[0], one, -x[1].value)) {
                throw poleFailure(x[0]);
            }
            return Extent::narrow;
        },
    .anchor = pochhammerAnchor,
    .extraBits = [](Arguments x) { return integerBits(x[1]) + 6; },
    .spread = nullptr,
    .range = pochhammerRange,
};

} // namespace truedigits::detail::special
