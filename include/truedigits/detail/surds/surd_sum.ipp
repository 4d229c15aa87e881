// The bodies of surd_sum.hpp.
#pragma once

#include "../big_integers/gcd.hpp"
#include "../big_integers/integer_root.hpp"
#include "../failure.hpp"
#include "radicals.hpp"
#include "surd_sum.hpp"
#include "surd_value.hpp"

#include <unordered_map>

namespace truedigits::detail::surds {

TRUEDIGITS_BODY_STEERING std::string brief(const Terms& terms) {
    constexpr std::size_t shown = 4;
    std::string text = terms.empty() ? "0" : "";
    for (std::size_t i = 0; i < std::min(terms.size(), shown); ++i) {
        text.append(i != 0 && terms[i].sign() > 0 ? "+" : "").append(brief(terms[i]));
    }
    return "BigSurdVec(" + text + (terms.size() > shown ? "+...)" : ")");
}

TRUEDIGITS_BODY void requireTermCount(std::size_t count) {
    if (count > limits::maxSurdTerms) {
        throw Failure::pastLimit("maxSurdTerms", limits::maxSurdTerms);
    }
}

/// Adds `term` to `sum` if their ratio is rational, and tells whether it is.
TRUEDIGITS_STEERING bool absorb(BigSurd& sum, const BigSurd& term) {
    if (sum.radicand() == term.radicand()) {
        sum = {trusted, sum.coefficient() + term.coefficient(), sum.radicand()};
        return true;
    }
    if (big::fitsLimb(sum.radicand()) && big::fitsLimb(term.radicand())) {
        return false;
    }
    // Coprime numbers have a square ratio only if both are squares.
    const BigInt common = big::gcd(sum.radicand(), term.radicand());
    const std::optional<BigInt> first = big::exactSqrt(big::quotient(sum.radicand(), common));
    const std::optional<BigInt> second = big::exactSqrt(big::quotient(term.radicand(), common));
    if (first && second) {
        sum = {sum.coefficient() * *first + term.coefficient() * *second, common};
    }
    return first && second;
}

/// Gathers like terms.
class Collector {
public:
    void add(BigSurd term) {
        if (term.sign() == 0) {
            return;
        }
        const std::uint64_t key = squareClassKey(term.radicand());
        for (auto [like, end] = terms_.equal_range(key); like != end; ++like) {
            if (absorb(like->second, term)) {
                if (like->second.sign() == 0) {
                    terms_.erase(like);
                }
                return;
            }
        }
        terms_.emplace(key, std::move(term));
    }

    [[nodiscard]] std::size_t size() const { return terms_.size(); }

    /// By ascending radicand.
    [[nodiscard]] Terms finish() && {
        Terms sorted;
        sorted.reserve(terms_.size());
        for (auto& [key, term] : terms_) {
            sorted.push_back(std::move(term));
        }
        std::sort(sorted.begin(), sorted.end(),
                  [](const BigSurd& a, const BigSurd& b) { return a.radicand() < b.radicand(); });
        return sorted;
    }

private:
    std::unordered_multimap<std::uint64_t, BigSurd> terms_;
};

TRUEDIGITS_BODY_STEERING Terms scanSum(big::Scanner& scanner) {
    Collector collector;
    do {
        collector.add(scanTerm(scanner));
        requireTermCount(collector.size());
    } while (scanner.atSign());
    return std::move(collector).finish();
}

TRUEDIGITS_BODY_STEERING Terms combine(const Terms& x, const Terms& y, bool subtract) {
    Collector collector;
    for (const BigSurd& term : x) {
        collector.add(term);
    }
    for (const BigSurd& term : y) {
        collector.add(subtract ? -term : term);
    }
    return std::move(collector).finish();
}

inline void requireProductRoom(const Terms& x, const Terms& y) {
    const auto words = [](const Terms& terms) {
        double count = 0;
        for (const BigSurd& term : terms) {
            const Rational& r = term.coefficient();
            count += static_cast<double>(big::limbCount(r.numerator()) + big::limbCount(r.denominator()) +
                                         big::limbCount(term.radicand()));
        }
        return count;
    };
    if (words(x) * static_cast<double>(y.size()) + words(y) * static_cast<double>(x.size()) >
        limits::maxSurdProductWords) {
        throw Failure::pastLimit("maxSurdProductWords", limits::maxSurdProductWords);
    }
}

TRUEDIGITS_BODY_STEERING Terms product(const Terms& x, const Terms& y) {
    requireProductRoom(x, y);
    Collector collector;
    for (const BigSurd& a : x) {
        for (const BigSurd& b : y) {
            collector.add(a * b);
        }
        // The first rows may hold terms that later ones cancel.
        requireTermCount(collector.size() / 2);
    }
    requireTermCount(collector.size());
    return std::move(collector).finish();
}

/// The largest rational of which every coefficient is an integer multiple.
TRUEDIGITS_STEERING Rational content(const Terms& x) {
    BigInt numerator;
    Rational denominator = 1;
    for (const BigSurd& term : x) {
        const Rational& r = term.coefficient();
        numerator = big::gcd(numerator, r.numerator());
        denominator *= big::quotient(r.denominator(), big::gcd(denominator.numerator(), r.denominator()));
    }
    return {trusted, numerator, denominator.numerator()};
}

TRUEDIGITS_BODY_STEERING Terms quotient(Terms dividend, Terms x) {
    if (x.empty()) {
        throw Failure::divisionByZero();
    }
    Rational scale = 1;
    while (x.size() > 1 && !dividend.empty()) {
        requireProductRoom(x, x);
        // Integer coefficients spare the products all their gcds.
        const Rational common = content(x);
        scale *= common;
        std::vector<BigInt> radicands;
        for (BigSurd& term : x) {
            term /= common;
            radicands.push_back(term.radicand());
        }
        const std::vector<bool> changed = conjugatedRoots(radicands);
        Terms conjugate;
        for (std::size_t i = 0; i < x.size(); ++i) {
            conjugate.push_back(changed[i] ? -x[i] : x[i]);
        }
        dividend = product(dividend, conjugate);
        x = product(x, conjugate);
    }
    return product(dividend, {1 / (scale * x[0])});
}

TRUEDIGITS_BODY_STEERING Terms power(Terms x, std::uint64_t n, bool inverse) {
    if (inverse) {
        x = quotient({1}, std::move(x));
    }
    if (n > 1 && !x.empty()) {
        // Without its content, no coefficient of x^n exceeds the n-th power of the sum of the terms' sizes.
        const Rational common = content(x);
        double largest = 0;
        for (const BigSurd& term : x) {
            largest = std::max(largest, big::roughLog2((term.coefficient() / common).numerator()) +
                                            big::roughLog2(term.radicand()) / 2);
        }
        const double top =
            largest + std::log2(static_cast<double>(x.size())) + big::roughLog2(common.numerator());
        if (std::max(top, big::roughLog2(common.denominator())) * static_cast<double>(n) > big::maxBits) {
            throw Failure::tooManyDigits();
        }
    }
    Terms result{1};
    for (int bit = 63 - std::countl_zero(n); bit >= 0; --bit) {
        result = product(result, result);
        if (((n >> bit) & 1) != 0) {
            result = product(result, x);
        }
    }
    return result;
}

TRUEDIGITS_BODY_STEERING int signOf(const Terms& x) {
    if (x.empty()) {
        return 0;
    }
    const int first = x[0].sign();
    if (std::all_of(x.begin(), x.end(), [first](const BigSurd& term) { return term.sign() == first; })) {
        return first;
    }
    return enclose(x, 1).isNegative() ? -1 : 1;
}

} // namespace truedigits::detail::surds
