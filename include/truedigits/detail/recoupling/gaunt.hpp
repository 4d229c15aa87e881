// The factor 1 / sqrt(pi) of a Gaunt integral. With it a nonzero value is irrational, and never a tie.
#pragma once

#include "../kernels/cached_constants.hpp"
#include "root_form.hpp"

#include <optional>
#include <span>

namespace truedigits::detail::recoupling {

using kernels::Ball;
using kernels::Bits;

inline Ball overRootPi(const BigSurd& value, Bits bits) {
    return div(surds::sumOfTerms({&value, 1}, bits), sqrt(kernels::pi(bits), bits), bits);
}

inline double nearestOverRootPi(const RootForm& form) {
    if (form.integer.is_zero()) {
        return 0;
    }
    // floor(2^129 / pi).
    constexpr Estimate overPi{0xa2f9836e4e441529, 0xfc2757d1f534ddc0, -1};
    if (const std::optional<double> root = nearestRoot(form.square() * overPi)) {
        return form.withSign(*root);
    }
    const auto exact = form.as<BigSurd>();
    for (Bits bits = 4 * kernels::limbBits;; bits *= 2) {
        const Ball value = overRootPi(exact, bits);
        const Ball radius = toBall(value.radius());
        const std::optional<double> nearest = surds::nearestToMidpoint(sub(value, radius, kernels::allBits));
        if (nearest && nearest == surds::nearestToMidpoint(add(value, radius, kernels::allBits))) {
            return *nearest;
        }
    }
}

} // namespace truedigits::detail::recoupling
