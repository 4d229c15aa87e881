// Every real function of the library beside its counterpart in Arb.
#pragma once

#include "support/elementary_subjects.hpp"
#include "support/special_subjects.hpp"

namespace soak {

using namespace support;

inline void truncated(arb_ptr result, arb_srcptr x, slong bits) {
    (arf_sgn(arb_midref(x)) < 0 ? arb_ceil : arb_floor)(result, x, bits);
}

/// Where the quotient may be an integer, the ball is centred on 0 and holds every remainder.
inline void truncatedRemainder(arb_ptr result, arb_srcptr x, arb_srcptr y, slong bits) {
    Real count;
    arb_div(count.get(), x, y, bits);
    count = apply(truncated, count, bits);
    if (!count.isFinite()) {
        arb_indeterminate(result);
    } else if (arb_is_exact(count.get()) == 0) {
        arb_zero(result);
        arb_add_error(result, y);
    } else {
        arb_set(result, x);
        arb_submul(result, count.get(), y, bits);
    }
}

inline const std::vector<Subject>& allSubjects() {
    static const std::vector<Subject> all = [] {
        constexpr Zone any{-60, 60};
        std::vector<Subject> subjects = elementarySubjects();
        const std::vector<Subject> special = specialSubjects();
        subjects.insert(subjects.end(), special.begin(), special.end());
        subjects.push_back(unary("floor", any, TRUEDIGITS_LIFT(floor), arb_floor));
        subjects.push_back(unary("ceil", any, TRUEDIGITS_LIFT(ceil), arb_ceil));
        subjects.push_back(unary("trunc", any, TRUEDIGITS_LIFT(trunc), truncated));
        subjects.push_back(unary("abs", any, TRUEDIGITS_LIFT(abs),
                                 [](arb_ptr result, arb_srcptr x, slong) { arb_abs(result, x); }));
        subjects.push_back(binary("fmod", any, any, TRUEDIGITS_LIFT(fmod), truncatedRemainder));
        return subjects;
    }();
    return all;
}

} // namespace soak
