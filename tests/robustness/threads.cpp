#include <latch>
#include <thread>

#include "support/catch.hpp"

#include "workload.hpp"

namespace robustness {

TEST_CASE("eight threads that grow every cache from cold get one thread's values", "[threads]") {
    // All in step race to fill one cache; staggered, they read a cache while others grow it.
    const bool staggered = GENERATE(false, true);
    static const std::string expected = undisturbedWorkload(largestSize);
    const std::string differences = inChild([&] {
        constexpr std::size_t count = 8;
        std::array<std::string, count> results;
        std::latch start(count);
        std::vector<std::thread> threads;
        threads.reserve(count);
        for (std::size_t i = 0; i < count; ++i) {
            threads.emplace_back([&, i] {
                start.arrive_and_wait();
                results[i] = outcomeOf([&] { return runWorkload(largestSize, staggered ? i : 0); });
            });
        }
        std::string wrong;
        for (std::size_t i = 0; i < count; ++i) {
            threads[i].join();
            wrong += results[i] == expected ? "" : results[i] + "\n";
        }
        return wrong;
    });
    CAPTURE(expected, differences);
    CHECK(differences.empty());
}

} // namespace robustness
