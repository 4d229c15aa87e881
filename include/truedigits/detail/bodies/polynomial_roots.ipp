// The body of polynomialRoots.
#pragma once

#include "../../solvers.hpp"
#include "../solving/complex_roots.hpp"
#include "../solving/curve.hpp"
#include "../solving/square_free.hpp"

namespace truedigits::detail::solving {

using Coefficients = std::span<const ComplexArgument>;

/// A multiple of a polynomial with exact coefficients.
TRUEDIGITS_STEERING IntegerPolynomial withoutDenominators(Coefficients coefficients) {
    std::vector<Rational> parts;
    BigInt common = 1;
    for (const ComplexArgument& c : coefficients) {
        for (const Argument* part : {&c.re, &c.im}) {
            parts.push_back(std::visit([](const auto& x) { return Rational(x); }, part->value()));
            const BigInt& denominator = parts.back().denominator();
            common = big::multiplyWithin(common, big::quotient(denominator, big::gcd(common, denominator)));
        }
    }
    const auto integer = [&](const Rational& x) {
        return big::multiply(x.numerator(), big::quotient(common, x.denominator()));
    };
    IntegerPolynomial p;
    for (std::size_t i = 0; i < parts.size(); i += 2) {
        p.push_back({integer(parts[i]), integer(parts[i + 1])});
    }
    return p;
}

/// Two roots of a polynomial of degree n with integers of b bits are apart by 2^(-n (b + log n)) or so
/// (Mahler), and twice as many bits tell them apart. Memory sets a limit too.
TRUEDIGITS_STEERING Bits separatingBits(const IntegerPolynomial& p) {
    Bits longest = 0;
    for (const Gaussian<BigInt>& c : p) {
        longest = std::max({longest, big::bitCount(c.re), big::bitCount(c.im)});
    }
    const auto n = static_cast<Bits>(p.size());
    return std::min(2 * n * (longest + 2 * bitLength(p.size())), limits::maxSolverDigits / n);
}

/// The roots of a polynomial whose first and last coefficients are not zero.
TRUEDIGITS_STEERING std::vector<ComplexInterval> nonzeroRoots(Coefficients c, const Digits& digits,
                                                              Effort& effort) {
    const auto source = [c](std::size_t k, Bits bits) {
        return ComplexBall{ballOf(c[k].re, bits), ballOf(c[k].im, bits)};
    };
    PolynomialSearch search({c.size() - 1, source, effort}, digits, effort);
    Bits mostBits = effort.lastBits();
    const auto isExactTerm = [](const ComplexArgument& z) { return isExact(z.re) && isExact(z.im); };
    if (!search.isIsolated() && std::all_of(c.begin(), c.end(), isExactTerm)) {
        const Factors<IntegerPolynomial> factors = SquareFreeSplit::of(withoutDenominators(c), effort);
        if (factors.rbegin()->first > 1) {
            std::vector<ComplexInterval> roots;
            for (const auto& [multiplicity, factor] : factors) {
                std::vector<ComplexArgument> terms;
                for (const Gaussian<BigInt>& term : factor) {
                    terms.emplace_back(term.re, term.im);
                }
                for (const ComplexInterval& root : nonzeroRoots(terms, digits, effort)) {
                    roots.insert(roots.end(), multiplicity, root);
                }
            }
            return roots;
        }
        mostBits += separatingBits(factors.at(1));
    }
    search.isolate(mostBits);
    return search.results();
}

TRUEDIGITS_BODY_STEERING std::vector<BigComplex> rootsOfPolynomial(Coefficients c, const Digits& digits,
                                                                   const SolverOptions& options) {
    const auto roughly = [](const ComplexArgument& z) {
        return ComplexBall{ballOf(z.re, limbBits), ballOf(z.im, limbBits)};
    };
    while (!c.empty() && roughly(c.back()).upper().isZero()) {
        c = c.first(c.size() - 1);
    }
    if (c.empty()) {
        throw std::invalid_argument("polynomialRoots: the polynomial is zero, so every number is a root");
    }
    checkSolverDigits("polynomialRoots", std::ssize(c) - 1, digits.count());
    return withEffort("polynomialRoots", digits.count(), options, [&](Effort& effort) {
        if (roughly(c.back()).lower().isZero()) {
            effort.giveUp("the last coefficient may be zero, so a root may be of any size");
        }
        // The powers of a root must stay within the exponents of a ball.
        for (const ComplexArgument& z : c) {
            const Bound size = roughly(z).upper();
            if (!size.isZero() && magnitudeOf(size.exponent()) > (Limb{1} << 54) / c.size()) {
                throw size.exponent() > 0 ? Failure::overflow() : Failure::underflow();
            }
        }
        std::vector<ComplexInterval> roots;
        for (; roughly(c.front()).upper().isZero(); c = c.subspan(1)) {
            roots.emplace_back();
        }
        for (ComplexInterval& root :
             c.size() > 1 ? nonzeroRoots(c, digits, effort) : std::vector<ComplexInterval>()) {
            roots.push_back(std::move(root));
        }
        std::vector<BigComplex> sorted;
        for (ComplexInterval& root : roots) {
            sorted.emplace_back(decimalOf(std::move(root[0])), decimalOf(std::move(root[1])));
        }
        std::sort(sorted.begin(), sorted.end(), [](const BigComplex& a, const BigComplex& b) {
            const auto order = a.real() <=> b.real();
            return order != 0 ? order < 0 : a.imag() < b.imag();
        });
        return sorted;
    });
}

} // namespace truedigits::detail::solving
