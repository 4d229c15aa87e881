// Eigen's norms and extremes choose by nominal values, and lose the radii of what they pass over. These hold
// every value that the entries could give.
#pragma once

#include "eigen_systems.hpp"
#include "eigen_zeros.hpp"

namespace truedigits::detail::interop {

/// Stands between every matrix expression of our numbers and Eigen's MatrixBase, and hides some of its
/// members. Nothing here overflows, so the plain norm serves for all.
template <class Derived>
class ProvenNorms : public Eigen::MatrixBase<Derived> {
    using Parent = Eigen::MatrixBase<Derived>;

public:
    using Parent::operator=;

    [[nodiscard]] typename Parent::RealScalar stableNorm() const { return this->norm(); }
    [[nodiscard]] typename Parent::RealScalar blueNorm() const { return this->norm(); }
    [[nodiscard]] typename Parent::RealScalar hypotNorm() const { return this->norm(); }

    /// An exact zero is left as it is. A vector that only may be zero throws.
    [[nodiscard]] typename Parent::PlainObject normalized() const {
        typename Parent::PlainObject result = this->derived();
        result.normalize();
        return result;
    }

    void normalize() {
        if (const typename Parent::RealScalar length = this->norm(); !isExactZero(length)) {
            this->derived() /= length;
        }
    }

    [[nodiscard]] typename Parent::PlainObject stableNormalized() const { return normalized(); }
    void stableNormalize() { normalize(); }
};

template <bool Greatest>
struct Extreme {
    template <class Scalar>
    Scalar operator()(const Scalar& x, const Scalar& y) const {
        return Greatest ? fmax(x, y) : fmin(x, y);
    }
};

/// Finds the place of the extreme nominal value, and an interval that holds the true extreme.
template <class Derived, bool Greatest>
struct ExtremeVisitor {
    using Scalar = typename Derived::Scalar;

    Eigen::Index row = -1;
    Eigen::Index col = -1;
    Scalar res;
    Scalar chosen;

    void init(const Scalar& value, Eigen::Index i, Eigen::Index j) { *this = {i, j, value, value}; }

    void operator()(const Scalar& value, Eigen::Index i, Eigen::Index j) {
        res = Extreme<Greatest>()(res, value);
        if (Greatest ? value > chosen : value < chosen) {
            *this = {i, j, res, value};
        }
    }
};

} // namespace truedigits::detail::interop

namespace Eigen::internal {

template <class Derived>
requires truedigits::detail::interop::OfOurNumbers<traits<Derived>>
struct dense_xpr_base<Derived, MatrixXpr> {
    using type = truedigits::detail::interop::ProvenNorms<Derived>;
};

template <unsigned Capacity, int NaNs>
struct scalar_max_op<truedigits::Decimal<Capacity>, truedigits::Decimal<Capacity>, NaNs>
    : truedigits::detail::interop::Extreme<true> {
    using result_type = truedigits::Decimal<Capacity>;
};

template <unsigned Capacity, int NaNs>
struct scalar_min_op<truedigits::Decimal<Capacity>, truedigits::Decimal<Capacity>, NaNs>
    : truedigits::detail::interop::Extreme<false> {
    using result_type = truedigits::Decimal<Capacity>;
};

#if !EIGEN_VERSION_AT_LEAST(3, 4, 90)
template <truedigits::detail::interop::OfOurNumbers Derived>
struct max_coeff_visitor<Derived, PropagateFast>
    : truedigits::detail::interop::ExtremeVisitor<Derived, true> {};

template <truedigits::detail::interop::OfOurNumbers Derived>
struct min_coeff_visitor<Derived, PropagateFast>
    : truedigits::detail::interop::ExtremeVisitor<Derived, false> {};
#endif

} // namespace Eigen::internal
