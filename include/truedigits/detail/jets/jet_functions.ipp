// The elementary functions on jets.
#pragma once

#include "../kernels/atan.hpp"
#include "../kernels/cached_constants.hpp"
#include "../kernels/hyperbolic.hpp"
#include "../kernels/pow.hpp"
#include "jet_operators.hpp"

namespace truedigits::detail::jets {

using Kernel = Ball (*)(const Ball&, Bits);

/// Whether the radius is large on the scale of 1, as it counts for an exponent or an angle.
inline bool isLong(const Ball& x) {
    return x.radius().exponent() > -wideBits;
}

/// Whether the radius is more than rounding.
inline bool isBlurred(const Ball& x, Bits bits) {
    return x.radius().exponent() > x.exponent() - bits + 2 * wideBits && !x.radius().isZero();
}

/// The precision for the ends of a long ball, whose radius drowns all further bits.
inline constexpr Bits roughBits = 28;

/// A monotonic function, from the ends of the ball.
inline Ball byEnds(Kernel kernel, const Ball& x, Bits bits) {
    return hull(kernel(outerEnd(x, false, bits), bits), kernel(outerEnd(x, true, bits), bits), bits);
}

/// A function that is monotonic, and analytic between the edges of its domain.
struct Monotonic {
    Kernel kernel;
    Jet (*slope)(const Jet&);
    std::optional<int> lower = {};
    std::optional<int> upper = {};
    bool polesAtEdges = false;
    const char* complaint = "";
};

/// f on a ball that may reach past its domain, where only the value is known. Empty if the ball does not.
inline std::optional<Jet> atEdge(const Monotonic& f, const Jet& x, Evaluation& evaluation) {
    const Bits bits = evaluation.bits;
    const auto sideOf = [&](std::optional<int> edge, int inwards) {
        return !edge ? 1 : inwards * signOf(*edge == 0 ? x.value : sub(x.value, *edge, bits));
    };
    const int low = sideOf(f.lower, 1);
    const int high = sideOf(f.upper, -1);
    if (low > 0 && high > 0) {
        return std::nullopt;
    }
    if (low < 0 || high < 0 || f.polesAtEdges) {
        return evaluation.fail(f.complaint,
                               low < 0 || high < 0 ? Regularity::undefined : Regularity::unbounded);
    }
    if (x.varies() || !x.value.radius().isZero()) {
        evaluation.report(Regularity::clipped, f.complaint);
    }
    const Ball first = low > 0 ? outerEnd(x.value, false, bits) : Ball(*f.lower);
    const Ball last = high > 0 ? outerEnd(x.value, true, bits) : Ball(*f.upper);
    return Jet{.value = hull(f.kernel(first, bits), f.kernel(last, bits), bits), .stamp = x.stamp};
}

inline Ball rangeOf(Kernel kernel, const Ball& x, Bits bits) {
    Ball y = isWide(x) ? Ball::unknown() : kernel(x, bits);
    if (!y.isFinite() || (isWide(y) && !x.radius().isZero())) {
        y = byEnds(kernel, x, bits);
    }
    return y;
}

inline Jet withOneTermLess(Jet (*function)(const Jet&), const Jet& x, Evaluation& evaluation) {
    struct Restorer {
        std::size_t& order;
        ~Restorer() { ++order; }
    } const restorer{--evaluation.order};
    return function(x);
}

inline Jet applyMonotonic(const Monotonic& f, const Jet& x) {
    Evaluation& evaluation = evaluationOf(x);
    const std::optional<Jet> edge = atEdge(f, x, evaluation);
    Jet y = edge ? *edge : Jet{.value = rangeOf(f.kernel, x.value, evaluation.bits), .stamp = x.stamp};
    if (const std::size_t order = orderOf(x, evaluation); !edge && order != 0) {
        const Jet slope = withOneTermLess(f.slope, x, evaluation);
        while (y.tail.size() < order) {
            integrateTerm(y, slope, x, evaluation.bits);
        }
    } else if (!edge && !x.height.isZero()) {
        // The slope is analytic on the rectangle, so f is. f(a + is) - f(a) is `is` times a mean of the
        // slope. That path leaves the values that x takes, so x.least does not hold on it.
        const Jet slope = f.slope({.value = x.value, .height = x.height, .stamp = x.stamp});
        y.value.widen(x.height * slope.height);
        y.height = x.height * slope.value.upper();
    }
    keepInRange(y, evaluation);
    return y;
}

/// The root of a short square is exact.
inline Ball sqrtKernel(const Ball& x, Bits bits) {
    Ball root = sqrt(x, bits);
    if (x.radius().isZero() && x.size() == 1) {
        const Bits unit = limbBits / 2 * x.shift();
        const Ball candidate = ldexp(nearestInteger(ldexp(root, -unit)), unit);
        if (isExactZero(sub(square(candidate, allBits), x, limbBits))) {
            root = candidate;
        }
    }
    return root;
}

TRUEDIGITS_BODY Jet sqrt(const Jet& x) {
    Evaluation& evaluation = evaluationOf(x);
    const Bits bits = evaluation.bits;
    constexpr Monotonic rule{sqrtKernel, nullptr, 0, {}, false, "sqrt is at or past the edge of its domain"};
    if (signOf(x.value) <= 0) {
        return *atEdge(rule, x, evaluation);
    }
    Jet y{.value = isWide(x.value) ? between(sqrtBelow(x.value.lower()), sqrt(x.value.upper()))
                                   : sqrtKernel(x.value, bits),
          .stamp = x.stamp};
    if (!x.height.isZero()) {
        // For a > 0, sqrt(a + is) = u + iv has 2uv = s, v^2 <= |s| / 2 and u^2 = a + v^2.
        const Bound least = sqrtBelow(x.value.lower());
        y.height = std::min(ldexp(x.height / least, -1), sqrt(ldexp(x.height, -1)));
        y.value = add(y.value, between({}, std::min(y.height, ldexp(y.height * y.height / least, -1))), bits);
    }
    if (const std::size_t order = orderOf(x, evaluation); order != 0) {
        // From x = y^2, term by term. The term that is sought counts as zero in the sum.
        const Ball factor = y.value.mayBeZero() ? Ball::unknown() : ldexp(reciprocal(y.value, bits), -1);
        for (std::size_t k = 1; k <= order; ++k) {
            const Ball known = convolution(y, y, k, 1, false, bits);
            y.tail.push_back(times(sub(k <= x.tail.size() ? x.term(k) : Ball(), known, bits), factor, bits));
        }
    }
    return y;
}

/// Past this exponent of the argument, exp leaves the range that `keepInRange` allows.
inline constexpr Bits largestGrowth = 52;

/// exp of a ball, and a bound below it.
inline Jet realExp(const Ball& x, Bits bits) {
    if (!isLong(x) && x.exponent() <= largestGrowth) {
        return {.value = exp(x, bits)};
    }
    const auto at = [](const Ball& end) {
        return end.exponent() <= largestGrowth ? exp(end, roughBits)
               : end.isNegative()              ? Ball::within(Bound::powerOfTwo(-(Bits{1} << largestGrowth)))
                                               : Ball::unknown();
    };
    const Bound least = at(outerEnd(x, false, bits)).lower();
    return {.value = between(least, at(outerEnd(x, true, bits)).upper()), .least = least};
}

/// Holds cos s for |s| <= height.
inline Ball cosineWithin(Bound height, Bits bits) {
    return dip(std::min(ldexp(height * height, -1), Bound::above(2)), bits);
}

TRUEDIGITS_BODY Jet exp(const Jet& x) {
    Evaluation& evaluation = evaluationOf(x);
    const Bits bits = evaluation.bits;
    Jet y = realExp(x.value, bits);
    y.stamp = x.stamp;
    keepInRange(y, evaluation);
    if (!x.height.isZero()) {
        y.least = y.lower();
        y.height = y.value.upper() * std::min(x.height, unity);
        y.value = times(y.value, cosineWithin(x.height, bits), bits);
    }
    for (const std::size_t order = orderOf(x, evaluation); y.tail.size() < order;) {
        integrateTerm(y, y, x, bits);
    }
    return y;
}

/// The sine and the cosine, circular or hyperbolic.
struct Waves {
    Jet odd;
    Jet even;
};

/// A kernel's radius grows by the argument's whole radius. At an extreme that is far too much, and a
/// difference such as 1 - cos x would lose its sign. By the addition theorems, for r < 1/2 each function
/// moves by at most (r + r^3) |other| + (r^2 / 2 + r^3) |itself|.
inline SinCos aroundMidpoint(SinCos y, Bound r) {
    const Bound odd = y.sin.upper();
    const Bound even = y.cos.upper();
    const Bound cubic = r * r * r * (odd + even);
    y.sin.widen(r * (even + ldexp(r * odd, -1)) + cubic);
    y.cos.widen(r * (odd + ldexp(r * even, -1)) + cubic);
    return y;
}

inline SinCos circularRange(const Ball& x, Wanted wanted, Bits bits) {
    // The reduction of an angle costs its length. One that is far longer than the precision is seldom exact.
    if (Bound::above(3, -1) < x.radius() || x.exponent() > 4 * bits + 4096) {
        return {Ball::within(unity), Ball::within(unity)};
    }
    if (!isLong(x)) {
        return isBlurred(x, bits) ? aroundMidpoint(sinCos(x.midpoint(), bits), x.radius())
                                  : sinCos(x, bits, wanted);
    }
    // The ends are less than pi apart, so a function has an extreme only where its derivative changes sign.
    const Bits endBits = std::max<Bits>(x.exponent(), 0) + limbBits;
    const SinCos a = sinCos(outerEnd(x, false, endBits), roughBits);
    const SinCos b = sinCos(outerEnd(x, true, endBits), roughBits);
    const auto range = [](const Ball& first, const Ball& last, const Ball& before, const Ball& after,
                          int sign) {
        // In fixed point. Each conversion is off by less than 2^-50, and the kernel by less than its radius.
        const auto fixed = [](const Ball& y) { return static_cast<std::int64_t>(y.estimate() * 0x1p60); };
        constexpr std::int64_t one = std::int64_t{1} << 60;
        const bool falls = before.mayBePositive() && after.mayBeNegative();
        const bool rises = before.mayBeNegative() && after.mayBePositive();
        const std::int64_t most = (sign > 0 ? falls : rises) ? one : std::max(fixed(first), fixed(last));
        const std::int64_t least = (sign > 0 ? rises : falls) ? -one : std::min(fixed(first), fixed(last));
        const Limb centre = magnitudeOf(most + least) << 2;
        const Bound error = std::max(first.radius(), last.radius()) + Bound::powerOfTwo(-50);
        return ldexp(
            Ball(&centre, 1, -1, most + least < 0, Bound::above(magnitudeOf(most - least), -62) + error), 1);
    };
    return {range(a.sin, b.sin, a.cos, b.cos, 1), range(a.cos, b.cos, a.sin, b.sin, -1)};
}

/// sinh and cosh of a ball, with bounds below them.
inline Waves hyperbolicRange(const Ball& x, Wanted wanted, Bits bits) {
    if (x.upper().exponent() > largestGrowth) {
        return {{.value = Ball::unknown()}, {.value = Ball::unknown()}};
    }
    if (!isLong(x) && isBlurred(x, bits)) {
        SinCos y = aroundMidpoint({sinh(x.midpoint(), bits), cosh(x.midpoint(), bits)}, x.radius());
        return {{.value = std::move(y.sin)}, {.value = std::move(y.cos)}};
    }
    if (!isLong(x)) {
        return {{.value = wanted == Wanted::cos ? Ball() : sinh(x, bits)},
                {.value = wanted == Wanted::sin ? Ball() : cosh(x, bits)}};
    }
    const Ball first = sinh(outerEnd(x, false, bits), roughBits);
    const Ball last = sinh(outerEnd(x, true, bits), roughBits);
    const Bound least = signOf(first) == signOf(last) ? std::min(first.lower(), last.lower()) : Bound();
    const Bound most = std::max(first.upper(), last.upper());
    const Bound leastCosh = sqrtBelow(sumBelow(unity, productBelow(least, least)));
    return {{.value = hull(first, last, bits), .least = least},
            {.value = between(leastCosh, sqrt(unity + most * most)), .least = leastCosh}};
}

/// Moves real values off the axis: f(a + is) = f(a) C +- i g(a) S, where g is the other wave, and C and S are
/// the cosine and the sine of s, of the other kind.
inline void leaveAxis(Waves& y, Bound height, bool circular, Bits bits) {
    const Bound sine = !circular                           ? std::min(height, unity)
                       : height.exponent() > largestGrowth ? Bound::infinite()
                                                           : sinh(toBall(height), limbBits / 2).upper();
    const Ball cosine = circular ? add(1, between({}, std::min(sine, ldexp(sine * sine, -1))), bits)
                                 : cosineWithin(height, bits);
    // |sin z| >= |sin a|, |cos z| >= |cos a|, and both |sinh z| and |cosh z| are at least |sinh a|.
    y.odd.least = y.odd.lower();
    y.even.least = circular ? y.even.lower() : y.odd.least;
    y.odd.height = y.even.value.upper() * sine;
    y.even.height = y.odd.value.upper() * sine;
    y.odd.value = times(y.odd.value, cosine, bits);
    y.even.value = times(y.even.value, cosine, bits);
}

inline Waves waves(const Jet& x, bool circular, Wanted wanted) {
    Evaluation& evaluation = evaluationOf(x);
    const Bits bits = evaluation.bits;
    const std::size_t order = orderOf(x, evaluation);
    wanted = order != 0 || !x.height.isZero() ? Wanted::both : wanted;
    const auto ofPair = [](SinCos&& y) {
        return Waves{{.value = std::move(y.sin)}, {.value = std::move(y.cos)}};
    };
    Waves y =
        circular ? ofPair(circularRange(x.value, wanted, bits)) : hyperbolicRange(x.value, wanted, bits);
    y.odd.stamp = y.even.stamp = x.stamp;
    if (!x.height.isZero()) {
        leaveAxis(y, x.height, circular, bits);
    }
    keepInRange(y.odd, evaluation);
    keepInRange(y.even, evaluation);
    while (y.odd.tail.size() < order) {
        integrateTerm(y.odd, y.even, x, bits);
        integrateTerm(y.even, y.odd, x, bits);
        if (circular) {
            y.even.tail.back().negate();
        }
    }
    return y;
}

TRUEDIGITS_BODY Jet sin(const Jet& x) {
    return waves(x, true, Wanted::sin).odd;
}

TRUEDIGITS_BODY Jet cos(const Jet& x) {
    return waves(x, true, Wanted::cos).even;
}

TRUEDIGITS_BODY Jet tan(const Jet& x) {
    const Waves y = waves(x, true, Wanted::both);
    return y.odd / y.even;
}

TRUEDIGITS_BODY Jet cot(const Jet& x) {
    const Waves y = waves(x, true, Wanted::both);
    return y.even / y.odd;
}

TRUEDIGITS_BODY Jet sinh(const Jet& x) {
    return waves(x, false, Wanted::sin).odd;
}

TRUEDIGITS_BODY Jet cosh(const Jet& x) {
    return waves(x, false, Wanted::cos).even;
}

inline Jet inverse(const Jet& x) {
    return integer(1) / x;
}

inline Jet squareOf(const Jet& x) {
    return x * x;
}

/// 1 - x^2, without cancellation.
inline Jet complementOf(const Jet& x) {
    return isLong(x.value) ? integer(1) - squareOf(x) : (integer(1) - x) * (integer(1) + x);
}

TRUEDIGITS_BODY Jet tanh(const Jet& x) {
    return applyMonotonic({kernels::tanh, [](const Jet& t) { return squareOf(inverse(cosh(t))); }}, x);
}

TRUEDIGITS_BODY Jet expm1(const Jet& x) {
    return x.upper() < unity ? applyMonotonic({kernels::expm1, exp}, x) : exp(x) - integer(1);
}

TRUEDIGITS_BODY Jet log(const Jet& x) {
    // The kernel's precision is absolute, so the logarithm of 1 needs a word.
    const Kernel kernel = [](const Ball& t, Bits bits) {
        return t.radius().isZero() && isExactZero(sub(t, 1, limbBits)) ? Ball() : log(t, bits);
    };
    return applyMonotonic({kernel, inverse, 0, {}, true, "a logarithm is at or past the edge of its domain"},
                          x);
}

TRUEDIGITS_BODY Jet log1p(const Jet& x) {
    const auto slope = [](const Jet& t) { return inverse(integer(1) + t); };
    return applyMonotonic({kernels::log1p, slope, -1, {}, true, "log1p is at or past the edge of its domain"},
                          x);
}

TRUEDIGITS_BODY Jet log2(const Jet& x) {
    return log(x) / constant(ln2);
}

TRUEDIGITS_BODY Jet log10(const Jet& x) {
    return log(x) / constant(ln10);
}

TRUEDIGITS_BODY Jet asin(const Jet& x) {
    const auto slope = [](const Jet& t) { return inverse(sqrt(complementOf(t))); };
    return applyMonotonic({kernels::asin, slope, -1, 1, false, "asin is at or past the edge of its domain"},
                          x);
}

TRUEDIGITS_BODY Jet acos(const Jet& x) {
    const auto slope = [](const Jet& t) { return integer(-1) / sqrt(complementOf(t)); };
    return applyMonotonic({kernels::acos, slope, -1, 1, false, "acos is at or past the edge of its domain"},
                          x);
}

TRUEDIGITS_BODY Jet atan(const Jet& x) {
    return applyMonotonic({kernels::atan, [](const Jet& t) { return inverse(integer(1) + squareOf(t)); }}, x);
}

TRUEDIGITS_BODY Jet asinh(const Jet& x) {
    return applyMonotonic(
        {kernels::asinh, [](const Jet& t) { return inverse(sqrt(integer(1) + squareOf(t))); }}, x);
}

TRUEDIGITS_BODY Jet acosh(const Jet& x) {
    const auto slope = [](const Jet& t) { return inverse(sqrt(t - integer(1)) * sqrt(t + integer(1))); };
    return applyMonotonic({kernels::acosh, slope, 1, {}, false, "acosh is at or past the edge of its domain"},
                          x);
}

TRUEDIGITS_BODY Jet atanh(const Jet& x) {
    const auto slope = [](const Jet& t) { return inverse(complementOf(t)); };
    return applyMonotonic({kernels::atanh, slope, -1, 1, true, "atanh is at or past the edge of its domain"},
                          x);
}

} // namespace truedigits::detail::jets
