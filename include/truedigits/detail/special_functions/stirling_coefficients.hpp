// The coefficients b_k = B_2k / (2k (2k - 1)) of Stirling's series, from a shared table or one at a time.
#pragma once

#include "../fractions/bernoulli_numbers.hpp"
#include "../kernels/ball_arithmetic.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace truedigits::detail::special {

using namespace intervals;

/// Half as much again as maxSpecialDigits, which leaves room for cancellation and for a second attempt.
inline constexpr Bits maxStirlingBits = bitsForDigits(limits::maxSpecialDigits) * 3 / 2 + 1000;

inline Failure pastSpecialLimit() {
    return Failure::pastLimit("maxSpecialDigits", limits::maxSpecialDigits);
}

inline void checkStirlingBits(Bits bits) {
    if (bits > maxStirlingBits) {
        throw pastSpecialLimit();
    }
}

/// About log2 |b_k|: above it, and by less than 8.
inline Bits stirlingExponent(std::size_t k) {
    const auto n = static_cast<double>(2 * k);
    return static_cast<Bits>((n - 1.5) * std::log2(n) - 4.09419 * n) + 6;
}

/// Computes |b_k| for falling k, to no more precision than is asked for, and keeps none.
class StirlingStream {
public:
    /// Its relative error is below 2^-(bits + 64). It lasts until the next call.
    const Ball& magnitude(std::size_t k, Bits bits);

private:
    std::optional<fractions::BernoulliRun> run_;
    Ball magnitude_;
};

/// From this precision a table costs as much as several calls save by it, so the first few do without.
inline constexpr Bits leastStreamedBits = 3000;
inline constexpr int streamedCalls = 3;

/// b_1, ..., b_count, for at most this precision. Without a table they are fast only in falling order.
class StirlingCoefficients {
public:
    StirlingCoefficients(std::size_t count, Bits bits);

    /// As from a StirlingStream.
    [[nodiscard]] const Ball& magnitude(std::size_t k, Bits bits) {
        return table_ ? (*table_)[k - 1] : stream_.magnitude(k, bits);
    }

    /// A ball that holds b_k.
    [[nodiscard]] Ball at(std::size_t k, Bits bits) {
        const Ball& whole = magnitude(k, bits);
        return whole.rounded(bits)
            .widened(Bound::powerOfTwo(whole.exponent() - bits - limbBits))
            .negatedIf(k % 2 == 0);
    }

private:
    std::shared_ptr<const std::vector<Ball>> table_;
    StirlingStream stream_;
};

} // namespace truedigits::detail::special

#ifndef TRUEDIGITS_COMPILED
#include "stirling_coefficients.ipp"
#endif
