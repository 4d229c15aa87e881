// A growing list that stays off the heap while it is short.
#pragma once

#include "../binary_limbs/limb.hpp"
#include "../buffer.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace truedigits::detail::recoupling {

/// Moving Boost's small_vector draws a false -Wstringop-overread from g++ 12 in the user's build.
template <class T, std::size_t Inline>
class SmallList {
public:
    TRUEDIGITS_INLINE void add(T value) {
        if (size_ == room_.size()) {
            grow();
        }
        room_[size_++] = value;
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    T* begin() { return room_.data(); }
    T* end() { return room_.data() + size_; }
    [[nodiscard]] const T* begin() const { return room_.data(); }
    [[nodiscard]] const T* end() const { return room_.data() + size_; }

private:
    TRUEDIGITS_NOINLINE void grow() {
        Buffer<T, Inline> larger(2 * size_);
        std::copy(begin(), end(), larger.begin());
        room_ = std::move(larger);
    }

    Buffer<T, Inline> room_{Inline};
    std::size_t size_ = 0;
};

} // namespace truedigits::detail::recoupling
