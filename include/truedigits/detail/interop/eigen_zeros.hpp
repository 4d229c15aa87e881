// Eigen's products, substitution, LU and QR each skip what compares equal to zero. An entry like 0.000 does,
// by its nominal value, and would so lose its radius. These replacements skip only an exact zero.
#pragma once

#include "eigen_scalar.hpp"

namespace truedigits::detail::interop {

using namespace calls;

template <class T>
concept IsDecimal = std::same_as<T, Decimal<T::capacity>>;

template <class Scalar>
bool isExactZero(const Scalar& x) {
    return x.isExact() && x == 0;
}

/// Replaces x = (x_0, tail) by (x_0, v), where I - tau (1, v)(1, v)' reflects x to (beta, 0).
template <class Column, class Scalar>
void makeReflection(Column& x, Scalar& tau, Scalar& beta) {
    const Eigen::Index size = x.size();
    Scalar squares;
    for (Eigen::Index i = 1; i < size; ++i) {
        squares += x[i] * x[i];
    }
    const Scalar first = x[0];
    if (isExactZero(squares)) {
        tau = 0;
        beta = first;
        return;
    }
    const Scalar norm = sqrt(first * first + squares);
    beta = first < 0 ? norm : -norm;
    const Scalar lead = first - beta;
    if (!norm.contains(0) && !lead.contains(0)) {
        tau = -lead / beta;
        // Eigen skips a reflection whose tau compares equal to zero, as a wide one can.
        if (tau != 0) {
            for (Eigen::Index i = 1; i < size; ++i) {
                x[i] /= lead;
            }
            return;
        }
    }
    // Every column has a reflection with |v_i| <= 1, 0 <= tau <= 2 and |beta| = |x|.
    const Scalar withinOne{"0 +/- 1"};
    for (Eigen::Index i = 1; i < size; ++i) {
        x[i] = withinOne;
    }
    tau = withinOne + 1;
    beta = withinOne * norm;
}

template <class Whole>
inline constexpr bool isRowMajor = (Eigen::internal::traits<Whole>::Flags & Eigen::RowMajorBit) != 0;

template <class Whole, int Size>
using Segment = Eigen::Block<Whole, isRowMajor<Whole> ? 1 : Size, isRowMajor<Whole> ? Size : 1>;

/// Solves a triangular system in place.
template <class Scalar, class Index, int Mode, int Order, bool Conjugate = false>
struct Substitution {
    static void run(Index size, const Scalar* entries, Index stride, Scalar* x) {
        const auto entry = [&](Index row, Index column) -> Scalar {
            const Scalar& stored =
                entries[Order == Eigen::RowMajor ? row * stride + column : column * stride + row];
            return Conjugate ? Scalar(Eigen::numext::conj(stored)) : stored;
        };
        const auto at = [size](Index step) { return (Mode & Eigen::Lower) != 0 ? step : size - 1 - step; };
        for (Index step = 0; step < size; ++step) {
            const Index known = at(step);
            if (isExactZero(x[known])) {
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

} // namespace truedigits::detail::interop

/// Every QR decomposition asks a segment of a column for its reflection. Apart from that, this is a block of
/// one row or column, as it is for other scalars.
template <class Whole, int Size>
requires truedigits::detail::interop::IsDecimal<typename Eigen::internal::traits<Whole>::Scalar>
class Eigen::VectorBlock<Whole, Size> : public truedigits::detail::interop::Segment<Whole, Size> {
    using Base = truedigits::detail::interop::Segment<Whole, Size>;
    static constexpr bool across = truedigits::detail::interop::isRowMajor<Whole>;

public:
    EIGEN_DENSE_PUBLIC_INTERFACE(VectorBlock)
    using Base::operator=;

    VectorBlock(Whole& vector, Index start, Index size = Size)
        : Base(vector, across ? 0 : start, across ? start : 0, across ? 1 : size, across ? size : 1) {}

    void makeHouseholderInPlace(Scalar& tau, Scalar& beta) {
        truedigits::detail::interop::makeReflection(*this, tau, beta);
    }
};

#if EIGEN_VERSION_AT_LEAST(3, 4, 90)
/// Behind is_exactly_zero and is_exactly_one, by which Eigen 5 leaves out a product or a factor.
template <unsigned Capacity>
struct Eigen::numext::equal_strict_impl<truedigits::Decimal<Capacity>, truedigits::Decimal<Capacity>, false,
                                        true, false, true> {
    static bool run(const truedigits::Decimal<Capacity>& x, const truedigits::Decimal<Capacity>& y) {
        return x.isExact() && y.isExact() && x == y;
    }
};
#endif

namespace Eigen::internal {

/// LU takes the entry of the highest score for its pivot, and skips a column whose scores are all zero. An
/// interval around zero is the last choice; dividing by it throws.
template <unsigned Capacity>
struct scalar_score_coeff_op<truedigits::Decimal<Capacity>> {
    using result_type = truedigits::Decimal<Capacity>;

    result_type operator()(const result_type& x) const {
        // Midpoints tell pivots apart where nominal values, which may have a single digit, tie.
        if (x.isExact() || !x.contains(0)) {
            return abs(result_type(x.midpoint()));
        }
        return (std::numeric_limits<result_type>::min)();
    }
};

template <unsigned Capacity, class Index, int Mode, bool Conjugate>
struct triangular_solve_vector<truedigits::Decimal<Capacity>, truedigits::Decimal<Capacity>, Index, OnTheLeft,
                               Mode, Conjugate, RowMajor>
    : truedigits::detail::interop::Substitution<truedigits::Decimal<Capacity>, Index, Mode, RowMajor> {};

template <unsigned Capacity, class Index, int Mode, bool Conjugate>
struct triangular_solve_vector<truedigits::Decimal<Capacity>, truedigits::Decimal<Capacity>, Index, OnTheLeft,
                               Mode, Conjugate, ColMajor>
    : truedigits::detail::interop::Substitution<truedigits::Decimal<Capacity>, Index, Mode, ColMajor> {};

} // namespace Eigen::internal
