// The compiler extensions that the limb and word layers use where they exist.
#pragma once

#include <cstddef>

#ifndef __cpp_concepts
#error "truedigits needs C++20: add -std=c++20 (or /std:c++20)"
#endif

// The error bounds assume that doubles are evaluated as written, and that a NaN can be recognised.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(_M_FP_FAST) ||                        \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "truedigits cannot prove its digits under -ffast-math: add -fno-fast-math (or /fp:precise)"
#endif

#if defined(__GNUC__) && !defined(TRUEDIGITS_NO_EXTENSIONS)
#define TRUEDIGITS_GNU
#define TRUEDIGITS_INLINE [[gnu::always_inline]] inline
#define TRUEDIGITS_NOINLINE [[gnu::noinline]] inline
// For code that only steers long operations: it is optimised for size, which halves its compile time.
#define TRUEDIGITS_STEERING [[gnu::noinline, gnu::cold]] inline
#define TRUEDIGITS_UNROLL _Pragma("GCC unroll 16")
#else
#define TRUEDIGITS_INLINE inline
#define TRUEDIGITS_NOINLINE inline
#define TRUEDIGITS_STEERING inline
#define TRUEDIGITS_UNROLL
#endif

#if defined(TRUEDIGITS_GNU) && defined(__x86_64__) && !defined(__ILP32__)
#define TRUEDIGITS_X86_64
#define TRUEDIGITS_AVX2 [[gnu::target("avx2,fma")]] inline
#define TRUEDIGITS_AVX512 [[gnu::target("avx2,fma,avx512f,avx512dq")]] inline
// An operand in a register or in memory. Given that choice clang always spills.
#ifdef __clang__
#define TRUEDIGITS_SOURCE "r"
#else
#define TRUEDIGITS_SOURCE "rm"
#endif
#endif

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
