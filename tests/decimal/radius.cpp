#include <truedigits/decimal.hpp>

#include "support/catch.hpp"

#include "support/random.hpp"
#include "support/real.hpp"

using namespace support;
using truedigits::detail::intervals::Radius;

namespace {

Real toReal(Radius radius) {
    return {std::to_string(radius.mantissa()) + "e" + std::to_string(8 * radius.exponent()), 400};
}

} // namespace

TEST_CASE("a radius rounds up by at most two parts in 10^8") {
    Random random(10);
    const auto draw = [&] {
        return Radius(std::stoull(random.digits(random.between(1, 18))), random.between(-2, 2));
    };
    const auto check = [](Radius ours, const Real& truth) {
        REQUIRE_FALSE(toReal(ours) < truth);
        REQUIRE(toReal(ours) < apply(arb_mul, truth, Real("1.00000003", 400), 400));
    };
    for (int i = 0; i < 10000; ++i) {
        const Radius a = draw();
        const Radius b = draw();
        check(a + b, apply(arb_add, toReal(a), toReal(b), 400));
        check(a * b, apply(arb_mul, toReal(a), toReal(b), 400));
        check(a / b, apply(arb_div, toReal(a), toReal(b), 400));
        const Radius c = draw();
        const Radius d = draw();
        const Real left = apply(arb_mul, apply(arb_add, toReal(a), toReal(d), 400), toReal(b), 400);
        check(Radius::crossTerms(a, b, c, d),
              apply(arb_add, left, apply(arb_mul, toReal(c), toReal(d), 400), 400));
    }
}
