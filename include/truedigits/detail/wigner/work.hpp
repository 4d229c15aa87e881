// Refuses work that is too large, and reports on work that is long.
#pragma once

#include "../../errors.hpp"
#include "../../limits.hpp"
#include "../failure.hpp"

#include <algorithm>
#include <functional>

namespace truedigits::detail::wigner {

/// Both are estimates, in floating point so that no size can overflow.
inline void requireFeasible(double steps, double bytes) {
    if (bytes > static_cast<double>(limits::maxWignerBytes)) {
        throw Failure::pastLimit("maxWignerBytes", limits::maxWignerBytes);
    }
    if (steps > static_cast<double>(limits::maxWignerSteps)) {
        throw Failure::pastLimit("maxWignerSteps", limits::maxWignerSteps);
    }
}

class ProgressMeter {
public:
    ProgressMeter(const std::function<bool(double)>& report, double totalSteps)
        : report_(report), total_(totalSteps) {}

    void advance(double steps) {
        done_ += steps;
        if (done_ >= nextReport_) {
            nextReport_ = done_ + stepsBetweenReports;
            if (report_ && !report_(std::min(done_ / total_, 1.0))) {
                throw Cancelled("wigner3nj: cancelled by the progress callback");
            }
        }
    }

private:
    /// A few milliseconds. The first step reports too, so that even a short call can be cancelled.
    static constexpr double stepsBetweenReports = 1 << 20;

    const std::function<bool(double)>& report_;
    double total_;
    double done_ = 0;
    double nextReport_ = 0;
};

} // namespace truedigits::detail::wigner
