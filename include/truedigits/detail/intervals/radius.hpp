// The error radius of a Decimal: a short decimal number whose arithmetic rounds up.
#pragma once

#include "decimal_number.hpp"

namespace truedigits::detail::intervals {

/// mantissa * W^exponent, with a mantissa of 9 to 16 digits, or zero. Being decimal, it holds half a unit of
/// a digit exactly. An operation overstates it by at most one part in 10^8.
class Radius {
public:
    constexpr Radius() = default;

    /// At least value * W^exponent, and equal to it if value < W^2.
    constexpr Radius(std::uint64_t value, WordPlace exponent) {
        if (value >= base * base) {
            mantissa_ = divideUp(value);
            exponent_ = exponent + 1;
        } else if (value >= base) {
            mantissa_ = value;
            exponent_ = exponent;
        } else if (value != 0) {
            mantissa_ = value * base;
            exponent_ = exponent - 1;
        }
    }

    static constexpr Radius unitAt(Place place) { return {unitInWord(place), wordOf(place)}; }
    static constexpr Radius halfUnitAt(Place place) {
        return {std::uint64_t{5} * unitInWord(place - 1), wordOf(place - 1)};
    }

    /// Bounds on the magnitude of x.
    static constexpr Radius above(View x) { return {leadingWords(x) + (x.size > 2 ? 1 : 0), x.exponent - 1}; }
    static constexpr Radius below(View x) { return {leadingWords(x), x.exponent - 1}; }

    [[nodiscard]] constexpr bool isZero() const { return mantissa_ == 0; }
    [[nodiscard]] constexpr std::uint64_t mantissa() const { return mantissa_; }
    [[nodiscard]] double mantissaAsDouble() const {
        return static_cast<double>(static_cast<std::int64_t>(mantissa_));
    }

    /// One unit of the word at this place is at most 10^-8 of the radius: a midpoint needs no finer words.
    /// Zero's exponent is below all others.
    [[nodiscard]] constexpr WordPlace exponent() const { return exponent_; }

    /// The place of a nonzero radius's first digit.
    [[nodiscard]] constexpr Place firstPlace() const {
        return wordDigits * exponent_ + digitCount(mantissa_) - 1;
    }

    /// The finest place whose unit is more than half of a nonzero radius.
    [[nodiscard]] constexpr Place shownPlace() const {
        return wordDigits * exponent_ + digitCount(mantissa_ / 2);
    }

    [[nodiscard]] Number toNumber() const {
        return isZero() ? Number() : Number(mantissa_, false, wordDigits * exponent_);
    }

    friend constexpr bool operator<(Radius a, Radius b) {
        return a.exponent_ != b.exponent_ ? a.exponent_ < b.exponent_ : a.mantissa_ < b.mantissa_;
    }

    friend constexpr Radius operator+(Radius a, Radius b) {
        if (a.exponent_ < b.exponent_) {
            std::swap(a, b);
        }
        return {a.mantissa_ + b.inUnitsOf(a.exponent_), a.exponent_};
    }
    constexpr Radius& operator+=(Radius other) { return *this = *this + other; }

    /// At most a - b, for a > b. It keeps eight digits as long as b is at most half of a.
    friend constexpr Radius differenceBelow(Radius a, Radius b) {
        return {a.mantissa_ - b.inUnitsOf(a.exponent_), a.exponent_};
    }

    friend constexpr Radius operator*(Radius a, Radius b) {
        if (a.isZero() || b.isZero()) {
            return {};
        }
        const std::uint64_t aHigh = a.mantissa_ / base;
        const std::uint64_t aLow = a.mantissa_ % base;
        const std::uint64_t bHigh = b.mantissa_ / base;
        const std::uint64_t bLow = b.mantissa_ % base;
        const std::uint64_t high = aHigh * bHigh;
        const std::uint64_t middle = aHigh * bLow + aLow * bHigh + divideUp(aLow * bLow);
        const WordPlace exponent = a.exponent_ + b.exponent_;
        return high < base ? Radius(high * base + middle, exponent + 1)
                           : Radius(high + divideUp(middle), exponent + 2);
    }

    /// At least a b + c d + b d, none of them zero, and within 1.1 parts in 10^8. It is worked out in
    /// doubles, which is several times faster than the operators, but never exact.
    TRUEDIGITS_INLINE static Radius crossTerms(Radius a, Radius b, Radius c, Radius d) {
        // A product of mantissas lies in [W^2, W^4]. One that is four words down, or more, is below 10^-16 of
        // the leading one, and counts as if it were just four.
        static constexpr double scales[] = {1, 1e-8, 1e-16, 1e-24, 1e-32};
        const WordPlace top =
            std::max(std::max(a.exponent_, d.exponent_) + b.exponent_, c.exponent_ + d.exponent_);
        const auto term = [top](Radius x, Radius y) {
            return x.mantissaAsDouble() * y.mantissaAsDouble() *
                   scales[std::min<WordPlace>(top - x.exponent_ - y.exponent_, 4)];
        };
        const double sum = term(a, b) + term(c, d) + term(b, d);
        // No term passes through more than ten roundings, of 2^-52 each in any rounding mode.
        const WordPlace drop = sum < 1e24 ? 1 : 2;
        const double scaled = sum * scales[drop] * (1 + 0x1p-48);
        return {static_cast<std::uint64_t>(static_cast<std::int64_t>(scaled)) + 1, top + drop};
    }

    /// The divisor is not zero, and should be a lower bound.
    friend Radius operator/(Radius a, Radius b) {
        if (a.isZero()) {
            return {};
        }
        // The quotient of the mantissas is scaled into [W, W^2]. The doubles give it within 16 in any
        // rounding mode, so the remainder fits 63 bits and wrapping arithmetic finds it exactly.
        const bool isLess = a.mantissa_ < b.mantissa_;
        const std::uint64_t scale = isLess ? base * base : base;
        const auto divisor = static_cast<std::int64_t>(b.mantissa_);
        const double ratio = a.mantissaAsDouble() / b.mantissaAsDouble();
        auto quotient = static_cast<std::uint64_t>(static_cast<std::int64_t>(ratio * (isLess ? 1e16 : 1e8)));
        auto remainder = static_cast<std::int64_t>(a.mantissa_ * scale - quotient * b.mantissa_);
        for (; remainder > 0; remainder -= divisor) {
            ++quotient;
        }
        return {quotient, a.exponent_ - b.exponent_ - (isLess ? 2 : 1)};
    }

private:
    static constexpr std::uint64_t base = words::base;

    static constexpr std::uint64_t divideUp(std::uint64_t value) { return (value + base - 1) / base; }

    static constexpr std::uint64_t leadingWords(View x) {
        return x.isZero() ? 0 : x.data[0] * base + (x.size > 1 ? x.data[1] : 0);
    }

    /// Rounded up, for a place at or above the exponent.
    [[nodiscard]] constexpr std::uint64_t inUnitsOf(WordPlace place) const {
        if (place == exponent_) {
            return mantissa_;
        }
        return place == exponent_ + 1 ? divideUp(mantissa_) : std::min<std::uint64_t>(mantissa_, 1);
    }

    std::uint64_t mantissa_ = 0;
    WordPlace exponent_ = -(WordPlace{1} << 58);
};

} // namespace truedigits::detail::intervals
