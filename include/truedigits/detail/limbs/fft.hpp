// Exact convolution of small integers by a floating-point FFT, within a proven bound on its error.
#pragma once

#include "buffer.hpp"
#include "fft_kernel.hpp"
#include "path.hpp"

namespace truedigits::detail::limbs::fft {

/// A signed digit of an operand. Operands are padded with zeros to a multiple of `pieceGroup` pieces.
using Piece = std::int16_t;
inline constexpr std::size_t pieceGroup = 8;

struct Shape {
    std::size_t degree;
    unsigned depth;
};

/// The smallest transform with room for `count` coefficients.
constexpr Shape shapeFor(std::size_t count) {
    unsigned depth = 4; // one leaf of the widest vectors
    while (depth <= maxDepth && (2 * maxDegree << depth) < count) {
        ++depth;
    }
    const std::size_t degree = ((count - 1) >> (depth + 1)) + 1;
    return {degree < minDegree ? minDegree : degree, depth};
}

/// Whether operands of these lengths, with pieces up to `largest` in size, are sure to convolve exactly.
/// A coefficient errs by under (8 depth + 38) 2^-52 |a| |b| in any rounding mode, where |a| is the Euclidean
/// norm. Reading it adds 1/16, and the total must stay below 1/2; 0.43 leaves room for this test's rounding.
constexpr bool isExact(std::size_t countA, std::size_t countB, int largest) {
    const unsigned depth = shapeFor(countA + countB).depth;
    const double unitError = (8.0 * depth + 38) * 0x1p-52 * largest * largest;
    return depth <= maxDepth &&
           unitError * unitError * static_cast<double>(countA) * static_cast<double>(countB) < 0.43 * 0.43;
}

/// The product of two polynomials for which `isExact` holds. Write the pieces, run, read the coefficients.
class Convolution {
public:
    /// For a square, the second operand is not read.
    TRUEDIGITS_NOINLINE Convolution(std::size_t countA, std::size_t countB, bool square)
        : count_(countA + countB), padded_{padded(countA), square ? 0 : padded(countB)},
          pieces_(padded_[0] + padded_[1]) {
        const Shape shape = shapeFor(count_);
        const std::size_t points = shape.degree << shape.depth;
        constexpr std::size_t line = 64;
        values_.reset((square ? 2 : 4) * points + line / sizeof(double));
        const std::size_t skipped = (0 - reinterpret_cast<std::uintptr_t>(values_.data())) % line;
        transform_.points = points;
        transform_.degree = shape.degree;
        transform_.depth = shape.depth;
        transform_.x = values_.data() + skipped / sizeof(double);
        transform_.y = transform_.x + (square ? 0 : 2 * points);
        std::memset(first() + padded_[0] - pieceGroup, 0, pieceGroup * sizeof(Piece));
        std::memset(pieces_.end() - pieceGroup, 0, pieceGroup * sizeof(Piece));
    }

    Piece* first() { return pieces_.data(); }
    Piece* second() { return pieces_.data() + padded_[0]; }

    TRUEDIGITS_NOINLINE void run() {
#ifdef TRUEDIGITS_X86_64
        const Path path = activePath();
        if (path != Path::Portable) {
            return path == Path::Avx2 ? runAvx2() : runAvx512();
        }
#endif
        runOn<baselineLanes<double>>();
    }

    /// For index < countA + countB. Its size is below 2^45, since `isExact` bounds |a| |b|.
    std::int64_t operator[](std::size_t index) const {
        std::int64_t coefficient;
        std::memcpy(&coefficient, transform_.x + index, sizeof coefficient);
        return coefficient;
    }

private:
    static std::size_t padded(std::size_t count) {
        return (count + pieceGroup - 1) / pieceGroup * pieceGroup;
    }

#ifdef TRUEDIGITS_X86_64
    TRUEDIGITS_AVX2 void runAvx2() {
        runOn<4>();
    }
    TRUEDIGITS_AVX512 void runAvx512() {
        runOn<8>();
    }
#endif

    template <std::size_t Lanes>
    TRUEDIGITS_INLINE void runOn() {
        findRoots(transform_.depth - Kernel<Lanes>::leafLevels);
        load(transform_.x, first(), padded_[0]);
        if (transform_.y != transform_.x) {
            load(transform_.y, second(), padded_[1]);
        }
        Kernel<Lanes>::multiply(transform_);
        roundToIntegers<Lanes>();
    }

    TRUEDIGITS_NOINLINE void findRoots(unsigned leafLevel) {
        for (unsigned level = 0; level < transform_.depth; ++level) {
            transform_.roots[level] = rootsOfLevel(level, false);
        }
        for (unsigned level = leafLevel % 2 + 1; level < leafLevel; level += 2) {
            transform_.cubes[level] = rootsOfLevel(level, true);
        }
    }

    TRUEDIGITS_INLINE void load(double* values, const Piece* pieces, std::size_t count) const {
        for (std::size_t i = 0; i < count; i += pieceGroup) {
            // Compilers make vector conversions of this loop, and poor code of __builtin_convertvector.
            for (std::size_t k = 0; k < pieceGroup; ++k) {
                values[i + k] = pieces[i + k];
            }
        }
        std::memset(values + count, 0, (2 * transform_.points - count) * sizeof(double));
    }

    /// Adding 1.5 * 2^48 times the transform's scale leaves sixteenths in the low bits of a double, in any
    /// rounding mode. Rounding those to nearest is then done in integers.
    template <std::size_t Lanes>
    TRUEDIGITS_INLINE void roundToIntegers() {
        const double offset = 0x1.8p48 * static_cast<double>(std::size_t{1} << transform_.depth);
        Limb offsetBits;
        std::memcpy(&offsetBits, &offset, sizeof offset);
        for (double *at = transform_.x, *end = at + count_; at < end; at += Lanes) {
            Vector<double, Lanes> value;
            Vector<Limb, Lanes> bits;
            std::memcpy(&value, at, sizeof value);
            value += offset;
            std::memcpy(&bits, &value, sizeof bits);
            bits = ((bits + 8) >> 4) - (offsetBits >> 4);
            std::memcpy(at, &bits, sizeof bits);
        }
    }

    std::size_t count_;
    std::size_t padded_[2];
    Buffer<Piece, 2048> pieces_;
    Buffer<double, 1> values_;
    Transform transform_;
};

} // namespace truedigits::detail::limbs::fft
