#include "support/random_calls.hpp"

#include "support/elementary_subjects.hpp"
#include "support/narrow_calls.hpp"

using namespace support;

TEST_CASE("random calls on a fixed capacity are rounded correctly and enclosed tightly") {
    requireRandomCalls<Fixed>(elementarySubjects(), 400, fixedCapacity);
}

TEST_CASE("random calls on BigDecimal are rounded correctly and enclosed tightly") {
    requireRandomCalls<td::BigDecimal>(elementarySubjects(), 400, 200);
}

TEST_CASE("random calls of up to 3000 digits are rounded correctly and enclosed tightly") {
    requireRandomCalls<td::BigDecimal>(elementarySubjects(), 25, 3000);
}

TEST_CASE("narrow intervals are mapped as tightly on the short path as beside it") {
    Random random(22);
    for (const NarrowSubject& subject : narrowSubjects) {
        for (int i = 0; i < 2000; ++i) {
            const std::string fault = checkNarrowCall(subject, random);
            INFO(fault);
            REQUIRE(fault.empty());
        }
    }
}

TEST_CASE("every function is right at 3000 digits on both storages") {
    Random random(20);
    for (const Subject& subject : elementarySubjects()) {
        const std::string x =
            random.number(3000, subject.name == "acosh" ? 1 : -1, subject.name == "acosh" ? 1 : -1);
        const Texts arguments = firstOf(subject, {x, random.number(3000, 0, 0), random.number(3000, 0, 0)});
        INFO(subject.name);
        CHECK(checkRounding<td::BigDecimal>(subject, arguments, td::Digits{3000}).empty());
        CHECK(checkPropagation(subject, decimalsOf<td::BigDecimal>(arguments)).empty());
    }
    // Only the storage differs, so one function stands for all.
    const std::string x = random.number(3000, 0, 0);
    CHECK(exp(td::Decimal<3000>{x}).toIntervalString() == exp(td::BigDecimal{x}).toIntervalString());
}

TEST_CASE("results next to a rounding boundary are rounded correctly") {
    const std::vector<Subject> subjects = elementarySubjects();
    const std::vector<std::pair<std::string, std::string>> inverses{
        {"exp", "log"},  {"expm1", "log1p"}, {"sin", "asin"},   {"cos", "acos"},
        {"tan", "atan"}, {"sinh", "asinh"},  {"tanh", "atanh"}, {"pow 2", "sqrt"}};
    Random random(21);
    for (int i = 0; i < 20; ++i) {
        for (auto [f, inverse] : inverses) {
            if (i % 2 != 0) {
                std::swap(f, inverse);
            }
            // y is a boundary of the directed modes, or with its last 5 one of the nearest modes.
            const std::int64_t digits = random.size(40);
            const std::string y = "0." + random.digits(digits) + (random.oneIn(2) ? "5" : "");
            const td::Digits longer{digits + 5 + random.size(200)};
            const std::string x =
                subjectNamed(subjects, inverse).onBig({td::BigDecimal{y}}, longer).toString();
            requireRoundings(subjectNamed(subjects, f), x, "1", digits);
        }
    }
}
