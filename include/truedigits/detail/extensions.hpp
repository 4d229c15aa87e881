// The compiler extensions that are used where they exist, and the two ways to build.
#pragma once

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
#define TRUEDIGITS_APART [[gnu::noinline]]
#define TRUEDIGITS_COLD [[gnu::noinline, gnu::cold]]
#define TRUEDIGITS_UNROLL _Pragma("GCC unroll 16")
#else
#define TRUEDIGITS_INLINE inline
#define TRUEDIGITS_APART
#define TRUEDIGITS_COLD
#define TRUEDIGITS_UNROLL
#endif

#define TRUEDIGITS_NOINLINE TRUEDIGITS_APART inline
// For code that only steers long operations: it is optimised for size, which halves its compile time.
#define TRUEDIGITS_STEERING TRUEDIGITS_COLD inline

// Begins the definition, in an .ipp file, of a function that a header declares. By default each header ends
// by including its bodies. With TRUEDIGITS_COMPILED only the sources in compiled/ include them.
#ifdef TRUEDIGITS_COMPILED
#define TRUEDIGITS_BODY
#else
#define TRUEDIGITS_BODY inline
#endif
#define TRUEDIGITS_BODY_NOINLINE TRUEDIGITS_APART TRUEDIGITS_BODY
#define TRUEDIGITS_BODY_STEERING TRUEDIGITS_COLD TRUEDIGITS_BODY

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
