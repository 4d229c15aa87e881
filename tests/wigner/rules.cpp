#include "reference.hpp"
#include "support/catch.hpp"

namespace {

bool isRule(const std::optional<td::BrokenRule>& broken, td::SelectionRule rule,
            const std::vector<std::size_t>& places) {
    return broken && broken->rule == rule && broken->arguments == places;
}

} // namespace

TEST_CASE("each broken rule comes with its arguments") {
    using Rule = td::SelectionRule;
    CHECK(isRule(td::brokenRule3j(1, 1, 3, 0, 0, 0), Rule::triangle, {0, 1, 2}));
    CHECK(isRule(td::brokenRule3j(1, 1, 0.5, 0, 0, 0), Rule::integerSum, {0, 1, 2}));
    CHECK(isRule(td::brokenRule3j(1, 1, 1, 0, 0.5, -0.5), Rule::projectionParity, {1, 4}));
    CHECK(isRule(td::brokenRule3j(1, 1, 1, 1, 1, -2), Rule::projectionRange, {2, 5}));
    CHECK(isRule(td::brokenRule3j(1, 1, 1, 1, 0, 1), Rule::projectionSum, {3, 4, 5}));
    CHECK(isRule(td::brokenRule3j(1, 1, 1, 0, 0, 0), Rule::evenSum, {0, 1, 2}));
    CHECK(isRule(td::brokenRuleClebschGordan(1, 1, 1, 0, 1, -1), Rule::projectionSum, {1, 3, 5}));
    CHECK(!td::brokenRuleClebschGordan(1, 1, 1, 0, 1, 1));
    CHECK(isRule(td::brokenRuleGaunt(1, 1, 1, 1, 0, -1), Rule::evenSum, {0, 1, 2}));
    CHECK(isRule(td::brokenRule6j(0, 1, 1, 22, 21.5, 21.5), Rule::integerSum, {3, 1, 5}));
    CHECK(isRule(td::brokenRuleRacahW(1, 1, 1, 1, 1, 3), Rule::triangle, {0, 2, 5}));
    CHECK(isRule(td::brokenRule9j(1, 1, 1, 1, 1, 1, 2, 2, 4), Rule::triangle, {2, 5, 8}));
    CHECK(isRule(td::brokenRule3nj(td::Triads("3 / 1 -1 3 / 2 -2 -3"), reference::halves({2, 2, 2})),
                 Rule::bridge, {2}));
    const td::Triads bubbles("6 / 1 2 5 -1 -2 6 / 3 4 -5 -3 -4 -6");
    CHECK(isRule(td::brokenRule3nj(bubbles, reference::halves({2, 2, 2, 2, 2, 4})), Rule::equalPair, {4, 5}));
    CHECK(td::BrokenRule{Rule::projectionRange, {}}.description() == "m must lie between -j and j");
    CHECK_THROWS_AS(td::brokenRule6j(1, 1, 1, 1, 1, -1), std::domain_error);
}

TEST_CASE("a broken rule means zero and most other symbols are not") {
    reference::Draw draw(14);
    int allowed = 0;
    int accidents = 0;
    const auto check = [&](auto rule, auto symbol, const std::array<int, 6>& x) {
        const bool isZero = reference::onHalves(symbol, x) == 0;
        if (reference::onHalves(rule, x)) {
            REQUIRE(isZero);
        } else {
            ++allowed;
            accidents += isZero ? 1 : 0;
        }
    };
    for (int round = 0; round < 20'000; ++round) {
        std::array<int, 6> x{};
        std::generate(x.begin(), x.end(), [&] { return draw.between(0, 5); });
        check(td::brokenRule6j, td::wigner6j<double>, x);
        check(td::brokenRuleRacahW, td::racahW<double>, x);
        check(td::brokenRuleClebschGordan, td::clebschGordan<double>, x);
        x[5] = -x[5];
        check(td::brokenRule3j, td::wigner3j<double>, x);
    }
    CHECK(allowed > 1000);
    CHECK(accidents < allowed / 20);
}
