// Long values of Gamma and zeta, each from the first call of a process.
#include "first_call.hpp"
#include "harness.hpp"

#include <initializer_list>

namespace {

void addLongValues(const std::string& function, std::initializer_list<int> sizes) {
    // Beyond this a call takes seconds, and one timing is steady enough.
    constexpr int mostRepeatedDigits = 10000;
    for (const int digits : sizes) {
        const std::string row = function + " " + std::to_string(digits);
        for (const std::string& library : {bench::ours, std::string("Arb")}) {
            const auto run = [arguments =
                                  std::string(library).append(" ").append(row)](benchmark::State& state) {
                for (auto _ : state) {
                    state.SetIterationTime(bench::secondsOfFirstCall(arguments));
                }
            };
            benchmark::RegisterBenchmark(bench::nameOf("long values", row, library).c_str(), run)
                ->UseManualTime()
                ->Iterations(1)
                ->Repetitions(digits <= mostRepeatedDigits ? 3 : 1);
        }
    }
}

const bool longValuesAdded = [] {
    addLongValues("zeta5", {1000, 10000, 100000, 1000000});
    addLongValues("zeta31", {1000, 10000, 100000});
    addLongValues("zeta501", {1000, 10000, 100000});
    addLongValues("Gamma", {3000, 10000, 30000, 100000});
    // Arb takes many minutes for zeta at 100,000 digits. Run first_call itself for that.
    addLongValues("zeta", {3000, 10000, 30000});
    return true;
}();

} // namespace
