#include <truedigits/detail/kernels/reduction_table.hpp>
#include <truedigits/detail/kernels/short_tables.hpp>

#include "support/catch.hpp"

#include "support/balls.hpp"
#include "support/tables.hpp"

using namespace support;
namespace kernels = truedigits::detail::kernels;

TEST_CASE("each table entry is less than 2 ulps too small") {
    const auto check = [](kernels::ReductionTable& table, const kernels::Tier& tier,
                          void (*theirs)(arb_ptr, arb_srcptr, slong)) {
        // The entries of the widest tiers take milliseconds each, so those are sampled.
        const std::uint64_t stride = tier.limbs <= 128 ? 1 : 37;
        const Bits bits = kernels::bitsOf(tier.limbs);
        for (Bits place = tier.step; place <= tier.depth(); place += tier.step) {
            const std::uint64_t last = place == tier.step ? std::uint64_t{1} << place : tier.digits() - 1;
            for (std::uint64_t digit = 1; digit <= last; digit += stride) {
                const auto [factor, value] = table.at(place, digit, tier.limbs);
                const Ball c = ldexp(Ball::ofLimb(factor.limb), -kernels::bitsOf(factor.skipped + 1));
                const Ball entry(value, tier.limbs, -static_cast<std::int64_t>(tier.limbs), false, {});
                const Ball ulp = Ball::powerOfTwo(-bits);
                CAPTURE(tier.limbs, place, digit);
                REQUIRE(holds(add(entry, ulp, kernels::allBits).widened(Bound::powerOfTwo(-bits)),
                              apply(theirs, toReal(c), bits + 100)));
            }
        }
    };
    for (const kernels::Tier& tier : kernels::tiers) {
        check(dueTable<kernels::logEntry>(tier.limbs), tier, arb_log1p);
        check(dueTable<kernels::atanEntry>(tier.limbs), tier, arb_atan);
    }
}

TEST_CASE("each entry that is compiled in is its value, rounded down") {
    constexpr slong bits = 1500;
    const auto check = []<std::size_t Size>(const std::uint64_t(&limbs)[Size], const Real& truth) {
        // The ball reaches from the entry to one ulp above it, and a hair further for an exact entry's sake.
        const Ball half = Ball::powerOfTwo(-kernels::bitsOf(Size) - 1);
        const Ball entry(limbs, Size, -std::int64_t{Size}, false, {});
        REQUIRE(holds(add(entry, half, kernels::allBits).widened(half.upper()), truth));
    };
    for (slong level = 0; level < 3; ++level) {
        for (slong digit = 0; digit < std::ssize(kernels::shortLogs[0]); ++digit) {
            const Real c = toReal(ldexp(Ball(digit), -8 * (level + 1)));
            check(kernels::shortLogs[level][digit], apply(arb_log1p, c, bits));
            check(kernels::shortAtans[level][digit], apply(arb_atan, c, bits));
        }
    }
    for (slong k = 2; k < std::ssize(kernels::shortInverses); ++k) {
        check(kernels::shortInverses[k], apply(arb_div, 1, k, bits));
        check(kernels::shortInverseFactorials[k], apply(arb_rgamma, k + 1, bits));
    }
    for (slong k = 1; k < std::ssize(kernels::shortWeights); ++k) {
        check(kernels::shortWeights[k], tenTo(-8 * k, bits));
    }
    check(kernels::shortLn2, apply(arb_log, 2, bits));
    check(kernels::shortQuarterLn10, apply(arb_div, apply(arb_log, 10, bits), 4, bits));
    check(kernels::shortQuarterPi, apply(arb_atan, 1, bits));
}

TEST_CASE("atanh of a ratio keeps its bound on both sides of its crossover") {
    Random random(41);
    for (int i = 0; i < 300; ++i) {
        const Bits bits = i < 200 ? random.between(1, 700) : kernels::maxTermwiseBits + i % 2;
        const std::uint64_t q = std::max<std::uint64_t>(random.bits() >> random.between(0, 63), 2);
        const Ball below = Ball::ofLimb(q);
        const Ball above = Ball::ofLimb(std::max<std::uint64_t>(q >> random.size(63), 1));
        const Ball value = kernels::atanhOfRatio(above, below, bits);
        const Real ratio = apply(arb_div, toReal(above), toReal(below), bits + 200);
        CAPTURE(i, q, bits);
        REQUIRE(holds(value, apply(arb_atanh, ratio, bits + 200)));
        REQUIRE(value.radius().exponent() <= 2 - bits);
    }
}
