// Complex of a fixed capacity as a scalar of Eigen: sums, products, triangular systems and LU.
#pragma once

#include "../complex.hpp"
#include "eigen.hpp"

template <unsigned Capacity>
struct Eigen::NumTraits<truedigits::Complex<Capacity>> : GenericNumTraits<truedigits::Complex<Capacity>> {
    using Real = truedigits::Decimal<Capacity>;
    using NonInteger = truedigits::Complex<Capacity>;
    using Literal = NonInteger;

    enum {
        IsComplex = 1,
        IsInteger = 0,
        IsSigned = 1,
        RequireInitialization = 1,
        ReadCost = 20,
        AddCost = 200,
        MulCost = 1000
    };

    static Real epsilon() { return NumTraits<Real>::epsilon(); }
    static Real dummy_precision() { return NumTraits<Real>::dummy_precision(); }
    static constexpr int digits10() { return Capacity; }
    static constexpr int max_digits10() { return Capacity; }
};

#if EIGEN_VERSION_AT_LEAST(3, 4, 90)
template <unsigned Capacity, bool A, bool B>
struct Eigen::numext::equal_strict_impl<truedigits::Complex<Capacity>, truedigits::Complex<Capacity>, false,
                                        A, false, B> {
    static bool run(const truedigits::Complex<Capacity>& z, const truedigits::Complex<Capacity>& w) {
        return z.isExact() && w.isExact() && z == w;
    }
};
#endif

// As for Decimal, only an exact zero may be skipped.
namespace Eigen::internal {

template <unsigned Capacity>
struct scalar_score_coeff_op<truedigits::Complex<Capacity>> {
    using result_type = truedigits::Decimal<Capacity>;

    result_type operator()(const truedigits::Complex<Capacity>& z) const {
        const scalar_score_coeff_op<result_type> score;
        return (std::max)(score(z.real()), score(z.imag()));
    }
};

template <unsigned Capacity, class Index, int Mode, bool Conjugate>
struct triangular_solve_vector<truedigits::Complex<Capacity>, truedigits::Complex<Capacity>, Index, OnTheLeft,
                               Mode, Conjugate, RowMajor>
    : truedigits::detail::interop::Substitution<truedigits::Complex<Capacity>, Index, Mode, RowMajor,
                                                Conjugate> {};

template <unsigned Capacity, class Index, int Mode, bool Conjugate>
struct triangular_solve_vector<truedigits::Complex<Capacity>, truedigits::Complex<Capacity>, Index, OnTheLeft,
                               Mode, Conjugate, ColMajor>
    : truedigits::detail::interop::Substitution<truedigits::Complex<Capacity>, Index, Mode, ColMajor,
                                                Conjugate> {};

} // namespace Eigen::internal
