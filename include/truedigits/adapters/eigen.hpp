// Decimal of a fixed capacity as a scalar of Eigen 3.4 or later.
#pragma once

#include "../detail/interop/eigen_enclosure.hpp"
#include "../detail/interop/eigen_extremes.hpp"
#include "../detail/interop/eigen_scalar.hpp"
#include "../detail/interop/eigen_singular.hpp"
#include "../detail/interop/eigen_systems.hpp"
#include "../detail/interop/eigen_warnings.hpp"
#include "../detail/interop/eigen_zeros.hpp"

#include <Eigen/Dense>

namespace truedigits {

/// The x of A x = b, for every A and b within the entries' intervals. b may have several columns. Throws
/// Undecided if A may be singular.
template <detail::interop::OfOurNumbers A, detail::interop::OfOurNumbers B,
          detail::solving::Steering Options = SolverOptions>
[[nodiscard]] auto solve(const Eigen::MatrixBase<A>& a, const Eigen::MatrixBase<B>& b, Options options = {}) {
    return detail::interop::solveAs("solve", a.eval(), b.eval(), detail::solving::optionsOf(options));
}

template <detail::interop::OfOurNumbers A, detail::solving::Steering Options = SolverOptions>
[[nodiscard]] auto inverse(const Eigen::MatrixBase<A>& a, Options options = {}) {
    const typename A::PlainObject identity = A::PlainObject::Identity(a.rows(), a.cols());
    return detail::interop::solveAs("inverse", a.eval(), identity, detail::solving::optionsOf(options));
}

/// That of a matrix that may be singular is an interval around zero.
template <detail::interop::OfOurNumbers A, detail::solving::Steering Options = SolverOptions>
[[nodiscard]] typename A::Scalar determinant(const Eigen::MatrixBase<A>& a, Options options = {}) {
    using namespace detail::interop;
    using Scalar = typename A::Scalar;
    return scalarOf<Scalar>(detail::solving::determinantOf(operandsOf(a.eval(), partCount<Scalar>),
                                                           Scalar::capacity,
                                                           detail::solving::optionsOf(options))
                                .data());
}

} // namespace truedigits

/// Eigen's own iteration drops the entries that it finds negligible, which no radius would account for. This
/// solver has its interface, and proves the radii of what it returns. It reads the lower triangle.
template <unsigned Capacity, int Size, int Columns, int Options, int MaxSize, int MaxColumns>
class Eigen::SelfAdjointEigenSolver<
    Eigen::Matrix<truedigits::Decimal<Capacity>, Size, Columns, Options, MaxSize, MaxColumns>> {
public:
    using Scalar = truedigits::Decimal<Capacity>;
    using RealScalar = Scalar;
    using MatrixType = Matrix<Scalar, Size, Columns, Options, MaxSize, MaxColumns>;
    using EigenvectorsType = Matrix<Scalar, Size, Size, ColMajor, MaxSize, MaxSize>;
    using RealVectorType = Matrix<Scalar, Size, 1, ColMajor, MaxSize, 1>;

    SelfAdjointEigenSolver() = default;
    explicit SelfAdjointEigenSolver(Index /*size*/) {}

    template <class Input>
    explicit SelfAdjointEigenSolver(const EigenBase<Input>& matrix, int options = ComputeEigenvectors) {
        compute(matrix, options);
    }

    template <class Input>
    SelfAdjointEigenSolver& compute(const EigenBase<Input>& matrix, int options = ComputeEigenvectors) {
        if (matrix.rows() != matrix.cols()) {
            throw std::invalid_argument("SelfAdjointEigenSolver: the matrix is not square but " +
                                        std::to_string(matrix.rows()) + " by " +
                                        std::to_string(matrix.cols()));
        }
        const Matrix<Scalar, Dynamic, Dynamic>& dense = matrix.derived();
        const truedigits::detail::interop::EigenEnclosure<Capacity> enclosure(
            dense.template selfadjointView<Lower>());
        values_ = enclosure.values();
        if ((options & ComputeEigenvectors) != 0) {
            m_eivec = enclosure.vectors();
        }
        return *this;
    }

    SelfAdjointEigenSolver& computeDirect(const MatrixType& matrix, int options = ComputeEigenvectors) {
        return compute(matrix, options);
    }

    /// In ascending order.
    [[nodiscard]] const RealVectorType& eigenvalues() const { return values_; }

    /// A column shows no digits if its eigenvalue cannot be told from a neighbour.
    [[nodiscard]] const EigenvectorsType& eigenvectors() const { return m_eivec; }

    /// A failure is an exception.
    [[nodiscard]] ComputationInfo info() const { return Success; }

protected:
    EigenvectorsType m_eivec; // GeneralizedSelfAdjointEigenSolver uses it by this name

private:
    RealVectorType values_;
};

/// Eigen's own iterations stop at a tolerance. These two prove the radii of what they return.
template <class MatrixType, int Options>
requires truedigits::detail::interop::IsDecimal<typename MatrixType::Scalar>
class Eigen::JacobiSVD<MatrixType, Options>
    : public truedigits::detail::interop::ProvenSvd<JacobiSVD<MatrixType, Options>,
                                                    MatrixType::Scalar::capacity, Options> {
public:
    using truedigits::detail::interop::ProvenSvd<JacobiSVD, MatrixType::Scalar::capacity, Options>::ProvenSvd;
};

#if EIGEN_VERSION_AT_LEAST(3, 4, 90)
template <class MatrixType, int Options>
requires truedigits::detail::interop::IsDecimal<typename MatrixType::Scalar>
class Eigen::BDCSVD<MatrixType, Options> : public JacobiSVD<MatrixType, Options> {
public:
    using JacobiSVD<MatrixType, Options>::JacobiSVD;
};
#else
template <class MatrixType>
requires truedigits::detail::interop::IsDecimal<typename MatrixType::Scalar>
class Eigen::BDCSVD<MatrixType> : public JacobiSVD<MatrixType> {
public:
    using JacobiSVD<MatrixType>::JacobiSVD;
};
#endif
