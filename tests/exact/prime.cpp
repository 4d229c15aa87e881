#include <truedigits/detail/primes/primality.hpp>
#include <truedigits/prime.hpp>

#include <future>

#include "reference.hpp"

namespace {

bool isPrimeForGmp(const BigInt& n) {
    return mpz_probab_prime_p(reference::Integer(n).get(), 30) != 0;
}

} // namespace

TEST_CASE("isPrime and the sieve agree with FLINT across segments") {
    std::int64_t count = 0;
    std::int64_t wrong = 0;
    for (std::int64_t n = -2; n < 1'100'000; ++n) {
        const bool prime = n > 1 && n_is_prime(static_cast<ulong>(n)) != 0;
        wrong += prime && td::Prime::at(count++) != n ? 1 : 0;
        wrong += td::isPrime(n) != prime || td::Prime::pi(n) != count ? 1 : 0;
    }
    CHECK(wrong == 0);
}

TEST_CASE("The sieve gives the published counts to threads that grow it together") {
    auto large = std::async(std::launch::async, td::Prime::pi, 100'000'000);
    auto millionth = std::async(std::launch::async, td::Prime::at, 999'999);
    CHECK(td::Prime::pi(10'000'000) == 664'579);
    CHECK(large.get() == 5'761'455);
    CHECK(millionth.get() == 15'485'863);
    CHECK(td::Prime::at(24) == 97);
}

TEST_CASE("isPrime agrees with GMP at every length of modulus") {
    support::Random random(11);
    for (int i = 0; i < 20'000; ++i) {
        const BigInt n = reference::randomNatural(random, random.between(20, 340)) | 1;
        REQUIRE(td::isPrime(n) == isPrimeForGmp(n));
    }
    for (const unsigned bits : {64U, 128U, 192U, 256U, 320U}) {
        const BigInt edge = BigInt(1) << bits;
        for (BigInt n = edge - 400; n < edge + 400; ++n) {
            REQUIRE(td::isPrime(n) == isPrimeForGmp(n));
        }
    }
    CHECK(td::isPrime((BigInt(1) << 2203) - 1));
}

TEST_CASE("Each half of the Baillie-PSW test stops the pseudoprimes of the other") {
    namespace primes = td::detail::primes;
    // The squares are those of the Wieferich primes.
    for (const std::uint64_t n :
         {2047ULL, 1093ULL * 1093, 3511ULL * 3511, 3215031751ULL, 3825123056546413051ULL}) {
        CHECK(primes::isStrongProbablePrimeToBase2(primes::WordRing(n)));
        CHECK(!td::isPrime(n));
    }
    for (const std::uint64_t n :
         {5459U, 5777U, 10877U, 16109U, 18971U, 22499U, 24569U, 25199U, 40309U, 58519U}) {
        CHECK(primes::isStrongLucasProbablePrime(primes::WordRing(n)));
        CHECK(!primes::passesBailliePsw(primes::WordRing(n)));
    }
    // Composite Mersenne and Fermat numbers are strong pseudoprimes to base 2.
    for (const unsigned p : {67U, 137U, 199U, 257U}) {
        CHECK(!td::isPrime((BigInt(1) << p) - 1));
    }
    CHECK(!td::isPrime((BigInt(1) << 128) + 1));
    CHECK(!td::isPrime(BigInt("3317044064679887385961981")));
}

TEST_CASE("Prime finds neighbours") {
    support::Random random(12);
    for (int i = 0; i < 200; ++i) {
        const BigInt p = reference::randomPrime(random, random.size(300));
        const BigInt next = reference::primeAfter(p);
        REQUIRE(td::Prime::next(p) == next);
        REQUIRE(td::Prime::previous(next) == p);
    }
    CHECK(td::Prime::next(-7) == 2);
    CHECK(td::Prime::next(UINT64_MAX - 58) == (BigInt(1) << 64) + 13);
}

TEST_CASE("Prime refuses what is out of range") {
    CHECK_THROWS_WITH(td::Prime::previous(2), "Prime::previous(2): no prime is below 2");
    CHECK_THROWS_AS(td::Prime::at(-1), std::domain_error);
    CHECK_THROWS_WITH(td::Prime::at(INT64_MAX), mentions("maxPrimeIndex"));
    CHECK_THROWS_WITH(td::Prime::pi(td::limits::maxSieve + 1), mentions("maxSieve"));
    CHECK_THROWS_WITH(td::Prime::next(reference::tenTo(1000)), mentions("maxPrimeSearchDigits"));
    CHECK_THROWS_WITH(td::isPrime((BigInt(1) << 86'243) - 1), mentions("maxPrimalityDigits"));
    CHECK(!td::isPrime(reference::tenTo(100'000) + 2));
}
