// The bodies of number_arithmetic.hpp.
#pragma once

#include "../decimal_words/word_arithmetic.hpp"
#include "number_arithmetic.hpp"

namespace truedigits::detail::intervals {

TRUEDIGITS_BODY int compareMagnitudes(View a, View b) {
    if (a.isZero() || b.isZero()) {
        return (a.isZero() ? 0 : 1) - (b.isZero() ? 0 : 1);
    }
    if (a.exponent != b.exponent) {
        return a.exponent < b.exponent ? -1 : 1;
    }
    const int order = words::compare(a.data, b.data, std::min(a.size, b.size));
    if (order != 0 || a.size == b.size) {
        return order;
    }
    return a.size < b.size ? -1 : 1;
}

/// Mostly for one word or none, which are not worth a call. Returns the end of the copy.
TRUEDIGITS_INLINE Word* copyWords(Word* target, const Word* source, std::int64_t count) {
    if (count > 1) {
        std::copy_n(source, count, target);
    } else if (count == 1) {
        *target = *source;
    }
    return target + count;
}

TRUEDIGITS_BODY_NOINLINE Number sum(View a, View b, WordPlace cut) {
    if (a.negative != b.negative ? compareMagnitudes(a, b) < 0
                                 : a.isZero() || (!b.isZero() && a.exponent < b.exponent)) {
        std::swap(a, b);
    }
    Number result;
    if (a.isZero() || a.exponent < cut) {
        return result;
    }
    // Counted from a's first word, b starts at `bStart`. Each word is written once: reading back words that
    // were just copied would wait for those stores.
    const std::int64_t aEnd = std::min(a.length(), a.exponent + 1 - cut);
    const bool withB = !b.isZero() && b.exponent >= cut;
    const std::int64_t bStart = withB ? a.exponent - b.exponent : aEnd;
    const std::int64_t bEnd = withB ? bStart + std::min(b.length(), b.exponent + 1 - cut) : aEnd;
    const std::int64_t shared = std::max(std::min(aEnd, bEnd), bStart);
    const std::int64_t end = std::max(aEnd, bEnd);
    Word* front = result.prepare(end + 1, a.exponent + 1, a.negative);
    Word* word = front + 1;
    const auto size = [](std::int64_t count) { return static_cast<std::size_t>(count); };
    *front = 0;
    std::fill(copyWords(word, a.data, std::min(bStart, aEnd)), word + bStart, Word{0});
    if (shared < end) {
        copyWords(word + shared, bEnd < aEnd ? a.data + shared : b.data + (shared - bStart), end - shared);
    }
    const Word* aShared = a.data + std::min(bStart, aEnd);
    if (a.negative == b.negative) {
        words::addWord(front, size(bStart + 1),
                       words::add(word + bStart, aShared, b.data, size(shared - bStart)));
    } else {
        words::subWord(front, size(bStart + 1),
                       words::sub(word + bStart, aShared, b.data, size(shared - bStart)));
        if (bEnd > aEnd) {
            words::subWord(front, size(shared + 1), words::negate(word + shared, size(end - shared)));
        }
    }
    result.normalize();
    return result;
}

TRUEDIGITS_BODY_NOINLINE Number product(View a, View b, WordPlace cut) {
    Number result;
    const WordPlace first = a.exponent + b.exponent + 1;
    if (a.isZero() || b.isZero() || first < cut) {
        return result;
    }
    const std::int64_t count = std::min(a.length() + b.length(), first + 1 - cut);
    Word* word = result.prepare(count, first, a.negative != b.negative);
    if (count == a.length() + b.length()) {
        words::mul(word, a.data, a.size, b.data, b.size);
    } else {
        words::mulHigh(word, static_cast<std::size_t>(count), a.data, a.size, b.data, b.size);
    }
    result.normalize();
    return result;
}

TRUEDIGITS_BODY Number quotient(View a, View b, WordPlace cut) {
    Number result;
    const WordPlace first = a.exponent - b.exponent;
    if (a.isZero() || first < cut) {
        return result;
    }
    const std::int64_t count = first + 1 - cut;
    Word* word = result.prepare(count, first, a.negative != b.negative);
    words::divide(word, static_cast<std::size_t>(count), a.data, a.size, b.data, b.size);
    result.normalize();
    return result;
}

TRUEDIGITS_BODY Number squareRoot(View x, WordPlace cut) {
    Number result;
    const WordPlace first = x.exponent >> 1;
    const std::int64_t count = first + 1 - cut;
    Word* word = result.prepare(count, first, false);
    words::sqrt(word, static_cast<std::size_t>(count), x.data, x.size, (x.exponent & 1) != 0);
    result.normalize();
    return result;
}

TRUEDIGITS_BODY Number power(View x, std::uint64_t n) {
    Number result(one);
    for (int bit = 63 - std::countl_zero(n); bit >= 0; --bit) {
        result = product(result, result);
        if (((n >> bit) & 1) != 0) {
            result = product(result, x);
        }
    }
    return result;
}

TRUEDIGITS_BODY bool roundsAway(Rounding rounding, bool negative, bool odd, int half) {
    switch (rounding) {
    case Rounding::halfEven:
        return half > 0 || (half == 0 && odd);
    case Rounding::halfUp:
        return half >= 0;
    case Rounding::halfDown:
        return half > 0;
    case Rounding::up:
        return true;
    case Rounding::ceiling:
        return !negative;
    case Rounding::floor:
        return negative;
    case Rounding::down:
        break;
    }
    return false;
}

TRUEDIGITS_BODY Number roundedAt(View x, Place place, Rounding rounding) {
    if (x.isZero() || x.lastPlace() >= place) {
        return Number(x);
    }
    const WordPlace last = wordOf(place);
    const std::int64_t kept = std::max<std::int64_t>(x.exponent + 1 - last, 0);
    const std::int64_t count = std::max<std::int64_t>(kept, 1) + 1;
    Number result;
    Word* word = result.prepare(count, last + count - 1, x.negative);
    word[0] = word[1] = 0;
    std::copy_n(x.data, kept, word + 1);
    word[count - 1] -= word[count - 1] % unitInWord(place);

    const Word next = x.digitAt(place - 1);
    const int half = next != 5 ? static_cast<int>(next) - 5 : x.lastPlace() < place - 1 ? 1 : 0;
    if (roundsAway(rounding, x.negative, x.digitAt(place) % 2 != 0, half)) {
        words::addWord(word, static_cast<std::size_t>(count), unitInWord(place));
    }
    result.normalize();
    return result;
}

/// Turns an approximation within 2 W^cut of some number into a stand-in for it. The stand-in is the number
/// itself if that is a multiple of W^(cut + 1). Otherwise it has a word at `cut`, is within 3 W^cut, and
/// lies between the same two multiples, so that it rounds as the number does at every coarser place.
/// `sideOf(m)` gives the sign of the number minus m; it is called only if the word at `cut` leaves a doubt.
template <class Side>
Number settled(Number approximation, WordPlace cut, const Side& sideOf) {
    const Word last = approximation.view().wordAt(cut);
    if (last > 2 && last < words::base - 2) {
        return approximation;
    }
    Number multiple = roundedAt(approximation, wordDigits * (cut + 1));
    const int side = sideOf(multiple.view());
    return side == 0 ? multiple : sum(multiple, View{&oneWord, 1, cut, side < 0});
}

TRUEDIGITS_BODY Number settledQuotient(View a, View b, WordPlace cut, int nudge) {
    return settled(quotient(a, b, cut), cut, [&](View multiple) {
        const int side = compare(a, product(multiple, b)) * b.sign();
        return side != 0 ? side : nudge;
    });
}

TRUEDIGITS_BODY Number settledSquareRoot(View x, WordPlace cut) {
    return settled(squareRoot(x, cut), cut,
                   [x](View multiple) { return compare(x, product(multiple, multiple)); });
}

TRUEDIGITS_BODY std::optional<Number> exactSquareRoot(View x) {
    if (x.isZero()) {
        return Number();
    }
    if (x.lastPlace() % 2 != 0) {
        return std::nullopt;
    }
    const WordPlace cut = (x.lastWord() >> 1) - 1;
    Number root = settledSquareRoot(x, cut);
    return root.view().lastWord() > cut ? std::optional(std::move(root)) : std::nullopt;
}

TRUEDIGITS_BODY Number powerOfTwo(std::int64_t exponent) {
    // A negative power is 5^-exponent * 10^exponent.
    const Number magnitude =
        power(Number(exponent < 0 ? 5 : 2), static_cast<std::uint64_t>(std::abs(exponent)));
    return shifted(magnitude, std::min<Place>(exponent, 0));
}

} // namespace truedigits::detail::intervals
