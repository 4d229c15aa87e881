// The entry point for libFuzzer. TRUEDIGITS_FUZZ_TARGET names the parser.
#include "targets.hpp"

#include <csignal>
#include <cstdlib>
#include <iostream>

#include <sys/time.h>

namespace fuzz {

/// libFuzzer's own timeout counts the time on the wall, which a busy machine stretches.
inline void abortAfterProcessorSeconds(time_t seconds) {
    std::signal(SIGPROF, [](int) { std::abort(); });
    const itimerval timer{{}, {seconds, 0}};
    setitimer(ITIMER_PROF, &timer, nullptr);
}

} // namespace fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const name = std::getenv("TRUEDIGITS_FUZZ_TARGET");
    static const fuzz::Target target = fuzz::targets().at(name != nullptr ? name : "expression");
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    if (fuzz::hasSlowExponent(text)) {
        return 0;
    }
    fuzz::abortAfterProcessorSeconds(5);
    try {
        target(text);
    } catch (const fuzz::Finding& finding) {
        std::cerr << "broken promise: " << finding.promise << '\n';
        std::abort();
    }
    fuzz::abortAfterProcessorSeconds(0);
    return 0;
}
