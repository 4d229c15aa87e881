// The bodies of short_conversion.hpp.
#pragma once

#include "../decimal_words/pairs.hpp"
#include "../kernels/short_series.hpp"
#include "../radix/conversion.hpp"
#include "short_conversion.hpp"

namespace truedigits::detail::intervals {

static_assert(std::ssize(shortWeights) >= wordsForBits(maxShortBits + shortReadBits + 1) + 2);

/// The words left out are below 2^-(bits + 14). Each pair loses under 2^54 units of the guard limb, or 2^-10
/// ulps; an unrolled width has at most 11 pairs and 8 spare bits, and any other 22 and 16.
template <class Width>
TRUEDIGITS_INLINE void readShort(ShortNumber& result, View x, Width width) {
    const bool whole = x.exponent == 0;
    const WordPlace first = whole ? 1 : -x.exponent;
    const WordPlace last = std::min(-x.lastWord(), wordsForBits(result.bits + shortReadBits + 1));
    Fraction<Width, 2> sum{};
    for (WordPlace k = first + ((last - first) & -2); k >= first; k -= 2) {
        const Word* word = x.data + (x.exponent + k);
        const Limb pair = Limb{word[0]} * words::base + (k < last ? word[1] : 0);
        const Limb* weight = topOf(shortWeights[k + 1], width + 1);
        if constexpr (std::is_same_v<Width, std::size_t>) {
            // The weight has 26 zero bits for each word, and the later pairs together are below it.
            const std::size_t used = width + 1 - static_cast<std::size_t>(26 * (k + 1) / limbBits);
            sum[used] = limbs::addMulLimb(sum.data(), weight, used, pair);
        } else {
            limbs::addMulLimb(sum.data(), weight, wider(width), pair);
        }
    }
    copyLimbs(result.limbs.data(), sum.data(), wider(width));
    result.limbs[width + 1] = whole ? x.data[0] : 0;
}

TRUEDIGITS_BODY_NOINLINE void readShort(ShortNumber& result, View x) {
    result.negative = x.negative;
    withShortWidth(result.bits, [&](auto width) { readShort(result, x, width); });
}

/// The first pairs of y's fraction, less than 2 units of the last word too small.
inline void writeFraction(Word* word, std::int64_t pairs, const ShortNumber& y, std::size_t width) {
    radix::fractionToShort(word, static_cast<std::size_t>(2 * pairs), y.limbs.data(), width + 1);
}

/// The same, exactly.
template <std::size_t N>
TRUEDIGITS_INLINE void writeFraction(Word* word, std::int64_t pairs, const ShortNumber& y,
                                     limbs::Size<N> /*width*/) {
    std::array<Limb, N + 1> rest;
    copyLimbs(rest.data(), y.limbs.data(), limbs::Size<N + 1>());
    for (; pairs > 0; --pairs, word += 2) {
        words::storePair(word,
                         limbs::mulLimb(rest.data(), rest.data(), limbs::Size<N + 1>(), words::pairBase));
    }
}

TRUEDIGITS_BODY_NOINLINE void writeShort(Interval& result, const ShortNumber& y, double radius,
                                         WordPlace shift) {
    // 2466 / 2^16 is 1 / log2(W), so the mantissa comes out between W and 2 W^2, or a hair beyond. One unit
    // rounds it up, and two cover the words that are cut.
    const WordPlace cut = ((exponentOf(radius) - 1 - y.bits) * 2466 >> 16) - 1;
    const double mantissa = radius * weightFactor(-cut) * twoTo(-weightBits * cut - y.bits) * (1 + 0x1p-44);
    result.radius = Radius(static_cast<std::uint64_t>(static_cast<std::int64_t>(mantissa)) + 3, cut + shift);

    const Limb integer = y.limbs[y.width + 1];
    const std::int64_t whole = integer < words::base ? 1 : 3;
    const std::int64_t pairs = (1 - cut) / 2;
    Word* word = result.midpoint.prepare(whole + 2 * pairs, whole - 1 + shift, y.negative);
    if (whole == 1) {
        word[0] = static_cast<Word>(integer);
    } else {
        word[0] = static_cast<Word>(integer / words::pairBase);
        words::storePair(word + 1, integer % words::pairBase);
    }
    withShortWidth(y.bits, [&](auto width) { writeFraction(word + whole, pairs, y, width); });
    result.midpoint.keep(whole - cut);
}

} // namespace truedigits::detail::intervals
