// The bodies of stirling_coefficients.hpp.
#pragma once

#include "../lazy_array.hpp"
#include "stirling_coefficients.hpp"

namespace truedigits::detail::special {

TRUEDIGITS_BODY_STEERING const Ball& StirlingStream::magnitude(std::size_t k, Bits bits) {
    const auto n = static_cast<std::uint32_t>(2 * k);
    const Bits wanted = bits + limbBits + 2;
    if (!run_ || !run_->hasNext(n, wanted)) {
        // A run costs a power for each term of zeta(n) to start. Callers ask for a few more bits at each
        // step.
        const auto steps = std::min(2 * static_cast<std::uint32_t>(std::sqrt(n)), n / 32);
        run_.emplace(n - 2 * steps, n, wanted + limbBits + 12 * Bits{steps});
    }
    const Ball value = abs(div(run_->nextBall(wanted + 4), std::int64_t{n} * (n - 1), wanted + 4));
    if (value.radius().exponent() > value.exponent() - wanted) {
        throw fractions::shortOfPrecision(n);
    }
    return magnitude_ = value.midpoint();
}

TRUEDIGITS_BODY StirlingCoefficients::StirlingCoefficients(std::size_t count, Bits bits) {
    struct Cache {
        std::mutex mutex;
        std::shared_ptr<const std::vector<Ball>> table;
        std::size_t count = 0;
        Bits bits = 0;
        int misses = 0;
    };
    if (count == 0) {
        return;
    }
    if (static_cast<Bits>(count) > maxStirlingBits) {
        throw pastSpecialLimit();
    }
    Cache& cache = immortal<Cache>();
    const std::lock_guard lock(cache.mutex);
    if (cache.count < count || cache.bits < bits) {
        // A little to spare keeps a run of rising requests from rebuilding it each time.
        count = std::max(cache.count, count + count / 16);
        bits = std::max(cache.bits, bits + bits / 16 + limbBits);
        constexpr Bits mostTableBits = Bits{1} << 30;
        constexpr Bits bitsOfEntry = 8 * sizeof(Ball) + 4 * limbBits;
        if (static_cast<Bits>(count) * (bits + bitsOfEntry) > mostTableBits ||
            (bits >= leastStreamedBits && ++cache.misses <= streamedCalls)) {
            return;
        }
        std::vector<Ball> table(count);
        StirlingStream stream;
        for (std::size_t k = count; k > 0; --k) {
            table[k - 1] = stream.magnitude(k, bits);
        }
        cache.table = std::make_shared<const std::vector<Ball>>(std::move(table));
        cache.count = count;
        cache.bits = bits;
        cache.misses = 0;
    }
    table_ = cache.table;
}

} // namespace truedigits::detail::special
