#include <truedigits/special/bessel.hpp>

#include "support/solver_checks.hpp"

namespace {

namespace td = truedigits;
using X = const td::Variable&;
using support::Integers;
using support::isRounded;
using support::mentions;
using support::oracleBits;
using td::Digits;
using td::Rational;

template <class Number>
std::string joined(const std::vector<Number>& roots) {
    std::string text;
    for (const Number& root : roots) {
        text += (text.empty() ? "" : " ") + root.toString();
    }
    return text;
}

void checkRoots(const std::vector<td::BigDecimal>& roots, const std::vector<support::Real>& truths,
                std::int64_t digits) {
    REQUIRE(roots.size() == truths.size());
    for (std::size_t k = 0; k < roots.size(); ++k) {
        REQUIRE(isRounded(roots[k], truths[k], digits));
    }
}

/// Each of Arb's roots of `distinct` must claim so many of ours.
void checkPolynomial(const Integers& distinct, int multiplicity, std::int64_t digits) {
    Integers p{1};
    for (int k = 0; k < multiplicity; ++k) {
        p = support::productOf(p, distinct);
    }
    std::vector<td::BigComplex> roots = td::polynomialRoots(p, Digits{digits});
    REQUIRE(roots.size() + 1 == p.size());
    for (const support::Acb& truth :
         support::arbPolynomialRoots(support::textsOf(distinct), oracleBits(digits))) {
        const double rough = arf_get_d(arb_midref(truth.part(0).get()), ARF_RND_NEAR);
        const auto matches = [&](const td::BigComplex& z) {
            const auto holds = [&](const td::BigDecimal& x, std::size_t part) {
                const bool isSharp = x.isExact() || x.digits() == digits || x.radius() < td::exact("1e-300");
                return isSharp && support::Enclosure(x).holds(truth.part(part), 2 * oracleBits(digits));
            };
            return std::abs(z.real().toDouble() - rough) <=
                       std::abs(rough) * std::pow(10.0, 1 - std::min<std::int64_t>(digits, 9)) + 1e-20 &&
                   holds(z.real(), 0) && holds(z.imag(), 1);
        };
        for (int k = 0; k < multiplicity; ++k) {
            const auto found = std::find_if(roots.begin(), roots.end(), matches);
            INFO(truth.part(0).text() << " + i " << truth.part(1).text());
            REQUIRE(found != roots.end());
            roots.erase(found);
        }
    }
}

} // namespace

TEST_CASE("roots agree with Arb's") {
    for (const auto& p : support::equations()) {
        INFO(p.name);
        checkRoots(td::findRoots(p.ours, p.a, p.b, Digits{50}),
                   support::arbRoots(p.arb, p.a, p.b, oracleBits(50)), 50);
    }
}

TEST_CASE("random roots agree with Arb's", "[soak]") {
    support::Random random = support::soakRandom();
    for (std::int64_t round = support::soakRounds(40); round > 0; --round) {
        const std::int64_t digits = random.size(300);
        const std::int64_t k = random.size(200);
        const std::int64_t a = random.between(-60, -1);
        const std::int64_t b = random.between(1, 60);
        const auto twin = [k](arb_ptr y, arb_srcptr x, slong length, slong bits) {
            support::ofIdentity(_arb_poly_cos_series, y, x, length, bits);
            _arb_vec_scalar_mul(y, y, length, support::Real(k).get(), bits);
            arb_sub(y, y, x, bits);
            if (length > 1) {
                arb_sub_ui(y + 1, y + 1, 1, bits);
            }
        };
        INFO(k << " cos x = x from " << a << " to " << b);
        checkRoots(td::findRoots([k](X x) { return k * cos(x) - x; }, a, b, Digits{digits}),
                   support::arbRoots(twin, a, b, oracleBits(digits)), digits);
    }
}

TEST_CASE("all 3183 roots of sin(x^2) up to 100") {
    const std::vector<td::BigDecimal> roots =
        td::findRoots([](X x) { return sin(x * x); }, 1, 100, Digits{20});
    std::vector<support::Real> truths;
    support::Real pi;
    arb_const_pi(pi.get(), 200);
    for (slong k = 1; k <= 3183; ++k) {
        truths.push_back(apply(arb_sqrt, apply(arb_mul, pi, k, 200), 200));
    }
    checkRoots(roots, truths, 20);
}

TEST_CASE("roots that are close, exact, at an end, or of a special function") {
    const Digits digits{25};
    const td::Decimal<> gap = td::exact("1e-20");
    CHECK(joined(td::findRoots([&](X x) { return x * x - (2 + gap) * x + 1 + gap; }, 0, 3, digits)) ==
          "1.000000000000000000000000 1.000000000000000000010000");
    CHECK(joined(td::findRoots([](X x) { return sin(x); }, 0, 4, Digits{5})) == "0 3.1416");
    CHECK(joined(td::findRoots([](X x) { return x * (4 * x - 1) * (x - 2); }, -1, 2,
                               Digits{1, td::Rounding::up})) == "0 0.3 2");
    CHECK(joined(td::findRoots([](X x) { return abs(x - 1) - Rational(1, 3); }, 0, 3, Digits{3})) ==
          "0.667 1.33");
    CHECK(
        td::findRoots([](X x) { return 3 * x - 1; }, Rational(1, 3) + Rational(td::exact("1e-90")), 1, digits)
            .empty());
    // From mpmath: besseljzero(0, 16).
    const std::vector<td::BigDecimal> zeros = td::findRoots([](X x) { return besselJ(0, x); }, 0, 50, digits);
    REQUIRE(zeros.size() == 16);
    CHECK(zeros.back().toString() == "49.48260989739781717360276");

    // It takes few evaluations, unless the rounding of the order meets the loose bound on the function.
    const auto fractional = [](X x) { return besselJ(Rational(1, 3), x); };
    CHECK(td::findRoots(fractional, 40, 50, digits, {.evaluations = 1000}).size() == 3);

    const auto expanded = [p = support::wilkinson(20)](X x) {
        td::Variable sum;
        std::for_each(p.rbegin(), p.rend(), [&](const td::BigInt& c) { sum = sum * x + c; });
        return sum;
    };
    const std::vector<td::BigDecimal> counts = td::findRoots(expanded, 0, 21, digits);
    CHECK((counts.size() == 20 && counts[14] == 15));
}

TEST_CASE("a root that cannot be rounded is an interval") {
    const std::vector<td::BigDecimal> tie = td::findRoots([](X x) { return 20 * x - 3; }, 0, 1, Digits{1});
    CHECK((tie.at(0).contains(Rational(3, 20)) && tie[0].radius() < td::exact("1e-300")));
    const td::BigDecimal half = td::polynomialRoots({-509, 12'800}, Digits{7}).at(0).real();
    CHECK((half.contains(Rational(509, 12'800)) && half.radius() < td::exact("1e-300")));
    const std::vector<td::BigDecimal> blurred =
        td::findRoots([](X x) { return x * x - td::Decimal<>{"4.000"}; }, 0, 3, Digits{20});
    CHECK((blurred.at(0).contains(td::Decimal<>{"2 +/- 0.0001249"}) &&
           blurred[0].radius() < td::exact("0.00013")));
}

TEST_CASE("a blurred root is tight wherever it lies in its piece") {
    // The roots of x^2 - c reach from 1.414036 to 1.414391.
    const std::vector<td::BigDecimal> pair =
        td::findRoots([](X x) { return x * x - td::Decimal<>{"2.000"}; }, -2, 2, Digits{20});
    CHECK(joined(pair) == "-1.4142 1.4142");
    CHECK(pair.at(1).contains(td::Decimal<>{"1.4142135 +/- 0.000176"}));
    // The root in the middle covers all points near it, where a piece would be split.
    CHECK(td::findRoots([](X x) { return x * x * x - x + td::Decimal<>{"0 +/- 0.25"}; }, -2, 2, Digits{5})
              .size() == 3);
}

TEST_CASE("roots in an interval of many scales") {
    const Digits digits{20};
    const auto only = [&](support::Formula f, const char* a, const char* b) {
        const std::vector<td::BigDecimal> roots =
            td::findRoots(f, td::exact(a), td::exact(b), digits, {.effort = 0, .evaluations = 20'000});
        REQUIRE(roots.size() == 1);
        return roots[0];
    };
    CHECK(only([](X x) { return exp(x) - 2; }, "-1000", "3000") == td::ln2(digits));
    CHECK(only([](X x) { return atan(x) - 1; }, "-1e100", "1e100") == td::tan(1, digits));
    CHECK(only([](X x) { return log(x) + 200; }, "1e-100", "1") == td::exp(-200, digits));
    CHECK(only([](X x) { return x * x * x - 2; }, "1", "1e100") == td::cbrt(2, digits));
    const td::Decimal<> count = td::exact("6e23");
    const td::BigDecimal level = logGamma(count, Digits{40});
    CHECK(td::findRoots([&](X x) { return logGamma(x) - level; }, 1, td::exact("1e30"), digits) ==
          std::vector<td::BigDecimal>{count});
}

TEST_CASE("a multiple root, a pole or a jump is named") {
    const auto search = [](support::Formula f) {
        return td::findRoots(f, -1, 3, Digits{10}, {.effort = 50});
    };
    CHECK_THROWS_WITH(search([](X x) { return x * x - 2 * x + 1; }),
                      mentions("near x = 1: there may be a multiple root"));
    CHECK_THROWS_WITH(search([](X x) { return x - sin(x); }),
                      mentions("near x = 0: there may be a multiple root"));
    CHECK_THROWS_WITH(search([](X x) { return tan(x); }), mentions("1.5707963267948966") && mentions("pole"));
    CHECK_THROWS_WITH(search([](X x) { return floor(x) - Rational(3, 2); }),
                      mentions("near x = 2: there may be a jump"));
    CHECK_THROWS_WITH(search([](X x) { return sin(pi(x) * x); }), mentions("move that end"));
    CHECK_THROWS_AS(search([](X x) { return x - x; }), td::Undecided);
    CHECK_THROWS_AS(search([](X x) { return log(x); }), std::domain_error);
    CHECK_THROWS_AS(td::findRoots([](X x) { return x; }, 1, 0, Digits{5}), std::invalid_argument);
}

TEST_CASE("the polynomials of Wilkinson and Mignotte agree with Arb") {
    checkPolynomial(support::wilkinson(40), 1, 30);
    checkPolynomial(support::mignotte(40), 1, 60);
    checkPolynomial(support::mignotte(12), 3, 8);
}

TEST_CASE("random polynomials agree with Arb", "[soak]") {
    support::Random random = support::soakRandom();
    for (std::int64_t round = support::soakRounds(25); round > 0; --round) {
        Integers p = support::randomPolynomial(random, static_cast<std::size_t>(random.size(40)));
        for (td::BigInt& c : p) {
            c <<= round % 4 == 0 ? static_cast<unsigned>(random.between(0, 60)) : 0U;
        }
        checkPolynomial(p, static_cast<int>(random.size(4)), 5 + random.size(200));
    }
}

TEST_CASE("the 500 roots of 1 + x + ... + x^500") {
    const std::vector<td::BigComplex> roots = td::polynomialRoots(Integers(501, 1), Digits{30});
    REQUIRE(roots.size() == 500);
    for (slong k = 0; k < 500; ++k) {
        support::Real angle = apply(arb_div, support::Real((k % 2 == 0 ? -2 : 2) * (250 - k / 2)), 501, 200);
        REQUIRE(isRounded(roots[static_cast<std::size_t>(k)].real(), apply(arb_cos_pi, angle, 200), 30));
        REQUIRE(isRounded(roots[static_cast<std::size_t>(k)].imag(), apply(arb_sin_pi, angle, 200), 30));
    }
}

TEST_CASE("polynomials with zeros, fractions, complex numbers and huge exponents") {
    const Digits digits{3};
    const td::Complex<> i{0, 1};
    CHECK(joined(td::polynomialRoots({0, 0, 2, 0, 1, 0}, digits)) == "0-1.41i 0+0i 0+0i 0+1.41i");
    CHECK(joined(td::polynomialRoots({Rational(1, 9), Rational(-2, 3), 1}, digits)) == "0.333+0i 0.333+0i");
    CHECK(joined(td::polynomialRoots({2 * i, -6 * (1 + i), 9}, digits)) == "0.333+0.333i 0.333+0.333i");
    CHECK(joined(td::polynomialRoots({td::exact("3e-5000"), 1, td::exact("1e-7000")}, digits)) ==
          "-1.00e+7000+0i -3.00e-5000+0i");
    CHECK(td::polynomialRoots({7}, digits).empty());
    CHECK_THROWS_AS(td::polynomialRoots({0, 0}, digits), std::invalid_argument);
    CHECK_THROWS_WITH(td::polynomialRoots({1, td::Decimal<>{"0.0"}}, digits), mentions("may be zero"));
    CHECK_THROWS_AS(td::polynomialRoots(Integers(10'002, 1), digits), std::length_error);
}

TEST_CASE("uncertain coefficients give intervals that hold all roots") {
    // x^2 - 3x + c has the roots 3/2 -+ sqrt(9/4 - c).
    const std::vector<td::BigComplex> apart =
        td::polynomialRoots({td::Decimal<>{"2.000"}, -3, 1}, Digits{20});
    CHECK(apart.at(0).real().contains(td::Decimal<>{"1.00000025 +/- 0.0005"}));
    CHECK((apart[0].real().radius() < td::exact("0.00051") && apart[0].imag().isExact()));

    // x^2 - 2x + c has the roots 1 -+ sqrt(1 - c), and sqrt(0.0005) = 0.02236...
    for (const td::BigComplex& root : td::polynomialRoots({td::Decimal<>{"1.000"}, -2, 1}, Digits{20})) {
        CHECK(root.contains(td::Complex<>{"1 +/- 0.0223", "0 +/- 0.0223"}));
        CHECK(root.real().radius() < td::exact("0.15"));
    }

    // (x - 1)^8 is among these polynomials.
    for (const td::BigComplex& root :
         td::polynomialRoots({td::Decimal<>{"1.000000000"}, -8, 28, -56, 70, -56, 28, -8, 1}, Digits{20})) {
        CHECK(root.contains(td::Complex<>{1, 0}));
    }
}

TEST_CASE("the roots of very uncertain polynomials hold those of a corner", "[soak]") {
    support::Random random = support::soakRandom();
    for (std::int64_t round = support::soakRounds(60); round > 0; --round) {
        Integers corner = support::randomPolynomial(random, static_cast<std::size_t>(random.between(1, 5)));
        const std::int64_t radius = random.size(200'000);
        std::vector<td::Decimal<30>> blurred;
        for (td::BigInt& c : corner) {
            c = c * 1'000'000;
            blurred.push_back(withRadius(td::Decimal<30>{c}, radius));
            c += random.oneIn(2) ? radius : -radius;
        }
        const std::vector<td::BigComplex> roots = td::polynomialRoots(blurred, Digits{15});
        for (const support::Acb& truth : support::arbPolynomialRoots(support::textsOf(corner), 200)) {
            REQUIRE(std::any_of(roots.begin(), roots.end(), [&](const td::BigComplex& z) {
                return support::Enclosure(z.real()).holds(truth.part(0), 400) &&
                       support::Enclosure(z.imag()).holds(truth.part(1), 400);
            }));
        }
    }
}
