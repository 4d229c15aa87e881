#include <truedigits/constants.hpp>
#include <truedigits/elementary.hpp>
#include <truedigits/evaluate.hpp>
#include <truedigits/rational.hpp>
#include <truedigits/special.hpp>

#include <numeric>

#include "support/catch.hpp"

#include "support/oracle.hpp"

#if __has_include(<flint/arb_hypgeom.h>)
#include <flint/arb_hypgeom.h>
#else
#include <arb_hypgeom.h>
#endif

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;

namespace {

template <class Truth>
void requireRounded(const BigDecimal& ours, Digits digits, const Truth& truth, slong lastBits) {
    const std::optional<Rounded> expected = correctRounding(truth, digits, lastBits);
    REQUIRE(expected);
    CHECK(ours == td::exact<BigDecimal>(expected->text));
    CHECK(ours.digits() == digits.count());
}

td::Real logisticMap(td::Precision p, int steps) {
    td::Real x = p(td::exact("0.1"));
    for (int n = 0; n < steps; ++n) {
        x = 15 * x * (1 - x) / 4;
    }
    return x;
}

} // namespace

TEST_CASE("Muller's recurrence has its closed form in each rounding mode") {
    const auto power = [](int base, int n) { return pow(td::Rational(base), n); };
    const td::Rational truth =
        (4 * power(5, 101) - 3 * power(6, 101)) / (4 * power(5, 100) - 3 * power(6, 100));
    for (const td::Rounding mode : allRoundings) {
        const BigDecimal u = td::evaluate(Digits{30, mode}, [](td::Precision p) {
            td::Real a = p(2);
            td::Real b = p(-4);
            for (int n = 2; n <= 100; ++n) {
                a = std::exchange(b, 111 - 1130 / b + 3000 / (a * b));
            }
            return b;
        });
        CHECK(u.toIntervalString() == truth.toDecimal(Digits{30, mode}).toIntervalString());
    }
}

TEST_CASE("10,000 steps of the logistic map cost at most three times the last attempt") {
    std::vector<std::int64_t> attempts;
    const BigDecimal x = td::evaluate(Digits{30}, [&](td::Precision p) {
        attempts.push_back(p.digits());
        return logisticMap(p, 10'000);
    });
    const auto truth = [](slong bits) {
        Real y("0.1", bits);
        for (int n = 0; n < 10'000; ++n) {
            y = apply(arb_div, apply(arb_mul, apply(arb_mul, y, 15, bits), apply(arb_sub, 1, y, bits), bits),
                      4, bits);
        }
        return y;
    };
    requireRounded(
        x, Digits{30}, [&](slong) { return truth(20'000); }, 0);
    CHECK(std::accumulate(attempts.begin(), attempts.end(), std::int64_t{0}) <= 3 * attempts.back());
}

TEST_CASE("Rump's expression") {
    const BigDecimal y = td::evaluate(Digits{25}, [](td::Precision p) {
        const td::Real a = p(77617);
        const td::Real b = p(33096);
        return 1335 * pow(b, 6) / 4 + a * a * (11 * a * a * b * b - pow(b, 6) - 121 * pow(b, 4) - 2) +
               11 * pow(b, 8) / 2 + a / (2 * b);
    });
    CHECK(y.toString() == td::Rational(-54767, 66192).toDecimal(Digits{25}).toString());
}

TEST_CASE("an upward Bessel recurrence gives a vector, and the second attempt is guessed from the loss") {
    int attempts = 0;
    const std::vector<BigDecimal> j = td::evaluate(Digits{30}, [&](td::Precision p) {
        ++attempts;
        std::vector<td::Real> values{sin(p(1)), sin(p(1)) - cos(p(1))};
        for (std::size_t n = 1; n < 20; ++n) {
            values.push_back((2 * n + 1) * values[n] - values[n - 1]);
        }
        return values;
    });
    CHECK(attempts == 2);
    REQUIRE(j.size() == 21);
    for (std::size_t n = 0; n < j.size(); ++n) {
        // j_n(1) = sqrt(pi / 2) J_(n + 1/2)(1)
        const auto truth = [n](slong bits) {
            Real halfPi;
            arb_const_pi(halfPi.get(), bits);
            halfPi = apply(arb_div, halfPi, 2, bits);
            const Real order(std::to_string(n) + ".5", bits);
            return apply(arb_mul, apply(arb_sqrt, halfPi, bits), apply(arb_hypgeom_bessel_j, order, 1, bits),
                         bits);
        };
        requireRounded(j[n], Digits{30}, truth, 4000);
    }
}

TEST_CASE("a sum that ends on a comparison takes the true branch") {
    const BigDecimal sum = td::evaluate(Digits{16}, [](td::Precision p) {
        const td::Real r = p(td::exact("0.99"));
        const td::Real x = p(td::exact("0.9999"));
        td::Real total = 1;
        td::Real before = 1;
        td::Real term = r * x;
        for (int k = 1; abs(term) > td::exact("1e-25"); ++k) {
            total += term;
            before = std::exchange(term, ((2 * k + 1) * r * x * term - k * r * r * before) / (k + 1));
        }
        return total;
    });
    // The generating function is 1 / sqrt(1 - 2 r x + r^2).
    requireRounded(
        sum, Digits{16}, [](slong bits) { return apply(arb_rsqrt, Real("0.000298", bits), bits); }, 1000);
}

TEST_CASE("an exact result stays exact") {
    CHECK(td::evaluate(Digits{5}, [](td::Precision p) { return sqrt(p(49)) - 7; }).toIntervalString() ==
          "0 +/- 0");
    CHECK(td::evaluate(Digits{5}, [](td::Precision p) { return floor(100 * pi(p)); }).toIntervalString() ==
          "314 +/- 0");
}

TEST_CASE("what stays open is Undecided, with the best interval") {
    const auto undecided = [](const auto& function, Digits digits = Digits{20}) {
        try {
            (void)td::evaluate(digits, function, {.effort = 500});
        } catch (const td::Undecided& error) {
            return error;
        }
        FAIL("it was decided");
        return td::Undecided("");
    };
    const td::Undecided zero = undecided([](td::Precision p) { return sin(pi(p)); });
    CHECK_THAT(zero.what(), mentions("540 digits") && mentions("may be zero"));
    CHECK((zero.enclosure().contains(0) && zero.enclosure().radius() < td::exact("1e-539")));

    const td::Undecided data = undecided([](td::Precision p) { return exp(p(Decimal{"1.2300"})); });
    CHECK_THAT(data.what(), mentions("uncertain"));
    CHECK(data.enclosure().toString() == "3.4212");

    CHECK(undecided([](td::Precision p) { return pow(sqrt(p(2)), 2); }, Digits{5, td::Rounding::down})
              .enclosure()
              .contains(2));

    const td::Undecided branch = undecided([](td::Precision p) { return p(sin(pi(p)) > 0 ? 1 : 2); });
    CHECK_FALSE(branch.hasEnclosure());
    CHECK_THROWS_AS(branch.enclosure(), td::PrecisionError);

    // Its radius overflows, which says nothing of the value.
    CHECK_THAT(undecided([](td::Precision p) { return logisticMap(p, 2000); }).what(), mentions("no digit"));
}

TEST_CASE("a true error passes through") {
    const auto run = [](const auto& function) { return td::evaluate(Digits{10}, function, {.effort = 500}); };
    // At first the argument cannot be told from zero, and clipping it to the domain would give 1.
    CHECK_THROWS_AS(run([](td::Precision p) { return 1 + sqrt(pi(p) - pi(p) - td::exact("1e-200")); }),
                    std::domain_error);
    CHECK_THROWS_AS(run([](td::Precision p) { return exp(exp(p(100))); }), std::overflow_error);
    CHECK_THROWS_WITH(run([](td::Precision) { return td::Real(1) / 3; }), mentions("p(x)"));
    CHECK_THROWS_AS(td::evaluate(Digits{1}, [](td::Precision p) { return p(1); }, {.effort = -1}),
                    std::invalid_argument);
}

TEST_CASE("progress is reported, and cancels") {
    std::vector<double> shares;
    const auto stopAtThird = [&](double share) {
        shares.push_back(share);
        return shares.size() < 3;
    };
    CHECK_THROWS_AS(td::evaluate(
                        Digits{10}, [](td::Precision p) { return sin(pi(p)); }, stopAtThird),
                    td::Cancelled);
    REQUIRE(shares.size() == 3);
    CHECK((0 < shares[0] && shares[0] < shares[1] && shares[1] < shares[2] && shares[2] <= 1));
}

TEST_CASE("without Digits the data set the digits") {
    CHECK(td::evaluate([](td::Precision p) { return sin(pi(p) + Decimal{"1.0e-200"}); }).toString() ==
          "-1.0e-200");
    CHECK(td::evaluate([](td::Precision p) { return p(Decimal{"1.000"}) - 1; }).toString() == "0.000");
}
