// The bodies of call.hpp.
#pragma once

#include "call.hpp"
#include "modes.hpp"

namespace truedigits::detail::calls {

TRUEDIGITS_BODY Interval performFor(const char* name, Operation operation, Arguments arguments,
                                    const Target& target) {
    return described([&] { return applyFor(operation, arguments, target); },
                     [&] { return callText(name, arguments); });
}

TRUEDIGITS_BODY_STEERING void raiseFor(const char* name, const Failure& failure, Arguments arguments,
                                       const Target& target) {
    (target.decides ? forReals(failure, arguments) : failure).raise(callText(name, arguments));
}

} // namespace truedigits::detail::calls
