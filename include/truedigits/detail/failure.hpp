// How the inner layers report an error. They do not know which public call they serve, so that call
// catches a Failure and throws the standard exception, with its own name and arguments in the message.
#pragma once

#include "../errors.hpp"
#include "../limits.hpp"
#include "extensions.hpp"

#include <exception>
#include <string>
#include <utility>

namespace truedigits::detail {

class Failure : public std::exception {
public:
    static Failure domain(std::string cause) { return {Kind::domain, std::move(cause)}; }
    static Failure precision(std::string cause) { return {Kind::precision, std::move(cause)}; }
    static Failure invalid(std::string cause) { return {Kind::invalid, std::move(cause)}; }
    static Failure length(std::string cause) { return {Kind::length, std::move(cause)}; }

    static Failure
    overflow(std::string cause = "the decimal exponent is above 10^15, the limit maxExponent") {
        return {Kind::overflow, std::move(cause)};
    }
    static Failure
    underflow(std::string cause = "the decimal exponent is below -10^15, the limit maxExponent") {
        return {Kind::underflow, std::move(cause)};
    }

    /// `name` is that of a constant in `limits`.
    static Failure pastLimit(std::string_view name, std::int64_t limit) {
        return length(pastLimitText(name, limit));
    }
    static Failure tooManyDigits() { return pastLimit("maxDigits", limits::maxDigits); }

    static Failure pastCapacity(std::int64_t digits, std::int64_t capacity) {
        return length(std::to_string(digits) + " digits are more than the capacity of " +
                      std::to_string(capacity) + "; use BigDecimal or a larger Decimal<N>");
    }

    static Failure divisionByZero() { return domain("division by zero"); }
    static Failure jump() { return precision("the argument's interval lies across a jump"); }
    static Failure pole() { return precision("the argument's interval holds a pole"); }

    static Failure needsDigits() {
        return {Kind::needsDigits,
                "the arguments are exact and the result is not; on BigDecimal, pass Digits{n}"};
    }

    /// `enclosure` is interval text, or empty.
    static Failure undecided(std::string cause, std::string enclosure) {
        Failure failure(Kind::undecided, std::move(cause));
        failure.enclosure_ = std::move(enclosure);
        return failure;
    }

    [[nodiscard]] bool asksForDigits() const { return kind_ == Kind::needsDigits; }
    [[nodiscard]] bool isOutOfRange() const { return kind_ == Kind::overflow || kind_ == Kind::underflow; }

    [[nodiscard]] const char* what() const noexcept override { return cause_.c_str(); }

    /// Throws the public exception.
    [[noreturn]] TRUEDIGITS_COLD void raise(const std::string& call) const {
        const std::string message = call + ": " + cause_;
        switch (kind_) {
        case Kind::domain:
            throw std::domain_error(message);
        case Kind::precision:
        case Kind::needsDigits:
            throw PrecisionError(message);
        case Kind::undecided:
            throw Undecided(message, enclosure_);
        case Kind::invalid:
            throw std::invalid_argument(message);
        case Kind::overflow:
            throw std::overflow_error(message);
        case Kind::underflow:
            throw std::underflow_error(message);
        case Kind::length:
            break;
        }
        throw std::length_error(message);
    }

private:
    enum class Kind { domain, precision, needsDigits, undecided, invalid, overflow, underflow, length };

    Failure(Kind kind, std::string cause) : kind_(kind), cause_(std::move(cause)) {}

    Kind kind_;
    std::string cause_;
    std::string enclosure_;
};

/// What `work` returns. A failure becomes the public exception, for the call that `describe` names.
template <class Work, class Describe>
auto described(const Work& work, const Describe& describe) {
    try {
        return work();
    } catch (const Failure& failure) {
        failure.raise(describe());
    }
}

} // namespace truedigits::detail
