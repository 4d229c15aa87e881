#include <truedigits/adapters/eigen_complex.hpp>

#include "support/solver_checks.hpp"

namespace systems {
namespace {

namespace td = truedigits;
using Scalar = td::Decimal<50>;
using Matrix = Eigen::MatrixX<Scalar>;
using ComplexMatrix = Eigen::MatrixX<td::Complex<50>>;
using support::mentions;

constexpr slong truthBits = 700;

// Loops stand in for Eigen's expressions here, since each of those takes a second to compile.
template <class Plain>
auto entriesOf(Plain& matrix) {
    return std::span(matrix.data(), static_cast<std::size_t>(matrix.size()));
}

Matrix matrixOf(Eigen::Index rows, Eigen::Index columns, const std::vector<Scalar>& byRows) {
    Matrix result(rows, columns);
    for (Eigen::Index i = 0; i < result.size(); ++i) {
        result(i / columns, i % columns) = byRows[static_cast<std::size_t>(i)];
    }
    return result;
}

ComplexMatrix complexOf(const Matrix& re, const Matrix& im, bool isComplex) {
    ComplexMatrix result(re.rows(), re.cols());
    for (Eigen::Index i = 0; i < re.size(); ++i) {
        result(i) = {re(i), isComplex ? im(i) : Scalar()};
    }
    return result;
}

/// One of the numbers that x stands for: an end of its interval.
support::Real cornerOf(const Scalar& x, support::Random& random) {
    return support::Enclosure(x).at(random.oneIn(2) ? 1 : -1, 1, truthBits);
}

Matrix randomMatrix(support::Random& random, Eigen::Index rows, Eigen::Index columns, std::int64_t places,
                    bool isExact) {
    Matrix result(rows, columns);
    for (Scalar& x : entriesOf(result)) {
        const std::string text = support::randomEntry(random, places);
        x = isExact ? td::exact<Scalar>(text) : Scalar{text};
    }
    return result;
}

void setCorners(acb_mat_struct* target, const ComplexMatrix& source, support::Random& random) {
    for (Eigen::Index i = 0; i < source.size(); ++i) {
        const td::Complex<50>& z = source(i / source.cols(), i % source.cols());
        acb_set(acb_mat_entry(target, i / source.cols(), i % source.cols()),
                support::Acb(cornerOf(z.real(), random), cornerOf(z.imag(), random)).get());
    }
}

/// Whether z holds the truth, and its radius is at most so many places below its modulus.
bool holds(const td::Complex<50>& z, acb_srcptr truth, std::int64_t places) {
    support::Acb copy;
    acb_set(copy.get(), truth);
    UNSCOPED_INFO(z.toIntervalString()
                  << " for " << copy.part(0).text(60) << " + i " << copy.part(1).text(60));
    return support::Enclosure(z.real()).holds(copy.part(0), truthBits) &&
           support::Enclosure(z.imag()).holds(copy.part(1), truthBits) &&
           z.real().radius() * td::exact("1e" + std::to_string(places)) <= abs(z).upper();
}

template <class Plain>
std::int64_t leastDigits(const Plain& x) {
    const auto entries = entriesOf(x);
    return std::min_element(entries.begin(), entries.end(),
                            [](const Scalar& a, const Scalar& b) { return a.digits() < b.digits(); })
        ->digits();
}

} // namespace

TEST_CASE("random systems and determinants hold Arb's", "[soak]") {
    support::Random random = support::soakRandom();
    for (std::int64_t round = support::soakRounds(24); round > 0; --round) {
        const Eigen::Index n = random.size(30);
        const Eigen::Index columns = random.size(3);
        const bool isExact = random.oneIn(2);
        const std::int64_t places = random.between(isExact ? 8 : 25, 45);
        Matrix re = randomMatrix(random, n, n, places, isExact);
        const bool isComplex = round % 3 == 0;
        // Nearly equal rows spoil the condition, and scales must not matter.
        const std::int64_t closeness = isExact && n > 1 && random.oneIn(2) ? 48 - places : 0;
        const auto scale =
            td::exact<Scalar>("1e" + std::to_string(isComplex ? 0 : random.between(-400, 400)));
        for (Eigen::Index j = 0; j < n && closeness != 0; ++j) {
            re(0, j) = re(1, j) + re(0, j) * td::exact<Scalar>("1e-" + std::to_string(closeness));
        }
        for (Eigen::Index i = 0; i < n; ++i) {
            re(i, n - 1) *= scale;
        }
        const Matrix right = randomMatrix(random, n, columns, places, isExact);
        const ComplexMatrix a = complexOf(re, randomMatrix(random, n, n, places, isExact), isComplex);
        const ComplexMatrix b = complexOf(right, right, false);
        const ComplexMatrix x =
            isComplex ? td::solve(a, right) : complexOf(td::solve(re, right), right, false);

        support::AcbMatrix trueA(n, n);
        support::AcbMatrix trueX(n, columns);
        setCorners(trueA.get(), a, random);
        setCorners(trueX.get(), b, random);
        REQUIRE(acb_mat_solve(trueX.get(), trueA.get(), trueX.get(), truthBits) != 0);
        const std::int64_t kept = isExact ? 50 : places - 9;
        INFO("size " << n << ", places " << places << ", closeness " << closeness);
        for (Eigen::Index i = 0; i < x.size(); ++i) {
            REQUIRE(holds(x(i / columns, i % columns), acb_mat_entry(trueX.get(), i / columns, i % columns),
                          kept));
        }
        support::Acb volume;
        acb_mat_det(volume.get(), trueA.get(), truthBits);
        CHECK(holds(isComplex ? td::determinant(a) : td::determinant(re), volume.get(), kept));
    }
}

TEST_CASE("a random system of 200 unknowns keeps 44 of 50 digits") {
    constexpr slong n = 200;
    support::Random random(1);
    const Matrix a = randomMatrix(random, n, n, 50, false);
    const Matrix b = randomMatrix(random, n, 1, 50, false);
    const Matrix x = td::solve(a, b);
    CHECK(leastDigits(x) >= 44);
    support::ArbMatrix trueA(n, n);
    support::ArbMatrix trueX(n, 1);
    for (slong i = 0; i < n * n; ++i) {
        arb_set_str(arb_mat_entry(trueA.get(), i / n, i % n), a(i / n, i % n).toString().c_str(), 250);
        arb_set_str(arb_mat_entry(trueX.get(), i / n, 0), b(i / n, 0).toString().c_str(), 250);
    }
    REQUIRE(arb_mat_solve(trueX.get(), trueA.get(), trueX.get(), 250) != 0);
    for (slong i = 0; i < n; ++i) {
        support::Real truth;
        arb_set(truth.get(), arb_mat_entry(trueX.get(), i, 0));
        CHECK(support::Enclosure(x(i, 0)).holds(truth, 250));
    }
}

TEST_CASE("exact entries lose nothing to the condition") {
    // The corner entries of the inverse of the Hilbert matrix are n^2 and (2n - 1) C(2n - 2, n - 1)^2.
    // 232792560 is a multiple of all numbers up to 19, and the power of ten keeps the entries from being
    // binary.
    const auto factor = td::exact<Scalar>("232792560e-20");
    Matrix hilbert(10, 10);
    for (int i = 0; i < 100; ++i) {
        hilbert(i) = factor / (i / 10 + i % 10 + 1);
    }
    const Matrix x = td::inverse(hilbert);
    CHECK((x(0, 0) * factor).contains(100));
    CHECK((x(9, 9) * factor).contains(std::int64_t{19} * 48620 * 48620));
    CHECK(leastDigits(x) == 50);

    const Matrix tiny = matrixOf(2, 1, {td::exact("0.1"), td::exact("1e-80")});
    CHECK(leastDigits(td::solve(matrixOf(2, 2, {3, 0, 0, 3}), tiny)) == 50);
}

TEST_CASE("the radius is what the data cause") {
    // (1, c; c, 1) has the determinant 1 - c^2, and takes (1, 1) / (1 + c) to (1, 1).
    const Scalar c{"0.500"};
    const Matrix a = matrixOf(2, 2, {1, c, c, 1});
    const Scalar x = td::solve(a, matrixOf(2, 1, {1, 1}))(0, 0);
    CHECK((x.contains(1 / (1 + Scalar{c.lower()})) && x.radius() < td::exact("0.00067")));
    const Scalar volume = td::determinant(a);
    CHECK((volume.contains(1 - c.upper() * c.upper()) && volume.radius() < td::exact("0.00051")));
}

TEST_CASE("wide entries count beyond the first order") {
    const auto diagonal = [](Eigen::Index n, const Scalar& entry) {
        Matrix a(n, n);
        for (Eigen::Index i = 0; i < n; ++i) {
            a(i, i) = entry;
        }
        return a;
    };
    const Scalar wide{"1 +/- 0.5"};
    CHECK(td::inverse(diagonal(1, wide))(0, 0).contains(2));
    CHECK(td::determinant(diagonal(2, wide)).contains(td::exact("2.25")));
    CHECK(td::determinant(diagonal(6, Scalar{"1 +/- 0.1"})).contains(td::exact("1.771561")));
    const Scalar nothing{"0 +/- 0.1"};
    CHECK(td::determinant(matrixOf(2, 2, {1, nothing, nothing, 1})).contains(td::exact("0.99")));
    // From 12 unknowns on, one column is refined and not eliminated.
    for (const Eigen::Index n : {11, 12}) {
        Matrix b(n, 1);
        b(0, 0) = wide;
        CHECK(td::solve(diagonal(n, 2), b)(0, 0).contains(td::exact("0.75")));
    }
}

TEST_CASE("a matrix that may be singular is refused") {
    Matrix a = matrixOf(3, 3, {1, 2, 3, 4, 5, 6, 7, 8, 9});
    CHECK_THROWS_WITH(td::inverse(a), mentions("may be singular"));
    CHECK((td::determinant(a).contains(0) && td::determinant(a).radius() < td::exact("1e-100")));
    a(2, 2) = Scalar{"9.01 +/- 0.02"};
    CHECK_THROWS_WITH(td::solve(a, a), mentions("may be singular within the radii"));
    CHECK(td::determinant(a).contains(Scalar{"-0.03 +/- 0.06"}));
    CHECK_THROWS_AS(td::inverse(Matrix(2, 2)), td::Undecided);
    CHECK_THROWS_WITH(td::inverse(Matrix(2, 3)), mentions("2 by 3"));
    CHECK_THROWS_WITH(td::solve(a, Matrix(2, 1)), mentions("right side is 2 by 1"));
    CHECK_THROWS_AS(td::inverse(a, [](double) { return false; }), td::Cancelled);
    CHECK((td::determinant(Matrix()) == 1 && td::inverse(Matrix()).size() == 0));
}

TEST_CASE("the singular values and vectors are proven") {
    // A'A = (25, 20; 20, 25) has the eigenvalues 45 and 5, and the eigenvectors (1, +-1) / sqrt(2).
    const Matrix a = matrixOf(3, 2, {3, 0, 4, 5, 0, 0});
    const Eigen::JacobiSVD<Matrix> svd(a, Eigen::ComputeFullU | Eigen::ComputeThinV);
    CHECK(svd.singularValues()[0].contains(sqrt(td::Decimal<90>{45})));
    CHECK(svd.singularValues()[1].contains(sqrt(td::Decimal<90>{5})));
    CHECK(leastDigits(svd.singularValues()) == 50);
    CHECK(abs(svd.matrixV()(0, 1)).contains(1 / sqrt(td::Decimal<90>{2})));
    CHECK((svd.matrixU().cols() == 3 && svd.matrixU()(2, 2).contains(1) && leastDigits(svd.matrixV()) == 50));
    const Matrix fit = svd.solve(matrixOf(3, 1, {3, 14, 7}));
    CHECK((fit(0, 0).contains(1) && fit(1, 0).contains(2) && leastDigits(fit) == 50));
    const Matrix shortest = matrixOf(2, 3, {3, 4, 0, 0, 5, 0}).bdcSvd().solve(matrixOf(2, 1, {25, 20}));
    CHECK((shortest(0, 0).contains(3) && shortest(1, 0).contains(4) && shortest(2, 0).contains(0)));
}

TEST_CASE("norms and extremes keep the radii of what they pass over") {
    const Eigen::VectorX<Scalar> unsure = Eigen::VectorX<Scalar>::Constant(4, Scalar{"0.000"});
    for (const Scalar& norm : {unsure.stableNorm(), unsure.blueNorm(), unsure.hypotNorm()}) {
        CHECK(norm.contains(td::exact("0.001")));
    }
    CHECK_THROWS_AS(unsure.normalized(), td::PrecisionError);
    const Matrix close = matrixOf(2, 1, {td::exact("1.01"), Scalar{"1.0"}});
    Eigen::Index row = 0;
    Eigen::Index column = 0;
    CHECK(close.maxCoeff().contains(td::exact("1.05")));
    CHECK((close.maxCoeff(&row, &column).contains(td::exact("1.05")) && row == 0));
    CHECK(close.minCoeff().contains(td::Decimal<>{"0.98 +/- 0.03"}));
}

} // namespace systems
