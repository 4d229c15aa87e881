// The choice, at run time, of the instructions that the limb and word layers use.
#pragma once

#include "../extensions.hpp"

#include <atomic>
#include <stdexcept>
#include <string>
#include <vector>

#ifdef TRUEDIGITS_X86_64
#include <cpuid.h>
// Clang cannot read this header of glibc's as strict C++.
#if __has_include(<sys/platform/x86.h>) && !defined(__clang__)
#include <sys/platform/x86.h>
#endif
#endif

namespace truedigits::detail::limbs {

/// Each path needs all that the ones before it need. `Avx2` includes mulx, adx and FMA.
enum class Path { Portable, Avx2, Avx512, Ifma };

constexpr const char* pathName(Path path) {
    constexpr const char* names[] = {"portable", "avx2", "avx512", "ifma"};
    return names[static_cast<int>(path)];
}

/// The last path that both the processor and the operating system support.
TRUEDIGITS_STEERING Path bestPath() {
#if defined(TRUEDIGITS_X86_64) && defined(CPU_FEATURE_ACTIVE)
    // glibc has asked the processor already. In a virtual machine each question costs as much as a first
    // call.
    if (!CPU_FEATURE_ACTIVE(AVX2) || !CPU_FEATURE_ACTIVE(FMA) || !CPU_FEATURE_ACTIVE(BMI2) ||
        !CPU_FEATURE_ACTIVE(ADX)) {
        return Path::Portable;
    }
    if (!CPU_FEATURE_ACTIVE(AVX512F) || !CPU_FEATURE_ACTIVE(AVX512DQ)) {
        return Path::Avx2;
    }
    return CPU_FEATURE_ACTIVE(AVX512_IFMA) ? Path::Ifma : Path::Avx512;
#elif defined(TRUEDIGITS_X86_64)
    const auto hasAll = [](unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; };
    unsigned basic = 0;
    unsigned extended = 0;
    unsigned unused[3] = {};
    if (__get_cpuid_count(7, 0, unused, &extended, unused + 1, unused + 2) == 0) {
        return Path::Portable;
    }
    __cpuid(1, unused[0], unused[1], basic, unused[2]);
    if (!hasAll(basic, bit_OSXSAVE | bit_AVX | bit_FMA) || !hasAll(extended, bit_AVX2 | bit_BMI2 | bit_ADX)) {
        return Path::Portable;
    }
    constexpr unsigned ymmState = 0x06;
    constexpr unsigned zmmState = 0xe0;
    unsigned saved = 0;
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(unused[0]) : "c"(0));
    if (!hasAll(saved, ymmState)) {
        return Path::Portable;
    }
    if (!hasAll(saved, zmmState) || !hasAll(extended, bit_AVX512F | bit_AVX512DQ)) {
        return Path::Avx2;
    }
    return hasAll(extended, bit_AVX512IFMA) ? Path::Ifma : Path::Avx512;
#else
    return Path::Portable;
#endif
}

/// The path in use, or -1 before the first call.
inline constinit std::atomic<int> chosenPath{-1};

TRUEDIGITS_STEERING Path choosePath() {
    const Path best = bestPath();
    chosenPath.store(static_cast<int>(best), std::memory_order_relaxed);
    return best;
}

TRUEDIGITS_INLINE Path activePath() {
#ifdef TRUEDIGITS_X86_64
    const int chosen = chosenPath.load(std::memory_order_relaxed);
    if (chosen < 0) [[unlikely]] {
        return choosePath();
    }
    return static_cast<Path>(chosen);
#else
    return Path::Portable;
#endif
}

inline std::vector<Path> availablePaths() {
    std::vector<Path> paths;
    for (int path = 0, best = static_cast<int>(bestPath()); path <= best; ++path) {
        paths.push_back(static_cast<Path>(path));
    }
    return paths;
}

/// Makes all threads use one path while it lives. For tests and benchmarks.
class ForcedPath {
public:
    explicit ForcedPath(Path path) {
        static const Path best = bestPath();
        if (path > best) {
            throw std::invalid_argument(std::string("ForcedPath(") + pathName(path) +
                                        "): this machine or build lacks that path");
        }
        previous_ = chosenPath.exchange(static_cast<int>(path), std::memory_order_relaxed);
    }
    ForcedPath(const ForcedPath&) = delete;
    ForcedPath& operator=(const ForcedPath&) = delete;
    ~ForcedPath() { chosenPath.store(previous_, std::memory_order_relaxed); }

private:
    int previous_;
};

} // namespace truedigits::detail::limbs
