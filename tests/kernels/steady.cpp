// A result must not depend on whether a table has come into use.
#include <truedigits/detail/kernels/atan.hpp>
#include <truedigits/detail/kernels/log.hpp>

#include "support/catch.hpp"

#include "support/balls.hpp"
#include "support/tables.hpp"

using namespace support;
namespace kernels = truedigits::detail::kernels;

namespace {

bool areIdentical(const Ball& a, const Ball& b) {
    return arb_equal(toReal(a).get(), toReal(b).get()) != 0;
}

} // namespace

TEST_CASE("a kernel gives the same ball with a table as without") {
    makeTablesDue();
    Random random(44);
    for (int i = 0; i < 600; ++i) {
        const Bits bits = kernels::maxShortBits + random.size(i % 100 == 0 ? 20000 : 2000);
        const Bits fine = bits + kernels::steadyBits;
        const std::size_t size = random.oneIn(4) ? 1 : kernels::limbsFor(bits);
        const Ball x = randomBall(random, size, random.oneIn(4) ? random.between(-100, 40) : 2);
        const kernels::Grid grid(bits);
        const Ball power = kernels::expWithoutTable(x, fine);
        const kernels::SinCos plain = kernels::sinCosWithoutTable(x, fine);
        CAPTURE(i);
        REQUIRE(areIdentical(kernels::expLong(x, bits), kernels::relativeGrid(bits)(power).cut(power)));
        REQUIRE(areIdentical(kernels::logLong(x, bits), grid.cut(kernels::logByNewton(x, fine))));
        REQUIRE(areIdentical(kernels::angleLong(x, 1, bits), grid.cut(kernels::angleByNewton(x, 1, fine))));
        REQUIRE(areIdentical(kernels::sinCosLong(x, bits, kernels::Wanted::sin).sin, grid.cut(plain.sin)));
        REQUIRE(areIdentical(kernels::sinCosLong(x, bits, kernels::Wanted::both).cos, grid.cut(plain.cos)));
    }
}

TEST_CASE("a result on the edge of a cell is left to the method without a table") {
    makeTablesDue();
    Random random(45);
    const Bits bits = 1500;
    const Bits fine = bits + kernels::steadyBits;
    const kernels::Grid grid(bits);
    for (int i = 0; i < 50; ++i) {
        const Ball edge = randomBall(random, 2, 0);
        const Ball x = kernels::exp(edge, 2000).midpoint();
        const Ball y = kernels::logLong(x, bits);
        REQUIRE_FALSE(grid.decides(kernels::logByNewton(x, fine)));
        REQUIRE(areIdentical(y, grid.cut(kernels::logByNewton(x, fine))));
        REQUIRE(holds(y, apply(arb_log, toReal(x), 2000)));
    }
}

TEST_CASE("exp gives the same ball before and after the logarithms of the primes are made") {
    Random random(46);
    const Ball x = randomBall(random, 1100, 2);
    const Ball first = kernels::exp(x, 70000);
    REQUIRE(holds(first, apply(arb_exp, toReal(x), 70400)));
    for (int i = 0; i < kernels::multiprime::patience; ++i) {
        kernels::multiprime::isDue(70000);
    }
    CHECK(areIdentical(kernels::exp(x, 70000), first));
}

TEST_CASE("a table comes into use after its tier's patience") {
    kernels::ReductionTables tables;
    const kernels::Tier& tier = kernels::tiers[0];
    for (std::size_t call = 0; call < tier.patience; ++call) {
        REQUIRE(tables.ifDue(tier.limbs, kernels::logEntry) == nullptr);
    }
    const std::unique_ptr<kernels::ReductionTable> table(tables.ifDue(tier.limbs, kernels::logEntry));
    CHECK(table != nullptr);
    CHECK(tables.ifDue(tier.limbs - 1, kernels::logEntry) == table.get());
    CHECK(tables.ifDue(tier.limbs + 1, kernels::logEntry) == nullptr);
}
