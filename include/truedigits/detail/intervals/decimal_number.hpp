// Exact decimal floating-point numbers in words of eight digits, laid out as cpp_dec_float has them.
#pragma once

#include "../buffer.hpp"
#include "../decimal_words/word.hpp"
#include "../failure.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>

namespace truedigits::detail::intervals {

using words::Word;

/// The exponent of a digit's weight: 0 for the units, -1 for the tenths.
using Place = std::int64_t;

/// The exponent of a word's weight, to the base W = 10^8.
using WordPlace = std::int64_t;

inline constexpr std::int64_t wordDigits = words::digitsPerWord;

inline constexpr auto powersOfTen = [] {
    std::array<std::uint64_t, 20> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i) {
        powers[i] = 10 * powers[i - 1];
    }
    return powers;
}();

/// Zero has no digits.
constexpr std::int64_t digitCount(std::uint64_t value) {
    // 1233 / 4096 is log10(2), near enough for 64 bits.
    const auto estimate = static_cast<std::size_t>((64 - std::countl_zero(value)) * 1233 >> 12);
    return static_cast<std::int64_t>(estimate) + (value >= powersOfTen[estimate] ? 1 : 0);
}

constexpr WordPlace wordOf(Place place) {
    return place >> 3;
}

/// The weight of a digit within its word.
constexpr Word unitInWord(Place place) {
    return static_cast<Word>(powersOfTen[static_cast<std::size_t>(place & 7)]);
}

/// Enough words for a number of that many digits, wherever its first digit falls.
constexpr std::int64_t wordsFor(std::int64_t digits) {
    return (digits + wordDigits - 1) / wordDigits + 1;
}

/// A number whose words are kept elsewhere. The first has the weight W^exponent. Neither the first nor the
/// last is zero; zero has no words and no sign.
struct View {
    const Word* data = nullptr;
    std::size_t size = 0;
    WordPlace exponent = 0;
    bool negative = false;

    [[nodiscard]] constexpr bool isZero() const { return size == 0; }
    [[nodiscard]] constexpr int sign() const { return isZero() ? 0 : negative ? -1 : 1; }
    [[nodiscard]] constexpr std::int64_t length() const { return static_cast<std::int64_t>(size); }
    [[nodiscard]] constexpr WordPlace lastWord() const { return exponent + 1 - length(); }
    [[nodiscard]] constexpr bool isInteger() const { return isZero() || lastWord() >= 0; }
    [[nodiscard]] constexpr bool isOne() const {
        return size == 1 && data[0] == 1 && exponent == 0 && !negative;
    }

    [[nodiscard]] constexpr Word wordAt(WordPlace place) const {
        return place <= exponent && place >= lastWord() ? data[exponent - place] : 0;
    }

    [[nodiscard]] constexpr Word digitAt(Place place) const {
        return wordAt(wordOf(place)) / unitInWord(place) % 10;
    }

    /// The places of the first and the last nonzero digit of a nonzero number.
    [[nodiscard]] constexpr Place firstPlace() const {
        return wordDigits * exponent + digitCount(data[0]) - 1;
    }
    [[nodiscard]] constexpr Place lastPlace() const {
        Place place = wordDigits * lastWord();
        for (Word word = data[size - 1]; word % 10 == 0; word /= 10) {
            ++place;
        }
        return place;
    }

    [[nodiscard]] constexpr std::int64_t digits() const {
        return isZero() ? 0 : firstPlace() - lastPlace() + 1;
    }

    [[nodiscard]] constexpr View withSign(bool minus) const {
        return {data, size, exponent, minus && !isZero()};
    }
    [[nodiscard]] constexpr View magnitude() const { return withSign(false); }
    constexpr View operator-() const { return withSign(!negative); }
};

inline constexpr Word oneWord = 1;
inline constexpr View one{&oneWord, 1, 0, false};

/// A number that owns its words. It is filled by prepare(), and is a valid View after normalize().
class Number {
public:
    Number() noexcept {} // NOLINT(modernize-use-equals-default): that would clear the words of Number{}

    TRUEDIGITS_APART explicit Number(View source) {
        std::copy_n(source.data, source.size, prepare(source.length(), source.exponent, source.negative));
    }

    /// magnitude * 10^place
    TRUEDIGITS_APART explicit Number(std::uint64_t magnitude, bool negative = false, Place place = 0) {
        Word* word = prepare(4, wordOf(place) + 3, negative);
        std::uint64_t carry = 0;
        for (std::size_t i = 4; i-- > 0; magnitude /= words::base) {
            carry += magnitude % words::base * unitInWord(place);
            word[i] = static_cast<Word>(carry % words::base);
            carry /= words::base;
        }
        normalize();
    }

    static Number ofInteger(std::int64_t value) {
        const auto bits = static_cast<std::uint64_t>(value);
        return Number(value < 0 ? 0 - bits : bits, value < 0);
    }

    [[nodiscard]] View view() const {
        return {words_.data() + first_, words_.size() - first_, exponent_, negative_};
    }
    operator View() const { return view(); }

    /// Makes room for `count` words, the first of weight W^exponent.
    TRUEDIGITS_INLINE Word* prepare(std::int64_t count, WordPlace exponent, bool negative) {
        if (count > maxWorkingWords) {
            refuse();
        }
        words_.reset(static_cast<std::size_t>(count));
        first_ = 0;
        exponent_ = exponent;
        negative_ = negative;
        return words_.data();
    }

    /// Drops zero words at both ends.
    void normalize() {
        const Word* word = words_.data();
        std::size_t first = first_;
        std::size_t end = words_.size();
        while (end > first && word[end - 1] == 0) {
            --end;
        }
        words_.shrink(end);
        if (first == end) {
            exponent_ = 0;
            negative_ = false;
            return;
        }
        while (word[first] == 0) {
            ++first;
        }
        exponent_ -= static_cast<WordPlace>(first - first_);
        first_ = first;
    }

    /// As normalize(), for only the first `count` of the words prepared.
    TRUEDIGITS_INLINE void keep(std::int64_t count) {
        words_.shrink(static_cast<std::size_t>(count));
        normalize();
    }

    /// Drops the words below `place`, and tells whether there were any.
    bool cutBelow(WordPlace place) {
        const View whole = view();
        if (whole.isZero() || whole.lastWord() >= place) {
            return false;
        }
        words_.shrink(first_ + static_cast<std::size_t>(std::max<WordPlace>(exponent_ + 1 - place, 0)));
        normalize();
        return true;
    }

    void negate() { negative_ = !negative_ && !view().isZero(); }

    /// Multiplies by W^count.
    void shiftWords(WordPlace count) { exponent_ += view().isZero() ? 0 : count; }

private:
    [[noreturn]] TRUEDIGITS_COLD static void refuse() { throw Failure::tooManyDigits(); }

    /// Intermediate results may be a few times longer than the longest final one.
    static constexpr std::int64_t maxWorkingWords = 5 * wordsFor(limits::maxDigits);

    Buffer<Word, 44> words_;
    std::size_t first_ = 0;
    WordPlace exponent_ = 0;
    bool negative_ = false;
};

/// The value of an integer below 10^18 in magnitude.
inline std::optional<std::int64_t> toInteger(View x) {
    if (!x.isInteger() || (!x.isZero() && x.firstPlace() >= 18)) {
        return std::nullopt;
    }
    const auto magnitude =
        (std::int64_t{x.wordAt(2)} * words::base + x.wordAt(1)) * words::base + x.wordAt(0);
    return x.negative ? -magnitude : magnitude;
}

inline bool isOdd(View integer) {
    return integer.wordAt(0) % 2 != 0;
}

} // namespace truedigits::detail::intervals
