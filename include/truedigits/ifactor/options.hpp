// How to steer factoring, and what it reports. Include <truedigits/ifactor.hpp>.
#pragma once

#include "../detail/big_integers/integer.hpp"

#include <functional>
#include <memory>
#include <vector>

namespace truedigits {

/// Pairs of a base and its exponent.
using PrimePowers = std::vector<std::pair<BigInt, std::int64_t>>;

/// How far factoring has come. The number is the product of the powers in both lists.
struct FactorProgress {
    /// The primes so far, ascending.
    PrimePowers found;
    /// The parts that are not yet known to be prime.
    PrimePowers remaining;
    /// The work so far, in the unit of `FactorOptions::effort`.
    double effortSpent = 0;
};

struct FactorOptions {
    /// The work after which a number is refused, in 10^9 products of 64-bit words. One unit takes a second or
    /// two.
    double effort = 20;
    /// Called every few milliseconds, on the calling thread. If it returns false, the call throws
    /// `Cancelled`.
    std::function<bool(const FactorProgress&)> progress = nullptr;
};

/// A number could not be factored within the effort or the limits.
class IncompleteFactorization : public std::length_error {
public:
    IncompleteFactorization(const std::string& message, FactorProgress progress)
        : std::length_error(message), progress_(std::make_shared<FactorProgress>(std::move(progress))) {}

    [[nodiscard]] const FactorProgress& progress() const noexcept { return *progress_; }

private:
    std::shared_ptr<const FactorProgress> progress_;
};

} // namespace truedigits
