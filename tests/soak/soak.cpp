// The soak. TRUEDIGITS_SOAK_SCALE multiplies its length, and TRUEDIGITS_SOAK_SEED picks other arguments.
#include <truedigits/detail/binary_limbs/path.hpp>

#include <cstdlib>
#include <iostream>

#include "support/catch.hpp"

#include "trees.hpp"

namespace soak {
namespace {

std::int64_t setting(const char* name) {
    const char* text = std::getenv(name);
    return text == nullptr ? 1 : std::stoll(text);
}

/// Runs `draw(random, tally, round)` so many times, on each limb path in turn.
template <class Draw>
void run(const char* name, std::int64_t rounds, const Draw& draw) {
    namespace limbs = td::detail::limbs;
    const std::vector<limbs::Path> paths = limbs::availablePaths();
    const std::int64_t seed = setting("TRUEDIGITS_SOAK_SEED");
    Random random(static_cast<std::uint64_t>(seed));
    Tally tally;
    constexpr std::size_t mostFaults = 200;
    for (std::int64_t round = 0; round < rounds && tally.faults.size() < mostFaults; ++round) {
        const limbs::ForcedPath forced(paths[static_cast<std::size_t>(round + seed) % paths.size()]);
        draw(random, tally, round);
    }
    std::cout << name << ", seed " << seed << ": " << tally << std::endl;
    for (const std::string& fault : tally.faults) {
        FAIL_CHECK(fault);
    }
    CHECK(tally.cases > tally.open);
}

/// Runs `draw(subject, random, tally)` on every subject, `rounds` times the scale.
template <class Draw>
void runSubjects(const char* name, std::int64_t rounds, const Draw& draw) {
    run(name, rounds * setting("TRUEDIGITS_SOAK_SCALE"), [&](Random& random, Tally& tally, std::int64_t) {
        for (const Subject& subject : allSubjects()) {
            draw(subject, random, tally);
        }
    });
}

Call drawCall(const Subject& subject, Random& random, std::int64_t mostDigits) {
    const std::string x = drawArgument(subject.first, random, drawLength(random, mostDigits));
    const std::string y = drawSecond(subject, x, random, drawLength(random, mostDigits));
    return {subject, x, y, drawLength(random, mostDigits)};
}

void judgeSpans(const Call& call, Random& random, Tally& tally) {
    const Span x = drawSpan(call.x, random);
    const Span y = drawSpan(call.y, random);
    judgeIntervals(call.subject, x, y, call.extreme, random, tally);
}

TEST_CASE("soak: digit runs and table boundaries", "[soak]") {
    runSubjects("runs and boundaries", 100, [](const Subject& subject, Random& random, Tally& tally) {
        judgeRounding(drawCall(subject, random, 150), tally);
    });
}

TEST_CASE("soak: long arguments", "[soak]") {
    runSubjects("long arguments", 4, [](const Subject& subject, Random& random, Tally& tally) {
        const bool needsTable = subject.name == "zeta" || subject.name.find("amma") != std::string::npos;
        Call call = drawCall(subject, random, needsTable ? 1000 : 4000);
        call.digits = fixedCapacity + random.size(needsTable ? 1000 : 15000);
        judgeRounding(call, tally);
        judgeSpans(call, random, tally);
    });
}

TEST_CASE("soak: results next to a rounding boundary", "[soak]") {
    runSubjects("hard rounding", 30, [](const Subject& subject, Random& random, Tally& tally) {
        Call call = drawCall(subject, random, 100);
        call.digits = random.oneIn(4) ? call.digits : random.size(40);
        moveNextToBoundary(call, 3 + random.size(100), random);
        judgeRounding(call, tally);
    });
}

TEST_CASE("soak: intervals that are narrow or wide or touch an edge", "[soak]") {
    runSubjects("intervals", 100, [](const Subject& subject, Random& random, Tally& tally) {
        judgeSpans(drawCall(subject, random, 150), random, tally);
    });
}

TEST_CASE("soak: extreme exponents", "[soak]") {
    runSubjects("extreme exponents", 4, [](const Subject& subject, Random& random, Tally& tally) {
        Call call = drawCall(subject, random, fixedCapacity);
        call.extreme = true;
        const std::int64_t which = subject.second ? random.between(0, 2) : 0;
        call.x = which != 1 ? drawExtreme(random, random.size(fixedCapacity)) : call.x;
        call.y = which != 0 ? drawExtreme(random, random.size(fixedCapacity)) : call.y;
        judgeRounding(call, tally);
        judgeSpans(call, random, tally);
    });
}

TEST_CASE("soak: expression trees", "[soak]") {
    run("trees", 100 * setting("TRUEDIGITS_SOAK_SCALE"),
        [](Random& random, Tally& tally, std::int64_t) { Forest(random, tally).grow(); });
}

TEST_CASE("soak: every argument of up to three digits", "[soak]") {
    // From -999 to 999, with the point in each of four places. The short soak takes every 61st.
    constexpr std::int64_t mantissas = 1999;
    const std::int64_t stride = setting("TRUEDIGITS_SOAK_SCALE") > 1 ? 1 : 61;
    run("three digits", 4 * mantissas / stride, [stride](Random& random, Tally& tally, std::int64_t round) {
        const auto argument = [](std::int64_t index) {
            return std::to_string(index % mantissas - 999) + "e-" + std::to_string(index / mantissas);
        };
        const std::string x = argument(round * stride);
        for (const Subject& subject : allSubjects()) {
            const std::string y = subject.second ? argument(random.between(0, 4 * mantissas - 1)) : "1";
            judgeRounding({subject, x, y, random.size(fixedCapacity)}, tally);
            judgeIntervals(subject, Span::typed(x), Span::typed(y), false, random, tally);
        }
    });
}

TEST_CASE("soak: the judges notice a wrong result", "[soak]") {
    Subject wrong = unary(
        "exp", {-1, 0},
        [](const auto& x, auto... digits) { return td::exp(x + td::Rational(1, 10'000), digits...); },
        arb_exp);
    Random random(1);
    Tally tally;
    judgeRounding({wrong, "1.2345", "1", 12}, tally);
    CHECK(tally.faults.size() == 2 * allRoundings.size());
    tally = {};
    judgeIntervals(wrong, Span::typed("1.2345"), {}, false, random, tally);
    CHECK(tally.faults.size() == 2);
}

} // namespace
} // namespace soak
