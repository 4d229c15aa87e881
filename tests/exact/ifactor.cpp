#include <truedigits/ifactor.hpp>

#include <numeric>

#include "reference.hpp"

namespace {

using td::Ifactor;

td::PrimePowers factorsByFlint(std::uint64_t n) {
    n_factor_t found;
    n_factor_init(&found);
    n_factor(&found, n, 1);
    td::PrimePowers powers;
    for (int i = 0; i < found.num; ++i) {
        powers.emplace_back(found.p[i], found.exp[i]);
    }
    std::sort(powers.begin(), powers.end());
    return powers;
}

BigInt productOf(const td::PrimePowers& powers) {
    BigInt product = 1;
    for (const auto& [base, exponent] : powers) {
        product *= boost::multiprecision::pow(base, static_cast<unsigned>(exponent));
    }
    return product;
}

/// Factors the product of these powers of primes, and expects them back.
void checkRecovered(const std::map<BigInt, std::int64_t>& primes) {
    const td::PrimePowers expected(primes.begin(), primes.end());
    const BigInt n = productOf(expected);
    CAPTURE(n);
    REQUIRE(Ifactor(n).factors() == expected);
}

BigInt hardSemiprime() {
    return reference::primeAfter(reference::tenTo(49)) * reference::primeAfter(reference::tenTo(50));
}

} // namespace

TEST_CASE("Ifactor factors the numbers that troubled other libraries") {
    CHECK(Ifactor(3424515194017).toString() == "15073^3");
    CHECK(Ifactor(13090697986362792343U).toString() == "2351473519*5567019097");
    CHECK(Ifactor(3825123056546413051).toString() == "149491*747451*34233211");
}

TEST_CASE("Ifactor agrees with FLINT on words") {
    support::Random random(21);
    for (int i = 0; i < 5000; ++i) {
        const std::uint64_t n = (random.bits() >> (random.size(60) - 1)) + 1;
        REQUIRE(Ifactor(n).factors() == factorsByFlint(n));
    }
    for (std::uint64_t n = UINT64_MAX; n > UINT64_MAX - 200; --n) {
        REQUIRE(Ifactor(n).factors() == factorsByFlint(n));
    }
}

TEST_CASE("Ifactor separates primes of like size and their powers") {
    support::Random random(22);
    for (int i = 0; i < 3000; ++i) {
        const std::int64_t parts = random.between(2, 6);
        std::map<BigInt, std::int64_t> primes;
        BigInt p;
        for (std::int64_t part = 0; part < parts; ++part) {
            p = part != 0 && random.oneIn(3)
                    ? p
                    : reference::randomPrime(random, std::max<std::int64_t>(64 / parts, 11));
            ++primes[p];
        }
        checkRecovered(primes);
    }
}

TEST_CASE("Ifactor recovers products of several limbs") {
    support::Random random(23);
    for (int i = 0; i < 100; ++i) {
        std::map<BigInt, std::int64_t> primes;
        for (std::int64_t part = random.size(12); part > 0; --part) {
            const BigInt p = reference::randomPrime(random, random.between(2, 36));
            primes[p] += random.size(3);
        }
        const BigInt largest = reference::randomPrime(random, random.size(200));
        primes[largest] += random.size(6);
        checkRecovered(primes);
    }
    checkRecovered({{reference::primeAfter(reference::tenTo(40)), 210}, {3, 1000}});
    CHECK(Ifactor(td::factorial(3000)) == Ifactor::factorial(3000));
}

TEST_CASE("Ifactor finds a 20-digit factor of a 60-digit number") {
    checkRecovered({{reference::primeAfter(BigInt("31415926535897932384")), 1},
                    {reference::primeAfter(BigInt("7182818284590452353602874713526624977572")), 1}});
}

TEST_CASE("The multiplicative functions agree with their definitions") {
    for (std::int64_t n = 1; n <= 600; ++n) {
        std::vector<BigInt> divisors;
        std::int64_t phi = 0;
        std::int64_t core = n;
        BigInt cubes;
        int moebiusSum = 0;
        for (std::int64_t d = 1; d <= n; ++d) {
            phi += std::gcd(d, n) == 1 ? 1 : 0;
            core = n % (d * d) == 0 ? n / (d * d) : core;
            if (n % d == 0) {
                divisors.emplace_back(d);
                cubes += d * d * d;
                moebiusSum += Ifactor(d).moebius();
            }
        }
        const Ifactor x(n);
        REQUIRE(x.value() == n);
        REQUIRE(x.divisors() == divisors);
        REQUIRE(x.sigma(0) == divisors.size());
        REQUIRE(x.sigma(3) == cubes);
        REQUIRE(x.eulerPhi() == phi);
        REQUIRE(x.core() == core);
        REQUIRE(moebiusSum == (n == 1 ? 1 : 0));
    }
    CHECK(Ifactor(360).omega() == 3);
    CHECK(Ifactor(360).bigOmega() == 6);
    CHECK(Ifactor(8128).sigma() == 2 * 8128);
}

TEST_CASE("Ifactor arithmetic agrees with that of integers") {
    support::Random random(24);
    for (int i = 0; i < 500; ++i) {
        const std::int64_t a = random.size(100'000);
        const std::int64_t b = random.size(100'000);
        REQUIRE(Ifactor(a) * Ifactor(b) == Ifactor(a * b));
        REQUIRE(Ifactor(a * b) / Ifactor(b) == Ifactor(a));
        REQUIRE(gcd(Ifactor(a), Ifactor(b)) == Ifactor(std::gcd(a, b)));
        REQUIRE(lcm(Ifactor(a), Ifactor(b)) == Ifactor(std::lcm(a, b)));
        REQUIRE(pow(Ifactor(a), 3) == Ifactor(a * a * a));
        REQUIRE(Ifactor(Ifactor(a).toString()) == Ifactor(a));
    }
    CHECK(pow(Ifactor(12), 0) == Ifactor());
    CHECK(Ifactor("6^2 * 1^5 * 7^0 * 10").toString() == "2^3*3^2*5");
    CHECK(Ifactor::fromPowers({{15, 2}, {2, 1}, {3, 1}}).toString() == "2*3^3*5^2");
    CHECK(Ifactor::factorial(1'000'000).factors()[2].second == 249'998);
    CHECK(std::hash<Ifactor>()(Ifactor(12)) == std::hash<Ifactor>()(Ifactor("2*6")));
    CHECK(std::hash<Ifactor>()(Ifactor(12)) != std::hash<Ifactor>()(Ifactor(18)));
}

TEST_CASE("A number beyond the effort is refused with the factors found") {
    const BigInt n = hardSemiprime() * 12 * 1'000'000'007;
    try {
        static_cast<void>(Ifactor(n, {.effort = 0.05}));
        FAIL("a 100-digit semiprime was factored");
    } catch (const td::IncompleteFactorization& refusal) {
        CHECK(refusal.progress().found == td::PrimePowers{{2, 2}, {3, 1}, {1'000'000'007, 1}});
        CHECK(refusal.progress().remaining == td::PrimePowers{{hardSemiprime(), 1}});
        CHECK(refusal.progress().effortSpent <= 0.05);
        CHECK_THAT(refusal.what(), mentions("effort; found 2^2*3*1000000007"));
    }
}

TEST_CASE("The progress callback sees the whole number and can cancel") {
    const BigInt n = hardSemiprime() * 10;
    int calls = 0;
    const auto progress = [&](const td::FactorProgress& state) {
        CHECK(productOf(state.found) * productOf(state.remaining) == n);
        return ++calls < 4;
    };
    CHECK_THROWS_AS(Ifactor(n, {.progress = progress}), td::Cancelled);
    CHECK(calls == 4);
}

TEST_CASE("Ifactor refuses bad arguments and huge results") {
    CHECK_THROWS_WITH(Ifactor(0), mentions("Ifactor(0)"));
    CHECK_THROWS_AS(Ifactor(0), std::domain_error);
    CHECK_THROWS_AS(Ifactor("-6"), std::domain_error);
    CHECK_THROWS_AS(Ifactor("2^"), td::ParseError);
    CHECK_THROWS_AS(Ifactor::fromPowers({{2, -1}}), std::domain_error);
    CHECK_THROWS_AS(Ifactor(6).sigma(-1), std::domain_error);
    CHECK_THROWS_AS(Ifactor(hardSemiprime(), {.effort = -1}), std::invalid_argument);
    CHECK_THROWS_WITH(Ifactor(6) / Ifactor(4), "Ifactor(2*3) / Ifactor(2^2): the result is not an integer");
    CHECK_THROWS_WITH(pow(Ifactor(4), INT64_MAX), mentions("maxPrimeExponent"));
    CHECK_THROWS_WITH(Ifactor("4^999999999999"), mentions("maxPrimeExponent"));
    CHECK_THROWS_WITH(Ifactor("2^999999999999").value(), mentions("maxDigits"));
    CHECK_THROWS_WITH(Ifactor(6).sigma(INT64_MAX), mentions("maxDigits"));
    CHECK_THROWS_WITH(Ifactor::factorial(100).divisors(), mentions("maxDivisorBytes"));
    CHECK_THROWS_WITH(Ifactor(reference::tenTo(200'000)), mentions("maxFactorDigits"));
    CHECK_THROWS_WITH(Ifactor((BigInt(1) << 19'937) - 1), mentions("maxPrimalityDigits"));
}
