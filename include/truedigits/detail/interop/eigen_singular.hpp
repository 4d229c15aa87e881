// The singular value decomposition of a matrix of intervals, with the interface of Eigen's.
#pragma once

#include "eigen_enclosure.hpp"
#include "eigen_systems.hpp"

namespace truedigits::detail::interop {

/// The symmetric matrix (0, A; A', 0) has the eigenvalues s and -s for each singular value s, and zeros. The
/// eigenvector of s is (u, v) / sqrt(2).
template <class Derived, unsigned Capacity, int FixedOptions>
class ProvenSvd {
public:
    using Scalar = Decimal<Capacity>;
    using RealScalar = Scalar;
    using Matrix = Eigen::MatrixX<Scalar>;

    ProvenSvd() = default;
    ProvenSvd(Eigen::Index /*rows*/, Eigen::Index /*columns*/, unsigned options = 0) : options_(options) {}

    template <class Input>
    explicit ProvenSvd(const Eigen::MatrixBase<Input>& matrix, unsigned options = 0) : options_(options) {
        decompose(matrix);
    }

    Derived& compute(const Matrix& matrix) { return compute(matrix, options_); }

    Derived& compute(const Matrix& matrix, unsigned options) {
        options_ = options;
        decompose(matrix);
        return static_cast<Derived&>(*this);
    }

    /// In descending order.
    [[nodiscard]] const Eigen::VectorX<Scalar>& singularValues() const { return values_; }

    /// A column shows no digits if its singular value cannot be told from another or from zero, or if it has
    /// none.
    [[nodiscard]] const Matrix& matrixU() const { return u_; }
    [[nodiscard]] const Matrix& matrixV() const { return v_; }

    /// The singular values that are surely not zero. The true rank may be higher.
    [[nodiscard]] Eigen::Index rank() const {
        return std::count_if(values_.begin(), values_.end(), [](const Scalar& s) { return !s.contains(0); });
    }

    [[nodiscard]] Eigen::Index rows() const { return a_.rows(); }
    [[nodiscard]] Eigen::Index cols() const { return a_.cols(); }

    /// A failure is an exception.
    [[nodiscard]] Eigen::ComputationInfo info() const { return Eigen::Success; }

    /// The solution of least squares, or of least norm. The rank must be full. The first solves (I, A; A', 0)
    /// (r, x) = (b, 0), and the second (0, A; A', I) (y, x) = (b, 0).
    template <class Rhs>
    [[nodiscard]] Eigen::Matrix<Scalar, Eigen::Dynamic, Rhs::ColsAtCompileTime>
    solve(const Eigen::MatrixBase<Rhs>& b) const {
        if (rows() == cols() || b.rows() != rows()) {
            return solveAs("SVD::solve", a_, b.eval(), {});
        }
        Matrix system = symmetric();
        const Eigen::Index longer = std::max(rows(), cols());
        for (Eigen::Index i = rows() == longer ? 0 : rows(), last = i + longer; i < last; ++i) {
            system(i, i) = 1;
        }
        const Matrix& top = b;
        const Matrix right = filled(system.rows(), top.cols(),
                                    [&](auto i, auto j) { return i < rows() ? top(i, j) : Scalar(); });
        const Matrix whole = solveAs("SVD::solve", system, right, {});
        return filled(cols(), top.cols(), [&](auto i, auto j) { return whole(rows() + i, j); });
    }

private:
    /// Eigen's blocks would serve, but each takes a second to compile.
    template <class Entry>
    static Matrix filled(Eigen::Index rows, Eigen::Index columns, const Entry& entry) {
        Matrix result(rows, columns);
        for (Eigen::Index i = 0; i < result.size(); ++i) {
            result(i % rows, i / rows) = entry(i % rows, i / rows);
        }
        return result;
    }

    [[nodiscard]] Matrix symmetric() const {
        return filled(rows() + cols(), rows() + cols(), [this](auto i, auto j) {
            return (i < rows()) == (j < rows()) ? Scalar() : a_(std::min(i, j), std::max(i, j) - rows());
        });
    }

    void decompose(const Matrix& matrix) {
        a_ = matrix;
        const Eigen::Index count = std::min(rows(), cols());
        const Eigen::Index last = rows() + cols() - 1;
        const EigenEnclosure<Capacity> enclosure(symmetric());
        const Eigen::VectorX<Scalar> values = enclosure.values();
        values_.resize(count);
        for (Eigen::Index k = 0; k < count; ++k) {
            values_[k] = fmax(values[last - k], 0);
        }
        const Matrix vectors = enclosure.vectors();
        const Scalar length = sqrt(Scalar{2});
        const auto factor = [&](Eigen::Index first, Eigen::Index size, unsigned full) {
            const bool isFull = ((options_ | static_cast<unsigned>(FixedOptions)) & full) != 0;
            return filled(size, isFull ? size : count, [&](auto i, auto k) {
                return k < count ? vectors(first + i, last - k) * length : Scalar{"0 +/- 1"};
            });
        };
        u_ = factor(0, rows(), Eigen::ComputeFullU);
        v_ = factor(rows(), cols(), Eigen::ComputeFullV);
    }

    unsigned options_ = 0;
    Matrix a_;
    Matrix u_;
    Matrix v_;
    Eigen::VectorX<Scalar> values_;
};

} // namespace truedigits::detail::interop
