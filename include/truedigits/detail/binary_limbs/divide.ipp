// The bodies of divide.hpp.
#pragma once

#include "divide.hpp"

namespace truedigits::detail::limbs {

/// n limbs within 4 of B^(2n) / (2d), for d with its top bit set.
TRUEDIGITS_STEERING void halfReciprocal(Limb* x, const Limb* d, std::size_t n) {
    if (n < crossovers().newton / 2) {
        // The numerator is 1 short of B^n / 2, which costs at most 2.
        fill(x, n, maxLimb);
        x[n - 1] >>= 1;
        return longDivideFraction(x, x, d, n);
    }
    // As fractions: y is made an underestimate of 1 / (2d), by under 16 / B^h. Then e = 1 - 2dy lies in
    // [0, 32 / B^h), and y + ye falls short by e^2 / (2d), which is far below 1 / B^n as 2h > n + 1.
    const std::size_t h = n / 2 + 2;
    const std::size_t low = n - h;
    Limb* y = x + low;
    halfReciprocal(y, d + low, h);
    subLimb(y, y, h, 8);
    Buffer<Limb, 1> scratch(n + h);
    Limb* product = scratch.data();
    mul(product, d, n, y, h);
    // The low + 2 limbs of e from 1 / B^(n+1) up. Complementing rounds them down, and the last is a guard.
    Limb* e = product + h - 1;
    for (std::size_t i = 0; i < low + 2; ++i) {
        e[i] = ~e[i];
    }
    shiftLeft(product, e, low + 2, 1);
    Limb* step = product + low + 2;
    mulHigh(step, product, x + n - (low + 2), low + 2);
    copy(x, step + 1, low);
    addLimb(y, y, h, step[low + 1]);
}

/// Division by one divisor, a block of quotient limbs at a time.
class BlockDivisor {
public:
    /// For blocks of up to block < nd limbs.
    BlockDivisor(const Limb* d, std::size_t nd, std::size_t block)
        : d_(d), nd_(nd), reciprocal_(block + 1), scratch_(nd + block) {
        halfReciprocal(reciprocal_.data(), d + nd - (block + 1), block + 1);
    }

    /// The n limbs of rest B^n / d, where `rest` < d ends at `end` and has nd limbs. With a guard limb, the
    /// errors of the factors and of their product come to under e = (4n + 20) / B before rounding down.
    TRUEDIGITS_STEERING void estimate(Limb* q, const Limb* end, std::size_t n) {
        Limb* product = scratch_.data();
        mulHigh(product, end - (n + 1), reciprocal_.end() - (n + 1), n + 1);
        if (shiftLeft(product, product, n + 1, 1) != 0) {
            fill(q, n, maxLimb);
        } else {
            copy(q, product + 1, n);
        }
    }

    /// Divides the nd + n limbs of `rest`, whose top nd are below d, leaving the remainder in the low nd.
    TRUEDIGITS_STEERING void divide(Limb* q, Limb* rest, std::size_t n) {
        estimate(q, rest + nd_ + n, n);
        mul(scratch_.data(), d_, nd_, q, n);
        // The estimate is within 1, so one limb above the remainder tells its sign.
        sub(rest, rest, scratch_.data(), nd_ + 1);
        if (rest[nd_] == maxLimb) {
            add(rest, rest, d_, nd_);
            subLimb(q, q, n, 1);
        } else if (rest[nd_] != 0 || compare(rest, d_, nd_) >= 0) {
            sub(rest, rest, d_, nd_);
            addLimb(q, q, n, 1);
        }
    }

private:
    const Limb* d_;
    std::size_t nd_;
    Buffer<Limb, 1> reciprocal_;
    Buffer<Limb, 1> scratch_;
};

/// As `longDivide`, but with the quotient in q.
TRUEDIGITS_STEERING void divideInBlocks(Limb* q, Limb* rest, std::size_t nq, const Limb* d, std::size_t nd) {
    // Two blocks balance the reciprocal against the remainders, unless the quotient is much the shorter.
    const std::size_t blocks = 3 * nq < nd ? 1 : nq / (nd - 1) + 2;
    const std::size_t block = (nq - 1) / blocks + 1;
    BlockDivisor divisor(d, nd, block);
    while (nq > 0) {
        const std::size_t n = nq < block ? nq : block;
        nq -= n;
        divisor.divide(q + nq, rest + nq, n);
    }
}

TRUEDIGITS_BODY_NOINLINE void divRem(Limb* q, Limb* r, const Limb* a, std::size_t na, const Limb* b,
                                     std::size_t nb) {
    if (nb == 1) {
        r[0] = divLimb(q, a, na, b[0]);
        return;
    }
    const std::size_t nq = na - nb + 1;
    const auto shift = static_cast<unsigned>(std::countl_zero(b[nb - 1]));
    Buffer<Limb, 192> scratch(na + 1 + nb);
    Limb* rest = scratch.data();
    Limb* d = rest + na + 1;
    shiftLeft(d, b, nb, shift);
    rest[na] = shiftLeft(rest, a, na, shift);
    // An exact schoolbook quotient costs twice a truncated one.
    if (const std::size_t least = crossovers().newton / 2; nb < least || nq < least / 2) {
        longDivide(rest, nq, d, nb, false);
        copy(q, rest + nb, nq);
    } else {
        divideInBlocks(q, rest, nq, d, nb);
    }
    shiftRight(r, rest, nb, shift);
}

TRUEDIGITS_BODY_STEERING void newtonDivideFraction(Limb* q, const Limb* a, const Limb* b, std::size_t n) {
    const std::size_t low = n / 2;
    const std::size_t high = n - low;
    BlockDivisor divisor(b, n, high);
    Buffer<Limb, 1> scratch(n + 2 * high);
    Limb* rest = scratch.data();
    Limb* upper = rest + n + high;
    fill(rest, high, 0);
    copy(rest + high, a, n);
    divisor.divide(upper, rest, high);
    divisor.estimate(q, rest + n, low);
    copy(q + low, upper, high);
}

} // namespace truedigits::detail::limbs
