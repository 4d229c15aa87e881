// Racah's formulas for the 3jm and 6j symbols, each as an integer sum times a square root.
#pragma once

#include "small_form.hpp"
#include "triad.hpp"

#include <array>

namespace truedigits::detail::recoupling {

struct ThreeJ {
    int j1, j2, j3, m1, m2, m3;

    [[nodiscard]] TRUEDIGITS_INLINE bool isAllowed() const {
        return m1 + m2 + m3 == 0 && isProjection(j1, m1) && isProjection(j2, m2) && isProjection(j3, m3) &&
               Triad{j1, j2, j3}.isTriangle();
    }

    [[nodiscard]] TRUEDIGITS_INLINE BinomialSum sum() const {
        const auto [gap1, gap2, gap3] = Triad{j1, j2, j3}.gaps();
        const int end1 = (j1 - m1) / 2;
        const int end2 = (j2 + m2) / 2;
        return {{0, end1 - gap2, end2 - gap1}, {gap3, end1, end2}, std::nullopt, (j1 - j2 - m3) / 2};
    }

    [[nodiscard]] int largestTriad() const { return Triad{j1, j2, j3}.sum(); }

    /// The part of the radicand that does not depend on m.
    template <class Ratio>
    TRUEDIGITS_INLINE void appendTriadRadicand(Ratio& ratio) const {
        const Triad triad{j1, j2, j3};
        ratio.below.add(triad.sum() + 1);
        TRUEDIGITS_UNROLL
        for (const int gap : triad.gaps()) {
            ratio.below.add(gap);
        }
    }

    template <class Ratio>
    TRUEDIGITS_INLINE void appendRadicand(Ratio& ratio) const {
        appendTriadRadicand(ratio);
        TRUEDIGITS_UNROLL
        for (const int n : {j1 + m1, j1 - m1, j2 + m2, j2 - m2, j3 + m3, j3 - m3}) {
            ratio.above.add(n >> 1);
        }
    }
};

/// The terms of Racah's sum for a 6j symbol are (z + 1)! / (prod (z - triads[i])! prod (cycles[i] - z)!).
struct SixJSums {
    std::array<int, 4> triads;
    std::array<int, 3> cycles;

    /// The range of z. It is empty exactly if a triangle rule is broken.
    [[nodiscard]] int first() const {
        return std::max(std::max(triads[0], triads[1]), std::max(triads[2], triads[3]));
    }
    [[nodiscard]] int last() const { return std::min(std::min(cycles[0], cycles[1]), cycles[2]); }
};

struct SixJ {
    int j1, j2, j3, j4, j5, j6;

    [[nodiscard]] TRUEDIGITS_INLINE std::array<Triad, 4> triads() const {
        return {{{j1, j2, j3}, {j1, j5, j6}, {j4, j2, j6}, {j4, j5, j3}}};
    }

    /// The four sums add up to an integer, so three of them tell.
    [[nodiscard]] TRUEDIGITS_INLINE bool isAllowed() const {
        const auto [a, b, c, d] = triads();
        return a.hasIntegerSum() && b.hasIntegerSum() && c.hasIntegerSum() && sums().first() <= sums().last();
    }

    [[nodiscard]] TRUEDIGITS_INLINE SixJSums sums() const {
        const auto [a, b, c, d] = triads();
        return {{a.sum(), b.sum(), c.sum(), d.sum()},
                {(j2 + j3 + j5 + j6) >> 1, (j1 + j3 + j4 + j6) >> 1, (j1 + j2 + j4 + j5) >> 1}};
    }

    /// Racah's sum over the theta of the first triad, whose gaps are the widths of the three windows.
    [[nodiscard]] TRUEDIGITS_INLINE BinomialSum sum() const {
        const auto [triad, cycles] = sums();
        return {{triad[1], triad[2], triad[3]}, cycles, triad[0], 0};
    }

    [[nodiscard]] int largestTriad() const { return sums().first(); }

    template <class Ratio>
    TRUEDIGITS_INLINE void appendRadicand(Ratio& ratio) const {
        const auto [a, b, c, d] = triads();
        a.multiplyByTheta(ratio);
        b.divideByTheta(ratio);
        c.divideByTheta(ratio);
        d.divideByTheta(ratio);
    }
};

/// (-1)^(j1 - j2 - m3) sqrt(2 j3 + 1) times the 3jm symbol.
struct ClebschGordan : ThreeJ {
    [[nodiscard]] TRUEDIGITS_INLINE BinomialSum sum() const {
        BinomialSum terms = ThreeJ::sum();
        terms.phase = 0;
        return terms;
    }

    template <class Ratio>
    TRUEDIGITS_INLINE void appendRadicand(Ratio& ratio) const {
        ThreeJ::appendRadicand(ratio);
        ratio.above.add(j3 + 1);
        ratio.below.add(j3);
    }
};

/// (-1)^(j1 + j2 + j4 + j5) times the 6j symbol.
struct RacahW : SixJ {
    [[nodiscard]] TRUEDIGITS_INLINE BinomialSum sum() const {
        BinomialSum terms = SixJ::sum();
        terms.phase = (j1 + j2 + j4 + j5) / 2;
        return terms;
    }
};

/// Of any of the four symbols above.
template <class Symbol>
RootForm formOf(const Symbol& symbol) {
    RootForm form;
    if (symbol.isAllowed()) {
        form.integer = valueOf(symbol.sum());
        symbol.appendRadicand(form.radicand);
    }
    return form;
}

template <class Result, class Symbol>
TRUEDIGITS_NOINLINE Result largeValue(Symbol symbol) {
    return formOf(symbol).template as<Result>();
}

template <class Result, class Symbol>
TRUEDIGITS_INLINE Result symbolValue(const Symbol& symbol) {
    if (!symbol.isAllowed()) {
        return Result{};
    }
    const auto large = [symbol] { return largeValue<Result>(symbol); };
    if (symbol.largestTriad() > maxSmallTriad) {
        return large();
    }
    SmallRatio radicand;
    symbol.appendRadicand(radicand);
    return smallValue<Result>(sumInOneLimb(symbol.sum()), radicand, large);
}

/// The integral of three spherical harmonics, times sqrt(pi).
inline RootForm gauntForm(const ThreeJ& symbol) {
    RootForm form = formOf(symbol);
    if (!form.integer.is_zero()) {
        const ThreeJ axial{symbol.j1, symbol.j2, symbol.j3, 0, 0, 0};
        form.integer = big::multiply(form.integer, valueOf(axial.sum()));
        axial.appendRadicand(form.radicand);
        for (const int l : {symbol.j1, symbol.j2, symbol.j3}) {
            form.radicand.timesPower(l + 1, 1);
        }
        form.radicand.timesPower(2, -2);
    }
    return form;
}

} // namespace truedigits::detail::recoupling
