// Comparison and hashing. Include <truedigits/decimal.hpp>.
#pragma once

#include "../detail/calls/catalogue.hpp"
#include "decimal_class.hpp"

#include <compare>
#include <functional>

namespace truedigits {
namespace detail::calls {

template <Numeric A, Numeric B>
int compareEndsOf(const A& a, End aEnd, const B& b, End bEnd) {
    return compareEnds(OperandSource<A>(a).operand(), aEnd, OperandSource<B>(b).operand(), bEnd);
}

template <Numeric A, Numeric B>
int orderOf(const A& a, const B& b) {
    const OperandSource<A> x(a);
    const OperandSource<B> y(b);
    if constexpr (IsReal<A> || IsReal<B>) {
        const std::array both{x.operand(), y.operand()};
        return described([&] { return compareCertainly(both[0], both[1]); },
                         [&] { return callText("compare", both); });
    } else {
        return compareNominal(x.operand(), y.operand());
    }
}

} // namespace detail::calls

// The operators compare nominal values. With a Real they ask the intervals, and throw if those overlap.

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
std::weak_ordering operator<=>(const A& a, const B& b) {
    return detail::calls::orderOf(a, b) <=> 0;
}

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool operator==(const A& a, const B& b) {
    return detail::calls::orderOf(a, b) == 0;
}

TRUEDIGITS_NO_DOUBLE_BESIDE(operator==);
TRUEDIGITS_NO_DOUBLE_BESIDE(operator<=>);

// Whether a relation holds for all values in the two intervals, or for some.

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool certainlyLess(const A& a, const B& b) {
    return detail::calls::compareEndsOf(a, detail::intervals::End::upper, b, detail::intervals::End::lower) <
           0;
}

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool certainlyLessEqual(const A& a, const B& b) {
    return detail::calls::compareEndsOf(a, detail::intervals::End::upper, b, detail::intervals::End::lower) <=
           0;
}

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool certainlyGreater(const A& a, const B& b) {
    return certainlyLess(b, a);
}

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool certainlyGreaterEqual(const A& a, const B& b) {
    return certainlyLessEqual(b, a);
}

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool possiblyLess(const A& a, const B& b) {
    return !certainlyLessEqual(b, a);
}

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool possiblyLessEqual(const A& a, const B& b) {
    return !certainlyLess(b, a);
}

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool possiblyGreater(const A& a, const B& b) {
    return !certainlyLessEqual(a, b);
}

template <detail::calls::Numeric A, detail::calls::Beside<A> B>
bool possiblyGreaterEqual(const A& a, const B& b) {
    return !certainlyLess(a, b);
}

} // namespace truedigits

/// Numbers that compare equal have one hash, whatever their capacities. A Real has none.
template <unsigned Capacity>
requires(Capacity != truedigits::Real::capacity) struct std::hash<truedigits::Decimal<Capacity>> {
    std::size_t operator()(const truedigits::Decimal<Capacity>& x) const {
        return truedigits::detail::intervals::hashNominal(truedigits::detail::calls::Access::operand(x));
    }
};
