// The kernels' own error bounds, which the guard digits of a Decimal would hide.
#include <truedigits/detail/kernels/atan.hpp>
#include <truedigits/detail/kernels/euler_gamma.hpp>
#include <truedigits/detail/kernels/pow.hpp>

#include "support/catch.hpp"

#include "support/balls.hpp"
#include "support/tables.hpp"

using namespace support;
namespace kernels = truedigits::detail::kernels;

namespace {

/// The highest precision that runs at so many limbs: there a kernel has no bits to spare.
Bits bitsAtWidth(std::size_t width) {
    Bits bits = kernels::bitsOf(width);
    if (width <= kernels::maxShortWidth) {
        const bool unrolled = width <= kernels::maxUnrolledWidth;
        return bits - (unrolled ? kernels::unrolledSpareBits : kernels::shortSpareBits) -
               kernels::shortGuardBits;
    }
    while (kernels::fixedLimbsFor(bits + kernels::steadyBits) > width) {
        --bits;
    }
    return bits;
}

/// Checks exp, log, sin, cos and atan at x. The radius is judged against the larger of the value and 1.
void checkKernelsAt(const Ball& x, Bits bits) {
    const slong ample = bits + 300;
    const Real point = toReal(x);
    const auto check = [&](const char* name, const Ball& ours, const Real& truth) {
        CAPTURE(name, bits, point.text());
        REQUIRE(holds(ours, truth));
        REQUIRE(ours.radius().exponent() <= std::max<Bits>(ours.exponent(), 1) - bits + 6);
    };
    if (x.exponent() < 50) {
        check("exp", kernels::exp(x, bits), apply(arb_exp, point, ample));
    }
    check("log", kernels::log(abs(x), bits), apply(arb_log, distance(point, 0, ARF_PREC_EXACT), ample));
    const kernels::SinCos y = kernels::sinCos(x, bits - 2);
    check("sin", y.sin, apply(arb_sin, point, ample));
    check("cos", y.cos, apply(arb_cos, point, ample));
    check("atan", kernels::atan(x, bits - 2), apply(arb_atan, point, ample));
}

Ball randomArgument(Random& random, std::size_t width) {
    const Bits exponent = random.oneIn(4) ? random.between(-80, 80) : random.between(-1, 3);
    const std::size_t size = random.oneIn(4) ? static_cast<std::size_t>(random.size(3)) : width + 1;
    return randomBall(random, size, exponent).negatedIf(random.oneIn(2));
}

} // namespace

TEST_CASE("kernels keep their bounds at every small width") {
    Random random(3);
    for (std::size_t width = 1; width <= kernels::maxShortWidth + 1; ++width) {
        for (int i = 0; i < (width <= kernels::maxUnrolledWidth ? 1500 : 300); ++i) {
            checkKernelsAt(randomArgument(random, width),
                           bitsAtWidth(width) - (random.oneIn(2) ? 0 : random.between(-3, 40)));
        }
    }
}

TEST_CASE("kernels keep their bounds on both sides of each tier") {
    makeTablesDue();
    Random random(4);
    for (const kernels::Tier& tier : kernels::tiers) {
        for (const std::size_t width : {tier.limbs, tier.limbs + 1}) {
            for (std::size_t i = 0; i < 3 + 3000 / width / (1 + width / 64); ++i) {
                checkKernelsAt(randomArgument(random, width), bitsAtWidth(width));
            }
        }
    }
}

TEST_CASE("kernels keep their bounds on and beside each step of the first three table levels") {
    makeTablesDue();
    for (const std::size_t width : {2U, 4U, 9U, 21U, 57U}) {
        const Bits bits = bitsAtWidth(width);
        const Ball hair = Ball::powerOfTwo(-kernels::bitsOf(width) + 1);
        const Bits levelBits =
            width <= kernels::maxShortWidth ? 8 : dueTable<kernels::logEntry>(width).tier().step;
        for (std::int64_t digit = 1; digit <= 1 << levelBits; ++digit) {
            for (const Bits place : {levelBits, 2 * levelBits, 3 * levelBits}) {
                const Ball c = ldexp(Ball(digit), -place);
                const Ball step = add(c, 1, kernels::allBits);
                const Bits fine = bits + 200;
                for (const Ball& edge :
                     {c, div(1, step, fine), kernels::log(step, fine), ldexp(kernels::atan(c, fine), 1)}) {
                    checkKernelsAt(add(edge, hair, fine).midpoint(), bits);
                    checkKernelsAt(sub(edge, hair, fine).midpoint(), bits);
                }
            }
        }
    }
}

TEST_CASE("kernels carry the radius of their argument") {
    Random random(5);
    for (int i = 0; i < 2000; ++i) {
        const Bits bits = 20 + random.size(400);
        const Ball x = randomBall(random, 3, random.between(-40, 4));
        const Bound radius = Bound::above(random.bits(), x.exponent() - 69 - random.size(100));
        const Ball ball = Ball(x).widened(radius);
        const Real end =
            apply(random.oneIn(2) ? arb_add : arb_sub, toReal(x), toReal(radius), ARF_PREC_EXACT);
        CAPTURE(i);
        REQUIRE(holds(kernels::exp(ball, bits), apply(arb_exp, end, 900)));
        REQUIRE(holds(kernels::expm1(ball, bits), apply(arb_expm1, end, 900)));
        REQUIRE(holds(kernels::log(ball, bits), apply(arb_log, end, 900)));
        REQUIRE(holds(kernels::log1p(ball, bits), apply(arb_log1p, end, 900)));
        REQUIRE(holds(kernels::sin(ball, bits), apply(arb_sin, end, 900)));
        REQUIRE(holds(kernels::cos(ball, bits), apply(arb_cos, end, 900)));
        REQUIRE(holds(kernels::atan(ball, bits), apply(arb_atan, end, 900)));
    }
}

TEST_CASE("the methods without a table keep their bounds, also on both sides of their crossovers") {
    Random random(8);
    const auto check = [&](Bits bits, Bits exponent) {
        const std::size_t size = random.oneIn(4) ? 1 : kernels::limbsFor(bits);
        const Ball x = randomBall(random, size, exponent).negatedIf(random.oneIn(2));
        const auto require = [&](const Ball& ours, const Real& point,
                                 void (*theirs)(arb_ptr, arb_srcptr, slong), Bits scale) {
            CAPTURE(bits, point.text());
            REQUIRE(holds(ours, apply(theirs, point, bits + 400)));
            REQUIRE(ours.radius().exponent() <= scale - bits + 2);
        };
        const Ball power = kernels::expWithoutTable(x, bits);
        const kernels::SinCos y = kernels::sinCosWithoutTable(x, bits);
        require(power, toReal(x), arb_exp, power.exponent());
        require(y.sin, toReal(x), arb_sin, 0);
        require(y.cos, toReal(x), arb_cos, 0);
        require(kernels::logByNewton(abs(x), bits), toReal(abs(x)), arb_log, 0);
        require(kernels::angleByNewton(x, 1, bits), toReal(abs(x)), arb_atan, 0);
    };
    for (int i = 0; i < 1000; ++i) {
        const Bits bits = kernels::maxShortBits + random.size(3000);
        check(bits, random.oneIn(2) ? random.between(-2, 4) : 55 - random.size(2 * bits));
    }
    for (const Bits bits : {kernels::maxExpDoublingBits, kernels::maxSineDoublingBits}) {
        check(bits, 1);
        check(bits + 1, 1);
    }
}

TEST_CASE("the bit-burst kernels keep their bounds") {
    Random random(6);
    for (int i = 0; i < 200; ++i) {
        const Bits bits = 64 + random.size(6000);
        const Ball x = randomBall(random, static_cast<std::size_t>(random.size(100)), random.between(-70, 0));
        const Ball large = ldexp(x, random.between(0, 40)).negatedIf(random.oneIn(2));
        const Ball power = kernels::expByBursts(large, bits);
        const kernels::SinCos y = kernels::sinCosByBursts(x, bits);
        CAPTURE(i);
        REQUIRE(holds(power, apply(arb_exp, toReal(large), bits + 400)));
        REQUIRE(holds(y.sin, apply(arb_sin, toReal(x), bits + 400)));
        REQUIRE(holds(y.cos, apply(arb_cos, toReal(x), bits + 400)));
        REQUIRE(std::max({power.radius().exponent() - power.exponent(), y.sin.radius().exponent(),
                          y.cos.radius().exponent()}) <= -bits);
    }
}

TEST_CASE("the logarithms of the small primes are right and reduce an argument far") {
    using namespace kernels::multiprime;
    for (std::size_t i = 0; i < smallPrimes.size(); ++i) {
        Row exponents{};
        exponents[i] = 1;
        REQUIRE(holds(logOfProduct(exponents, 1000), apply(arb_log, smallPrimes[i], 1500)));
    }
    Random random(9);
    for (int i = 0; i < 100; ++i) {
        const Ball x = randomBall(random, 6, random.between(-20, 55)).negatedIf(random.oneIn(2));
        const Bits bits = 64 + random.size(4000);
        const Ball power = expByPrimes(x, bits);
        REQUIRE(holds(power, apply(arb_exp, toReal(x), bits + 400)));
        REQUIRE(power.radius().exponent() <= power.exponent() - bits);
        REQUIRE(sub(x, logOfProduct(exponentsNear(x, 40000), 400), 400).exponent() < -95);
    }
    for (const Bits bits : {kernels::maxMultiPrimeBits, kernels::maxMultiPrimeBits + 1}) {
        const Ball x = randomBall(random, kernels::limbsFor(bits), 2);
        const Ball power = kernels::exp(x, bits);
        REQUIRE(holds(power, apply(arb_exp, toReal(x), bits + 400)));
        REQUIRE(power.radius().exponent() <= power.exponent() - bits);
    }
}

TEST_CASE("roots and powers keep their bounds on both sides of each crossover") {
    Random random(7);
    for (const Bits bits : {Bits{100}, kernels::newtonRootBits, kernels::newtonRootBits + 1, Bits{5000}}) {
        for (const slong n :
             {3, 17, (1 << kernels::squaringExponentBits) - 1, 1 << kernels::squaringExponentBits}) {
            const Ball x = randomBall(random, 20, random.between(-300, 300));
            const Ball root = kernels::root(x, static_cast<std::uint64_t>(n), bits);
            const Ball power = kernels::pow(x, Ball(-n), bits);
            REQUIRE(holds(root, apply(arb_pow, toReal(x), apply(arb_div, 1, n, bits + 300), bits + 300)));
            REQUIRE(holds(power, apply(arb_pow, toReal(x), -n, bits + 300)));
            REQUIRE(std::max(root.radius().exponent() - root.exponent(),
                             power.radius().exponent() - power.exponent()) <= 6 - bits);
        }
    }
}

TEST_CASE("the constants' series keep their bounds") {
    const auto check = [](Ball (*ours)(Bits), void (*theirs)(arb_ptr, slong)) {
        for (Bits bits = 64; bits < 40000; bits += bits / 3) {
            Real truth;
            theirs(truth.get(), bits + 400);
            const Ball value = ours(bits);
            CAPTURE(bits);
            REQUIRE(holds(value, truth));
            REQUIRE(value.radius().exponent() <= 8 - bits);
        }
    };
    check(kernels::computePi, arb_const_pi);
    check(kernels::pi, arb_const_pi);
    check(kernels::ln2, arb_const_log2);
    check(kernels::ln10, arb_const_log10);
    check(kernels::computeE, arb_const_e);
    check(kernels::computeLn2, arb_const_log2);
    check(kernels::computeLn10, arb_const_log10);
    check(kernels::computeEulerGamma, arb_const_euler);
}
