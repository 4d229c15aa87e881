// The butterflies of the FFT, for vectors of any width. docs/algorithms/limbs.md derives the method, and
// its error bound counts the operations here: change them together.
#pragma once

#include "fft_roots.hpp"

#include <cstring>
#include <utility>

namespace truedigits::detail::limbs::fft {

/// A signed digit of an operand. Operands are padded with zeros to a multiple of `pieceGroup` pieces.
using Piece = std::int16_t;
inline constexpr std::size_t pieceGroup = 32;

/// The degree of the polynomials at which splitting stops.
inline constexpr std::size_t minDegree = 4;
inline constexpr std::size_t maxDegree = 7;

/// Complex polynomials modulo z^points - i, with points = degree 2^depth. Real parts come first in each
/// array, so that it also reads as a real polynomial modulo z^(2 points) + 1.
struct Transform {
    std::size_t points;
    std::size_t degree;
    unsigned depth;
    double* x;
    double* y; ///< equal to x for a square
    Roots roots[maxDepth];
    Roots cubes[maxDepth]; ///< set at the levels that a radix-4 pass ends on
};

template <std::size_t Lanes>
struct Complex {
    using InMemory = typename VectorOf<double, Lanes>::InMemory;

    Vector<double, Lanes> re, im;

    TRUEDIGITS_INLINE static Complex load(const double* real, const double* imaginary) {
        Complex z{*reinterpret_cast<const InMemory*>(real), *reinterpret_cast<const InMemory*>(imaginary)};
#if defined(TRUEDIGITS_X86_64) && !defined(__clang__)
        // Without this g++ reads memory again for each use.
        __asm__("" : "+v"(z.re), "+v"(z.im));
#endif
        return z;
    }

    TRUEDIGITS_INLINE void store(double* real, double* imaginary) const {
        *reinterpret_cast<InMemory*>(real) = re;
        *reinterpret_cast<InMemory*>(imaginary) = im;
    }

    TRUEDIGITS_INLINE Complex operator+(const Complex& z) const {
        return {re + z.re, im + z.im};
    }
    TRUEDIGITS_INLINE Complex operator-(const Complex& z) const {
        return {re - z.re, im - z.im};
    }
    TRUEDIGITS_INLINE Complex plusI(const Complex& z) const {
        return {re - z.im, im + z.re};
    }
    TRUEDIGITS_INLINE Complex minusI(const Complex& z) const {
        return {re + z.im, im - z.re};
    }

    TRUEDIGITS_INLINE Complex operator*(const Complex& z) const {
        return {re * z.re - im * z.im, re * z.im + im * z.re};
    }

    /// The quotient by z of modulus 1.
    TRUEDIGITS_INLINE Complex over(const Complex& z) const {
        return {re * z.re + im * z.im, im * z.re - re * z.im};
    }
};

template <std::size_t Lanes, class = std::make_index_sequence<Lanes>>
struct Kernel;

template <std::size_t Lanes, std::size_t... Lane>
struct Kernel<Lanes, std::index_sequence<Lane...>> {
    using Z = Complex<Lanes>;

    /// A leaf splits a block of 2 degree vectors until each lane has a polynomial of its own.
    static constexpr unsigned leafLevels = std::bit_width(Lanes);

    template <std::size_t... Index>
    TRUEDIGITS_INLINE static Z pick(const Z& a, [[maybe_unused]] const Z& b) {
        Z z = a;
#ifdef TRUEDIGITS_GNU
        shuffle<Index...>(z.re, a.re, b.re);
        shuffle<Index...>(z.im, a.im, b.im);
#endif
        return z;
    }

    /// The Period roots from `index` on, repeated across the lanes.
    template <std::size_t Period>
    TRUEDIGITS_INLINE static Z repeated(const Roots& roots, std::size_t index) {
        const Z z = Z::load(roots.re + index, roots.im + index);
        return pick<Lane % Period...>(z, z);
    }

    /// Splits a polynomial modulo z^(2 half) - root^2 into its residues modulo z^half -+ root, or joins them.
    template <bool Join>
    TRUEDIGITS_INLINE static void radix2(const Transform& t, double* re, std::size_t half, unsigned level,
                                         std::size_t node) {
        const Z root = repeated<1>(t.roots[level], node);
        double* im = re + t.points;
        for (const double* end = re + half; re != end; re += Lanes, im += Lanes) {
            const Z a = Z::load(re, im);
            const Z b = Join ? Z::load(re + half, im + half) : Z::load(re + half, im + half) * root;
            (a + b).store(re, im);
            (Join ? (a - b).over(root) : a - b).store(re + half, im + half);
        }
    }

    /// Two levels at once, on quarters of length q.
    template <bool Join>
    TRUEDIGITS_INLINE static void radix4(const Transform& t, double* re, std::size_t q, unsigned level,
                                         std::size_t node) {
        const Z root = repeated<1>(t.roots[level + 1], 2 * node);
        const Z square = repeated<1>(t.roots[level], node);
        const Z cube = repeated<1>(t.cubes[level + 1], 2 * node);
        double* im = re + t.points;
        for (const double* end = re + q; re != end; re += Lanes, im += Lanes) {
            const Z a = Z::load(re, im);
            const Z b = Z::load(re + q, im + q);
            const Z c = Z::load(re + 2 * q, im + 2 * q);
            const Z d = Z::load(re + 3 * q, im + 3 * q);
            if constexpr (Join) {
                const Z e = a + b, f = c + d, g = a - b, h = c - d;
                (e + f).store(re, im);
                g.minusI(h).over(root).store(re + q, im + q);
                (e - f).over(square).store(re + 2 * q, im + 2 * q);
                g.plusI(h).over(cube).store(re + 3 * q, im + 3 * q);
            } else {
                const Z b1 = b * root, c2 = c * square, d3 = d * cube;
                const Z e = a + c2, f = a - c2, g = b1 + d3, h = b1 - d3;
                (e + g).store(re, im);
                (e - g).store(re + q, im + q);
                f.plusI(h).store(re + 2 * q, im + 2 * q);
                f.minusI(h).store(re + 3 * q, im + 3 * q);
            }
        }
    }

    /// 2 degree vectors, in the transform's arrays or in scratch.
    struct Block {
        double* re;
        double* im;

        TRUEDIGITS_INLINE Z get(std::size_t i) const { return Z::load(re + i * Lanes, im + i * Lanes); }
        TRUEDIGITS_INLINE void set(std::size_t i, const Z& z) const {
            z.store(re + i * Lanes, im + i * Lanes);
        }
    };

    struct Scratch {
        alignas(sizeof(Z) / 2) double re[2 * maxDegree * Lanes];
        alignas(sizeof(Z) / 2) double im[2 * maxDegree * Lanes];

        TRUEDIGITS_INLINE Block block() { return {re, im}; }
    };

    /// One level of a leaf. Interleaving the two residues puts the lower halves of all polynomials in the
    /// first m vectors again, and their roots in the order of the table.
    TRUEDIGITS_INLINE static void splitLanes(Block to, Block from, std::size_t m, const Z& root) {
        for (std::size_t i = 0; i < m; ++i) {
            const Z a = from.get(i), b = from.get(m + i) * root;
            const Z sum = a + b, difference = a - b;
            to.set(2 * i, pick<(Lane / 2 + Lane % 2 * Lanes)...>(sum, difference));
            to.set(2 * i + 1, pick<(Lanes / 2 + Lane / 2 + Lane % 2 * Lanes)...>(sum, difference));
        }
    }

    TRUEDIGITS_INLINE static void joinLanes(Block to, Block from, std::size_t m, const Z& root) {
        for (std::size_t i = 0; i < m; ++i) {
            const Z low = from.get(2 * i), high = from.get(2 * i + 1);
            const Z a = pick<(2 * Lane)...>(low, high), b = pick<(2 * Lane + 1)...>(low, high);
            to.set(i, a + b);
            to.set(m + i, (a - b).over(root));
        }
    }

    /// The last level, the products modulo z^m -+ root, and the first level back. `to` may be x.
    TRUEDIGITS_INLINE static void multiplyLanes(Block to, Block x, Block y, std::size_t m, const Z& root) {
        // A product is a Toeplitz matrix of the right factor, whose wrapped entries carry the root, times
        // the left one. Entry [k][1] belongs to the second residue.
        Z left[maxDegree][2];
        Z right[2 * maxDegree][2];
        for (std::size_t i = 0; i < m; ++i) {
            const Z a = x.get(i), b = x.get(m + i) * root;
            const Z c = y.get(i), d = y.get(m + i) * root;
            left[i][0] = a + b;
            left[i][1] = a - b;
            right[m + i][0] = c + d;
            right[m + i][1] = c - d;
            right[i][0] = (c + d) * root;
            right[i][1] = (d - c) * root;
        }
        for (std::size_t k = 0; k < m; ++k) {
            Z byReal[2] = {};
            Z byImaginary[2] = {};
            for (std::size_t i = 0; i < m; ++i) {
                TRUEDIGITS_UNROLL
                for (std::size_t side = 0; side < 2; ++side) {
                    const Z& a = left[i][side];
                    const Z& b = right[m + k - i][side];
                    byReal[side].re += a.re * b.re;
                    byReal[side].im += a.re * b.im;
                    byImaginary[side].re += a.im * b.re;
                    byImaginary[side].im += a.im * b.im;
                }
            }
            const Z a = byReal[0].plusI(byImaginary[0]), b = byReal[1].plusI(byImaginary[1]);
            to.set(k, a + b);
            to.set(m + k, (a - b).over(root));
        }
    }

    TRUEDIGITS_INLINE static void leaf(const Transform& t, std::size_t offset, std::size_t node) {
        const std::size_t m = t.degree;
        const Roots* levels = t.roots + (t.depth - leafLevels);
        Z roots[leafLevels];
        roots[0] = repeated<1>(levels[0], node);
        if constexpr (Lanes >= 2) {
            roots[1] = repeated<2>(levels[1], 2 * node);
        }
        if constexpr (Lanes >= 4) {
            roots[2] = repeated<4>(levels[2], 4 * node);
        }
        if constexpr (Lanes >= 8) {
            roots[3] = repeated<8>(levels[3], 8 * node);
        }
        // Each level moves a factor between its place in the transform and its scratch.
        Scratch scratch[2];
        Block x{t.x + offset, t.x + t.points + offset}, spareX = scratch[0].block();
        Block y{t.y + offset, t.y + t.points + offset}, spareY = scratch[1].block();
        const bool square = t.x == t.y;
        for (unsigned level = 0; level + 1 < leafLevels; ++level) {
            splitLanes(spareX, x, m, roots[level]);
            std::swap(x, spareX);
            if (!square) {
                splitLanes(spareY, y, m, roots[level]);
                std::swap(y, spareY);
            }
        }
        multiplyLanes(x, x, square ? x : y, m, roots[leafLevels - 1]);
        for (unsigned level = leafLevels - 1; level-- > 0;) {
            joinLanes(spareX, x, m, roots[level]);
            std::swap(x, spareX);
        }
    }

    /// For a multiple of `pieceGroup` pieces.
    TRUEDIGITS_INLINE static void load(double* values, const Piece* pieces, std::size_t count) {
        for (const Piece* end = pieces + count; pieces != end; pieces += pieceGroup, values += pieceGroup) {
            // Compilers vectorise a loop of this fixed length, and make poor code of __builtin_convertvector.
            for (std::size_t k = 0; k < pieceGroup; ++k) {
                values[k] = pieces[k];
            }
        }
    }

    /// Adding 1.5 * 2^48 times the transform's scale leaves sixteenths in the low bits of a double, in any
    /// rounding mode. Rounding those to nearest is then done in integers.
    TRUEDIGITS_INLINE static void roundToIntegers(const Transform& t, double* at, std::size_t count) {
        const double offset = 0x1.8p48 * static_cast<double>(std::int64_t{1} << t.depth);
        Limb offsetBits;
        std::memcpy(&offsetBits, &offset, sizeof offset);
        for (const double* end = at + count; at < end; at += Lanes) {
            const Vector<double, Lanes> value = *reinterpret_cast<const typename Z::InMemory*>(at) + offset;
            Vector<Limb, Lanes> bits;
            std::memcpy(&bits, &value, sizeof bits);
            bits = ((bits + 8) >> 4) - (offsetBits >> 4);
            std::memcpy(at, &bits, sizeof bits);
        }
    }
};

/// The loops of one vector width, compiled for its target. Each takes a block of t.x or t.y and its place
/// in the tree.
struct Passes {
    using Pass = void (*)(const Transform& t, double* block, std::size_t length, unsigned level,
                          std::size_t node);

    unsigned leafLevels;
    Pass split2, join2, split4, join4;
    void (*leaf)(const Transform& t, std::size_t offset, std::size_t node);
    void (*load)(double* values, const Piece* pieces, std::size_t count);
    void (*roundToIntegers)(const Transform& t, double* at, std::size_t count);
};

// An attribute cannot depend on a template argument, so each target needs a wrapper of its own.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and attributes
#define TRUEDIGITS_PASSES(name, TARGET, lanes)                                                               \
    template <auto Function, class... Argument>                                                              \
    TARGET void name##Call(Argument... arguments) {                                                          \
        Function(arguments...);                                                                              \
    }                                                                                                        \
    inline constexpr Passes name {                                                                           \
        Kernel<lanes>::leafLevels, name##Call<Kernel<lanes>::radix2<false>>,                                 \
            name##Call<Kernel<lanes>::radix2<true>>, name##Call<Kernel<lanes>::radix4<false>>,               \
            name##Call<Kernel<lanes>::radix4<true>>, name##Call<Kernel<lanes>::leaf>,                        \
            name##Call<Kernel<lanes>::load>, name##Call<Kernel<lanes>::roundToIntegers>                      \
    }

// NOLINTEND(bugprone-macro-parentheses)

TRUEDIGITS_PASSES(baselinePasses, inline, baselineLanes<double>);
#ifdef TRUEDIGITS_X86_64
TRUEDIGITS_PASSES(avx2Passes, TRUEDIGITS_AVX2, 4);
TRUEDIGITS_PASSES(avx512Passes, TRUEDIGITS_AVX512, 8);
#endif

#undef TRUEDIGITS_PASSES

} // namespace truedigits::detail::limbs::fft
