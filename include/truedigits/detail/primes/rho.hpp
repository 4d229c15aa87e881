// Pollard's rho method in Brent's form.
#pragma once

#include "montgomery.hpp"

namespace truedigits::detail::primes {

/// Iterates x^2 + c until the stride passes `longestStride`. The result divides the modulus; it is 1 if no
/// cycle was met, and the modulus if all its primes met theirs at once. `charge` is told of the products.
template <class Ring, class Charge>
typename Ring::Integer rho(const Ring& ring, Limb c, Limb longestStride, const Charge& charge) {
    constexpr Limb stepsPerGcd = 128;
    const auto increment = elementOf(ring, c);
    const auto next = [&](const auto& x) { return ring.add(ring.mul(x, x), increment); };
    auto hare = elementOf(ring, 2);
    for (Limb stride = stepsPerGcd / 2; stride <= longestStride; stride *= 2) {
        const auto tortoise = hare;
        const Limb batch = std::min(stride, stepsPerGcd);
        for (Limb done = 0; done < stride; done += batch) {
            charge(2 * batch);
            auto retraced = hare;
            auto product = ring.one();
            for (Limb i = 0; i < batch; ++i) {
                hare = next(hare);
                product = ring.mul(product, ring.sub(tortoise, hare));
            }
            auto divisor = ring.gcdWithModulus(product);
            if (divisor == ring.modulus()) {
                do {
                    retraced = next(retraced);
                    divisor = ring.gcdWithModulus(ring.sub(tortoise, retraced));
                } while (divisor == 1);
            }
            if (divisor != 1) {
                return divisor;
            }
        }
    }
    return 1;
}

} // namespace truedigits::detail::primes
