// The bodies of integer_root.hpp.
#pragma once

#include "integer_root.hpp"

namespace truedigits::detail::big {

TRUEDIGITS_BODY BigInt floorRoot(const BigInt& a, std::uint64_t n) {
    constexpr std::uint64_t guessedBits = 40;
    const auto length = static_cast<std::uint64_t>(bitCount(a));
    if (n == 1 || length <= 1) {
        return a;
    }
    if (n >= length) {
        return 1;
    }
    if (length / n <= guessedBits) {
        auto root = static_cast<Limb>(std::exp2(roughLog2(a) / static_cast<double>(n)));
        while (power(root + 1, n) <= a) {
            ++root;
        }
        while (power(root, n) > a) {
            --root;
        }
        return root;
    }
    // The root of the leading half gives a start above the root. From there Newton's iteration falls, and
    // by the inequality of the means never below the floor.
    const auto dropped = static_cast<std::size_t>(length / n / 2 - 2);
    BigInt root = (floorRoot(a >> static_cast<std::size_t>(dropped * n), n) + 1) << dropped;
    while (true) {
        const BigInt cofactor = power(root, n - 1);
        if (multiply(cofactor, root) <= a) {
            return root;
        }
        root = quotient(root * (n - 1) + quotient(a, cofactor), n);
    }
}

TRUEDIGITS_BODY std::optional<BigInt> exactRoot(const BigInt& a, std::uint64_t n) {
    BigInt root = floorRoot(a, n);
    if (power(root, n) != a) {
        return std::nullopt;
    }
    return root;
}

TRUEDIGITS_BODY std::optional<BigInt> exactSqrt(const BigInt& a) {
    return Characters(a).nonResidue == 0 ? exactRoot(a, 2) : std::nullopt;
}

} // namespace truedigits::detail::big
