// Arithmetic modulo large primes, and the integer that a list of residues stands for.
#pragma once

#include "../primes/primality.hpp"

#include <array>
#include <cstddef>

namespace truedigits::detail::recoupling {

using limbs::Limb;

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

/// A number modulo two primes, in Montgomery's form. Two at a time share the cost of the loops around
/// them, and their products overlap in the processor.
struct Residue {
    Limb first, second;

    [[nodiscard]] bool isZero() const { return (first | second) == 0; }
};

class ResidueRing {
public:
    static constexpr std::size_t modulusBits = 2 * LargePrimes::bitsPerPrime;

    explicit ResidueRing(LargePrimes& primes)
        : first_(primes.next()), second_(primes.next()), radix_(add(one(), one())) {
        for (unsigned bits = 1; bits < limbs::bitsPerLimb; bits *= 2) {
            radix_ = mul(radix_, radix_);
        }
    }

    [[nodiscard]] Residue one() const { return {first_.one(), second_.one()}; }
    /// 2^64.
    [[nodiscard]] Residue radix() const { return radix_; }
    [[nodiscard]] Residue of(Limb integer) const { return mulOverRadix(radix_, integer); }
    [[nodiscard]] Residue negatedIf(Residue a, bool condition) const { return condition ? sub({}, a) : a; }

    [[nodiscard]] TRUEDIGITS_INLINE Residue add(Residue a, Residue b) const {
        return {first_.add(a.first, b.first), second_.add(a.second, b.second)};
    }

    [[nodiscard]] TRUEDIGITS_INLINE Residue sub(Residue a, Residue b) const {
        return {first_.sub(a.first, b.first), second_.sub(a.second, b.second)};
    }

    [[nodiscard]] TRUEDIGITS_INLINE Residue mul(Residue a, Residue b) const {
        return {first_.mul(a.first, b.first), second_.mul(a.second, b.second)};
    }

    /// a integer / 2^64, which saves bringing the integer into Montgomery's form.
    [[nodiscard]] TRUEDIGITS_INLINE Residue mulOverRadix(Residue a, Limb integer) const {
        return mul(a, {integer, integer});
    }

    [[nodiscard]] Residue inverse(Residue a) const {
        return {inverseIn(first_, a.first), inverseIn(second_, a.second)};
    }

    /// A step of Garner's method for each prime. It makes `value` congruent to `a`, keeps it the same modulo
    /// the old `modulus`, and keeps it below the new one.
    void extend(BigInt& value, BigInt& modulus, Residue a) const {
        extendIn(first_, radix_.first, value, modulus, a.first);
        extendIn(second_, radix_.second, value, modulus, a.second);
    }

private:
    /// By Fermat's little theorem.
    static Limb inverseIn(const primes::WordRing& ring, Limb a) {
        Limb result = ring.one();
        for (Limb exponent = ring.modulus() - 2; exponent != 0; exponent >>= 1) {
            result = (exponent & 1) != 0 ? ring.mul(result, a) : result;
            a = ring.mul(a, a);
        }
        return result;
    }

    static void extendIn(const primes::WordRing& ring, Limb radix, BigInt& value, BigInt& modulus, Limb a) {
        const auto reduced = [&](const BigInt& n) {
            return ring.mul(radix, big::residue(n, ring.modulus()));
        };
        const Limb missing = ring.sub(a, reduced(value));
        const Limb digit = modulus == 1 ? missing : ring.mul(missing, inverseIn(ring, reduced(modulus)));
        value += modulus * ring.mul(digit, 1);
        modulus *= ring.modulus();
    }

    primes::WordRing first_;
    primes::WordRing second_;
    Residue radix_;
};

/// The integer below 2^bits in size whose residue in any ring is `residueIn(ring)`.
template <class ResidueIn>
BigInt fromResidues(std::size_t bits, ResidueIn residueIn) {
    LargePrimes primes;
    BigInt value = 0;
    BigInt modulus = 1;
    for (std::size_t known = 0; known <= bits; known += ResidueRing::modulusBits) {
        const ResidueRing ring(primes);
        ring.extend(value, modulus, residueIn(ring));
    }
    return 2 * value > modulus ? BigInt(value - modulus) : value;
}

} // namespace truedigits::detail::recoupling
