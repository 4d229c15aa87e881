// Refuses work that is too large, and reports on work that is long.
#pragma once

#include "../../limits.hpp"
#include "../failure.hpp"

#include <algorithm>
#include <functional>

namespace truedigits::detail::recoupling {

/// Both are estimates, in floating point so that no size can overflow.
inline void requireFeasible(double steps, double bytes) {
    if (bytes > static_cast<double>(limits::maxWignerBytes)) {
        throw Failure::pastLimit("maxWignerBytes", limits::maxWignerBytes);
    }
    if (steps > static_cast<double>(limits::maxWignerSteps)) {
        throw Failure::pastLimit("maxWignerSteps", limits::maxWignerSteps);
    }
}

/// Hears the fraction of the work that is done, and may throw to stop it.
using Report = std::function<void(double)>;

class ProgressMeter {
public:
    ProgressMeter(const Report& report, double totalSteps) : report_(report), total_(totalSteps) {}

    void advance(double steps) {
        done_ += steps;
        if (done_ >= nextReport_) {
            nextReport_ = done_ + stepsBetweenReports;
            report_(std::min(done_ / total_, 1.0));
        }
    }

private:
    /// A few milliseconds. The first step reports too, so that even a short call can be cancelled.
    static constexpr double stepsBetweenReports = 1 << 20;

    const Report& report_;
    double total_;
    double done_ = 0;
    double nextReport_ = 0;
};

} // namespace truedigits::detail::recoupling
