// Turns a constant's kernel into a Decimal.
#pragma once

#include "../decimal/operand.hpp"
#include "evaluate.hpp"

namespace truedigits::detail {

using ConstantKernel = Ball (*)(Bits);

template <class D>
D roundedConstant(const char* name, ConstantKernel kernel, const Digits& digits) {
    return guarded<D>(
        [&] {
            checkCapacity(digits, D::capacity);
            return roundCorrectly(kernel, digits);
        },
        [name] { return std::string(name); });
}

template <class D>
D filledConstant(ConstantKernel kernel) {
    static_assert(D::capacity != noCapacity, "a BigDecimal has no capacity to fill: pass Digits{n}");
    const Bits bits = bitsForDigits(wordDigits * storageWords(D::capacity));
    return Access::make<D>(toInterval(kernel(bits), bits));
}

} // namespace truedigits::detail
