// The bodies of radicals.hpp.
#pragma once

#include "../primes/factor_word.hpp"
#include "radicals.hpp"

namespace truedigits::detail::surds {

using limbs::Limb;

TRUEDIGITS_BODY SquareSplit splitSquare(BigInt n) {
    SquareSplit split;
    const auto take = [&split](Limb p, std::int64_t exponent) {
        if (exponent > 1) {
            split.outside =
                big::multiply(split.outside, big::power(p, static_cast<std::uint64_t>(exponent / 2)));
        }
        if (exponent % 2 != 0) {
            split.inside *= p;
        }
        return true;
    };
    if (!big::fitsLimb(n)) {
        const std::size_t twos = big::trailingZeros(n);
        take(2, static_cast<std::int64_t>(twos));
        n >>= twos;
        primes::forEachTrialFactor(BigInt(n), [&](Limb p) { return take(p, big::removeFactor(n, p)); });
    }
    if (big::fitsLimb(n)) {
        primes::factorWord(big::limbAt(n, 0), take);
    } else if (const std::optional<BigInt> root = big::exactSqrt(n)) {
        split.outside = big::multiply(split.outside, *root);
    } else {
        split.inside = big::multiply(split.inside, n);
    }
    return split;
}

TRUEDIGITS_BODY SquareSplit splitProduct(const BigInt& a, const BigInt& b) {
    const BigInt common = big::gcd(a, b);
    BigInt rest = big::multiply(big::quotient(a, common), big::quotient(b, common));
    const bool squareFree = big::fitsLimb(a) && big::fitsLimb(b);
    if (squareFree || (!big::fitsLimb(rest) && big::Characters(rest).nonResidue != 0)) {
        return {common, std::move(rest)};
    }
    SquareSplit split = splitSquare(std::move(rest));
    split.outside = big::multiply(split.outside, common);
    return split;
}

TRUEDIGITS_BODY std::uint64_t squareClassKey(const BigInt& radicand) {
    const big::Characters characters(radicand);
    return std::uint64_t{characters.zero} << 32 | characters.nonResidue;
}

/// Pairwise coprime numbers above 1, of whose powers each of `pending` is a product. Each split lowers the
/// product of all the numbers in hand, so the loop ends.
TRUEDIGITS_STEERING std::vector<BigInt> coprimeBase(std::vector<BigInt> pending) {
    std::vector<BigInt> base;
    while (!pending.empty()) {
        BigInt next = std::move(pending.back());
        pending.pop_back();
        for (std::size_t i = 0; i < base.size() && next != 1;) {
            BigInt common = big::gcd(next, base[i]);
            if (common == 1) {
                ++i;
                continue;
            }
            big::removeFactor(next, common);
            if (common != base[i]) {
                big::removeFactor(base[i], common);
                pending.push_back(std::move(base[i]));
                pending.push_back(std::move(common));
                base.erase(base.begin() + static_cast<std::ptrdiff_t>(i));
            }
        }
        if (next != 1) {
            base.push_back(std::move(next));
        }
    }
    return base;
}

TRUEDIGITS_BODY_STEERING std::vector<bool> conjugatedRoots(const std::vector<BigInt>& radicands) {
    // The roots of coprime non-squares are independent, so the sign of any one can be changed alone.
    std::vector<bool> changed(radicands.size());
    for (const BigInt& generator : coprimeBase(radicands)) {
        if (big::exactSqrt(generator)) {
            continue;
        }
        for (std::size_t i = 0; i < radicands.size(); ++i) {
            BigInt rest = radicands[i];
            changed[i] = big::removeFactor(rest, generator) % 2 != 0;
        }
        if (std::find(changed.begin(), changed.end(), true) != changed.end()) {
            break;
        }
    }
    return changed;
}

} // namespace truedigits::detail::surds
