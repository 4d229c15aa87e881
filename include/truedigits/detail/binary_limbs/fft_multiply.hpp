// Products of limbs by the FFT. Operands are cut into chunks of four signed pieces.
#pragma once

#include "fft.hpp"

namespace truedigits::detail::limbs::fft {

inline constexpr unsigned maxPieceBits = 16;
inline constexpr unsigned minPieceBits = 10;

/// Whole chunks that hold n limbs, and one more piece for the carry that signed pieces leave.
constexpr std::size_t pieceCount(std::size_t n, unsigned bits) {
    return static_cast<std::size_t>((16 * std::uint64_t{n} + bits - 1) / bits * 4 + 1);
}

/// The widest pieces for which the product is exact, or 0 if it is too long for one transform.
constexpr unsigned pieceBits(std::size_t na, std::size_t nb) {
    for (unsigned bits = maxPieceBits; bits >= minPieceBits; --bits) {
        if (isExact(pieceCount(na, bits), pieceCount(nb, bits), 1 << (bits - 1))) {
            return bits;
        }
    }
    return 0;
}

/// Writes a in base 2^bits with digits from -2^(bits-1) to 2^(bits-1) - 1: the plain digits of
/// a + (half, half, ...), each less a half.
TRUEDIGITS_INLINE void split(Piece* pieces, const Limb* a, std::size_t n, unsigned bits) {
    const Limb half = Limb{1} << (bits - 1);
    const Limb mask = 2 * half - 1;
    const Limb halves = half | half << bits | half << 2 * bits | half << 3 * bits;
    const Limb chunkMask = maxLimb >> (bitsPerLimb - 4 * bits);
    const Piece* last = pieces + pieceCount(n, bits) - 1;
    Limb carry = 0;
    for (std::uint64_t at = 0; pieces != last; pieces += 4, at += std::uint64_t{4} * bits) {
        Limb sum;
        if (bits == maxPieceBits) {
            sum = addCarry(*a++, halves, carry);
            if constexpr (std::endian::native == std::endian::little) {
                sum ^= halves;
                std::memcpy(pieces, &sum, sizeof sum);
                continue;
            }
        } else {
            const auto index = static_cast<std::size_t>(at / bitsPerLimb);
            const Limb chunk = shiftedLow(index + 1 < n ? a[index + 1] : 0, a[index], at % bitsPerLimb);
            sum = (chunk & chunkMask) + halves + carry;
            carry = sum >> 4 * bits;
        }
        TRUEDIGITS_UNROLL
        for (unsigned k = 0; k < 4; ++k, sum >>= bits) {
            pieces[k] = static_cast<Piece>((sum & mask) - half);
        }
    }
    *pieces = static_cast<Piece>(carry);
}

/// The chunk at coefficient `at`. Coefficients are below 2^45, so no sum overflows.
TRUEDIGITS_INLINE Limb nextChunk(const Convolution& c, std::size_t at, unsigned bits, std::int64_t& carry) {
    const Limb mask = (Limb{1} << 2 * bits) - 1;
    const std::int64_t low = c[at] + (c[at + 1] << bits) + carry;
    const std::int64_t high = c[at + 2] + (c[at + 3] << bits) + (low >> 2 * bits);
    carry = high >> 2 * bits;
    return (static_cast<Limb>(low) & mask) | (static_cast<Limb>(high) & mask) << 2 * bits;
}

/// Limbs `from` to `to` of the sum of c[k] 2^(bits k).
TRUEDIGITS_INLINE void join(Limb* r, std::size_t from, std::size_t to, const Convolution& c, unsigned bits) {
    std::int64_t carry = 0;
    Limb pending = 0;
    unsigned filled = 0;
    for (std::size_t at = 0, index = 0; index < to; at += 4) {
        const Limb chunk = nextChunk(c, at, bits, carry);
        if (bits == maxPieceBits) {
            r[index < from ? 0 : index - from] = chunk;
            ++index;
            continue;
        }
        pending |= chunk << filled;
        filled += 4 * bits;
        if (filled >= bitsPerLimb) {
            r[index < from ? 0 : index - from] = pending;
            ++index;
            filled -= bitsPerLimb;
            pending = chunk >> (4 * bits - filled);
        }
    }
}

TRUEDIGITS_NOINLINE void splitLimbs(Piece* pieces, const Limb* a, std::size_t n, unsigned bits) {
    // The usual width gets a copy with constant shifts.
    bits == maxPieceBits ? split(pieces, a, n, maxPieceBits) : split(pieces, a, n, bits);
}

/// The limbs of a b from `from` on, where bits = pieceBits(na, nb) is not 0.
TRUEDIGITS_NOINLINE void mul(Limb* r, std::size_t from, const Limb* a, std::size_t na, const Limb* b,
                             std::size_t nb, unsigned bits) {
    const bool square = a == b && na == nb;
    Convolution product(pieceCount(na, bits), pieceCount(nb, bits), square);
    splitLimbs(product.first(), a, na, bits);
    if (!square) {
        splitLimbs(product.second(), b, nb, bits);
    }
    product.run();
    bits == maxPieceBits ? join(r, from, na + nb, product, maxPieceBits)
                         : join(r, from, na + nb, product, bits);
}

} // namespace truedigits::detail::limbs::fft
