// Full and truncated products. The result overlaps no input.
#pragma once

#include "buffer.hpp"
#include "linear.hpp"

namespace truedigits::detail::limbs {

inline void mul(Limb* r, const Limb* a, std::size_t na, const Limb* b, std::size_t nb) {
    r[na] = mulLimb(r, a, na, b[0]);
    for (std::size_t i = 1; i < nb; ++i) {
        r[na + i] = addMulLimb(r + i, a, na, b[i]);
    }
}

/// n limbs with a b / B^n - 2n <= r <= a b / B^n.
inline void mulHigh(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    Buffer<Limb, 64> product(2 * n);
    mul(product.data(), a, n, b, n);
    std::memcpy(r, product.data() + n, n * sizeof(Limb));
}

} // namespace truedigits::detail::limbs
