// Exact convolution of small integers by a floating-point FFT, within a proven bound on its error.
#pragma once

#include "../buffer.hpp"
#include "fft_kernel.hpp"
#include "path.hpp"

#include <cstring>

namespace truedigits::detail::limbs::fft {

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

inline const Passes& activePasses() {
#ifdef TRUEDIGITS_X86_64
    if (const Path path = activePath(); path != Path::Portable) {
        return path == Path::Avx2 ? avx2Passes : avx512Passes;
    }
#endif
    return baselinePasses;
}

/// Multiplies one block of x by that of y, and by 2 for each level below it. Going depth first keeps a
/// block in cache from its split to its join.
TRUEDIGITS_NOINLINE void multiplyBlock(const Passes& passes, const Transform& t, unsigned level,
                                       std::size_t node) {
    const unsigned height = t.depth - passes.leafLevels - level;
    const std::size_t offset = node * (t.points >> level);
    if (height == 0) {
        return passes.leaf(t, offset, node);
    }
    const unsigned levels = 2 - height % 2;
    const std::size_t part = t.points >> (level + levels);
    const Passes::Pass split = levels == 1 ? passes.split2 : passes.split4;
    if (t.y != t.x) {
        split(t, t.y + offset, part, level, node);
    }
    split(t, t.x + offset, part, level, node);
    for (std::size_t child = node << levels; child < (node + 1) << levels; ++child) {
        multiplyBlock(passes, t, level + levels, child);
    }
    (levels == 1 ? passes.join2 : passes.join4)(t, t.x + offset, part, level, node);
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
        const Passes& passes = activePasses();
        const unsigned leafLevel = transform_.depth - passes.leafLevels;
        for (unsigned level = 0; level < transform_.depth; ++level) {
            transform_.roots[level] = rootsOfLevel(level, false);
            if (level < leafLevel && (leafLevel - level) % 2 == 1) {
                transform_.cubes[level] = rootsOfLevel(level, true);
            }
        }
        load(passes, transform_.x, first(), padded_[0]);
        if (transform_.y != transform_.x) {
            load(passes, transform_.y, second(), padded_[1]);
        }
        multiplyBlock(passes, transform_, 0, 0);
        passes.roundToIntegers(transform_, transform_.x, count_);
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

    void load(const Passes& passes, double* values, const Piece* pieces, std::size_t count) const {
        passes.load(values, pieces, count);
        std::memset(values + count, 0, (2 * transform_.points - count) * sizeof(double));
    }

    std::size_t count_;
    std::size_t padded_[2];
    Buffer<Piece, 2048> pieces_;
    Buffer<double, 1> values_;
    Transform transform_;
};

} // namespace truedigits::detail::limbs::fft
