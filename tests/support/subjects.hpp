// The library's functions in one form, each beside its counterpart in Arb.
#pragma once

#include <truedigits/decimal.hpp>

#include <functional>
#include <optional>
#include <string>

#include "random.hpp"
#include "real.hpp"

namespace support {

namespace td = truedigits;

inline constexpr unsigned fixedCapacity = 60;
using Fixed = td::Decimal<fixedCapacity>;

/// Where a function's random arguments lie: the places of their first digits, and their signs.
struct Zone {
    std::int64_t leastPlace;
    std::int64_t mostPlace;
    bool negativeToo = true;

    /// Half of the arguments are near 1, where most domains end and most cancellation happens.
    std::string draw(Random& random, std::int64_t digits) const {
        const std::string sign = negativeToo ? random.sign() : "";
        if (random.oneIn(2)) {
            return sign + random.number(digits, std::max<std::int64_t>(leastPlace, -1),
                                        std::min<std::int64_t>(mostPlace, 0));
        }
        return sign + random.number(digits, leastPlace, mostPlace);
    }
};

template <class D>
using Ours = std::function<D(const D&, const D&, std::optional<td::Digits>)>;
using Theirs = std::function<Real(const Real&, const Real&, slong bits)>;

/// A function of one argument ignores the second.
struct Subject {
    std::string name;
    Zone first;
    std::optional<Zone> second;
    Ours<Fixed> onFixed;
    Ours<td::BigDecimal> onBig;
    Theirs truth;

    /// Sample points cannot judge tightness where the result jumps or swings, as it may past this radius.
    double smoothRadius = HUGE_VAL;
};

/// `ours` takes a Decimal and perhaps Digits.
template <class Function>
Subject unary(std::string name, Zone zone, Function ours, void (*theirs)(arb_ptr, arb_srcptr, slong),
              double smoothRadius = HUGE_VAL) {
    const auto call = [ours](const auto& x, const auto&, std::optional<td::Digits> digits) {
        return digits ? ours(x, *digits) : ours(x);
    };
    const auto truth = [theirs](const Real& x, const Real&, slong bits) { return apply(theirs, x, bits); };
    return {std::move(name), zone, std::nullopt, call, call, truth, smoothRadius};
}

template <class Function>
Subject binary(std::string name, Zone first, Zone second, Function ours,
               void (*theirs)(arb_ptr, arb_srcptr, arb_srcptr, slong)) {
    const auto call = [ours](const auto& x, const auto& y, std::optional<td::Digits> digits) {
        return digits ? ours(x, y, *digits) : ours(x, y);
    };
    const auto truth = [theirs](const Real& x, const Real& y, slong bits) {
        return apply(theirs, x, y, bits);
    };
    return {std::move(name), first, second, call, call, truth};
}

} // namespace support

/// An overloaded function of the library as a value.
#define TRUEDIGITS_LIFT(name) [](const auto&... arguments) { return truedigits::name(arguments...); }
