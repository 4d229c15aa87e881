#include <truedigits/adapters/boost.hpp>
#include <truedigits/adapters/eigen_complex.hpp>
#include <truedigits/adapters/fmt.hpp>

#include <boost/multiprecision/cpp_complex.hpp>

#include "support/catch.hpp"

namespace complex_adapters {

namespace td = truedigits;
using Scalar = td::Complex<50>;
using Matrix = Eigen::MatrixX<Scalar>;
using Vector = Eigen::VectorX<Scalar>;

TEST_CASE("a format serves each part of a complex number, and its width the whole") {
    const Scalar z{"1.2345-3.4i"};
    CHECK(fmt::format("{}", z) == "1.2345-3.4i");
    CHECK(fmt::format("{:>12.2f}", z) == "   1.23-3.4i");
}

TEST_CASE("complex numbers pass to and from Boost's") {
    using Theirs = boost::multiprecision::cpp_complex_50;
    const auto z = td::fromBoost<Scalar>(sqrt(Theirs(0, 2)));
    CHECK(td::round(z, td::Digits{40}).contains(Scalar{1, 1}));
    CHECK_FALSE(z.isExact());
    CHECK(td::toBoost<Theirs>(exact(Scalar{"0.5-0.25i"})) == Theirs(0.5, -0.25));
}

TEST_CASE("LU encloses the solution of a complex system") {
    const Matrix a = Matrix::NullaryExpr(5, 5, [](Eigen::Index i, Eigen::Index j) {
        return 1 / Scalar{i + j + 1, i - j};
    });
    const Vector x = Vector::NullaryExpr(5, [](Eigen::Index i) { return Scalar{i, 2}; });
    const Vector solved = a.partialPivLu().solve(a * x);
    const Vector adjointSolved = a.adjoint().partialPivLu().solve(a.adjoint() * x);
    for (Eigen::Index i = 0; i < x.size(); ++i) {
        CHECK(solved[i].contains(x[i]));
        CHECK(adjointSolved[i].contains(x[i]));
        CHECK(solved[i].imag().digits() >= 45);
    }
    CHECK(x.dot(x) == 50);
}

TEST_CASE("Eigen keeps the radius of a complex zero") {
    Matrix a = Matrix::Identity(2, 2);
    a(1, 0) = 1000;
    const Vector b = (Vector(2) << Scalar{"0.000+0.000i"}, Scalar{1}).finished();
    const Vector x = a.triangularView<Eigen::Lower>().solve(b);
    CHECK(x[1].contains(exact(Scalar{"1.4+0.4i"})));
    CHECK((b[0] * a * b).eval()[1].contains(exact(Scalar{"0.0004"})));
}

} // namespace complex_adapters
