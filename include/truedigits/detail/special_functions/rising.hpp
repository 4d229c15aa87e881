// Rising products x (x + 1) ... (x + n - 1) of balls.
#pragma once

#include "../kernels/fixed_point.hpp"

namespace truedigits::detail::special {

using namespace kernels;

/// The factors x + k step for first <= k < last, as a balanced tree. It is fast for a short x, and right for
/// any.
inline Ball risingTree(const Ball& x, std::int64_t first, std::int64_t last, Bits bits,
                       const Ball& step = 1) {
    if (last - first <= 1) {
        return last == first ? Ball(1) : add(x, mul(step, first, allBits), bits);
    }
    const std::int64_t middle = first + (last - first) / 2;
    return mul(risingTree(x, first, middle, bits, step), risingTree(x, middle, last, bits, step), bits);
}

/// A longer block of factors saves full products, but lengthens the coefficients by more.
inline constexpr std::size_t longestBlock = 16;

/// (y + c_1) ... (y + c_m) expanded, for integers c >= 0. Summing its coefficients against fixed-point powers
/// of y takes linear time for each factor, which is called rectangular splitting.
class BlockPolynomial {
public:
    /// For at most `block` factors. |y| and every constant are below 2^constantBits.
    BlockPolynomial(std::size_t block, Bits constantBits)
        : width_(limbsFor(static_cast<Bits>(block) * (constantBits + 1))), rows_((block + 1) * width_) {}

    /// The limbs that hold any coefficient or power of y.
    [[nodiscard]] std::size_t width() const { return width_; }

    template <class Constant>
    void expand(std::size_t count, const Constant& constant) {
        // Row i holds the coefficient of y^(degree - i), which is below 2^(degree (constantBits + 1)).
        count_ = count;
        std::fill(rows_.begin(), rows_.end(), Limb{0});
        rows_[0] = 1;
        for (std::size_t degree = 0; degree < count; ++degree) {
            const Limb c = constant(degree);
            for (std::size_t i = degree + 1; i > 0; --i) {
                if (width_ == 1) {
                    rows_[i] += rows_[i - 1] * c;
                } else {
                    limbs::addMulLimb(&rows_[i * width_], &rows_[(i - 1) * width_], width_, c);
                }
            }
        }
    }

    [[nodiscard]] const Limb* coefficient(std::size_t power) const {
        return rows_.data() + (count_ - power) * width_;
    }

    /// Adds x times the coefficient of y^power to a sum that has room.
    void addTerm(Scratch& sum, std::size_t power, const Limb* x, std::size_t size) const {
        const Limb* factor = coefficient(power);
        for (std::size_t j = 0; j < limbs::significant(factor, width_); ++j) {
            Limb* rest = sum.data() + j + size;
            limbs::addLimb(rest, rest, sum.size() - j - size,
                           limbs::addMulLimb(sum.data() + j, x, size, factor[j]));
        }
    }

private:
    std::size_t width_;
    std::size_t count_ = 0;
    Scratch rows_;
};

/// Evaluates block polynomials at a y >= 1.
class BlockProducts {
public:
    BlockProducts(const Ball& y, std::size_t block, Bits constantBits, Bits bits)
        : polynomial_(block, constantBits), fraction_(limbsFor(bits)), powers_(block * width()) {
        Ball power = y;
        for (std::size_t i = 0; i < block; ++i) {
            power = i == 0 ? y : mul(power, y, bits);
            power.read(powers_.data() + i * width(), width(), bitsOf(fraction_));
            relativeError_ = std::max(
                relativeError_, (power.radius() + Bound::powerOfTwo(-bitsOf(fraction_))) / power.lower());
        }
    }

    /// The product of `count` <= block factors, whose constants `constant(i)` gives.
    template <class Constant>
    Ball product(std::size_t count, const Constant& constant) {
        polynomial_.expand(count, constant);
        Scratch sum(width() + polynomial_.width());
        std::fill(sum.begin(), sum.end(), Limb{0});
        std::copy_n(polynomial_.coefficient(0), polynomial_.width(), sum.data() + fraction_);
        for (std::size_t i = 0; i < count; ++i) {
            const Limb* power = powers_.data() + i * width();
            polynomial_.addTerm(sum, i + 1, power, limbs::significant(power, width()));
        }
        // All terms are positive, so the sum's relative error is at most that of the worst power, which is
        // below 1/2.
        Ball result(sum.data(), sum.size(), -static_cast<std::int64_t>(fraction_), false, {});
        result.widen(ldexp(result.midpointAbove(), 1) * relativeError_);
        return result;
    }

private:
    [[nodiscard]] std::size_t width() const { return polynomial_.width() + fraction_; }

    BlockPolynomial polynomial_;
    std::size_t fraction_;
    Bound relativeError_;
    Scratch powers_;
};

/// (y + constant(0)) ... (y + constant(count - 1)) for a y >= 1, one unrolled product at a time. Every factor
/// is below 2^32.
template <std::size_t N, class Constant>
Ball unrolledProduct(const Ball& y, std::size_t count, const Constant& constant, limbs::Size<N> width) {
    constexpr int factorBits = 32;
    std::array<Limb, N> factor;
    y.read(factor.data(), N, bitsOf(N) - factorBits);
    const Limb top = factor.back();
    std::array<Limb, N> product{};
    product.back() = Limb{1} << 63;
    Bits exponent = 1 + factorBits * static_cast<Bits>(count);
    for (std::size_t i = 0; i < count; ++i) {
        factor.back() = top + (constant(i) << factorBits);
        std::array<Limb, N> next;
        limbs::mulHigh(next.data(), product.data(), factor.data(), width);
        const int zeros = std::countl_zero(next.back());
        exponent -= zeros;
        for (std::size_t j = N; j-- > 0;) {
            product[j] = (next[j] << zeros) | (j == 0 ? 0 : (next[j - 1] >> 1) >> (63 - zeros));
        }
    }
    // A product is at least 2^-33 before it is shifted, so each step's relative error is below that of y and
    // (2N + 1) 2^33 ulps. Their sum is far below 1, and twice it bounds their joint effect.
    const Bound step = y.radius() + Bound::above(2 * N + 1, factorBits + 1 - bitsOf(N));
    Ball result = ldexp(Ball(product.data(), N, 0, false, {}), exponent - bitsOf(N));
    result.widen(result.midpointAbove() * step * Bound::above(2 * count));
    return result;
}

/// The product for 0 < x < 2^24 and n below 2^24. The factors k and n - 1 - k together are
/// x (x + n - 1) + k (n - 1 - k), which halves the work.
inline Ball risingOfPositive(const Ball& x, std::int64_t n, Bits bits) {
    const Bits working = bits + bitLength(static_cast<Limb>(n));
    if (n < 2) {
        return n == 0 ? Ball(1) : x;
    }
    if (4 * x.size() < limbsFor(bits) || x.radius().exponent() > -32) {
        return risingTree(x, 0, n, working);
    }
    const Ball outer = mul(x, add(x, n - 1, working), working);
    Ball product = n % 2 != 0 ? mul(outer, add(x, n / 2, working), working) : outer;
    if (n < 8) {
        for (std::int64_t k = 1; k < n / 2; ++k) {
            product = mul(product, add(outer, k * (n - 1 - k), working), working);
        }
        return product;
    }
    // Counting from the second pair keeps y above 1 however small x is.
    const Ball y = add(outer, n - 2, working);
    const auto pairs = static_cast<std::size_t>(n / 2 - 1);
    const auto constant = [n](std::size_t pair) {
        const auto k = static_cast<std::int64_t>(pair) + 1;
        return static_cast<Limb>(k * (n - 1 - k) - (n - 2));
    };
    const Bits constantBits = std::max(y.upper().exponent(), bitLength(static_cast<Limb>(n * n / 4)));
    const std::size_t width = limbsFor(working + 40);
    if (width <= 4 && constantBits < 31) {
        return mul(product, unrolledProduct(y, pairs, constant, limbs::Size<4>()), working);
    }
    if (width <= 7 && constantBits < 31) {
        return mul(product, unrolledProduct(y, pairs, constant, limbs::Size<7>()), working);
    }

    std::size_t block = 2;
    while ((block + 1) * (block + 1) <= std::min({pairs, 4 * limbsFor(bits), longestBlock * longestBlock})) {
        ++block;
    }
    BlockProducts blocks(y, block, constantBits, working);
    for (std::size_t first = 0; first < pairs; first += block) {
        const auto inBlock = [&](std::size_t i) { return constant(first + i); };
        product = mul(product, blocks.product(std::min(block, pairs - first), inBlock), working);
    }
    return product;
}

} // namespace truedigits::detail::special
