// A plot's band holds the curve, is thin, and is open at the poles.
#include "../../examples/calculator/calculate.hpp"

#include "support/catch.hpp"
#include "support/real.hpp"

namespace {

using support::Real;

constexpr slong plotBits = 128;
constexpr int columns = 50;

Real exactly(double x) {
    Real result;
    arb_set_d(result.get(), x);
    return result;
}

bool covers(const calculator::Band& band, double x) {
    return std::any_of(band.strips.begin(), band.strips.end(),
                       [x](const calculator::Strip& strip) { return strip.from <= x && x <= strip.to; });
}

/// Also checks that the strips cover `share` of the range, and that most are not much higher than the curve.
calculator::Band checkBand(const char* expression, const char* from, const char* to, double share,
                           const std::function<Real(const Real&)>& curve) {
    calculator::Band band = calculator::plot(expression, from, to, columns, {});
    double covered = 0;
    double height = 0;
    double rise = 0;
    for (const calculator::Strip& strip : band.strips) {
        std::vector<double> values;
        for (const double x : {strip.from, (2 * strip.from + strip.to) / 3, strip.to}) {
            if (const Real y = curve(exactly(x)); y.isFinite()) {
                CAPTURE(expression, x, strip.low, strip.high);
                CHECK_FALSE((y < exactly(strip.low) || exactly(strip.high) < y));
                values.push_back(arf_get_d(arb_midref(y.get()), ARF_RND_NEAR));
            }
        }
        const double width = strip.to - strip.from;
        covered += width;
        if (values.size() == 3) {
            height += width * std::atan(strip.high - strip.low);
            rise += width * std::atan(std::abs(values[2] - values[0]));
        }
    }
    CAPTURE(expression);
    CHECK(std::abs(covered / (band.to - band.from) - share) < 0.01);
    CHECK(height < 4 * rise);
    return band;
}

} // namespace

TEST_CASE("a band holds its curve") {
    const auto of = [](void (*function)(arb_ptr, arb_srcptr, slong)) {
        return [function](const Real& x) { return apply(function, x, plotBits); };
    };
    checkBand("sin(x)", "-2 pi", "10", 1, of(arb_sin));
    checkBand("sqrt(x)", "-1", "1", 0.5, of(arb_sqrt));
    checkBand("y = x + 1; sin(y - 1)/x", "1/2", "20", 1, of(arb_sinc));
    checkBand("floor(x)", "-2.5", "2.5", 1, of(arb_floor));
    checkBand("re(exp(i x))", "0", "7", 1, of(arb_cos));
    checkBand("exact(x)^2", "-1", "1", 1, of(arb_sqr));
    checkBand("sum(x^k/k!, k, 0, 40)", "0", "1", 1, of(arb_exp));

    const calculator::Band tangent = checkBand("tan(x)", "-5", "5", 1, of(arb_tan));
    const calculator::Band gamma = checkBand("Gamma(x)", "-3.3", "4", 1, of(arb_gamma));
    for (const int k : {0, 1, 2, 3}) {
        CHECK_FALSE(covers(tangent, (2 * k - 3) * std::acos(0.0)));
        CHECK_FALSE(covers(gamma, -k));
    }
}

TEST_CASE("a band holds every curve that its decimals allow") {
    const calculator::Strip uncertain = calculator::plot("2.0 x", "0", "1", columns, {}).strips.back();
    CHECK((uncertain.low < 1.95 && uncertain.high >= 2.05));
    CHECK(calculator::plot("2.0 x", "0", "1", columns, {50}).strips.back().high < 2.001);
}

TEST_CASE("a plot that cannot be drawn says why") {
    using support::mentions;
    CHECK_THROWS_WITH(calculator::plot("log(x)", "-2", "-1", columns, {}), mentions("negative"));
    CHECK_THROWS_WITH(calculator::plot("exp(i x)", "1", "2", columns, {}), mentions("re, im or abs"));
    CHECK_THROWS_WITH(calculator::plot("wigner6j(x, 1, 1, 1, 1, 1)", "1", "2", columns, {}),
                      mentions("depend on x"));
    CHECK_THROWS_WITH(calculator::plot("x", "2", "1", columns, {}), mentions("must ascend"));
    CHECK_THROWS_WITH(calculator::plot("x", "i", "1", columns, {}), mentions("no real number"));
}
