// Schoolbook division, exact and truncated, by a divisor with its top bit set.
#pragma once

#include "../buffer.hpp"
#include "linear.hpp"

namespace truedigits::detail::limbs {

/// The top two limbs of a divisor with their reciprocal (Möller and Granlund).
struct TopDivisor {
    TRUEDIGITS_INLINE explicit TopDivisor(Wide top)
        : value(top), reciprocal(Divisor::reciprocalOf(top.high)) {
        // Masks stand for the paper's conditions, which no branch predictor can learn.
        Limb p = top.high * reciprocal + top.low;
        const Limb once = maskOf(p < top.low);
        const Limb twice = once & maskOf(p >= top.high);
        reciprocal += once + twice;
        p -= (once & top.high) + (twice & top.high);
        const Wide t = mulWide(reciprocal, top.low);
        p += t.high;
        const Limb again = maskOf(p < t.high);
        reciprocal += again;
        if ((again & p) >= top.high && !isBelow({t.low, p}, top)) [[unlikely]] {
            --reciprocal;
        }
    }

    /// The quotient of (remainder, low) by `value`. `remainder` is below that before and after.
    TRUEDIGITS_INLINE Limb step(Wide& remainder, Limb low) const {
        const Wide estimate = addWide(mulWide(reciprocal, remainder.high), remainder);
        Wide rest = subWide({low, remainder.low - estimate.high * value.high}, value);
        rest = subWide(rest, mulWide(estimate.high, value.low));
        const Limb tooLarge = maskOf(rest.high >= estimate.low);
        Limb quotient = estimate.high + 1 + tooLarge;
        remainder = addWide(rest, {tooLarge & value.low, tooLarge & value.high});
        if (remainder.high >= value.high && !isBelow(remainder, value)) [[unlikely]] {
            ++quotient;
            remainder = subWide(remainder, value);
        }
        return quotient;
    }

    Wide value;
    Limb reciprocal;
};

/// Divides (head, rest[n], ..., rest[0]) by (top, d[n-1], ..., d[0]), for a quotient below B. Leaves the
/// remainder in (head, rest[n-1], ..., rest[0]).
template <class Rows>
TRUEDIGITS_INLINE Limb quotientLimb(Wide& head, Limb* rest, const Limb* d, std::size_t n,
                                    const TopDivisor& top) {
    // With equal heads the quotient is B - 1, and head B - (B - 1) top = top.
    const bool equal = head.high == top.value.high && head.low == top.value.low;
    Limb quotient = maxLimb;
    if (equal) [[unlikely]] {
        head = addWide(head, {rest[n], 0});
    } else {
        quotient = top.step(head, rest[n]);
    }
    const Limb borrow = Rows::template row<Row::Subtract>(rest, d, n, quotient);
    const bool negative = head.high == 0 && head.low < borrow && !equal;
    head = subWide(head, {borrow, 0});
    if (negative) [[unlikely]] {
        head = addWide(addWide(head, top.value), {add(rest, rest, d, n), 0});
        --quotient;
    }
    return quotient;
}

/// Divides the nq + nd limbs of `rest`, whose top nd are below d, by nd >= 2 limbs. The remainder takes
/// the low nd limbs of `rest` and the quotient the others. If `truncated`, each step uses only as much of
/// d as there are quotient limbs to come, and one limb more; `rest` then has nq + 2 limbs, and nd = nq.
template <class Rows>
TRUEDIGITS_NOINLINE void divideInPlace(Limb* rest, std::size_t nq, const Limb* d, std::size_t nd,
                                       bool truncated) {
    const TopDivisor top({d[nd - 2], d[nd - 1]});
    Limb* q = rest + (truncated ? 2 : nd);
    Wide head{*(q + nq - 2), *(q + nq - 1)};
    for (std::size_t i = nq; i-- > 0;) {
        const std::size_t n = truncated && i < nd - 2 ? i : nd - 2;
        const Limb* low = d + (nd - 2 - n);
        Limb* window = q + i - 2 - n;
        // A shortened divisor may equal the remainder. What is left of the quotient is then all ones.
        if (head.high == top.value.high && head.low == top.value.low && compare(window + 1, low, n) >= 0) {
            return fill(q, i + 1, maxLimb);
        }
        q[i] = quotientLimb<Rows>(head, window, low, n, top);
    }
    q[-2] = head.low;
    q[-1] = head.high;
}

inline void longDivide(Limb* rest, std::size_t nq, const Limb* d, std::size_t nd, bool truncated) {
    (hasAdx() ? divideInPlace<AdxRows> : divideInPlace<PortableRows>)(rest, nq, d, nd, truncated);
}

/// n limbs above a B^n / b - 1 - e and below a B^n / b + e, where e = 2n / B. With i + 1 quotient limbs to
/// come, cutting the divisor to i + 2 limbs raises their value by under 2 B^(i+1) / B^(i+2).
TRUEDIGITS_NOINLINE void longDivideFraction(Limb* q, const Limb* a, const Limb* b, std::size_t n) {
    if (n == 1) {
        Limb remainder = a[0];
        q[0] = Divisor(b[0]).step(remainder, 0);
        return;
    }
    Buffer<Limb, 128> rest(n + 2);
    rest[0] = rest[1] = 0;
    copy(rest.data() + 2, a, n);
    longDivide(rest.data(), n, b, n, true);
    copy(q, rest.data() + 2, n);
}

} // namespace truedigits::detail::limbs
