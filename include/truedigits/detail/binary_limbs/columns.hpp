// Schoolbook products on vectors. Digits are short enough that a whole column of their products fits a
// 64-bit lane, so carries wait until the end.
#pragma once

#include "limb.hpp"

#include <cstring>

namespace truedigits::detail::limbs::columns {

/// The zero digits that an operand needs on both sides, and the room that the sums need after them.
inline constexpr std::size_t padding = 16;

/// sums[k - from] = the sum of a[i] b[k - i], for from <= k < to. A `Unit` multiplies and adds on vectors;
/// one that splits its products in two adds each high half to the next column.
template <class Unit>
TRUEDIGITS_INLINE void sum(Limb* sums, std::size_t from, std::size_t to, const Limb* a, std::size_t na,
                           const Limb* b, std::size_t nb) {
    constexpr auto lanes = static_cast<std::ptrdiff_t>(Unit::lanes);
    constexpr std::ptrdiff_t unrolled = 4;
    const auto end = static_cast<std::ptrdiff_t>(to);
    for (auto k = static_cast<std::ptrdiff_t>(from); k < end; k += 2 * lanes, sums += 2 * lanes) {
        // Two vectors of columns share each unaligned load of b.
        typename Unit::Sum lower{}, upper{};
        const std::ptrdiff_t reach = k - static_cast<std::ptrdiff_t>(na);
        const std::ptrdiff_t first = reach > 1 - lanes ? reach : 1 - lanes;
        const auto lastOfB = static_cast<std::ptrdiff_t>(nb) - 1;
        const Limb* last = b + (k + lanes < lastOfB ? k + lanes : lastOfB);
        for (const Limb *x = a + (k - first), *y = b + first; y <= last; x -= unrolled, y += unrolled) {
            TRUEDIGITS_UNROLL
            for (std::ptrdiff_t i = 0; i < unrolled; ++i) {
                typename Unit::Digits digits;
                std::memcpy(&digits, y + i, sizeof digits);
                Unit::addProduct(lower, digits, x - i, i % 2 != 0);
                Unit::addProduct(upper, digits, x - i + lanes, i % 2 != 0);
            }
        }
        Unit::store(sums, lower);
        Unit::store(sums + lanes, upper);
    }
}

/// Products of 52-bit digits, from `Instructions` that add their low or their high 52 bits to a sum.
template <class Instructions>
struct SplitUnit {
    static constexpr std::size_t lanes = 8;
    static constexpr unsigned digitBits = 52;
    using Digits = typename Instructions::Digits;

    /// Each half has two sums that take turns, so that no product waits for the one before.
    struct Sum {
        Digits low, high, otherLow, otherHigh;
    };

    TRUEDIGITS_INLINE static void addProduct(Sum& sum, const Digits& x, const Limb* y, bool other) {
        Instructions::addLow(other ? sum.otherLow : sum.low, x, y[0]);
        Instructions::addHigh(other ? sum.otherHigh : sum.high, x, y[-1]);
    }

    TRUEDIGITS_INLINE static void store(Limb* to, const Sum& sum) {
        const Digits total = (sum.low + sum.high) + (sum.otherLow + sum.otherHigh);
        std::memcpy(to, &total, sizeof total);
    }
};

#ifdef TRUEDIGITS_X86_64

/// Products of digits below 2^32.
template <std::size_t Lanes>
struct WholeUnit {
    static constexpr std::size_t lanes = Lanes;
    static constexpr unsigned digitBits = 28;
    using Digits = Vector<Limb, Lanes>;
    using Sum = Digits;

    TRUEDIGITS_INLINE static void store(Limb* to, const Sum& sum) { std::memcpy(to, &sum, sizeof sum); }
};

struct Avx2Unit : WholeUnit<4> {
    TRUEDIGITS_AVX2 static void addProduct(Sum& sum, const Digits& x, const Limb* y, bool /*other*/) {
        Digits product;
        __asm__("vpbroadcastq %2, %0; vpmuludq %0, %1, %0" : "=&x"(product) : "x"(x), "m"(*y));
        sum += product;
    }
};

struct Avx512Unit : WholeUnit<8> {
    TRUEDIGITS_AVX512 static void addProduct(Sum& sum, const Digits& x, const Limb* y, bool /*other*/) {
        Digits product;
        __asm__("vpmuludq %2%{1to8%}, %1, %0" : "=v"(product) : "v"(x), "m"(*y));
        sum += product;
    }
};

struct IfmaInstructions {
    using Digits = Vector<Limb, 8>;

    TRUEDIGITS_AVX512 static void addLow(Digits& sum, const Digits& x, const Limb& y) {
        __asm__("vpmadd52luq %2%{1to8%}, %1, %0" : "+v"(sum) : "v"(x), "m"(y));
    }

    TRUEDIGITS_AVX512 static void addHigh(Digits& sum, const Digits& x, const Limb& y) {
        __asm__("vpmadd52huq %2%{1to8%}, %1, %0" : "+v"(sum) : "v"(x), "m"(y));
    }
};

#endif

} // namespace truedigits::detail::limbs::columns
