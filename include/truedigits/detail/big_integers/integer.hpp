// BigInt, and its products, quotients and powers through the limb layer. cpp_int's own are used only while
// the operands are short, since it divides in quadratic time.
#pragma once

#include "../../limits.hpp"
#include "../binary_limbs/linear.hpp"
#include "../buffer.hpp"
// BigInt must be an operand of Decimal before any use of it here makes the compiler ask, and remember.
#include "big_operands.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace truedigits {

using BigInt = boost::multiprecision::cpp_int;

namespace detail {

/// Selects a constructor that takes its arguments to be in normal form, unchecked.
struct Trusted {
    explicit Trusted() = default;
};

inline constexpr Trusted trusted{};

} // namespace detail

namespace detail::big {

using limbs::Limb;
using Limbs = Buffer<Limb, 16>;

template <class T>
concept BoostInteger = intervals::BoostNumber<T> && std::is_convertible_v<const T&, BigInt>;

/// A built-in integer, a BigInt, or an expression of BigInts.
template <class T>
concept Integer = NumberLikeIntegral<T> || BoostInteger<T>;

/// Boost's limbs have 32 bits where the compiler has no 128-bit integer.
using Piece = boost::multiprecision::limb_type;

inline constexpr unsigned pieceBits = 8 * sizeof(Piece);

inline constexpr unsigned piecesPerLimb = limbs::bitsPerLimb / pieceBits;

/// Enough bits for so many digits: log2(10) < 3.32193. Limits need this, which is closer than bitsForDigits.
constexpr std::int64_t bitsInDigits(std::int64_t digits) {
    return digits * 332193 / 100000 + 1;
}

inline constexpr std::int64_t maxBits = bitsInDigits(limits::maxDigits);

/// Refuses a result of more than maxBits.
inline void requireRoom(double bits) {
    if (bits > static_cast<double>(maxBits)) {
        throw Failure::tooManyDigits();
    }
}

inline std::size_t limbCount(const BigInt& a) {
    return (a.backend().size() + piecesPerLimb - 1) / piecesPerLimb;
}

inline Limb limbAt(const BigInt& a, std::size_t index) {
    Limb limb = 0;
    for (std::size_t i = 0; i < piecesPerLimb && index * piecesPerLimb + i < a.backend().size(); ++i) {
        limb |= Limb{a.backend().limbs()[index * piecesPerLimb + i]} << (i * pieceBits);
    }
    return limb;
}

inline bool fitsLimb(const BigInt& a) {
    return limbCount(a) == 1;
}

/// |a|, or the largest limb if it is larger.
inline Limb saturated(const BigInt& a) {
    return fitsLimb(a) ? limbAt(a, 0) : limbs::maxLimb;
}

inline bool isUnit(const BigInt& a) {
    return a.backend().size() == 1 && a.backend().limbs()[0] == 1;
}

inline bool isOdd(const BigInt& a) {
    return (limbAt(a, 0) & 1) != 0;
}

inline std::int64_t bitCount(const BigInt& a) {
    const std::size_t count = limbCount(a);
    return static_cast<std::int64_t>(count) * limbs::bitsPerLimb - std::countl_zero(limbAt(a, count - 1));
}

/// Needs a != 0.
inline std::size_t trailingZeros(const BigInt& a) {
    std::size_t index = 0;
    while (limbAt(a, index) == 0) {
        ++index;
    }
    return index * limbs::bitsPerLimb + static_cast<std::size_t>(std::countr_zero(limbAt(a, index)));
}

/// The 64 bits from bit `first` upwards.
inline Limb bitsFrom(const BigInt& a, std::int64_t first) {
    const auto index = static_cast<std::size_t>(first / limbs::bitsPerLimb);
    return limbs::shiftedLow(limbAt(a, index + 1), limbAt(a, index),
                             static_cast<unsigned>(first % limbs::bitsPerLimb));
}

/// log2 |a| to about 15 digits, and 0 for zero. For sizes and first guesses only.
inline double roughLog2(const BigInt& a) {
    const std::int64_t dropped = std::max<std::int64_t>(bitCount(a) - limbs::bitsPerLimb, 0);
    return std::log2(static_cast<double>(std::max<Limb>(bitsFrom(a, dropped), 1))) +
           static_cast<double>(dropped);
}

/// At least `count` limbs, with zeros on top.
inline Limbs toLimbs(const BigInt& a, std::size_t count = 0) {
    Limbs result(std::max(count, limbCount(a)));
    for (std::size_t i = 0; i < result.size(); ++i) {
        result[i] = limbAt(a, i);
    }
    return result;
}

inline BigInt fromLimbs(const Limb* source, std::size_t count, bool negative = false) {
    BigInt result;
    const auto pieces = static_cast<unsigned>(limbs::significant(source, count) * piecesPerLimb);
    if (pieces != 0) {
        result.backend().resize(pieces, pieces);
        for (unsigned i = 0; i < pieces; ++i) {
            result.backend().limbs()[i] =
                static_cast<Piece>(source[i / piecesPerLimb] >> (i % piecesPerLimb * pieceBits));
        }
        result.backend().normalize();
        result.backend().sign(negative);
    }
    return result;
}

inline BigInt magnitude(BigInt a) {
    a.backend().sign(false);
    return a;
}

inline BigInt negatedIf(BigInt a, bool condition) {
    if (condition) {
        a.backend().negate();
    }
    return a;
}

/// From this length of the shorter factor the limb layer repays the copying.
inline constexpr std::size_t longProductLimbs = 6;

BigInt multiply(const BigInt& a, const BigInt& b);

struct Division {
    BigInt quotient, remainder;
};

/// Rounds towards zero. Needs b != 0.
Division divide(const BigInt& a, const BigInt& b);

BigInt quotient(const BigInt& a, const BigInt& b);

/// |a| modulo m.
Limb residue(const BigInt& a, Limb m);

BigInt power(const BigInt& base, std::uint64_t exponent);

/// Whether |a| >= 10^digits.
bool hasMoreDigits(const BigInt& a, std::int64_t digits);

/// The product of factor(i) for first <= i < last, by a balanced tree.
template <class Factor>
BigInt product(std::size_t first, std::size_t last, const Factor& factor) {
    constexpr std::size_t leafFactors = 8;
    if (last - first > leafFactors) {
        const std::size_t middle = first + (last - first) / 2;
        return multiply(product(first, middle, factor), product(middle, last, factor));
    }
    BigInt result = 1;
    for (std::size_t i = first; i < last; ++i) {
        result = multiply(result, factor(i));
    }
    return result;
}

/// Divides a != 0 by factor > 1 as often as it can, and tells how often. Removing the square first takes a
/// logarithmic number of divisions.
std::int64_t removeFactor(BigInt& a, const BigInt& factor);

/// a b, unless that is past maxDigits.
inline BigInt multiplyWithin(const BigInt& a, const BigInt& b) {
    requireRoom(static_cast<double>(bitCount(a) + bitCount(b) - 1));
    return multiply(a, b);
}

inline std::size_t mixHash(std::size_t seed, std::uint64_t value) {
    constexpr std::uint64_t goldenRatio = 0x9e3779b97f4a7c15;
    const std::uint64_t mixed = (seed + value + 1) * goldenRatio;
    return static_cast<std::size_t>(mixed ^ (mixed >> 32));
}

inline std::size_t mixHash(std::size_t seed, const BigInt& a) {
    for (std::size_t i = 0; i < limbCount(a); ++i) {
        seed = mixHash(seed, limbAt(a, i));
    }
    return mixHash(seed, std::uint64_t{a.sign() < 0 ? 1U : 0U});
}

} // namespace detail::big

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "integer.ipp"
#endif
