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
    TRUEDIGITS_COLD static Failure domain(std::string_view cause) { return {Kind::domain, cause}; }
    TRUEDIGITS_COLD static Failure precision(std::string_view cause) { return {Kind::precision, cause}; }
    TRUEDIGITS_COLD static Failure invalid(std::string_view cause) { return {Kind::invalid, cause}; }
    TRUEDIGITS_COLD static Failure length(std::string_view cause) { return {Kind::length, cause}; }

    TRUEDIGITS_COLD static Failure
    overflow(std::string_view cause = "the decimal exponent is above 10^15, the limit maxExponent") {
        return {Kind::overflow, cause};
    }
    TRUEDIGITS_COLD static Failure
    underflow(std::string_view cause = "the decimal exponent is below -10^15, the limit maxExponent") {
        return {Kind::underflow, cause};
    }

    /// `name` is that of a constant in `limits`.
    TRUEDIGITS_COLD static Failure pastLimit(std::string_view name, std::int64_t limit) {
        return length(pastLimitText(name, limit));
    }
    TRUEDIGITS_COLD static Failure tooManyDigits() { return pastLimit("maxDigits", limits::maxDigits); }

    TRUEDIGITS_COLD static Failure pastCapacity(std::int64_t digits, std::int64_t capacity) {
        return length(std::to_string(digits) + " digits are more than the capacity of " +
                      std::to_string(capacity) + "; use BigDecimal or a larger Decimal<N>");
    }

    TRUEDIGITS_COLD static Failure divisionByZero() { return domain("division by zero"); }
    TRUEDIGITS_COLD static Failure jump() { return precision("the argument's interval lies across a jump"); }
    TRUEDIGITS_COLD static Failure pole() { return precision("the argument's interval holds a pole"); }

    TRUEDIGITS_COLD static Failure needsDigits() {
        return {Kind::needsDigits,
                "the arguments are exact and the result is not; on BigDecimal, pass Digits{n}"};
    }

    /// `enclosure` is interval text, or empty.
    TRUEDIGITS_COLD static Failure undecided(std::string_view cause, std::string enclosure) {
        Failure failure(Kind::undecided, cause);
        failure.enclosure_ = std::move(enclosure);
        return failure;
    }

    [[nodiscard]] bool asksForDigits() const { return kind_ == Kind::needsDigits; }
    [[nodiscard]] bool isPastLimit() const { return kind_ == Kind::length; }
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

    TRUEDIGITS_COLD Failure(Kind kind, std::string_view cause) : kind_(kind), cause_(cause) {}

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
