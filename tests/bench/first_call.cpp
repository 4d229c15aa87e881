// First calls, each in a process of its own.
#include "first_call.hpp"
#include "harness.hpp"

#include <cstdio>
#include <initializer_list>

double bench::secondsOfFirstCall(const std::string& arguments) {
    // NOLINTNEXTLINE(cert-env33-c): the command is our own program, with fixed arguments
    FILE* pipe = popen(("'" FIRST_CALL_PROGRAM "' " + arguments).c_str(), "r");
    double seconds = 0;
    const bool read = pipe != nullptr && std::fscanf(pipe, "%lf", &seconds) == 1;
    if (pipe == nullptr || pclose(pipe) != 0 || !read) {
        throw std::runtime_error("first_call " + arguments + " failed");
    }
    return seconds;
}

namespace {

using bench::secondsOfFirstCall;

/// `mode` is the number of calls, or "text".
void addFirstCalls(const std::string& table, std::initializer_list<const char*> functions,
                   std::initializer_list<int> sizes, const std::string& mode = "1") {
    for (const char* function : functions) {
        for (const int digits : sizes) {
            const std::string row = function + (" " + std::to_string(digits));
            for (const std::string& library : {bench::ours, std::string("Arb")}) {
                const auto run = [arguments = std::string(library).append(" ").append(row).append(" ").append(
                                      mode)](benchmark::State& state) {
                    for (auto _ : state) {
                        state.SetIterationTime(secondsOfFirstCall(arguments));
                    }
                };
                benchmark::RegisterBenchmark(bench::nameOf(table, row, library).c_str(), run)
                    ->UseManualTime()
                    ->Iterations(1)
                    ->Repetitions(digits < 1000000 ? 7 : 3);
            }
        }
    }
}

const bool firstCallsAdded = [] {
    addFirstCalls("first call", {"exp", "log", "sin", "atan"}, {50, 1000, 10000});
    addFirstCalls("first call", {"Gamma", "zeta"}, {50, 1000});
    addFirstCalls("first call", {"zeta3", "eulerGamma"}, {10000});
    const std::initializer_list<const char*> elementary{"exp", "log", "sin", "atan"};
    const std::initializer_list<int> sizes{50, 100, 300, 1000, 10000};
    addFirstCalls("first call, text to text", elementary, sizes, "text");
    for (const std::string calls : {"1", "10", "100", "1000"}) {
        addFirstCalls("total of the first " + calls, elementary, sizes, calls);
    }
    addFirstCalls("long first call", {"exp", "log", "sin", "pi"}, {100000, 1000000});
    return true;
}();

} // namespace
