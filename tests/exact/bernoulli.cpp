#include <truedigits/bernoulli.hpp>

#include <future>

#include "reference.hpp"

TEST_CASE("Single Bernoulli numbers agree with Arb") {
    for (std::int64_t n = 0; n <= 400; ++n) {
        REQUIRE(td::bernoulli(n) == reference::flint(bernoulli_fmpq_ui, n));
    }
    for (const std::int64_t n : {1000, 2018, 5040, 10'000}) {
        REQUIRE((td::bernoulli(n) == reference::flint(bernoulli_fmpq_ui, n)));
    }
    CHECK(td::bernoulli(1) == Rational(-1, 2));
    CHECK(td::bernoulli(INT64_MAX) == 0);
}

TEST_CASE("The Bernoulli table agrees with Arb when threads grow it together") {
    std::vector<std::future<std::vector<Rational>>> tables;
    for (const std::int64_t last : {1300, 500, 1299, 0}) {
        tables.push_back(std::async(std::launch::async, td::Bernoulli::upTo, last));
    }
    const std::vector<Rational> longest = tables[0].get();
    REQUIRE(longest.size() == 1301);
    for (std::size_t n = 0; n < longest.size(); ++n) {
        REQUIRE(longest[n] == reference::flint(bernoulli_fmpq_ui, static_cast<std::int64_t>(n)));
    }
    for (std::size_t i = 1; i < tables.size(); ++i) {
        const std::vector<Rational> table = tables[i].get();
        CHECK(std::equal(table.begin(), table.end(), longest.begin()));
    }
    for (const std::int64_t n : {std::int64_t{5002}, std::int64_t{5408}, td::limits::maxBernoulliTable + 2}) {
        CHECK((td::Bernoulli::at(n) == reference::flint(bernoulli_fmpq_ui, n)));
    }
}

TEST_CASE("Bernoulli numbers equal the paper's double sum") {
    for (std::int64_t n = 0; n <= 40; ++n) {
        Rational sum;
        for (std::int64_t k = 0; k <= n; ++k) {
            for (std::int64_t j = 0; j <= k; ++j) {
                sum += pow(Rational(j), n) * td::binomial(k, j) / (j % 2 == 0 ? k + 1 : -k - 1);
            }
        }
        REQUIRE(sum == td::bernoulli(n));
    }
}

TEST_CASE("Bernoulli numbers refuse bad indices") {
    CHECK_THROWS_WITH(td::bernoulli(-3), "bernoulli(-3): the argument is negative");
    CHECK_THROWS_AS(td::Bernoulli::at(-2), std::domain_error);
    CHECK_THROWS_WITH(td::bernoulli(td::limits::maxBernoulliIndex + 2), mentions("maxBernoulliIndex"));
    CHECK_THROWS_WITH(td::Bernoulli::upTo(td::limits::maxBernoulliTable + 1), mentions("maxBernoulliTable"));
}
