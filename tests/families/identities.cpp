// Identities, as a second source beside Arb, through the public overloads.
#include <truedigits/constants.hpp>
#include <truedigits/evaluate.hpp>
#include <truedigits/solvers.hpp>
#include <truedigits/special/bessel.hpp>
#include <truedigits/special/elliptic.hpp>
#include <truedigits/special/erf.hpp>
#include <truedigits/special/gamma.hpp>
#include <truedigits/special/hypergeometric.hpp>
#include <truedigits/special/lambert.hpp>
#include <truedigits/special/polynomials.hpp>
#include <truedigits/special/zeta.hpp>
#include <truedigits/wigner3j.hpp>

#include "support/catch.hpp"

#include "draws.hpp"

namespace family_tests {

using Number = td::Decimal<60>;
using Complex = td::Complex<60>;

/// The difference holds zero, and is narrow.
bool agree(const Complex& a, const Complex& b) {
    const Number gap = abs(a - b);
    return gap.lower() <= 0 && gap.upper() < td::exact<Number>("1e-45") * abs(b).upper();
}

Complex drawComplex(Random& random) {
    return {td::exact<Number>(random.sign() + random.number(3, -1, 0)),
            td::exact<Number>(random.sign() + random.number(3, -1, -1))};
}

TEST_CASE("Wronskians, Legendre's relation and inverses hold") {
    Random random(3);
    const Number pi = td::pi<Number>();
    for (int i = 0; i < 12; ++i) {
        const Complex z = drawComplex(random);
        const Complex nu = i % 2 == 0 ? Complex(i - 4) : drawComplex(random);
        CAPTURE(nu, z);
        CHECK(agree(besselJ(nu + 1, z) * besselY(nu, z) - besselJ(nu, z) * besselY(nu + 1, z), 2 / (pi * z)));
        CHECK(agree(besselI(nu, z) * besselK(nu + 1, z) + besselI(nu + 1, z) * besselK(nu, z), 1 / z));
        CHECK(agree(sphericalBesselJ(i + 1, z) * sphericalBesselY(i, z) -
                        sphericalBesselJ(i, z) * sphericalBesselY(i + 1, z),
                    1 / (z * z)));
        CHECK(agree(ellipticE(z) * ellipticK(1 - z) + ellipticE(1 - z) * ellipticK(z) -
                        ellipticK(z) * ellipticK(1 - z),
                    pi / 2));
        CHECK(agree(carlsonRF(0, 1 - z, 1), ellipticK(z)));
        CHECK(agree(hyp2f1(td::Rational(1, 2), td::Rational(1, 2), 1, z) * pi / 2, ellipticK(z)));
        CHECK(agree(gammaLower(nu + 5, z) + gammaUpper(nu + 5, z), Gamma(nu + 5)));
        CHECK(agree(hurwitzZeta(z, 1), zeta(z)));
        const Complex w = lambertW(z, i - 6);
        CHECK(agree(w * exp(w), z));
        CHECK(agree(erf(erfinv(z.imag())), z.imag()));
    }
    CHECK(agree(polylog(2, Complex(0, 1)).imag(), td::catalan<Number>()));
}

TEST_CASE("the addition theorem holds, and d is a unitary matrix") {
    const auto [theta, phi, otherTheta, otherPhi] =
        std::array{td::exact<Number>("0.7"), td::exact<Number>("2.1"), td::exact<Number>("2.9"),
                   td::exact<Number>("-0.4")};
    for (const int l : {0, 1, 6, 25}) {
        Complex sum;
        Number squares;
        for (int m = -l; m <= l; ++m) {
            sum +=
                sphericalHarmonicY(l, m, theta, phi) * conj(sphericalHarmonicY(l, m, otherTheta, otherPhi));
            squares += pow(wignerSmallD(l, m, l / 2, theta), 2);
        }
        const Number cosine =
            cos(theta) * cos(otherTheta) + sin(theta) * sin(otherTheta) * cos(phi - otherPhi);
        CHECK(agree(sum * 4 * td::pi<Number>() / (2 * l + 1), legendreP(l, cosine)));
        CHECK(agree(squares, 1));
    }
    const td::HalfInt half("1/2");
    CHECK(agree(wignerSmallD(half, half, -half, theta), -sin(theta / 2)));
}

TEST_CASE("gaunt is the integral of three spherical harmonics") {
    // The product is a polynomial in cos(theta) of degree 12, which 7 nodes integrate exactly.
    const auto [nodes, weights] = td::gaussLegendre(7, td::Digits{55});
    for (const auto& [m1, m2] : {std::pair(0, 0), std::pair(1, -2), std::pair(-3, 1)}) {
        Complex sum;
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            const Number theta = acos(Number(nodes[i]));
            sum += Number(weights[i]) * sphericalHarmonicY(3, m1, theta, 0) *
                   sphericalHarmonicY(4, m2, theta, 0) * sphericalHarmonicY(5, -m1 - m2, theta, 0);
        }
        CHECK(agree(sum * 2 * td::pi<Number>(),
                    Number(gauntToDecimal(td::gaunt(3, 4, 5, m1, m2, -m1 - m2), td::Digits{55}))));
    }
}

TEST_CASE("a polynomial of a Rational is a Rational") {
    const td::Rational x(2, 7);
    const td::Rational a(-1, 3);
    for (int n = 1; n < 30; n += 7) {
        CHECK((n + 1) * legendreP(n + 1, x) == (2 * n + 1) * x * legendreP(n, x) - n * legendreP(n - 1, x));
        CHECK(hermiteH(n + 1, x) == 2 * x * hermiteH(n, x) - 2 * n * hermiteH(n - 1, x));
        CHECK(laguerreL(n, a, x) == laguerreL(n, a + 1, x) - laguerreL(n - 1, a + 1, x));
        CHECK(pow(chebyshevT(n, x), 2) - (x * x - 1) * pow(chebyshevU(n - 1, x), 2) == 1);
        CHECK(gegenbauerC(n, 1, x) == chebyshevU(n, x));
        CHECK(jacobiP(n, 0, 0, x) == legendreP(n, x));
    }
    CHECK(legendreP(2, td::Rational(1, 2)) == td::Rational(-1, 8));
    CHECK_THROWS_WITH(legendreP(2, 1, x), mentions("not known to be rational"));
}

TEST_CASE("a Real takes no side of a cut and no edge of a domain") {
    const td::Precision p{30};
    CHECK_THROWS_AS(besselK(0, td::ComplexReal(p(-2), sin(pi(p)))), td::PrecisionError);
    CHECK_THROWS_AS(ellipticE(1 + sin(pi(p))), td::PrecisionError);
    // DLMF 19.2.10, at a multiple of pi that no precision can tell from its neighbours.
    CHECK(td::evaluate(td::Digits{30}, [](td::Precision q) {
              return ellipticE(pi(q), td::Rational(1, 2));
          }).toString() == "2.70128776209535100504034947068");
    CHECK(td::evaluate(td::Digits{30}, [](td::Precision q) {
              return ellipticF(pi(q) / 2, td::Rational(1, 2));
          }) == td::ellipticK(td::Rational(1, 2), td::Digits{30}));
}

template <class... T>
concept TakesBesselJ = requires(const T&... x) {
    td::besselJ(x...);
};

static_assert(TakesBesselJ<int, Number> && TakesBesselJ<td::Rational, int, td::Digits> &&
              !TakesBesselJ<double, Number> && !TakesBesselJ<int, double, td::Digits>);

} // namespace family_tests
