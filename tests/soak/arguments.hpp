// Arguments aimed at the places where a fault is most likely.
#pragma once

#include "interval_judge.hpp"

namespace soak {

/// A ball's midpoint to so many digits.
inline Numeral numeralOf(const Real& value, std::int64_t digits) {
    Real midpoint;
    arb_get_mid_arb(midpoint.get(), value.get());
    const std::optional<Position> position = Position::of(midpoint, digits, 4 * digits + 64);
    return position ? position->rounded(td::Rounding::halfEven) : Numeral();
}

inline bool isIn(const Zone& zone, const Numeral& x) {
    return x.firstPlace() >= zone.leastPlace && x.firstPlace() <= zone.mostPlace &&
           (zone.negativeToo || !x.negative);
}

/// Mostly short. One in three is near a multiple of a decimal word or of a binary limb.
inline std::int64_t drawLength(Random& random, std::int64_t most) {
    const std::int64_t length = random.oneIn(2) ? random.size(most) : random.between(1, fixedCapacity);
    if (!random.oneIn(3)) {
        return length;
    }
    constexpr double digitsPerLimb = 19.266;
    const double unit = random.oneIn(2) ? 8 : digitsPerLimb;
    const double boundary = unit * std::ceil(static_cast<double>(length) / unit);
    return std::max<std::int64_t>(static_cast<std::int64_t>(boundary) + random.between(-10, 1), 1);
}

/// A number at which a kernel changes its table entry, its quadrant, its scale or its number of limbs, or at
/// which a function has an edge, a zero or a pole.
inline Real drawLandmark(Random& random, slong bits) {
    Real fraction(random.size(random.oneIn(2) ? 8 : 1024));
    arb_mul_2exp_si(fraction.get(), fraction.get(),
                    random.oneIn(2) ? -4 * random.size(16) : -random.between(0, 2));
    Real constant;
    switch (random.between(0, 8)) {
    case 0:
        return apply(arb_add, fraction, 1, bits);
    case 1:
        return apply(arb_log1p, fraction, bits);
    case 2:
        return apply(arb_atan, fraction, bits);
    case 3:
        arb_const_pi(constant.get(), bits);
        return apply(arb_mul, constant, fraction, bits);
    case 4:
        return apply(arb_mul, apply(arb_log, random.oneIn(2) ? 2 : 10, bits), random.size(100000), bits);
    case 5:
        arb_mul_2exp_si(constant.get(), Real(1).get(), 32 * random.between(-6, 6) + random.between(-1, 1));
        return constant;
    case 6:
        return random.size(4);
    default:
        return fraction;
    }
}

/// A landmark, perhaps moved by a relative 10^-n.
inline std::string drawNearLandmark(const Zone& zone, Random& random, std::int64_t digits) {
    const slong bits = 4 * digits + 64;
    Real value = drawLandmark(random, bits);
    if (random.oneIn(2)) {
        const Real shift(random.sign() + random.number(random.size(3), -digits, -1), bits);
        arb_addmul(value.get(), Real(value).get(), shift.get(), bits);
    }
    Numeral x = numeralOf(value, digits);
    x.negative = zone.negativeToo && random.oneIn(2);
    return isIn(zone, x) ? x.text() : zone.draw(random, digits);
}

inline std::string drawArgument(const Zone& zone, Random& random, std::int64_t digits) {
    return random.oneIn(2) ? drawNearLandmark(zone, random, digits) : zone.draw(random, digits);
}

/// One time in four it agrees with x in its leading digits, so that much cancels.
inline std::string drawLater(const Zone& zone, const std::string& x, Random& random, std::int64_t digits) {
    Numeral near = Numeral::read(x);
    if (!random.oneIn(4) || !isIn(zone, near)) {
        return drawArgument(zone, random, digits);
    }
    const std::int64_t changed = random.size(near.count());
    near.digits.replace(static_cast<std::size_t>(near.count() - changed), std::string::npos,
                        random.digits(changed));
    near.negative = random.oneIn(2);
    return near.text();
}

/// An exponent far beyond what any digits reach, or one that sends exp to the end of the range. Those in
/// between can rightly ask for millions of digits of work.
inline std::string drawExtreme(Random& random, std::int64_t digits) {
    constexpr std::int64_t top = td::limits::maxExponent - 1000;
    const std::int64_t kind = random.between(0, 3);
    const std::int64_t size = kind == 0   ? random.between(9, 18)
                              : kind == 1 ? random.between(61, 400)
                              : kind == 2 ? top / random.between(1, 3) - random.between(0, 100)
                                          : 1'000'000'000 * random.size(100'000);
    const std::int64_t place = random.oneIn(2) ? size : -size;
    const std::string sign = random.sign();
    return sign + random.number(digits, place, place);
}

/// Moves the first argument to a point, `extra` digits longer than the result, whose value is next to a
/// rounding boundary. The secant method inverts any function; where it fails to settle, it stays as it was.
inline void moveNextToBoundary(Call& call, std::int64_t extra, Random& random) {
    const std::int64_t length = call.digits + extra;
    const slong bits = 4 * length + 128;
    Reals point = realsOf(call.arguments, bits);
    const auto valueAt = [&](const Real& x) {
        point[0] = x;
        return call.subject.truth(point, bits);
    };
    Real before = point[0];
    Real valueBefore = valueAt(before);
    if (!valueBefore.isFinite() || arb_contains_zero(valueBefore.get()) != 0) {
        return;
    }
    Numeral boundary = numeralOf(valueBefore, call.digits);
    boundary.digits += random.oneIn(2) ? '5' : '0';
    --boundary.place;
    const Real goal(boundary.text(), bits);

    Real x = apply(arb_mul, before, Real("0.999999999999", bits), bits);
    constexpr int mostSteps = 20;
    for (int i = 0; i < mostSteps; ++i) {
        const Real value = valueAt(x);
        const Real slope =
            apply(arb_div, apply(arb_sub, value, valueBefore, bits), apply(arb_sub, x, before, bits), bits);
        const Real step = apply(arb_div, apply(arb_sub, value, goal, bits), slope, bits);
        if (!step.isFinite() || arf_cmpabs(arb_midref(step.get()), arb_midref(x.get())) >= 0) {
            return;
        }
        before = x;
        valueBefore = value;
        x = apply(arb_sub, x, step, bits);
        arb_get_mid_arb(x.get(), x.get());
        if (arb_contains_zero(step.get()) != 0 ||
            arf_abs_bound_lt_2exp_si(arb_midref(step.get())) <
                arf_abs_bound_lt_2exp_si(arb_midref(x.get())) - 10 * length / 3) {
            const Numeral found = numeralOf(x, length);
            call.arguments[0] = isIn(call.subject.zones[0], found) ? found.text() : call.arguments[0];
            return;
        }
    }
}

/// As typed, exact, with a radius up to larger than itself, or with an end exactly at 0, 1 or -1.
inline Span drawSpan(const std::string& text, Random& random) {
    const Numeral x = Numeral::read(text);
    switch (random.between(0, 7)) {
    case 0:
        return {text, "0"};
    case 1:
        return {text, random.number(random.size(3), x.place - 3, x.firstPlace())};
    case 2:
        return {text, random.number(random.size(3), x.firstPlace() - 3, x.firstPlace())};
    case 3: {
        const std::string radius = random.number(random.size(3), -random.size(30), -1);
        const Real midpoint = apply(arb_add, Real(random.sign() + radius, 200), random.between(-1, 1), 200);
        return {numeralOf(midpoint, 40).trimmed().text(), radius};
    }
    default:
        return Span::typed(text);
    }
}

} // namespace soak
