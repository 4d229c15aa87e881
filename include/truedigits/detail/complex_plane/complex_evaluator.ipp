// The bodies of complex_evaluator.hpp.
#pragma once

#include "complex_evaluator.hpp"

#include <tuple>

namespace truedigits::detail::plane {

/// The cut's own coordinate and the other, for the first argument.
template <class Parts>
auto alongAndAcross(const Cuts& cuts, const Parts& z) {
    return std::tie(z[cuts.imaginary ? 1 : 0], z[cuts.imaginary ? 0 : 1]);
}

/// Whether an interval on the cuts' axis reaches past a branch point.
inline bool reachesCut(const Cuts& cuts, const Operand& along) {
    return (cuts.below && compareEnd(along, End::lower, Number::ofInteger(*cuts.below)) < 0) ||
           (cuts.above && compareEnd(along, End::upper, Number::ofInteger(*cuts.above)) > 0);
}

/// Whether the function may jump within the point's balls, or has a branch point there. Along a cut it does
/// neither.
inline bool meetsCut(const Cuts& cuts, const Point& box) {
    const auto [along, across] = alongAndAcross(cuts, box);
    if (!across.mayBeZero()) {
        return false;
    }
    const auto meets = [&, &x = along, isOnAxis = across.upper().isZero()](std::optional<int> point,
                                                                           bool isBelow) {
        const Ball gap = point ? sub(x, *point, limbBits) : Ball();
        return point && (gap.mayBeZero() || (!isOnAxis && gap.isNegative() == isBelow));
    };
    return meets(cuts.below, true) || meets(cuts.above, false);
}

/// A rectangle that is nearer than this to a singularity is bisected instead.
inline constexpr Bits maxCauchyBits = 20'000;

/// Let f vary by at most M on squares of half-width R around the uncertain arguments' midpoints. By Cauchy's
/// estimate its second derivatives are below 8 M / R^2 within R / 2 of them. So over the box, its derivative
/// is within that times the box's reach and h of a difference quotient of step h.
TRUEDIGITS_STEERING ComplexBall slopeByCauchy(const ComplexFunction& f, const Point& box, std::size_t index,
                                              Bits bits) {
    const Arguments arguments = box.arguments();
    const auto isUncertain = [&](std::size_t i) { return !areExact(arguments.subspan(i / 2 * 2, 2)); };
    Bound reach;
    for (std::size_t i = 0; i < box.size(); ++i) {
        reach += isUncertain(i) ? box[i].radius() : Bound();
    }
    const auto around = [&](Bound size, Bound step) {
        return Point(box.function(), arguments, [&](std::size_t i) {
            const Ball centre = box[i].midpoint();
            return !isUncertain(i)  ? box[i]
                   : i == 2 * index ? add(centre, toBall(step),
                                          bitsOf(centre.size() + 2) +
                                              (step.isZero() ? 0 : std::max<Bits>(-step.exponent(), 0)))
                                          .widened(size)
                                    : Ball(centre).widened(size);
        });
    };
    const auto variationOn = [&](Bits exponent) {
        const Point squares = around(Bound::powerOfTwo(exponent), {});
        return meetsCut(f.cuts, squares) ? Bound::infinite() : f.value(squares, bits / 2 - exponent).radius();
    };
    // The larger the squares, the tighter the bound, so they shrink only as a singularity makes them.
    Bits exponent = std::clamp<Bits>(reach.exponent() + 16, -20, -5);
    const Bits least = std::max(reach.exponent() + 1, -maxCauchyBits);
    Bound variation = exponent < least ? Bound::infinite() : variationOn(exponent);
    if (!variation.isFinite()) {
        // Squares of 2^tooLarge reach it. The search goes down by doubling steps, and back up by halving
        // ones.
        Bits tooLarge = exponent;
        for (; !variation.isFinite(); variation = variationOn(exponent)) {
            if (exponent <= least) {
                return ComplexBall::unknown();
            }
            tooLarge = std::exchange(exponent, std::max(exponent + exponent / 2, least));
        }
        while (tooLarge - exponent > 3) {
            const Bits middle = (tooLarge + exponent) / 2;
            const Bound found = variationOn(middle);
            (found.isFinite() ? exponent : tooLarge) = middle;
            variation = found.isFinite() ? found : variation;
        }
    }
    const Bound size = Bound::powerOfTwo(exponent);
    const Bound step = ldexp(size, -bits / 2);
    const Bits working = bits / 2 - step.exponent();
    const ComplexBall rise =
        sub(f.value(around({}, step), working), f.value(around({}, {}), working), working);
    return div(rise, toBall(step), working)
        .widened(ldexp(variation, 3) * (reach + step) / productBelow(size, size));
}

inline ComplexBall slopeOver(const ComplexFunction& f, const Point& box, std::size_t index, Bits bits) {
    if (meetsCut(f.cuts, box)) {
        return ComplexBall::unknown();
    }
    if (f.slope != nullptr) {
        return f.slope(box, index, bits);
    }
    if (const ComplexBall z = at(box, 0);
        f.slopeNear != nullptr && z.radius().exponent() > -24 && z.upper().exponent() <= 20) {
        // The doubles are within 2^-31 of the midpoint.
        const auto [slope, error] =
            f.slopeNear({z.re.estimate(), z.im.estimate()}, 1.01 * toBall(z.radius()).estimate());
        if (std::isfinite(error)) {
            const auto ballOf = [](double x) { return toBall(boundAbove(std::abs(x))).negatedIf(x < 0); };
            // The mantissa of a Bound costs 2^-30 of each part.
            return ComplexBall{ballOf(slope.real()), ballOf(slope.imag())}.widened(
                boundAbove(error + 0x1p-29 * std::abs(slope)));
        }
    }
    return slopeByCauchy(f, box, index, bits);
}

/// One part of a complex function. By the Cauchy-Riemann equations its derivatives are, up to sign, Re f' by
/// the like part of an argument and Im f' by the other.
struct Part : Function {
    const ComplexFunction& whole;
    std::size_t which;

    Part(const ComplexFunction& f, std::size_t part)
        : Function{.value = valueOf, .slope = slopeOf, .extraBits = f.extraBits}, whole(f), which(part) {}

private:
    static Ball valueOf(const Point& point, Bits bits) {
        const auto& self = static_cast<const Part&>(point.function());
        ComplexBall y = self.whole.value(point, bits);
        return std::move(self.which == 0 ? y.re : y.im);
    }

    static Ball slopeOf(const Point& box, std::size_t index, Bits bits) {
        const auto& self = static_cast<const Part&>(box.function());
        ComplexBall slope = slopeOver(self.whole, box, index / 2, bits);
        return std::move(index % 2 == self.which ? slope.re : slope.im);
    }
};

/// The mean value theorem's bounds for both parts, summed over the arguments.
class Spreads {
public:
    /// Of a derivative whose parts are at most `re` and `im`, each overstated by at most its slack.
    void add(const Point& point, std::size_t index, Bound re, Bound im, Bound reSlack, Bound imSlack) {
        for (std::size_t part = 0; part < 2; ++part) {
            const Bound like = point.radius(2 * index + part);
            const Bound other = point.radius(2 * index + 1 - part);
            spreads_[part] += re * like + im * other;
            slacks_[part] += reSlack * like + imSlack * other;
        }
    }

    /// Infinite where it is not tight.
    Bound operator[](std::size_t part) const {
        return ldexp(slacks_[part], narrowBits + 1) <= spreads_[part] ? spreads_[part] : Bound::infinite();
    }

private:
    std::array<Bound, 2> spreads_;
    std::array<Bound, 2> slacks_;
};

inline std::optional<Spreads> roughSpreads(const ComplexFunction& f, const Point& point,
                                           const ComplexBall& y) {
    std::array<Rough, maxArguments / 2> z;
    for (std::size_t i = 0; i < point.size(); i += 2) {
        const Bits size = std::max(point[i].exponent(), point[i + 1].exponent());
        const Bound radius =
            point.radius(i) + point.radius(i + 1) + point[i].radius() + point[i + 1].radius();
        if (size < -19 || size > 19 || radius.exponent() > std::min<Bits>(size, 1) - 47) {
            return std::nullopt;
        }
        z[i / 2] = {point[i].estimate(), point[i + 1].estimate()};
    }
    if (std::abs(y.exponent()) > 899 || y.radius().exponent() > y.exponent() - 47) {
        return std::nullopt;
    }
    Spreads spreads;
    for (std::size_t index = 0; 2 * index < point.size(); ++index) {
        const auto [slope, error] =
            f.roughSlope({z.data(), point.size() / 2}, {y.re.estimate(), y.im.estimate()}, index);
        if (!std::isfinite(error)) {
            return std::nullopt;
        }
        const Bound slack = boundAbove(2 * error);
        spreads.add(point, index, boundAbove(std::abs(slope.real()) + error),
                    boundAbove(std::abs(slope.imag()) + error), slack, slack);
    }
    return spreads;
}

inline Spreads spreadsOf(const ComplexFunction& f, const Point& point, const ComplexBall& y) {
    if (std::optional<Spreads> spreads = f.roughSlope != nullptr ? roughSpreads(f, point, y) : std::nullopt) {
        if ((*spreads)[0].isFinite() && (*spreads)[1].isFinite()) {
            return *spreads;
        }
    }
    const Point box(point.function(), point.arguments(),
                    [&](std::size_t i) { return Ball(point[i]).widened(point.radius(i)); });
    Spreads spreads;
    for (std::size_t index = 0; 2 * index < point.size(); ++index) {
        if (!areExact(point.arguments().subspan(2 * index, 2))) {
            const ComplexBall slope = slopeOver(f, box, index, limbBits);
            spreads.add(point, index, slope.re.upper(), slope.im.upper(), slope.re.radius(),
                        slope.im.radius());
        }
    }
    return spreads;
}

/// The result by real operations, if the first argument lies on an axis where they serve.
inline std::optional<ComplexInterval> onAxis(const ComplexFunction& f, Arguments z, const Target& target) {
    for (const bool imaginary : {false, true}) {
        const OnAxis& axis = imaginary ? f.imaginary : f.real;
        const Arguments along = z.subspan(imaginary ? 1 : 0, 1);
        if ((axis.re != nullptr || axis.im != nullptr) && z[imaginary ? 0 : 1].isExactZero() &&
            !(f.cuts.imaginary == imaginary && reachesCut(f.cuts, along[0]))) {
            const auto part = [&](Operation operation) {
                return operation != nullptr ? operation(along, target) : Interval();
            };
            return ComplexInterval{part(axis.re), part(axis.im)};
        }
    }
    return std::nullopt;
}

/// A part by itself. A tiny part, or one next to a short number, shows only at as many more digits as the
/// arguments' parts lie from 1, times a few. That much is tried, up to a bound.
TRUEDIGITS_STEERING Interval runPart(Part part, Arguments arguments, Target target) {
    constexpr std::int64_t mostPlaces = 2000;
    std::int64_t places = 0;
    for (const Operand& x : arguments) {
        places = std::max(places, x.value.isZero() ? 0 : std::min(std::abs(x.order()), mostPlaces));
    }
    part.spareDigits += 4 * places;
    const bool isFlat =
        std::any_of(arguments.begin(), arguments.end(), [](const Operand& x) { return x.isExact(); });
    if (target.digits == nullptr && target.capacity == noCapacity && isFlat) {
        // No radius limits a part that is constant along a line.
        target.capacity = std::min(constantPartDigits(arguments) + 4 * places, limits::maxDigits);
    }
    return functions::run(part, arguments, target);
}

TRUEDIGITS_BODY ComplexInterval run(const ComplexFunction& f, Arguments arguments, const Target& target) {
    if (f.check != nullptr) {
        f.check(arguments);
    }
    if (std::optional<ComplexInterval> result = onAxis(f, arguments, target)) {
        return std::move(*result);
    }
    const auto [along, across] = alongAndAcross(f.cuts, arguments);
    const bool acrossCut = !across.isExact() && holdsZero(across) && reachesCut(f.cuts, along);
    if (acrossCut && target.decides) {
        throw Failure::jump();
    }
    std::array<std::optional<Interval>, 2> parts;
    const bool exact = areExact(arguments);
    if (exact && f.anchor != nullptr) {
        const ComplexAnchor anchors =
            f.anchor(arguments, target.digits != nullptr ? target.digits->count() : target.capacity);
        for (std::size_t part = 0; part < 2; ++part) {
            parts[part] = anchors[part] ? settledBy(*anchors[part], target) : std::nullopt;
        }
    }
    if (!parts[0] || !parts[1]) {
        if (exact && target.digits == nullptr && target.capacity == noCapacity) {
            throw Failure::needsDigits();
        }
        const Bits bits = firstBits(arguments, target) + 4;
        const Part first(f, 0);
        const Point point = pointOf(first, arguments, bits);
        ComplexBall y = f.value(point, bits);
        const Spreads spreads = exact || acrossCut ? Spreads() : spreadsOf(f, point, y);
        for (std::size_t part = 0; part < 2; ++part) {
            if (!parts[part] && !acrossCut) {
                parts[part] = settledBy(std::move(part == 0 ? y.re : y.im), spreads[part], bits, target);
            }
            if (!parts[part]) {
                parts[part] = runPart(Part(f, part), arguments, target);
            }
        }
    }
    return {std::move(*parts[0]), std::move(*parts[1])};
}

} // namespace truedigits::detail::plane
