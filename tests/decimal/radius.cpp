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
    }
}

TEST_CASE("the radii of a product, a quotient and a root are at most seven parts in 10^8 too large") {
    namespace intervals = truedigits::detail::intervals;
    constexpr slong bits = 400;
    Random random(14);
    const auto check = [](Radius ours, const Real& truth) {
        REQUIRE_FALSE(toReal(ours) < truth);
        REQUIRE(toReal(ours) < apply(arb_mul, truth, Real("1.00000007", bits), bits));
    };
    struct Drawn {
        intervals::Number value;
        Radius radius;
        Real magnitude;
    };
    const auto draw = [&](std::int64_t wordsDown) {
        const std::string digits = random.digits(random.between(1, 19));
        const std::int64_t place = random.between(-30, 30);
        const intervals::Number value(std::stoull(digits), false, place);
        const Radius radius(std::stoull(random.digits(random.between(9, 16))),
                            value.view().exponent - wordsDown - random.size(9));
        return Drawn{value, radius, Real(digits + "e" + std::to_string(place), bits)};
    };
    for (int i = 0; i < 10000; ++i) {
        const auto [a, s, x] = draw(0);
        const auto [b, t, y] = draw(i % 2 == 0 ? 0 : 2);
        const Real cross = apply(arb_mul, apply(arb_add, x, toReal(s), bits), toReal(t), bits);
        check(Radius::ofProduct(a, s, b, t), apply(arb_add, cross, apply(arb_mul, y, toReal(s), bits), bits));
        if (t.isBeside(b, 2)) {
            const Real least = apply(arb_sub, y, toReal(t), bits);
            const Real moved = apply(arb_mul, toReal(t), apply(arb_div, x, y, bits), bits);
            check(Radius::ofQuotient(a, s, b, t),
                  apply(arb_div, apply(arb_add, toReal(s), moved, bits), least, bits));
            check(Radius::ofRoot(b, t),
                  apply(arb_div, toReal(t), apply(arb_sqrt, apply(arb_mul, least, 4, bits), bits), bits));
        }
    }
}
