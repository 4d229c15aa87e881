#include <truedigits/detail/kernels/reduction_table.hpp>

#include "support/catch.hpp"

#include "support/balls.hpp"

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
        check(kernels::reductionTable<kernels::logEntry>(tier.limbs), tier, arb_log1p);
        check(kernels::reductionTable<kernels::atanEntry>(tier.limbs), tier, arb_atan);
    }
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
