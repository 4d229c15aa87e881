#include <truedigits/adapters/eigen.hpp>
#include <truedigits/constants.hpp>

#include "support/catch.hpp"

namespace td = truedigits;

namespace {

using Scalar = td::Decimal<50>;
using Matrix = Eigen::MatrixX<Scalar>;
using Vector = Eigen::VectorX<Scalar>;

Matrix hilbert(int n) {
    return Matrix::NullaryExpr(n, n, [](Eigen::Index i, Eigen::Index j) { return Scalar{1} / (i + j + 1); });
}

Matrix twoByTwo(const Scalar& a, const Scalar& b, const Scalar& c, const Scalar& d) {
    return (Matrix(2, 2) << a, b, c, d).finished();
}

void checkCounts(const Vector& x, std::int64_t leastDigits) {
    for (Eigen::Index i = 0; i < x.size(); ++i) {
        CHECK(x[i].contains(i + 1));
        CHECK(x[i].digits() >= leastDigits);
    }
}

} // namespace

TEST_CASE("LU and QR enclose the solution of a Hilbert system") {
    const Matrix a = hilbert(6);
    const Vector b = a * Vector::NullaryExpr(6, [](Eigen::Index i) { return Scalar{i + 1}; }).eval();
    checkCounts(a.partialPivLu().solve(b), 50);
    checkCounts(a.fullPivLu().solve(b), 50);
    checkCounts(a.llt().solve(b), 45);
    checkCounts(a.householderQr().solve(b), 45);
    CHECK(a.determinant().contains(1 / td::Decimal<200>{186313420339200000}));
}

TEST_CASE("substitution keeps the radius of an unknown that shows as zero") {
    const Matrix a = twoByTwo(1, 1, 0, td::exact("1e-6"));
    const Vector x = a.partialPivLu().solve((Vector(2) << 1, Scalar{"0.000"}).finished());
    CHECK(x[0].contains(501));
    CHECK(x[1].contains(-500));
}

TEST_CASE("QR keeps the radius of a column that shows as zero below the diagonal") {
    // For the entry c, the solution is (1, -c) / (1 - c / 2).
    const Matrix a = twoByTwo(1, td::exact("0.5"), Scalar{"0.000"}, 1);
    const Vector b = Vector::Unit(2, 0);
    for (const Vector& x : {Vector(a.householderQr().solve(b)), Vector(a.colPivHouseholderQr().solve(b)),
                            Vector(a.partialPivLu().solve(b))}) {
        for (const Scalar& c : {td::exact<Scalar>("0.0005"), td::exact<Scalar>("-0.0005")}) {
            CHECK(x[0].contains((1 / (1 - c / 2)).midpoint()));
            CHECK(x[1].overlaps(-c / (1 - c / 2)));
        }
        CHECK(x[1].radius() < td::exact("0.005"));
    }
}

TEST_CASE("a product keeps the radius of a factor that compares equal to zero") {
    // Large enough for Eigen's own kernels, which take the factor apart from the matrices.
    constexpr int n = 20;
    const Matrix a = Matrix::Ones(n, n);
    const Vector v = Vector::Ones(n);
    const Scalar unsure{"0.000"};
    const Vector byVector = unsure * a * v;
    const Matrix byMatrix = unsure * a * a;
    for (const Scalar& sum : {byVector[0], byMatrix(0, 0)}) {
        CHECK(sum.contains(td::exact("0.01")));
        CHECK(sum.radius() < td::exact("0.0101"));
    }
    CHECK(Vector(Scalar{0} * a * v)[0].isExact());
}

TEST_CASE("a pivot that is far from exact is not taken for zero") {
    const Scalar determinant = twoByTwo(Scalar{"4 +/- 2"}, 1, 0, 1).partialPivLu().determinant();
    CHECK(determinant.contains(Scalar{"4 +/- 2"}));
    CHECK_FALSE(determinant.contains(0));
}

TEST_CASE("Eigen gets a range of exponents that numbers do have") {
    using Traits = Eigen::NumTraits<Scalar>;
    CHECK(pow(Scalar{10}, Traits::max_exponent() - 1) > td::exact("1e999999"));
    CHECK(pow(Scalar{10}, Traits::min_exponent() - 1) < td::exact("1e-999999"));
    const Scalar norm = (Vector(2) << 3, 4).finished().blueNorm();
    CHECK(norm.contains(5));
    CHECK(norm.digits() >= (norm.isExact() ? 1 : 48));
}

TEST_CASE("a pivot that may be zero is not taken for zero") {
    const Scalar unsure{"0.000"};
    // The determinant is 1000 times the first entry, less 10^6 times the one below it.
    const Matrix a = twoByTwo(unsure, 1000000, unsure, 1000);
    CHECK_THROWS_AS(a.determinant(), td::PrecisionError);
    CHECK(a.householderQr().absDeterminant().contains(500));
    CHECK(twoByTwo(Scalar{"0e3"}, 1, 1, 0).determinant().contains(-1));
    CHECK(twoByTwo(0, 1, 0, 1).determinant().isExact());
}

TEST_CASE("the eigenpairs of a second difference are sines") {
    constexpr int n = 7;
    const Matrix a = Matrix::NullaryExpr(n, n, [](Eigen::Index i, Eigen::Index j) {
        return Scalar{i == j ? 2 : i == j + 1 ? -1 : 0}; // the upper triangle is not read
    });
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(a);
    for (int k = 0; k < n; ++k) {
        const td::Decimal<200> angle = td::pi<td::Decimal<200>>() * (k + 1) / (n + 1);
        CHECK(solver.eigenvalues()[k].contains((2 - 2 * cos(angle)).midpoint()));
        CHECK(solver.eigenvalues()[k].digits() == 50);
        const Vector v = solver.eigenvectors().col(k) * Scalar{solver.eigenvectors()(0, k) < 0 ? -1 : 1};
        CHECK(v[0].digits() == 50);
        for (int i = 0; i < n; ++i) {
            CHECK(v[i].contains(sin(angle * (i + 1)) / 2));
        }
    }
}

TEST_CASE("eigenvalues show only what the entries justify") {
    // The true matrix may be (1, 0.0005; 0.0005, 1), or any other with these digits.
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(twoByTwo(1, 0, Scalar{"0.000"}, 1));
    CHECK(solver.eigenvalues()[0].contains(td::exact("0.9995")));
    CHECK(solver.eigenvalues()[1].contains(td::exact("1.0005")));
    CHECK(solver.eigenvalues()[1].digits() == 4);
    CHECK(solver.eigenvectors()(0, 0).digits() == 0);

    // With b = 0.0005, the first eigenvector of (1, b; b, 2) has the component -0.00049999981...
    const Eigen::SelfAdjointEigenSolver<Matrix> apart(twoByTwo(1, 0, Scalar{"0.000"}, 2));
    CHECK(apart.eigenvectors()(1, 0).contains(td::exact("-0.0004999998")));
    CHECK(apart.eigenvectors()(0, 0).digits() == 4);
}

TEST_CASE("the eigensolver takes an empty matrix and refuses an oblong one") {
    CHECK(Eigen::SelfAdjointEigenSolver<Matrix>(Matrix()).eigenvalues().size() == 0);
    CHECK_THROWS_WITH(Eigen::SelfAdjointEigenSolver<Matrix>(Matrix(2, 3)), support::mentions("2 by 3"));
}
