// What Eigen needs to know of Decimal as a scalar.
#pragma once

#include "../../elementary.hpp"

#include <Eigen/Core>

template <unsigned Capacity>
struct Eigen::NumTraits<truedigits::Decimal<Capacity>> : GenericNumTraits<truedigits::Decimal<Capacity>> {
    static_assert(Capacity <= truedigits::limits::maxDigits,
                  "Eigen needs a fixed capacity: write Decimal<N>");

    // Rough costs against a double's; they only keep Eigen from unrolling and from recomputing.
    enum { ReadCost = 10, AddCost = 100, MulCost = 200 };

    // Eigen would narrow the true bounds to an int. These lie within them, and leave room for its sums.
    static constexpr int min_exponent() { return -max_exponent(); }
    static constexpr int max_exponent() { return 1'000'000'000; }

    /// The tolerance of isApprox: three quarters of the digits, as for a double.
    static truedigits::Decimal<Capacity> dummy_precision() {
        return truedigits::exact<truedigits::Decimal<Capacity>>("1e-" + std::to_string(3 * Capacity / 4));
    }
};
