// The special functions of Boost.Math on cpp_dec_float, as a further peer in the table of families.cpp.
#include <boost/math/special_functions.hpp>
#include <boost/math/special_functions/gegenbauer.hpp>
#include <boost/math/special_functions/jacobi.hpp>
#include <boost/multiprecision/cpp_dec_float.hpp>

#include "families.hpp"

namespace {

template <unsigned Digits>
void addBoostMath() {
    namespace bm = boost::math;
    namespace mp = boost::multiprecision;
    using T = mp::number<mp::cpp_dec_float<Digits>, mp::et_off>;
    struct Case {
        const char* call;
        T (*value)(const T* x);
    };
    // Legendre's integrals take the modulus here, whose square is our parameter.
    static const T modulus = sqrt(T(3)) / 2;
    // clang-format off
#define BOOST(...) [](const T* x) -> T { return __VA_ARGS__; }
    const std::vector<Case> cases{
        {"polygamma 2 x", BOOST(bm::polygamma(2, x[1]))},
        {"beta 2.25 x", BOOST(bm::beta(x[0], x[1]))},
        {"gammaLower 2.25 x", BOOST(bm::tgamma_lower(x[0], x[1]))},
        {"gammaUpper 2.25 x", BOOST(bm::tgamma(x[0], x[1]))},
        {"gammaP 2.25 x", BOOST(bm::gamma_p(x[0], x[1]))},
        {"gammaQ 2.25 x", BOOST(bm::gamma_q(x[0], x[1]))},
        {"betaRegularized 2.25 3.5 u", BOOST(bm::ibeta(x[0], x[1], x[2]))},
        {"erf x", BOOST(bm::erf(x[0]))},
        {"erfc x", BOOST(bm::erfc(x[0]))},
        {"erfinv u", BOOST(bm::erf_inv(x[0]))},
        {"erfcinv u", BOOST(bm::erfc_inv(x[0]))},
        {"expIntegralEi x", BOOST(bm::expint(x[0]))},
        {"expIntegralE 2 x", BOOST(bm::expint(2U, x[1]))},
        {"besselJ 2 x", BOOST(bm::cyl_bessel_j(2, x[1]))},
        {"besselJ 2 X", BOOST(bm::cyl_bessel_j(2, x[1]))},
        {"besselJ 2.25 x", BOOST(bm::cyl_bessel_j(x[0], x[1]))},
        {"besselY 2 x", BOOST(bm::cyl_neumann(2, x[1]))},
        {"besselI 2.25 x", BOOST(bm::cyl_bessel_i(x[0], x[1]))},
        {"besselK 0 x", BOOST(bm::cyl_bessel_k(0, x[1]))},
        {"besselK 2.25 x", BOOST(bm::cyl_bessel_k(x[0], x[1]))},
        {"sphericalBesselJ 3 x", BOOST(bm::sph_bessel(3, x[1]))},
        {"sphericalBesselY 3 x", BOOST(bm::sph_neumann(3, x[1]))},
        {"airyAi x", BOOST(bm::airy_ai(x[0]))},
        {"airyBi x", BOOST(bm::airy_bi(x[0]))},
        {"ellipticK u", BOOST(bm::ellint_1(sqrt(x[0])))},
        {"ellipticE u", BOOST(bm::ellint_2(sqrt(x[0])))},
        {"ellipticF x 0.75", BOOST(bm::ellint_1(modulus, x[0]))},
        {"ellipticE x 0.75", BOOST(bm::ellint_2(modulus, x[0]))},
        {"ellipticPi 0.25 x 0.75", BOOST(bm::ellint_3(modulus, x[0], x[1]))},
        {"carlsonRF 1 2 x", BOOST(bm::ellint_rf(x[0], x[1], x[2]))},
        {"carlsonRD 1 2 x", BOOST(bm::ellint_rd(x[0], x[1], x[2]))},
        {"carlsonRJ 1 2 3 x", BOOST(bm::ellint_rj(x[0], x[1], x[2], x[3]))},
        {"carlsonRC 1 x", BOOST(bm::ellint_rc(x[0], x[1]))},
        {"legendreP 20 u", BOOST(bm::legendre_p(20, x[1]))},
        {"legendreP 20 5 u", BOOST(bm::legendre_p(20, 5, x[2]))},
        {"chebyshevT 20 u", BOOST(bm::chebyshev_t(20, x[1]))},
        {"chebyshevU 20 u", BOOST(bm::chebyshev_u(20, x[1]))},
        {"hermiteH 20 x", BOOST(bm::hermite(20, x[1]))},
        {"gegenbauerC 20 2.25 u", BOOST(bm::gegenbauer(20, x[1], x[2]))},
        {"jacobiP 20 2.25 3.5 u", BOOST(bm::jacobi(20, x[1], x[2], x[3]))},
        {"hyp0f1 2.25 x", BOOST(bm::hypergeometric_0F1(x[0], x[1]))},
        {"hyp1f1 2.25 3.5 x", BOOST(bm::hypergeometric_1F1(x[0], x[1], x[2]))},
        {"lambertW x", BOOST(bm::lambert_w0(x[0]))},
    };
#undef BOOST
    // clang-format on
    for (const auto& [call, value] : cases) {
        bench::addFamilyCell(
            "special functions", call, Digits, "Boost.Math",
            [](const std::string& text, bool) { return T(text); },
            [value = value](const std::vector<T>& x) { benchmark::DoNotOptimize(value(x.data())); })
            ->Repetitions(1);
    }
}

// At 300 digits some rows take minutes, and at 1,000 Boost.Math spends most of a minute on tables before
// main.
const bool boostMathAdded = (addBoostMath<bench::familyDigits[0]>(), true);

} // namespace
