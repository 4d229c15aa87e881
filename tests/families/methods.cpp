// The methods against each other, where they overlap.
#include <truedigits/detail/families/gauss.hpp>
#include <truedigits/detail/formulas/rectangular_sum.hpp>
#include <truedigits/detail/formulas/split_sum.hpp>

#include "support/catch.hpp"
#include "support/random.hpp"

namespace method_tests {

using namespace truedigits::detail::formulas;

constexpr Bits bits = 300;

Value drawFraction(support::Random& random, std::int64_t most) {
    return {Fraction::of(random.between(-most * 6, most * 6), random.oneIn(2) ? 6 : 7), {bits}};
}

/// The balls meet, and neither is wide.
bool overlap(const Value& a, const Value& b) {
    const Value gap = a - b;
    return gap.mayBeZero() && gap.ball.radius() <= ldexp(std::max(a.ball.upper(), unity), -100);
}

TEST_CASE("rectangular and binary splitting give the same sums and slopes") {
    support::Random random(5);
    for (int i = 0; i < 200; ++i) {
        const Dual a(drawFraction(random, 9), random.between(-1, 1));
        const Dual b(drawFraction(random, 9) + Value(Fraction{1, 5}, {bits}), random.between(-1, 1));
        const Value z = drawFraction(random, 20) + timesI(drawFraction(random, i % 2));
        const std::array<Parameter, 3> all{a, b, 1};
        const Terms terms{Parameters(all).first(1), Parameters(all).last(2), z};
        TermPlan plan(terms);
        for (const std::int64_t count = random.size(150); plan.count() < count && !plan.hasEnded();) {
            plan.advance();
        }
        plan.taper();
        const Dual first = RectangularSum(terms, plan).sum();
        const Dual second = SplitSum<Dual>(terms, plan).sum();
        CAPTURE(i);
        CHECK((overlap(first.value, second.value) && overlap(first.slope, second.slope)));
        CHECK(overlap(first.value, SplitSum<Value>(terms, plan).sum()));
    }
}

TEST_CASE("each method for 2F1 gives the same value wherever it converges") {
    support::Random random(6);
    std::array<int, gaussMethodCount> uses{};
    for (int i = 0; i < 60; ++i) {
        const Value a = drawFraction(random, 3);
        const Value b = drawFraction(random, 3);
        const Value c = drawFraction(random, 2) + 3;
        const Value z =
            half(drawFraction(random, 4) + timesI(drawFraction(random, 2) + Value(Fraction{1, 5}, {bits})));
        const Value chosen = hyp2f1(a, b, c, z, true);
        for (std::size_t method = 0; method < gaussMethodCount; ++method) {
            if (gaussRatios(z.rough())[method] < 0.85) {
                CAPTURE(i, method);
                CHECK(overlap(chosen, gaussBy(static_cast<GaussMethod>(method), a, b, c, z, true)));
                ++uses[method];
            }
        }
    }
    CHECK(*std::min_element(uses.begin(), uses.end()) >= 3);
}

TEST_CASE("the asymptotic series holds the convergent one's value, where its remainder is largest") {
    support::Random random(7);
    int compared = 0;
    for (int i = 0; i < 300; ++i) {
        const Value a = drawFraction(random, 4);
        const Value b = drawFraction(random, 4);
        const Value z = drawFraction(random, 20) + timesI(drawFraction(random, i % 3 == 0 ? 0 : 20));
        const Bits few = random.between(4, 20);
        if (const std::optional<Value> rough =
                z.isZero() ? std::nullopt : asymptoticU(a.at(few), b.at(few), z.at(few))) {
            CAPTURE(i);
            CHECK((rough->at(bits) - hypU(a, b, z) * pow(z, a)).mayBeZero());
            ++compared;
        }
    }
    CHECK(compared > 100);
}

} // namespace method_tests
