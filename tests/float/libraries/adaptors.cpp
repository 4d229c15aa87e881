// Float in Boost's complex adaptor, and in a real archive.
#include "closeness.hpp"

#include <boost/archive/xml_iarchive.hpp>
#include <boost/archive/xml_oarchive.hpp>
#include <boost/multiprecision/complex_adaptor.hpp>

#include <sstream>

TEST_CASE("the complex adaptor") {
    namespace mp = boost::multiprecision;
    using Complex = mp::number<mp::complex_adaptor<Real::backend_type>, mp::et_off>;
    const Complex z(0.5, 1.5);
    CHECK(agreement(exp(z).imag(), byMpfr(mpfr_exp, 0.5) * byMpfr(mpfr_sin, 1.5)) > 48);
    CHECK(agreement(log(z).imag(), byMpfr(mpfr_atan, 3.0)) > 48);
    CHECK(agreement(abs(z), byMpfr(mpfr_sqrt, 2.5)) > 48);
    CHECK(sqrt(Complex(-4)) == Complex(0, 2));
    CHECK(z * conj(z) / 2.5 == 1);
    CHECK(abs(asin(sin(z)) - z) + abs(atanh(tanh(z)) - z) + abs(pow(pow(z, z), 1 / z) - z) < Real("1e-47"));
    CHECK(Complex("(0.5,1.5)").str() == "(0.5,1.5)");
}

TEST_CASE("an XML archive gives back the same bits") {
    const Real x = byMpfr(mpfr_const_pi);
    Real y;
    std::stringstream stream;
    boost::archive::xml_oarchive(stream) << boost::make_nvp("x", x);
    boost::archive::xml_iarchive(stream) >> boost::make_nvp("x", y);
    CHECK(y == x);
}
