// Correctly rounded conversion between a Float and decimal numbers or text.
#pragma once

#include "../intervals/ball_conversion.hpp"
#include "../intervals/reading.hpp"
#include "../text/cursor.hpp"
#include "float_balls.hpp"

#include <ios>

namespace truedigits::detail::floats {

inline void roundDecimal(Target r, intervals::View x, bool negative) {
    // 10^n is beyond 2^(3n).
    constexpr intervals::Place beyond = maxExponent / 3;
    if (x.isZero() || std::abs(x.firstPlace()) > beyond) {
        return r.set(!x.isZero() && x.firstPlace() > 0 ? Head::infinity(negative) : Head::zero(negative));
    }
    const Ball nearest = intervals::nearestMultiple(x, r.precision, -kernels::allBits);
    if (nearest.exponent() >= minExponent) {
        return r.round(nearest, negative);
    }
    const bool rises = intervals::compareWithBinary(x, Ball::powerOfTwo(minExponent - 2)) > 0;
    r.setShort(rises ? 1 : 0, negative, minExponent - 1);
}

/// The value, uncertain by half its last bit as a double is.
inline intervals::Interval toInterval(Source x, Bits precision) {
    if (!x.isFinite()) {
        throw Failure::domain("infinity and NaN have no digits");
    }
    const Bits half = x.isZero() ? minExponent - 2 : x.exponent - precision - 1;
    return intervals::toInterval(toBall(x).widened(Bound::powerOfTwo(half)), precision + limbBits);
}

/// Throws a std::runtime_error for other text than a number, as Boost requires of a backend.
inline void read(Target r, std::string_view text) {
    text::Cursor cursor(text);
    const bool negative = cursor.acceptSign();
    const auto isWord = [rest = text.substr(cursor.offset())](std::string_view word) {
        return std::equal(word.begin(), word.end(), rest.begin(), rest.end(),
                          [](char lower, char given) { return lower == (given | 0x20); });
    };
    if (isWord("nan") || isWord("inf") || isWord("infinity")) {
        return r.set(isWord("nan") ? Head::nan() : Head::infinity(negative));
    }
    const auto describe = [text] { return "Float(\"" + abridged(text) + "\")"; };
    try {
        const intervals::Reading reading =
            described([text] { return intervals::read("Float", text); }, describe);
        if (reading.radius) {
            throw std::runtime_error(describe() + ": a Float has no radius; read an interval as a Decimal");
        }
        described([&] { roundDecimal(r, reading.midpoint.toNumber(), reading.midpoint.negative); }, describe);
    } catch (const ParseError& error) {
        throw std::runtime_error(error.what());
    }
}

/// What `round` makes of an exact x > 0, of which it keeps at most so many digits. Written in decimal, x has
/// about as many digits as its exponents say, so intervals are tried first. A tie is no longer than `digits`.
template <class Round>
intervals::Number roundedDecimal(const Ball& x, std::int64_t digits, const Round& round) {
    using namespace intervals;
    if (digits > limits::maxDigits) {
        throw Failure::tooManyDigits();
    }
    const Bits unit = limbBits * x.shift();
    for (Bits bits = bitsForDigits(digits) + limbBits; bits < std::abs(unit); bits *= 2) {
        const Interval y = intervals::toInterval(x, bits);
        Number lower = round(endOf(operandOf(y), End::lower));
        if (intervals::compare(lower, round(endOf(operandOf(y), End::upper))) == 0) {
            return lower;
        }
    }
    return round(product(integerNumber(ldexp(x, -unit)), powerOfTwo(unit)));
}

/// The digits of x from one place down to another, with a point after the place `unit` if any follow.
inline std::string digitsOf(intervals::View x, intervals::Place first, intervals::Place last,
                            intervals::Place unit, bool showPoint) {
    std::string text;
    for (intervals::Place place = first; place >= last; --place) {
        text += static_cast<char>('0' + x.digitAt(place));
        if (place == unit && (place > last || showPoint)) {
            text += '.';
        }
    }
    return text;
}

/// |x| as printf's %f, %e or %g writes it.
inline std::string finiteText(Source x, std::int64_t precision, std::ios_base::fmtflags flags) {
    using namespace intervals;
    const bool scientific = (flags & std::ios_base::scientific) != 0;
    const bool fixed = !scientific && (flags & std::ios_base::fixed) != 0;
    const bool showPoint = (flags & std::ios_base::showpoint) != 0;
    if (precision > limits::maxDigits) {
        throw Failure::tooManyDigits();
    }
    // A third of the exponent is more than the digits before the point.
    const std::int64_t digits = precision + (fixed ? std::max(x.exponent, 0) / 3 + 1 : scientific ? 1 : 0);
    const auto lastPlace = [&](Place first) { return fixed ? -precision : first + 1 - digits; };
    const Number y = x.isZero() ? Number() : roundedDecimal(abs(toBall(x)), digits, [&](View z) {
        return roundedAt(z, lastPlace(z.firstPlace()));
    });
    const View value = y;
    const Place first = value.isZero() ? 0 : value.firstPlace();
    const Place last = fixed || scientific || showPoint ? lastPlace(first)
                       : value.isZero()                 ? 0
                                                        : value.lastPlace();
    if (fixed || (!scientific && first >= -4 && first < digits)) {
        return digitsOf(value, std::max<Place>(first, 0), std::min<Place>(last, 0), 0, showPoint);
    }
    return digitsOf(value, first, last, first, showPoint) + (first < 0 ? "e-" : "e+") +
           (std::abs(first) < 10 ? "0" : "") + std::to_string(std::abs(first));
}

inline std::string write(Source x, std::int64_t precision, std::ios_base::fmtflags flags) {
    std::string text = x.negative && !x.isNan() ? "-" : (flags & std::ios_base::showpos) != 0 ? "+" : "";
    text += x.isFinite() ? finiteText(x, precision, flags) : x.isNan() ? "nan" : "inf";
    if ((flags & std::ios_base::uppercase) != 0) {
        for (char& letter : text) {
            letter = letter >= 'a' ? static_cast<char>(letter - 'a' + 'A') : letter;
        }
    }
    return text;
}

} // namespace truedigits::detail::floats
