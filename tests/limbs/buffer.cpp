#include "operands.hpp"

#include <truedigits/detail/decimal_words/word_arithmetic.hpp>
#include <truedigits/detail/radix/conversion.hpp>

#include <atomic>
#include <cstdlib>
#include <numeric>

using namespace operands;

namespace {
std::atomic<std::size_t> arrayAllocations{0};
} // namespace

// Buffer and the tables of roots are all that allocate in these layers, and both use new[].
[[gnu::noinline]] void* operator new[](std::size_t size) {
    ++arrayAllocations;
    return operator new(size);
}

[[gnu::noinline]] void operator delete[](void* block) noexcept {
    operator delete(block);
}

[[gnu::noinline]] void operator delete[](void* block, std::size_t /*size*/) noexcept {
    operator delete(block);
}

TEST_CASE("a buffer keeps its contents through copies and moves") {
    using Small = truedigits::detail::Buffer<int, 4>;
    const auto from = GENERATE(0U, 4U, 5U, 40U);
    const auto onto = GENERATE(0U, 3U, 20U);
    Small original(from);
    std::iota(original.begin(), original.end(), 7);
    const std::vector<int> expected(original.begin(), original.end());
    const auto contents = [](const Small& buffer) { return std::vector<int>(buffer.begin(), buffer.end()); };

    Small copied(onto);
    copied = original;
    CHECK(contents(copied) == expected);
    Small moved(onto);
    moved = Small(copied);
    CHECK(contents(moved) == expected);
    Small taken(std::move(original));
    CHECK(contents(taken) == expected);
    taken.shrink(from / 2);
    CHECK(contents(taken) == std::vector<int>(expected.begin(), expected.begin() + from / 2));
}

TEST_CASE("nothing allocates up to 24 limbs or 48 words") {
    onEachPath([] {
        Source source(2);
        Limbs a = source.limbs(48), b = source.limbs(24, Pattern::Full), r(48), q(48);
        Words x = source.words(48), y = source.words(48), w(96);
        a[23] |= Limb{1} << 63;
        const std::size_t before = arrayAllocations;
        limbs::mul(r.data(), a.data(), 24, b.data(), 24);
        limbs::mulHigh(r.data(), a.data(), b.data(), 24);
        limbs::divRem(q.data(), r.data(), a.data(), 48, b.data(), 24);
        limbs::divFraction(q.data(), a.data(), b.data(), 24);
        limbs::sqrtFraction(r.data(), a.data(), 24);
        radix::fromWords(r.data(), x.data(), 48);
        radix::toWords(w.data(), 58, a.data(), 24);
        radix::fractionToWords(w.data(), 48, a.data(), 24);
        words::mul(w.data(), x.data(), 48, y.data(), 48);
        words::divide(w.data(), 48, x.data(), 48, y.data(), 48);
        words::sqrt(w.data(), 48, x.data(), 48, false);
        const std::size_t after = arrayAllocations;
        CHECK(after == before);
        const truedigits::detail::Buffer<Limb, 1> counted(2);
        CHECK(arrayAllocations > after);
    });
}
