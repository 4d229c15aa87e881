// Runs random calls of each function under Catch2.
#pragma once

#include "catch.hpp"

#include "oracle.hpp"

namespace support {

template <class D>
void requireRandomCalls(const std::vector<Subject>& subjects, int count, std::int64_t mostDigits) {
    for (const Subject& subject : subjects) {
        Random random(static_cast<std::uint64_t>(mostDigits));
        Judged judged;
        for (int i = 0; i < count; ++i) {
            const std::string fault = checkRandomCall<D>(subject, random, mostDigits, judged);
            INFO(fault);
            REQUIRE(fault.empty());
        }
        // Half of a zone may lie outside the domain, as for log. One that lies mostly outside tests little.
        INFO(subject.name);
        CHECK(4 * std::min(judged.roundings, judged.intervals) >= count);
    }
}

inline const Subject& subjectNamed(const std::vector<Subject>& subjects, const std::string& name) {
    const auto found =
        std::find_if(subjects.begin(), subjects.end(), [&](const Subject& s) { return s.name == name; });
    REQUIRE(found != subjects.end());
    return *found;
}

/// As many of these as the subject takes.
inline Texts firstOf(const Subject& subject, Texts arguments) {
    REQUIRE(arguments.size() >= subject.arity());
    arguments.resize(subject.arity());
    return arguments;
}

/// Checks the correct rounding of one call in all seven modes. A function of one argument ignores y.
inline void requireRoundings(const Subject& subject, const std::string& x, const std::string& y,
                             std::int64_t digits) {
    for (const td::Rounding mode : allRoundings) {
        const std::string fault =
            checkRounding<td::BigDecimal>(subject, firstOf(subject, {x, y}), td::Digits{digits, mode});
        INFO(subject.name << "(" << x << ", " << y << ") to " << digits << " digits: " << fault);
        REQUIRE(fault.empty());
    }
}

} // namespace support
