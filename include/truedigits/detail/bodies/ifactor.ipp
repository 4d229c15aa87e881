// The bodies of ifactor.hpp: factoring within the limits and the effort, and with reports of progress.
#pragma once

#include "../../ifactor.hpp"
#include "../big_integers/integer_text.hpp"
#include "../primes/factor_wide.hpp"

namespace truedigits::detail::primes {

TRUEDIGITS_BODY_STEERING std::string powersText(const PrimePowers& powers,
                                                std::string (*print)(const BigInt&)) {
    std::string text;
    for (const auto& [base, exponent] : powers) {
        text.append(text.empty() ? "" : "*").append(print(base));
        text += exponent == 1 ? "" : '^' + std::to_string(exponent);
    }
    return text.empty() ? "1" : text;
}

TRUEDIGITS_BODY_STEERING std::string briefPowers(const PrimePowers& powers) {
    constexpr std::ptrdiff_t shown = 12;
    if (std::ssize(powers) <= shown + 1) {
        return powersText(powers, big::brief);
    }
    return briefPowers({powers.begin(), powers.begin() + shown}) + "*...*" + briefPowers({powers.back()});
}

TRUEDIGITS_BODY_STEERING PrimePowers factorPowers(const PrimePowers& powers, const FactorOptions& options,
                                                  const std::string& call) {
    constexpr double productsPerEffort = 1e9;
    constexpr double effortBetweenReports = 0.005;
    constexpr double largestSafeExponent = 0x1p62;
    if (!(options.effort >= 0)) {
        throw std::invalid_argument(call + ": FactorOptions::effort must be 0 or more");
    }
    std::int64_t bits = 0;
    double largestExponent = 0;
    for (const auto& [base, exponent] : powers) {
        if (base.sign() <= 0) {
            throw std::domain_error(call + ": only a positive integer has a prime factorization");
        }
        bits += big::fitsLimb(base) ? 0 : big::bitCount(base);
        largestExponent += big::roughLog2(base) * static_cast<double>(exponent);
    }
    if (largestExponent > largestSafeExponent) {
        throwPastLimit(call, "maxPrimeExponent", limits::maxPrimeExponent);
    }
    if (bits > big::bitsInDigits(limits::maxFactorDigits)) {
        throwPastLimit(call, "maxFactorDigits", limits::maxFactorDigits);
    }
    Factorizer factorizer;
    for (const auto& [base, exponent] : powers) {
        factorizer.include(exponent == 0 ? 1 : base, exponent);
    }
    double spent = 0;
    double nextReport = 0;
    const auto state = [&] { return FactorProgress{factorizer.primes(), factorizer.rest(), spent}; };
    const auto refuse = [&](const std::string& cause) {
        const FactorProgress now = state();
        const std::string found = now.found.empty() ? "no prime" : briefPowers(now.found);
        throw IncompleteFactorization(
            call + ": " + cause + "; found " + found + ", leaving " + briefPowers(now.remaining), now);
    };
    factorizer.run([&](double products) {
        if (options.progress && spent >= nextReport) {
            nextReport = spent + effortBetweenReports;
            if (!options.progress(state())) {
                throw Cancelled(call + ": cancelled by the progress callback");
            }
        }
        if (spent + products / productsPerEffort > options.effort) {
            refuse("past the limit FactorOptions::effort");
        }
        spent += products / productsPerEffort;
    });
    if (!factorizer.rest().empty()) {
        refuse(pastLimitText("maxPrimalityDigits", limits::maxPrimalityDigits));
    }
    return factorizer.primes();
}

TRUEDIGITS_BODY PrimePowers factorInteger(const BigInt& n, const FactorOptions& options) {
    if (n.sign() <= 0 || !big::fitsLimb(n)) {
        return factorPowers({{n, 1}}, options, big::describeCall("Ifactor", n));
    }
    constexpr std::size_t usualPrimes = 6;
    PrimePowers factors;
    factors.reserve(usualPrimes);
    factorWord(big::limbAt(n, 0), [&](std::uint64_t p, int exponent) { factors.emplace_back(p, exponent); });
    return factors;
}

} // namespace truedigits::detail::primes
