// Decimal of a fixed capacity as a scalar of Eigen 3.4 or later.
#pragma once

#include "../detail/interop/eigen_enclosure.hpp"
#include "../detail/interop/eigen_scalar.hpp"
#include "../detail/interop/eigen_zeros.hpp"

#include <Eigen/Dense>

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
