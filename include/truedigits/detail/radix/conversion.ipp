// The bodies of conversion.hpp.
#pragma once

#include "../binary_limbs/divide.hpp"
#include "../decimal_words/pairs.hpp"
#include "../decimal_words/word_linear.hpp"
#include "conversion.hpp"

namespace truedigits::detail::radix {

/// W^k = 5^(8k) B^(k/8), so a multiple of this many words shifts by whole limbs.
inline constexpr std::size_t wordsPerShift = 8;

/// Up to this many words rows are too short for a call to the path's own to pay.
inline constexpr std::size_t inlineRowWords = 24;

using Natural = Buffer<Limb, 1>;

/// Horner's rule on pairs of words.
template <class Rows>
TRUEDIGITS_INLINE std::size_t fromPairs(Limb* r, const Word* w, std::size_t count) {
    const Word* end = w + count;
    std::size_t n = 0;
    if (count % 2 != 0 && *w++ != 0) {
        r[n++] = w[-1];
    }
    for (; w != end; w += 2) {
        const Limb top = Rows::template row<Row::Store>(r, r, n, words::pairBase, words::pairOf(w));
        if (top != 0) {
            r[n++] = top;
        }
    }
    return n;
}

TRUEDIGITS_BODY_NOINLINE std::size_t fromShort(Limb* r, const Word* w, std::size_t count) {
    return count > inlineRowWords && hasAdx() ? fromPairs<AdxRows>(r, w, count)
                                              : fromPairs<PortableRows>(r, w, count);
}

/// Drops the limbs of a fraction that are worth under 1 / W of its word `count`.
TRUEDIGITS_INLINE void trim(const Limb*& a, std::size_t& n, std::size_t count) {
    const std::size_t needed = limbsForWords(count + 1);
    if (n > needed) {
        a += n - needed;
        n = needed;
    }
}

/// Each product by P pushes one pair out of the fraction.
template <class Rows>
TRUEDIGITS_INLINE void fractionToPairs(Word* w, std::size_t count, const Limb* a, std::size_t n) {
    Limb rest[limbsForWords(splitRadixWords + 1)];
    for (; count >= 2; count -= 2, w += 2, a = rest) {
        trim(a, n, count);
        words::storePair(w, Rows::template row<Row::Store>(rest, a, n, words::pairBase));
    }
    if (count != 0) {
        *w = static_cast<Word>(n == 0 ? 0 : mulWide(a[n - 1], words::base).high);
    }
}

TRUEDIGITS_BODY_NOINLINE void fractionToShort(Word* w, std::size_t count, const Limb* a, std::size_t n) {
    count > inlineRowWords&& hasAdx() ? fractionToPairs<AdxRows>(w, count, a, n)
                                      : fractionToPairs<PortableRows>(w, count, a, n);
}

TRUEDIGITS_STEERING Natural squareOf(const Natural& a) {
    Natural square(2 * a.size() + 1); // with room for a product by one limb
    mul(square.data(), a.data(), a.size(), a.data(), a.size());
    square.shrink(significant(square.data(), 2 * a.size()));
    return square;
}

/// 5^(8 count), the odd part of W^count.
TRUEDIGITS_STEERING Natural oddPower(std::size_t count) {
    constexpr Limb oddBase = words::base >> words::digitsPerWord;
    Natural power(1);
    power[0] = 1;
    for (auto bit = static_cast<unsigned>(std::bit_width(count)); bit-- > 0;) {
        power = squareOf(power);
        if ((count >> bit & 1) != 0) {
            const std::size_t n = power.size();
            power[n] = mulLimb(power.data(), power.data(), n, oddBase);
            power.shrink(significant(power.data(), n + 1));
        }
    }
    return power;
}

/// Converts long numbers by halves, cut at leaf 2^level words.
class Splitter {
public:
    TRUEDIGITS_STEERING explicit Splitter(std::size_t count) {
        unsigned levels = 1;
        while ((splitRadixWords << levels) < count) {
            ++levels;
        }
        leaf_ = ((count - 1) / (wordsPerShift << levels) + 1) * wordsPerShift;
        powers_[0] = oddPower(leaf_);
        for (unsigned level = 1; level < levels; ++level) {
            powers_[level] = squareOf(powers_[level - 1]);
        }
    }

    TRUEDIGITS_STEERING std::size_t fromWords(Limb* r, const Word* w, std::size_t count) const {
        if (count <= splitRadixWords) {
            return fromShort(r, w, count);
        }
        const auto [cut, power] = cutFor(count);
        const std::size_t nLow = fromWords(r, w + count - cut, cut);
        const std::size_t room = limbsForWords(count - cut);
        Natural scratch(2 * room + power.size());
        const std::size_t nHigh = fromWords(scratch.data(), w, count - cut);
        if (nHigh == 0) {
            return nLow;
        }
        Limb* product = scratch.data() + room;
        mul(product, scratch.data(), nHigh, power.data(), power.size());
        const std::size_t length = significant(product, nHigh + power.size());
        const std::size_t shift = cut / wordsPerShift;
        std::size_t n = shift + length; // at least nLow, as the high part is at least W^cut
        fill(r + nLow, n - nLow, 0);
        if (add(r + shift, r + shift, product, length) != 0) {
            r[n++] = 1;
        }
        return n;
    }

    /// The low words come from the fractional part of f W^cut. The high ones come from a shortened f, and so
    /// may be 1 below the integer part; its parity tells.
    TRUEDIGITS_STEERING void fractionToWords(Word* w, std::size_t count, const Limb* a, std::size_t n) const {
        if (count <= splitRadixWords) {
            return fractionToShort(w, count, a, n);
        }
        trim(a, n, count);
        const auto [cut, power] = cutFor(count);
        fractionToWords(w, cut, a, n);
        // Of the limbs that the shift moves past the point, only the first bears on the parity.
        const std::size_t shift = cut / wordsPerShift;
        const std::size_t point = n > shift ? n - shift : 0;
        Natural product(point + 1 + power.size());
        product[0] = 0;
        if (n >= shift) {
            mul(product.data(), a, point + 1, power.data(), power.size());
        }
        words::addWord(w, cut, static_cast<Word>((product[point] ^ w[cut - 1]) & 1));
        fractionToWords(w + cut, count - cut, product.data(), point);
    }

private:
    struct Cut {
        std::size_t words;
        const Natural& power;
    };

    /// The longest cut below `count`.
    Cut cutFor(std::size_t count) const {
        const auto level = static_cast<unsigned>(std::bit_width((count - 1) / leaf_)) - 1;
        return {leaf_ << level, powers_[level]};
    }

    std::size_t leaf_;
    Natural powers_[32];
};

TRUEDIGITS_BODY_STEERING std::size_t fromLong(Limb* r, const Word* w, std::size_t count) {
    return Splitter(count).fromWords(r, w, count);
}

TRUEDIGITS_BODY_STEERING void fractionToLong(Word* w, std::size_t count, const Limb* a, std::size_t n) {
    Splitter(count).fractionToWords(w, count, a, n);
}

/// Repeated division by P gives way to one long division above this many limbs.
inline constexpr std::size_t repeatedDivisionLimbs = 24;

/// The words of a are those of the fraction (a + 1/2) / W^count, which is too far from a boundary for the
/// errors of the division and of `fractionToWords` to change them.
TRUEDIGITS_STEERING void toLong(Word* w, std::size_t count, const Limb* a, std::size_t n) {
    const Natural power = oddPower(count);
    const auto zeros = static_cast<unsigned>(std::countl_zero(power[power.size() - 1]));
    // The divisor fills `size` limbs, which moves a up by more than a limb.
    const std::size_t size = power.size() + count / wordsPerShift + 3;
    const std::uint64_t shift = std::uint64_t{bitsPerLimb} * (size - power.size()) + zeros -
                                std::uint64_t{count} * words::digitsPerWord;
    const auto below = static_cast<std::size_t>(shift / bitsPerLimb);
    Natural scratch(2 * size + 1);
    Limb* divisor = scratch.data();
    Limb* fraction = divisor + size;
    fill(divisor, scratch.size(), 0);
    shiftLeft(fraction - power.size(), power.data(), power.size(), zeros);
    fraction[below - 1] = Limb{1} << 63;
    copy(fraction + below, a, n);
    shiftLeft(fraction, fraction, size, shift % bitsPerLimb);
    divFraction(fraction, fraction, divisor, size);
    fractionToWords(w, count, fraction, size);
}

TRUEDIGITS_BODY_NOINLINE void toWords(Word* w, std::size_t count, const Limb* a, std::size_t n) {
    n = significant(a, n);
    if (n > repeatedDivisionLimbs) {
        const std::size_t zeros = count > wordsForLimbs(n) ? count - wordsForLimbs(n) : 0;
        words::fill(w, zeros, 0);
        return toLong(w + zeros, count - zeros, a, n);
    }
    static constexpr Divisor divisor(words::pairBase);
    Limb rest[repeatedDivisionLimbs];
    for (; n > 0 && count >= 2; count -= 2, a = rest) {
        words::storePair(w + count - 2, divLimb(rest, a, n, divisor));
        n = significant(rest, n);
    }
    words::fill(w, count, 0);
    if (n > 0) {
        w[0] = static_cast<Word>(a[0]);
    }
}

} // namespace truedigits::detail::radix
