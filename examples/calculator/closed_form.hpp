// Exact sums of products of roots, pi, e and logarithms.
#pragma once

#include <truedigits/ifactor.hpp>
#include <truedigits/surd.hpp>

#include <map>
#include <optional>

namespace calculator {

namespace td = truedigits;

/// A closed form is given up when it would pass these sizes.
inline constexpr std::size_t mostClosedTerms = 16;
inline constexpr std::size_t mostClosedBits = 4096;

/// A number, or `unknown`, which spreads through the operations as a NaN does.
///
/// Each operation is an identity, so a form that comes out as a fraction is that fraction. Nothing is
/// concluded from a form that does not: equal numbers may have different forms.
class ClosedForm {
public:
    static ClosedForm unknown() { return {}; }
    static ClosedForm pi() { return term(1, {{{Kind::pi, 0}, 1}}); }

    ClosedForm(int n) : ClosedForm(td::BigSurdVec(n)) {}
    ClosedForm(const td::Rational& x) : ClosedForm(isShort(x) ? ClosedForm(td::BigSurdVec(x)) : unknown()) {}
    ClosedForm(const td::BigSurdVec& x) : known_(true) { add({}, x); }

    [[nodiscard]] bool isKnown() const { return known_; }
    [[nodiscard]] bool isZero() const { return known_ && terms_.empty(); }

    /// The value, if it is a sum of square roots.
    [[nodiscard]] std::optional<td::BigSurdVec> surd() const {
        if (isZero()) {
            return td::BigSurdVec();
        }
        const bool isPlain = terms_.size() == 1 && terms_.begin()->first.empty();
        return isPlain ? std::optional(terms_.begin()->second) : std::nullopt;
    }

    [[nodiscard]] std::optional<td::Rational> rational() const {
        const std::optional<td::BigSurdVec> x = surd();
        return x && x->isRational() ? std::optional(rationalOf(*x)) : std::nullopt;
    }

    /// Every monomial is positive, so the sign is known if all coefficients share one.
    [[nodiscard]] std::optional<int> sign() const {
        int sign = 0;
        for (const auto& [monomial, coefficient] : terms_) {
            if (sign * coefficient.sign() < 0) {
                return std::nullopt;
            }
            sign = coefficient.sign();
        }
        return known_ ? std::optional(sign) : std::nullopt;
    }

    friend ClosedForm operator+(ClosedForm x, const ClosedForm& y) {
        for (const auto& [monomial, coefficient] : y.terms_) {
            x.add(monomial, coefficient);
        }
        return y.known_ ? x : unknown();
    }

    friend ClosedForm operator-(ClosedForm x) {
        for (auto& entry : x.terms_) {
            entry.second = -entry.second;
        }
        return x;
    }

    friend ClosedForm operator-(const ClosedForm& x, const ClosedForm& y) { return x + -y; }

    friend ClosedForm operator*(const ClosedForm& x, const ClosedForm& y) {
        ClosedForm sum = x.known_ && y.known_ ? ClosedForm(0) : unknown();
        for (const auto& [left, a] : x.terms_) {
            for (const auto& [right, b] : y.terms_) {
                Monomial product = left;
                for (const auto& [atom, exponent] : right) {
                    product[atom] += exponent;
                }
                sum = sum + term(a * b, product);
            }
        }
        return sum;
    }

    /// Known if y has one monomial, or x is such a term times y. In the second case y must not be zero.
    friend ClosedForm operator/(const ClosedForm& x, const ClosedForm& y) {
        // The inverse of a sum of k roots has up to 2^k terms.
        if (y.terms_.empty() || (1U << y.terms_.begin()->second.terms().size()) > mostClosedTerms) {
            return unknown();
        }
        const auto& first = *y.terms_.begin();
        const ClosedForm inverse = term(1 / first.second, scaled(first.first, -1));
        if (y.terms_.size() == 1) {
            return x * inverse;
        }
        for (const auto& [monomial, coefficient] : x.terms_) {
            if (ClosedForm ratio = term(coefficient, monomial) * inverse; (x - ratio * y).isZero()) {
                return ratio;
            }
        }
        return unknown();
    }

    /// Unknown unless x is positive or y an integer.
    friend ClosedForm pow(const ClosedForm& x, const ClosedForm& y) {
        const std::optional<td::Rational> exponent = y.rational();
        if (!exponent) {
            return y.known_ ? exp(y * log(x)) : unknown();
        }
        if (exponent->isInteger()) {
            return integerPower(x, exponent->numerator());
        }
        if (!x.isPositiveTerm()) {
            return unknown();
        }
        const td::BigSurd& coefficient = x.terms_.begin()->second.terms()[0];
        const ClosedForm rest = term(1, scaled(x.terms_.begin()->first, *exponent));
        if (coefficient.isRational() && exponent->denominator() == 2) {
            const td::BigSurdVec root = td::BigSurd(1, coefficient.coefficient());
            return integerPower(root, exponent->numerator()) * rest;
        }
        return term(1, scaled(factorsOf(coefficient), *exponent)) * rest;
    }

    /// Known for a positive product of roots and a power of e.
    friend ClosedForm log(const ClosedForm& x) {
        if (!x.isPositiveTerm()) {
            return unknown();
        }
        ClosedForm sum = 0;
        for (const Monomial& factors :
             {x.terms_.begin()->first, factorsOf(x.terms_.begin()->second.terms()[0])}) {
            for (const auto& [atom, exponent] : factors) {
                sum = sum + (atom.first == Kind::e         ? ClosedForm(exponent)
                             : atom.first == Kind::integer ? term(exponent, {{{Kind::log, atom.second}, 1}})
                                                           : unknown());
            }
        }
        return sum;
    }

    /// Known for a fraction plus fractions times logarithms.
    friend ClosedForm exp(const ClosedForm& x) {
        Monomial product;
        for (const auto& [monomial, coefficient] : x.terms_) {
            const bool isLogarithm = monomial.size() == 1 && monomial.begin()->first.first == Kind::log &&
                                     monomial.begin()->second == 1;
            if (!coefficient.isRational() || !(monomial.empty() || isLogarithm)) {
                return unknown();
            }
            product[isLogarithm ? Atom{Kind::integer, monomial.begin()->first.second} : Atom{Kind::e, 0}] =
                rationalOf(coefficient);
        }
        return x.known_ ? term(1, product) : unknown();
    }

private:
    /// pi, e, the logarithm of an integer above 1, or that integer itself.
    enum class Kind { pi, e, log, integer };
    using Atom = std::pair<Kind, td::BigInt>;

    /// Atoms with their exponents.
    using Monomial = std::map<Atom, td::Rational>;

    ClosedForm() = default;

    static bool isShort(const td::BigInt& n) {
        return n.is_zero() || msb(td::BigInt(abs(n))) < mostClosedBits;
    }
    static bool isShort(const td::Rational& x) { return isShort(x.numerator()) && isShort(x.denominator()); }

    static td::Rational rationalOf(const td::BigSurdVec& x) {
        return x.terms().empty() ? td::Rational() : x.terms()[0].coefficient();
    }

    static Monomial scaled(Monomial monomial, const td::Rational& factor) {
        for (auto& entry : monomial) {
            entry.second *= factor;
        }
        return monomial;
    }

    /// A positive surd as powers of integers. These are prime where that is found at once.
    static Monomial factorsOf(const td::BigSurd& x) {
        Monomial factors;
        const auto gather = [&factors](const td::BigInt& n, const td::Rational& share) {
            td::PrimePowers powers;
            try {
                powers = td::Ifactor(n, {0, nullptr}).factors();
            } catch (const td::IncompleteFactorization& partial) {
                powers = partial.progress().found;
                powers.insert(powers.end(), partial.progress().remaining.begin(),
                              partial.progress().remaining.end());
            }
            for (const auto& [base, exponent] : powers) {
                factors[{Kind::integer, base}] += share * exponent;
            }
        };
        gather(x.coefficient().numerator(), 1);
        gather(x.coefficient().denominator(), -1);
        gather(x.radicand(), td::Rational(1, 2));
        return factors;
    }

    /// An integer keeps an exponent below 1/2, and the rest of its power goes into the coefficient.
    static ClosedForm term(const td::BigSurdVec& coefficient, const Monomial& monomial) {
        Monomial kept;
        std::optional<ClosedForm> carried;
        for (const auto& [atom, exponent] : monomial) {
            if (!isShort(exponent)) {
                return unknown();
            }
            const td::BigInt halves = atom.first == Kind::integer ? floor(2 * exponent) : td::BigInt();
            if (!halves.is_zero()) {
                carried =
                    carried.value_or(1) * integerPower(td::BigSurdVec(td::BigSurd(1, atom.second)), halves);
            }
            if (td::Rational rest = exponent - td::Rational(halves, 2); rest.sign() != 0) {
                kept[atom] = std::move(rest);
            }
        }
        ClosedForm result = kept.size() <= mostClosedTerms ? ClosedForm(0) : unknown();
        result.add(kept, coefficient);
        return carried ? result * *carried : result;
    }

    static ClosedForm integerPower(const ClosedForm& x, const td::BigInt& n) {
        if (x.terms_.empty() || abs(n) > std::numeric_limits<int>::max()) {
            return unknown();
        }
        ClosedForm result = 1;
        ClosedForm square = n.sign() >= 0 ? x : x.terms_.size() == 1 ? 1 / x : unknown();
        for (int rest = std::abs(n.convert_to<int>()); rest != 0; rest /= 2) {
            result = rest % 2 != 0 ? result * square : result;
            square = rest > 1 ? square * square : square;
        }
        return result;
    }

    [[nodiscard]] bool isPositiveTerm() const {
        return terms_.size() == 1 && terms_.begin()->second.terms().size() == 1 && sign() == 1;
    }

    void add(const Monomial& monomial, const td::BigSurdVec& coefficient) {
        if (!known_) {
            return;
        }
        if ((terms_[monomial] += coefficient).terms().empty()) {
            terms_.erase(monomial);
        }
        std::size_t count = 0;
        for (const auto& entry : terms_) {
            for (const td::BigSurd& root : entry.second.terms()) {
                known_ = known_ && ++count <= mostClosedTerms && isShort(root.coefficient()) &&
                         isShort(root.radicand());
            }
        }
        if (!known_) {
            terms_.clear();
        }
    }

    std::map<Monomial, td::BigSurdVec> terms_; ///< none is zero, and an unknown form has none
    bool known_ = false;
};

} // namespace calculator
