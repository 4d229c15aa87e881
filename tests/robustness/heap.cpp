#include "heap.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>

// Kept out of line, or g++ takes the malloc and the free for a mismatch with new and delete.
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    robustness::Heap& heap = robustness::heap;
    heap.bytes += size;
    const bool fails = heap.untilFailure != 0 && --heap.untilFailure == 0;
    return fails ? nullptr : std::malloc(std::max<std::size_t>(size, 1));
}

[[gnu::noinline]] void* operator new(std::size_t size) {
    if (void* block = operator new(size, std::nothrow)) {
        return block;
    }
    throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
    std::free(block);
}

[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}
