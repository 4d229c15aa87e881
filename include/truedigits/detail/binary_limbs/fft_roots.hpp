// The roots of unity of the FFT, made in integers so that neither libm nor the rounding mode affects them.
#pragma once

#include "limb.hpp"

#include <atomic>

namespace truedigits::detail::limbs::fft {

/// Levels of the largest transform. It bounds the cached tables.
inline constexpr unsigned maxDepth = 22;

/// A complex number in units of 2^-62.
struct FixedRoot {
    std::int64_t re, im;
};

/// Entry k is exp(i pi / 2^(k+1)), each part rounded to nearest.
inline constexpr FixedRoot primitiveRoots[maxDepth + 1] = {
    {0x0000000000000000, 0x4000000000000000}, {0x2d413cccfe779921, 0x2d413cccfe779921},
    {0x3b20d79e651a8c51, 0x187de2a6aea962d2}, {0x3ec52f9feeb96056, 0x0c7c5c1e34d3055b},
    {0x3fb11b47a24a4b3c, 0x0645e9af0a6d0af8}, {0x3fec43c6f2dafbc7, 0x0323ecbe21bb027d},
    {0x3ffb10c1099a1976, 0x0192155f7a3667e0}, {0x3ffec42d3725b6af, 0x00c90e8fe6f63c23},
    {0x3fffb10b1d15249b, 0x006487c3f99c01c4}, {0x3fffec42c43a03a5, 0x003243f17d994975},
    {0x3ffffb10b0ddcc8d, 0x001921faaee6472e}, {0x3ffffec42c3467de, 0x000c90fd957659b0},
    {0x3fffffb10b0ce943, 0x0006487ed27b93aa}, {0x3fffffec42c33745, 0x0003243f6a35d6af},
    {0x3ffffffb10b0cda1, 0x0001921fb539ecf3}, {0x3ffffffec42c3365, 0x0000c90fdaa0d6ad},
    {0x3fffffffb10b0cd9, 0x00006487ed50e75d}, {0x3fffffffec42c336, 0x00003243f6a8832f},
    {0x3ffffffffb10b0ce, 0x00001921fb544388}, {0x3ffffffffec42c33, 0x00000c90fdaa2202},
    {0x3fffffffffb10b0d, 0x000006487ed51109}, {0x3fffffffffec42c3, 0x000003243f6a8885},
    {0x3ffffffffffb10b1, 0x000001921fb54443},
};

/// floor(a b / 2^62).
inline std::int64_t mulFixed(std::int64_t a, std::int64_t b) {
    const Wide product = mulWide(static_cast<Limb>(a), static_cast<Limb>(b));
    const Limb excess = static_cast<Limb>(a < 0 ? b : 0) + static_cast<Limb>(b < 0 ? a : 0);
    return static_cast<std::int64_t>(shiftedHigh(product.high - excess, product.low, 2));
}

/// Within 2.3 units of the product.
TRUEDIGITS_NOINLINE FixedRoot operator*(FixedRoot a, FixedRoot b) {
    return {mulFixed(a.re, b.re) - mulFixed(a.im, b.im), mulFixed(a.re, b.im) + mulFixed(a.im, b.re)};
}

/// The 2^level roots of one level: root j is exp(i pi (4 reverse(j) + 1) / 2^(level+2)), or its cube.
struct Roots {
    /// A vector may be loaded at any root.
    static constexpr std::size_t padding = 8;

    const double* re;
    const double* im;
};

/// Fills the entries whose index agrees with `index` below `bit`. A root has at most 22 factors, so it is
/// within 22 * 3.01 units and its cube within 204, or 0.2 * 2^-52. Rounding adds 0.36 * 2^-52.
TRUEDIGITS_NOINLINE void fillRoots(double* re, double* im, unsigned level, bool cubed, std::size_t index,
                                   unsigned bit, FixedRoot root) {
    for (; bit < level; ++bit) {
        fillRoots(re, im, level, cubed, index | std::size_t{1} << bit, bit + 1, root * primitiveRoots[bit]);
    }
    const FixedRoot value = cubed ? root * root * root : root;
    re[index] = static_cast<double>((value.re + 256) >> 9) * 0x1p-53;
    im[index] = static_cast<double>((value.im + 256) >> 9) * 0x1p-53;
}

/// Tables are made on first use and kept for the life of the process. Threads that race make equal ones.
TRUEDIGITS_NOINLINE Roots rootsOfLevel(unsigned level, bool cubed) {
    static constinit std::atomic<const double*> tables[2][maxDepth]{};
    std::atomic<const double*>& slot = tables[cubed ? 1 : 0][level];
    const std::size_t count = std::size_t{1} << level;
    const double* table = slot.load(std::memory_order_acquire);
    if (table == nullptr) {
        auto* made = new double[2 * count + Roots::padding]();
        fillRoots(made, made + count, level, cubed, 0, 0, primitiveRoots[level + 1]);
        if (slot.compare_exchange_strong(table, made, std::memory_order_acq_rel)) {
            table = made;
        } else {
            delete[] made;
        }
    }
    return {table, table + count};
}

} // namespace truedigits::detail::limbs::fft
