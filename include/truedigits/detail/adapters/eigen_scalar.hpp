// What Eigen needs to know of Decimal as a scalar.
#pragma once

#include "../../elementary.hpp"

#include <Eigen/Core>

template <unsigned Capacity>
struct Eigen::NumTraits<truedigits::Decimal<Capacity>> : GenericNumTraits<truedigits::Decimal<Capacity>> {
    static_assert(Capacity != truedigits::unbounded, "Eigen needs a fixed capacity: write Decimal<N>");

    // Rough costs against a double's; they only keep Eigen from unrolling and from recomputing.
    enum { ReadCost = 10, AddCost = 100, MulCost = 200 };

    /// The tolerance of isApprox: three quarters of the digits, as for a double.
    static truedigits::Decimal<Capacity> dummy_precision() {
        return truedigits::exact<truedigits::Decimal<Capacity>>("1e-" + std::to_string(3 * Capacity / 4));
    }
};

namespace truedigits::detail {

/// Eigen's substitution skips an unknown that compares equal to zero, and would so lose the radius of one
/// like 0.000. This one skips only an exact zero.
template <class Scalar, class Index, int Mode, int Order>
struct Substitution {
    static void run(Index size, const Scalar* entries, Index stride, Scalar* x) {
        const auto entry = [&](Index row, Index column) -> const Scalar& {
            return entries[Order == Eigen::RowMajor ? row * stride + column : column * stride + row];
        };
        const auto at = [size](Index step) { return (Mode & Eigen::Lower) != 0 ? step : size - 1 - step; };
        for (Index step = 0; step < size; ++step) {
            const Index known = at(step);
            if (Access::operand(x[known]).isExactZero()) {
                continue;
            }
            if constexpr ((Mode & Eigen::UnitDiag) == 0) {
                x[known] /= entry(known, known);
            }
            for (Index later = step + 1; later < size; ++later) {
                x[at(later)] -= entry(at(later), known) * x[known];
            }
        }
    }
};

} // namespace truedigits::detail

namespace Eigen::internal {

template <unsigned Capacity, class Index, int Mode, bool Conjugate>
struct triangular_solve_vector<truedigits::Decimal<Capacity>, truedigits::Decimal<Capacity>, Index, OnTheLeft,
                               Mode, Conjugate, RowMajor>
    : truedigits::detail::Substitution<truedigits::Decimal<Capacity>, Index, Mode, RowMajor> {};

template <unsigned Capacity, class Index, int Mode, bool Conjugate>
struct triangular_solve_vector<truedigits::Decimal<Capacity>, truedigits::Decimal<Capacity>, Index, OnTheLeft,
                               Mode, Conjugate, ColMajor>
    : truedigits::detail::Substitution<truedigits::Decimal<Capacity>, Index, Mode, ColMajor> {};

} // namespace Eigen::internal
