// Float in Boost.Math. Its methods lose a few digits, so results are held to 45 of 50.
#include "closeness.hpp"

#include <boost/math/concepts/real_type_concept.hpp>
#include <boost/math/distributions.hpp>
#include <boost/math/quadrature/exp_sinh.hpp>
#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/quadrature/sinh_sinh.hpp>
#include <boost/math/quadrature/tanh_sinh.hpp>
#include <boost/math/quadrature/trapezoidal.hpp>
#include <boost/math/special_functions.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/roots.hpp>

namespace math = boost::math;

namespace {

BOOST_CONCEPT_ASSERT((math::concepts::RealTypeConcept<Real>));
BOOST_CONCEPT_ASSERT((math::concepts::RealTypeConcept<truedigits::Float<20>>));
BOOST_CONCEPT_ASSERT((math::concepts::RealTypeConcept<truedigits::Float<1000>>));

const Real pi = byMpfr(mpfr_const_pi);
const Real half = 0.5;

} // namespace

TEST_CASE("constants, from text and computed") {
    using Long = truedigits::Float<500>;
    CHECK(math::constants::pi<Real>() == pi);
    CHECK(math::constants::euler<Real>() == byMpfr(mpfr_const_euler));
    CHECK(Real(math::constants::pi<Long>()) == pi);
    CHECK(Real(math::constants::catalan<Long>()) == byMpfr(mpfr_const_catalan));
}

TEST_CASE("special functions") {
    const Real x = 2.75;
    CHECK(agreement(math::digamma(x), byMpfr(mpfr_digamma, 2.75)) > 45);
    CHECK(agreement(math::trigamma(half), pi * pi / 2) > 45);
    CHECK(agreement(math::zeta(x), byMpfr(mpfr_zeta, 2.75)) > 45);
    CHECK(agreement(math::tgamma(x, half), byMpfr(mpfr_gamma_inc, 2.75, 0.5)) > 45);
    CHECK(agreement(math::gamma_p_inv(x, math::gamma_p(x, half)), half) > 45);
    CHECK(agreement(math::beta(x, half), byMpfr(mpfr_beta, 2.75, 0.5)) > 45);
    CHECK(agreement(math::ibeta(half, half, Real(0.25)), Real(1) / 3) > 45);
    CHECK(agreement(math::erf_inv(byMpfr(mpfr_erf, 0.5)), half) > 45);
    CHECK(agreement(math::expint(x), byMpfr(mpfr_eint, 2.75)) > 45);
    CHECK(agreement(math::cyl_bessel_j(3, x), byMpfr(mpfr_jn, 3, 2.75)) > 45);
    CHECK(agreement(math::cyl_neumann(3, x), byMpfr(mpfr_yn, 3, 2.75)) > 45);
    CHECK(agreement(math::cyl_bessel_k(half, x), sqrt(pi / (2 * x)) * exp(-x)) > 45);
    CHECK(agreement(math::airy_ai(x), byMpfr(mpfr_ai, 2.75)) > 45);
    CHECK(agreement(math::ellint_1(sqrt(Real(0.75))), pi / 2 / byMpfr(mpfr_agm, 1.0, 0.5)) > 45);
    CHECK(agreement(math::lambert_w0(Real(x * exp(x))), x) > 45);
    CHECK(agreement(math::hypergeometric_1F1(Real(1), Real(2), x), byMpfr(mpfr_expm1, 2.75) / x) > 45);
    CHECK(agreement(math::legendre_p(2, half), -0.125) > 45);
    CHECK(agreement(math::factorial<Real>(200), byMpfr(mpfr_fac_ui, 200U)) > 45);
    CHECK(agreement(math::bernoulli_b2n<Real>(6), Real(-691) / 2730) > 45);
}

TEST_CASE("an unqualified call is that of <cmath>, beside Boost.Math's names") {
    using namespace boost::math;
    CHECK(isnan(tgamma(Real(-1))));
    CHECK(erf(half) == byMpfr(mpfr_erf, 0.5));
}

TEST_CASE("quadrature") {
    namespace quadrature = math::quadrature;
    const Real tolerance("1e-45");
    const auto bell = [](const Real& x) { return exp(-x * x); };
    const auto singular = [](const Real& x) { return log(x) * log1p(-x); };
    const auto damped = [](const Real& x) { return exp(-x) / sqrt(x); };
    const auto periodic = [](const Real& x) { return 1 / (5 - 4 * cos(x)); };
    CHECK(agreement(quadrature::tanh_sinh<Real>().integrate(singular, Real(0), Real(1), tolerance),
                    2 - pi * pi / 6) > 45);
    CHECK(agreement(quadrature::exp_sinh<Real>().integrate(damped, tolerance), sqrt(pi)) > 45);
    CHECK(agreement(quadrature::sinh_sinh<Real>().integrate(bell, tolerance), sqrt(pi)) > 45);
    CHECK(agreement(quadrature::trapezoidal(periodic, Real(0), 2 * pi, tolerance), 2 * pi / 3) > 45);
    CHECK(agreement(quadrature::gauss_kronrod<Real, 61>::integrate(bell, Real(0), Real(1), 10, tolerance),
                    sqrt(pi) / 2 * byMpfr(mpfr_erf, 1.0)) > 45);
}

TEST_CASE("root finders") {
    namespace tools = math::tools;
    const Real low = 3;
    const Real high = 4;
    const auto sine = [](const Real& x) { return sin(x); };
    const auto withSlope = [](const Real& x) { return std::make_pair(sin(x), cos(x)); };
    const auto withCurvature = [](const Real& x) { return std::make_tuple(sin(x), cos(x), -sin(x)); };
    const tools::eps_tolerance<Real> tolerance(160);
    std::uintmax_t steps = 100;
    CHECK(agreement(tools::bisect(sine, low, high, tolerance).first, pi) > 45);
    CHECK(agreement(tools::toms748_solve(sine, low, high, tolerance, steps).first, pi) > 45);
    CHECK(agreement(tools::newton_raphson_iterate(withSlope, Real(3.25), low, high, 160), pi) > 45);
    CHECK(agreement(tools::halley_iterate(withCurvature, Real(3.25), low, high, 160), pi) > 45);
    CHECK(agreement(tools::brent_find_minima(sine, high, Real(5), 160).first, 3 * pi / 2) > 23);
}

TEST_CASE("distributions") {
    const Real x = 1.5;
    const auto roundTrip = [&x](const auto& distribution) {
        return quantile(distribution, cdf(distribution, x));
    };
    CHECK(agreement(cdf(math::normal_distribution<Real>(0, sqrt(half)), -x), byMpfr(mpfr_erfc, 1.5) / 2) >
          45);
    CHECK(agreement(cdf(math::students_t_distribution<Real>(1), x), half + byMpfr(mpfr_atan, 1.5) / pi) > 45);
    CHECK(agreement(cdf(math::chi_squared_distribution<Real>(2), x), -byMpfr(mpfr_expm1, -0.75)) > 45);
    CHECK(agreement(pdf(math::binomial_distribution<Real>(10, half), 3), Real(120) / 1024) > 45);
    CHECK(agreement(roundTrip(math::normal_distribution<Real>()), x) > 45);
    CHECK(agreement(roundTrip(math::students_t_distribution<Real>(7)), x) > 45);
    CHECK(agreement(roundTrip(math::fisher_f_distribution<Real>(3, 8)), x) > 45);
}
