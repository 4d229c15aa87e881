// The bodies of rational.hpp.
#pragma once

#include "../../rational.hpp"
#include "../fractions/harmonic_number.hpp"
#include "../fractions/rational_functions.hpp"
#include "../primes/products.hpp"

namespace truedigits {

TRUEDIGITS_BODY_STEERING BigInt trunc(const Rational& x) {
    return detail::big::quotient(x.numerator(), x.denominator());
}

TRUEDIGITS_BODY_STEERING BigInt floor(const Rational& x) {
    return trunc(x) - (x.sign() < 0 && !x.isInteger() ? 1 : 0);
}

TRUEDIGITS_BODY_STEERING BigInt ceil(const Rational& x) {
    return trunc(x) + (x.sign() > 0 && !x.isInteger() ? 1 : 0);
}

TRUEDIGITS_BODY_STEERING Rational pow(const Rational& x, const Rational& y) {
    return detail::described([&] { return detail::fractions::rationalPower(x, y); },
                             [&] { return detail::fractions::describeCall("pow", x, y); });
}

TRUEDIGITS_BODY_STEERING Rational root(const Rational& x, detail::Int64 n) {
    const auto work = [&] {
        if (n == 0) {
            throw detail::Failure::domain("the degree is zero");
        }
        return detail::fractions::rationalPower(x, Rational(1, std::int64_t{n}));
    };
    return detail::described(work,
                             [&] { return detail::fractions::describeCall("root", x, std::int64_t{n}); });
}

TRUEDIGITS_BODY_STEERING BigInt factorial(detail::Int64 n) {
    detail::big::requireIndex("factorial", n, "maxFactorial", limits::maxFactorial);
    return detail::primes::factorial(static_cast<std::uint32_t>(n));
}

TRUEDIGITS_BODY Rational harmonic(detail::Int64 n) {
    detail::big::requireIndex("harmonic", n, "maxHarmonic", limits::maxHarmonic);
    return detail::fractions::HarmonicNumber(static_cast<std::uint32_t>(n)).value();
}

TRUEDIGITS_BODY_STEERING Rational pochhammer(const Rational& x, detail::Int64 n) {
    const auto work = [&] {
        if (n >= 0) {
            return detail::fractions::risingProduct(x, static_cast<std::uint64_t>(n));
        }
        const Rational inverse =
            detail::fractions::risingProduct(x + std::int64_t{n}, 0 - static_cast<std::uint64_t>(n));
        if (inverse.sign() == 0) {
            throw detail::Failure::domain("the argument is a pole");
        }
        return 1 / inverse;
    };
    return detail::described(
        work, [&] { return detail::fractions::describeCall("pochhammer", x, std::int64_t{n}); });
}

TRUEDIGITS_BODY_STEERING Rational binomial(const Rational& x, const BigInt& k) {
    const auto work = [&]() -> Rational {
        if (x.isInteger() || k.sign() < 0) {
            return detail::fractions::integerBinomial(x.numerator(), k);
        }
        const std::uint64_t count = detail::big::saturated(k);
        const Rational falling = detail::fractions::risingProduct(x - k + 1, count);
        return falling / detail::primes::factorial(static_cast<std::uint32_t>(count));
    };
    return detail::described(work, [&] { return detail::fractions::describeCall("binomial", x, k); });
}

TRUEDIGITS_BODY_STEERING std::vector<BigInt> continuedFraction(const Rational& x) {
    if (detail::big::hasMoreDigits(x.denominator(), limits::maxContinuedFractionDigits)) {
        detail::throwPastLimit("continuedFraction(" + detail::fractions::brief(x) + ")",
                               "maxContinuedFractionDigits", limits::maxContinuedFractionDigits);
    }
    std::vector<BigInt> terms{floor(x)};
    BigInt a = x.denominator();
    BigInt b = x.numerator() - detail::big::multiply(terms[0], a);
    while (!b.is_zero()) {
        detail::big::Division step = detail::big::divide(a, b);
        terms.push_back(std::move(step.quotient));
        a = std::exchange(b, std::move(step.remainder));
    }
    return terms;
}

TRUEDIGITS_BODY_STEERING Rational fromContinuedFraction(const std::vector<BigInt>& terms) {
    const auto describe = [&] { return "fromContinuedFraction(" + std::to_string(terms.size()) + " terms)"; };
    if (terms.empty()) {
        throw std::domain_error(describe() + ": a continued fraction has at least one term");
    }
    double bits = 0;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        if (i != 0 && terms[i].sign() <= 0) {
            throw std::domain_error(describe() + ": the term " + detail::big::brief(terms[i]) + " at index " +
                                    std::to_string(i) + " is not positive");
        }
        bits += static_cast<double>(detail::big::bitCount(terms[i]));
    }
    detail::described([bits] { detail::big::requireRoom(bits); }, describe);
    std::array<BigInt, 4> matrix = detail::fractions::convergents(terms.data(), terms.size());
    return {detail::trusted, std::move(matrix[0]), std::move(matrix[2])};
}

} // namespace truedigits
