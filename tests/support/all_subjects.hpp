// Every row of the registry beside its counterpart in Arb.
#pragma once

#include <truedigits/constants.hpp>

#include <map>

#include "arithmetic_subjects.hpp"
#include "elementary_subjects.hpp"
#include "special_subjects.hpp"

namespace support {

inline const std::vector<Subject>& allSubjects() {
    static const std::vector<Subject> all = [] {
        std::vector<Subject> subjects;
        for (const auto& family : {arithmeticSubjects(), elementarySubjects(), specialSubjects()}) {
            subjects.insert(subjects.end(), family.begin(), family.end());
        }
        return subjects;
    }();
    return all;
}

inline const std::map<std::string_view, void (*)(arb_ptr, slong)> constantOracles{
    {"pi", arb_const_pi},
    {"e", arb_const_e},
    {"ln2", arb_const_log2},
    {"ln10", arb_const_log10},
    {"eulerGamma", arb_const_euler},
    {"catalan", arb_const_catalan}};

} // namespace support
