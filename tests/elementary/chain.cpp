#include <truedigits/elementary.hpp>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;

// Each step is a monotonic map of one uncertain number, so exact interval arithmetic has the images of the
// starting interval's ends. The maps are chosen to keep the product of their slopes near 1: nothing is
// forgotten.
TEMPLATE_TEST_CASE("a chain of 100000 operations loses only what interval arithmetic must", "", td::Decimal<>,
                   td::BigDecimal) {
    constexpr slong bits = 400;
    Random random(23);
    TestType x{"0.7310585786300048792511592418218362743651"};
    const Enclosure start(x);
    std::array<Real, 2> ends{start.at(-1, 1, bits), start.at(1, 1, bits)};
    int steps = 0;
    const auto step = [&](const TestType& next, const auto& truth) {
        x = next;
        for (Real& end : ends) {
            end = truth(end);
        }
        ++steps;
    };
    const auto of = [](auto function) {
        return [function](const Real& t) { return apply(function, t, bits); };
    };
    const auto with = [](auto operation, slong k) {
        return [=](const Real& t) { return apply(operation, t, k, bits); };
    };
    while (steps < 100000) {
        const slong k = random.between(2, 999);
        switch (random.between(0, 5)) {
        case 0:
            step(x * k, with(arb_mul, k));
            step(x + 1, with(arb_add, 1));
            step(x / (k + 1), with(arb_div, k + 1));
            step(x * (k + 1), with(arb_mul, k + 1));
            step(x - 1, with(arb_sub, 1));
            step(x / k, with(arb_div, k));
            break;
        case 1:
            step(exp(x), of(arb_exp));
            step(log(x), of(arb_log));
            break;
        case 2:
            step(sqrt(x), of(arb_sqrt));
            step(x * x, of(arb_sqr));
            break;
        case 3:
            step(sin(x), of(arb_sin));
            step(asin(x), of(arb_asin));
            break;
        case 4:
            step(atan(x), of(arb_atan));
            step(tan(x), of(arb_tan));
            break;
        default:
            step(1 / x, of(arb_inv));
            step(1 / x, of(arb_inv));
        }
        // Arb's own radii would grow faster than ours.
        for (Real& end : ends) {
            arb_get_mid_arb(end.get(), end.get());
        }
    }
    const Enclosure result(x);
    CAPTURE(x.toIntervalString());
    CHECK((result.holds(ends[0], bits) && result.holds(ends[1], bits)));
    CHECK(Real(result.radius, bits) <
          apply(arb_mul, distance(ends[0], ends[1], bits), Real("0.505", bits), bits));
    CHECK(x.digits() == 40);
}
