// The segmented sieve of Eratosthenes, on the odd numbers.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace truedigits::detail::primes {

/// Numbers in one segment. Its bits, one for each odd number, fill 32 KB.
inline constexpr std::uint64_t segmentSpan = std::uint64_t{1} << 19;

/// Numbers that one 64-bit word of a segment covers.
inline constexpr std::uint64_t wordSpan = 128;

/// Bit i tells whether first + 2i + 1 is prime. `first` and `span` are multiples of wordSpan, and `sievers`
/// ascend from 2 through all primes whose square is below first + span.
inline std::vector<std::uint64_t> sieveSegment(std::uint64_t first, std::uint64_t span,
                                               const std::vector<std::uint32_t>& sievers) {
    std::vector<std::uint64_t> words(static_cast<std::size_t>(span / wordSpan), ~std::uint64_t{0});
    for (std::size_t i = 1; i < sievers.size() && std::uint64_t{sievers[i]} * sievers[i] < first + span;
         ++i) {
        const std::uint64_t p = sievers[i];
        std::uint64_t bit = (p * std::max(p, ((first + p - 1) / p) | 1) - first) / 2;
        if (p < 64) {
            // A prime this small hits every word, with one pattern that only shifts.
            std::uint64_t pattern = 0;
            for (std::uint64_t k = 0; k < 64; k += p) {
                pattern |= std::uint64_t{1} << k;
            }
            const std::uint64_t drift = 64 % p;
            std::uint64_t offset = bit % 64;
            auto word = static_cast<std::size_t>(bit / 64);
            words[word] &= ~(pattern << offset);
            for (offset %= p; ++word < words.size();) {
                offset += offset < drift ? p - drift : 0 - drift;
                words[word] &= ~(pattern << offset);
            }
            continue;
        }
        for (; bit < span / 2; bit += p) {
            words[static_cast<std::size_t>(bit / 64)] &= ~(std::uint64_t{1} << (bit % 64));
        }
    }
    if (first == 0) {
        words[0] &= ~std::uint64_t{1};
    }
    return words;
}

inline std::vector<std::uint32_t> primesUpTo(std::uint32_t last);

/// Calls visit(p) for each prime p <= last, in ascending order.
template <class Visit>
void forEachPrime(std::uint32_t last, const Visit& visit) {
    if (last < 2) {
        return;
    }
    visit(std::uint32_t{2});
    const std::uint64_t end = (last / wordSpan + 1) * wordSpan;
    const auto rootBits = (65 - std::countl_zero(end - 1)) / 2;
    const std::vector<std::uint32_t> sievers = end == wordSpan ? std::vector<std::uint32_t>{2, 3, 5, 7, 11}
                                                               : primesUpTo(std::uint32_t{1} << rootBits);
    for (std::uint64_t first = 0; first < end; first += segmentSpan) {
        std::uint64_t start = first;
        for (std::uint64_t word : sieveSegment(first, std::min(segmentSpan, end - first), sievers)) {
            for (; word != 0; word &= word - 1) {
                const std::uint64_t p = start + 2 * static_cast<std::uint64_t>(std::countr_zero(word)) + 1;
                if (p > last) {
                    return;
                }
                visit(static_cast<std::uint32_t>(p));
            }
            start += wordSpan;
        }
    }
}

inline std::vector<std::uint32_t> primesUpTo(std::uint32_t last) {
    std::vector<std::uint32_t> found;
    forEachPrime(last, [&found](std::uint32_t p) { found.push_back(p); });
    return found;
}

} // namespace truedigits::detail::primes
