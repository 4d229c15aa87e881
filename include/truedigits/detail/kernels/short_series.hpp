// The Taylor series of the short kernels, by Horner's rule on ever more limbs where the width is unrolled.
#pragma once

#include "short_kernels.hpp"
#include "short_tables.hpp"
#include "taylor.hpp"

namespace truedigits::detail::kernels {

static_assert(maxShortLimbs == maxShortWidth);

/// The top limbs of an entry, which are less than 1 ulp too small.
template <std::size_t Size>
constexpr const Limb* topOf(const Limb (&entry)[Size], std::size_t count) {
    return entry + (Size - count);
}

template <std::size_t N>
TRUEDIGITS_APART void mulHighApart(Limb* product, const Limb* a, const Limb* b) {
    limbs::mulHigh(product, a, b, limbs::Size<N>());
}

/// The product of two fractions, less than 2N ulps too small. Only the shortest are worth their code in
/// place.
template <std::size_t N>
TRUEDIGITS_INLINE std::array<Limb, N> times(const Limb* a, const Limb* b) {
    std::array<Limb, N> product;
    if constexpr (N <= 3) {
        limbs::mulHigh(product.data(), a, b, limbs::Size<N>());
    } else {
        mulHighApart<N>(product.data(), a, b);
    }
    return product;
}

/// The next step of Horner's rule: the index of its term, and the bits that it must get right.
struct HornerStep {
    Limb k;
    Bits needed;
};

template <const Taylor& Series, Bits Zeros, std::size_t M>
TRUEDIGITS_APART HornerStep hornerStepsApart(Limb* sum, const Limb* z, HornerStep step);

/// Takes the steps s = 1/d_k +- z s for which M limbs suffice. The widths above four share the code for their
/// first steps.
template <const Taylor& Series, Bits Zeros, std::size_t M>
TRUEDIGITS_INLINE void hornerSteps(Limb* sum, const Limb* z, HornerStep& step) {
    sum[0] = 0;
    if constexpr (M == 5 || M == 7) {
        step = hornerStepsApart<Series, Zeros, M - 1>(sum + 1, z + 1, step);
    } else if constexpr (M > 1) {
        hornerSteps<Series, Zeros, M - 1>(sum + 1, z + 1, step);
    }
    for (; step.k > 0 && step.needed <= bitsOf(M); --step.k, step.needed += Zeros) {
        const auto& coefficients = Series.factorial ? shortInverseFactorials : shortInverses;
        limbs::addOrSub<Series.alternating>(sum,
                                            topOf(coefficients[Series.stride * step.k + Series.offset], M),
                                            times<M>(z, sum).data(), limbs::Size<M>());
    }
}

template <const Taylor& Series, Bits Zeros, std::size_t M>
HornerStep hornerStepsApart(Limb* sum, const Limb* z, HornerStep step) {
    hornerSteps<Series, Zeros, M>(sum, z, step);
    return step;
}

/// The series at one t < 1.01 2^-Unit. `tail` gives all but a series' first terms: t S, or S for the cosine.
/// It is off by 2^-(bits + 2) and by some ulps: 3N + 1 at an unrolled width.
template <class Width, Bits Unit>
class ShortSeries {
public:
    TRUEDIGITS_INLINE ShortSeries(const Limb* t, Width /*width*/, Bits bits, const Taylor& /*slowest*/)
        : t_(t), square_(times<size>(t, t)), bits_(bits) {}

    /// A step on M limbs errs by 2M + 2 of their units, and is then multiplied by its term's power of t. With
    /// 1.01^24 < 1.3 for the excess of t, the steps and the terms left out come to under
    /// 1.3 (4 + 6 + ... + 18 + 1) 1.01 < 2^7 times 2^-(bits + 9).
    template <const Taylor& Series>
    [[nodiscard]] TRUEDIGITS_INLINE Fraction<Width> tail() const {
        constexpr Bits zeros = Unit * Bits{Series.stride};
        constexpr Bits firstPower = Series.stride + Series.offset;
        const Bits needed = std::max<Bits>(bits_ + 9 - Unit * firstPower, 1);
        const Limb later = static_cast<Limb>(needed - 1) / zeros;
        HornerStep step{later + 1, needed - zeros * static_cast<Bits>(later)};
        Fraction<Width> sum;
        const Limb* z = Series.stride == 1 ? t_ : square_.data();
        if constexpr (size == 6) {
            hornerStepsApart<Series, zeros, size>(sum.data(), z, step);
        } else {
            hornerSteps<Series, zeros, size>(sum.data(), z, step);
        }
        if constexpr (firstPower == 3) {
            return times<size>(times<size>(t_, square_.data()).data(), sum.data());
        } else {
            return times<size>(square_.data(), sum.data());
        }
    }

private:
    static constexpr std::size_t size = Width::value;

    const Limb* t_;
    Fraction<Width> square_;
    Bits bits_;
};

/// At the other widths the ulps are those of at most 26 terms of the cosine, 5 26 productError(18) < 2^13. In
/// the other series t makes them count for nothing beside its product's.
template <Bits Unit>
class ShortSeries<std::size_t, Unit> {
public:
    ShortSeries(const Limb* t, std::size_t width, Bits bits, const Taylor& slowest)
        : t_(t), width_(width), sum_(slowest.stride == 1 ? t : product(t).data(), width,
                                     bits + 2 - (slowest.offset == 1 ? Unit - 1 : 0), slowest) {}

    template <const Taylor& Series>
    [[nodiscard]] Fraction<std::size_t> tail() const {
        Fraction<std::size_t> sum;
        if constexpr (Series.factorial) {
            sum_.evaluate(sum.data(), Series);
        } else {
            sum_.evaluate<Series>(sum.data());
        }
        return Series.offset == 1 ? product(sum.data()) : sum;
    }

private:
    [[nodiscard]] Fraction<std::size_t> product(const Limb* factor) const {
        Fraction<std::size_t> result;
        mulSmall(result.data(), t_, factor, width_);
        return result;
    }

    const Limb* t_;
    std::size_t width_;
    TaylorSum sum_;
};

} // namespace truedigits::detail::kernels
