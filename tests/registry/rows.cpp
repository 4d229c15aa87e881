// The rows of the registry against Arb. The elementary and the special functions have folders of their own.
#include "support/all_subjects.hpp"
#include "support/random_calls.hpp"

using namespace support;

TEST_CASE("random arithmetic is rounded correctly and enclosed tightly") {
    requireRandomCalls<Fixed>(arithmeticSubjects(), 400, fixedCapacity);
    requireRandomCalls<td::BigDecimal>(arithmeticSubjects(), 400, 200);
    requireRandomCalls<td::BigDecimal>(arithmeticSubjects(), 25, 3000);
}

TEST_CASE("a few random calls of every function are right", "[brief]") {
    requireRandomCalls<Fixed>(allSubjects(), 40, fixedCapacity);
    requireRandomCalls<td::BigDecimal>(allSubjects(), 20, 500);
}

TEST_CASE("each constant is right in each form", "[brief]") {
    for (const auto& [name, oracle] : constantOracles) {
        CAPTURE(name);
        const td::RegistryEntry* entry = td::findFunction(name, 0);
        REQUIRE(entry != nullptr);
        const auto truth = [theirs = oracle](slong bits) {
            Real value;
            theirs(value.get(), bits);
            return value;
        };
        for (const std::int64_t count : {1, 19, 500, 20'000}) {
            for (const td::Rounding mode : allRoundings) {
                const td::Digits digits{count, mode};
                const Rounded expected = correctRounding(truth, digits, 1 << 20).value_or(Rounded{"?"});
                CHECK(compareRounding((*entry)({}, digits), expected, digits).empty());
            }
        }
        const td::Precision p{70};
        for (const td::BigDecimal& filled : {(*entry)({}, p), td::BigDecimal(entry->decide({}, p))}) {
            CHECK(Enclosure(filled).holds(truth(600), 600));
            CHECK(filled.radius() < td::exact("1e-70"));
        }
    }
}

TEST_CASE("the radius of each of three uncertain arguments reaches the result", "[brief]") {
    int count = 0;
    for (const Subject& subject : allSubjects()) {
        for (std::size_t widest = 0; subject.arity() == 3 && widest < 3; ++widest) {
            Texts arguments{"1.2345678901", "-2.3456789012", "3.4567890123"};
            arguments[widest].resize(9);
            CAPTURE(subject.name, widest);
            CHECK(checkPropagation(subject, decimalsOf<Fixed>(arguments)).empty());
            CHECK(checkPropagation(subject, decimalsOf<td::BigDecimal>(arguments)).empty());

            Subject forgetful = subject;
            forgetful.onFixed = [&](std::vector<Fixed> x, std::optional<td::Digits> digits) {
                x[widest] = exact(x[widest]);
                return subject.onFixed(x, digits);
            };
            CHECK_THAT(checkPropagation(forgetful, decimalsOf<Fixed>(arguments)), mentions("misses"));
            ++count;
        }
    }
    CHECK(count >= 6);
}

TEST_CASE("a draw outside the domain does not count as judged") {
    const Subject outside = subject(TRUEDIGITS_ROW(asin), {Zone{-1, 0}}, arb_asin);
    Judged judged;
    for (const char* x : {"7.000", "0.700"}) {
        CHECK(checkRounding<Fixed>(outside, {x}, td::Digits{5}, &judged).empty());
        CHECK(checkPropagation<Fixed>(outside, {Fixed{x}}, &judged).empty());
    }
    CHECK((judged.roundings == 1 && judged.intervals == 1));
}
