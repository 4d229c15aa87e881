// The Bernoulli numbers, with B_1 = -1/2.
#pragma once

#include "detail/fractions/bernoulli_numbers.hpp"
#include "rational.hpp"

#include <vector>

namespace truedigits {

/// B_n, computed without those before it and not kept.
[[nodiscard]] inline Rational bernoulli(detail::Int64 n) {
    if (n > 0 && n % 2 != 0) {
        return n == 1 ? Rational(-1, 2) : Rational();
    }
    detail::big::requireIndex("bernoulli", n, "maxBernoulliIndex", limits::maxBernoulliIndex);
    return n == 0 ? Rational(1) : detail::fractions::singleBernoulli(static_cast<std::uint32_t>(n));
}

/// The sequence, from a table that all threads share. It is the faster way to many neighbouring numbers.
class Bernoulli {
public:
    /// B_n. Past the table it is `bernoulli(n)`.
    [[nodiscard]] static Rational at(detail::Int64 n) {
        const bool tabulated = n >= 2 && n % 2 == 0 && n <= limits::maxBernoulliTable;
        return tabulated ? detail::fractions::evenBernoulli(static_cast<std::size_t>(n / 2)) : bernoulli(n);
    }

    /// B_0, B_1, ..., B_last.
    [[nodiscard]] static std::vector<Rational> upTo(detail::Int64 last) {
        detail::big::requireIndex("Bernoulli::upTo", last, "maxBernoulliTable", limits::maxBernoulliTable);
        std::vector<Rational> numbers;
        numbers.reserve(static_cast<std::size_t>(last) + 1);
        for (std::int64_t n = 0; n <= last; ++n) {
            numbers.push_back(at(n));
        }
        return numbers;
    }
};

} // namespace truedigits
