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

TEST_CASE("a sum of errors is never too small, and no larger than its rounding explains") {
    using truedigits::detail::kernels::ErrorSum;
    Random random(42);
    const auto draw = [&] {
        return random.oneIn(5) ? Bound() : Bound::above(random.bits(), random.between(-40, 40));
    };
    for (int i = 0; i < 5000; ++i) {
        const Bound a = draw();
        const Bound b = draw();
        const Bound c = draw();
        const Ball x = randomBall(random, 1, random.between(-40, 40));
        const Bound total = (ErrorSum(a, b) + c + x.midpointTimes(a)).total();
        const Ball truth = add(mul(toBall(a), add(toBall(b), x, 999), 999), toBall(c), 999);
        const Ball excess = sub(toBall(total), truth, 999);
        CAPTURE(i);
        REQUIRE_FALSE(excess.isNegative());
        REQUIRE(excess.upper() <= ldexp(truth.upper(), -29));
    }
    for (const Ball& other : {Ball(3), Ball(3).widened(Bound::above(1)), Ball::within(Bound::above(1))}) {
        CHECK_FALSE(mul(Ball(2).widened(Bound::infinite()), other, 64).isFinite());
        CHECK_FALSE(mul(other, Ball(2).widened(Bound::infinite()), 64).isFinite());
        CHECK_FALSE(add(other, Ball(2).widened(Bound::infinite()), 64).isFinite());
    }
}

TEST_CASE("a ball keeps its value through copies and moves between short and long ones") {
    Random random(43);
    Ball held;
    for (int i = 0; i < 500; ++i) {
        const auto draw = [&] { return randomBall(random, static_cast<std::size_t>(random.size(40)), 0); };
        Ball x = mul(draw(), draw(), random.size(3000));
        const Real value = toReal(x.midpoint());
        if (random.oneIn(2)) {
            held = x;
        } else {
            held = std::move(x);
        }
        x = draw();
        REQUIRE(arb_equal(toReal(held.midpoint()).get(), value.get()) != 0);
    }
}
