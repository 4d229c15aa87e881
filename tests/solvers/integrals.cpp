#include <truedigits/special/bessel.hpp>
#include <truedigits/special/erf.hpp>

#include "support/solver_checks.hpp"

namespace {

namespace td = truedigits;
using X = const td::Variable&;
using support::isRounded;
using support::mentions;
using support::oracleBits;
using td::Digits;
using td::Rational;

td::Real halfTurn(td::Precision p) {
    return td::pi(p);
}

} // namespace

TEST_CASE("spikes, oscillations, kinks, jumps and edges agree with Arb's integrals") {
    for (const auto& p : support::integrals()) {
        INFO(p.name);
        CHECK(isRounded(td::integrate(p.ours, p.a, p.b, Digits{20}),
                        support::arbIntegral(p.arb, p.a, p.b, 120), 20));
    }
}

TEST_CASE("random integrals agree with Arb's", "[soak]") {
    support::Random random = support::soakRandom();
    for (std::int64_t round = support::soakRounds(12); round > 0; --round) {
        const std::int64_t digits = random.size(40);
        const std::int64_t k = random.between(1, 12);
        const std::int64_t m = random.between(1, 300);
        const std::int64_t a = random.between(-3, 1);
        const std::int64_t b = a + random.between(1, 3);
        const bool isGreater = random.oneIn(2);
        const auto f = [=](X x) {
            const td::Variable peak = k / (1 + m * x * x);
            return (isGreater ? fmax(sin(k * x), peak) : fmin(sin(k * x), peak)) + exp(x);
        };
        const auto twin = [=](acb_ptr y, acb_srcptr z, int analytic, slong bits) {
            support::Acb peak;
            acb_sqr(peak.get(), z, bits);
            acb_mul_si(peak.get(), peak.get(), m, bits);
            acb_add_ui(peak.get(), peak.get(), 1, bits);
            acb_inv(peak.get(), peak.get(), bits);
            acb_mul_si(peak.get(), peak.get(), k, bits);
            acb_mul_si(y, z, k, bits);
            acb_sin(y, y, bits);
            (isGreater ? acb_real_max : acb_real_min)(y, y, peak.get(), analytic, bits);
            acb_exp(peak.get(), z, bits);
            acb_add(y, y, peak.get(), bits);
        };
        INFO("k " << k << ", m " << m << ", from " << a << " to " << b);
        CHECK(isRounded(td::integrate(f, a, b, Digits{digits}),
                        support::arbIntegral(twin, a, b, 4 * digits + 50), digits));
    }
}

TEST_CASE("integrals with closed forms") {
    const Digits digits{60};
    const auto is = [&](const td::BigDecimal& x, td::Real (*truth)(td::Precision)) {
        return x == td::evaluate(digits, truth);
    };
    CHECK(is(td::integrate([](X x) { return x * sin(x) / (1 + pow(cos(x), 2)); }, 0, halfTurn, digits),
             [](td::Precision p) { return pi(p) * pi(p) / 4; }));
    CHECK(is(td::integrate([](X x) { return 2 * sqrt(1 - x * x); }, -1, 1, digits), halfTurn));
    CHECK(is(td::integrate([](X x) { return sqrt(x - Rational(1, 3)); }, 1, Rational(1, 3), digits),
             [](td::Precision p) { return -sqrt(p(Rational(32, 243))); }));
    CHECK(is(td::integrate([](X x) { return exp(-x * x); }, -1000, 1000, digits),
             [](td::Precision p) { return sqrt(pi(p)); }));
    CHECK(is(td::integrate([](X x) { return 1 / x; }, td::exact("1e-200"), 1, digits),
             [](td::Precision p) { return 200 * ln10(p); }));
    CHECK(is(td::integrate([](X x) { return exp(-x); }, 1000, 1001, digits),
             [](td::Precision p) { return exp(p(-1000)) - exp(p(-1001)); }));
    CHECK(is(td::integrate([](X x) { return x * besselJ(0, x); }, 0, 40, digits),
             [](td::Precision p) { return 40 * besselJ(1, p(40)); }));
    CHECK(is(td::integrate([](X x) { return erf(x); }, 0, 2, digits),
             [](td::Precision p) { return 2 * erf(p(2)) + expm1(p(-4)) / sqrt(pi(p)); }));
    // The length of a cycloid's half arch, and the sum of -(-n)^-n.
    CHECK(td::integrate([](X t) { return sqrt(2 - 2 * cos(t)); }, 0, halfTurn, digits,
                        {.evaluations = 100'000}) == 4);
    CHECK(is(td::integrate([](X x) { return pow(x, x); }, 0, 1, digits), [](td::Precision p) {
        td::Real sum;
        for (int n = 1; n < 60; ++n) {
            sum -= pow(p(-n), -n);
        }
        return withRadius(sum, pow(p(60), -60));
    }));
    CHECK(td::integrate([](X x) { return 1 / x; }, Rational(1, 3), Rational(1, 3), digits).toString() == "0");
    CHECK(td::integrate([](X x) { return 4 / (1 + x * x); }, 0, 1, Digits{400, td::Rounding::down}) ==
          td::pi(Digits{400, td::Rounding::down}));
}

TEST_CASE("the sawtooth times the greater of sine and cosine") {
    const auto twin = [](acb_ptr y, acb_srcptr z, int analytic, slong bits) {
        support::Acb sine;
        support::Acb cosine;
        acb_sin_cos(sine.get(), cosine.get(), z, bits);
        acb_real_max(sine.get(), sine.get(), cosine.get(), analytic, bits);
        acb_real_floor(y, z, analytic, bits);
        acb_sub(y, z, y, bits);
        acb_mul_2exp_si(y, y, 1);
        acb_sub_ui(y, y, 1, bits);
        acb_mul(y, y, sine.get(), bits);
    };
    const auto f = [](X x) { return (2 * (x - floor(x)) - 1) * fmax(sin(x), cos(x)); };
    CHECK(isRounded(td::integrate(f, 0, 10, Digits{15}), support::arbIntegral(twin, 0, 10, 100), 15));
}

TEST_CASE("an integral that may diverge, or has no real value, is refused with its place") {
    const Digits digits{15};
    CHECK_THROWS_WITH(td::integrate([](X x) { return 1 / x; }, 0, 1, digits), mentions("near x = 0:"));
    CHECK_THROWS_WITH(td::integrate([](X x) { return tan(x); }, 0, 3, digits),
                      mentions("1.5707963267948966"));
    CHECK_THROWS_WITH(td::integrate([](X x) { return Gamma(x); }, Rational(-3, 2), Rational(-1, 2), digits),
                      mentions("near x = -1:"));
    // Neither a tiny residue nor a bounded function around the pole hides it.
    CHECK_THROWS_AS(td::integrate([](X x) { return 1 + td::exact("1e-90") / (3 * x - 1); }, 0, 1, digits),
                    td::Undecided);
    CHECK_THROWS_AS(
        td::integrate([](X x) { return 1 + td::exact("1e-90") * sqrt(x); }, Rational(-1, 100), 1, digits),
        std::domain_error);
    CHECK_THROWS_AS(td::integrate([](X x) { return 1 + sqrt(x); }, td::exact("-1e-15"), 1, digits),
                    std::domain_error);
    CHECK_THROWS_AS(td::integrate([](X x) { return sin(log(x)); }, -1, 1, digits), std::domain_error);
    CHECK_THROWS_AS(td::integrate([](X x) { return exp(exp(exp(x))); }, 0, 10, digits), td::Undecided);
}

TEST_CASE("an integral that cannot be rounded leaves its enclosure") {
    const auto enclosureOf = [](support::Formula f) {
        try {
            return td::integrate(f, -1, 1, Digits{15});
        } catch (const td::Undecided& error) {
            return error.enclosure();
        }
    };
    const td::BigDecimal zero = enclosureOf([](X x) { return sin(x); });
    CHECK((zero.contains(0) && zero.radius() < td::exact("1e-300")));
    const td::BigDecimal blurred = enclosureOf([](X x) { return td::Decimal<>{"3.00"} * x * x; });
    CHECK((blurred.contains(td::Decimal<>{"2 +/- 0.0033"}) && blurred.radius() < td::exact("0.0034")));
}

TEST_CASE("a kink or a jump at an uncertain place blurs the integral, and takes few evaluations") {
    const auto spans = [](support::Formula f, const char* range) {
        try {
            (void)td::integrate(f, 0, 1, Digits{15}, {.evaluations = 50'000});
        } catch (const td::Undecided& error) {
            const td::BigDecimal truth{range};
            return error.enclosure().contains(truth) && error.enclosure().radius() < 3 * truth.radius();
        }
        return false;
    };
    // For c from 0.245 to 0.255, these are c^2 - c + 1/2 and c.
    CHECK(spans([](X x) { return abs(x - td::Decimal<>{"0.25"}); }, "0.312525 +/- 0.0025"));
    CHECK(spans([](X x) { return floor(x + td::Decimal<>{"0.25"}); }, "0.25 +/- 0.005"));
}

TEST_CASE("integrals over many scales") {
    const Digits digits{15};
    const td::SolverOptions few{.effort = 0, .evaluations = 50'000};
    CHECK(td::integrate([](X x) { return 2 / (1 + x * x); }, 0, td::exact("1e100"), digits, few) ==
          td::pi(digits));
    CHECK(td::integrate([](X x) { return 1 / x; }, td::exact("1e-100"), 1, digits, few) ==
          log(td::exact("1e100"), digits));
    // Raabe's formula, for each step of 1.
    const auto raabe = [](td::Precision p) {
        td::Real sum;
        for (int a = 1; a < 300; ++a) {
            sum += log(2 * pi(p)) / 2 + a * log(p(a)) - a;
        }
        return sum;
    };
    CHECK(td::integrate([](X x) { return lgamma(x); }, 1, 300, digits, few) == td::evaluate(digits, raabe));
}

TEST_CASE("Gauss-Legendre rules agree with Arb's", "[soak]") {
    support::Random random = support::soakRandom();
    for (std::int64_t round = 0; round < support::soakRounds(12); ++round) {
        const std::int64_t n = round < 5 ? round + 1 : random.size(400);
        const std::int64_t digits = random.size(150);
        const td::QuadratureRule rule = td::gaussLegendre(n, Digits{digits});
        REQUIRE(std::ssize(rule.nodes) == n);
        for (std::size_t k = 0; k < rule.nodes.size(); ++k) {
            support::Real node;
            support::Real weight;
            arb_hypgeom_legendre_p_ui_root(node.get(), weight.get(), rule.nodes.size(),
                                           rule.nodes.size() - 1 - k, oracleBits(digits));
            INFO("node " << k << " of " << n);
            REQUIRE(isRounded(rule.nodes[k], node, digits));
            REQUIRE(isRounded(rule.weights[k], weight, digits));
        }
    }
    CHECK_THROWS_AS(td::gaussLegendre(0, Digits{5}), std::invalid_argument);
    CHECK_THROWS_AS(td::gaussLegendre(20'001, Digits{5}), std::length_error);
}
