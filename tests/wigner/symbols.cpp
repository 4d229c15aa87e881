#include "reference.hpp"
#include "support/catch.hpp"

#include <cfenv>
#include <cmath>
#include <limits>
#include <thread>

using reference::Fraction;
using reference::onHalves;
using reference::signedSquare;

namespace {

void checkThreeJ(const std::array<int, 6>& x) {
    CAPTURE(x);
    const Fraction expected = std::apply(reference::threeJ, x);
    REQUIRE(signedSquare(onHalves(td::wigner3j<>, x)) == expected);
    REQUIRE(onHalves(td::wigner3j<double>, x) == reference::nearest(expected));
}

void checkSixJ(const std::array<int, 6>& x) {
    CAPTURE(x);
    const Fraction expected = std::apply(reference::sixJ, x);
    REQUIRE(signedSquare(onHalves(td::wigner6j<>, x)) == expected);
    REQUIRE(onHalves(td::wigner6j<double>, x) == reference::nearest(expected));
}

/// All six arguments from `low` to `high`, the first three from 0.
template <class Check>
void forAllSix(int low, int high, Check check) {
    std::array<int, 6> x{0, 0, 0, low, low, low};
    for (std::size_t place = 0; place < x.size();) {
        check(x);
        for (place = 0; place < x.size() && ++x[place] > high; ++place) {
            x[place] = place < 3 ? 0 : low;
        }
    }
}

} // namespace

TEST_CASE("3j and 6j equal Racah's formulas for all small arguments") {
    forAllSix(-3, 3, checkThreeJ);
    forAllSix(0, 4, checkSixJ);
}

TEST_CASE("3j and 6j equal Racah's formulas on both sides of the small forms, in every rounding mode") {
    reference::Draw draw(5);
    const std::array modes{FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (std::size_t round = 0; round < 4000; ++round) {
        const int most = 6 + static_cast<int>(round % 17);
        const auto x = draw.threeJ(most);
        const auto y = draw.sixJ(most);
        checkThreeJ(x);
        checkSixJ(y);
        const auto values = [&] {
            return std::array{onHalves(td::wigner3j<double>, x), onHalves(td::wigner6j<double>, y)};
        };
        std::fesetround(modes[round % modes.size()]);
        const std::array found = values();
        std::fesetround(FE_TONEAREST);
        REQUIRE(found == values());
    }
    for (int j = 12; j <= 24; ++j) {
        checkThreeJ({j, j, 2 * j, j, -j, 0});
        checkSixJ({j, j, 2 * j, j, j, 0});
        checkSixJ({j, j, j / 2 * 2, j, j, j / 2 * 2});
    }
}

TEST_CASE("3j and 6j equal Racah's formulas on both sides of the two-limb sums") {
    reference::Draw draw(1);
    for (const int most : {12, 40, 70, 110, 400}) {
        for (int round = 0; round < 6000 / most; ++round) {
            checkThreeJ(draw.threeJ(most));
            checkSixJ(draw.sixJ(most));
        }
    }
    // Equal j give the largest terms, so these cross each bound where it is tightest.
    for (int j = 30; j <= 100; j += 2) {
        checkThreeJ({j, j, j, 0, 2, -2});
        checkThreeJ({j, j + 1, j + 1, 0, 1, -1});
        checkSixJ({j, j, j, j, j, j});
        checkSixJ({2, 2 * j, 2 * j, 4, 2 * j, 2 * j});
    }
}

TEST_CASE("symbols at the largest j") {
    const int j = 2 * td::limits::maxWignerJ;
    // {a b c; 0 c b} = (-1)^(a + b + c) / sqrt((2b + 1)(2c + 1)), and (j j 0; m -m 0) = (-1)^(j - m) /
    // sqrt(2j + 1).
    const Fraction overDimension(1, j + 1);
    CHECK(signedSquare(onHalves(td::wigner6j<>, std::array{j, j, j, 0, j, j})) ==
          overDimension * overDimension);
    CHECK(onHalves(td::wigner3j<double>, std::array{j, j, 0, 2, -2, 0}) ==
          reference::nearest(-overDimension));
    // Here the ratio of two terms does not fit one limb.
    const td::WignerFamily<double> family = td::wigner6jAllJ3<double>(100'000, 40, 100'000, 100'000, 100'000);
    CHECK(family.values.at(40) == td::wigner6j<double>(100'000, 40, 100'000, 100'000, 100'000, 100'000));
    CHECK(family.values.at(40) == td::wigner6j<double>(100'000, 100'000, 100'000, 100'000, 40, 100'000));
}

TEST_CASE("a 6j at j = 10000 agrees with its sum modulo primes") {
    const std::vector<td::HalfInt> js(6, 10'000);
    const td::BigSurd exact = td::wigner6j(10'000, 10'000, 10'000, 10'000, 10'000, 10'000);
    CHECK(exact == td::wigner3nj(td::Triads::preset("6j"), js));
    CHECK(td::wigner6j<double>(10'000, 10'000, 10'000, 10'000, 10'000, 10'000) ==
          reference::nearest(signedSquare(exact)));
}

TEST_CASE("inputs that troubled other libraries") {
    const auto shown = [](const td::BigSurd& value) { return value.toDecimal(td::Digits{30}); };
    CHECK(shown(td::wigner3j(529, 992, 1243, 196, -901, 705)) ==
          td::BigDecimal{"1.97985716555557546051488111246E-18"});
    CHECK(shown(td::wigner3j(50, "1/2", "99/2", 50, "-1/2", "-99/2")) ==
          td::BigDecimal{"-0.0995037190209989135665273753739"});
    CHECK(shown(td::wigner9j(0, 0, 0, 0, "1/2", "1/2", 0, "1/2", "1/2")) == td::BigDecimal{"0.5"});
    CHECK(shown(td::wigner9j("3/2", "3/2", 1, 2, 2, 2, "1/2", "1/2", 1)) ==
          td::BigDecimal{"0.0483045891539647952457288805239"});
    CHECK(td::wigner6j(0, 1, 1, 22, "43/2", "43/2").sign() == 0);
    checkSixJ({400, 400, 400, 400, 400, 400});
}

TEST_CASE("doubles pass through the subnormals to zero in every rounding mode") {
    // (j j 2j; j -j 0) is about 4^-j.
    int subnormals = 0;
    for (int j = 1000; j <= 1090; ++j) {
        const std::array x{j, j, 2 * j, j, -j, 0};
        const std::array y{j / 8, j / 8, 60, 20, j / 8, j / 8};
        const double tiny = reference::nearest(std::apply(reference::threeJ, x));
        const double usual = reference::nearest(std::apply(reference::sixJ, y));
        subnormals += std::fpclassify(tiny) == FP_SUBNORMAL ? 1 : 0;
        for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
            std::fesetround(mode);
            const std::array found{onHalves(td::wigner3j<double>, x), onHalves(td::wigner6j<double>, y)};
            std::fesetround(FE_TONEAREST);
            CAPTURE(j, mode);
            REQUIRE(found == std::array{tiny, usual});
        }
    }
    CHECK(subnormals >= 50);
}

TEST_CASE("the rounding test leaves ties and near ties to exact arithmetic") {
    using td::detail::recoupling::RootForm;
    const auto formOf = [](const td::BigInt& integer) {
        // The factorials cancel, but leave their error in the estimate.
        RootForm form;
        form.integer = integer;
        form.radicand.timesPower(1000, 1);
        form.radicand.timesPower(1000, -1);
        return form;
    };
    for (const int odd : {1, 3}) {
        const td::BigInt tie = ((td::BigInt(1) << 53) + odd) << 200;
        const double below = std::ldexp(0x1p53 + (odd - 1), 200);
        const double above = std::ldexp(0x1p53 + (odd + 1), 200);
        CHECK(formOf(tie).as<double>() == (odd == 1 ? below : above));
        for (const int distance : {0, 100, 150, 170, 199}) {
            CHECK(formOf(tie - (td::BigInt(1) << distance)).as<double>() == below);
            CHECK(formOf(tie + (td::BigInt(1) << distance)).as<double>() == above);
        }
    }
}

TEST_CASE("Clebsch-Gordan and Racah W have the textbook phases") {
    CHECK(signedSquare(td::clebschGordan("1/2", "1/2", "1/2", "-1/2", 0, 0)) == Fraction(1, 2));
    CHECK(signedSquare(td::clebschGordan("1/2", "-1/2", "1/2", "1/2", 0, 0)) == Fraction(-1, 2));
    CHECK(signedSquare(td::clebschGordan(1, 0, "1/2", "1/2", "1/2", "1/2")) == Fraction(-1, 3));
    reference::Draw draw(2);
    for (int round = 0; round < 200; ++round) {
        const auto [j1, j2, j, m1, m2, m3] = draw.threeJ(15);
        const Fraction coefficient =
            reference::phase(j1 - j2 - m3) * (j + 1) * reference::threeJ(j1, j2, j, m1, m2, m3);
        REQUIRE(signedSquare(onHalves(td::clebschGordan<>, std::array{j1, m1, j2, m2, j, -m3})) ==
                coefficient);
        REQUIRE(onHalves(td::clebschGordan<double>, std::array{j1, m1, j2, m2, j, -m3}) ==
                reference::nearest(coefficient));
        const auto [a, b, e, d, c, f] = draw.sixJ(15);
        const Fraction racah = reference::phase(a + b + c + d) * reference::sixJ(a, b, e, d, c, f);
        REQUIRE(signedSquare(onHalves(td::racahW<>, std::array{a, b, c, d, e, f})) == racah);
        REQUIRE(onHalves(td::racahW<double>, std::array{a, b, c, d, e, f}) == reference::nearest(racah));
    }
}

TEST_CASE("Gaunt leaves 1/sqrt(pi) out of the surd and has it in the double") {
    CHECK(signedSquare(td::gaunt(0, 0, 0, 0, 0, 0)) == Fraction(1, 4));
    CHECK(signedSquare(td::gaunt(1, 0, 1, 1, 0, -1)) == Fraction(-1, 4));
    CHECK(td::gauntToDecimal(td::gaunt(1, 0, 1, 1, 0, -1), td::Digits{28, td::Rounding::floor}).toString() ==
          "-0.2820947917738781434740397258");
    CHECK(td::gauntToDecimal(td::gaunt(1, 1, 1, 0, 0, 0), td::Digits{5}).toString() == "0");
    reference::Draw draw(3);
    for (int round = 0; round < 600; ++round) {
        std::array x = draw.threeJ(round % 10 == 0 ? 120 : 16);
        // At the end, values about the subnormals, which need pi beyond the fast path.
        if (const int l = 2 * (round - 55); round >= 560) {
            x = {l, l, 2 * l, l, -l, 0};
        }
        if (x[0] % 2 == 0 && x[1] % 2 == 0) {
            const Fraction expected = Fraction(x[0] + 1, 4) * (x[1] + 1) * (x[2] + 1) *
                                      reference::threeJ(x[0], x[1], x[2], 0, 0, 0) *
                                      std::apply(reference::threeJ, x);
            CAPTURE(x);
            REQUIRE(signedSquare(onHalves(td::gaunt<>, x)) == expected);
            REQUIRE(onHalves(td::gaunt<double>, x) == reference::nearest(expected, true));
        }
    }
}

TEST_CASE("9j equals its sum over m and its reduced graph") {
    const td::Triads& triads = td::Triads::preset("9j");
    reference::Draw draw(4);
    for (int round = 0; round < 150; ++round) {
        std::vector<int> twice = draw.admissible(triads, 7);
        // Multiples, with a cycle of halves added, reach the recurrence.
        const int scale = round < 100 ? 1 : 2 * (round - 99);
        const std::vector<int> offset = draw.admissible(triads, round < 100 ? 0 : 3);
        std::array<int, 9> x{};
        for (std::size_t place = 0; place < x.size(); ++place) {
            x[place] = twice[place] = scale * twice[place] + offset[place];
        }
        CAPTURE(x);
        const std::vector<td::HalfInt> js = reference::halves(twice);
        const td::BigSurd expected =
            scale == 1 ? td::wigner3njPlainSum(triads, js) : td::wigner3nj(triads, js);
        REQUIRE(onHalves(td::wigner9j<>, x) == expected);
        REQUIRE(onHalves(td::wigner9j<double>, x) == reference::nearest(signedSquare(expected)));
    }
}

TEST_CASE("bad arguments are named") {
    using support::mentions;
    CHECK_THROWS_AS(td::wigner6j(1, 1, 1, 1, -1, 1), std::domain_error);
    CHECK_THROWS_WITH(td::wigner3j<double>(1, "-1/2", 1, 0, 0, 0),
                      "wigner3j(1, -1/2, 1, 0, 0, 0): j = -1/2 is negative");
    CHECK_THROWS_WITH(td::clebschGordan(1, -1, 1, -1, -2, -2), mentions("j = -2 is negative"));
    CHECK_THROWS_WITH(td::gaunt(1, "1/2", "1/2", 0, 0, 0), mentions("l = 1/2 is not an integer"));
    CHECK_THROWS_AS(td::racahW(1, 1, 1, 1, 1, 0.3), std::domain_error);
    CHECK_THROWS_AS(td::wigner6j(100'001, 1, 1, 1, 1, 1), std::length_error);
    CHECK_THROWS_WITH(td::wigner6j(100'001, 1, 1, 1, 1, 1), mentions("maxWignerJ"));
    const td::HalfInt j = 100'000;
    CHECK_THROWS_WITH(td::wigner9j(j, j, j, j, j, j, j, j, j),
                      mentions("wigner9j(100000") && mentions("maxWignerSteps"));
    CHECK(td::wigner3j<double>(1, 1, 1, 100'000'000, -100'000'000, 0) == 0);
}

TEST_CASE("threads that fill the tables together get the values of one") {
    const td::Triads triads(td::Triads::preset("15j-5").toString());
    const auto work = [&triads] {
        return std::array{td::wigner3j<double>(30'000, 30'000, 8, 1, -1, 0),
                          td::wigner6j<double>(9, 9, 9, 9, 9, 9),
                          td::wigner3nj<double>(triads, std::vector<td::HalfInt>(15, 2))};
    };
    std::array<std::array<double, 3>, 8> found{};
    std::vector<std::thread> threads;
    threads.reserve(found.size());
    for (auto& values : found) {
        threads.emplace_back([&] { values = work(); });
    }
    for (std::thread& thread : threads) {
        thread.join();
    }
    const std::array expected{reference::nearest(signedSquare(td::wigner3j(30'000, 30'000, 8, 1, -1, 0))),
                              reference::nearest(reference::sixJ(18, 18, 18, 18, 18, 18)), work()[2]};
    for (const auto& values : found) {
        CHECK(values == expected);
    }
}
