// Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters.
#pragma once

#include "montgomery.hpp"
#include "sieve.hpp"

#include <numeric>

namespace truedigits::detail::primes {

/// What all curves with the bounds B1 and B2 share. A curve finds the prime p if its order modulo p is a
/// product of prime powers up to B1 and at most one more prime up to B2.
struct EcmPlan {
    /// Needs 30 <= b1.
    EcmPlan(std::uint32_t b1, std::uint32_t b2) : stride(b1 >= 1155 ? 2310 : b1 >= 105 ? 210 : 60) {
        std::vector<std::size_t> babyIndex(stride / 2);
        for (std::uint32_t j = 1; j < stride / 2; j += 2) {
            if (std::gcd(j, stride) == 1) {
                babyIndex[j] = babies.size();
                babies.push_back(j);
            }
        }
        pairs.resize(b2 / stride + 1);
        forEachPrime(b2, [&](std::uint32_t p) {
            if (p <= b1) {
                addPowerOf(p, b1);
                return;
            }
            const std::uint32_t giant = (p + stride / 2) / stride;
            const std::size_t baby = babyIndex[std::max(p, giant * stride) - std::min(p, giant * stride)];
            pairs[giant - 1][baby / 64] |= Limb{1} << (baby % 64);
        });
    }

    /// Their product is that of the largest powers of the primes up to B1.
    std::vector<Limb> multipliers{1};

    /// Each prime above B1 is g * stride +- j, for one of the `babies` j. Its bit is set in pairs[g - 1].
    std::uint32_t stride;
    std::vector<std::uint32_t> babies;
    std::vector<std::array<Limb, 4>> pairs;

private:
    void addPowerOf(Limb p, Limb bound) {
        Limb power = p;
        while (power * p <= bound) {
            power *= p;
        }
        if (multipliers.back() > limbs::maxLimb / power) {
            multipliers.push_back(1);
        }
        multipliers.back() *= power;
    }
};

/// B y^2 = x^3 + A x^2 + x, without y. x and (A + 2) / 4 stay fractions, so that nothing is ever inverted.
template <class Ring>
class Curve {
    using Element = typename Ring::Element;

public:
    /// Each index gives another curve whose order is a multiple of 12.
    Curve(const Ring& ring, Limb index) : ring_(ring) {
        const Limb sigma = index + 6;
        const Element v = elementOf(ring, 4 * sigma);
        const Element u = ring.sub(square(elementOf(ring, sigma)), elementOf(ring, 5));
        start_ = {cube(u), cube(v)};
        aNumerator_ = ring.mul(cube(ring.sub(v, u)), ring.add(ring.add(u, u), ring.add(u, v)));
        aDenominator_ = ring.mul(ring.mul(start_.x, v), elementOf(ring, 16));
    }

    /// A divisor of the modulus, perhaps trivial. `charge` is told of the products.
    template <class Charge>
    typename Ring::Integer findDivisor(const EcmPlan& plan, const Charge& charge) const {
        Point point = start_;
        for (const Limb multiplier : plan.multipliers) {
            charge(2 * productsPerStep * limbs::bitsPerLimb);
            point = multiple(point, multiplier);
        }
        const typename Ring::Integer divisor = ring_.gcdWithModulus(point.z);
        return divisor != 1 ? divisor : ring_.gcdWithModulus(secondStage(point, plan, charge));
    }

private:
    struct Point {
        Element x, z;
    };

    /// Products in one doubling, and in one sum.
    static constexpr Limb productsPerStep = 6;

    [[nodiscard]] Element square(const Element& a) const { return ring_.mul(a, a); }
    [[nodiscard]] Element cube(const Element& a) const { return ring_.mul(square(a), a); }

    [[nodiscard]] Point doubled(const Point& p) const {
        const Element plus = square(ring_.add(p.x, p.z));
        const Element minus = square(ring_.sub(p.x, p.z));
        const Element cross = ring_.sub(plus, minus);
        const Element scaled = ring_.mul(minus, aDenominator_);
        return {ring_.mul(plus, scaled), ring_.mul(cross, ring_.add(scaled, ring_.mul(cross, aNumerator_)))};
    }

    /// p + q, given p - q.
    [[nodiscard]] Point sum(const Point& p, const Point& q, const Point& difference) const {
        const Element a = ring_.mul(ring_.sub(p.x, p.z), ring_.add(q.x, q.z));
        const Element b = ring_.mul(ring_.add(p.x, p.z), ring_.sub(q.x, q.z));
        return {ring_.mul(difference.z, square(ring_.add(a, b))),
                ring_.mul(difference.x, square(ring_.sub(a, b)))};
    }

    /// k p for k >= 1, by Montgomery's ladder.
    [[nodiscard]] Point multiple(const Point& p, Limb k) const {
        std::array<Point, 2> rungs{p, doubled(p)};
        for (int bit = 62 - std::countl_zero(k); bit >= 0; --bit) {
            const auto set = static_cast<std::size_t>((k >> bit) & 1);
            rungs[1 - set] = sum(rungs[0], rungs[1], p);
            rungs[set] = doubled(rungs[set]);
        }
        return rungs[0];
    }

    /// If (g stride +- j) p vanishes modulo a prime, then g stride p and j p have the same x there. The
    /// result is the product of all the differences X Z' - X' Z = (X - X')(Z + Z') - X Z + X' Z'.
    template <class Charge>
    Element secondStage(const Point& p, const EcmPlan& plan, const Charge& charge) const {
        charge(plan.stride / 4 * productsPerStep);
        std::vector<std::pair<Point, Element>> babies;
        babies.reserve(plan.babies.size());
        const Point two = doubled(p);
        Point previous = p;
        Point current = p;
        for (std::uint32_t j = 1; babies.size() < plan.babies.size(); j += 2) {
            if (j == plan.babies[babies.size()]) {
                babies.emplace_back(current, ring_.mul(current.x, current.z));
            }
            previous = std::exchange(current, sum(current, two, previous));
        }
        const Point step = multiple(p, plan.stride);
        Point giant = step;
        Point nextGiant = doubled(step);
        Element product = ring_.one();
        for (const auto& chosen : plan.pairs) {
            const Element giantProduct = ring_.mul(giant.x, giant.z);
            Limb products = productsPerStep + 1;
            for (std::size_t word = 0; word < chosen.size(); ++word) {
                for (Limb bits = chosen[word]; bits != 0; bits &= bits - 1, products += 2) {
                    const auto& [baby, babyProduct] =
                        babies[64 * word + static_cast<std::size_t>(std::countr_zero(bits))];
                    const Element cross = ring_.mul(ring_.sub(giant.x, baby.x), ring_.add(giant.z, baby.z));
                    product = ring_.mul(product, ring_.add(ring_.sub(cross, giantProduct), babyProduct));
                }
            }
            charge(products);
            giant = std::exchange(nextGiant, sum(nextGiant, step, giant));
        }
        return product;
    }

    const Ring& ring_;
    Point start_;
    Element aNumerator_, aDenominator_;
};

} // namespace truedigits::detail::primes
