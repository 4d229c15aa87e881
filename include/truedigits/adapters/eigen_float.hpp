// Float as a scalar of Eigen 3.4. Boost 1.74's <boost/multiprecision/eigen.hpp> lacks what some of the
// decompositions ask for; it may be included as well.
#pragma once

#include "../float.hpp"

#include <Eigen/Core>

template <unsigned N>
struct Eigen::NumTraits<truedigits::Float<N>> : GenericNumTraits<truedigits::Float<N>> {
    // Rough costs against a double's; they only keep Eigen from unrolling and from recomputing.
    enum { ReadCost = 4, AddCost = 30, MulCost = 30 };

    /// The tolerance of isApprox, as for Boost's floats.
    static truedigits::Float<N> dummy_precision() {
        return 1000 * std::numeric_limits<truedigits::Float<N>>::epsilon();
    }
};
