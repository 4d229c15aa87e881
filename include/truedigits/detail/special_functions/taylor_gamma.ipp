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

    GammaSeries(const Ball& t, std::size_t width) : width_(width), negative_(t.isNegative()) {
        t.read(u_.data(), width, bitsOf(width) + 1);
        if (t.exponent() >= 0) {
            std::fill_n(u_.data(), width, limbs::maxLimb);
        }
    }

    [[nodiscard]] Ball sum() {
        for (std::size_t stage = 0; stage < width_; ++stage) {
            next_ -= gammaStages[stage] * (tableLimbs - stage);
            terms_ += gammaStages[stage];
        }
        sum_[0] = 0;
        runFrom(limbs::Size<1>());
        // A step on n limbs loses 2n ulps in the product, and one each by the cuts of u and of the
        // coefficient. No error grows, since |u| <= 1. The terms left out are below 1 ulp.
        ++sum_[width_];
        return {sum_.data(), width_ + 1, -static_cast<std::int64_t>(width_), false,
                ulps(terms_ * (2 * width_ + 2) + 1, width_)};
    }

private:
    static constexpr std::size_t unrolledStages = 8;

    template <std::size_t N>
    void runFrom(limbs::Size<N> size) {
        std::array<Limb, N> sum;
        std::copy_n(sum_.data(), N, sum.data());
        runStage(sum.data(), size);
        std::copy_n(sum.data(), N, sum_.data());
        sum_[N] = limbs::maskOf(sum[N - 1] >> 63 != 0);
        if constexpr (N < unrolledStages) {
            if (N < width_) {
                runFrom(wider(size));
            }
        } else {
            for (std::size_t n = N + 1; n <= width_; ++n) {
                runStage(sum_.data(), n);
                sum_[n] = limbs::maskOf(sum_[n - 1] >> 63 != 0);
            }
        }
    }

    template <class Width>
    TRUEDIGITS_INLINE void runStage(Limb* sum, Width size) {
        const std::size_t stage = width_ - size;
        const std::size_t stride = tableLimbs - stage;
        const Limb* u = u_.data() + stage;
        const Limb* coefficient = next_ + (stride - size);
        next_ += gammaStages[stage] * stride;
        std::array<Limb, tableLimbs> product;
        for (std::size_t i = 0; i < gammaStages[stage]; ++i) {
            limbs::mulHigh(product.data(), sum, u, size);
            if (sum[size - 1] >> 63 != 0) {
                limbs::sub(product.data(), product.data(), u, size);
            }
            negative_ ? limbs::sub(sum, coefficient + i * stride, product.data(), size)
                      : limbs::add(sum, coefficient + i * stride, product.data(), size);
        }
    }

    std::size_t width_;
    bool negative_;
    Limb terms_ = 0;
    const Limb* next_ = std::end(gammaCoefficients);
    std::array<Limb, tableLimbs> u_;
    std::array<Limb, tableLimbs + 1> sum_;
};

TRUEDIGITS_BODY Ball reciprocalGammaNearOne(const Ball& t, Bits bits) {
    // The derivative is at most 2 |a_1| + 4 |a_2| |u| + ... < 2.
    return GammaSeries(t, limbsFor(bits + 16)).sum().widened(ldexp(t.radius(), 1));
}

} // namespace truedigits::detail::special
