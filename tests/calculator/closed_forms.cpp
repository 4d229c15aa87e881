// Whatever the calculator's algebra calls exact agrees with Arb, which knows no algebra.
#include "../../examples/calculator/calculate.hpp"

#include "support/catch.hpp"
#include "support/random.hpp"
#include "support/real.hpp"

namespace {

using support::Real;

constexpr slong twinBits = 600;

struct Twin {
    std::string text;
    Real truth;
};

Twin joined(const Twin& x, char sign, const Twin& y) {
    const auto operation = sign == '+'   ? arb_add
                           : sign == '-' ? arb_sub
                           : sign == '*' ? arb_mul
                           : sign == '/' ? arb_div
                                         : arb_pow;
    return {"((" + x.text + ')' + sign + '(' + y.text + "))", apply(operation, x.truth, y.truth, twinBits)};
}

Twin integer(std::int64_t n) {
    return {std::to_string(n), n};
}

Twin twinPi() {
    Twin pi{"pi", {}};
    arb_const_pi(pi.truth.get(), twinBits);
    return pi;
}

/// Few different leaves, so that much cancels.
Twin randomTwin(support::Random& random, int depth) {
    using Unary = void (*)(arb_ptr, arb_srcptr, slong);
    const auto call = [](const std::string& name, Unary function, const Twin& x) {
        return Twin{name + '(' + x.text + ')', apply(function, x.truth, twinBits)};
    };
    const auto pick = [&random](std::int64_t count) {
        return static_cast<std::size_t>(random.between(0, count - 1));
    };
    if (depth == 0) {
        return random.oneIn(6) ? twinPi() : integer(std::array{1, 2, 2, 3, 4, 6, 8, -1}[pick(8)]);
    }
    const Twin x = randomTwin(random, depth - 1);
    const Twin angle = joined(joined(integer(random.between(-30, 30)), '*', twinPi()), '/',
                              integer(random.oneIn(4) ? 10 : 12));
    switch (pick(12)) {
    case 0:
        return call("sqrt", arb_sqrt, x);
    case 1:
        return call("log", arb_log, x);
    case 2:
        return call("exp", arb_exp, x);
    case 3:
        return call("sin", arb_sin, angle);
    case 4:
        return random.oneIn(2) ? call("cos", arb_cos, angle) : call("tan", arb_tan, angle);
    case 5:
        return random.oneIn(2) ? call("atan", arb_atan, x) : call("acos", arb_acos, x);
    case 6:
        return joined(x, '^', joined(integer(random.between(-4, 6)), '/', integer(random.between(1, 4))));
    default:
        return joined(x, "+-*/^"[pick(5)], randomTwin(random, static_cast<int>(pick(depth))));
    }
}

bool isModest(const Real& x) {
    return x.isFinite() && support::distance(x, 0, twinBits) < 1'000'000;
}

} // namespace

TEST_CASE("random closed forms that cancel have Arb's value") {
    support::Random random(19);
    std::vector<Twin> irrational;
    while (irrational.size() < 1200) {
        Twin x = randomTwin(random, static_cast<int>(random.between(1, 3)));
        if (isModest(x.truth) && !arb_contains_int(apply(arb_mul, x.truth, 5'971'968, twinBits).get())) {
            irrational.push_back(std::move(x));
        }
    }
    // Arb picks the pairs whose difference or quotient looks like a fraction, and a few that do not.
    int exact = 0;
    for (std::size_t i = 0; i < irrational.size(); ++i) {
        for (std::size_t j = i + 1; j < std::min(i + 40, irrational.size()); ++j) {
            const Twin x = joined(irrational[i], (i + j) % 2 == 0 ? '-' : '/', irrational[j]);
            const Twin scaled = joined(x, '*', integer(144));
            if (!isModest(x.truth) || (!arb_contains_int(scaled.truth.get()) && !random.oneIn(30))) {
                continue;
            }
            CAPTURE(scaled.text);
            const calculator::Answer answer = calculator::calculate(scaled.text, {40, {}, 100});
            CHECK(Real(answer.interval, twinBits).overlaps(scaled.truth));
            exact += answer.exact ? 1 : 0;
        }
    }
    CHECK(exact > 300);
}

TEST_CASE("the table of sines obeys the addition theorem, and its inverses undo it") {
    for (int a = -360; a <= 360; a += 15) {
        const std::string angles = "a = " + std::to_string(a) + " deg; b = 15 deg; ";
        CAPTURE(a);
        CHECK(calculator::calculate(angles + "sin(a + b) - sin(a) cos(b) - cos(a) sin(b)").text == "0");
        if (std::abs(a) < 90) {
            CHECK(calculator::calculate(angles + "asin(sin(a)) + atan(tan(a)) - 2a").text == "0");
        }
    }
    CHECK(calculator::calculate("sin(54 deg) - sin(18 deg)").text == "0.5");
    CHECK(calculator::calculate("sin(54 deg) sin(18 deg)").text == "0.25");
}
