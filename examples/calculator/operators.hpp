// The operators: exact on fractions and roots, and on decimals otherwise.
#pragma once

#include "step.hpp"

namespace calculator {

template <class Exact>
Value arithmetic(std::string_view name, const Exact& exact, Values x, Step& step) {
    if (x[0].rational() != nullptr && x[1].rational() != nullptr) {
        return {exact(*x[0].rational(), *x[1].rational()), x[0].symbolic || x[1].symbolic};
    }
    if (x[0].decimal() == nullptr && x[1].decimal() == nullptr) {
        return valueOf(exact(x[0].toSurd(), x[1].toSurd()));
    }
    return calculator::apply(name, x, step);
}

inline Value add(Values x, Step& step) {
    return arithmetic("addRound", std::plus(), x, step);
}

inline Value subtract(Values x, Step& step) {
    return arithmetic("subtractRound", std::minus(), x, step);
}

inline Value multiply(Values x, Step& step) {
    return arithmetic("multiplyRound", std::multiplies(), x, step);
}

inline Value divide(Values x, Step& step) {
    if (x[1].rational() != nullptr && x[1].rational()->sign() == 0) {
        throw std::domain_error("division by zero");
    }
    return arithmetic("divideRound", std::divides(), x, step);
}

inline Value negate(Values x, Step& step) {
    Value re = std::visit([&](const auto& number) { return Value{-number, x[0].symbolic}; }, x[0].number);
    if (x[0].form != nullptr) {
        re = withForm(std::move(re), -*x[0].form);
    }
    return x[0].isComplex() ? valueOf(std::move(re), negate({x[0].imaginary.get(), 1}, step)) : re;
}

/// A power of a fraction or a root is kept exact up to about this many bits.
inline constexpr std::size_t mostExactPowerBits = 1'000'000;

inline Value power(Values x, Step& step) {
    const td::Rational* base = x[0].rational();
    const td::Rational* exponent = x[1].rational();
    if (!x[0].isComplex() && !x[1].isComplex() && exponent != nullptr && exponent->isInteger() &&
        abs(*exponent) <= mostExactPowerBits) {
        const auto n = exponent->numerator().convert_to<std::int64_t>();
        if (x[0].surd() != nullptr) {
            return valueOf(pow(*x[0].surd(), n));
        }
        if (base != nullptr && base->sign() != 0) {
            const std::uint64_t bits = msb(abs(base->numerator()) * base->denominator()) + 1;
            if (bits * static_cast<std::uint64_t>(std::abs(n)) <= mostExactPowerBits) {
                return {pow(*base, n), x[0].symbolic};
            }
        }
    }
    return calculator::apply("pow", x, step);
}

} // namespace calculator
