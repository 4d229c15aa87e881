// Arithmetic modulo an odd n > 1, on residues kept in Montgomery's form. The rings share one interface, so
// that each test and each factoring method is written once.
#pragma once

#include "../big_integers/gcd.hpp"
#include "../binary_limbs/unrolled.hpp"

#include <array>

namespace truedigits::detail::primes {

using limbs::Limb;

/// 1 / odd modulo 2^64. The start is right to 3 bits, and each Newton step doubles that.
constexpr Limb inverseOfOdd(Limb odd) {
    Limb inverse = odd;
    for (int step = 0; step < 5; ++step) {
        inverse *= 2 - odd * inverse;
    }
    return inverse;
}

class WordRing {
public:
    using Integer = Limb;
    using Element = Limb;

    explicit WordRing(Limb n) : n_(n), inverse_(inverseOfOdd(n)), one_((0 - n) % n) {}

    [[nodiscard]] Limb modulus() const { return n_; }
    [[nodiscard]] static Limb zero() { return 0; }
    [[nodiscard]] Limb one() const { return one_; }
    [[nodiscard]] static bool equal(Limb a, Limb b) { return a == b; }
    [[nodiscard]] Limb gcdWithModulus(Limb a) const { return big::gcdOfLimbs(a, n_); }

    [[nodiscard]] Limb sub(Limb a, Limb b) const {
        const Limb wrapped = a + n_ - b;
        return a < b ? wrapped : a - b;
    }
    [[nodiscard]] Limb add(Limb a, Limb b) const { return sub(a, n_ - b); }

    [[nodiscard]] Limb mul(Limb a, Limb b) const {
        const limbs::Wide product = limbs::mulWide(a, b);
        return sub(product.high, limbs::mulWide(product.low * inverse_, n_).high);
    }

private:
    Limb n_, inverse_, one_;
};

/// A modulus of N limbs, or of any length if N is 0.
template <std::size_t N>
class WideRing {
    template <std::size_t Copies>
    using Space = std::conditional_t<N == 0, Buffer<Limb, 16 * Copies>, std::array<Limb, N * Copies>>;

public:
    using Integer = BigInt;
    using Element = Space<1>;

    explicit WideRing(const BigInt& n)
        : modulus_(n), length_(big::limbCount(n)), inverse_(0 - inverseOfOdd(big::limbAt(n, 0))), n_(raw(n)),
          one_(raw(big::divide(BigInt(1) << (limbs::bitsPerLimb * length_), n).remainder)) {}

    [[nodiscard]] const BigInt& modulus() const { return modulus_; }
    [[nodiscard]] Element zero() const { return raw(0); }
    [[nodiscard]] const Element& one() const { return one_; }

    [[nodiscard]] bool equal(const Element& a, const Element& b) const {
        return limbs::compare(a.data(), b.data(), length_) == 0;
    }

    [[nodiscard]] BigInt gcdWithModulus(const Element& a) const {
        return big::gcd(big::fromLimbs(a.data(), length_), modulus_);
    }

    [[nodiscard]] Element add(const Element& a, const Element& b) const { return sum(a.data(), b.data()); }

    [[nodiscard]] Element sub(const Element& a, const Element& b) const {
        Element r = space<1>();
        restoreIf(r, limbs::sub(r.data(), a.data(), b.data(), length()));
        return r;
    }

    [[nodiscard]] Element mul(const Element& a, const Element& b) const {
        Space<2> product = space<2>();
        Limb* t = product.data();
        // Each row clears one low limb, whose place then keeps the row's carry for the final sum.
        const auto reduceRow = [&](std::size_t i) {
            t[i] = limbs::addMulLimb(t + i, n_.data(), length(), t[i] * inverse_);
        };
        if constexpr (N == 0) {
            limbs::mul(t, a.data(), length_, b.data(), length_);
            for (std::size_t i = 0; i < length_; ++i) {
                reduceRow(i);
            }
        } else {
            t[N] = limbs::mulLimb(t, a.data(), length(), b[0]);
            TRUEDIGITS_UNROLL
            for (std::size_t i = 1; i < N; ++i) {
                t[N + i] = limbs::addMulLimb(t + i, a.data(), length(), b[i]);
            }
            TRUEDIGITS_UNROLL
            for (std::size_t i = 0; i < N; ++i) {
                reduceRow(i);
            }
        }
        return sum(t + length(), t);
    }

private:
    [[nodiscard]] auto length() const {
        if constexpr (N == 0) {
            return length_;
        } else {
            return limbs::Size<N>();
        }
    }

    template <std::size_t Copies>
    [[nodiscard]] Space<Copies> space() const {
        Space<Copies> result{};
        if constexpr (N == 0) {
            result.reset(Copies * length_);
        }
        return result;
    }

    [[nodiscard]] Element raw(const BigInt& a) const {
        Element r = space<1>();
        for (std::size_t i = 0; i < length(); ++i) {
            r[i] = big::limbAt(a, i);
        }
        return r;
    }

    /// Adds n if `borrow` is 1. That is a coin toss, so short moduli do without a branch.
    void restoreIf(Element& r, Limb borrow) const {
        if constexpr (N != 0) {
            Element masked;
            TRUEDIGITS_UNROLL
            for (std::size_t i = 0; i < N; ++i) {
                masked[i] = n_[i] & (0 - borrow);
            }
            limbs::add(r.data(), r.data(), masked.data(), length());
        } else if (borrow != 0) {
            limbs::add(r.data(), r.data(), n_.data(), length_);
        }
    }

    /// Needs a + b < 2n, so that a carry is always followed by a borrow.
    [[nodiscard]] Element sum(const Limb* a, const Limb* b) const {
        Element r = space<1>();
        const Limb carry = limbs::add(r.data(), a, b, length());
        restoreIf(r, limbs::sub(r.data(), r.data(), n_.data(), length()) - carry);
        return r;
    }

    BigInt modulus_;
    std::size_t length_;
    Limb inverse_;
    Element n_, one_;
};

/// Calls work(ring) with the fastest ring for a modulus of several limbs.
template <class Work>
auto withRing(const BigInt& n, const Work& work) {
    switch (big::limbCount(n)) {
    case 2:
        return work(WideRing<2>(n));
    case 3:
        return work(WideRing<3>(n));
    case 4:
        return work(WideRing<4>(n));
    default:
        return work(WideRing<0>(n));
    }
}

template <class Ring>
typename Ring::Element elementOf(const Ring& ring, Limb value) {
    typename Ring::Element result = ring.zero();
    for (int bit = 63 - std::countl_zero(value); bit >= 0; --bit) {
        result = ring.add(result, result);
        if (((value >> bit) & 1) != 0) {
            result = ring.add(result, ring.one());
        }
    }
    return result;
}

} // namespace truedigits::detail::primes
