#include <truedigits/special/bessel.hpp>

#include "support/solver_checks.hpp"

namespace {

namespace td = truedigits;
using X = const td::Variable&;
using Datum = td::Decimal<30>;
using td::Rational;

/// Whether the result holds all from `least` to `most`, and is at most 1% wider.
bool spans(const Datum& result, const td::Decimal<60>& least, const td::Decimal<60>& most) {
    UNSCOPED_INFO(result.toIntervalString() << " for " << least << " to " << most);
    return result.overlaps(least) && result.overlaps(most) && 200 * result.radius() <= 101 * (most - least);
}

} // namespace

TEST_CASE("two resistors in parallel have the range that their ends give", "[soak]") {
    const auto parallel = [](auto x, auto r) { return x * r / (x + r); };
    support::Random random = support::soakRandom();
    const auto datum = [&] {
        const Datum middle = random.between(100, 9999);
        return withRadius(middle,
                          middle * random.between(1, 9) * td::exact("1e-" + std::to_string(random.size(20))));
    };
    for (std::int64_t round = support::soakRounds(100); round > 0; --round) {
        const Datum x = datum();
        const Datum r = datum();
        CHECK(spans(td::propagate(parallel, x, r), parallel(Rational(x.lower()), Rational(r.lower())),
                    parallel(Rational(x.upper()), Rational(r.upper()))));
    }
}

TEST_CASE("wide inputs with extremes inside, kinks, jumps and edges") {
    const Datum unit{"0.5 +/- 0.5"};
    CHECK(spans(td::propagate([](X x) { return x * (1 - x); }, unit), 0, Rational(1, 4)));
    CHECK(spans(td::propagate([](X x) { return sin(x) * cos(x); }, Datum{"0 +/- 100"}), Rational(-1, 2),
                Rational(1, 2)));
    CHECK(spans(td::propagate([](X x, X y) { return x * x - x * y + y * y - x; }, unit, unit),
                Rational(-1, 3), 1));
    CHECK(spans(td::propagate([](X x) { return abs(3 * x - 1) - x; }, unit), Rational(-1, 3), 1));
    CHECK(spans(td::propagate([](X x) { return 3 * x - floor(3 * x); }, Datum{"0.5 +/- 0.3"}), 0, 1));
    CHECK(spans(td::propagate([](X x) { return sqrt(x) - x; }, Datum{"0 +/- 1"}), 0, Rational(1, 4)));
    CHECK(td::propagate([](X x) { return x - x; }, unit).toString() == "0");
    CHECK_THROWS_AS(td::propagate([](X x) { return 1 / (3 * x - 1); }, unit), td::Undecided);
    CHECK_THROWS_AS(td::propagate([](X x) { return log(x - 2); }, unit), std::domain_error);
}

TEST_CASE("a domain or a pole that only plain intervals reach is no obstacle") {
    CHECK(spans(td::propagate([](X x) { return 1 / (1 + x * x); }, Datum{"0 +/- 1e100"}), td::exact("1e-199"),
                1));
    const td::Real unit = td::Precision{20}(Datum{"0.5 +/- 0.5"});
    const td::Real y = td::propagate([](X x) { return sqrt(x * x - x + Rational(5, 16)); }, unit);
    CHECK((y.contains(Rational(1, 4)) && y.contains(Rational(559, 1000))));
    CHECK_THROWS_AS(td::propagate([](X x) { return sqrt(x - Rational(1, 9)); }, unit), td::Undecided);
}

TEST_CASE("a range that is not halved still holds each side of a jump or an edge") {
    const auto range = [](td::Variable (*f)(X, X), const char* x, const char* y) {
        return td::propagate(f, Datum{x}, Datum{y}, td::SolverOptions{.evaluations = 99});
    };
    CHECK(range([](X x, X y) { return pow(x, y); }, "-0.5 +/- 1.5", "3 +/- 0.1").contains(-8));
    CHECK(range([](X x, X y) { return pow(x, y); }, "1.5 +/- 2.5", "0.5 +/- 0.01").contains(2));
    CHECK(range([](X x, X y) { return round(x * y); }, "0 +/- 0.6", "1.00").contains(-1));
    CHECK(range([](X x, X y) { return atan2(x, y); }, "0.0", "-1.0").contains(Rational(-314, 100)));
    CHECK(range([](X x, X y) { return copysign(x, y); }, "2 +/- 1", "0.0").contains(-3));
}

TEST_CASE("a special function that cancels is tight in two arguments at once") {
    // Both derivatives keep their signs, so the extremes are at corners.
    const Datum order{"3.000"};
    const Datum x{"30.000"};
    std::vector<td::Decimal<60>> corners;
    for (int i = 0; i < 4; ++i) {
        corners.emplace_back(besselJ(i < 2 ? order.lower() : order.upper(),
                                     i % 2 == 0 ? x.lower() : x.upper(), td::Digits{40}));
    }
    std::sort(corners.begin(), corners.end());
    CHECK(spans(td::propagate([](X nu, X t) { return besselJ(nu, t); }, order, x), corners[0], corners[3]));
}

TEST_CASE("the shares are those of the linear terms") {
    const std::vector inputs{Datum{"2 +/- 1e-9"}, Datum{3}, Datum{"5 +/- 1e-9"}};
    const auto [value, shares] =
        td::propagateWithShares([](const auto& x) { return x[0] * x[0] * x[1] * x[2]; }, inputs);
    CHECK(spans(value, 60 - td::exact("72e-9") + td::exact("1e-16"), 60 + td::exact("72e-9")));
    REQUIRE(shares.size() == 3);
    CHECK(std::abs(shares[0] - 60.0 / 72) < 1e-6);
    CHECK(shares[1] == 0);
    CHECK(std::abs(shares[2] - 12.0 / 72) < 1e-6);
}

TEST_CASE("exact inputs fill the capacity, whatever cancels") {
    const auto f = [](X x) { return (exp(x) - 1 - x) / (x * x); };
    const Datum half = td::propagate(f, td::exact<Datum>("1e-60"));
    CHECK(half.toString() == "0.500000000000000000000000000000");
    CHECK(td::propagate([](X x, X y) { return x * y; }, 6, Rational(1, 4)).toString() == "1.5");
    CHECK(spans(td::propagate([](X x, X n) { return pow(x, n); }, Datum{"-2 +/- 0.5"}, 3), Rational(-125, 8),
                Rational(-27, 8)));
    CHECK(td::propagate([](X x) { return cos(x); }, td::exact<Datum>("1e-100000000000")).digits() == 30);
    CHECK_THROWS_AS(td::propagate(f, td::BigDecimal{1}), td::PrecisionError);
    const auto whole = [&](td::Precision p) { return td::propagate(f, p(1)) + 2; };
    CHECK(td::evaluate(td::Digits{70}, whole) == td::e(td::Digits{70}));
}
