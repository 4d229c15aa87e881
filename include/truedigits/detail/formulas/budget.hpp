// Keeps the work of one public call within limits::maxSpecialSteps.
#pragma once

#include "../failure.hpp"
#include "../kernels/ball.hpp"

namespace truedigits::detail::formulas {

using namespace kernels;

/// Counts this thread's work anew for as long as it lives.
class Budget {
public:
    /// The work may take this part of the limit.
    explicit Budget(double part = 1)
        : outer_(std::exchange(spent(), (1 - part) * static_cast<double>(limits::maxSpecialSteps))) {}
    ~Budget() { spent() = outer_; }
    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;

    /// Refuses work that would pass the limit, before it begins.
    static void require(double steps) {
        if (spent() + steps > static_cast<double>(limits::maxSpecialSteps)) {
            throw Failure::pastLimit("maxSpecialSteps", limits::maxSpecialSteps);
        }
    }

    static void spend(double steps) {
        require(steps);
        spent() += steps;
    }

    /// The part of the limit that is used.
    static double share() { return spent() / static_cast<double>(limits::maxSpecialSteps); }

private:
    static double& spent() {
        thread_local double steps = 0;
        return steps;
    }

    double outer_;
};

/// The steps of a product of balls with so many limbs, and of the sums that go with it.
inline double productSteps(std::size_t a, std::size_t b) {
    constexpr std::size_t transformLimbs = 150;
    return 300 + static_cast<double>(std::max(a, b) * std::min({a, b, transformLimbs}));
}

inline double productSteps(Bits bits) {
    return productSteps(limbsFor(bits), limbsFor(bits));
}

inline void checkTerms(double count) {
    if (!(count <= static_cast<double>(limits::maxSeriesTerms))) {
        throw Failure::pastLimit("maxSeriesTerms", limits::maxSeriesTerms);
    }
}

} // namespace truedigits::detail::formulas
