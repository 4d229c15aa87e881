// The commonest calls of exp, log, sin, cos and atan: a moderate argument of 9 to 330 digits, with no Digits.
// At that length the balls and bounds of the evaluator cost more than the kernel, so these go from the words
// to the short kernel and back, and keep their radii in doubles. They accept a result by the evaluator's own
// rule.
#pragma once

#include "../decimal_words/pairs.hpp"
#include "../intervals/short_conversion.hpp"
#include "../kernels/fixed_point.hpp"
#include "exponential.hpp"
#include "trigonometric.hpp"

namespace truedigits::detail::functions {

/// What a short method knows of its result, which is to be multiplied by W^shift.
struct ShortBounds {
    double slope;     ///< as for `firstOrder`, and at most 2^-30 of itself too small
    double reach;     ///< as for `firstOrder`
    double scale = 1; ///< the kernel's error is below scale 2^-bits
    WordPlace shift = 0;
};

/// An interval is taken here if its radius is below 2^-shortNarrowBits of the reach.
inline constexpr Bits shortNarrowBits = 26;

/// |y| without its last limbs.
TRUEDIGITS_INLINE double magnitudeBelow(const ShortNumber& y) {
    const auto value = [](Limb limb) { return static_cast<double>(static_cast<std::int64_t>(limb)); };
    return value(y.limbs[y.width + 1]) + 0x1p-63 * value(y.limbs[y.width] >> 1);
}

// A method gets `size`, a lower bound on the magnitude of its argument that has at least eight digits right.
// `lostBits` are those by which its slope may lie below 1, and `apply` replaces the argument by the result.

struct ShortExp {
    /// The result stays between 2^-58 and 2^58.
    static bool takes(const Operand& /*x*/, double size) { return size < 40; }
    static Bits lostBits(double /*size*/) { return 0; }

    TRUEDIGITS_INLINE static ShortBounds apply(ShortNumber& x, double /*size*/) {
        const ExpScale scale = expShort(x);
        if (scale.shift == 0) {
            return {magnitudeBelow(x), 1, twoTo(scale.twos)};
        }
        // All the limbs are a fraction, which two words bring above 2^-5. The last limb is far below the
        // error.
        const std::size_t count = x.width + 2;
        const Limb integer = limbs::mulLimb(x.limbs.data(), x.limbs.data(), count, words::pairBase);
        limbs::copy(x.limbs.data(), x.limbs.data() + 1, count - 1);
        x.limbs[count - 1] = integer;
        return {magnitudeBelow(x), 1, twoTo(scale.twos + 54), -2};
    }
};

struct ShortLog {
    static bool takes(const Operand& x, double /*size*/) { return !x.value.negative; }
    static Bits lostBits(double size) { return std::max<Bits>(exponentOf(size), 0); }

    TRUEDIGITS_INLINE static ShortBounds apply(ShortNumber& x, double size) {
        logShort(x, 0);
        return {1 / size, size};
    }
};

template <bool Sine>
struct ShortWave {
    static bool takes(const Operand& /*x*/, double /*size*/) { return true; }
    static Bits lostBits(double /*size*/) { return 8; }

    /// 1 - y^2 is off by 2^-50, so from 2^-18 on its root is good enough. Nearer to an extreme there is no
    /// reach.
    TRUEDIGITS_INLINE static ShortBounds apply(ShortNumber& x, double /*size*/) {
        sinCosShort(x, Sine ? &x : nullptr, Sine ? nullptr : &x);
        const double y = magnitudeBelow(x);
        const double square = 1 - y * y;
        const double slope = square > 0x1p-18 ? std::sqrt(square) : 0;
        return {slope, slope};
    }
};

struct ShortAtan {
    static bool takes(const Operand& /*x*/, double /*size*/) { return true; }
    static Bits lostBits(double size) { return exponentOf(1 + size * size); }

    /// The point (1, x) is scaled by a power of two, as the kernel needs.
    TRUEDIGITS_INLINE static ShortBounds apply(ShortNumber& x, double size) {
        const Limb scale = Limb{1} << (62 - bitLength(x.limbs[x.width + 1] | 1));
        ShortNumber unit(x.bits);
        withShortWidth(x.bits, [&](auto width) {
            Limb* limb = x.limbs.data();

            limbs::mulLimb(limb, limb + 1, wider(width), scale);

            limbs::fill(unit.limbs.data(), width, 0);
            unit.limbs[width] = scale;
        });
        angleShort(x, unit);
        return {1 / (1 + size * size), std::max(size, 1.0)};
    }
};

template <class Method>
TRUEDIGITS_INLINE bool tryShort(Interval& result, const Operand& x, std::int64_t capacity) {
    const bool exact = x.isExact();
    const WordPlace radiusPlace = exact ? -2 : x.radius.exponent();
    if (x.value.isZero() || x.value.exponent > 0 || x.value.exponent < -2 || x.isFraction() ||
        radiusPlace < 2 - maxWeightPlace || radiusPlace > -2) {
        return false;
    }
    const WordPlace second = x.value.exponent - 1;
    const auto leading = static_cast<std::int64_t>(words::pairAt(x.value.data, x.value.size, 0));
    const double size = static_cast<double>(leading) * (weightFactor(second) * twoTo(weightBits * second));
    const double factor = x.radius.mantissaAsDouble() * weightFactor(radiusPlace);
    const Bits accuracy = exact ? allBits : -exponentOf(factor) - weightBits * radiusPlace;
    const Bits filling = bitsToFill(capacity);
    // With 56 bits, the result is as good as a double.
    const Bits bits =
        std::max<Bits>(std::min(accuracy + acceptedGuardBits + 2 + Method::lostBits(size), filling + 8), 56);
    if (bits > maxShortBits || !Method::takes(x, size)) {
        return false;
    }
    ShortNumber y(bits);
    readShort(y, x.value);
    const ShortBounds bounds = Method::apply(y, size);

    // All is in units of 2^-bits from here. Where a power of two is held within range, that only makes the
    // radius larger or the tests stricter.
    constexpr Bits range = 500;
    const double radius = exact ? 0 : factor * twoTo(std::max(bits + weightBits * radiusPlace, -range));
    const double reach = bounds.reach * twoTo(std::min(bits, range));
    const double filled = bits - filling < -range ? 0 : magnitudeBelow(y) * twoTo(bits - filling);
    // Reading moved the argument a little, so the slope is that of a point nearby, and twice it covers the
    // move.
    const double moved = twoTo(-shortReadBits);
    const double error = bounds.scale + 2 * bounds.slope * moved;
    const double spread = bounds.slope * radius;
    if (radius + moved > reach * twoTo(-shortNarrowBits) ||
        error > std::max(spread * twoTo(-acceptedGuardBits), filled)) {
        return false;
    }
    // The drift is at most 2^-26, and the slope and the roundings here are off by far less.
    writeShort(result, y, (spread + error) * (1 + twoTo(1 - shortNarrowBits)), bounds.shift);
    return true;
}

/// The operation of a function that has a short method.
template <const Function& General, class Method>
Interval shortOrGeneral(Arguments arguments, const Target& target) {
    Interval result;
    if (target.digits != nullptr || !tryShort<Method>(result, arguments[0], target.capacity)) {
        result = run(General, arguments, target);
    }
    return result;
}

inline constexpr Operation expOperand = shortOrGeneral<expFunction, ShortExp>;
inline constexpr Operation logOperand = shortOrGeneral<logFunction, ShortLog>;
inline constexpr Operation sinOperand = shortOrGeneral<sinFunction, ShortWave<true>>;
inline constexpr Operation cosOperand = shortOrGeneral<cosFunction, ShortWave<false>>;
inline constexpr Operation atanOperand = shortOrGeneral<atanFunction, ShortAtan>;

} // namespace truedigits::detail::functions
