// The bodies of rational_functions.hpp.
#pragma once

#include "../big_integers/integer_root.hpp"
#include "../primes/products.hpp"
#include "rational_functions.hpp"

namespace truedigits::detail::fractions {

using namespace big;

TRUEDIGITS_BODY_STEERING Rational rationalPower(const Rational& x, const Rational& y) {
    if (x.sign() == 0 && y.sign() < 0) {
        throw Failure::domain("division by zero");
    }
    if (x.sign() < 0 && !isOdd(y.denominator())) {
        throw Failure::domain("an even root of a negative number");
    }
    // Only 0 and 1 have a root or a power of a degree beyond one limb, so saturating changes nothing.
    const Limb degree = saturated(y.denominator());
    const Limb exponent = saturated(y.numerator());
    const std::optional<BigInt> top = exactRoot(magnitude(x.numerator()), degree);
    const std::optional<BigInt> bottom = top ? exactRoot(x.denominator(), degree) : std::nullopt;
    if (!top || !bottom) {
        throw Failure::domain("the result is not rational; pass Digits{n} for a decimal");
    }
    requireRoom(std::max(roughLog2(*top), roughLog2(*bottom)) * static_cast<double>(exponent));
    const bool inverse = y.sign() < 0;
    return {trusted,
            negatedIf(power(inverse ? *bottom : *top, exponent), x.sign() < 0 && isOdd(y.numerator())),
            power(inverse ? *top : *bottom, exponent)};
}

TRUEDIGITS_BODY_STEERING Rational risingProduct(const Rational& x, std::uint64_t count) {
    if (x.isInteger() && x.sign() <= 0 && -x.numerator() < count) {
        return 0;
    }
    const BigInt last = x.numerator() + x.denominator() * count;
    const double factorBits =
        std::max({roughLog2(x.numerator()), roughLog2(last), roughLog2(x.denominator())});
    requireRoom(factorBits * static_cast<double>(count));
    return {trusted,
            primes::progressionProduct(x.numerator(), x.denominator(), static_cast<std::size_t>(count)),
            power(x.denominator(), count)};
}

/// n choose k, for 0 <= k <= n - k.
TRUEDIGITS_STEERING BigInt naturalBinomial(const BigInt& n, std::uint64_t k) {
    // Sieving up to n pays while k is a fair share of n. The result is below 2^n, so it has room.
    constexpr std::uint64_t sievedShare = 256;
    if (k >= primes::sievedFactors && n <= maxBits && limbAt(n, 0) / sievedShare <= k) {
        const auto top = static_cast<std::uint32_t>(limbAt(n, 0));
        const auto part = static_cast<std::uint32_t>(k);
        return primes::factorialQuotient(top, part, top - part);
    }
    const Rational falling = risingProduct(n - k + 1, k);
    return quotient(falling.numerator(), primes::factorial(static_cast<std::uint32_t>(k)));
}

TRUEDIGITS_BODY_STEERING BigInt integerBinomial(const BigInt& n, const BigInt& k) {
    if (k.sign() < 0 || (n.sign() >= 0 && n < k)) {
        return 0;
    }
    // (-n choose k) = (-1)^k (n + k - 1 choose k). Past one limb both k and top - k are too many factors.
    const BigInt top = n.sign() < 0 ? BigInt(k - n - 1) : n;
    return negatedIf(naturalBinomial(top, std::min(saturated(k), saturated(top - k))),
                     n.sign() < 0 && isOdd(k));
}

TRUEDIGITS_BODY_STEERING std::array<BigInt, 4> convergents(const BigInt* terms, std::size_t count) {
    if (count == 1) {
        return {terms[0], 1, 1, 0};
    }
    const auto [a, b, c, d] = convergents(terms, count / 2);
    const auto [e, f, g, h] = convergents(terms + count / 2, count - count / 2);
    return {multiply(a, e) + multiply(b, g), multiply(a, f) + multiply(b, h), multiply(c, e) + multiply(d, g),
            multiply(c, f) + multiply(d, h)};
}

} // namespace truedigits::detail::fractions
