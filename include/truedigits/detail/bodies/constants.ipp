// The bodies of constants.hpp.
#pragma once

#include "../../constants.hpp"
#include "../functions/evaluator.hpp"
#include "../kernels/cached_constants.hpp"
#include "../kernels/euler_gamma.hpp"

namespace truedigits::detail::rows {

inline Interval run(Ball (*kernel)(Bits), Arguments /*none*/, const Target& target) {
    return functions::evaluateConstant(kernel, target);
}

TRUEDIGITS_CONSTANT_ROWS(TRUEDIGITS_DEFINE_ROW)

} // namespace truedigits::detail::rows
