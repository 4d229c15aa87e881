// The inner step of the series with short coefficients.
#pragma once

#include "../kernels/ball.hpp"

#include <array>
#include <span>

namespace truedigits::detail::formulas {

using namespace kernels;

/// A sum of balls with integer coefficients, whose magnitudes add up to less than 2^63.
class Combination {
public:
    static constexpr std::size_t capacity = 16;

    void add(const Ball& x, std::int64_t coefficient) {
        if (coefficient != 0 && (!x.isZero() || !x.radius().isZero())) {
            items_[count_++] = {&x, coefficient};
        }
    }

    /// The sum over an integer. It is formed in two's complement, from the limbs that reach the precision.
    [[nodiscard]] Ball over(std::int64_t divisor, Bits bits) const {
        Bits top = Bound().exponent();
        std::int64_t end = top;
        Limb weight = 0;
        Bound radius;
        for (const auto& [x, coefficient] : items()) {
            top = std::max(top, x->exponent() + bitLength(magnitudeOf(coefficient)));
            end = x->isZero() ? end : std::max(end, x->endShift() + 1);
            weight += magnitudeOf(coefficient);
            radius += x->radius() * Bound::above(magnitudeOf(coefficient));
        }
        const Bound below = Bound::below(magnitudeOf(divisor));
        if (end == Bound().exponent()) {
            return Ball::within(radius / below);
        }
        const std::int64_t first = (top - bits - bitLength(weight | magnitudeOf(divisor))) >> 6;
        const auto size = static_cast<std::size_t>(end - first);
        Scratch sum(size);
        std::fill_n(sum.data(), size, Limb{0});
        for (const auto& [x, coefficient] : items()) {
            const std::int64_t from = std::max(x->shift(), first);
            if (!x->isZero() && x->endShift() > from) {
                addRow(sum.data() + (from - first), sum.data() + size, x->data() + (from - x->shift()),
                       static_cast<std::size_t>(x->endShift() - from), magnitudeOf(coefficient),
                       x->isNegative() != (coefficient < 0));
            }
        }
        const bool negative = sum[size - 1] >> 63 != 0;
        if (negative) {
            limbs::negate(sum.data(), sum.data(), size);
        }
        limbs::divLimb(sum.data(), sum.data(), limbs::significant(sum.data(), size), magnitudeOf(divisor));
        // Each ball lost less than a unit, and so did the quotient.
        radius = (radius + Bound::above(weight + magnitudeOf(divisor), limbBits * first)) / below;
        return {sum.data(), size, first, negative != (divisor < 0), radius};
    }

private:
    struct Item {
        const Ball* x;
        std::int64_t coefficient;
    };

    [[nodiscard]] std::span<const Item> items() const { return {items_.data(), count_}; }

    static void addRow(Limb* sum, const Limb* end, const Limb* x, std::size_t size, Limb factor,
                       bool subtract) {
        Limb carry =
            subtract ? limbs::subMulLimb(sum, x, size, factor) : limbs::addMulLimb(sum, x, size, factor);
        for (sum += size; carry != 0 && sum != end; ++sum) {
            const Limb before = *sum;
            *sum = subtract ? before - carry : before + carry;
            carry = (subtract ? before < carry : *sum < carry) ? 1 : 0;
        }
    }

    std::array<Item, capacity> items_;
    std::size_t count_ = 0;
};

} // namespace truedigits::detail::formulas
