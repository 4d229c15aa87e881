// Order and hashing by the shown value; containment and overlap by the interval.
#pragma once

#include "arithmetic.hpp"

namespace truedigits::detail {

inline int compareShown(const Operand& a, const Operand& b) {
    const Number x = shown(a).value;
    const Number y = shown(b).value;
    if (!a.isFraction() && !b.isFraction()) {
        return compare(x, y);
    }
    return compare(product(x, b.denominator), product(y, a.denominator));
}

/// FNV-1a over the words of the shown value.
inline std::size_t hashShown(const Operand& x) {
    const Number number = shown(x).value;
    const View value = number;
    std::uint64_t hash = 14695981039346656037U;
    const auto mix = [&hash](std::uint64_t part) { hash = (hash ^ part) * 1099511628211U; };
    mix(2 * static_cast<std::uint64_t>(value.exponent) + (value.negative ? 1 : 0));
    std::for_each_n(value.data, value.size, mix);
    return static_cast<std::size_t>(hash ^ (hash >> 32));
}

/// Whether the midpoints are at most a's radius plus or minus b's apart. Only b may be a fraction.
inline bool isWithinReach(const Operand& a, const Operand& b, bool subtractRadius) {
    const Number x = product(a.value, b.denominator);
    const Number aRadius = product(a.radius.toNumber(), b.denominator);
    const Number bRadius = b.radius.toNumber();
    const bool below = compare(x, b.value) < 0;
    return signOfSum<4>({aRadius, bRadius.view().withSign(subtractRadius), below ? x.view() : -x.view(),
                         below ? -b.value : b.value}) >= 0;
}

} // namespace truedigits::detail
