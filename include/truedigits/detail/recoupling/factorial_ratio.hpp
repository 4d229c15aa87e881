// Products and quotients of factorials, kept as their arguments and expanded into primes.
#pragma once

#include "../big_integers/integer.hpp"
#include "small_list.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

namespace truedigits::detail::recoupling {

using limbs::Limb;
using limbs::Wide;

/// The product of the factorials of `above`, over that of the factorials of `below`.
struct FactorialRatio {
    using Arguments = SmallList<int, 24>;

    Arguments above;
    Arguments below;

    /// Multiplies by n^power, for n > 0.
    void timesPower(int n, int power) {
        for (int left = std::abs(power); left > 0; --left) {
            above.add(power > 0 ? n : n - 1);
            below.add(power > 0 ? n - 1 : n);
        }
    }

    void timesBinomial(int n, int k) {
        above.add(n);
        below.add(k);
        below.add(n - k);
    }

    /// Calls `visit(prime, exponent)` for each prime with a nonzero exponent, in ascending order.
    template <class Visit>
    void forEachPrime(Visit visit) const {
        const std::vector<int> powers = powersOfIntegers();
        std::vector<char> composite(powers.size());
        for (std::size_t prime = 2; prime < powers.size(); ++prime) {
            if (composite[prime] != 0) {
                continue;
            }
            int exponent = 0;
            for (std::uint64_t step = prime; step < powers.size(); step *= prime) {
                for (auto n = static_cast<std::size_t>(step); n < powers.size();
                     n += static_cast<std::size_t>(step)) {
                    exponent += powers[n];
                    composite[n] = 1;
                }
            }
            if (exponent != 0) {
                visit(Limb{prime}, exponent);
            }
        }
    }

private:
    /// The ratio as the product of n^powers[n].
    [[nodiscard]] std::vector<int> powersOfIntegers() const {
        const auto largest = [](const Arguments& list) {
            return list.size() == 0 ? 0 : *std::max_element(list.begin(), list.end());
        };
        std::vector<int> powers(static_cast<std::size_t>(std::max(largest(above), largest(below))) + 1);
        for (const int n : above) {
            ++powers[static_cast<std::size_t>(n)];
        }
        for (const int n : below) {
            --powers[static_cast<std::size_t>(n)];
        }
        for (std::size_t n = powers.size() - 1; n > 0; --n) {
            powers[n - 1] += powers[n];
        }
        return powers;
    }
};

/// A product of small numbers, gathered into few limbs.
struct PackedProduct {
    SmallList<Limb, 16> factors;

    PackedProduct() { factors.add(1); }

    void multiply(Limb factor, int times) {
        for (; times > 0; --times) {
            Limb& last = *(factors.end() - 1);
            if (const Wide product = limbs::mulWide(last, factor); product.high == 0) {
                last = product.low;
            } else {
                factors.add(factor);
            }
        }
    }

    [[nodiscard]] BigInt value() const {
        return big::product(0, factors.size(),
                            [this](std::size_t index) { return BigInt(factors.begin()[index]); });
    }
};

} // namespace truedigits::detail::recoupling
