// Watches the calling thread's allocations, and can make one fail. heap.cpp replaces operator new for this.
#pragma once

#include <cstddef>

namespace robustness {

struct Heap {
    std::size_t bytes = 0;        ///< asked for so far
    std::size_t untilFailure = 0; ///< counts allocations down, and fails the one that reaches 0
};

inline thread_local Heap heap;

} // namespace robustness
