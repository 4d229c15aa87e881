// Powers and roots of jets.
#pragma once

#include "../kernels/pow.hpp"
#include "jet_operators.hpp"

namespace truedigits::detail::jets {

/// The value of a constant that is an exact integer of at most 62 bits.
inline std::optional<std::int64_t> countOf(const Jet& n) {
    if (n.varies() || !isExactInteger(n.value) || n.value.exponent() > 62) {
        return std::nullopt;
    }
    const auto magnitude = static_cast<std::int64_t>(n.value.limbAt(0));
    return n.value.isNegative() ? -magnitude : magnitude;
}

inline std::int64_t requireCount(const char* name, const Jet& n) {
    if (const std::optional<std::int64_t> count = countOf(n)) {
        return *count;
    }
    throw std::invalid_argument(std::string(name) + ": the last argument must be a constant, exact integer");
}

inline Jet integerPower(const Jet& x, std::uint64_t n) {
    if (n < 3) {
        return n == 0 ? integer(1) : n == 1 ? x : x * x;
    }
    if (n % 2 != 0) {
        return integerPower(x, n - 1) * x;
    }
    const Jet half = integerPower(x, n / 2);
    return half * half;
}

TRUEDIGITS_BODY Jet pow(const Jet& x, const Jet& y) {
    Evaluation& evaluation = evaluationOf(x, y);
    if (const std::optional<std::int64_t> n = countOf(y)) {
        return *n < 0 ? integerPower(integer(1) / x, magnitudeOf(*n)) : integerPower(x, magnitudeOf(*n));
    }
    if (signOf(x.value) > 0) {
        return exp(y * log(x));
    }
    constexpr const char* complaint = "a power is at or past the edge of its domain";
    const bool mayBeInteger = sub(y.value, nearestInteger(y.value), evaluation.bits).mayBeZero();
    if (signOf(x.value) < 0 && !mayBeInteger) {
        return evaluation.fail(complaint, Regularity::undefined);
    }
    if (outerEnd(y.value, false, evaluation.bits).isNegative()) {
        return evaluation.fail(complaint);
    }
    if (isExactZero(x.value) && !x.varies() && signOf(y.value) > 0) {
        return {};
    }
    evaluation.report(Regularity::clipped, complaint);
    // With y >= 0 the power grows with the base, and at 0 it is 0 or 1.
    const Bound most = isExactZero(x.value) ? (y.value.mayBeZero() ? unity : Bound())
                                            : exp(y * log(Jet{.value = toBall(x.value.upper())})).upper();
    return {.value = mayBeInteger ? Ball::within(most) : between({}, most), .stamp = x.stamp | y.stamp};
}

TRUEDIGITS_BODY Jet powRound(const Jet& x, const Jet& y) {
    return pow(x, y);
}

TRUEDIGITS_BODY Jet exp2(const Jet& x) {
    return pow(integer(2), x);
}

TRUEDIGITS_BODY Jet ldexp(const Jet& x, const Jet& n) {
    requireCount("ldexp", n);
    return x * exp2(n);
}

TRUEDIGITS_BODY Jet root(const Jet& x, const Jet& n) {
    Evaluation& evaluation = evaluationOf(x);
    const std::int64_t degree = requireCount("root", n);
    if (degree <= 0) {
        return degree == 0 ? evaluation.fail("there is no zeroth root", Regularity::undefined)
                           : integer(1) / root(x, negated(n));
    }
    if (degree <= 2) {
        return degree == 1 ? x : sqrt(x);
    }
    const Jet exponent = integer(1) / n;
    if (degree % 2 == 0 || signOf(x.value) > 0) {
        return pow(x, exponent);
    }
    if (signOf(x.value) < 0) {
        return negated(pow(negated(x), exponent));
    }
    if (x.varies()) {
        evaluation.report(Regularity::broken, "the argument of a root may be zero");
    }
    const auto at = [&](bool upper) {
        return root(Jet{.value = outerEnd(x.value, upper, evaluation.bits)}, n).value;
    };
    return {.value = isExactZero(x.value) ? Ball() : hull(at(false), at(true), evaluation.bits),
            .stamp = x.stamp};
}

TRUEDIGITS_BODY Jet cbrt(const Jet& x) {
    return root(x, integer(3));
}

TRUEDIGITS_BODY Jet hypot(const Jet& x, const Jet& y) {
    return sqrt(x * x + y * y);
}

TRUEDIGITS_BODY Jet hypot(const Jet& x, const Jet& y, const Jet& z) {
    return sqrt(x * x + y * y + z * z);
}

} // namespace truedigits::detail::jets
