// The commonest product, of two inexact Decimals of one small capacity, in straight-line code. At those sizes
// the steering of the general product costs more than its arithmetic.
#pragma once

#include "../decimal_words/word_multiply.hpp"
#include "../intervals/interval_arithmetic.hpp"
#include "call.hpp"

namespace truedigits::detail::calls {

/// The code grows with the square of the capacity, and the share of the steering falls.
inline constexpr unsigned maxUnrolledCapacity = 200;

template <unsigned Capacity>
Decimal<Capacity> multiplyShort(const Decimal<Capacity>& x, const Decimal<Capacity>& y) {
    constexpr std::int64_t count = storageWords(Capacity);
    const Operand a = Access::operand(x);
    const Operand b = Access::operand(y);
    if (isPlainFactor(a) && isPlainFactor(b)) [[likely]] {
        const Radius radius = Radius::ofProduct(a.value, a.radius, b.value, b.radius);
        // A fixed storage has zeros behind the words in use. Of the product's first two words one is not
        // zero.
        Word product[count + 1];
        words::mulUnrolled<count>(product, a.value.data, count, b.value.data, count);
        const int skipped = product[0] == 0 ? 1 : 0;
        const WordPlace first = a.value.exponent + b.value.exponent + 1 - skipped;
        const WordPlace cut = std::max(radius.exponent(), first + 1 - count);
        if (cut <= first && !mayPassExponentLimit(first, radius)) [[likely]] {
            View midpoint{product + skipped, static_cast<std::size_t>(first + 1 - cut), first,
                          a.value.negative != b.value.negative};
            while (midpoint.data[midpoint.size - 1] == 0) {
                --midpoint.size;
            }
            return Access::wrap<Decimal<Capacity>>(midpoint, withCutError(radius, cut));
        }
    }
    return call<multiplyOperands>("multiplyRound", x, y);
}

} // namespace truedigits::detail::calls
