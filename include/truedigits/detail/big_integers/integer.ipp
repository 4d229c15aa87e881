// The bodies of integer.hpp.
#pragma once

#include "../binary_limbs/divide.hpp"
#include "../binary_limbs/multiply.hpp"
#include "integer.hpp"

#include <boost/multiprecision/cpp_int.hpp>

// BigInt must be an operand of Decimal before any use of it here makes the compiler ask, and remember.

namespace truedigits {

namespace detail::big {

// These describe the magnitude.

TRUEDIGITS_BODY BigInt multiply(const BigInt& a, const BigInt& b) {
    if (std::min(limbCount(a), limbCount(b)) < longProductLimbs) {
        return a * b;
    }
    const bool ordered = limbCount(a) >= limbCount(b);
    const Limbs longer = toLimbs(ordered ? a : b);
    Limbs product(limbCount(a) + limbCount(b));
    if (&a == &b) {
        limbs::mul(product.data(), longer.data(), longer.size(), longer.data(), longer.size());
    } else {
        const Limbs shorter = toLimbs(ordered ? b : a);
        limbs::mul(product.data(), longer.data(), longer.size(), shorter.data(), shorter.size());
    }
    return fromLimbs(product.data(), product.size(), a.sign() != b.sign());
}

TRUEDIGITS_BODY Division divide(const BigInt& a, const BigInt& b) {
    if (limbCount(a) < limbCount(b)) {
        return {0, a};
    }
    const Limbs dividend = toLimbs(a);
    const Limbs divisor = toLimbs(b);
    Limbs quotient(dividend.size() - divisor.size() + 1);
    Limbs remainder(divisor.size());
    if (dividend.size() == 1) {
        quotient[0] = dividend[0] / divisor[0];
        remainder[0] = dividend[0] % divisor[0];
    } else {
        limbs::divRem(quotient.data(), remainder.data(), dividend.data(), dividend.size(), divisor.data(),
                      divisor.size());
    }
    return {fromLimbs(quotient.data(), quotient.size(), a.sign() != b.sign()),
            fromLimbs(remainder.data(), remainder.size(), a.sign() < 0)};
}

TRUEDIGITS_BODY BigInt quotient(const BigInt& a, const BigInt& b) {
    return isUnit(b) ? negatedIf(a, b.sign() < 0) : divide(a, b).quotient;
}

TRUEDIGITS_BODY Limb residue(const BigInt& a, Limb m) {
    if (fitsLimb(a)) {
        return limbAt(a, 0) % m;
    }
    Limbs digits = toLimbs(a);
    return limbs::divLimb(digits.data(), digits.data(), digits.size(), m);
}

TRUEDIGITS_BODY BigInt power(const BigInt& base, std::uint64_t exponent) {
    BigInt result = 1;
    for (int bit = 63 - std::countl_zero(exponent); bit >= 0; --bit) {
        result = multiply(result, result);
        if (((exponent >> bit) & 1) != 0) {
            result = multiply(result, base);
        }
    }
    return result;
}

TRUEDIGITS_BODY bool hasMoreDigits(const BigInt& a, std::int64_t digits) {
    return bitCount(a) > 3 * digits && magnitude(a) >= power(10, static_cast<std::uint64_t>(digits));
}

TRUEDIGITS_BODY std::int64_t removeFactor(BigInt& a, const BigInt& factor) {
    const auto divideOnce = [&] {
        Division step = divide(a, factor);
        if (step.remainder.is_zero()) {
            a = std::move(step.quotient);
            return true;
        }
        return false;
    };
    if (!divideOnce()) {
        return 0;
    }
    const bool roomForSquare = 2 * bitCount(factor) - 1 <= bitCount(a);
    const std::int64_t squares = roomForSquare ? removeFactor(a, multiply(factor, factor)) : 0;
    return 1 + 2 * squares + (divideOnce() ? 1 : 0);
}

} // namespace detail::big

} // namespace truedigits
