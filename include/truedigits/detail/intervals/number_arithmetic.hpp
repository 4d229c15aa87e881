// Comparison and arithmetic on Numbers that either loses nothing or says what it loses.
#pragma once

#include "../../digits.hpp"
#include "decimal_number.hpp"

#include <limits>

namespace truedigits::detail::intervals {

/// A place below every word.
inline constexpr WordPlace noCut = std::numeric_limits<WordPlace>::min() / 2;

int compareMagnitudes(View a, View b);

inline int compare(View a, View b) {
    if (a.negative != b.negative) {
        return a.negative ? -1 : 1;
    }
    return a.negative ? compareMagnitudes(b, a) : compareMagnitudes(a, b);
}

/// a + b, leaving out the words of either below `cut`. The error is below 2 W^cut.
Number sum(View a, View b, WordPlace cut = noCut);

/// a * b down to the word at `cut`. If that leaves words out, the error is at most 2 W^cut.
Number product(View a, View b, WordPlace cut = noCut);

/// a / b for b != 0, within 2 W^cut.
Number quotient(View a, View b, WordPlace cut);

/// The square root of x > 0, within 2 W^cut. The root's first word is at or above the cut.
Number squareRoot(View x, WordPlace cut);

Number power(View x, std::uint64_t n);

/// 2^exponent, exactly.
Number powerOfTwo(std::int64_t exponent);

/// x * 10^places
inline Number shifted(View x, Place places) {
    return product(x, Number(1, false, places));
}

/// The sign of a sum, in time that does not grow with the gaps between its terms.
template <std::size_t Count>
int signOfSum(std::array<View, Count> terms) {
    static_assert(Count <= 4);
    if constexpr (Count == 2) {
        return compare(terms[0], -terms[1]);
    } else {
        for (std::size_t i = 0; i < 2; ++i) {
            for (std::size_t j = i + 1; j < Count; ++j) {
                if (compareMagnitudes(terms[i], terms[j]) < 0) {
                    std::swap(terms[i], terms[j]);
                }
            }
        }
        if (terms[1].isZero() || terms[0].exponent > terms[1].exponent + 1) {
            return terms[0].sign();
        }
        const Number leading = sum(terms[0], terms[1]);
        std::array<View, Count - 1> rest{leading.view()};
        std::copy(terms.begin() + 2, terms.end(), rest.begin() + 1);
        return signOfSum(rest);
    }
}

/// Whether a magnitude moves away from zero. `half` compares the part dropped, which is not zero, with half a
/// unit.
bool roundsAway(Rounding rounding, bool negative, bool odd, int half);

/// x rounded to a multiple of 10^place.
Number roundedAt(View x, Place place, Rounding rounding = Rounding::halfEven);

/// A stand-in for a / b, as `settled` defines it. A nonzero `nudge` moves the quotient in that direction, by
/// less than any distance that matters.
Number settledQuotient(View a, View b, WordPlace cut, int nudge = 0);

Number settledSquareRoot(View x, WordPlace cut);

/// The square root of x >= 0 if it is a finite decimal. It then ends half as far down as x.
std::optional<Number> exactSquareRoot(View x);

} // namespace truedigits::detail::intervals

#ifndef TRUEDIGITS_COMPILED
#include "number_arithmetic.ipp"
#endif
