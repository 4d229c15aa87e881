#include "support/catch.hpp"

#include "support/balls.hpp"

using namespace support;

TEST_CASE("ball arithmetic holds the result for every point and is as precise as asked") {
    Random random(2);
    for (int i = 0; i < 6000; ++i) {
        const Bits bits = random.size(3000);
        const bool exact = random.oneIn(2);
        const auto draw = [&] {
            const Bits exponent = random.oneIn(2) ? random.between(-2, 2) : random.between(-400, 400);
            Ball x = randomBall(random, static_cast<std::size_t>(random.size(50)), exponent);
            x.widen(exact ? Bound() : Bound::above(random.bits(), exponent - 66 - random.size(300)));
            return std::move(x).negatedIf(random.oneIn(2));
        };
        const auto pointOf = [&](const Ball& x) {
            return apply(random.oneIn(2) ? arb_add : arb_sub, toReal(x), toReal(x.radius()), ARF_PREC_EXACT);
        };
        const Ball a = draw();
        const Ball b = draw();
        const Real x = pointOf(a);
        const Real y = pointOf(b);
        const auto check = [&](const char* name, const Ball& ours, const Real& truth) {
            CAPTURE(name, i, bits);
            REQUIRE(holds(ours, truth));
            REQUIRE(
                (!exact || ours.radius().exponent() <= ours.exponent() - bits + 4 || ours.radius().isZero()));
        };
        const slong ample = bits + 8000;
        check("add", add(a, b, bits), apply(arb_add, x, y, ample));
        check("sub", sub(a, b, bits), apply(arb_sub, x, y, ample));
        check("mul", mul(a, b, bits), apply(arb_mul, x, y, ample));
        check("square", square(a, bits), apply(arb_mul, x, x, ample));
        check("div", div(a, b, bits), apply(arb_div, x, y, ample));
        check("sqrt", sqrt(abs(a), bits), apply(arb_sqrt, distance(x, 0, ample), ample));
        check("pow", pow(a, 11, bits), apply(arb_pow, x, 11, ample));
    }
}

TEST_CASE("a quotient by a ball that holds zero is unknown") {
    CHECK_FALSE(div(Ball(1), Ball(1).widened(Bound::above(1)), 64).isFinite());
}
