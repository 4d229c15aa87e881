// Products of limbs by vector columns, in base 2^28 or, with IFMA, 2^52. For x86-64 only.
#pragma once

#include "columns.hpp"
#include "path.hpp"

#include <utility>

#ifdef TRUEDIGITS_X86_64

namespace truedigits::detail::limbs::columns {

/// The longest operand. A column must fit a lane with its carry: that allows 255 products of 28-bit
/// digits, and 2047 of 52-bit ones, where the stack is the tighter limit.
constexpr std::size_t maxLimbs(unsigned digitBits) {
    return digitBits == 28 ? 111 : 288;
}

template <class Unit>
class Product {
public:
    /// The limbs of a b from `from` on, at most 1 too low, and exact if `from` is 0.
    TRUEDIGITS_INLINE static void compute(Limb* r, std::size_t from, const Limb* a, std::size_t na,
                                          const Limb* b, std::size_t nb) {
        alignas(64) Limb x[maxDigits + 3 * padding];
        alignas(64) Limb y[maxDigits + 3 * padding];
        alignas(64) Limb sums[2 * maxDigits + 2 * padding];
        const bool square = a == b && na == nb;
        split(x, a, na, sums, std::make_index_sequence<8>());
        if (!square) {
            split(y, b, nb, sums, std::make_index_sequence<8>());
        }
        // The columns below `first` sum to under 2^(64 + bits (first - 1) + 1) < B^from. An even `first`
        // starts on a byte.
        const std::size_t first = from == 0 ? 0 : bitsPerLimb * (from - 1) / bits / 2 * 2;
        const std::size_t last = digitsFor(na + nb);
        sum<Unit>(sums, first, last + 1, x + padding, digitsFor(na), (square ? x : y) + padding,
                  digitsFor(nb));
        carry(sums, last - first);
        const auto* bytes = reinterpret_cast<const unsigned char*>(sums);
        std::memcpy(r, bytes + (from * sizeof(Limb) - first * bits / 8), (na + nb - from) * sizeof(Limb));
    }

private:
    static constexpr unsigned bits = Unit::digitBits;
    static constexpr Limb mask = (Limb{1} << bits) - 1;

    static constexpr std::size_t digitsFor(std::size_t n) { return (bitsPerLimb * n + bits - 1) / bits; }

    static constexpr std::size_t maxDigits = (bitsPerLimb * maxLimbs(bits) + bits - 1) / bits;

    /// Eight digits take `bits` bytes, so every vector of them is cut from its bytes in the same way.
    template <std::size_t... Lane>
    TRUEDIGITS_INLINE static void split(Limb* digits, const Limb* a, std::size_t n, Limb* scratch,
                                        std::index_sequence<Lane...> /*lanes*/) {
        using Digits = Vector<Limb, 8>;
        const Digits shifts{Lane * bits % bitsPerLimb...};
        std::memcpy(scratch, a, n * sizeof(Limb));
        std::memset(scratch + n, 0, sizeof(Digits));
        std::memset(digits, 0, padding * sizeof(Limb));
        digits += padding;
        const auto* bytes = reinterpret_cast<const unsigned char*>(scratch);
        for (std::size_t at = 0; at < n * sizeof(Limb); at += bits, digits += 8) {
            Digits source, low, high;
            std::memcpy(&source, bytes + at, sizeof source);
            shuffle<(Lane * bits / bitsPerLimb)...>(low, source, source);
            shuffle<(Lane * bits / bitsPerLimb + 1)...>(high, source, source);
            low = (low >> shifts | high << 1 << (63 - shifts)) & mask;
            std::memcpy(digits, &low, sizeof low);
        }
        std::memset(digits, 0, padding * sizeof(Limb));
    }

    /// Turns column sums into the bytes of their total, in place, two digits at a time.
    TRUEDIGITS_INLINE static void carry(Limb* sums, std::size_t count) {
        auto* bytes = reinterpret_cast<unsigned char*>(sums);
        Limb carried = 0;
        for (std::size_t k = 0; k < count; k += 2, bytes += bits / 4) {
            const Limb low = sums[k] + carried;
            const Limb high = sums[k + 1] + (low >> bits);
            carried = high >> bits;
            // Bits past the second digit are overwritten by the next pair.
            const Limb pair = (low & mask) | high << bits;
            std::memcpy(bytes, &pair, sizeof pair);
            if constexpr (2 * bits > bitsPerLimb) {
                const Limb rest = high >> (bitsPerLimb - bits);
                std::memcpy(bytes + sizeof pair, &rest, sizeof rest);
            }
        }
    }
};

TRUEDIGITS_AVX512 void mulAvx512(Limb* r, std::size_t from, const Limb* a, std::size_t na, const Limb* b,
                                 std::size_t nb) {
    Product<Avx512Unit>::compute(r, from, a, na, b, nb);
}

TRUEDIGITS_AVX512 void mulIfma(Limb* r, std::size_t from, const Limb* a, std::size_t na, const Limb* b,
                               std::size_t nb) {
    Product<SplitUnit<IfmaInstructions>>::compute(r, from, a, na, b, nb);
}

} // namespace truedigits::detail::limbs::columns

#endif
