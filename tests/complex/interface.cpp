#include <truedigits/complex.hpp>
#include <truedigits/constants.hpp>
#include <truedigits/evaluate.hpp>

#include <iomanip>
#include <unordered_set>

#include "support/catch.hpp"

namespace interface_tests {

namespace td = truedigits;
using support::mentions;
using td::BigComplex;
using td::Complex;
using td::Decimal;
using td::Digits;

Complex<> exactly(const char* text) {
    return exact(Complex{text});
}

TEST_CASE("complex text is read in its usual forms") {
    const auto [typed, shown] =
        GENERATE(table<std::string, std::string>({{"1.20+3.4i", "1.20+3.4i"},
                                                  {"3.4i", "0+3.4i"},
                                                  {"1.2-3.4j", "1.2-3.4i"},
                                                  {"(1.2,3.4)", "1.2+3.4i"},
                                                  {"(1.2+3.4j)", "1.2+3.4i"},
                                                  {"-i", "0-1i"},
                                                  {"1.5", "1.5+0i"},
                                                  {"1e-9-2.5e+7i", "1e-9-2.5e+7i"},
                                                  {"1.0 + 2.0i", "1.0+2.0i"},
                                                  {"1.0+-2.0i", "1.0-2.0i"},
                                                  {"1.234(5)+6.78(9)i", "1.23+6.8i"},
                                                  {"(4 +/- 2)-(4 +/- 2)i", "(4 +/- 2)+(-4 +/- 2)i"},
                                                  {"1.414 +/- 0.002", "1.41+0i"}}));
    const Complex z{typed};
    CHECK(z.toString() == shown);
    CHECK(Complex{z.toIntervalString()}.contains(z));
    std::istringstream stream(typed + ";");
    Complex streamed;
    CHECK(stream >> streamed);
    CHECK((streamed.toIntervalString() == z.toIntervalString() && stream.get() == ';'));
}

TEST_CASE("bad complex text is refused") {
    for (const char* text : {"", "1+2", "1i+2", "1i+2i", "1 +/- 2i", "1+2i +/- 1", "1,2", "(1,2", "(1,2,3)",
                             "ii", "1+", "1 2i"}) {
        CAPTURE(text);
        CHECK_THROWS_AS(Complex{text}, td::ParseError);
    }
    std::istringstream stream("1+2i +/- 1");
    Complex z{7};
    CHECK((!(stream >> z) && z == 7));
}

TEST_CASE("exact stays exact, part by part") {
    CHECK(Complex{0, 0}.isExact());
    constexpr Digits up{5, td::Rounding::up};
    CHECK(sqrt(BigComplex{3, 4}).toIntervalString() == "(2 +/- 0)+(1 +/- 0)i");
    CHECK(log(exactly("0.6+0.8i")).real().toIntervalString() == "0 +/- 0");
    CHECK(log10(Complex{6, 8}, up).real().toIntervalString() == "1 +/- 0");
    CHECK(cbrt(Complex{-8}, up).toString() == "1+1.7321i");
    CHECK(pow(Complex{-7, 24}, td::Rational(3, 4)).toString() == "2+11i");
    CHECK(pow(Complex{0, 1}, Complex{0, 1}, up).toString() == "0.20788+0i");
    CHECK(pow(exactly("0.1+0.1i"), 1'000'002, up).real().isExact());
    CHECK((1 / exactly("1e300+1e300i")).toString() == "5e-301-5e-301i");
    CHECK(Gamma(Complex{"2.50"}).imag().isExact());
    CHECK(sin(Complex{"1.00i"}).real().isExact());
    CHECK_THROWS_AS(exp(BigComplex{1, 1}), td::PrecisionError);
}

TEST_CASE("real operands mix in, and doubles do not") {
    Complex<20> z{1, 2};
    z *= td::Rational(1, 4);
    z += Decimal<30>{1};
    z /= Complex{0, 1};
    CHECK((2 - z).toString() == "1.5+1.25i");
    CHECK(std::is_same_v<decltype(z * Decimal<30>()), Complex<30>>);
    CHECK(divideRound(1, Complex{3, 3}, Digits{3, td::Rounding::floor}).toString() == "0.166-0.167i");
    CHECK(polar(2, td::pi<Decimal<10>>() / 6).toString() == "1.732050808+1.000000000i");
    CHECK((abs(Complex{3, 4}) == 5 && norm(Complex{3, 4}) == 25 && conj(z) != z && real(z) == z.real()));
    CHECK_FALSE(std::is_invocable_v<std::multiplies<>, Complex<>, double>);
    CHECK(std::unordered_set<Complex<>>{Complex{"1.0+2i"}, Complex{1, 2}, Complex{2, 1}}.size() == 2);
    CHECK(static_cast<std::complex<double>>(Complex{std::complex(0.1, -2.0)}) == std::complex(0.1, -2.0));
    std::ostringstream stream;
    stream << std::fixed << std::setprecision(1) << std::setw(12) << Complex{"1.26-3.44i"};
    CHECK(stream.str() == "    1.3-3.4i");
}

TEST_CASE("a pole is an error, and a rectangle across a cut holds both sides") {
    CHECK_THROWS_WITH(log(Complex{}), mentions("log(0)") && mentions("pole"));
    CHECK_THROWS_AS(atan(Complex{0, -1}), std::domain_error);
    CHECK_THROWS_AS(Gamma(Complex{"-2.0+0.0i"}), td::PrecisionError);
    CHECK_THROWS_AS(tan(Complex{"1.571+0.00i"}), td::PrecisionError);
    CHECK_THROWS_WITH(1 / Complex("0.0+0.0i"), mentions("0.0+0.0i"));
    CHECK_THROWS_WITH(zeta(exactly("0.5+1e8i")), mentions("maxZetaHeight"));
    CHECK_THROWS_AS(pow(Complex{1, 2}, 999'999'999'999'999'999), std::overflow_error);
    const Complex across{"-4.000+0.000i"};
    for (const int side : {-1, 1}) {
        const Complex point{Decimal{-4}, side * td::exact("1e-9")};
        CHECK((sqrt(across).contains(sqrt(point)) && log(across).contains(log(point)) &&
               asin(across).contains(asin(point))));
        CHECK((acosh(across).contains(acosh(point)) && atanh(across).contains(atanh(point))));
        CHECK(logGamma(across + td::exact("0.5")).contains(logGamma(point + td::exact("0.5"))));
    }
}

TEST_CASE("wide rectangles get bounds that hold their corners and little more") {
    const auto corners = [](const auto& f, const char* text, const char* mostRadius) {
        const Complex z{text};
        const Complex y = f(z);
        CAPTURE(text, y.toIntervalString());
        for (const Decimal<> re : {z.real().lower(), z.real().upper()}) {
            for (const Decimal<> im : {z.imag().lower(), z.imag().upper()}) {
                CHECK(y.contains(f(Complex{re, im})));
            }
        }
        CHECK(y.real().radius() < td::exact(mostRadius));
    };
    const auto zetaOf = [](const Complex<>& s) { return zeta(s); };
    corners(zetaOf, "(2 +/- 0.4)+10.0i", "0.1");
    corners(zetaOf, "0.5+14.1i", "0.05");
    corners([](const Complex<>& z) { return digamma(z); }, "1.2+2.0i", "0.04");
    corners([](const Complex<>& z) { return pow(z, Complex{0, 1}); }, "-2.000+0.000i", "9.1");
    corners([](const Complex<>& z) { return Gamma(z); }, "-3.0+6.2i", "0.000001");
    // Im Gamma(1 + t i) is -eulerGamma t, to first order.
    CHECK((Gamma(Complex{"1.000+1.000e-1000000000i"}).imag() / Decimal{"1.000e-1000000000"}).toString() ==
          "-0.577");
    CHECK(pow(Complex{"0.0+0.0i"}, 999'999'999).contains(0));
    CHECK_THROWS_WITH(zeta(exactly("-20+1e17i")), mentions("maxZetaHeight"));
    CHECK_THROWS_AS(tan(Complex{Decimal{"1.000"}, td::exact("1e20")}), std::underflow_error);
}

TEST_CASE("an integer power does not widen as a chain of products does") {
    const Complex z = Complex{"0.707106781186547524+0.707106781186547524i"};
    CHECK(pow(z, 1000).real().radius() < td::exact("7.1e-16")); // 1000 sqrt(2) 5e-19
    Complex chain{1};
    for (int i = 0; i < 100; ++i) {
        chain *= z;
    }
    CHECK(chain.real().digits() < 5);
}

TEST_CASE("calls on std::complex are rigorous") {
    using Standard = std::complex<Decimal<50>>;
    const Standard z{Decimal<50>{"0.0"}, Decimal<50>{"2.000000"}};
    CHECK(Complex(sqrt(z)).toString() == "1.00+1.00i");
    const Standard below{Decimal<50>{-4}, Decimal<50>{"-1e-70 +/- 9e-71"}};
    CHECK(sqrt(below).imag() == -2);
    CHECK(abs(Standard{Decimal<50>{"0.0"}, Decimal<50>{"0.0"}}).contains(td::exact("0.07")));
    CHECK(Complex(pow(z, z) / z).toIntervalString() ==
          (pow(Complex(z), Complex(z)) / Complex(z)).toIntervalString());
    CHECK(
        pow(Standard{Decimal<50>{2}, Decimal<50>{"0.0"}}, Decimal<50>{3}).imag().contains(td::exact("0.59")));
}

TEST_CASE("evaluate takes complex results") {
    const BigComplex y = td::evaluate(Digits{10}, [](td::Precision p) {
        td::ComplexReal z{p(3) / 5, 1};
        td::ComplexReal chain = 1;
        for (int i = 0; i < 1000; ++i) {
            chain *= z;
        }
        return chain;
    });
    CHECK(y.toString() == pow(exactly("0.6+1i"), 1000, Digits{10}).toString());
    const td::Precision p{20};
    CHECK(p(Complex{1, 2}) != td::ComplexReal{p(1) / 3 * 3, 3});
    CHECK_THROWS_AS(log(td::ComplexReal{-1, sin(pi(p))}), td::PrecisionError);
    try {
        (void)td::evaluate(Digits{10},
                           [](td::Precision q) {
                               return exp(td::ComplexReal{0, pi(q)});
                           },
                           {.effort = 100});
        FAIL("it was decided");
    } catch (const td::Undecided& error) {
        CHECK_THAT(error.what(), mentions("imaginary part"));
        CHECK(error.enclosure<BigComplex>().contains(-1));
        CHECK_THROWS_WITH(error.enclosure(), mentions("BigComplex"));
    }
}

} // namespace interface_tests
