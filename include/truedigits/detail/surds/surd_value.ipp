// The bodies of surd_value.hpp.
#pragma once

#include "../big_integers/big_operands.hpp"
#include "../big_integers/nearest_double.hpp"
#include "../functions/evaluator.hpp"
#include "surd_value.hpp"

namespace truedigits::detail::surds {

using namespace kernels;

inline Ball roundedBall(const BigInt& a, Bits bits) {
    return intervals::toBall(a).rounded(bits);
}

TRUEDIGITS_BODY_STEERING Ball sumOfTerms(std::span<const BigSurd> terms, Bits bits) {
    const Bits working = bits + bitLength(terms.size()) + 4;
    Ball sum;
    for (const BigSurd& term : terms) {
        Ball value = roundedBall(term.coefficient().numerator(), working);
        if (!big::isUnit(term.radicand())) {
            value = mul(value, sqrt(roundedBall(term.radicand(), working), working), working);
        }
        sum = add(sum, div(value, roundedBall(term.coefficient().denominator(), working), working), working);
    }
    return sum;
}

TRUEDIGITS_BODY_STEERING Ball enclose(std::span<const BigSurd> terms, Bits bits) {
    for (Bits extra = 8;; extra = 2 * extra + limbBits) {
        Ball sum = sumOfTerms(terms, bits + extra);
        if (ldexp(sum.radius(), bits) < sum.lower()) {
            return sum;
        }
        big::requireRoom(static_cast<double>(extra) / 2);
    }
}

TRUEDIGITS_BODY std::optional<double> nearestToMidpoint(const Ball& x) {
    const Bits scale = x.exponent() - limbBits;
    Limb leading = 0;
    x.read(&leading, 1, -scale);
    const bool inexact = limbBits * x.shift() + std::countr_zero(x.data()[0]) < scale;
    return roundToDouble(leading, inexact, scale, x.isNegative());
}

TRUEDIGITS_BODY_STEERING double irrationalToDouble(std::span<const BigSurd> terms) {
    for (Bits bits = 100;; bits *= 2) {
        const Ball value = enclose(terms, bits);
        const Ball radius = toBall(value.radius());
        const std::optional<double> nearest = nearestToMidpoint(sub(value, radius, allBits));
        if (nearest == nearestToMidpoint(add(value, radius, allBits))) {
            return big::finiteOrThrow(nearest);
        }
    }
}

TRUEDIGITS_BODY_STEERING BigDecimal irrationalToDecimal(std::span<const BigSurd> terms,
                                                        const Digits& digits) {
    const auto value = [terms](Bits bits) { return sumOfTerms(terms, bits); };
    return calls::Access::make<BigDecimal>(functions::roundCorrectly(value, digits));
}

} // namespace truedigits::detail::surds
