#include "support/catch.hpp"

#include "heap.hpp"
#include "workload.hpp"

namespace robustness {
namespace {

/// Runs `attempt` with its first allocation failing, then its second, and so on, until it runs to its end.
/// Past the first few it takes ever longer steps. Returns the number of failures.
template <class Attempt, class Check>
int failAllocations(const Attempt& attempt, const Check& afterFailure) {
    int failures = 0;
    for (std::size_t count = 1;; count += 1 + count / 24, ++failures) {
        try {
            heap.untilFailure = count;
            attempt();
            heap.untilFailure = 0;
            return failures;
        } catch (const std::bad_alloc&) {
            afterFailure();
        }
    }
}

/// A change that fails leaves the old value.
template <class T, class Change>
void checkKeepsValue(const T& before, const Change& change) {
    T expected = before;
    change(expected);
    T x = before;
    const int failures =
        failAllocations([&] { change(x); }, [&] { REQUIRE(x.toString() == before.toString()); });
    CHECK(failures > 0);
    CHECK(x == expected);
}

template <class T>
void checkChanges(const T& x, const T& longer) {
    checkKeepsValue(x, [&](T& target) { target = longer; });
    checkKeepsValue(x, [&](T& target) { target *= longer; });
    checkKeepsValue(x * longer, [&](T& target) { target /= longer; });
    if constexpr (requires(T target) { target += longer; }) {
        checkKeepsValue(x, [&](T& target) { target += longer; });
        checkKeepsValue(x, [&](T& target) { target -= longer; });
    }
}

/// An object that was moved from has some value, which prints and reads back.
template <class T>
void checkMovedFrom(T x) {
    const T expected = x;
    T moved = std::move(x);
    CHECK(T(x.toString()) == x); // NOLINT(bugprone-use-after-move)
    x = std::move(moved);
    CHECK(T(moved.toString()) == moved); // NOLINT(bugprone-use-after-move)
    CHECK(x == expected);
}

td::Rational longFraction() {
    return pow(td::Rational(6, 35), 500);
}

TEST_CASE("failed allocations leave every cache usable", "[failure]") {
    const Job job = GENERATE(from_range(jobs));
    const std::string expected = inChild([&] { return job(1) + job(2); });
    REQUIRE(expected.rfind("threw", 0) != 0);
    CHECK(inChild([&] {
              // A stream swallows an exception, so the result of the last attempt is not the one compared.
              const int failures = failAllocations([&] { job(1); }, [] {});
              return failures > 0 ? job(1) + job(2) : "";
          }) == expected);
}

TEST_CASE("a failed allocation leaves an object's value as it was", "[failure]") {
    const td::Rational fraction = longFraction();
    SECTION("BigDecimal") {
        checkChanges(td::Rational(1, 7).toDecimal(td::Digits{900}), fraction.toDecimal(td::Digits{2000}));
    }
    SECTION("Rational") {
        checkChanges(td::Rational(5, 6), fraction);
    }
    SECTION("BigSurd") {
        checkChanges(td::BigSurd(1, 3), td::BigSurd(fraction, td::Prime::next(td::BigInt(1) << 300)));
    }
    SECTION("BigSurdVec") {
        checkChanges(td::BigSurdVec("1 + sqrt(3) + sqrt(5)"),
                     td::BigSurd(fraction, 7) + td::BigSurd(fraction, 11));
    }
    SECTION("Ifactor") {
        checkChanges(td::Ifactor(2 * 3 * 5), td::Ifactor(7 * td::Prime::next(td::BigInt(1) << 300)));
    }
}

TEST_CASE("an object that was moved from is usable", "[failure]") {
    SECTION("BigDecimal") {
        checkMovedFrom(td::BigDecimal(7));
        checkMovedFrom(td::BigDecimal("-1.50") * 3);
        checkMovedFrom(-longFraction().toDecimal(td::Digits{1000}));
    }
    SECTION("Rational") {
        checkMovedFrom(-longFraction());
    }
    SECTION("BigSurd") {
        checkMovedFrom(td::BigSurd(longFraction(), td::Prime::next(td::BigInt(1) << 300)));
    }
    SECTION("BigSurdVec") {
        checkMovedFrom(td::BigSurdVec("1 + sqrt(3)"));
    }
    SECTION("Ifactor") {
        checkMovedFrom(td::Ifactor(360));
    }
}

TEST_CASE("errors and cancels from cold leave every cache usable", "[failure]") {
    const auto cancelSymbol = [](const td::WignerCallback& progress) {
        td::wigner3nj(td::Triads::preset("15j-3"), std::vector<td::HalfInt>(15, 30), progress);
    };
    const std::vector<std::function<void()>> failing{
        [&] { cancelSymbol([](double) { return false; }); },
        [&] { cancelSymbol([](double) -> bool { throw std::logic_error("from the callback"); }); },
        [] {
            const td::BigInt hard =
                td::Prime::next(td::BigInt(1) << 100) * td::Prime::next(td::BigInt(1) << 110);
            (void)td::Ifactor(hard, {20, [](const td::FactorProgress&) { return false; }});
        },
        [] { td::exp(td::BigDecimal("2.4e15"), td::Digits{3000}); },
        [] { td::Gamma(td::BigDecimal("1.5e14"), td::Digits{500}); },
        [] { td::digamma(td::Rational(1, 3), td::Digits{1'000'000}); },
        [] { td::tan(td::BigDecimal("1.5707963267948966192313216916398")); }};
    CHECK(inChild([&] {
              for (const auto& call : failing) {
                  if (outcomeOf([&] { return call(), std::string(); }).empty()) {
                      return std::string("a call did not fail");
                  }
              }
              return runWorkload();
          }) == undisturbedWorkload());
}

} // namespace
} // namespace robustness
