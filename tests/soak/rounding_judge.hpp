// Judges calls with explicit digits. One evaluation in Arb, at just enough precision, serves all seven modes
// and both storages.
#pragma once

#include "tally.hpp"

#include "support/oracle.hpp"

namespace soak {

using namespace support;

/// A decimal's digits from the first that is not zero, and the place of the last.
struct Numeral {
    bool negative = false;
    std::string digits;
    std::int64_t place = 0;

    static Numeral read(const std::string& text) {
        Numeral result;
        result.negative = text[0] == '-';
        const std::size_t mark = std::min(text.find('e'), text.size());
        result.place = mark < text.size() ? std::stoll(text.substr(mark + 1)) : 0;
        bool afterPoint = false;
        for (const char c : std::string_view(text).substr(0, mark)) {
            result.place -= afterPoint ? 1 : 0;
            afterPoint = afterPoint || c == '.';
            if (c > '0' || (c == '0' && !result.digits.empty())) {
                result.digits += c;
            }
        }
        return result;
    }

    [[nodiscard]] std::int64_t count() const { return static_cast<std::int64_t>(digits.size()); }
    [[nodiscard]] std::int64_t firstPlace() const { return place + count() - 1; }

    /// Drops zeros at the end, until `most` digits are left.
    [[nodiscard]] Numeral trimmed(std::int64_t most = 0) const {
        Numeral result = *this;
        for (; result.count() > most && result.digits.back() == '0'; ++result.place) {
            result.digits.pop_back();
        }
        return digits.empty() ? Numeral() : result;
    }

    [[nodiscard]] std::string text() const {
        return (negative ? "-" : "") + (digits.empty() ? "0" : digits) + "e" + std::to_string(place);
    }

    bool operator==(const Numeral&) const = default;
};

inline std::int64_t mostDigitsOf(const Texts& texts) {
    const auto counts = mapped(texts, [](const std::string& text) { return Numeral::read(text).count(); });
    return *std::max_element(counts.begin(), counts.end());
}

/// Where a number lies among the rounding boundaries of so many digits.
class Position {
public:
    /// Nothing if the ball is too wide. One that holds a boundary, or zero, is placed on it.
    static std::optional<Position> of(const Real& value, std::int64_t count, slong bits) {
        Position result(count);
        if (arb_contains_zero(value.get()) != 0) {
            result.certain_ = arb_is_zero(value.get()) != 0;
            return result;
        }
        if (arb_rel_accuracy_bits(value.get()) < 10 * count / 3 + 12) {
            return std::nullopt;
        }
        const auto exponent = static_cast<double>(fmpz_get_si(ARF_EXPREF(arb_midref(value.get()))));
        result.floor_.negative = arb_is_negative(value.get()) != 0;
        result.floor_.place = static_cast<std::int64_t>(std::floor(exponent * std::log10(2.0))) - count;
        // A ball that ends next to a power of ten can fall on it at one place and beside it at the next.
        for (int attempt = 0; attempt < 4; ++attempt) {
            result.measure(value, bits);
            if (result.floor_.count() == count) {
                return result;
            }
            result.floor_.place += result.floor_.count() - count;
        }
        return std::nullopt;
    }

    /// Whether the ball lay between two boundaries, or was a single point.
    [[nodiscard]] bool isCertain() const { return certain_; }
    [[nodiscard]] bool isExact() const { return onBoundary_ && !half_; }

    /// The position of a magnitude just above or just below this boundary.
    [[nodiscard]] Position beside(bool above) const {
        Position result = *this;
        result.onBoundary_ = false;
        if (above || floor_.digits.empty()) {
            return result;
        }
        result.half_ = !half_;
        if (!half_) {
            std::string& digits = result.floor_.digits;
            const std::size_t last = digits.find_last_not_of('0');
            --digits[last];
            std::fill(digits.begin() + static_cast<std::ptrdiff_t>(last) + 1, digits.end(), '9');
            if (digits[0] == '0') {
                digits[0] = '9';
                --result.floor_.place;
            }
        }
        return result;
    }

    [[nodiscard]] Numeral rounded(td::Rounding mode) const {
        if (floor_.digits.empty()) {
            return {};
        }
        // Only the parity of the last digit and the half beyond it decide.
        const slong parity = floor_.digits.back() % 2;
        fmpz low = 2 * parity + (half_ ? 1 : 0);
        roundHalves(&low, onBoundary_, mode, floor_.negative);
        Numeral result = floor_;
        if (low != parity) {
            result.digits.insert(0, 1, '0');
            const std::size_t last = result.digits.find_last_not_of('9');
            ++result.digits[last];
            std::fill(result.digits.begin() + static_cast<std::ptrdiff_t>(last) + 1, result.digits.end(),
                      '0');
            result.digits.erase(0, last == 0 ? 0 : 1);
        }
        return result.trimmed(count_);
    }

    [[nodiscard]] bool agrees(const std::string& text, bool exact, td::Rounding mode) const {
        const Numeral ours = Numeral::read(text);
        return exact == isExact() &&
               (exact ? ours.trimmed() == rounded(mode).trimmed() : ours == rounded(mode));
    }

private:
    explicit Position(std::int64_t count) : count_(count) {}

    void measure(const Real& value, slong bits) {
        Real halves;
        arb_ui_pow_ui(halves.get(), 10, static_cast<ulong>(std::abs(floor_.place)), bits + 64);
        (floor_.place < 0 ? arb_mul : arb_div)(halves.get(), value.get(), halves.get(), bits + 64);
        arb_abs(halves.get(), halves.get());
        arb_mul_2exp_si(halves.get(), halves.get(), 1);
        onBoundary_ = arb_contains_int(halves.get()) != 0;
        certain_ = !onBoundary_ || arb_is_exact(halves.get()) != 0;

        fmpz_t integer;
        fmpz_init(integer);
        arf_get_fmpz(integer, arb_midref(halves.get()), onBoundary_ ? ARF_RND_NEAR : ARF_RND_FLOOR);
        half_ = fmpz_is_odd(integer) != 0;
        fmpz_fdiv_q_2exp(integer, integer, 1);
        char* text = fmpz_get_str(nullptr, 10, integer);
        floor_.digits = fmpz_is_zero(integer) != 0 ? "" : text;
        flint_free(text);
        fmpz_clear(integer);
    }

    std::int64_t count_;
    Numeral floor_;
    bool half_ = false;
    bool onBoundary_ = true;
    bool certain_ = true;
};

/// Whether a ball reaches, or comes within a few digits of, an end of the library's exponents.
inline bool isNearRangeEnd(const Real& value) {
    const auto end = static_cast<slong>(static_cast<double>(td::limits::maxExponent - 300) * std::log2(10.0));
    Real size;
    arb_get_mag(arb_radref(size.get()), value.get());
    const mag_struct* bound = arb_radref(size.get());
    return mag_cmp_2exp_si(bound, end) > 0 || (mag_is_zero(bound) == 0 && mag_cmp_2exp_si(bound, -end) < 0);
}

inline bool isPastRange(const std::exception& error) {
    return dynamic_cast<const std::overflow_error*>(&error) != nullptr ||
           dynamic_cast<const std::underflow_error*>(&error) != nullptr;
}

struct Call {
    const Subject& subject;
    Texts arguments;
    std::int64_t digits;

    /// The arguments lie outside the subject's zones. No feasible precision may then tell the result from a
    /// boundary, and the call may pass a limit.
    bool extreme = false;
};

class RoundingJudge {
public:
    RoundingJudge(const Call& call, Tally& tally) : call_(call), tally_(tally) {
        const slong lastBits = ampleBits(call.arguments, call.digits);
        for (slong bits = 10 * call.digits / 3 + 48;; bits = std::min(3 * bits, lastBits)) {
            truth_ = call.subject.truth(realsOf(call.arguments, bits), bits);
            const bool inRange = truth_.isFinite() && !isNearRangeEnd(truth_);
            position_ = inRange ? Position::of(truth_, call.digits, bits) : std::nullopt;
            if (bits == lastBits || (position_ && position_->isCertain())) {
                return;
            }
        }
    }

    template <class D>
    void judge() {
        if (std::max(mostDigitsOf(call_.arguments), call_.digits) > D::capacity) {
            return;
        }
        const std::vector<D> arguments = decimalsOf<D>(call_.arguments);
        for (const td::Rounding mode : allRoundings) {
            try {
                judgeResult(oursOn<D>(call_.subject)(arguments, td::Digits{call_.digits, mode}), mode);
            } catch (const std::exception& error) {
                tally_.judgeRefusal(isRightful(error), [&] { return describe<D>(mode) + error.what(); });
                return;
            }
        }
    }

private:
    template <class D>
    void judgeResult(const D& ours, td::Rounding mode) {
        const std::string text = ours.toString();
        const auto agrees = [&](const Position& at) { return at.agrees(text, ours.isExact(), mode); };
        const bool right = position_ && agrees(*position_);
        if (call_.extreme && !(position_ && position_->isCertain())) {
            if (!position_ || arb_contains_zero(truth_.get()) != 0) {
                ++tally_.open;
                return;
            }
            // Arb cannot tell on which side of a boundary the result lies, so each side is accepted.
            if (right || agrees(position_->beside(true)) || agrees(position_->beside(false))) {
                ++tally_.beside;
                return;
            }
        }
        tally_.judge(right, [&] { return describe<D>(mode) + ours.toIntervalString(); });
    }

    [[nodiscard]] bool isRightful(const std::exception& error) const {
        if (dynamic_cast<const std::domain_error*>(&error) != nullptr) {
            return !truth_.isFinite();
        }
        const bool settled = position_ && position_->isCertain();
        return call_.extreme &&
               (isPastRange(error) ? !settled : dynamic_cast<const std::length_error*>(&error) != nullptr);
    }

    template <class D>
    [[nodiscard]] std::string describe(td::Rounding mode) const {
        return call_.subject.name + listed(call_.arguments) + " to " + std::to_string(call_.digits) +
               " digits in mode " + std::to_string(static_cast<int>(mode)) + " on capacity " +
               std::to_string(D::capacity) + " is " + truth_.text(call_.digits + 5) + ", not ";
    }

    const Call& call_;
    Tally& tally_;
    Real truth_;
    std::optional<Position> position_;
};

inline void judgeRounding(const Call& call, Tally& tally) {
    ++tally.draws;
    RoundingJudge judge(call, tally);
    judge.judge<Fixed>();
    judge.judge<td::BigDecimal>();
}

} // namespace soak
