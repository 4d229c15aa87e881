// Scratch and storage that stays off the heap while it is small.
#pragma once

#include "extensions.hpp"

#include <cstddef>
#include <cstring>
#include <type_traits>

namespace truedigits::detail {

/// An uninitialised array that allocates only past `Inline` elements.
template <class T, std::size_t Inline>
class Buffer {
    static_assert(std::is_trivially_copyable_v<T> && Inline > 0);

public:
    Buffer() noexcept {} // NOLINT: `= default` would let `Buffer{}` clear the elements
    explicit Buffer(std::size_t size) { reset(size); }
    Buffer(const Buffer& other) { copy(other); }
    Buffer(Buffer&& other) noexcept { take(other); }
    ~Buffer() { release(); }

    Buffer& operator=(const Buffer& other) {
        if (this != &other) {
            copy(other);
        }
        return *this;
    }

    Buffer& operator=(Buffer&& other) noexcept {
        if (this != &other) {
            take(other);
        }
        return *this;
    }

    /// Sets the size and loses the contents. A failed allocation changes nothing.
    void reset(std::size_t size) {
        if (size > capacity_) {
            grow(size);
        }
        size_ = size;
    }

    /// Keeps the first `size` elements.
    void shrink(std::size_t size) noexcept { size_ = size; }

    T* data() noexcept { return data_; }
    const T* data() const noexcept { return data_; }
    std::size_t size() const noexcept { return size_; }
    bool empty() const noexcept { return size_ == 0; }
    T& operator[](std::size_t index) noexcept { return data_[index]; }
    const T& operator[](std::size_t index) const noexcept { return data_[index]; }
    T* begin() noexcept { return data_; }
    const T* begin() const noexcept { return data_; }
    T* end() noexcept { return data_ + size_; }
    const T* end() const noexcept { return data_ + size_; }

private:
    void release() noexcept {
        if (data_ != inline_) {
            delete[] data_;
        }
    }

    void adopt(T* block, std::size_t capacity) noexcept {
        release();
        data_ = block;
        capacity_ = capacity;
    }

    TRUEDIGITS_NOINLINE void grow(std::size_t capacity) { adopt(new T[capacity], capacity); }

    void copy(const Buffer& other) {
        reset(other.size_);
        std::memcpy(data_, other.data_, size_ * sizeof(T));
    }

    TRUEDIGITS_APART void take(Buffer& other) noexcept {
        size_ = other.size_;
        if (other.capacity_ > Inline) {
            adopt(other.data_, other.capacity_);
            other.data_ = other.inline_;
            other.capacity_ = Inline;
        } else {
            std::memcpy(data_, other.data_, size_ * sizeof(T));
        }
        other.size_ = 0;
    }

    T* data_ = inline_;
    std::size_t size_ = 0;
    std::size_t capacity_ = Inline;
    T inline_[Inline];
};

} // namespace truedigits::detail
