// Rising products z (z + 1) ... (z + n - 1) of rectangles.
#pragma once

#include "../special_functions/rising.hpp"
#include "complex_ball.hpp"

#include <vector>

namespace truedigits::detail::plane {

using special::BlockPolynomial;

/// The product of factor(k) for first <= k < last, by halves.
template <class Factor>
ComplexBall productByHalves(const Factor& factor, std::int64_t first, std::int64_t last, Bits bits) {
    if (last - first <= 1) {
        return last == first ? ComplexBall{1, 0} : factor(first);
    }
    const std::int64_t middle = first + (last - first) / 2;
    return mul(productByHalves(factor, first, middle, bits), productByHalves(factor, middle, last, bits),
               bits);
}

/// One part of the powers y, y^2, ..., in fixed point.
class PowerParts {
public:
    /// The unit is 2^-bits, or as much finer as the imaginary parts lie below 1.
    PowerParts(const std::vector<ComplexBall>& powers, Ball ComplexBall::*part, std::size_t whole, Bits bits)
        : isReal_(part == &ComplexBall::re), whole_(whole), width_(whole + limbsFor(bits) + 1),
          shift_(-static_cast<std::int64_t>(limbsFor(bits))), limbs_(powers.size() * width_) {
        Bits largest = (powers[0].*part).exponent();
        for (const ComplexBall& power : powers) {
            largest = std::max(largest, (power.*part).exponent());
        }
        if (!isReal_ && !powers[0].im.isZero()) {
            shift_ += std::min<Bits>(powers[0].im.exponent(), 0) / limbBits;
        }
        fits_ = largest <= limbBits * shift_ + bitsOf(width_);
        for (std::size_t i = 0; i < powers.size(); ++i) {
            const Ball& x = powers[i].*part;
            x.read(limbs_.data() + i * width_, width_, -limbBits * shift_);
            entries_.push_back({limbs::significant(limbs_.data() + i * width_, width_), x.isNegative(),
                                x.radius() + (x.isZero() ? Bound() : Bound::powerOfTwo(limbBits * shift_))});
        }
    }

    /// This part of a polynomial of that degree. Only the powers' errors enter, each times its coefficient.
    [[nodiscard]] Ball sum(const BlockPolynomial& polynomial, std::size_t degree, Bits bits) const {
        if (!fits_) {
            return Ball::unknown();
        }
        const std::size_t size = width_ + whole_ + 1;
        Scratch positive(size);
        Scratch negative(size);
        std::fill_n(positive.data(), size, Limb{0});
        std::fill_n(negative.data(), size, Limb{0});
        if (isReal_) {
            std::copy_n(polynomial.coefficient(0), whole_, positive.data() - shift_);
        }
        Bound error;
        for (std::size_t i = 0; i < degree; ++i) {
            const Entry& power = entries_[i];
            if (power.size != 0) {
                polynomial.addTerm(power.isNegative ? negative : positive, i + 1, limbs_.data() + i * width_,
                                   power.size);
            }
            const Limb* coefficient = polynomial.coefficient(i + 1);
            const std::size_t top = limbs::significant(coefficient, whole_) - 1;
            error += power.error * Bound::above(coefficient[top] / 2 + 1, bitsOf(top) + 1);
        }
        const bool isNegative = limbs::sub(positive.data(), positive.data(), negative.data(), size) != 0;
        if (isNegative) {
            limbs::negate(positive.data(), positive.data(), size);
        }
        return {positive.data(), size, shift_, isNegative, error, bits};
    }

private:
    struct Entry {
        std::size_t size;
        bool isNegative;
        Bound error;
    };

    bool isReal_;
    bool fits_;
    std::size_t whole_;
    std::size_t width_;
    std::int64_t shift_;
    Scratch limbs_;
    std::vector<Entry> entries_;
};

/// The product for an even n below 2^24, and |z| of at most that. The factors k and n - 1 - k together are
/// y + k (n - 1 - k), with y = z (z + n - 1). Those after the first go in blocks.
inline ComplexBall risingEven(const ComplexBall& z, std::int64_t n, Bits bits) {
    if (n == 0) {
        return {1, 0};
    }
    const auto pairs = static_cast<std::size_t>(n / 2 - 1);
    std::size_t block = 1;
    while ((block + 1) * (block + 1) <= std::min(pairs + pairs / 2, 4 * limbsFor(bits) + 32) &&
           block < 2 * special::longestBlock) {
        ++block;
    }
    // For a y near the negative axis the terms of a block cancel, by less than a bit for each factor.
    const Bits working = bits + 2 * bitLength(static_cast<Limb>(n)) + 2 * static_cast<Bits>(block);
    std::vector<ComplexBall> powers{mul(z, add(z, n - 1, working), working)};
    powers.reserve(block);
    while (powers.size() < block) {
        const ComplexBall& half = powers[powers.size() / 2];
        powers.push_back(powers.size() % 2 != 0 ? square(half, working)
                                                : mul(powers[powers.size() / 2 - 1], half, working));
    }
    const Bits constantBits = std::max(powers[0].exponent() + 1, bitLength(static_cast<Limb>(n * n / 4)));
    BlockPolynomial polynomial(block, constantBits);
    const PowerParts re(powers, &ComplexBall::re, polynomial.width(), working);
    const PowerParts im(powers, &ComplexBall::im, polynomial.width(), working);
    const auto factor = [&](std::int64_t index) {
        if (index < 0) {
            return powers[0];
        }
        const std::size_t first = static_cast<std::size_t>(index) * block;
        const std::size_t count = std::min(block, pairs - first);
        polynomial.expand(
            count, [&](std::size_t i) { return (first + i + 1) * (static_cast<Limb>(n) - 2 - first - i); });
        return ComplexBall{re.sum(polynomial, count, working), im.sum(polynomial, count, working)};
    };
    return productByHalves(factor, -1, static_cast<std::int64_t>((pairs + block - 1) / block), working);
}

} // namespace truedigits::detail::plane
