// GMP and FLINT, spoken to in the library's exact types. Integers cross by
// Boost's own routines, so that no code under test takes part.
#pragma once

#include <truedigits/rational.hpp>

#include <iterator>
#include <vector>

#include "support/catch.hpp"
#include "support/random.hpp"

#include "support/peers.hpp"

namespace td = truedigits;
using support::mentions;
using td::BigInt;
using td::Rational;

namespace reference {

class Integer {
public:
    Integer() { mpz_init(value_); }
    Integer(const BigInt& x) : Integer() {
        std::vector<std::uint32_t> parts;
        export_bits(x, std::back_inserter(parts), 32, false);
        mpz_import(value_, parts.size(), -1, sizeof(std::uint32_t), 0, 0, parts.data());
        if (x < 0) {
            mpz_neg(value_, value_);
        }
    }
    Integer(const Integer&) = delete;
    Integer& operator=(const Integer&) = delete;
    ~Integer() { mpz_clear(value_); }

    mpz_ptr get() { return value_; }

private:
    mpz_t value_;
};

inline BigInt toBigInt(mpz_srcptr x) {
    std::vector<std::uint32_t> parts(mpz_sizeinbase(x, 2) / 32 + 1);
    mpz_export(parts.data(), nullptr, -1, sizeof(std::uint32_t), 0, 0, x);
    BigInt result;
    import_bits(result, parts.begin(), parts.end(), 32, false);
    return mpz_sgn(x) < 0 ? BigInt(-result) : result;
}

/// What a GMP function writes to its first argument.
template <class Function, class... Arguments>
BigInt gmp(Function function, Arguments... arguments) {
    Integer result;
    function(result.get(), arguments...);
    return toBigInt(result.get());
}

class Fraction {
public:
    Fraction(const Rational& x = 0) {
        mpq_init(value_);
        mpq_set_num(value_, Integer(x.numerator()).get());
        mpq_set_den(value_, Integer(x.denominator()).get());
    }
    Fraction(const Fraction&) = delete;
    Fraction& operator=(const Fraction&) = delete;
    ~Fraction() { mpq_clear(value_); }

    mpq_ptr get() { return value_; }

    [[nodiscard]] Rational value() const {
        return {td::detail::trusted, toBigInt(mpq_numref(value_)), toBigInt(mpq_denref(value_))};
    }

private:
    mpq_t value_;
};

/// What a FLINT function writes to its first argument.
inline Rational flint(void (*function)(fmpq_t, ulong), std::int64_t n) {
    fmpq_t value;
    fmpq_init(value);
    function(value, static_cast<ulong>(n));
    Fraction result;
    fmpq_get_mpq(result.get(), value);
    fmpq_clear(value);
    return result.value();
}

/// A number of exactly `bits` bits. Half of the time it has limbs of all ones or all zeros.
inline BigInt randomNatural(support::Random& random, std::int64_t bits) {
    const bool runs = random.oneIn(2);
    std::vector<std::uint64_t> limbs(static_cast<std::size_t>(bits + 63) / 64);
    for (std::uint64_t& limb : limbs) {
        limb = runs && random.oneIn(2) ? 0 - (random.bits() & 1) : random.bits();
    }
    limbs.back() = (limbs.back() | std::uint64_t{1} << 63) >> (-bits & 63);
    BigInt result;
    import_bits(result, limbs.begin(), limbs.end(), 64, false);
    return result;
}

inline BigInt randomInteger(support::Random& random, std::int64_t mostBits) {
    return random.oneIn(20) ? BigInt()
                            : randomNatural(random, random.size(mostBits)) * (random.oneIn(2) ? 1 : -1);
}

inline Rational randomRational(support::Random& random, std::int64_t mostBits) {
    return {randomInteger(random, mostBits), randomNatural(random, random.size(mostBits))};
}

inline BigInt primeAfter(const BigInt& n) {
    return gmp(mpz_nextprime, Integer(n).get());
}

inline BigInt randomPrime(support::Random& random, std::int64_t bits) {
    return primeAfter(randomNatural(random, bits));
}

inline BigInt tenTo(unsigned exponent) {
    return gmp(mpz_ui_pow_ui, 10UL, static_cast<unsigned long>(exponent));
}

} // namespace reference
