#include <cstdlib>
#include <new>

#include "support/catch.hpp"

#include "support/elementary_subjects.hpp"

namespace {

thread_local std::size_t allocations = 0;

} // namespace

// Kept out of line, or g++ takes the malloc and the free for a mismatch with new and delete.
[[gnu::noinline]] void* operator new(std::size_t size) {
    ++allocations;
    void* block = std::malloc(std::max<std::size_t>(size, 1));
    if (block == nullptr) {
        throw std::bad_alloc();
    }
    return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
    std::free(block);
}

[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}

TEST_CASE("Decimal<100> allocates nothing once warm") {
    using D = truedigits::Decimal<100>;
    const auto useAll = [](const D& x, const D& y) {
        const D small = x / 11;
        return x + y - x * y + sqrt(x) + cbrt(x) + root(x, 5) + hypot(x, y) + pow(x, y) + pow(x, 3) + exp(x) +
               expm1(x) + log(x) + log1p(x) + log2(x) + log10(x) + sin(x) + cos(x) + tan(x) + cot(x) +
               asin(small) + acos(small) + atan(x) + atan2(x, y) + sinh(x) + cosh(x) + tanh(x) + asinh(x) +
               acosh(x + 1) + atanh(small) + mod2pi(x) + modpi(x) + exp(x, truedigits::Digits{100});
    };
    support::Random random(24);
    const auto countFor = [&](int calls) {
        std::size_t count = 0;
        for (int i = 0; i < calls; ++i) {
            const std::string text = random.number(i % 2 == 0 ? 100 : random.between(5, 100), -1, 0);
            const D x = i % 3 == 0 ? truedigits::exact(text) : D{text};
            const D y{random.number(100, -1, 0)};
            const std::size_t before = allocations;
            const D sum = useAll(x, y);
            count += allocations - before;
            REQUIRE_FALSE(sum.isExact());
        }
        return count;
    };
    // Arguments with long runs of zeros or nines need a higher precision, and so more of the caches.
    countFor(300);
    CHECK(countFor(300) == 0);

    const std::size_t before = allocations;
    CHECK(truedigits::exp(1, truedigits::Digits{1000}).digits() == 1000);
    CHECK(allocations > before);
}
