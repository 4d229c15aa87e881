// What a function gets from the evaluator when it brings nothing but a kernel.
#include <truedigits/detail/functions/evaluator.hpp>
#include <truedigits/detail/kernels/sin_cos.hpp>
#include <truedigits/elementary.hpp>
#include <truedigits/registry.hpp>
#include <truedigits/special/erf.hpp>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;

namespace bare {

using namespace td::detail::functions;

constexpr Function sine{.value = [](const Point& p, Bits bits) { return sin(p[0], bits); }};
constexpr Function inverse{.value = [](const Point& p, Bits bits) { return div(1, p[0], bits); }};
constexpr Function sumOfFour{.value = [](const Point& p, Bits bits) {
    return add(add(p[0], p[1], bits), add(p[2], p[3], bits), bits);
}};

template <const Function& F>
Interval operation(Arguments arguments, const Target& target) {
    return run(F, arguments, target);
}

template <const Function& F>
auto call(const auto&... arguments) {
    return td::detail::calls::call<operation<F>>("f", arguments...);
}

} // namespace bare

TEST_CASE("a bare kernel is not taken for monotonic, and is tight") {
    const Decimal peak = bare::call<bare::sine>(Decimal{"1.5 +/- 1"});
    CHECK((peak.contains(1) && peak.contains(sin(td::exact("0.5")))));
    CHECK(peak.radius() < td::exact("0.263")); // (1 - sin 0.5) / 2 = 0.2603
    const Decimal narrow = bare::call<bare::sine>(Decimal{"1 +/- 1e-30"});
    CHECK(narrow.contains(sin(1 + td::exact("1e-30"))));
    CHECK(narrow.radius() < td::exact("0.546e-30")); // cos 1 = 0.5403
    CHECK_THROWS_AS(bare::call<bare::inverse>(Decimal{"0.1 +/- 1"}), td::PrecisionError);
}

TEST_CASE("each argument keeps its radius, wherever it stands") {
    const Decimal x{"1 +/- 0.125"};
    CHECK(bare::call<bare::sumOfFour>(1, x, 1, 1).contains(Decimal{"4 +/- 0.125"}));
    CHECK(bare::call<bare::sumOfFour>(x, x, x, x).contains(Decimal{"4 +/- 0.5"}));
    CHECK(bare::call<bare::sumOfFour>(x, x, x, x).radius() < td::exact("0.505"));
    CHECK(hypot(2, Decimal{"3.000"}, 6).toIntervalString() == "7.000 +/- 0.000215");
}

TEST_CASE("a result that no anchor finds ends soon in Undecided") {
    try {
        bare::call<bare::inverse>(Digits{10, td::Rounding::down}, td::exact("0.2"));
        FAIL("it was decided");
    } catch (const td::Undecided& error) {
        CHECK(error.enclosure().contains(5));
        CHECK((error.enclosure().digits() > 1000 && error.enclosure().digits() < 1300));
    }
    CHECK(bare::call<bare::sumOfFour>(td::exact("0.1"), td::exact("-0.3"), td::exact("0.2"), 0).contains(0));
}

TEST_CASE("erf and hypot of three are settled at their edges") {
    constexpr Digits down{5, td::Rounding::down};
    constexpr Digits up{5, td::Rounding::up};
    CHECK(td::erf(0, down).toIntervalString() == "0 +/- 0");
    CHECK(td::erf(-10007, down).toString() == "-0.99999");
    CHECK(td::erf(4, down).toString() == "0.99999");
    CHECK(td::erf(td::exact("1e999999999"), up).toString() == "1.0000");
    CHECK(td::erf(td::exact("1e-999999999"), up).toString() == "1.1284e-999999999");
    CHECK(erf(Decimal{"0 +/- 100"}).radius() < td::exact("1.01"));
    CHECK(td::hypot(2, 3, 6, up).toIntervalString() == "7 +/- 0");
    CHECK(td::hypot(3, td::exact("1e-999999999"), 4, up).toString() == "5.0001");
    CHECK(td::hypot(td::Rational(1, 3), td::Rational(2, 3), td::Rational(-2, 3), up).isExact());
}

TEST_CASE("the registry calls a function by its name") {
    const td::RegistryEntry& power = *td::findFunction("pow", 2);
    const std::array<td::Argument, 2> arguments{2, td::Rational(1, 2)};
    CHECK(power(arguments, Digits{5, td::Rounding::up}).toString() == "1.4143");
    CHECK(power.decide(arguments, td::Precision{10}).toString() == "1.414213562");
    CHECK(power(arguments, td::Precision{10}).contains(td::sqrt(2, Digits{40})));
    CHECK_THROWS_AS(power(arguments), td::PrecisionError);
    CHECK_THROWS_AS(power({}), std::invalid_argument);
    CHECK_THROWS_AS((*td::findFunction("root", 2))(arguments, Digits{5}), std::invalid_argument);
    CHECK((*td::findFunction("pi", 0))({}, Digits{3}).toString() == "3.14");
    CHECK(td::findFunction("pow", 3) == nullptr);
}
