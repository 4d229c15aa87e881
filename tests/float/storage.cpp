// Where a Float promises to stay off the heap.
#include "operations.hpp"
#include "robustness/heap.hpp"

namespace twin {

TEST_CASE("arithmetic allocates nothing up to 1,000 digits, nor do warm elementary functions at 100") {
    const auto bytesOf = [](const auto& work) {
        const auto warm = work();
        const std::size_t before = robustness::heap.bytes;
        const bool same = work() == warm;
        const std::size_t used = robustness::heap.bytes - before;
        CHECK(same);
        return used;
    };
    CHECK(bytesOf([] {
              // The last three are next to a tie, and take the exact paths.
              const Float<1000> x = sqrt(Float<1000>(2));
              const Float<1000> d = std::numeric_limits<Float<1000>>::epsilon();
              return fma(x, x, x) - x / (x * x) + x * 3 / 7 + sqrt(1 + d) + 1 / (1 - d / 2) +
                     (1 + d) * (1.5 + d);
          }) == 0);
    CHECK(bytesOf([] {
              const Float<100> x = Float<100>(5) / 7;
              return exp(x) + log(x) + sin(x) + tan(x) + asin(x) + atan(x) + sinh(x) + pow(x, x) +
                     hypot(x, x);
          }) == 0);
    CHECK(bytesOf([] { return Float<100>(5).str(90, std::ios_base::fixed); }) > 0);
}

} // namespace twin
