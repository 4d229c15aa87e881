// The shared table behind Prime::at and Prime::pi.
#pragma once

#include "../../limits.hpp"
#include "sieve.hpp"

#include <array>
#include <mutex>

namespace truedigits::detail::primes {

/// Remembers how many primes precede each segment it has sieved, but keeps the bits of only a few
/// segments: at most 7 MB in all. It counts the odd primes.
class PrimeTable {
public:
    /// For n <= limits::maxSieve.
    std::uint64_t countUpTo(std::uint64_t n) {
        const auto index = static_cast<std::size_t>(n / segmentSpan);
        const std::lock_guard lock(mutex_);
        while (before_.size() <= index) {
            grow();
        }
        const Segment& found = segment(index);
        const auto word = static_cast<std::size_t>(n % segmentSpan / wordSpan);
        const std::uint64_t bits = (n % wordSpan + 1) / 2;
        const std::uint64_t kept = bits == 0 ? 0 : found.words[word] << (64 - bits);
        return before_[index] + found.before[word] + static_cast<std::uint64_t>(std::popcount(kept));
    }

    /// The odd prime that `rank` others precede, which is at most limits::maxSieve.
    std::uint64_t at(std::uint64_t rank) {
        const std::lock_guard lock(mutex_);
        while (before_.back() <= rank) {
            grow();
        }
        const std::size_t index = locate(before_, rank);
        const Segment& found = segment(index);
        const std::size_t word = locate(found.before, rank);
        std::uint64_t bits = found.words[word];
        for (; rank != 0; --rank) {
            bits &= bits - 1;
        }
        return index * segmentSpan + word * wordSpan +
               2 * static_cast<std::uint64_t>(std::countr_zero(bits)) + 1;
    }

private:
    struct Segment {
        std::size_t index = 0;
        std::vector<std::uint64_t> words;
        /// The segment's primes before each word, and then all of them.
        std::vector<std::uint32_t> before;
    };

    static constexpr std::uint32_t largestSiever = 65'535;
    static_assert(limits::maxSieve + segmentSpan < std::uint64_t{largestSiever} * largestSiever);

    /// The part that holds `rank`, which becomes the rank within that part.
    static std::size_t locate(const std::vector<std::uint32_t>& before, std::uint64_t& rank) {
        const auto part = std::upper_bound(before.begin(), before.end(), rank) - 1;
        rank -= *part;
        return static_cast<std::size_t>(part - before.begin());
    }

    const Segment& segment(std::size_t index) {
        Segment& slot = kept_[index % kept_.size()];
        if (slot.words.empty() || slot.index != index) {
            Segment made{index, sieveSegment(index * segmentSpan, segmentSpan, sievers_), {}};
            made.before.resize(made.words.size() + 1);
            for (std::size_t i = 0; i < made.words.size(); ++i) {
                made.before[i + 1] =
                    made.before[i] + static_cast<std::uint32_t>(std::popcount(made.words[i]));
            }
            slot = std::move(made);
        }
        return slot;
    }

    void grow() { before_.push_back(before_.back() + segment(before_.size() - 1).before.back()); }

    std::mutex mutex_;
    std::vector<std::uint32_t> sievers_ = primesUpTo(largestSiever);
    std::vector<std::uint32_t> before_{0};
    std::array<Segment, 128> kept_;
};

} // namespace truedigits::detail::primes
