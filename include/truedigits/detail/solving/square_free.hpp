// Splits a polynomial with Gaussian integer coefficients by the multiplicities of its roots. The factors are
// found modulo primes, and count only once their product is the polynomial.
#pragma once

#include "../big_integers/gcd.hpp"
#include "../primes/primality.hpp"
#include "effort.hpp"

#include <map>

namespace truedigits::detail::solving {

template <class T>
struct Gaussian {
    T re = 0;
    T im = 0;

    bool operator==(const Gaussian&) const = default;
};

/// The constant term comes first, and the last is not zero.
using IntegerPolynomial = std::vector<Gaussian<BigInt>>;

/// By their multiplicities.
template <class Polynomial>
using Factors = std::map<std::size_t, Polynomial>;

/// Polynomials over the Gaussian integers modulo a prime p = 3 (mod 4) below 2^31, which form a field.
class ResidueRing {
public:
    using Element = Gaussian<Limb>;
    using Polynomial = std::vector<Element>;

    explicit ResidueRing(Limb prime) : prime_(prime) {}

    [[nodiscard]] Limb residueOf(const BigInt& x) const {
        return x.sign() < 0 ? (prime_ - big::residue(x, prime_)) % prime_ : big::residue(x, prime_);
    }

    [[nodiscard]] Limb inverse(Limb x) const {
        Limb result = 1;
        for (Limb exponent = prime_ - 2; exponent != 0; exponent /= 2, x = x * x % prime_) {
            result = exponent % 2 != 0 ? result * x % prime_ : result;
        }
        return result;
    }

    /// Musser's method. The factors are monic.
    [[nodiscard]] Factors<Polynomial> split(Polynomial p) const {
        Polynomial slope;
        for (std::size_t k = 1; k < p.size(); ++k) {
            slope.push_back(multiplyAdd({k, 0}, p[k], {}));
        }
        Polynomial repeated = gcd(p, slope);
        Polynomial distinct = monic(divide(p, repeated));
        Factors<Polynomial> factors;
        for (std::size_t multiplicity = 1; distinct.size() > 1; ++multiplicity) {
            const Polynomial higher = gcd(repeated, distinct);
            if (higher.size() < distinct.size()) {
                factors[multiplicity] = divide(distinct, higher);
            }
            repeated = divide(repeated, higher);
            distinct = higher;
        }
        return factors;
    }

private:
    [[nodiscard]] Element multiplyAdd(Element a, Element b, Element c) const {
        return {(a.re * b.re + (prime_ - a.im) * b.im + c.re) % prime_,
                (a.re * b.im + a.im * b.re + c.im) % prime_};
    }

    [[nodiscard]] Polynomial monic(Polynomial p) const {
        const Element lead = p.back();
        const Element factor = multiplyAdd(
            {lead.re, prime_ - lead.im}, {inverse((lead.re * lead.re + lead.im * lead.im) % prime_), 0}, {});
        for (Element& c : p) {
            c = multiplyAdd(c, factor, {});
        }
        return p;
    }

    /// The quotient by a monic polynomial. The remainder is left in `p`.
    Polynomial divide(Polynomial& p, const Polynomial& divisor) const {
        Polynomial quotient(p.size() + 1 - std::min(divisor.size(), p.size() + 1));
        for (std::size_t k = quotient.size(); k-- > 0;) {
            const Element digit = quotient[k] = p[k + divisor.size() - 1];
            for (std::size_t j = 0; j < divisor.size(); ++j) {
                p[k + j] = multiplyAdd({prime_ - digit.re, prime_ - digit.im}, divisor[j], p[k + j]);
            }
        }
        while (!p.empty() && p.back() == Element()) {
            p.pop_back();
        }
        return quotient;
    }

    [[nodiscard]] Polynomial gcd(Polynomial a, Polynomial b) const {
        while (!b.empty()) {
            b = monic(std::move(b));
            divide(a, b);
            std::swap(a, b);
        }
        return monic(std::move(a));
    }

    Limb prime_;
};

TRUEDIGITS_STEERING IntegerPolynomial productOf(const IntegerPolynomial& a, const IntegerPolynomial& b) {
    const auto addProduct = [](BigInt& sum, const BigInt& x, const BigInt& y, bool subtract) {
        if (!x.is_zero() && !y.is_zero()) {
            sum += big::negatedIf(big::multiply(x, y), subtract);
        }
    };
    IntegerPolynomial product(a.size() + b.size() - 1);
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; j < b.size(); ++j) {
            addProduct(product[i + j].re, a[i].re, b[j].re, false);
            addProduct(product[i + j].re, a[i].im, b[j].im, true);
            addProduct(product[i + j].im, a[i].re, b[j].im, false);
            addProduct(product[i + j].im, a[i].im, b[j].re, false);
        }
    }
    return product;
}

/// The least multiple of p with a positive integer for its last coefficient.
TRUEDIGITS_STEERING IntegerPolynomial normalized(IntegerPolynomial p) {
    const Gaussian<BigInt>& lead = p.back();
    p = productOf(p, {lead.im.is_zero() ? Gaussian<BigInt>{lead.re.sign()}
                                        : Gaussian<BigInt>{lead.re, big::negatedIf(lead.im, true)}});
    BigInt content;
    for (const Gaussian<BigInt>& c : p) {
        content = big::gcd(big::gcd(content, c.re), c.im);
    }
    for (Gaussian<BigInt>& c : p) {
        c = {big::quotient(c.re, content), big::quotient(c.im, content)};
    }
    return p;
}

/// By Gauss's lemma each monic factor, times the polynomial's last coefficient, has Gaussian integer
/// coefficients. Chinese remainders find them. A prime at which roots meet shows fewer distinct ones, and is
/// passed over.
class SquareFreeSplit {
public:
    TRUEDIGITS_STEERING static Factors<IntegerPolynomial> of(const IntegerPolynomial& polynomial,
                                                             const Effort& effort) {
        const IntegerPolynomial p = normalized(polynomial);
        SquareFreeSplit lifted;
        for (Limb prime = (Limb{1} << 31) - 1;; prime -= 4) {
            const ResidueRing ring(prime);
            const Limb lead = primes::isPrimeWord(prime) ? ring.residueOf(p.back().re) : 0;
            if (lead == 0) {
                continue;
            }
            effort.poll();
            ResidueRing::Polynomial image;
            for (const Gaussian<BigInt>& c : p) {
                image.push_back({ring.residueOf(c.re), ring.residueOf(c.im)});
            }
            const Factors<ResidueRing::Polynomial> factors = ring.split(std::move(image));
            if (factors.size() == 1 && factors.contains(1)) {
                return {{1, p}};
            }
            if (lifted.admits(factors) && !lifted.absorb(factors, prime, lead) &&
                lifted.multiplyTo(p, effort)) {
                return std::move(lifted.results_);
            }
        }
    }

private:
    TRUEDIGITS_STEERING bool admits(const Factors<ResidueRing::Polynomial>& factors) {
        std::size_t distinct = 0;
        Factors<std::size_t> shape;
        for (const auto& [multiplicity, factor] : factors) {
            distinct += shape[multiplicity] = factor.size() - 1;
        }
        if (distinct > distinct_) {
            *this = {};
            distinct_ = distinct;
            shape_ = shape;
        }
        return shape == shape_;
    }

    /// Whether any coefficient has changed.
    TRUEDIGITS_STEERING bool absorb(const Factors<ResidueRing::Polynomial>& factors, Limb prime, Limb lead) {
        const ResidueRing ring(prime);
        const Limb inverse = ring.inverse(ring.residueOf(modulus_));
        bool changed = false;
        const auto lift = [&](BigInt& x, Limb residue) {
            const Limb digit = (residue * lead + prime - ring.residueOf(x)) % prime * inverse % prime;
            changed = changed || digit != 0;
            x += big::multiply(modulus_, static_cast<std::int64_t>(digit - (2 * digit > prime ? prime : 0)));
        };
        for (const auto& [multiplicity, factor] : factors) {
            IntegerPolynomial& target = lifts_[multiplicity];
            target.resize(factor.size());
            for (std::size_t k = 0; k < factor.size(); ++k) {
                lift(target[k].re, factor[k].re);
                lift(target[k].im, factor[k].im);
            }
        }
        modulus_ = big::multiply(modulus_, prime);
        return changed;
    }

    TRUEDIGITS_STEERING bool multiplyTo(const IntegerPolynomial& p, const Effort& effort) {
        IntegerPolynomial product{{1}};
        for (const auto& [multiplicity, factor] : lifts_) {
            results_[multiplicity] = normalized(factor);
            for (std::size_t k = 0; k < multiplicity; ++k) {
                effort.poll();
                product = productOf(product, results_[multiplicity]);
            }
        }
        return normalized(std::move(product)) == p;
    }

    std::size_t distinct_ = 0;
    Factors<std::size_t> shape_;
    BigInt modulus_ = 1;
    Factors<IntegerPolynomial> lifts_;
    Factors<IntegerPolynomial> results_;
};

} // namespace truedigits::detail::solving
