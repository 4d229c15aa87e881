// The bodies of evaluate.hpp.
#pragma once

#include "../../evaluate.hpp"
#include "../text/complex_text.hpp"

namespace truedigits::detail::calls {

/// The attempts of one call of `evaluate`.
class Search {
public:
    TRUEDIGITS_STEERING Search(bool inPairs, const Digits* digits, const EvaluateOptions& options)
        : inPairs_(inPairs), digits_(digits), options_(options) {
        if (options.effort < 0) {
            throw std::invalid_argument("evaluate: EvaluateOptions::effort must be 0 or more");
        }
        const std::int64_t asked = digits != nullptr ? digits->count() : digitsForData;
        precision_ = std::min(asked + guardDigits, limits::maxDigits);
        last_ = std::clamp(2 * asked + std::min(options.effort, limits::maxDigits), precision_,
                           limits::maxDigits);
    }

    TRUEDIGITS_STEERING std::vector<BigDecimal> run(const Attempt& attempt) {
        for (bool first = true;; first = false) {
            if (options_.progress &&
                !options_.progress(static_cast<double>(precision_) / static_cast<double>(last_))) {
                throw Cancelled("evaluate: cancelled by the progress callback");
            }
            std::int64_t wanted = 2 * precision_;
            try {
                const std::vector<Real> results = attempt(Precision{precision_});
                if (std::optional<std::vector<BigDecimal>> settled = judge(results, wanted)) {
                    return std::move(*settled);
                }
            } catch (const PrecisionError& error) {
                cause_ = error.what();
            } catch (const std::overflow_error&) {
                // It may be only a radius that has overflowed.
                if (precision_ == last_) {
                    throw;
                }
            } catch (const std::length_error& error) {
                // A function's own limit on digits ends the search.
                if (first) {
                    throw;
                }
                cause_ = error.what();
                last_ = precision_;
            }
            if (precision_ == last_) {
                throw Undecided("evaluate: not decided at " + std::to_string(last_) + " digits: " + cause_,
                                enclosure_);
            }
            // Each attempt has at least 3/2 the digits of the one before, and costs at least in proportion.
            // So all of them cost at most 1 + 2/3 + 4/9 + ... = 3 times the last.
            wanted = std::max(wanted, (3 * precision_ + 1) / 2);
            precision_ = 3 * wanted > 2 * last_ ? last_ : wanted;
        }
    }

private:
    static constexpr std::int64_t guardDigits = 20;
    static constexpr std::int64_t digitsForData = 50;

    /// The results, if all are settled. Otherwise it sets the precision that is `wanted` next.
    TRUEDIGITS_STEERING std::optional<std::vector<BigDecimal>> judge(const std::vector<Real>& results,
                                                                     std::int64_t& wanted) {
        std::vector<BigDecimal> settled;
        std::int64_t most = 0;
        std::vector<Radius> radii;
        for (const Real& result : results) {
            const Operand x = Access::operand(result);
            if (std::optional<Interval> value =
                    digits_ != nullptr ? roundingOf(x) : steady(x, radii.size())) {
                settled.push_back(Access::make<BigDecimal>(std::move(*value)));
            } else {
                if (most == 0) {
                    describe(results, radii.size());
                }
                most = std::max(most, precisionFor(x));
            }
            radii.push_back(x.radius);
        }
        radii_ = std::move(radii);
        wanted = most;
        return most == 0 ? std::optional(std::move(settled)) : std::nullopt;
    }

    [[nodiscard]] std::optional<Interval> roundingOf(const Operand& x) const {
        return x.isExact() ? rounded(x.value, *digits_) : commonRounding(x, *digits_);
    }

    /// x, if its radius is within 1% of the last attempt's. A result without a digit may not have begun to
    /// close in, as for the sine of a large angle, so it gets a share of the effort.
    [[nodiscard]] std::optional<Interval> steady(const Operand& x, std::size_t index) const {
        const bool unchanged =
            index < radii_.size() && radii_[index] < x.radius + x.radius * Radius::unitAt(-2);
        const bool mayImprove = shownDigits(x) == 0 && 8 * precision_ < last_;
        if (x.isExact() || precision_ == last_ || (unchanged && !mayImprove)) {
            return Interval{Number(x.value), x.radius};
        }
        return std::nullopt;
    }

    /// A calculation loses about as many digits at one precision as at another.
    [[nodiscard]] std::int64_t precisionFor(const Operand& x) const {
        if (digits_ == nullptr) {
            return 2 * precision_;
        }
        // Where no digit is left, the value is guessed to be near 1. The radius may then have grown by its
        // own square, so the guess is held in bounds.
        const bool blank = holdsZero(x);
        const std::int64_t lacking =
            digits_->count() + x.radius.firstPlace() - (blank ? 0 : x.value.firstPlace());
        if (blank) {
            return std::clamp(precision_ + lacking + guardDigits, 2 * precision_, 8 * precision_);
        }
        return lacking > 0 ? precision_ + lacking + guardDigits : 2 * precision_;
    }

    TRUEDIGITS_STEERING void describe(const std::vector<Real>& results, std::size_t index) {
        const Operand x = Access::operand(results[index]);
        const std::size_t width = inPairs_ ? 2 : 1;
        const std::size_t first = index / width * width;
        enclosure_ = inPairs_ ? text::joinParts(results[first].toIntervalString(),
                                                results[first + 1].toIntervalString())
                              : intervalText(x);
        const std::string subject =
            (!inPairs_        ? ""
             : index == first ? "the real part of "
                              : "the imaginary part of ") +
            (results.size() == width ? "the result" : "result " + std::to_string(index / width));
        const bool isShort = digits_ != nullptr && !holdsZero(x) && shownDigits(x) <= digits_->count();
        cause_ = subject + ", " + abridged(intervalText(x)) +
                 (holdsZero(x) ? ", may be zero"
                  : isShort    ? ", has too few digits; is an input uncertain?"
                               : ", may lie on a rounding boundary");
    }

    bool inPairs_;
    const Digits* digits_;
    const EvaluateOptions& options_;
    std::int64_t precision_;
    std::int64_t last_;
    std::vector<Radius> radii_;
    std::string cause_;
    std::string enclosure_;
};

TRUEDIGITS_BODY_STEERING std::vector<BigDecimal>
settle(const Attempt& attempt, bool inPairs, const Digits* digits, const EvaluateOptions& options) {
    return Search(inPairs, digits, options).run(attempt);
}

} // namespace truedigits::detail::calls
