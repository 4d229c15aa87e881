// How the inner layers report an error. They do not know which public call they serve, so that call
// catches a Failure and throws the standard exception, with its own name and arguments in the message.
#pragma once

#include "../errors.hpp"
#include "../limits.hpp"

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

    static Failure pole() { return precision("the argument's interval holds a pole"); }

    static Failure needsDigits() {
        return precision("the arguments are exact and the result is not; on BigDecimal, pass Digits{n}");
    }

    [[nodiscard]] const char* what() const noexcept override { return cause_.c_str(); }

    /// Throws the public exception.
    [[noreturn]] void raise(const std::string& call) const {
        const std::string message = call + ": " + cause_;
        switch (kind_) {
        case Kind::domain:
            throw std::domain_error(message);
        case Kind::precision:
            throw PrecisionError(message);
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
    enum class Kind { domain, precision, invalid, overflow, underflow, length };

    Failure(Kind kind, std::string cause) : kind_(kind), cause_(std::move(cause)) {}

    Kind kind_;
    std::string cause_;
};

} // namespace truedigits::detail
