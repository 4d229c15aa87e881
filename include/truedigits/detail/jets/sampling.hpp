// Runs a formula on jets, and says how far its result can be trusted.
#pragma once

#include "jet.hpp"

namespace truedigits::detail::jets {

using Formula = std::function<Jet(Jets)>;

/// Marks an argument that varies, until `sample` stamps it.
inline constexpr std::uint64_t unstamped = 1;

struct Sample {
    Jet y;
    Regularity regularity;
    const char* cause;
    Cases cases = {};

    [[nodiscard]] bool isSmooth() const { return regularity == Regularity::smooth; }
    [[nodiscard]] bool hasSlope() const { return regularity <= Regularity::kinked; }
    [[nodiscard]] bool isBounded() const { return regularity <= Regularity::clipped; }

    /// Coefficient k, also past the end of the tail.
    [[nodiscard]] Ball term(std::size_t k) const { return k <= y.tail.size() ? y.term(k) : Ball(); }
};

/// The formula with so many Taylor coefficients. It stamps the arguments that vary. If they have a height, it
/// follows the cases of a smooth sample, and the result is valid only if it is smooth too.
Sample sample(const Formula& formula, std::span<Jet> arguments, std::size_t order, Bits bits,
              const Cases* followed = nullptr);

} // namespace truedigits::detail::jets
