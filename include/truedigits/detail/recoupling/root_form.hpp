// The form in which every symbol is first found, and its two conversions.
#pragma once

#include "../../surd.hpp"
#include "../big_integers/gcd.hpp"
#include "../failure.hpp"
#include "estimate.hpp"
#include "factorial_ratio.hpp"

#include <array>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace truedigits::detail::recoupling {

/// integer sqrt(radicand).
struct RootForm {
    BigInt integer;
    FactorialRatio radicand;

    void negateIf(bool condition) {
        if (condition) {
            integer.backend().negate();
        }
    }

    /// A lower bound, for a nonzero integer. The radicand has fewer than 2^11 factorials, each estimated
    /// in fewer than 2^20 operations, so the bound is short by a fraction of less than 2^-92.
    [[nodiscard]] Estimate square() const {
        const std::size_t count = big::limbCount(integer);
        const auto limb = [&](std::size_t depth) {
            return depth < count ? big::limbAt(integer, count - 1 - depth) : 0;
        };
        const Estimate size = Estimate::of(limb(0), limb(1), limb(2), count);
        return size * size * estimateOf(radicand);
    }

    [[nodiscard]] double withSign(double size) const { return integer.sign() < 0 ? -size : size; }

    template <class Result>
    [[nodiscard]] Result as() const {
        if (integer.is_zero()) {
            return Result{};
        }
        if constexpr (std::is_same_v<Result, double>) {
            const std::optional<double> root = nearestRoot(square());
            return root ? withSign(*root) : roundedExactly();
        } else {
            return toSurd();
        }
    }

private:
    [[nodiscard]] double roundedExactly() const {
        try {
            return toSurd().toDouble();
        } catch (const std::overflow_error&) {
            throw Failure::overflow("the value is too large for a double");
        }
    }

    /// The exponents of the radicand's primes give its square-free part, so nothing is factored.
    [[nodiscard]] BigSurd toSurd() const {
        PackedProduct above;
        PackedProduct below;
        PackedProduct inside;
        radicand.forEachPrime([&](Limb prime, int exponent) {
            const int outside = exponent >> 1;
            inside.multiply(prime, exponent & 1);
            (outside > 0 ? above : below).multiply(prime, std::abs(outside));
        });
        big::Limbs rest = big::toLimbs(integer);
        for (Limb& factor : below.factors) {
            factor /= cancel(rest, factor);
        }
        BigInt numerator =
            big::multiply(big::fromLimbs(rest.data(), rest.size(), integer.sign() < 0), above.value());
        return {trusted, Rational(trusted, std::move(numerator), below.value()), inside.value()};
    }

    /// Divides `number` by its greatest common divisor with `factor`, and gives that.
    static Limb cancel(big::Limbs& number, Limb factor) {
        big::Limbs quotient(number.size());
        const Limb common =
            big::gcdOfLimbs(limbs::divLimb(quotient.data(), number.data(), number.size(), factor), factor);
        if (common != 1) {
            limbs::divLimb(number.data(), number.data(), number.size(), common);
            number.shrink(limbs::significant(number.data(), number.size()));
        }
        return common;
    }
};

} // namespace truedigits::detail::recoupling
