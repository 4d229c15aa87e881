// The bodies of ball_conversion.hpp.
#pragma once

#include "../lazy_array.hpp"
#include "../radix/conversion.hpp"
#include "ball_conversion.hpp"

namespace truedigits::detail::intervals {

/// The word of a number near 2^exponent, give or take one.
constexpr WordPlace wordNear(Bits exponent) {
    constexpr Limb wordsPerBit = 694127911065419641; // 2^64 / log2(W)
    const auto words = static_cast<WordPlace>(limbs::mulWide(magnitudeOf(exponent), wordsPerBit).high);
    return exponent < 0 ? -words - 1 : words;
}

/// At least W^exponent. The 64-bit products overstate it by a factor below 1 + |exponent| * 2^-61.
constexpr Bound computeBasePowerAbove(WordPlace exponent) {
    constexpr Limb inverseBase = 12379400392853802749U; // 2^90 / W, rounded up
    const Limb factor = exponent < 0 ? inverseBase : Limb{words::base} << 37;
    const Bits factorScale = exponent < 0 ? -90 : -37;
    Limb mantissa = Limb{1} << 63;
    Bits scale = -63;
    const auto multiply = [&](Limb other, Bits otherScale) {
        const Limb high = limbs::mulWide(mantissa, other).high + 1;
        const int zeros = std::countl_zero(high);
        mantissa = high << zeros;
        scale += otherScale + limbBits - zeros;
    };
    for (Bits bit = bitLength(magnitudeOf(exponent)) - 1; bit >= 0; --bit) {
        multiply(mantissa, scale);
        if (((magnitudeOf(exponent) >> bit) & 1) != 0) {
            multiply(factor, factorScale);
        }
    }
    return Bound::above(mantissa, scale);
}

inline Bound basePowerAbove(WordPlace exponent) {
    constexpr WordPlace reach = 48;
    static constexpr auto table = [] {
        std::array<Bound, 2 * reach + 1> powers;
        for (std::size_t i = 0; i < powers.size(); ++i) {
            powers[i] = computeBasePowerAbove(static_cast<WordPlace>(i) - reach);
        }
        return powers;
    }();
    return magnitudeOf(exponent) <= reach ? table[static_cast<std::size_t>(exponent + reach)]
                                          : computeBasePowerAbove(exponent);
}

TRUEDIGITS_BODY Bound toBound(Radius radius) {
    return radius.isZero() ? Bound() : Bound::above(radius.mantissa()) * basePowerAbove(radius.exponent());
}

TRUEDIGITS_BODY Radius toRadius(Bound bound) {
    if (bound.isZero()) {
        return {};
    }
    // The mantissa comes out between W and 2 W^2, or a hair beyond.
    const WordPlace exponent = wordNear(bound.exponent() - 1) - 1;
    const Bound scaled = bound * basePowerAbove(-exponent);
    const Bits scale = scaled.scale();
    return {scale >= 0 ? scaled.mantissa() << scale : (scaled.mantissa() >> -scale) + 1, exponent};
}

/// W^-k for k below this is kept, to a few words more than k: enough for a number that has k words after the
/// point. All entries together take 4 MB.
inline constexpr std::size_t cachedInversePowers = 1500;

/// x * W^exponent
inline Ball scaledByBase(const Ball& x, WordPlace exponent, Bits bits) {
    if (exponent == 0) {
        return x;
    }
    const Limb count = magnitudeOf(exponent);
    const auto basePower = [count](Bits precision) { return pow(Ball(words::base), count, precision); };
    if (exponent > 0) {
        return mul(x, basePower(bits), bits);
    }
    struct InversePowers : LazyArray<Ball, cachedInversePowers> {};
    if (count < cachedInversePowers) {
        const Bits keptBits = bitsForDigits(wordDigits * (6 - exponent));
        const auto inverse = [&] { return div(1, basePower(keptBits), keptBits); };
        if (bits <= keptBits) {
            return mul(x, immortal<InversePowers>().get(static_cast<std::size_t>(count), inverse), bits);
        }
    }
    return div(x, basePower(bits), bits);
}

TRUEDIGITS_BODY Ball toBall(View x, Bits bits) {
    const auto used = static_cast<std::size_t>(std::min(x.length(), wordsForBits(bits) + 1));
    if (used == 0) {
        return {};
    }
    Scratch integer(radix::limbsForWords(used));
    const std::size_t size = radix::fromWords(integer.data(), x.data, used);
    return scaledByBase({integer.data(), size, 0, x.negative, used < x.size ? unity : Bound()},
                        x.exponent + 1 - static_cast<WordPlace>(used), bits);
}

TRUEDIGITS_BODY Number integerNumber(const Ball& x) {
    Number result;
    const std::size_t size = limbsFor(x.exponent());
    const std::size_t count = radix::wordsForLimbs(size);
    Word* word =
        result.prepare(static_cast<std::int64_t>(count), static_cast<WordPlace>(count) - 1, x.isNegative());
    Scratch integer(size);
    x.read(integer.data(), size, 0);
    radix::toWords(word, count, integer.data(), size);
    result.normalize();
    return result;
}

/// An interval that holds a finite ball of at least 2^-64 and below 2^64.
inline Interval moderateToInterval(const Ball& x, Bits exponent, Bits bits) {
    Interval result{{}, toRadius(x.radius())};
    const std::int64_t count = std::clamp<WordPlace>(-result.radius.exponent(), 1,
                                                     wordsForBits(std::max(bits - exponent, limbBits)));
    Word* word = result.midpoint.prepare(count + 3, 2, x.isNegative());
    const Limb integer = x.limbAt(0);
    word[0] = static_cast<Word>(integer / words::base / words::base);
    word[1] = static_cast<Word>(integer / words::base % words::base);
    word[2] = static_cast<Word>(integer % words::base);

    // Cutting the fraction costs less than one unit of the last word, and the conversion less than two.
    Scratch fraction(limbsFor(bitsForDigits(wordDigits * count)));
    x.read(fraction.data(), fraction.size(), bitsOf(fraction.size()));
    radix::fractionToWords(word + 3, static_cast<std::size_t>(count), fraction.data(), fraction.size());
    result.midpoint.normalize();
    result.radius += Radius(3, -count);
    return result;
}

TRUEDIGITS_BODY Interval toInterval(const Ball& x, Bits bits) {
    const Bits exponent = std::max(x.exponent(), x.radius().exponent());
    if (exponent > -limbBits && exponent <= limbBits) {
        return moderateToInterval(x, exponent, bits);
    }
    if (x.isZero()) {
        return {{}, toRadius(x.radius())};
    }
    const WordPlace shift = wordNear(exponent);
    const Ball moderate = scaledByBase(x, -shift, bits + 4);
    Interval result = moderateToInterval(moderate, moderate.upper().exponent(), bits);
    result.midpoint.shiftWords(shift);
    result.radius = Radius(result.radius.mantissa(), result.radius.exponent() + shift);
    return result;
}

TRUEDIGITS_BODY_STEERING int compareWithBinary(View x, const Ball& y) {
    const Bits unit = limbBits * y.shift();
    for (Bits bits = y.exponent() - unit + 2 * limbBits; bits < std::abs(unit); bits *= 2) {
        if (const Ball gap = sub(abs(toBall(x, bits)), y, bits); !gap.mayBeZero()) {
            return gap.isNegative() ? -1 : 1;
        }
    }
    return compareMagnitudes(x, product(integerNumber(ldexp(y, -unit)), powerOfTwo(unit)));
}

TRUEDIGITS_BODY Ball nearestMultiple(View x, Bits bits, Bits leastUnit) {
    // If the ball's midpoint is across a power of two from x, both round to that power.
    const Ball rough = abs(toBall(x, bits + 2 * limbBits));
    const Bits unit = std::max(rough.exponent() - bits, leastUnit);
    if (rough.exponent() < unit - 1) {
        return {};
    }
    const Ball scaled = ldexp(rough, -unit);
    const Ball below = integerPart(scaled);
    // x itself decides only if the 64 bits after the unit, which are good to 2, are too near one half.
    constexpr Limb half = Limb{1} << 63;
    const Limb rest = scaled.limbAt(-1);
    const int side = rest - (half - 2) < 4
                         ? compareWithBinary(x, ldexp(add(below, Ball::powerOfTwo(-1), allBits), unit))
                     : rest < half ? -1
                                   : 1;
    const bool rises = roundsAway(Rounding::halfEven, false, below.limbAt(0) % 2 != 0, side);
    return ldexp(add(below, rises ? 1 : 0, allBits), unit);
}

} // namespace truedigits::detail::intervals
