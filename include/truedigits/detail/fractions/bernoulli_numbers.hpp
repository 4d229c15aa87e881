// Even Bernoulli numbers from |B_n| = 2 n! zeta(n) / (2 pi)^n. By the theorem of von Staudt and Clausen, a
// value within 1/2 of B_n determines it. Doubles only choose precisions here: the balls carry the proof.
#pragma once

#include "../../rational/number.hpp"
#include "../kernels/ball.hpp"

#include <vector>

namespace truedigits::detail::fractions {

/// Sizes for one index n >= 2.
struct Sizes {
    /// For the exact number, or only for a relative precision of `mostBits`.
    explicit Sizes(std::uint32_t index, kernels::Bits mostBits = kernels::allBits);

    /// The relative precision that the term k^-n needs.
    [[nodiscard]] kernels::Bits bitsOfTerm(std::uint32_t k) const;

    std::uint32_t n;
    /// The working precision.
    kernels::Bits bits;
    /// Odd, and so large that the later terms of zeta(n) add less than 1/16 of the last unit that is wanted.
    std::uint32_t lastTerm;
};

/// B_last, B_(last - 2), ... in turn. It runs downwards, where each k^-n is the one before times k^2.
class BernoulliRun {
public:
    /// If the numbers have more than `bits` bits it only finds that many, down to an index `first` near
    /// `last`. Otherwise it is exact, and goes on to B_2.
    BernoulliRun(std::uint32_t first, std::uint32_t last, kernels::Bits bits);

    [[nodiscard]] bool hasNext(std::uint32_t n, kernels::Bits bits) const {
        return n == n_ && (isExact_ || (n >= sizes_.n && bits <= bits_));
    }

    /// For an exact run.
    Rational next();

    kernels::Ball nextBall(kernels::Bits bits);

private:
    kernels::Ball nextMagnitude();

    std::uint32_t n_;
    kernels::Bits bits_;
    bool isExact_;
    Sizes sizes_;
    kernels::Ball twoPiSquared_;
    kernels::Ball factor_;
    std::vector<kernels::Ball> terms_;
};

inline Failure shortOfPrecision(std::uint32_t n) {
    return Failure::precision("the working precision of B_" + std::to_string(n) + " fell short");
}

/// 1 / zeta(n) by Euler's product, also for an odd n.
kernels::Ball inverseZeta(const Sizes& sizes);

/// B_n alone.
Rational singleBernoulli(std::uint32_t n);

/// B_first, B_(first + 2), ..., B_last, computed afresh.
std::vector<Rational> runOfBernoulli(std::uint32_t first, std::uint32_t last);

/// B_(2m) for 1 <= m <= limits::maxBernoulliTable / 2, from a shared table. The reference stays valid.
const Rational& evenBernoulli(std::size_t m);

} // namespace truedigits::detail::fractions

#ifndef TRUEDIGITS_COMPILED
#include "bernoulli_numbers.ipp"
#endif
