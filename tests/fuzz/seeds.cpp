// Replays the fuzzers' seeds, among which is each input that once broke a promise.
#include "targets.hpp"

#include <fstream>

#include "support/catch.hpp"

CATCH_TRANSLATE_EXCEPTION(const fuzz::Finding& finding) {
    return "broken promise: " + finding.promise;
}

TEST_CASE("each parser keeps its promises on the fuzzer's seeds", "[fuzz]") {
    for (const auto& [name, target] : fuzz::targets()) {
        std::ifstream file(TRUEDIGITS_FUZZ_SEEDS "/" + name + ".txt");
        int accepted = 0;
        for (std::string line; std::getline(file, line);) {
            CAPTURE(line);
            accepted += target(line) ? 1 : 0;
        }
        INFO(name);
        CHECK(accepted >= 3);
    }
}
