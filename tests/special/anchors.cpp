#include "support/gaps.hpp"

#include "support/special_subjects.hpp"

using namespace support;

TEST_CASE(
    "a special value is taken for the fraction beside it only while the digits cannot tell them apart") {
    const std::vector<Subject> subjects = specialSubjects();
    for (const char* x : {"8e-20", "-8e-20"}) {
        for (const char* name : {"Gamma", "digamma", "zeta"}) {
            requireDirectedRoundings(subjectNamed(subjects, name), x, "1", 10, 30);
        }
    }
    for (const char* x : {"8e-200", "-8e-200", "1e200", "-1e200"}) {
        requireDirectedRoundings(subjectNamed(subjects, "pochhammer 301"), x, "1", 196, 204);
    }
    requireDirectedRoundings(subjectNamed(subjects, "pochhammer 7"), "1e999", "1", 998, 1002);
}
