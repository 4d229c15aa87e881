// The bodies of word_multiply.hpp.
#pragma once

#include "../binary_limbs/columns.hpp"
#include "../binary_limbs/crossovers.hpp"
#include "../binary_limbs/fft.hpp"
#include "word_linear.hpp"
#include "word_multiply.hpp"

namespace truedigits::detail::words {

/// Column k of the pairs belongs to pair k + 1 of the product.
TRUEDIGITS_NOINLINE void mulByPairs(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b,
                                    std::size_t nb) {
    const std::size_t nx = (na + 1) / 2;
    const std::size_t ny = (nb + 1) / 2;
    Buffer<Limb, 160> pairs(1 + nx + ny); // `pairColumn` steps one below y
    Limb* x = pairs.data() + 1;
    Limb* y = x + nx;
    toPairs(x, a, na);
    toPairs(y, b, nb);
    PairCarry carry;
    for (std::size_t k = lesser(nr / 2 + 1, nx + ny - 1); k-- > 0;) {
        const std::size_t first = k < ny ? 0 : k - ny + 1;
        const Wide column = pairColumn(x + first, y + (k - first), lesser(k + 1, nx) - first);
        storePairAt(r, nr, 2 * k + 2, carry.settle(column));
    }
    storePairAt(r, nr, 0, carry.rest());
}

/// The longest operand of `mulByColumns`. Lanes would hold 1844 products; this bounds the stack.
inline constexpr std::size_t maxColumnWords = 512;

#ifdef TRUEDIGITS_X86_64

TRUEDIGITS_INLINE void widen(Limb* digits, const Word* w, std::size_t n) {
    constexpr std::size_t padding = limbs::columns::padding;
    constexpr std::size_t group = 8;
    std::memset(digits - padding, 0, padding * sizeof(Limb));
    std::memset(digits + n, 0, padding * sizeof(Limb));
    for (std::size_t i = 0; i < n; i += group) {
        const std::size_t at = lesser(i, n - group);
        for (std::size_t k = 0; k < group; ++k) {
            digits[at + k] = w[at + k];
        }
    }
}

/// For operands of at least 8 words. Column k belongs to word k + 1.
template <class Unit>
TRUEDIGITS_INLINE void mulByColumns(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b,
                                    std::size_t nb) {
    constexpr std::size_t padding = limbs::columns::padding;
    alignas(64) Limb x[maxColumnWords + 2 * padding];
    alignas(64) Limb y[maxColumnWords + 2 * padding];
    alignas(64) Limb sums[2 * maxColumnWords + 2 * padding];
    widen(x + padding, a, na);
    widen(y + padding, b, nb);
    const std::size_t count = lesser(nr + 1, na + nb - 1);
    limbs::columns::sum<Unit>(sums, 0, count, x + padding, na, y + padding, nb);
    // A carry waits for a division, so the two halves run side by side. That of the later then joins the
    // earlier.
    const auto settle = [](Limb column, Limb& carry) {
        const Limb total = column + carry;
        carry = total / base;
        return static_cast<Word>(total - carry * base);
    };
    Limb carry = 0;
    std::size_t end = count;
    for (; end >= nr; --end) {
        settle(sums[end - 1], carry);
    }
    if (end % 2 != 0) {
        r[end] = settle(sums[end - 1], carry);
        --end;
    }
    const std::size_t half = end / 2;
    Limb early = 0;
    for (std::size_t k = half; k > 0; --k) {
        r[half + k] = settle(sums[half + k - 1], carry);
        r[k] = settle(sums[k - 1], early);
    }
    for (std::size_t k = half; k > 0 && carry != 0; --k) {
        r[k] = settle(r[k], carry);
    }
    r[0] = static_cast<Word>(early + carry);
}

TRUEDIGITS_AVX2 void mulAvx2(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b,
                             std::size_t nb) {
    mulByColumns<limbs::columns::Avx2Unit>(r, nr, a, na, b, nb);
}

TRUEDIGITS_AVX512 void mulAvx512(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b,
                                 std::size_t nb) {
    mulByColumns<limbs::columns::Avx512Unit>(r, nr, a, na, b, nb);
}

#endif

/// Products by the FFT, with each word cut into Count signed pieces in base Radix.
template <std::size_t Count, Word Radix>
struct FftProduct {
    static constexpr Word half = Radix / 2;

    /// One more piece takes the carry that signed pieces leave.
    static constexpr std::size_t pieceCount(std::size_t n) { return Count * n + 1; }

    static constexpr bool isExact(std::size_t na, std::size_t nb) {
        return limbs::fft::isExact(pieceCount(na), pieceCount(nb), half);
    }

    /// The least significant first. A piece of at least a half borrows from the next, so none exceeds a half.
    TRUEDIGITS_APART static void split(limbs::fft::Piece* pieces, const Word* w, std::size_t n) {
        Word carry = 0;
        while (n-- > 0) {
            Word rest = w[n];
            for (std::size_t k = 0; k < Count; ++k, rest /= Radix) {
                const Word digit = k + 1 < Count ? rest % Radix : rest;
                const auto large = static_cast<Word>(digit >= half);
                *pieces++ = static_cast<limbs::fft::Piece>(digit + carry - large * Radix);
                carry = large;
            }
        }
        *pieces = static_cast<limbs::fft::Piece>(carry);
    }

    TRUEDIGITS_NOINLINE static void mul(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b,
                                        std::size_t nb) {
        const bool square = a == b && na == nb;
        limbs::fft::Convolution product(pieceCount(na), pieceCount(nb), square);
        split(product.first(), a, na);
        if (!square) {
            split(product.second(), b, nb);
        }
        product.run();
        // A word's coefficients sum to under 2^59: they are below 2^45 in base 10^4, and 2^37 in base 100.
        // Adding bias (W - 1) to each, and bias to the first, keeps all sums positive and changes no word.
        constexpr Limb bias = Limb{1} << 34;
        Limb carry = bias;
        for (std::size_t index = na + nb, at = 0; index-- > 0; at += Count) {
            std::int64_t value = 0;
            TRUEDIGITS_UNROLL
            for (std::size_t k = 1; k <= Count; ++k) {
                value = value * Radix + product[at + Count - k];
            }
            const Limb total = static_cast<Limb>(value) + bias * (base - 1) + carry;
            carry = total / base;
            r[lesser(index, nr - 1)] = static_cast<Word>(total - carry * base);
        }
    }
};

using CoarseFft = FftProduct<2, 10'000>;

using FineFft = FftProduct<4, 100>;

/// Multiplies b by each half of a. For operands too unequal or too long for one transform.
TRUEDIGITS_STEERING void mulInHalves(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b,
                                     std::size_t nb) {
    const std::size_t upper = na / 2;
    const std::size_t lower = na - upper;
    Buffer<Word, 1> scratch(na + nb + upper + nb);
    Word* product = scratch.data();
    Word* top = product + na + nb;
    fill(product, upper, 0);
    mulHigh(product + upper, lower + nb, a + upper, lower, b, nb);
    mulHigh(top, upper + nb, a, upper, b, nb);
    add(product, product, top, upper + nb);
    std::memcpy(r, product, nr * sizeof(Word));
}

TRUEDIGITS_BODY void mulHigh(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b,
                             std::size_t nb) {
    // Later words of an operand add under 1 / W to the result.
    na = lesser(na, nr + 1);
    nb = lesser(nb, nr + 1);
    if (na < nb) {
        std::swap(a, b);
        std::swap(na, nb);
    }
    const limbs::Crossovers& from = limbs::crossovers();
    // The FFT pays sooner for a full product, and sooner still beside a long operand.
    const std::size_t balanced = nr > na + nb / 2 ? from.fftWords * 3 / 4 : from.fftWords;
    if (nb < (na > maxColumnWords ? limbs::unbalancedFftWords : balanced)) {
#ifdef TRUEDIGITS_X86_64
        if (nb >= from.columnsWords && na <= maxColumnWords) {
            return (limbs::activePath() == limbs::Path::Avx2 ? mulAvx2 : mulAvx512)(r, nr, a, na, b, nb);
        }
#endif
        mulByPairs(r, nr, a, na, b, nb);
    } else if (CoarseFft::isExact(na, nb)) {
        CoarseFft::mul(r, nr, a, na, b, nb);
    } else if (na < 4 * nb && FineFft::isExact(na, nb)) {
        FineFft::mul(r, nr, a, na, b, nb);
    } else {
        mulInHalves(r, nr, a, na, b, nb);
    }
}

} // namespace truedigits::detail::words
