// The error radius of a Decimal: a short decimal number whose arithmetic rounds up.
#pragma once

#include "decimal_number.hpp"

#include <cmath>

namespace truedigits::detail::intervals {

/// mantissa * W^exponent, with a mantissa of 9 to 16 digits, or zero. Being decimal, it holds half a unit of
/// a digit exactly. An operation overstates it by at most one part in 10^8.
class Radius {
public:
    constexpr Radius() = default;

    /// At least value * W^exponent, and equal to it if value < W^2.
    TRUEDIGITS_INLINE constexpr Radius(std::uint64_t value, WordPlace exponent) {
        if (value >= base && value < base * base) [[likely]] {
            mantissa_ = value;
            exponent_ = exponent;
        } else if (value >= base) {
            mantissa_ = divideUp(value);
            exponent_ = exponent + 1;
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

    /// Whether this radius is nonzero, and its first word lies at least `words` below that of a nonzero x.
    [[nodiscard]] constexpr bool isBeside(View x, WordPlace words) const {
        return !isZero() && !x.isZero() && exponent_ + 1 <= x.exponent - words;
    }

    // The radii of three operations on a +/- s and b +/- t. They are worked out in doubles, which is several
    // times faster than the operators, but never exact: they are up to 7 parts in 10^8 too large.

    /// (|a| + s) t + |b| s, for radii that are beside their midpoints.
    TRUEDIGITS_INLINE static Radius ofProduct(View a, Radius s, View b, Radius t) {
        const double reach =
            leadingAsDouble(a, 1) + s.mantissaAsDouble() * wordsDown(a.exponent - 1 - s.exponent_);
        return ofSum({reach, t.mantissaAsDouble() * 1e-8, a.exponent + t.exponent_},
                     {leadingAsDouble(b, 1), s.mantissaAsDouble() * 1e-8, b.exponent + s.exponent_});
    }

    /// (s + t |a/b|) / (|b| - t), for a t that is two words down, and so below one unit of b's second word.
    TRUEDIGITS_INLINE static Radius ofQuotient(View a, Radius s, View b, Radius t) {
        const double inverse = 1e16 / leadingAsDouble(b, -1);
        const double ratio = leadingAsDouble(a, 1) * inverse;
        const int borrowed = ratio < 1e16 ? 1 : 0;
        return ofSum({inverse, s.mantissaAsDouble(), s.exponent_ - b.exponent - 1},
                     {inverse * ratio, t.mantissaAsDouble() * wordsDown(2 - borrowed),
                      t.exponent_ + a.exponent - 2 * b.exponent - 1 - borrowed});
    }

    /// s / (2 sqrt(a - s)), for an s that is two words down.
    TRUEDIGITS_INLINE static Radius ofRoot(View a, Radius s) {
        const double root = std::sqrt(leadingAsDouble(a, -1) * wordsDown(~a.exponent & 1));
        return ofDouble(s.mantissaAsDouble() * 0.5e8 / root, s.exponent_ - (a.exponent >> 1) - 1);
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

    /// The first two words of a nonzero x, and some units of the second.
    static double leadingAsDouble(View x, std::int64_t units) {
        return static_cast<double>(
            static_cast<std::int64_t>(x.data[0] * base + (x.size > 1 ? x.data[1] : 0)) + units);
    }

    /// At least W^-count, but for a rounding. What is five words down, or more, counts for nothing here.
    static double wordsDown(WordPlace count) {
        static constexpr double scales[] = {1, 1e-8, 1e-16, 1e-24, 1e-32, 1e-40};
        return scales[std::min<WordPlace>(count, 5)];
    }

    /// value W^exponent, for a value in about [W/2, 2 W^4]. The margin covers thirty roundings, of 2^-52 each
    /// in any rounding mode.
    TRUEDIGITS_INLINE static Radius ofDouble(double value, WordPlace exponent) {
        const int drop = (value >= 1e16 ? 1 : 0) + (value >= 1e24 ? 1 : 0);
        const double mantissa = value * (1 + 0x1p-47) * wordsDown(drop);
        return {static_cast<std::uint64_t>(static_cast<std::int64_t>(mantissa)) + 1, exponent + drop};
    }

    /// late early W^exponent. The factor that is known first takes the scaling.
    struct Term {
        double late;
        double early;
        WordPlace exponent;
    };

    TRUEDIGITS_INLINE static Radius ofSum(Term a, Term b) {
        const WordPlace top = std::max(a.exponent, b.exponent);
        return ofDouble(a.late * (a.early * wordsDown(top - a.exponent)) +
                            b.late * (b.early * wordsDown(top - b.exponent)),
                        top);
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
