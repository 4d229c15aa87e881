#include "operands.hpp"

#include <truedigits/detail/binary_limbs/multiply.hpp>

#include <mpfr.h>

#include <cfenv>
#include <thread>

using namespace operands;
namespace fft = limbs::fft;

namespace {

/// The distance of (re, im) 2^-scale from exp(i pi turn / 2^log).
double distanceFromRoot(long double re, long double im, int scale, unsigned long turn, unsigned log) {
    mpfr_t angle, cosine, sine, part;
    mpfr_inits2(128, angle, cosine, sine, part, static_cast<mpfr_ptr>(nullptr));
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_mul_ui(angle, angle, turn, MPFR_RNDN);
    mpfr_div_2ui(angle, angle, log, MPFR_RNDN);
    mpfr_sin_cos(sine, cosine, angle, MPFR_RNDN);
    mpfr_set_ld(part, std::ldexp(re, -scale), MPFR_RNDN);
    mpfr_sub(cosine, cosine, part, MPFR_RNDN);
    mpfr_set_ld(part, std::ldexp(im, -scale), MPFR_RNDN);
    mpfr_sub(sine, sine, part, MPFR_RNDN);
    const double distance = std::hypot(mpfr_get_d(cosine, MPFR_RNDN), mpfr_get_d(sine, MPFR_RNDN));
    mpfr_clears(angle, cosine, sine, part, static_cast<mpfr_ptr>(nullptr));
    return distance;
}

/// The most limbs in each of two operands for which pieces have at least `bits` bits.
std::size_t longestWith(unsigned bits) {
    std::size_t n = 0;
    for (std::size_t step = std::size_t{1} << 24; step > 0; step /= 2) {
        n += fft::pieceBits(n + step, n + step) >= bits ? step : 0;
    }
    return n;
}

/// n limbs whose pieces of `bits` bits are all as large as can be.
Limbs largestPieces(std::size_t n, unsigned bits) {
    const mpz_class ones = ((mpz_class(1) << 64 * n / bits * bits) - 1) / ((1U << bits) - 1);
    return limbsOf(ones * ((1U << (bits - 1)) - 1), n);
}

bool multipliesExactly(const Limbs& a, const Limbs& b) {
    Limbs r(a.size() + b.size());
    limbs::mul(r.data(), a.data(), a.size(), b.data(), b.size());
    return valueOf(r) == valueOf(a) * valueOf(b);
}

} // namespace

TEST_CASE("threads may make the roots at the same time") {
    const Limbs a = Source(10).limbs(9000), b = Source(11).limbs(9000);
    std::thread threads[4];
    std::atomic<int> exact{0};
    for (std::thread& thread : threads) {
        thread = std::thread([&] { exact += multipliesExactly(a, b) ? 1 : 0; });
    }
    for (std::thread& thread : threads) {
        thread.join();
    }
    CHECK(exact == 4);
}

TEST_CASE("the roots of unity are as accurate as the error bound assumes") {
    for (unsigned k = 0; k <= fft::maxDepth; ++k) {
        const fft::FixedRoot root = fft::primitiveRoots[k];
        CHECK(distanceFromRoot(root.re, root.im, 62, 1, k + 1) <= 0.71 * 0x1p-62);
    }
    Source source(12);
    for (unsigned level = 0; level < 16; ++level) {
        for (const unsigned long power : {1U, 3U}) {
            const fft::Roots roots = fft::rootsOfLevel(level, power == 3);
            for (unsigned trial = 0; trial < 100; ++trial) {
                const std::size_t last = (std::size_t{1} << level) - 1;
                const std::size_t index = trial == 0 ? last : source.below(last + 1);
                unsigned long reversed = 0;
                for (unsigned bit = 0; bit < level; ++bit) {
                    reversed = 2 * reversed + (index >> bit & 1);
                }
                REQUIRE(distanceFromRoot(roots.re[index], roots.im[index], 0, power * (4 * reversed + 1),
                                         level + 2) <= 0.56 * 0x1p-52);
            }
        }
    }
}

TEST_CASE("every shape of transform multiplies exactly") {
    onEachPath([] {
        Source source(13);
        for (std::size_t n = 1; n < 3000; n += 1 + n / 12) {
            CAPTURE(n);
            const Limbs a = source.limbs(n, patterns[n % 4]), b = source.limbs(1 + source.below(n));
            for (const unsigned bits :
                 {fft::maxPieceBits, fft::minPieceBits + static_cast<unsigned>(n % 6)}) {
                Limbs r(n + b.size());
                fft::mul(r.data(), 0, a.data(), n, b.data(), b.size(), bits);
                REQUIRE(same(valueOf(r), valueOf(a) * valueOf(b)));
            }
        }
    });
}

TEST_CASE("the largest pieces at the longest lengths multiply exactly in each rounding mode") {
    onEachPath([] {
        for (unsigned bits = fft::maxPieceBits; bits >= 14; --bits) {
            const std::size_t n = longestWith(bits);
            CAPTURE(bits, n);
            const Limbs a = largestPieces(n, bits), longer = largestPieces(n + 1, bits);
            for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
                std::fesetround(mode);
                const bool exact = multipliesExactly(a, Limbs(a));
                std::fesetround(FE_TONEAREST);
                CHECK(exact);
            }
            CHECK(multipliesExactly(longer, longer));
        }
    });
}

TEST_CASE("a product of half a million limbs is exact") {
    const Limbs a = largestPieces(250'000, fft::pieceBits(250'000, 250'000));
    CHECK(multipliesExactly(a, Source(14).limbs(250'000)));
    CHECK(longestWith(fft::minPieceBits) > 3'000'000);
}
