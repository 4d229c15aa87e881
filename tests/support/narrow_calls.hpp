// Judges exp, log, sin, cos and atan to a millionth of their radius, within and all around the reach of their
// short path.
#pragma once

#include <truedigits/elementary.hpp>
#include <truedigits/evaluate.hpp>

#include <array>

#include "random.hpp"
#include "real.hpp"

namespace support {

struct NarrowSubject {
    const char* name;
    truedigits::Real (*ours)(const truedigits::Real&);
    void (*arb)(arb_ptr, arb_srcptr, slong);
    const char* landmark; ///< a hard place: where the method ends, or the value or the slope is zero
};

inline const std::array<NarrowSubject, 5> narrowSubjects{{
    {"exp", [](const truedigits::Real& x) { return exp(x); }, arb_exp, "40.0000000000000000"},
    {"log", [](const truedigits::Real& x) { return log(x); }, arb_log, "1.00000000000000000"},
    {"sin", [](const truedigits::Real& x) { return sin(x); }, arb_sin, "1.57079632679489661"},
    {"cos", [](const truedigits::Real& x) { return cos(x); }, arb_cos, "1.57079632679489661"},
    {"atan", [](const truedigits::Real& x) { return atan(x); }, arb_atan, "0.99999999999999999"},
}};

/// Draws one call, and describes its fault if it has one.
inline std::string checkNarrowCall(const NarrowSubject& subject, Random& random) {
    namespace td = truedigits;
    const std::string name = subject.name;
    const std::int64_t length = random.oneIn(2) ? random.between(8, 70) : random.between(8, 360);
    const std::int64_t mostPlace = name == "exp" ? 1 : std::min<std::int64_t>(9, length - 8);
    std::string text = random.oneIn(2) ? random.number(length, -1, 0) : random.number(length, -18, mostPlace);
    if (random.oneIn(5)) {
        text = std::string(subject.landmark, static_cast<std::size_t>(random.between(3, 19))) +
               random.digits(length);
    }
    text = (name == "log" ? "" : random.sign()) + text;
    const std::int64_t capacity = random.oneIn(2) ? length + random.between(0, 30) : random.size(360);
    const td::Real x =
        td::Precision{capacity}(random.oneIn(4) ? td::exact<td::BigDecimal>(text) : td::BigDecimal{text});

    const slong bits = 4 * std::max(length, capacity) + 400;
    const Enclosure argument(x);
    const Enclosure result(subject.ours(x));
    const Real lower = apply(subject.arb, argument.at(-1, 1, bits), bits);
    const Real upper = apply(subject.arb, argument.at(1, 1, bits), bits);
    const Real centre = apply(subject.arb, argument.at(0, 1, bits), bits);
    const std::string call =
        name + "(" + argument.midpoint + " +/- " + argument.radius + ") at " + std::to_string(capacity);
    if (!result.holds(lower, bits) || !result.holds(upper, bits) || !result.holds(centre, bits)) {
        return call + " misses the truth";
    }
    // The radius may be the larger move, with a little for its curvature, and what fills the capacity.
    Real move;
    arb_max(move.get(), distance(lower, centre, bits).get(), distance(upper, centre, bits).get(), bits);
    const Real bend = distance(apply(arb_add, lower, upper, bits), apply(arb_mul, centre, 2, bits), bits);
    Real allowed = apply(arb_mul, distance(centre, 0, bits), tenTo(-capacity - 7, bits), bits);
    arb_addmul(allowed.get(), move.get(), Real("1.000001", bits).get(), bits);
    arb_addmul_si(allowed.get(), bend.get(), 4, bits);
    arb_addmul(allowed.get(), move.get(), apply(arb_mul, Real(argument.radius, bits), 4, bits).get(), bits);
    // Beside an extreme the slope is bounded by other means, and less closely.
    const bool flat = (name == "sin" || name == "cos") && Real("0.998", bits) < distance(centre, 0, bits);
    allowed = flat ? apply(arb_mul, allowed, Real("1.01", bits), bits) : allowed;
    return allowed < Real(result.radius, bits)
               ? call + " has the radius " + result.radius + ", not " + allowed.text(10)
               : "";
}

} // namespace support
