// A row, the product of a number and one limb, on each path. All quadratic methods are made of rows.
#pragma once

#include "adx.hpp"
#include "path.hpp"

namespace truedigits::detail::limbs {

/// What a row does with its product: the values are those of `adx::block`.
enum class Row { Subtract = -1, Store = 0, Add = 1 };

/// One limb of a row. Returns the next carry; (B-1)^2 + 2(B-1) < B^2, so nothing overflows.
template <Row Kind>
TRUEDIGITS_INLINE Limb rowStep(Limb& r, Limb a, Limb c, Limb carry) {
    Wide sum = mulWide(a, c);
    if constexpr (Kind != Row::Store) {
        // r - p = ~(~r + p), and the carry of that sum is the borrow.
        sum = addWide(sum, {Kind == Row::Add ? r : ~r, 0});
    }
    sum = addWide(sum, {carry, 0});
    r = Kind == Row::Subtract ? ~sum.low : sum.low;
    return sum.high;
}

struct PortableRows {
    template <Row Kind, std::size_t N>
    TRUEDIGITS_INLINE static Limb block(Limb* r, const Limb* a, Limb c, Limb carry) {
        TRUEDIGITS_UNROLL
        for (std::size_t i = 0; i != N; ++i) {
            carry = rowStep<Kind>(r[i], a[i], c, carry);
        }
        return carry;
    }

    /// Stores, adds or subtracts a c + carry, working upwards. Returns the limb carried or borrowed.
    template <Row Kind>
    TRUEDIGITS_INLINE static Limb row(Limb* r, const Limb* a, std::size_t n, Limb c, Limb carry = 0) {
        if (n % 2 != 0) {
            carry = rowStep<Kind>(*r++, *a++, c, carry);
        }
        for (n /= 2; n != 0; --n, r += 2, a += 2) {
            carry = block<Kind, 2>(r, a, c, carry);
        }
        return carry;
    }
};

#ifdef TRUEDIGITS_X86_64

struct AdxRows {
    template <Row Kind, std::size_t N>
    TRUEDIGITS_INLINE static Limb block(Limb* r, const Limb* a, Limb c, Limb carry) {
        return adx::block<static_cast<int>(Kind), N>(r, a, c, carry);
    }

    template <Row Kind>
    TRUEDIGITS_INLINE static Limb row(Limb* r, const Limb* a, std::size_t n, Limb c, Limb carry = 0) {
        for (const Limb* end = a + (n - n % 8); a != end; r += 8, a += 8) {
            carry = block<Kind, 8>(r, a, c, carry);
        }
        if ((n & 4) != 0) {
            carry = block<Kind, 4>(r, a, c, carry);
            r += 4;
            a += 4;
        }
        if ((n & 2) != 0) {
            carry = block<Kind, 2>(r, a, c, carry);
            r += 2;
            a += 2;
        }
        return (n & 1) != 0 ? block<Kind, 1>(r, a, c, carry) : carry;
    }
};

#else
using AdxRows = PortableRows;
#endif

TRUEDIGITS_INLINE bool hasAdx() {
    return activePath() != Path::Portable;
}

/// A row on the active path.
template <Row Kind>
TRUEDIGITS_NOINLINE Limb row(Limb* r, const Limb* a, std::size_t n, Limb c, Limb carry = 0) {
    // The path is only read here: a call to choose it would make every row save registers.
    if (chosenPath.load(std::memory_order_relaxed) > 0) [[likely]] {
        return AdxRows::row<Kind>(r, a, n, c, carry);
    }
    carry = PortableRows::row<Kind>(r, a, n, c, carry);
    activePath();
    return carry;
}

} // namespace truedigits::detail::limbs
