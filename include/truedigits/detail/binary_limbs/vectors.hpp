// Vectors of any width, where the compiler has them.
#pragma once

#include "../extensions.hpp"

#include <cstddef>

namespace truedigits::detail::limbs {

template <class T, std::size_t Lanes>
struct VectorOf {
#ifdef TRUEDIGITS_GNU
    using Type [[gnu::vector_size(Lanes * sizeof(T))]] = T;
    using InMemory [[gnu::vector_size(Lanes * sizeof(T)), gnu::aligned(alignof(T)), gnu::may_alias]] = T;
#endif
};

template <class T>
struct VectorOf<T, 1> {
    using Type = T;
    using InMemory = T;
};

/// Code on vectors is written once, for any width, and inlined into a function that names its target.
/// It passes vectors by reference or inside a struct, since the ABI of a bare one depends on the target.
template <class T, std::size_t Lanes>
using Vector = typename VectorOf<T, Lanes>::Type;

/// The lanes of T in a vector that needs no check of the processor.
template <class T>
#ifdef TRUEDIGITS_GNU
inline constexpr std::size_t baselineLanes = 16 / sizeof(T);
#else
inline constexpr std::size_t baselineLanes = 1;
#endif

#ifdef TRUEDIGITS_GNU
/// Lane k of `result` is lane Index[k] of a followed by b. Lanes have 64 bits.
template <std::size_t... Index, class V>
TRUEDIGITS_INLINE void shuffle(V& result, const V& a, const V& b) {
#ifdef __clang__
    result = __builtin_shufflevector(a, b, Index...);
#else
    result = __builtin_shuffle(a, b, Vector<unsigned long long, sizeof...(Index)>{Index...});
#endif
}
#endif

} // namespace truedigits::detail::limbs
