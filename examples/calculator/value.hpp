// The values that an expression passes around.
#pragma once

#include "closed_form.hpp"

#include <truedigits/complex.hpp>

#include <memory>
#include <span>
#include <string>
#include <variant>

namespace calculator {

struct Value {
    /// An exact number is a Rational wherever it can be one.
    std::variant<td::Rational, td::BigSurdVec, td::BigDecimal> number;

    /// Whether it comes from a function whose results are best shown as fractions or roots.
    bool symbolic = false;

    /// What to show instead of the number, such as its factors.
    std::string text = {};

    /// Null for a real number. Otherwise all else here describes the real part.
    std::shared_ptr<const Value> imaginary = nullptr;

    /// What an inexact decimal stands for, if that is known. The digits still come from the decimal.
    std::shared_ptr<const ClosedForm> form = nullptr;

    /// Set if this only stands in for a step of a Trace.
    std::optional<std::size_t> slot = std::nullopt;

    /// Set for the result of findRoots, unless that is one number.
    std::shared_ptr<const std::vector<td::BigDecimal>> roots = nullptr;

    [[nodiscard]] bool isComplex() const { return imaginary != nullptr; }
    [[nodiscard]] Value re() const { return {number, symbolic, {}, nullptr, form}; }
    [[nodiscard]] Value im() const { return isComplex() ? *imaginary : Value{}; }

    [[nodiscard]] const td::Rational* rational() const { return std::get_if<td::Rational>(&number); }
    [[nodiscard]] const td::BigSurdVec* surd() const { return std::get_if<td::BigSurdVec>(&number); }
    [[nodiscard]] const td::BigDecimal* decimal() const { return std::get_if<td::BigDecimal>(&number); }

    [[nodiscard]] bool isExact() const {
        return (decimal() == nullptr || decimal()->isExact()) && (!isComplex() || imaginary->isExact());
    }

    /// Whether each part is a fraction, a sum of roots or a closed form.
    [[nodiscard]] bool isClosed() const {
        return (decimal() == nullptr || form != nullptr) && (!isComplex() || imaginary->isClosed());
    }

    /// Of the real part.
    [[nodiscard]] ClosedForm closedForm() const {
        return rational() != nullptr ? ClosedForm(*rational())
               : surd() != nullptr   ? ClosedForm(*surd())
               : form != nullptr     ? *form
                                     : ClosedForm::unknown();
    }

    /// For a value that is not a decimal.
    [[nodiscard]] td::BigSurdVec toSurd() const {
        return surd() != nullptr ? *surd() : td::BigSurdVec(*rational());
    }
};

using Values = std::span<const Value>;

/// x, which is known to have this form.
inline Value withForm(Value x, ClosedForm form) {
    if (form.isKnown() && !x.isComplex() && !x.isExact()) {
        x.form = std::make_shared<const ClosedForm>(std::move(form));
    }
    return x;
}

/// An exact decimal whose exponent is past this stays a decimal, since as a fraction it would be long.
inline constexpr std::int64_t mostRationalPlaces = 100'000;

inline Value valueOf(td::BigDecimal x) {
    if (!x.isExact()) {
        return {std::move(x)};
    }
    const std::string text = x.toString();
    const std::size_t mark = text.find('e');
    const std::int64_t lastPlace = mark != std::string::npos
                                       ? std::stoll(text.substr(mark + 1)) + 1 - x.digits()
                                   : text.find('.') != std::string::npos ? -x.digits()
                                                                         : 0;
    return std::abs(lastPlace) <= mostRationalPlaces ? Value{td::Rational(text)} : Value{std::move(x)};
}

inline Value valueOf(td::BigSurdVec x) {
    if (x.isRational()) {
        return {x.terms().empty() ? td::Rational() : x.terms().front().coefficient(), true};
    }
    return {std::move(x), true};
}

/// A real number if the imaginary part is exactly zero.
inline Value valueOf(Value re, Value im) {
    const bool isZero = im.isExact() && std::visit([](const auto& x) { return x.sign() == 0; }, im.number);
    re.symbolic = re.symbolic || im.symbolic;
    re.imaginary = isZero ? nullptr : std::make_shared<const Value>(std::move(im));
    return re;
}

inline Value valueOf(const td::BigComplex& z) {
    return valueOf(valueOf(z.real()), valueOf(z.imag()));
}

/// A result that has been rounded keeps its form.
inline Value asItIs(const td::BigDecimal& x) {
    return {x};
}

inline Value asItIs(const td::BigComplex& z) {
    return valueOf(Value{z.real()}, Value{z.imag()});
}

} // namespace calculator
