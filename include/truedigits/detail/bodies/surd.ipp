// The bodies of surd.hpp and its part.
#pragma once

#include "../../surd.hpp"
#include "../fractions/rational_functions.hpp"
#include "../surds/radicals.hpp"
#include "../surds/surd_value.hpp"

namespace truedigits {
namespace detail::surds {

TRUEDIGITS_BODY_STEERING std::string brief(const BigSurd& x) {
    if (x.isRational()) {
        return fractions::brief(x.coefficient());
    }
    return (x.coefficient() == 1 ? "" : fractions::brief(x.coefficient()) + "*") + "sqrt(" +
           big::brief(x.radicand()) + ")";
}

TRUEDIGITS_STEERING std::string describeOperation(const BigSurd& x, const char* operation, const BigSurd& y) {
    return "BigSurd(" + brief(x) + ") " + operation + " BigSurd(" + brief(y) + ")";
}

TRUEDIGITS_STEERING BigSurd scanFactor(big::Scanner& scanner) {
    if (!scanner.acceptToken("sqrt")) {
        return fractions::scanDecimal(scanner);
    }
    scanner.expect("(");
    const Rational radicand = fractions::scanRational(scanner);
    scanner.expect(")");
    if (radicand.sign() < 0) {
        throw Failure::domain("the radicand is negative");
    }
    return {1, radicand};
}

TRUEDIGITS_BODY_STEERING BigSurd scanTerm(big::Scanner& scanner) {
    const bool negative = scanner.acceptSignToken();
    BigSurd term = scanFactor(scanner);
    while (true) {
        if (scanner.acceptToken("*")) {
            term *= scanFactor(scanner);
        } else if (scanner.acceptToken("/")) {
            term /= scanner.nonzero(scanFactor(scanner));
        } else {
            return negative ? -std::move(term) : term;
        }
    }
}

TRUEDIGITS_BODY_STEERING BigSurd power(const BigSurd& x, const BigInt& n) {
    const bool odd = big::isOdd(n);
    const Rational even =
        described([&] { return fractions::rationalPower(x.square(), Rational(n - (odd ? 1 : 0), 2)); },
                  [&] { return "pow(" + brief(x) + ", " + big::brief(n) + ")"; });
    return odd ? even * x : even;
}

} // namespace detail::surds

TRUEDIGITS_BODY BigSurd::BigSurd(const Rational& r, const Rational& d) try {
    namespace big = detail::big;
    if (d.sign() < 0) {
        throw detail::Failure::domain("the radicand is negative");
    }
    if (r.sign() != 0 && d.sign() != 0) {
        // sqrt(a / b) = sqrt(a b) / b. The parts are coprime, so their squares can be found apart.
        const detail::surds::SquareSplit top = detail::surds::splitSquare(d.numerator());
        const detail::surds::SquareSplit bottom = detail::surds::splitSquare(d.denominator());
        coefficient_ =
            r * Rational(detail::trusted, top.outside, big::multiply(bottom.outside, bottom.inside));
        radicand_ = big::multiplyWithin(top.inside, bottom.inside);
    }
} catch (const detail::Failure& failure) {
    failure.raise(detail::fractions::describeCall("BigSurd", r, d));
}

TRUEDIGITS_BODY BigSurd::BigSurd(std::string_view text) {
    detail::big::Scanner scanner("BigSurd", text);
    *this = scanner.readAll([&] { return detail::surds::scanTerm(scanner); });
}

TRUEDIGITS_BODY double BigSurd::toDouble() const {
    const auto describe = [this] { return "BigSurd(" + detail::surds::brief(*this) + ").toDouble()"; };
    return isRational() ? coefficient_.toDouble()
                        : detail::described(
                              [this] {
                                  return detail::surds::irrationalToDouble({this, 1});
                              },
                              describe);
}

TRUEDIGITS_BODY BigDecimal BigSurd::toDecimal(Digits digits) const {
    const auto describe = [this] { return "BigSurd(" + detail::surds::brief(*this) + ").toDecimal"; };
    return isRational() ? coefficient_.toDecimal(digits)
                        : detail::described(
                              [&] {
                                  return detail::surds::irrationalToDecimal({this, 1}, digits);
                              },
                              describe);
}

TRUEDIGITS_BODY BigSurd BigSurd::product(const BigSurd& x, const BigSurd& y) {
    const auto bits = detail::big::bitCount(x.radicand_) + detail::big::bitCount(y.radicand_);
    detail::described([bits] { detail::big::requireRoom(static_cast<double>(bits)); },
                      [&] { return detail::surds::describeOperation(x, "*", y); });
    Rational coefficient = x.coefficient_ * y.coefficient_;
    if (x.isRational() || y.isRational()) {
        return {detail::trusted, std::move(coefficient), x.isRational() ? y.radicand_ : x.radicand_};
    }
    detail::surds::SquareSplit split = detail::surds::splitProduct(x.radicand_, y.radicand_);
    return {detail::trusted, coefficient * std::move(split.outside), std::move(split.inside)};
}

TRUEDIGITS_BODY BigSurd BigSurd::quotient(const BigSurd& x, const BigSurd& y) {
    if (y.sign() == 0) {
        throw std::domain_error(detail::surds::describeOperation(x, "/", y) + ": division by zero");
    }
    return x * BigSurd(detail::trusted, 1 / (y.coefficient_ * y.radicand_), y.radicand_);
}

} // namespace truedigits
