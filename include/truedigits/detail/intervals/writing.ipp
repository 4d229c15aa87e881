// The bodies of writing.hpp.
#pragma once

#include "comparison.hpp"
#include "interval_rounding.hpp"
#include "writing.hpp"

#include <ostream>

namespace truedigits::detail::intervals {

/// Appends the digits of x from the place `first` down to `last`.
inline void appendDigits(std::string& text, View x, Place first, Place last) {
    for (WordPlace place = wordOf(first); place >= wordOf(last); --place) {
        std::array<char, wordDigits> digits{};
        Word word = x.wordAt(place);
        for (std::size_t i = digits.size(); i-- > 0; word /= 10) {
            digits[i] = static_cast<char>('0' + word % 10);
        }
        const Place top = wordDigits * place + wordDigits - 1;
        const Place from = std::min(first, top);
        const Place to = std::max(last, wordDigits * place);
        text.append(digits.data() + (top - from), static_cast<std::size_t>(from + 1 - to));
    }
}

/// The digits of x down to the place `last`.
inline std::string digitsText(View x, Place last, Notation notation = Notation::general) {
    constexpr Place finestPlainPlace = -6;
    const Place first = x.isZero() ? last : x.firstPlace();
    const Place finest = notation == Notation::fixed ? -limits::maxDigits : finestPlainPlace;
    const bool plain = notation != Notation::scientific && last <= 0 && first >= finest;
    const Place units = plain ? 0 : first;

    std::string text;
    text.reserve(static_cast<std::size_t>(std::max(first, units) - last) + (plain ? 3 : 24));
    text += x.negative ? "-" : "";
    appendDigits(text, x, std::max(first, units), units);
    if (last < units) {
        text += '.';
        appendDigits(text, x, units - 1, last);
    }
    if (!plain) {
        text.append(first < 0 ? "e" : "e+").append(std::to_string(first));
    }
    return text;
}

/// Whether the digits would read as zero although x cannot be zero.
inline bool showsFalseZero(const Operand& x, const Shown& digits) {
    return digits.value.view().isZero() && !holdsZero(x);
}

TRUEDIGITS_BODY std::string shownText(const Operand& x) {
    const Shown digits = shown(x);
    return showsFalseZero(x, digits) ? intervalText(x) : digitsText(digits.value, digits.place);
}

TRUEDIGITS_BODY_STEERING std::string formattedText(const Operand& x, Notation notation,
                                                   std::optional<std::int64_t> precision) {
    const Shown digits = shown(x);
    const View value = digits.value;
    if (showsFalseZero(x, digits)) {
        return intervalText(x);
    }
    if (!precision) {
        return digitsText(value, digits.place, notation);
    }
    const std::int64_t count = std::clamp<std::int64_t>(*precision, 0, limits::maxDigits);
    const auto lastPlace = [&](View number) {
        const Place first = number.isZero() ? digits.place : number.firstPlace();
        if (notation == Notation::general) {
            return std::max(digits.place, first + 1 - std::max<std::int64_t>(count, 1));
        }
        const Place asked = notation == Notation::fixed ? -count : first - count;
        const bool pads = x.isExact() && first - asked <= 2 * limits::maxDigits &&
                          (!number.isZero() || notation == Notation::fixed);
        return pads ? asked : std::max(digits.place, asked);
    };
    const Number cut = roundedAt(value, lastPlace(value));
    return digitsText(cut, lastPlace(cut), notation);
}

TRUEDIGITS_BODY_STEERING std::string intervalText(const Operand& x) {
    if (x.isExact()) {
        return shownText(x) + " +/- 0";
    }
    const Place place = x.radius.firstPlace() - 2;
    const Interval cut = recentred(x, roundedAt(x.value, place));
    const Number radius = roundedAt(cut.radius.toNumber(), cut.radius.firstPlace() - 2, Rounding::up);
    const View midpoint = cut.midpoint;
    const Place last = std::min(shown(x).place, x.radius.firstPlace() + 1);
    constexpr Place firstLongPlace = 6;
    const bool isLong = radius.view().firstPlace() >= firstLongPlace;
    return digitsText(midpoint, midpoint.isZero() ? last : std::min(last, midpoint.lastPlace())) + " +/- " +
           (isLong ? digitsText(radius, radius.view().lastPlace(), Notation::scientific)
                   : shownText({radius}));
}

TRUEDIGITS_BODY_STEERING std::string certainText(const Operand& x) {
    if (x.isExact()) {
        return shownText(x);
    }
    // A place fails only if x holds one of its midway points, and the next coarser ones are far from those.
    for (Place place = std::max(shown(x).place, x.radius.firstPlace() + 1);; ++place) {
        const Number value = roundedAt(x.value, place);
        if (value.view().isZero()) {
            return intervalText(x);
        }
        if (isWithinReach({value, Radius::halfUnitAt(place)}, x, true)) {
            return digitsText(value, place);
        }
    }
}

TRUEDIGITS_BODY_STEERING std::string conciseText(const Operand& x) {
    Place place = x.isExact() ? shown(x).place : x.radius.firstPlace() - 1;
    const auto unitsAt = [&x](Place last) {
        const Interval cut = recentred(x, roundedAt(x.value, last));
        return roundedAt(shifted(cut.radius.toNumber(), -last), 0, Rounding::up);
    };
    const auto isTooFine = [&](View units) {
        return units.firstPlace() > 1 ||
               (units.lastPlace() > 0 && roundedAt(x.value, place).view().digitAt(place) == 0);
    };
    if (!x.isExact() && isTooFine(unitsAt(place))) {
        ++place;
    }
    std::string text = digitsText(roundedAt(x.value, place), place);
    return text.insert(std::min(text.find('e'), text.size()), '(' + shownText({unitsAt(place)}) + ')');
}

TRUEDIGITS_BODY_STEERING std::string briefText(const Operand& number) {
    const auto brief = [](const Operand& x) {
        constexpr std::int64_t longest = 60;
        if (shownDigits(x) <= longest) {
            return shownText(x);
        }
        // Cutting before writing keeps this quick for a number of millions of digits.
        const Place last = x.value.firstPlace() - longest / 2;
        std::string text = digitsText(roundedAt(x.value, last, Rounding::down), last);
        return text.insert(std::min(text.find('e'), text.size()), "...");
    };
    return brief(number) + (number.isFraction() ? '/' + brief({number.denominator}) : "");
}

TRUEDIGITS_BODY_STEERING std::string callText(std::string_view name, Arguments arguments) {
    std::string text(name);
    for (const Operand& x : arguments) {
        text.append(&x == arguments.data() ? "(" : ", ").append(briefText(x));
    }
    return arguments.empty() ? text : text + ")";
}

TRUEDIGITS_BODY_STEERING std::ostream& write(std::ostream& stream, const Operand& x) {
    using Flags = std::ios_base;
    const Flags::fmtflags field = stream.flags() & Flags::floatfield;
    const Notation notation = field == Flags::fixed        ? Notation::fixed
                              : field == Flags::scientific ? Notation::scientific
                                                           : Notation::general;
    const bool allDigits =
        stream.precision() < 0 || (notation == Notation::general && stream.precision() == 6);
    std::string text = formattedText(
        x, notation, allDigits ? std::nullopt : std::optional<std::int64_t>(stream.precision()));
    if ((stream.flags() & Flags::uppercase) != 0) {
        std::replace(text.begin(), text.end(), 'e', 'E');
    }
    if ((stream.flags() & Flags::showpos) != 0 && text[0] != '-') {
        text.insert(0, 1, '+');
    }
    const std::streamsize padding = stream.width() - static_cast<std::streamsize>(text.size());
    if ((stream.flags() & Flags::adjustfield) == Flags::internal && padding > 0) {
        text.insert(text[0] == '-' || text[0] == '+' ? 1 : 0, static_cast<std::size_t>(padding),
                    stream.fill());
    }
    return stream << text;
}

} // namespace truedigits::detail::intervals
