// Eigenvalues and eigenvectors of a symmetric matrix of intervals: estimated from the midpoints, then proven.
#pragma once

#include "eigen_zeros.hpp"

#include <Eigen/Eigenvalues>

namespace truedigits::detail::interop {

/// Let V and the ascending diagonal L be any estimates, R = A V - V L, and E = V'V - I. Norms are
/// Frobenius's. All is evaluated on intervals, so it holds for every symmetric A that the entries could stand
/// for.
template <unsigned Capacity>
class EigenEnclosure {
public:
    using Scalar = Decimal<Capacity>;
    using Matrix = Eigen::MatrixX<Scalar>;
    using Vector = Eigen::VectorX<Scalar>;

    explicit EigenEnclosure(const Matrix& a) : values_(a.rows()), vectors_(a.rows(), a.rows()) {
        if (a.size() == 0) {
            return;
        }
        estimate(a);
        residual_ = a.lazyProduct(vectors_) - vectors_ * values_.asDiagonal();
        defect_ =
            normAbove(vectors_.transpose().lazyProduct(vectors_) - Matrix::Identity(a.rows(), a.rows()));
        if (!(defect_ < Radius::unitAt(-2))) {
            throwUnconverged();
        }
        // Kahan's residual bound: the eigenvalues of A, in order, are within sqrt(2) |R| / s of L, where s is
        // V's least singular value. As s^2 >= 1 - |E| > 0.99, the factor is below 1.5.
        spread_ = normAbove(residual_) * Radius(15, 0) * Radius::unitAt(-1);
    }

    [[nodiscard]] Vector values() const { return widened(values_, spread_); }

    [[nodiscard]] Matrix vectors() const {
        Matrix result = vectors_;
        for (Eigen::Index i = 0; i < result.cols(); ++i) {
            result.col(i) = widened(vectors_.col(i), vectorError(i));
        }
        return result;
    }

private:
    /// The estimates have about as many guard digits as a midpoint.
    using Float = boost::multiprecision::number<DecFloatBackend<Capacity + 2 * wordDigits>,
                                                boost::multiprecision::et_off>;

    [[noreturn]] static void throwUnconverged() {
        throw PrecisionError("SelfAdjointEigenSolver: the iteration on the midpoints did not converge");
    }

    void estimate(const Matrix& a) {
        const Eigen::SelfAdjointEigenSolver<Eigen::MatrixX<Float>> solver(
            a.unaryExpr([](const Scalar& x) { return x.template value<Float>(); }).eval());
        if (solver.info() != Eigen::Success) {
            throwUnconverged();
        }
        // A number that is longer than the capacity gets a radius here, which the bounds then take in.
        const auto fromFloat = [](const Float& x) {
            return Access::make<Scalar>({readBackend(x.backend()), {}});
        };
        values_ = solver.eigenvalues().unaryExpr(fromFloat);
        vectors_ = solver.eigenvectors().unaryExpr(fromFloat);
    }

    /// Let v be column i, and g the distance from L_i to the eigenvalues of A other than number i. Davis and
    /// Kahan bound the angle to the eigenvector u by sin t <= |R_i| / (g |v|). Then the distance from v / |v|
    /// to u or -u is at most sqrt(2) sin t, below 1.5 |R_i| / g, and that to v is at most |E|. The components
    /// of v and u are never more than 3 apart.
    [[nodiscard]] Radius vectorError(Eigen::Index i) const {
        const Radius anything(3, 0);
        const Radius pull = normAbove(residual_.col(i)) * Radius(15, 0) * Radius::unitAt(-1);
        Radius error;
        for (const Eigen::Index neighbour : {i - 1, i + 1}) {
            if (neighbour >= 0 && neighbour < values_.size()) {
                const Scalar gap = widened(values_[neighbour] - values_[i], spread_);
                const Operand operand = Access::operand(gap);
                error = std::max(error, holdsZero(operand) ? anything : pull / nearestToZero(operand));
            }
        }
        return std::min(error + defect_, anything);
    }

    static Radius magnitudeAbove(const Scalar& x) {
        const Operand operand = Access::operand(x);
        return Radius::above(operand.value) + operand.radius;
    }

    static Radius normAbove(const Matrix& entries) {
        Radius squares;
        for (const Scalar& x : entries.reshaped()) {
            squares += magnitudeAbove(x) * magnitudeAbove(x);
        }
        return magnitudeAbove(sqrt(Access::make<Scalar>({squares.toNumber(), {}})));
    }

    static Scalar widened(const Scalar& x, Radius error) {
        const Operand operand = Access::operand(x);
        return Access::make<Scalar>({Number(operand.value), operand.radius + error});
    }

    static Vector widened(const Vector& x, Radius error) {
        return x.unaryExpr([error](const Scalar& entry) { return widened(entry, error); });
    }

    Vector values_;
    Matrix vectors_;
    Matrix residual_;
    Radius defect_;
    Radius spread_;
};

} // namespace truedigits::detail::interop
