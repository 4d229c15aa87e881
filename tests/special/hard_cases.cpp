#include "support/random_calls.hpp"

#include "support/special_subjects.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;
using td::Rational;
using td::Rounding;

TEMPLATE_TEST_CASE("exact values of the special functions stay exact", "", Decimal<>, BigDecimal) {
    using D = TestType;
    const auto check = [](const D& x, const char* text) {
        CHECK(x.toIntervalString() == text + std::string(" +/- 0"));
    };
    check(Gamma(D{5}), "24");
    check(tgamma(D{26}), "15511210043330985984000000");
    check(lgamma(D{1}) + lgamma(D{2}), "0");
    check(zeta(D{0}), "-0.5");
    check(zeta(D{-2}), "0");
    check(zeta(td::exact<D>("-1e999999999999")), "0");
    check(pochhammer(td::exact<D>("0.5"), 3), "1.875");
    check(pochhammer(D{3}, -2), "0.5");
    check(pochhammer(D{-5}, 5), "-120");
    check(pochhammer(D{-5}, 999999999999), "0");
    check(pochhammer(D{-5}, std::numeric_limits<std::uint64_t>::max()), "0");
    check(pochhammer(D{"2.5"}, 0), "1");
}

TEST_CASE("arguments next to a pole or a zero and huge ones are rounded correctly") {
    const std::vector<Subject> subjects = specialSubjects();
    const std::string hair = "." + std::string(80, '0') + "1";
    const std::vector<std::pair<std::vector<std::string>, std::vector<std::string>>> groups{
        {{"Gamma", "lgamma", "digamma", "zeta"},
         {"1" + hair, "2" + hair, "-2" + hair, "-170" + hair, "1e-90", "-1e-90", "0.5", "-7.5", "23"}},
        {{"Gamma", "lgamma", "digamma"},
         {"1e13", "-1234567890123.5", "-2.457024738220800623039454147651179543237",
          "1.461632144968362341262659542325721328468"}},
        {{"lgamma", "digamma"}, {"1e999999999999"}},
        {{"zeta"},
         {"-1", "-3", "-101", "-1234567", "2", "3", "4", "5", "40", "100", "101", "0.99999999999999999999"}},
        {{"pochhammer 301", "pochhammer -4"},
         {"-150" + hair, "-301", "-400.5", "1e-90", "-1e90", "1e90", "5"}}};
    for (const auto& [names, arguments] : groups) {
        for (const std::string& name : names) {
            for (const std::string& x : arguments) {
                requireRoundings(subjectNamed(subjects, name), x, "1", 40);
            }
        }
    }
}

TEST_CASE("digamma works at a precision below one limb") {
    CHECK(digamma(td::exact("2.5"), Digits{1}).toString() == "0.7");
}

TEST_CASE("special values astronomically near a boundary are settled by reasoning") {
    const auto tiny = td::exact<BigDecimal>("1e-999999999999");
    const Digits down{3, Rounding::down};
    const Digits up{3, Rounding::up};
    CHECK(Gamma(tiny, down).toString() == "9.99e+999999999998");
    CHECK(Gamma(-tiny, up).toString() == "-1.01e+999999999999");
    CHECK(digamma(tiny, up).toString() == "-1.01e+999999999999");
    CHECK(digamma(-tiny, down).toString() == "9.99e+999999999998");
    CHECK(zeta(tiny, up).toString() == "-0.501");
    CHECK(zeta(-tiny, down).toString() == "-0.499");
    CHECK(zeta(1 / tiny, up).toString() == "1.01");
    for (const std::int64_t count : {290, 293, 294, 301, 302, 303}) {
        requireRoundings(subjectNamed(specialSubjects(), "zeta"), "1000", "1", count);
    }
    CHECK(pochhammer(tiny, 4, up).toString() == "6.01e-999999999999");
    CHECK(pochhammer(-tiny, -2, down).toString() == "0.499");
    CHECK(pochhammer(-1 / tiny, 3, down).toString() == "-9.99e+2999999999996");
    CHECK(pochhammer(1 / tiny, -2, up).toString() == "1.01e-1999999999998");
}

TEST_CASE("fractions are taken exactly and Gamma of a short one has no table to outgrow") {
    for (const std::int64_t count : {40, 25000}) {
        const auto truth = [](slong bits) {
            fmpq_t x;
            fmpq_init(x);
            fmpq_set_si(x, -7, 3);
            Real value;
            arb_gamma_fmpq(value.get(), x, bits);
            fmpq_clear(x);
            return value;
        };
        const Digits digits{count};
        CHECK(compareRounding(td::Gamma(Rational(-7, 3), digits),
                              correctRounding(truth, digits, 1 << 20).value_or(Rounded{"?"}), digits)
                  .empty());
    }
    CHECK(td::pochhammer(Rational(1, 3), -1, Digits{5, Rounding::up}).toIntervalString() == "-1.5 +/- 0");
}

TEST_CASE("an interval that holds an extreme or a zero gets its whole range") {
    const std::vector<Subject> subjects = specialSubjects();
    const std::vector<std::pair<std::string, std::vector<std::string>>> groups{
        {"Gamma", {"1.4616", "1.5 +/- 1.4", "-0.5041", "-3.5 +/- 0.49", "100 +/- 99"}},
        {"lgamma", {"1.4616", "1.000", "-2.61"}},
        {"zeta",
         {"-2.717", "-2.0", "-4.000", "-4.937", "-5 +/- 0.9", "-20 +/- 19", "0.000", "-2.5 +/- 3",
          "-4.6 +/- 0.7"}},
        {"pochhammer 7", {"-3.000", "-2.5", "-2.47", "0.0", "-3 +/- 10", "-2.8 +/- 0.5"}},
        {"pochhammer -4", {"2.500", "1.5 +/- 0.4", "0.0"}}};
    for (const auto& [name, arguments] : groups) {
        const Subject& subject = subjectNamed(subjects, name);
        for (const std::string& text : arguments) {
            const Fixed x{text};
            CAPTURE(name, text);
            CHECK(checkPropagation<Fixed>(subject, {x}).empty());
            CHECK(checkHolds(Enclosure(subject.onFixed({x}, std::nullopt)),
                             sampleValues(subject, {Enclosure(x)}, 101, 200), 200)
                      .empty());
        }
    }
}

TEST_CASE("erf is rounded correctly where it is next to 1") {
    const std::vector<Subject> subjects = specialSubjects();
    for (const char* x : {"9.5", "-12.25", "30"}) {
        for (const std::int64_t digits : {5, 40, 66, 68, 392, 400}) {
            requireRoundings(subjectNamed(subjects, "erf"), x, "1", digits);
        }
    }
}

TEST_CASE("poles and limits get the designed errors") {
    CHECK_THROWS_AS(Gamma(Decimal{0}), std::domain_error);
    CHECK_THROWS_AS(lgamma(td::exact("-1e999999999999")), std::domain_error);
    CHECK_THROWS_AS(digamma(Decimal{-3}), std::domain_error);
    CHECK_THROWS_AS(pochhammer(Decimal{2}, -3), std::domain_error);
    CHECK_THROWS_WITH(zeta(Decimal{1}), mentions("zeta(1)") && mentions("pole"));
    CHECK_THROWS_AS(Gamma(Decimal{"-3.00"}), td::PrecisionError);
    CHECK_THROWS_AS(zeta(Decimal{"1.00"}), td::PrecisionError);
    CHECK_THROWS_AS(zeta(BigDecimal{3}), td::PrecisionError);
    CHECK_THROWS_AS(Gamma(td::exact("1e999999999999")), std::overflow_error);
    CHECK_THROWS_AS(zeta(Decimal{"-1.0e999999999999"}), std::overflow_error);
    CHECK_THROWS_AS(Gamma(td::exact("-123456789012345678.5")), std::underflow_error);
    CHECK_THROWS_AS(pochhammer(Decimal{"2.5"}, std::numeric_limits<std::int64_t>::max()),
                    std::overflow_error);
    CHECK_THROWS_AS(Gamma(Decimal{"-123456789012345678.5"}), std::underflow_error);
    CHECK_THROWS_AS(pochhammer(Decimal{"2.5"}, std::numeric_limits<std::int64_t>::min()),
                    std::underflow_error);
    CHECK_THROWS_AS(pochhammer(td::exact("1e999"), -100'000'000'000'000), std::underflow_error);
    CHECK_THROWS_WITH(pochhammer(td::exact<BigDecimal>("0.5"), -999'999'999), mentions("pass Digits"));
    CHECK_THROWS_WITH(td::digamma(2, Digits{1'000'000}), mentions("maxSpecialDigits"));
    CHECK_THROWS_WITH(td::zeta(Rational(5, 2), Digits{1'000'000}), mentions("maxSpecialDigits"));
    CHECK_THROWS_WITH(td::Gamma(Rational(1, 3), Digits{10'000'000}), mentions("maxShortGammaDigits"));
}
