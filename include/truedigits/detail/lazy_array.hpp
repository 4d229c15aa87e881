// A bounded, thread-safe table whose entries are made on first use.
#pragma once

#include <atomic>
#include <cstddef>
#include <memory>
#include <mutex>

namespace truedigits::detail {

/// It takes its memory at once but touches only what is used. It is meant for `immortal`, and never destroys
/// an entry.
template <class T, std::size_t Size>
class LazyArray {
public:
    /// If `make()` throws, the entry stays unmade.
    template <class Make>
    const T& get(std::size_t index, const Make& make) {
        if (!ready_[index].load(std::memory_order_acquire)) {
            const std::lock_guard lock(mutex_);
            if (!ready_[index].load(std::memory_order_relaxed)) {
                new (entries_ + index) T(make());
                ready_[index].store(true, std::memory_order_release);
            }
        }
        return entries_[index];
    }

private:
    T* entries_ = std::allocator<T>().allocate(Size);
    std::atomic<bool> ready_[Size]{};
    std::mutex mutex_;
};

/// The one object of a cache. It is made on first use and never destroyed, so that it serves the
/// constructors and destructors of other static objects.
template <class T>
T& immortal() {
    static T& object = *new T;
    return object;
}

} // namespace truedigits::detail
