// One pass through every layer, for platforms that have neither Catch2 nor the peers. The digits come from
// mpmath, and the exact values from SymPy or an identity.
#include <truedigits/adapters/boost.hpp>
#include <truedigits/adapters/format.hpp>
#include <truedigits/float.hpp>
#include <truedigits/solvers.hpp>
#include <truedigits/truedigits.hpp>

#include "adapters/format_cases.hpp"

#include <iostream>
#include <sstream>

#if defined(EXPECT_STD_FORMAT) && !defined(TRUEDIGITS_HAS_STD_FORMAT)
#error "this standard library has std::format"
#endif

namespace td = truedigits;
namespace mp = boost::multiprecision;

namespace {

int failures = 0;

void expectText(std::string_view actual, std::string_view expected) {
    if (actual != expected) {
        std::cout << actual << " should be " << expected << '\n';
        ++failures;
    }
}

template <class T>
void expect(const T& value, std::string_view expected) {
    std::ostringstream text;
    text << std::boolalpha << value;
    expectText(text.str(), expected);
}

void expectEnding(const td::BigDecimal& value, std::string_view ending) {
    const std::string text = value.toString();
    expectText(text.substr(text.size() - ending.size()), ending);
}

template <class Error, class Call>
void expectError(const Call& call, std::string_view what) {
    try {
        call();
        expectText("no error", what);
    } catch (const Error&) {
        return;
    }
}

void checkDecimal() {
    using namespace td::literals;
    expect(exp(1.2300_dec), "3.4212");
    expect(1.2300_dec - 1.2299_dec, "0.0001");
    expect(td::Decimal<20>{2} / 3 * 7, "4.6666666666666666667");
    expect(td::Decimal{0.1}, "0.10000000000000001");
    expect((0.1_exact).toDouble() == 0.1 && (5e-324_exact).toDouble() == 5e-324, "true");
    expect(std::numeric_limits<td::Decimal<3>>::max(), "9.99e+1000000000000000");
    expectError<std::domain_error>([] { return log(-1.0_dec); }, "log(-1.0)");
    expectError<td::PrecisionError>([] { return 1 / 0.0_dec; }, "1 / 0.0");
}

void checkFunctions() {
    const auto x = td::exact<td::BigDecimal>("1.23");
    const td::Digits forty{40};
    expect(exp(x, forty), "3.421229536289673573790152351452246322159");
    expect(log(x, forty), "0.2070141693843261272260257005912048778217");
    expect(sin(x, forty), "0.9424888019316975100238235653892445414613");
    expect(atan(x, forty), "0.8881737743776795993777401708574613464220");
    expect(cbrt(x, forty), "1.071441269690773107977814184177159767645");
    expect(Gamma(x, forty), "0.9107548563722894320388590330051988353311");
    expect(zeta(x, forty), "4.941529188217383537305692152439302431651");
    expect(digamma(x, forty), "-0.2516694306961001069810052272555787348344");
    expect(sin(td::exact("1e100"), td::Digits{30}), "-0.372376123661276688262086695553");
    expect(exp(td::exact("-1e13"), td::Digits{20}), "3.0319601484739743265e-4342944819033");
    expect(td::eulerGamma(td::Digits{30}), "0.577215664901532860606512090082");

    expectEnding(exp(x, td::Digits{3000}), "70843383346130873166");
    expectEnding(log(x, td::Digits{3000}), "92484370743351246493");
    expectEnding(sin(x, td::Digits{3000}), "96364207375427891203");
    expectEnding(Gamma(x, td::Digits{500}), "98534884883125881889");
    expectEnding(td::pi(td::Digits{100'000}), "76742080565549362465");
}

void checkAnalysis() {
    const td::Digits twenty{20};
    expect(Gamma(td::BigComplex(1, 1), twenty), "0.49801566811835604271-0.15494982830181068512i");
    expect(td::besselY(0, 1, twenty), "0.088256964215676957983");
    expect(besselJ(0, td::Decimal{"25.3000000"}), "0.12880722");
    expect(
        td::evaluate(twenty, [](td::Precision p) { return exp(p(1) / td::pow(10, 30, td::Digits{1})) - 1; }),
        "1.0000000000000000000e-30");
    expect(td::integrate([](const auto& x) { return exp(-x * x); }, 0, 1, twenty), "0.74682413281242702540");
    expect(td::findRoots([](const auto& x) { return cos(x) - x; }, 0, 1, twenty).at(0),
           "0.73908513321516064166");
    expectText(exp(sqrt(td::Float<50>(2)) / 3).str(40), "1.602242997203560150995177772228678758513");
}

void checkExactTypes() {
    expect(pow(td::Rational{8, 27}, td::Rational{-2, 3}) + td::Rational{"0.1"}, "47/20");
    expect(td::Rational{td::factorial(3000), td::factorial(2999) * 7}, "3000/7");
    expect(td::binomial(60, 30), "118264581564861424");
    expect(td::bernoulli(30), "8615841276005/14322");
    expect(td::bernoulli(1000).toDecimal(td::Digits{20}), "-5.3187044694155220365e+1769");
    expect(td::Prime::pi(1'000'000), "78498");
    expect(td::isPrime((td::BigInt{1} << 521) - 1), "true");
    expect(td::Ifactor{(td::BigInt{1} << 67) - 1}, "193707721*761838257287");
    expect(td::Ifactor{360}.sigma(1), "1170");
    expect(1 / td::BigSurdVec{"sqrt(3) - sqrt(2)"}, "sqrt(2)+sqrt(3)");
}

void checkWigner() {
    expect(td::wigner3j(2, 6, 4, 0, 0, 0), "1/143*sqrt(715)");
    expect(td::wigner3j<double>(50, 40, 30, 10, -5, -5) == 0.0022800022218310107, "true");
    expect(td::wigner6j(100, 100, 100, 100, 100, 100).toDecimal(td::Digits{25}),
           "-0.0004698416232987442081353077");
    expect(td::wigner9j(1, 2, 3, 2, 2, 2, 3, 2, 1), "23/3675");
    const td::Triads nineJ("9 / 1 3 2 4 6 5 7 9 8 / -2 -8 -5 -6 -3 -9 -7 -4 -1");
    expect(td::wigner3nj(nineJ, std::array<td::HalfInt, 9>{1, 2, 3, 2, 2, 2, 3, 2, 1}), "23/3675");
}

void checkBoost() {
    const mp::cpp_dec_float_50 decimal("-123456789.125");
    expect(td::fromBoost<td::Decimal<15>>(decimal), "-123456789.125000");
    expect(td::toBoost<mp::cpp_dec_float_50>(td::Decimal{"-123456789.125"}) == decimal, "true");
    expect(td::fromBoost<td::Decimal<15>>(mp::cpp_bin_float_50(1) / 3), "0.333333333333333");
    expect(td::toBoost<mp::cpp_bin_float_50>(td::exact("0.1")) == mp::cpp_bin_float_50(1) / 10, "true");
    expect(td::Decimal<>{6} * mp::cpp_rational(1, 3) + (mp::cpp_int(1) << 64), "18446744073709551618");
}

void checkFormat() {
#ifdef TRUEDIGITS_HAS_STD_FORMAT
    for (const auto& [format, number, expected] : support::formatCases) {
        const td::Decimal x{number};
        expectText(std::vformat(format, std::make_format_args(x)), expected);
    }
    const td::Decimal x{"3.14159"};
    for (const std::string_view format : support::badFormats) {
        expectError<std::format_error>([&] { return std::vformat(format, std::make_format_args(x)); },
                                       format);
    }
    const td::Rational fraction{1, 105};
    const int three = 3;
    for (const std::string_view format : support::cuttingFormats) {
        expectError<std::format_error>(
            [&] { return std::vformat(format, std::make_format_args(fraction, three)); }, format);
    }
    expectText(std::format("{:{}.{}f}", x, 7, 3), "  3.142");
    expectText(
        std::format("{:>4} {} {} {}", td::half(3), td::Rational{2, 6}, td::BigSurd{1, 2}, td::Ifactor{12}),
        " 3/2 1/3 sqrt(2) 2^2*3");
#endif
}

} // namespace

int main() {
    checkDecimal();
    checkFunctions();
    checkAnalysis();
    checkExactTypes();
    checkWigner();
    checkBoost();
    checkFormat();
    return failures == 0 ? 0 : 1;
}
