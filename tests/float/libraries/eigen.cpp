// Float in each of Eigen's dense decompositions. The residuals must be near the last of 50 digits.
#include "closeness.hpp"

#include <truedigits/adapters/eigen_float.hpp>

#include <Eigen/Dense>

namespace {

using Matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;

/// Large enough for BDCSVD to divide.
constexpr Eigen::Index size = 20;

Matrix drawMatrix(std::uint64_t seed) {
    support::Random random(seed);
    return Matrix::NullaryExpr(size, size, [&random] { return Real(random.between(-999, 999)) / 997; });
}

const Matrix a = drawMatrix(1);
const Matrix b = drawMatrix(2);
const Matrix positive = a * a.transpose();

template <class Left, class Right>
bool agree(const Left& left, const Right& right) {
    return (left - right).norm() < Real("1e-44") * right.norm();
}

} // namespace

TEST_CASE("decompositions that solve") {
    constexpr int thin = Eigen::ComputeThinU | Eigen::ComputeThinV;
    CHECK(agree(Matrix(a.partialPivLu().solve(a * b)), b));
    CHECK(agree(Matrix(a.fullPivLu().solve(a * b)), b));
    CHECK(agree(Matrix(a.householderQr().solve(a * b)), b));
    CHECK(agree(Matrix(a.colPivHouseholderQr().solve(a * b)), b));
    CHECK(agree(Matrix(a.fullPivHouseholderQr().solve(a * b)), b));
    CHECK(agree(Matrix(a.completeOrthogonalDecomposition().solve(a * b)), b));
    CHECK(agree(Matrix(positive.llt().solve(positive * b)), b));
    CHECK(agree(Matrix(positive.ldlt().solve(positive * b)), b));
    CHECK(agree(Matrix(a.jacobiSvd(thin).solve(a * b)), b));
    CHECK(agree(Matrix(a.bdcSvd(thin).solve(a * b)), b));
}

TEST_CASE("decompositions for eigenvalues") {
    const auto similar = [](const Matrix& q, const Matrix& t) { return Matrix(q * t * q.transpose()); };
    const Eigen::HessenbergDecomposition<Matrix> hessenberg(a);
    CHECK(agree(similar(hessenberg.matrixQ(), hessenberg.matrixH()), a));
    const Eigen::Tridiagonalization<Matrix> tridiagonal(positive);
    CHECK(agree(similar(tridiagonal.matrixQ(), tridiagonal.matrixT()), positive));
    const Eigen::RealSchur<Matrix> schur(a);
    CHECK(agree(similar(schur.matrixU(), schur.matrixT()), a));
    const Eigen::RealQZ<Matrix> qz(a, b);
    CHECK(agree(Matrix(qz.matrixQ() * qz.matrixS() * qz.matrixZ()), a));
    const Eigen::SelfAdjointEigenSolver<Matrix> symmetric(positive);
    CHECK(agree(similar(symmetric.eigenvectors(), symmetric.eigenvalues().asDiagonal()), positive));

    const Matrix other = b + b.transpose();
    const Eigen::GeneralizedSelfAdjointEigenSolver<Matrix> pencil(other, positive);
    CHECK(
        agree(similar(pencil.eigenvectors().transpose(), other), Matrix(pencil.eigenvalues().asDiagonal())));

    using Complex = std::complex<Real>;
    using ComplexMatrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic>;
    const ComplexMatrix c = a.cast<Complex>();
    const auto isSolved = [&c](const auto& solver, const ComplexMatrix& mass) {
        const ComplexMatrix v = solver.eigenvectors();
        return agree(ComplexMatrix(c * v),
                     ComplexMatrix(mass * v * solver.eigenvalues().eval().asDiagonal()));
    };
    CHECK(isSolved(Eigen::EigenSolver<Matrix>(a), ComplexMatrix::Identity(size, size)));
    CHECK(isSolved(Eigen::ComplexEigenSolver<ComplexMatrix>(c), ComplexMatrix::Identity(size, size)));
    CHECK(isSolved(Eigen::GeneralizedEigenSolver<Matrix>(a, b), b.cast<Complex>()));
}
