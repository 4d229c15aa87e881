// Factorials and Racah's sum modulo a prime, and the integer that a list of residues stands for.
#pragma once

#include "../exact/primality.hpp"
#include "racah.hpp"

#include <array>
#include <cstddef>

namespace truedigits::detail::wigner {

/// The primes below 2^64, from the top. All that the limits allow to be used are above 2^63.
class LargePrimes {
public:
    static constexpr std::size_t bitsPerPrime = 63;

    Limb next() {
        // A search costs as much as a small symbol, so the first few are kept.
        static const std::array<Limb, 16> first = [] {
            std::array<Limb, 16> list{};
            for (std::size_t index = 0; index < list.size(); ++index) {
                list[index] = primeBelow(index == 0 ? limbs::maxLimb : list[index - 1]);
            }
            return list;
        }();
        last_ = count_ < first.size() ? first[count_++] : primeBelow(last_);
        return last_;
    }

private:
    static Limb primeBelow(Limb odd) {
        do {
            odd -= 2;
        } while (!primes::isPrimeWord(odd));
        return odd;
    }

    std::size_t count_ = 0;
    Limb last_ = 0;
};

/// Its elements are in Montgomery's form.
class PrimeField : public primes::WordRing {
public:
    PrimeField(Limb prime, int largestFactorial)
        : WordRing(prime), radix_(radixOf(*this)),
          factorials_(static_cast<std::size_t>(largestFactorial) + 1), inverses_(factorials_.size()) {
        Limb n = zero();
        factorials_[0] = one();
        for (std::size_t index = 1; index < factorials_.size(); ++index) {
            n = add(n, one());
            factorials_[index] = mul(factorials_[index - 1], n);
        }
        Limb inverse = inverseOf(factorials_[factorials_.size() - 1]);
        for (std::size_t index = inverses_.size(); index-- > 0; n = sub(n, one())) {
            inverses_[index] = inverse;
            inverse = mul(inverse, n);
        }
    }

    [[nodiscard]] Limb elementOf(Limb value) const { return mul(value, radix_); }
    [[nodiscard]] Limb valueOf(Limb element) const { return mul(element, 1); }

    /// By Fermat's little theorem.
    [[nodiscard]] Limb inverseOf(Limb element) const {
        Limb result = one();
        for (Limb exponent = modulus() - 2; exponent != 0; exponent >>= 1) {
            result = (exponent & 1) != 0 ? mul(result, element) : result;
            element = mul(element, element);
        }
        return result;
    }

    [[nodiscard]] Limb inverseTheta(const Triad& triad) const {
        const auto [a, b, c] = triad.gaps();
        return mul(mul(factorial(a), factorial(b)), mul(factorial(c), overFactorial(triad.sum() + 1)));
    }

    [[nodiscard]] Limb racahSum(const SixJSums& sums) const {
        const auto pair = [this](int m, int n) { return mul(overFactorial(m), overFactorial(n)); };
        const auto [a, b, c, d] = sums.triads;
        const auto [p, q, r] = sums.cycles;
        const int last = sums.last();
        Limb total = zero();
        for (int z = sums.first(); z <= last; ++z) {
            const Limb rising = mul(factorial(z + 1), overFactorial(r - z));
            total =
                sub(mul(mul(pair(z - a, z - b), pair(z - c, z - d)), mul(pair(p - z, q - z), rising)), total);
        }
        return last % 2 == 0 ? total : sub(zero(), total);
    }

private:
    /// The element for 2^64, by squaring that for 2.
    static Limb radixOf(const WordRing& ring) {
        Limb power = ring.add(ring.one(), ring.one());
        for (unsigned bits = 1; bits < limbs::bitsPerLimb; bits *= 2) {
            power = ring.mul(power, power);
        }
        return power;
    }

    [[nodiscard]] Limb factorial(int n) const { return factorials_[static_cast<std::size_t>(n)]; }
    [[nodiscard]] Limb overFactorial(int n) const { return inverses_[static_cast<std::size_t>(n)]; }

    Limb radix_;
    Buffer<Limb, 128> factorials_;
    Buffer<Limb, 128> inverses_;
};

/// Garner's form of the Chinese remainder theorem.
class ChineseRemainder {
public:
    void add(const PrimeField& field, Limb element) {
        const auto reduced = [&](const BigInt& n) {
            return field.elementOf(big::residue(n, field.modulus()));
        };
        const Limb missing = field.sub(element, reduced(value_));
        value_ +=
            modulus_ *
            field.valueOf(modulus_ == 1 ? missing : field.mul(missing, field.inverseOf(reduced(modulus_))));
        modulus_ *= field.modulus();
    }

    /// The integer of least size that has the residues.
    [[nodiscard]] BigInt centred() const {
        return 2 * value_ > modulus_ ? BigInt(value_ - modulus_) : value_;
    }

private:
    BigInt value_ = 0;
    BigInt modulus_ = 1;
};

} // namespace truedigits::detail::wigner
