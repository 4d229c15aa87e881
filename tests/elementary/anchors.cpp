#include "support/gaps.hpp"

#include "support/all_subjects.hpp"

using namespace support;

TEST_CASE("a result is taken for the fraction beside it only while the digits cannot tell them apart") {
    const std::vector<Subject>& subjects = allSubjects();
    for (const char* name : {"exp", "expm1", "log1p", "sin", "cos", "tan", "cot", "asin", "atan", "sinh",
                             "cosh", "tanh", "asinh", "atanh"}) {
        for (const char* x : {"8e-20", "-8e-20"}) {
            requireDirectedRoundings(subjectNamed(subjects, name), x, "1", 10, 50);
        }
    }
    for (const char* name : {"addRound", "subtractRound", "hypot", "atan2"}) {
        requireDirectedRoundings(subjectNamed(subjects, name), "8.3e-20", "1", 10, 50);
    }
    requireDirectedRoundings(subjectNamed(subjects, "pow"), "1e999999999999999", "9e-40", 10, 50);
}

TEST_CASE("a long argument may lie nearer a rounding boundary than to its result") {
    const std::vector<Subject>& subjects = allSubjects();
    requireRoundings(subjectNamed(subjects, "sin"), "1." + std::string(60, '0') + "1e-20", "1", 5);
    requireRoundings(subjectNamed(subjects, "tan"), "9." + std::string(60, '9') + "e-20", "1", 5);
}

TEST_CASE("an exact power is found when its inverse is far longer") {
    // 5^-100 is 2^100 * 10^-100.
    CHECK(td::pow(5, -100, td::Digits{31}).toIntervalString() ==
          "1.267650600228229401496703205376e-70 +/- 0");
}
