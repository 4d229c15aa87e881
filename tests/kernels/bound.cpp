#include "support/catch.hpp"

#include "support/balls.hpp"

using namespace support;

namespace {

/// `bound` is on its side of the truth, and within 2^-28 of `scale` from it.
void checkSide(Bound bound, const Real& truth, bool above, const Real& scale) {
    const Real value = toReal(bound);
    REQUIRE_FALSE((above ? value < truth : truth < value));
    REQUIRE_FALSE(apply(arb_div, scale, 1 << 28, 200) < distance(value, truth, 200));
}

} // namespace

TEST_CASE("bounds round in their direction and stay tight") {
    Random random(1);
    const auto draw = [&] {
        const std::uint64_t value = random.oneIn(3) ? ~std::uint64_t{0} : random.bits() | 1;
        return Bound::above(value >> random.between(0, 50), random.between(-70, 70));
    };
    for (int i = 0; i < 5000; ++i) {
        const auto [b, a] = std::minmax({draw(), draw()});
        const Real x = toReal(a);
        const Real y = toReal(b);
        const auto check = [](Bound above, Bound below, const Real& truth) {
            checkSide(above, truth, true, truth);
            checkSide(below, truth, false, truth);
        };
        check(a + b, sumBelow(b, a), apply(arb_add, x, y, 400));
        check(a * b, productBelow(a, b), apply(arb_mul, x, y, 400));
        check(sqrt(a), sqrtBelow(a), apply(arb_sqrt, x, 400));
        checkSide(a / b, apply(arb_div, x, y, 400), true, apply(arb_div, x, y, 400));
        checkSide(differenceAbove(a, b), apply(arb_sub, x, y, 400), true, x);
        checkSide(differenceBelow(a, b), apply(arb_sub, x, y, 400), false, x);
    }
}

TEST_CASE("an infinite bound stays infinite") {
    const Bound tiny = Bound::powerOfTwo(-(Bits{1} << 58));
    CHECK_FALSE((Bound::infinite() * tiny).isFinite());
    CHECK_FALSE((Bound::infinite() + tiny).isFinite());
    CHECK_FALSE((tiny / Bound()).isFinite());
    CHECK_FALSE(sqrt(Bound::infinite()).isFinite());
    CHECK_FALSE((tiny * tiny * tiny * tiny).isZero());
}
