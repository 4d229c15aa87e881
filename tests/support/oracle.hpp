// Judges one call of a function against Arb. Each check returns what was wrong, or an empty text.
#pragma once

#include <vector>

#include "subjects.hpp"

namespace support {

struct Rounded {
    std::string text; ///< an integer and an exponent
    std::int64_t place = 0;
    bool exact = false;
};

/// Rounds a magnitude to an integer, given the floor of twice it, and whether nothing lies beyond that.
inline void roundHalves(fmpz_t halves, bool onGrid, td::Rounding mode, bool negative) {
    const bool half = fmpz_is_odd(halves) != 0;
    fmpz_fdiv_q_2exp(halves, halves, 1);
    const bool inexact = half || !onGrid;
    const bool aboveHalf = half && !onGrid;
    using Mode = td::Rounding;
    const bool away = mode == Mode::halfEven ? aboveHalf || (half && fmpz_is_odd(halves) != 0)
                      : mode == Mode::halfUp ? half
                      : mode == Mode::halfDown
                          ? aboveHalf
                          : inexact && (mode == Mode::up || mode == (negative ? Mode::floor : Mode::ceiling));
    fmpz_add_ui(halves, halves, away ? 1 : 0);
}

/// Rounds a ball, if all of it rounds alike. If `snap`, a ball that holds a rounding boundary is taken to be
/// it.
inline std::optional<Rounded> roundBall(const Real& truth, td::Digits digits, bool snap, slong bits) {
    if (arb_contains_zero(truth.get()) != 0) {
        return snap || arb_is_zero(truth.get()) != 0 ? std::optional(Rounded{"0", 0, true}) : std::nullopt;
    }
    const Real magnitude = distance(truth, 0, bits);
    Real logarithm;
    arb_log_base_ui(logarithm.get(), magnitude.get(), 10, 128);
    std::int64_t first = arf_get_si(arb_midref(logarithm.get()), ARF_RND_NEAR);
    first -= magnitude < tenTo(first, bits) ? 1 : 0;
    Rounded result{"", first + 1 - digits.count()};

    Real halves = apply(arb_mul, magnitude, tenTo(-result.place, bits), bits);
    arb_mul_2exp_si(halves.get(), halves.get(), 1);
    const bool onGrid = arb_contains_int(halves.get()) != 0;
    if (onGrid && !snap && arb_is_exact(halves.get()) == 0) {
        return std::nullopt;
    }
    fmpz_t integer;
    fmpz_init(integer);
    arf_get_fmpz(integer, arb_midref(halves.get()), onGrid ? ARF_RND_NEAR : ARF_RND_FLOOR);
    result.exact = onGrid && fmpz_is_even(integer) != 0;
    const bool negative = arb_is_negative(truth.get()) != 0;
    roundHalves(integer, onGrid, digits.rounding(), negative);
    char* text = fmpz_get_str(nullptr, 10, integer);
    result.text = (negative ? "-" : "") + std::string(text) + "e" + std::to_string(result.place);
    flint_free(text);
    fmpz_clear(integer);
    return result;
}

/// The correct rounding of a value, or nothing if it is undefined. What `lastBits` cannot tell from a
/// rounding boundary is taken to lie on it.
template <class Truth>
std::optional<Rounded> correctRounding(const Truth& truth, td::Digits digits, slong lastBits) {
    for (slong bits = 4 * digits.count() + 64;; bits = std::min(4 * bits, lastBits)) {
        const Real value = truth(bits);
        const bool last = bits >= lastBits;
        std::optional<Rounded> result =
            value.isFinite() ? roundBall(value, digits, last, bits) : std::nullopt;
        if (result || last) {
            return result;
        }
    }
}

template <class D>
std::string compareRounding(const D& ours, const Rounded& expected, td::Digits digits) {
    const bool same = ours == td::exact<td::BigDecimal>(expected.text) && ours.isExact() == expected.exact &&
                      (expected.exact || ours.digits() == digits.count());
    return same ? "" : "gave " + ours.toIntervalString() + ", not " + expected.text;
}

template <class D>
const Ours<D>& oursOn(const Subject& subject) {
    if constexpr (std::is_same_v<D, Fixed>) {
        return subject.onFixed;
    } else {
        return subject.onBig;
    }
}

/// Enough for any cancellation, and any nearness to a boundary, that arguments from a Zone can bring about.
inline slong ampleBits(const Texts& arguments, std::int64_t digits) {
    for (const std::string& text : arguments) {
        digits += std::ssize(text);
    }
    return 12 * digits + 4000;
}

/// How many calls gave a value that was compared with Arb's. A rightful refusal tests no kernel.
struct Judged {
    int roundings = 0;
    int intervals = 0;
};

/// The call with explicit digits is correctly rounded, and exact just if the truth is.
template <class D>
std::string checkRounding(const Subject& subject, const Texts& arguments, td::Digits digits,
                          Judged* judged = nullptr) {
    const auto truth = [&](slong bits) { return subject.truth(realsOf(arguments, bits), bits); };
    const std::optional<Rounded> expected =
        correctRounding(truth, digits, ampleBits(arguments, digits.count()));
    if (expected && judged != nullptr) {
        ++judged->roundings;
    }
    try {
        const D ours = oursOn<D>(subject)(decimalsOf<D>(arguments), digits);
        return expected ? compareRounding(ours, *expected, digits)
                        : "gave " + ours.toString() + " for no value";
    } catch (const std::domain_error& error) {
        return expected ? error.what() : "";
    }
}

/// Values of a function on a grid over its arguments' intervals. Points outside the domain are left out.
inline Reals sampleValues(const Subject& subject, const std::vector<Enclosure>& arguments, slong steps,
                          slong bits) {
    const auto axis = [&](const Enclosure& x) {
        Reals points;
        const slong reach = x.radius != "0" ? steps : 0;
        for (slong i = -reach; i <= reach; ++i) {
            points.push_back(x.at(i, steps, bits));
        }
        return points;
    };
    Reals values;
    for (const Reals& point : gridOf(mapped(arguments, axis))) {
        if (const Real value = subject.truth(point, bits); value.isFinite()) {
            values.push_back(value);
        }
    }
    return values;
}

/// The interval holds every value, and the shown text is less than 2.5 units from each.
inline std::string checkHolds(const Enclosure& ours, const std::vector<Real>& values, slong bits) {
    const Real allowed = apply(arb_mul, tenTo(ours.shownPlace() - 1, bits), 25, bits);
    for (const Real& value : values) {
        if (!ours.holds(value, bits) || allowed < distance(value, Real(ours.shown, bits), bits)) {
            return ours.midpoint + " +/- " + ours.radius + " misses " + value.text();
        }
    }
    return "";
}

/// Whether some value is nearly a radius from the midpoint, or the radius is below the capacity's guard
/// digits.
inline bool isTight(const Enclosure& ours, const std::vector<Real>& values, const char* share,
                    std::int64_t capacity, slong bits) {
    const Real midpoint(ours.midpoint, bits);
    const Real reach = apply(arb_mul, Real(ours.radius, bits), Real(share, bits), bits);
    return reach < apply(arb_mul, distance(midpoint, 0, bits), tenTo(-capacity - 6, bits), bits) ||
           std::any_of(values.begin(), values.end(),
                       [&](const Real& value) { return !(distance(value, midpoint, bits) < reach); });
}

/// The call without digits holds the truth all over its arguments' intervals, and is tight: within 1% for
/// arguments of six digits or more, and within a factor of 3 for any.
template <class D>
std::string checkPropagation(const Subject& subject, const std::vector<D>& arguments,
                             Judged* judged = nullptr) {
    const std::vector<Enclosure> spans(arguments.begin(), arguments.end());
    slong bits = ampleBits(mapped(spans, [](const Enclosure& x) { return x.midpoint; }), 0) / 3;
    const auto isDefinedThroughout = [&] {
        return subject.truth(mapped(spans, [&](const Enclosure& x) { return x.ball(bits); }), bits)
            .isFinite();
    };
    const auto all = [&](const auto& holds) {
        return std::all_of(arguments.begin(), arguments.end(), holds);
    };
    try {
        const Enclosure ours(oursOn<D>(subject)(arguments, std::nullopt));
        bits += 4 * static_cast<slong>(ours.midpoint.size());
        Reals values = sampleValues(subject, spans, 2, bits);
        if (values.empty()) {
            return isDefinedThroughout() || ours.radius == "0" ? "gave a value for none" : "";
        }
        if (judged != nullptr) {
            ++judged->intervals;
        }
        const bool narrow = Real(ours.radius, 64) <
                            apply(arb_mul, distance(Real(ours.midpoint, 64), 0, 64), tenTo(-4, 64), 64);
        const char* share = narrow && all([](const D& x) { return x.digits() >= 6; }) ? "0.99" : "0.33";
        if (std::strtod(spans[0].radius.c_str(), nullptr) <= subject.smoothRadius &&
            !isTight(ours, values, share, D::capacity, bits)) {
            values = sampleValues(subject, spans, spans.size() > 2 ? 5 : 20, bits);
            if (!isTight(ours, values, share, D::capacity, bits)) {
                return ours.midpoint + " +/- " + ours.radius + " is loose";
            }
        }
        return checkHolds(ours, values, bits);
    } catch (const std::domain_error& error) {
        const Reals centre = mapped(spans, [&](const Enclosure& x) { return x.at(0, 1, bits); });
        return subject.truth(centre, bits).isFinite() ? error.what() : "";
    } catch (const td::PrecisionError& error) {
        const bool holdsOrigin = subject.arity() == 2 && all([](const D& x) { return x.contains(0); });
        return !holdsOrigin && isDefinedThroughout() ? error.what() : "";
    }
}

/// An argument as text gives it, or exact, or with a radius of any size.
template <class D>
D randomInterval(Random& random, const std::string& text, bool mayBeExact) {
    if (mayBeExact && random.oneIn(5)) {
        return td::exact<D>(text);
    }
    if (random.oneIn(4)) {
        const std::int64_t place = Enclosure(D(text)).shownPlace() + random.between(-3, 1);
        return D(text + " +/- " + random.number(3, place, place));
    }
    return D(text);
}

/// Draws one call of up to `mostDigits` digits, and checks it in both modes.
template <class D>
std::string checkRandomCall(const Subject& subject, Random& random, std::int64_t mostDigits, Judged& judged) {
    const std::int64_t most = std::min<std::int64_t>(mostDigits, D::capacity);
    const Texts texts =
        mapped(subject.zones, [&](const Zone& zone) { return zone.draw(random, random.size(most)); });
    const std::int64_t count = random.size(most);
    const td::Digits digits(count, random.rounding());
    // Without a capacity, some argument must limit the digits.
    bool limited = D::capacity != td::unbounded;
    const std::vector<D> intervals = mapped(texts, [&](const std::string& text) {
        D x = randomInterval<D>(random, text, limited);
        limited = true;
        return x;
    });

    std::string call = listed(texts) + " to " + std::to_string(count) + " digits in mode " +
                       std::to_string(static_cast<int>(digits.rounding()));
    std::string fault;
    try {
        fault = checkRounding<D>(subject, texts, digits, &judged);
        if (fault.empty()) {
            call = listed(mapped(intervals, [](const D& x) { return x.toIntervalString(); }));
            fault = checkPropagation(subject, intervals, &judged);
        }
    } catch (const std::exception& error) {
        fault = std::string("threw ") + error.what();
    }
    return fault.empty() ? ""
                         : subject.name + call + " on capacity " + std::to_string(D::capacity) + ": " + fault;
}

} // namespace support
