// The bodies of rational/number.hpp.
#pragma once

#include "../../rational/number.hpp"
#include "../big_integers/gcd.hpp"
#include "../big_integers/nearest_double.hpp"

namespace truedigits {
namespace detail::fractions {

using namespace big;

TRUEDIGITS_BODY_STEERING std::string brief(const Rational& x) {
    return big::brief(x.numerator()) + (x.isInteger() ? "" : '/' + big::brief(x.denominator()));
}

TRUEDIGITS_BODY_STEERING std::string describeCall(const char* name, const Rational& x, const Rational& y) {
    return name + ('(' + brief(x) + ", " + brief(y) + ")");
}

TRUEDIGITS_STEERING std::string describeOperation(const Rational& x, const char* operation,
                                                  const Rational& y) {
    return "Rational(" + brief(x) + ") " + operation + " Rational(" + brief(y) + ")";
}

TRUEDIGITS_BODY_STEERING Rational scanDecimal(Scanner& scanner) {
    scanner.skipBlanks();
    std::string digits(scanner.digits());
    const std::string_view fraction = scanner.accept({"."}) ? scanner.digits() : std::string_view();
    digits += fraction;
    if (digits.empty()) {
        scanner.fail("expected a digit");
    }
    BigInt exponent = -BigInt(fraction.size());
    if (scanner.accept({"e", "E"})) {
        const bool negative = scanner.acceptSign();
        exponent += negatedIf(scanner.natural(), negative);
    }
    digits.erase(0, digits.find_first_not_of('0'));
    if (digits.empty()) {
        return 0;
    }
    const Limb places = saturated(exponent);
    scanner.addZeros(static_cast<double>(places));
    const auto length = static_cast<double>(digits.size());
    if (exponent.sign() >= 0) {
        scanner.requireDigits(length + static_cast<double>(places));
        return multiply(fromDigits(digits), power(10, places));
    }
    scanner.requireDigits(std::max(length, static_cast<double>(places) + 1));
    return {fromDigits(digits), power(10, places)};
}

TRUEDIGITS_BODY_STEERING Rational scanRational(Scanner& scanner) {
    const bool negative = scanner.acceptSignToken();
    Rational value = scanDecimal(scanner);
    if (scanner.acceptToken("/")) {
        value /= scanner.nonzero(scanDecimal(scanner));
    }
    return negative ? -std::move(value) : value;
}

} // namespace detail::fractions

TRUEDIGITS_BODY Rational::Rational(const BigInt& numerator, const BigInt& denominator) {
    if (denominator.is_zero()) {
        throw std::domain_error("Rational(" + detail::big::brief(numerator) + ", 0): division by zero");
    }
    const BigInt common =
        detail::big::negatedIf(detail::big::gcd(numerator, denominator), denominator.sign() < 0);
    numerator_ = detail::big::quotient(numerator, common);
    denominator_ = detail::big::quotient(denominator, common);
}

TRUEDIGITS_BODY Rational::Rational(std::string_view text) {
    detail::big::Scanner scanner("Rational", text);
    *this = scanner.readAll([&] { return detail::fractions::scanRational(scanner); });
}

TRUEDIGITS_BODY std::string Rational::toString() const {
    return detail::big::toText(numerator_) + (isInteger() ? "" : '/' + detail::big::toText(denominator_));
}

TRUEDIGITS_BODY_STEERING std::string Rational::toLatex() const {
    if (isInteger()) {
        return toString();
    }
    return (sign() < 0 ? "-\\frac{" : "\\frac{") + detail::big::toText(detail::big::magnitude(numerator_)) +
           "}{" + detail::big::toText(denominator_) + "}";
}

TRUEDIGITS_BODY int Rational::compare(const Rational& x, const Rational& y) {
    if (x.sign() != y.sign() || x.denominator_ == y.denominator_) {
        return x.numerator_.compare(y.numerator_);
    }
    const BigInt left = detail::big::multiply(x.numerator_, y.denominator_);
    return left.compare(detail::big::multiply(y.numerator_, x.denominator_));
}

TRUEDIGITS_BODY double Rational::toDouble() const {
    return detail::described(
        [this] { return detail::big::finiteOrThrow(detail::big::nearestDouble(numerator_, denominator_)); },
        [this] { return "Rational(" + detail::fractions::brief(*this) + ").toDouble()"; });
}

TRUEDIGITS_BODY BigDecimal Rational::toDecimal(Digits digits) const {
    return divideRound(numerator_, denominator_, digits);
}

// Henrici's forms of the sum and the product take the gcds of the operands' parts, not of the result's.

TRUEDIGITS_BODY Rational Rational::sum(const Rational& x, const Rational& y, bool subtract) try {
    namespace big = detail::big;
    const auto combine = [subtract](const BigInt& a, const BigInt& b) {
        return subtract ? BigInt(a - b) : BigInt(a + b);
    };
    if (x.isInteger() && y.isInteger()) {
        return combine(x.numerator_, y.numerator_);
    }
    const BigInt shared = big::gcd(x.denominator_, y.denominator_);
    const BigInt xRest = big::quotient(x.denominator_, shared);
    const BigInt yRest = big::quotient(y.denominator_, shared);
    const BigInt total =
        combine(big::multiplyWithin(x.numerator_, yRest), big::multiplyWithin(y.numerator_, xRest));
    const BigInt common = big::gcd(total, shared);
    return {detail::trusted, big::quotient(total, common),
            big::multiplyWithin(xRest, big::quotient(y.denominator_, common))};
} catch (const detail::Failure& failure) {
    failure.raise(detail::fractions::describeOperation(x, subtract ? "-" : "+", y));
}

TRUEDIGITS_BODY Rational Rational::product(const Rational& x, const Rational& y, bool divide) try {
    namespace big = detail::big;
    const BigInt& top = divide ? y.denominator_ : y.numerator_;
    const BigInt& bottom = divide ? y.numerator_ : y.denominator_;
    if (bottom.is_zero()) {
        throw detail::Failure::divisionByZero();
    }
    if (x.isInteger() && bottom == 1) {
        return big::multiplyWithin(x.numerator_, top);
    }
    const BigInt first = big::negatedIf(big::gcd(x.numerator_, bottom), bottom.sign() < 0);
    const BigInt second = big::gcd(top, x.denominator_);
    return {detail::trusted,
            big::multiplyWithin(big::quotient(x.numerator_, first), big::quotient(top, second)),
            big::multiplyWithin(big::quotient(x.denominator_, second), big::quotient(bottom, first))};
} catch (const detail::Failure& failure) {
    failure.raise(detail::fractions::describeOperation(x, divide ? "/" : "*", y));
}

} // namespace truedigits
