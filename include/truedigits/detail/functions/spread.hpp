// Bounds on how far a function moves over a narrow interval.
#pragma once

#include "function.hpp"

namespace truedigits::detail::functions {

/// `change` / (1 - drift), or infinity if the drift is too large to call the interval narrow.
inline Bound withDrift(Bound change, Bound drift) {
    if (drift.exponent() > -narrowBits) {
        return Bound::infinite();
    }
    return change * (unity + drift + ldexp(drift, 1 - narrowBits));
}

/// The spread over a radius r of a function with |f'(x + t)| <= slope / (1 - |t| / reach)^2 for |t| < reach.
/// The integral of that bound is slope * r / (1 - r / reach).
inline Bound firstOrder(Bound slope, Bound r, Bound reach) {
    return withDrift(slope * r, r / reach);
}

/// The same for a reach of 1, which covers a derivative that grows at most as e^|t|.
inline Bound firstOrder(Bound slope, Bound r) {
    return withDrift(slope * r, r);
}

/// Bounds on sqrt(1 + x^2), which changes no faster than x does.
inline Bound hypotOneAbove(const Ball& x) {
    return sqrt(unity + x.upper() * x.upper());
}

inline Bound hypotOneBelow(const Ball& x) {
    return sqrtBelow(sumBelow(unity, productBelow(x.lower(), x.lower())));
}

/// Lower bounds on the distances from x to the nearer of 1 and -1, and on |1 - x^2|.
struct UnitDistance {
    explicit UnitDistance(const Ball& x)
        : nearer(sub(abs(x), 1, limbBits).lower()),
          product(productBelow(nearer, sumBelow(unity, x.lower()))) {}

    Bound nearer;
    Bound product;
};

/// For a derivative of 1 / sqrt(|1 - x^2|).
inline Bound inverseRootSpread(const Point& p, const Ball& /*f*/, Bits /*bits*/) {
    const UnitDistance distance(p[0]);
    return firstOrder(unity / sqrtBelow(distance.product), p.radius(0), distance.nearer);
}

} // namespace truedigits::detail::functions
