// The bodies of multiply.hpp.
#pragma once

#include "../buffer.hpp"
#include "column_multiply.hpp"
#include "fft_multiply.hpp"
#include "multiply.hpp"
#include "schoolbook.hpp"

namespace truedigits::detail::limbs {

/// Below this many limbs a square gains less than its extra pass costs.
inline constexpr std::size_t squareLimbs = 8;

inline constexpr std::size_t squareHighLimbs = 6;

TRUEDIGITS_BODY_NOINLINE void mulSchoolbook(Limb* r, const Limb* a, std::size_t na, const Limb* b,
                                            std::size_t nb) {
    if (a == b && na == nb && na >= squareLimbs) {
        hasAdx() ? schoolbook::square<AdxRows>(r, a, na) : schoolbook::square<PortableRows>(r, a, na);
    } else {
        hasAdx() ? schoolbook::mul<AdxRows>(r, a, na, b, nb) : schoolbook::mul<PortableRows>(r, a, na, b, nb);
    }
}

/// The limbs of a b from `from` on by vector columns, if the path has them and na >= nb suit them.
TRUEDIGITS_NOINLINE bool mulByColumns([[maybe_unused]] Limb* r, [[maybe_unused]] std::size_t from,
                                      const Limb* a, std::size_t na, const Limb* b, std::size_t nb) {
    const std::size_t least = from == 0 ? crossovers().columns : crossovers().columnsHigh;
    if (nb < (a == b && na == nb ? columnsForSquare(least) : least)) {
        return false;
    }
#ifdef TRUEDIGITS_X86_64
    const bool ifma = activePath() == Path::Ifma;
    if (na <= columns::maxLimbs(ifma ? 52 : 28)) {
        (ifma ? columns::mulIfma : columns::mulAvx512)(r, from, a, na, b, nb);
        return true;
    }
#endif
    return false;
}

/// r = |a - b| on na >= nb limbs. Returns whether a < b.
TRUEDIGITS_STEERING bool distance(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb) {
    if (significant(a, na) <= nb && compare(a, b, nb) < 0) {
        sub(r, b, a, nb);
        fill(r + nb, na - nb, 0);
        return true;
    }
    subLimb(r + nb, a + nb, na - nb, sub(r, a, b, nb));
    return false;
}

/// For na >= nb > ceil(na / 2): a0 b1 + a1 b0 = a0 b0 + a1 b1 - (a0 - a1)(b0 - b1).
TRUEDIGITS_STEERING void mulKaratsuba(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb) {
    const std::size_t half = (na + 1) / 2;
    const std::size_t upper = na + nb - 2 * half;
    Buffer<Limb, 256> scratch(2 * half);
    Limb* middle = scratch.data();
    const bool square = a == b && na == nb;
    const bool aRises = distance(r, a, half, a + half, na - half);
    const bool bRises = square ? aRises : distance(r + half, b, half, b + half, nb - half);
    mul(middle, r, half, square ? r : r + half, half);
    mul(r, a, half, b, half);
    mul(r + 2 * half, a + half, na - half, b + half, nb - half);
    // The middle term is not negative, so `carry` ends so, though it may wrap on the way.
    Limb carry = aRises == bRises ? 0 - sub(middle, r, middle, 2 * half) : add(middle, r, middle, 2 * half);
    carry +=
        addLimb(middle + upper, middle + upper, 2 * half - upper, add(middle, middle, r + 2 * half, upper));
    carry += add(r + half, r + half, middle, 2 * half);
    addLimb(r + 3 * half, r + 3 * half, upper - half, carry);
}

/// Multiplies b by `block` limbs of a at a time.
TRUEDIGITS_STEERING void mulInBlocks(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb,
                                     std::size_t block) {
    Buffer<Limb, 256> overlap(nb);
    mul(r, a, block, b, nb);
    for (std::size_t done = block; done < na; done += block) {
        const std::size_t length = na - done < block ? na - done : block;
        copy(overlap.data(), r + done, nb);
        mul(r + done, a + done, length, b, nb);
        addLimb(r + done + nb, r + done + nb, length, add(r + done, r + done, overlap.data(), nb));
    }
}

/// One transform takes operands up to this ratio of lengths; past it, blocks stay in cache and cost less.
inline constexpr std::size_t fftImbalance = 8;

TRUEDIGITS_BODY_NOINLINE void mulLong(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb) {
    // The cost of a transform follows the sum of the lengths, so a long operand brings its crossover down.
    if (nb >= crossovers().fft || (nb >= crossovers().fft * 2 / 3 && na >= 3 * nb)) {
        if (na / fftImbalance > nb) {
            return mulInBlocks(r, a, na, b, nb, (na - 1) / (na / (fftImbalance * nb) + 1) + 1);
        }
        if (const unsigned bits = fft::pieceBits(na, nb); bits != 0) {
            return fft::mul(r, 0, a, na, b, nb, bits);
        }
    }
    if (mulByColumns(r, 0, a, na, b, nb)) {
        return;
    }
    if (nb < (a == b ? karatsubaSquareLimbs : karatsubaLimbs)) {
        mulSchoolbook(r, a, na, b, nb);
    } else if (nb > (na + 1) / 2) {
        mulKaratsuba(r, a, na, b, nb);
    } else {
        mulInBlocks(r, a, na, b, nb, nb);
    }
}

TRUEDIGITS_BODY_NOINLINE void mulHighSchoolbook(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    if (a == b && n >= squareHighLimbs) {
        hasAdx() ? schoolbook::squareHigh<AdxRows>(r, a, n) : schoolbook::squareHigh<PortableRows>(r, a, n);
    } else if (n != 0) {
        hasAdx() ? schoolbook::mulHigh<AdxRows>(r, a, b, n) : schoolbook::mulHigh<PortableRows>(r, a, b, n);
    }
}

TRUEDIGITS_BODY_NOINLINE void mulHighLong(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    if (n < crossovers().fftHigh) {
        if (!mulByColumns(r, n, a, n, b, n)) {
            mulHighSchoolbook(r, a, b, n);
        }
    } else if (const unsigned bits = fft::pieceBits(n, n); bits != 0) {
        fft::mul(r, n, a, n, b, n, bits);
    } else {
        Buffer<Limb, 1> product(2 * n);
        mul(product.data(), a, n, b, n);
        copy(r, product.data() + n, n);
    }
}

} // namespace truedigits::detail::limbs
