// What a formula may do, and every function of the registry in every solver.
#include <truedigits/special/bessel.hpp>
#include <truedigits/special/gamma.hpp>

#include <thread>

#include "support/solver_checks.hpp"

namespace {

namespace td = truedigits;
using X = const td::Variable&;
using support::mentions;
using td::Digits;
using td::Rational;

/// An entry as a function of one argument. The others are fixed: integers where their names say so.
class Slice {
public:
    Slice(const td::RegistryEntry& entry, std::size_t moving) : entry_(entry), moving_(moving) {
        std::istringstream names{std::string(entry.parameters)};
        for (std::string name; std::getline(names >> std::ws, name, ',');) {
            const bool isCount =
                name == "n" || name == "j" || (name[0] == 'm' && entry.header == "special/polynomials.hpp");
            const bool isElliptic = entry.header == "special/elliptic.hpp";
            fixed_.push_back(name == "k"              ? Rational(0)
                             : isCount && !isElliptic ? Rational(name[0] == 'm' ? 1 : 3)
                                                      : Rational(4 + 3 * std::ssize(fixed_), 17));
        }
        fixed_[moving] += entry.name == "acosh" ? 1 : 0;
    }

    [[nodiscard]] const Rational& place() const { return fixed_[moving_]; }

    td::Variable operator()(X x) const {
        std::vector<td::Variable> arguments(fixed_.begin(), fixed_.end());
        arguments[moving_] = x;
        return callFunction(entry_, arguments);
    }

    [[nodiscard]] td::Decimal<60> at(const Rational& x) const {
        std::vector<td::Argument> arguments(fixed_.begin(), fixed_.end());
        arguments[moving_] = x;
        return entry_(arguments, Digits{60});
    }

private:
    const td::RegistryEntry& entry_;
    std::size_t moving_;
    std::vector<Rational> fixed_;
};

bool agree(const td::BigDecimal& x, const td::Decimal<60>& expected) {
    UNSCOPED_INFO(x << " for " << expected);
    return withRadius(expected, td::exact("1e-18")).overlaps(x);
}

/// The expected values are differences and sums of the function's own values, which other tests set against
/// Arb's.
void checkSolvers(const Slice& f) {
    const Digits digits{12};
    const Rational x = f.place();
    const Rational step(1, 1'000'000'000'000);
    const td::Decimal<60> slope = (f.at(x + step) - f.at(x - step)) / (2 * step);
    CHECK(agree(td::derivative(f, x, 1, digits), slope));
    const auto bent = [&](X t) { return f(t) + t * t; };
    CHECK(agree(td::derivative(bent, x, 2, digits),
                (f.at(x + step) - 2 * f.at(x) + f.at(x - step)) / (step * step) + 2));

    const Rational reach(1, 400);
    const td::QuadratureRule rule = td::gaussLegendre(6, Digits{30});
    td::Decimal<60> sum = 2 * reach;
    for (std::size_t k = 0; k < rule.nodes.size(); ++k) {
        sum += f.at(x + reach * Rational(rule.nodes[k])) * rule.weights[k] * reach;
    }
    CHECK(agree(td::integrate([&](X t) { return f(t) + 1; }, x - reach, x + reach, digits), sum));

    const auto level = [&, value = f.at(x)](X t) { return f(t) - value + 1000 * (t - x); };
    const std::vector<td::BigDecimal> roots = td::findRoots(level, x - reach, x + 2 * reach, digits);
    REQUIRE(roots.size() == 1);
    CHECK(roots[0] == x.toDecimal(digits));

    const td::Decimal<30> blur = td::exact("1e-6");
    const td::Decimal<30> range = td::propagate(f, withRadius(td::Decimal<30>{x}, blur));
    CHECK(range.overlaps(f.at(x + Rational(blur))));
    CHECK(range.radius() <= abs(slope) * blur * Rational(101, 100) + td::exact("1e-30"));
}

} // namespace

TEST_CASE("every function of the registry works in every solver") {
    for (const td::RegistryEntry& entry : td::registry()) {
        INFO(entry.name << "(" << entry.parameters << ")");
        if (entry.arity == 0) {
            const auto line = [&](X x) { return x * callFunction(entry, {}); };
            CHECK(td::derivative(line, 1, 1, Digits{40}) == entry({}, Digits{40}));
            continue;
        }
        for (std::size_t moving = 0; moving < entry.arity; ++moving) {
            INFO("by argument " << moving);
            if (const Slice f(entry, moving); !f.place().isInteger()) {
                CHECK_NOTHROW(checkSolvers(f));
            }
        }
    }
}

TEST_CASE("derivatives of high order, and by two arguments at once") {
    // The n-th derivative of 1 / (1 - x) is n! / (1 - x)^(n + 1).
    CHECK(td::derivative([](X x) { return 1 / (1 - x); }, Rational(1, 3), 300, Digits{25}) ==
          (td::factorial(300) * pow(Rational(3, 2), 301)).toDecimal(Digits{25}));
    // From mpmath: zeta(2, 1, 12) and diff(lambda x: besselj(x, x), 2, 3).
    CHECK(td::derivative([](X x) { return zeta(x); }, 2, 12, Digits{20}).toString() ==
          "479001600.00012917532");
    CHECK(td::derivative([](X x) { return besselJ(x, x); }, 2, 3, Digits{20}).toString() ==
          "-0.041185631964773693943");
    CHECK(td::derivative([](X x) { return pochhammer(x, -1); }, 3, 1, Digits{5}) == Rational(-1, 4));
    CHECK(td::derivative([](X x) { return sin(x); }, 0, 4, Digits{20}).toString() == "0");
}

TEST_CASE("there is no derivative at a kink, a jump or a tie") {
    const support::Formula formulas[] = {
        [](X x) { return abs(x - 1); },         [](X x) { return floor(x); },
        [](X x) { return fmax(x, 1); },         [](X x) { return x < 1 ? 2 * x : x; },
        [](X x) { return x == 1 ? 1 : x * x; }, [](X x) { return sqrt(x - 1); },
        [](X x) { return copysign(x, x - 1); }, [](X x) { return atan2(x - 1, -1); },
        [](X x) { return cbrt(x - 1); },        [](X x) { return round(x / 2); }};
    for (const support::Formula f : formulas) {
        CHECK_THROWS_WITH(td::derivative(f, 1, 1, Digits{10}), mentions("near x = 1"));
    }
    CHECK_THROWS_AS(td::derivative(formulas[0], 1, -1, Digits{10}), std::invalid_argument);
    CHECK_THROWS_AS(td::derivative(formulas[0], 2, 2001, Digits{10}), std::length_error);
}

TEST_CASE("a formula that compares or throws gives no false result") {
    const auto cases = [](X x) { return x < Rational(1, 3) ? x : x >= Rational(1, 2) ? 2 : 1; };
    CHECK(td::integrate(cases, 0, 1, Digits{25}) == Rational(11, 9).toDecimal(Digits{25}));
    CHECK(td::propagate(cases, td::Decimal<20>{"0.4 +/- 0.2"}).contains(td::Decimal<20>{"1.1 +/- 0.9"}));
    CHECK_THROWS_AS(td::findRoots([&](X x) { return cases(x) - Rational(1, 2); }, 0, 1, Digits{10}),
                    td::Undecided);

    // The loop makes more comparisons than may be guessed, and the formula swallows the error.
    const auto sawtooth = [](td::Variable x) {
        try {
            while (x > 1) {
                x -= 1;
            }
            return x;
        } catch (...) {
            return td::Variable(1000);
        }
    };
    CHECK(td::integrate(sawtooth, 0, 20, Digits{12}) == 10);

    const auto guarded = [](X x) { return x > 2 ? throw std::out_of_range("too far") : x; };
    CHECK_THROWS_AS(td::integrate(guarded, 0, 3, Digits{10}), std::out_of_range);
    CHECK(td::integrate(guarded, 0, 1, Digits{10}) == Rational(1, 2));
    CHECK_THROWS_AS(td::integrate([](X x) { return polygamma(Rational(1, 2), x); }, 1, 2, Digits{10}),
                    std::invalid_argument);
}

TEST_CASE("a Variable serves one call of its formula") {
    const auto nested = [](X x) { return td::integrate([&](X y) { return x * y + 1; }, 0, 1, Digits{5}); };
    CHECK_THROWS_WITH(td::derivative(nested, 1, 1, Digits{5}), mentions("do not nest"));
    std::optional<td::Variable> kept;
    const auto keeps = [&](X x) { return kept ? *kept : kept.emplace(x); };
    CHECK_THROWS_AS(td::integrate(keeps, 0, 1, Digits{5}), std::logic_error);
    CHECK_THROWS_WITH(*kept + 1, mentions("only inside"));
}

TEST_CASE("each solver reports a share that never falls, and can be cancelled") {
    const auto f = [](X x) { return sin(x * x); };
    const Digits digits{20};
    using Progress = const td::ProgressCallback&;
    const std::function<void(Progress)> calls[] = {
        [&](Progress p) { (void)td::integrate(f, 1, 30, digits, p); },
        [&](Progress p) { (void)td::findRoots(f, 1, 10, digits, p); },
        [&](Progress p) { (void)td::derivative(f, 1, 10, digits, p); },
        [&](Progress p) { (void)td::propagate(f, td::Decimal<20>{"2 +/- 1"}, p); },
        [&](Progress p) { (void)td::gaussLegendre(20, digits, {.progress = p}); },
        [&](Progress p) { (void)td::polynomialRoots(support::wilkinson(12), digits, p); }};
    for (const auto& call : calls) {
        std::vector<double> shares;
        call([&](double share) { return shares.push_back(share), true; });
        REQUIRE_FALSE(shares.empty());
        CHECK((std::is_sorted(shares.begin(), shares.end()) && shares.back() > 0 && shares.back() <= 1));
        CHECK_THROWS_AS(call([](double) { return false; }), td::Cancelled);
    }
    CHECK_THROWS_WITH(td::integrate(f, 1, 1000, digits, {.evaluations = 500}),
                      mentions("evaluations, 500, are spent"));
    CHECK_THROWS_AS(td::integrate(f, 1, 2, digits, {.effort = -1}), std::invalid_argument);
}

TEST_CASE("results too long for memory are refused before they are worked out") {
    const auto f = [](X x) { return sin(x); };
    const auto limit = mentions("maxSolverDigits");
    CHECK_THROWS_WITH(td::derivative(f, 1, 2000, Digits{25'001}), limit);
    CHECK_THROWS_WITH(td::integrate(f, 0, 1, Digits{244'141}), limit);
    CHECK_THROWS_WITH(td::findRoots(f, 1, 100, Digits{20'000'000}), limit);
    CHECK_THROWS_WITH(td::gaussLegendre(20'000, Digits{25'001}), limit);
    CHECK_THROWS_WITH(td::polynomialRoots(support::Integers(101, 1), Digits{5'000'001}), limit);
}

TEST_CASE("threads integrate side by side") {
    std::array<td::BigDecimal, 4> results;
    std::vector<std::thread> threads;
    for (std::size_t i = 0; i < results.size(); ++i) {
        threads.emplace_back([&results, i] {
            results[i] = td::integrate([](X x) { return 1 / x; }, 1, 10, Digits{40 + 20 * i});
        });
    }
    for (std::size_t i = 0; i < results.size(); ++i) {
        threads[i].join();
        CHECK(results[i] == td::ln10(Digits{40 + 20 * i}));
    }
}
