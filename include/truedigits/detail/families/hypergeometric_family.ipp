// The bodies of special/hypergeometric.hpp.
#pragma once

#include "../../special/hypergeometric.hpp"
#include "gauss.hpp"

namespace truedigits::detail::formulas {

inline constexpr Formula hyp1f1Formula{
    .value = [](Values x) { return hyp1f1(x[0], x[1], x[2]); },
    .slope = [](Values x, const Value&) { return x[0] / x[1] * hyp1f1(x[0] + 1, x[1] + 1, x[2]); },
    .coarseSlope =
        [](Coarses x, Coarse) {
            return x[0] / x[1] * coarseSeries({x[0] + 1}, {x[1] + 1, 1}, x[2]);
        },
    .lostBits =
        [](std::span<const Rough> x,
           Bits bits) { // With a large a it oscillates as a Bessel function of 2 sqrt(-a z) does.
            const double a = std::abs(x[0]);
            const double turns =
                a > 20 && std::abs(x[2]) < 4 * a ? 2 * std::abs(std::sqrt(x[0] * x[2]).imag()) : 0;
            return seriesLoss(std::abs(x[2]), std::abs(x[2].real()), bits) + turns;
        },
};

inline constexpr Formula hyp0f1Formula{
    .value = [](Values x) { return hyp0f1(x[0], x[1]); },
    .slope = [](Values x, const Value&) { return hyp0f1(x[0] + 1, x[1]) / x[0]; },
    .coarseSlope =
        [](Coarses x, Coarse) {
            return coarseSeries({}, {x[0] + 1, 1}, x[1]) / x[0];
        },
    .lostBits =
        [](std::span<const Rough> x, Bits bits) {
            const Rough w = 4.0 * std::sqrt(x[1]);
            return seriesLoss(std::abs(w), w.real(), bits) / 2;
        },
};

inline constexpr Formula hypUFormula{
    .value = [](Values x) { return hypU(x[0], x[1], x[2]); },
    .domain = {[](Values x) {
                   return notNegative(x[2]) |
                          certainly(x[0].isGammaPole() ||
                                    ((x[0] - x[1] + 1).isGammaPole() && x[1].isInteger()));
               },
               "z is negative"},
    .slope = [](Values x, const Value&) { return -x[0] * hypU(x[0] + 1, x[1] + 1, x[2]); },
    .lostBits = [](std::span<const Rough> x, Bits bits) { return seriesLoss(std::abs(x[2]), -4, bits); },
};

inline constexpr Formula hyp2f1Formula{
    .value = [](Values x) { return hyp2f1(x[0], x[1], x[2], x[3]); },
    .domain = {[](Values x) {
                   // Past 1 it is real where it is a polynomial, or one times an integer power of 1 - z.
                   const auto& [a, b, c] = std::tie(x[0], x[1], x[2]);
                   const Holds left = notNegative(1 - x[3]);
                   return left == Holds::always
                              ? left
                              : left | certainly(a.isGammaPole() || b.isGammaPole() ||
                                                 (((c - a).isGammaPole() || (c - b).isGammaPole()) &&
                                                  (c - a - b).isInteger()));
               },
               "z is above 1"},
    .slope = [](Values x,
                const Value&) { return x[0] * x[1] / x[2] * hyp2f1(x[0] + 1, x[1] + 1, x[2] + 1, x[3]); },
    .coarseSlope =
        [](Coarses x, Coarse) {
            return x[0] * x[1] / x[2] * coarseSeries({x[0] + 1, x[1] + 1}, {1, x[2] + 1}, x[3]);
        },
};

} // namespace truedigits::detail::formulas

namespace truedigits::detail::rows {

TRUEDIGITS_HYPERGEOMETRIC_ROWS(TRUEDIGITS_DEFINE_FORMULA)

} // namespace truedigits::detail::rows
