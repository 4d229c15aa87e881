// The bodies of taylor_gamma.hpp.
#pragma once

#include "../kernels/fixed_point.hpp"
#include "gamma_coefficients.hpp"
#include "taylor_gamma.hpp"

#include <iterator>

namespace truedigits::detail::special {

using namespace kernels;

/// Horner's rule in u = 2t, in two's complement and to a fixed last place. The sum starts on one limb, and
/// gains one at the top in each stage of the table.
class GammaSeries {
public:
    static constexpr std::size_t tableLimbs = std::size(gammaStages);
    static_assert(limbsFor(maxTaylorGammaBits + 16) == tableLimbs);

    /// `u` is a fraction of `width` limbs, at most 1 ulp below |u|.
    GammaSeries(const Limb* u, bool negative, std::size_t width)
        : u_(u), width_(width), negative_(negative) {}

    /// Writes the fraction and the integer limb of 1/Gamma(1 + t), and gives its error in ulps.
    TRUEDIGITS_NOINLINE Limb evaluate(Limb* sum) {
        Limb terms = 0;
        for (std::size_t stage = 0; stage < width_; ++stage) {
            next_ -= gammaStages[stage] * (tableLimbs - stage);
            terms += gammaStages[stage];
        }
        sum[0] = 0;
        runFrom(sum, limbs::Size<1>());
        ++sum[width_];
        // A step on n limbs loses 2n ulps in the product, and one each by the cuts of u and of the
        // coefficient. No error grows, since |u| <= 1. The terms left out are below 1 ulp.
        return terms * (2 * width_ + 2) + 1;
    }

private:
    template <std::size_t N>
    TRUEDIGITS_INLINE void runFrom(Limb* sum, limbs::Size<N> size) {
        // Local copies stay in registers.
        std::array<Limb, N> local;
        std::array<Limb, N> product;
        copyLimbs(local.data(), sum, size);
        runStage(local.data(), product.data(), size);
        copyLimbs(sum, local.data(), size);
        sum[N] = limbs::maskOf(local[N - 1] >> 63 != 0);
        if constexpr (N < maxUnrolledWidth) {
            if (N < width_) {
                runFrom(sum, wider(size));
            }
        } else {
            std::array<Limb, tableLimbs> longProduct;
            for (std::size_t n = N + 1; n <= width_; ++n) {
                runStage(sum, longProduct.data(), n);
                sum[n] = limbs::maskOf(sum[n - 1] >> 63 != 0);
            }
        }
    }

    template <class Width>
    TRUEDIGITS_INLINE void runStage(Limb* sum, Limb* product, Width size) {
        const std::size_t stage = width_ - size;
        const std::size_t stride = tableLimbs - stage;
        const std::size_t count = gammaStages[stage];
        const Limb* u = u_ + stage;
        const Limb* coefficients = next_ + (stride - size);
        const bool negative = negative_;
        next_ += count * stride;
        for (std::size_t i = 0; i < count; ++i) {
            limbs::mulHigh(product, sum, u, size);
            if (sum[size - 1] >> 63 != 0) {
                limbs::sub(product, product, u, size);
            }
            negative ? limbs::sub(sum, coefficients + i * stride, product, size)
                     : limbs::add(sum, coefficients + i * stride, product, size);
        }
    }

    const Limb* u_;
    std::size_t width_;
    bool negative_;
    const Limb* next_ = std::end(gammaCoefficients);
};

TRUEDIGITS_BODY Ball reciprocalGammaNearOne(const Ball& t, Bits bits) {
    const std::size_t width = limbsFor(bits + 16);
    std::array<Limb, GammaSeries::tableLimbs> u;
    std::array<Limb, GammaSeries::tableLimbs + 1> sum;
    t.read(u.data(), width, bitsOf(width) + 1);
    if (t.exponent() >= 0) {
        limbs::fill(u.data(), width, limbs::maxLimb);
    }
    const Limb error = GammaSeries(u.data(), t.isNegative(), width).evaluate(sum.data());
    // The derivative is at most 2 |a_1| + 4 |a_2| |u| + ... < 2.
    return {sum.data(), width + 1, -static_cast<std::int64_t>(width), false,
            ulps(error, width) + ldexp(t.radius(), 1)};
}

/// With x = n + t, Gamma(x) is (x - 1) ... (x - n + 1) over the series at t.
template <class Width>
TRUEDIGITS_INLINE Limb gammaShort(ShortNumber& x, Width width) {
    const auto length = wider(width);
    const Limb* fraction = x.limbs.data();
    const Limb whole = fraction[length];
    const bool roundsUp = fraction[width] >> 63 != 0;

    // Twice the fraction is u, or 1 + u if u is negative.
    Fraction<Width, 1> u;
    limbs::shiftLeft(u.data(), fraction, length, 1);
    for (std::size_t i = 0; i < length; ++i) {
        u[i] ^= limbs::maskOf(roundsUp);
    }
    Fraction<Width, 1> series;
    const Limb seriesError = GammaSeries(u.data() + 1, roundsUp, width).evaluate(series.data());

    // The product has an integer limb. It is at least 1 before each factor k + fraction, and 1/2 at the end.
    Fraction<Width, 1> product{};
    product[width] = 1;
    for (Limb k = whole; k > (roundsUp ? 0 : 1);) {
        Fraction<Width, 1> next;
        limbs::mulHigh(next.data(), product.data(), fraction, length);
        limbs::addMulLimb(next.data(), product.data(), length, --k);
        product = next;
    }

    // The series lies between 0.56 and 1.13. If it is above 1, both are halved.
    Fraction<Width, 2> divisor;
    divisor[0] = 0;
    copyLimbs(divisor.data() + 1, series.data(), length);
    const auto halvings = static_cast<unsigned>(series[width]);
    limbs::shiftRight(divisor.data(), divisor.data(), wider(length), halvings);
    limbs::shiftRight(product.data(), product.data(), length, halvings);
    x.limbs[0] = 0;
    limbs::divFraction(x.limbs.data() + 1, product.data(), divisor.data(), length);
    // Relative to its value, each factor loses 4 ulps a limb, the halving 2, and the division 5.
    return 2 * seriesError + 4 * length * whole + 8;
}

TRUEDIGITS_BODY Limb gammaShort(ShortNumber& x) {
    // From four limbs on the series takes most of the time, and unrolling the rest would only slow the
    // compiler.
    return x.width == 2   ? gammaShort(x, limbs::Size<2>())
           : x.width == 3 ? gammaShort(x, limbs::Size<3>())
                          : gammaShort(x, x.width);
}

} // namespace truedigits::detail::special
