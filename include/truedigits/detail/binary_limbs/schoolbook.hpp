// Quadratic products, full and truncated, on the rows of one path.
#pragma once

#include "linear.hpp"

namespace truedigits::detail::limbs::schoolbook {

template <class Rows>
inline constexpr bool inAssembly = !std::is_same_v<Rows, PortableRows>;

template <class Rows, std::size_t N>
TRUEDIGITS_INLINE void mulShortRows(Limb* r, const Limb* a, const Limb* b, std::size_t nb) {
    r[N] = Rows::template block<Row::Store, N>(r, a, b[0], 0);
    for (std::size_t i = 1; i < nb; ++i) {
        r[N + i] = Rows::template block<Row::Add, N>(r + i, a, b[i], 0);
    }
}

template <class Rows>
TRUEDIGITS_NOINLINE void mul(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb) {
    if constexpr (inAssembly<Rows>) {
        switch (na) {
        case 2:
            return mulShortRows<Rows, 2>(r, a, b, nb);
        case 3:
            return mulShortRows<Rows, 3>(r, a, b, nb);
        case 4:
            return mulShortRows<Rows, 4>(r, a, b, nb);
        case 5:
            return mulShortRows<Rows, 5>(r, a, b, nb);
        case 6:
            return mulShortRows<Rows, 6>(r, a, b, nb);
        case 7:
            return mulShortRows<Rows, 7>(r, a, b, nb);
        default:
            break;
        }
    }
    r[na] = Rows::template row<Row::Store>(r, a, na, b[0]);
    for (std::size_t i = 1; i < nb; ++i) {
        r[na + i] = Rows::template row<Row::Add>(r + i, a, na, b[i]);
    }
}

/// r = 2 r + carry + the sum of a[i]^2 B^(2i), on 2n >= 2 limbs, with carry <= 2.
template <class Rows>
TRUEDIGITS_INLINE void doubleAndAddSquares(Limb* r, const Limb* a, std::size_t n, Limb carry) {
#ifdef TRUEDIGITS_X86_64
    if constexpr (inAssembly<Rows>) {
        return adx::doubleAndAddSquares(r, a, n, carry);
    }
#endif
    for (std::size_t i = 0; i < n; ++i, r += 2) {
        const Wide square = mulWide(a[i], a[i]);
        // No square is -1 or -2 modulo B, so the carry fits its low limb.
        const Wide low = addWide({r[0] << 1, r[0] >> 63}, {square.low + carry, 0});
        const Wide high = addWide({r[1] << 1, r[1] >> 63}, addWide({square.high, 0}, {low.high, 0}));
        r[0] = low.low;
        r[1] = high.low;
        carry = high.high;
    }
}

template <class Rows>
TRUEDIGITS_NOINLINE void square(Limb* r, const Limb* a, std::size_t n) {
    r[0] = r[2 * n - 1] = 0;
    r[n] = Rows::template row<Row::Store>(r + 1, a + 1, n - 1, a[0]);
    for (std::size_t i = 1; i + 1 < n; ++i) {
        r[n + i] = Rows::template row<Row::Add>(r + 2 * i + 1, a + i + 1, n - 1 - i, a[i]);
    }
    doubleAndAddSquares<Rows>(r, a, n, 0);
}

/// Row k < rows adds to r the product of b[k] and the First + k Step limbs from a[-k] up, and the high
/// half of b[k] a[-k-1]. It then sets the Step limbs above those. The first First limbs must be set.
template <class Rows, std::size_t First, std::size_t Step>
TRUEDIGITS_INLINE void triangle(Limb* r, const Limb* a, const Limb* b, std::size_t rows) {
    std::size_t k = 0;
#ifdef TRUEDIGITS_X86_64
    if constexpr (inAssembly<Rows>) {
        adx::triangle<First, Step>(r, a, b, rows);
        k = adx::triangleLimbs / Step;
    }
#endif
    for (; k < rows; ++k) {
        const std::size_t length = First + k * Step;
        r[length + Step - 1] = 0;
        r[length] = Rows::template row<Row::Add>(r, a - k, length, b[k], mulWide(b[k], *(a - k - 1)).high);
    }
}

/// Sums the products a[i] b[j] with i + j >= n and the high halves of those with i + j = n - 1. The n low
/// halves lose under 1 each, and the lower products under 1 for each of n - 1 rows: under 2n in all.
template <class Rows>
TRUEDIGITS_NOINLINE void mulHigh(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    triangle<Rows, 0, 1>(r, a + n, b, n);
}

/// The same sum for a = b and n >= 2, with each pair of equal products made once.
template <class Rows>
TRUEDIGITS_NOINLINE void squareHigh(Limb* r, const Limb* a, std::size_t n) {
    const std::size_t half = n / 2;
    if (n % 2 == 0) {
        triangle<Rows, 0, 2>(r, a + half, a + half, half);
        doubleAndAddSquares<Rows>(r, a + half, half, 0);
    } else {
        r[0] = 0;
        triangle<Rows, 1, 2>(r, a + half, a + half + 1, half);
        const Wide lowest = addWide({r[0] << 1, r[0] >> 63}, {mulWide(a[half], a[half]).high, 0});
        r[0] = lowest.low;
        doubleAndAddSquares<Rows>(r + 1, a + half + 1, half, lowest.high);
    }
}

} // namespace truedigits::detail::limbs::schoolbook
