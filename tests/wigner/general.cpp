#include "reference.hpp"
#include "support/catch.hpp"
#include <truedigits/detail/recoupling/contraction.hpp>
#include <truedigits/detail/recoupling/network.hpp>

#include <fstream>
#include <map>
#include <sstream>

namespace {

/// The ring of 2n triads with opposite ones joined, which is the 3n-j symbol of the first kind.
td::Triads moebiusLadder(int n) {
    std::vector<int> ends;
    for (int vertex = 0; vertex < 2 * n; ++vertex) {
        const int rung = 2 * n + 1 + vertex % n;
        ends.insert(ends.end(), {vertex + 1, -((vertex + 1) % (2 * n) + 1), vertex < n ? rung : -rung});
    }
    return reference::Draw::triadsOf(ends);
}

std::size_t occurrences(const std::string& text, const std::string& part) {
    std::size_t count = 0;
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) {
        ++count;
    }
    return count;
}

/// The value of a printed formula with one to three sums and no delta, where each x is at most `most`.
double valueOfFormula(std::string text, const std::vector<int>& js, int most) {
    std::replace_if(
        text.begin(), text.end(),
        [](char c) { return std::string_view("(){};,").find(c) != std::string::npos; }, ' ');
    const std::size_t phaseStart = text.find('^') + 1;
    const std::size_t weightStart = text.find("  2 x1 + 1");
    const std::size_t sixJStart = text.rfind("+ 1 ") + 3;
    std::vector<int> xs(occurrences(text, "+ 1 "));
    const auto valueOf = [&](const std::string& name) {
        return (name[0] == 'j' ? js : xs).at(std::stoul(name.substr(1)) - 1);
    };
    double sum = 0;
    for (std::size_t place = 0; place < xs.size();) {
        int exponent = 0;
        int multiple = 1;
        std::istringstream phase(text.substr(phaseStart, weightStart - phaseStart));
        for (std::string word; phase >> word;) {
            const bool isName = word.size() > 1;
            exponent += isName ? (word[0] == '-' ? -valueOf(word.substr(1)) : multiple * valueOf(word)) : 0;
            multiple = word == "-" ? -1 : (word == "2" ? 2 : 1);
        }
        double term = reference::phase(exponent);
        std::istringstream sixJs(text.substr(sixJStart));
        for (std::array<std::string, 6> n; sixJs >> n[0] >> n[1] >> n[2] >> n[3] >> n[4] >> n[5];) {
            std::array<int, 6> twice{};
            std::transform(n.begin(), n.end(), twice.begin(), valueOf);
            term *= reference::onHalves(td::wigner6j<double>, twice);
        }
        for (const int x : xs) {
            term *= x + 1;
        }
        sum += term;
        for (place = 0; place < xs.size() && ++xs[place] > most; ++place) {
            xs[place] = 0;
        }
    }
    return sum;
}

} // namespace

TEST_CASE("every known 3n-j value") {
    std::ifstream table(WIGNER_TEST_DIR "/known_3nj.tsv");
    int rows = 0;
    for (std::string row; std::getline(table, row);) {
        if (row.starts_with('#')) {
            continue;
        }
        std::istringstream columns(row);
        std::array<std::string, 4> cells;
        for (std::string& cell : cells) {
            std::getline(columns, cell, '\t');
        }
        CAPTURE(row);
        const td::Triads triads(cells[1]);
        const std::vector<td::HalfInt> js = td::WignerInput(triads.toString() + "\n" + cells[2]).js(0);
        const reference::Fraction expected(cells[3]);
        CHECK(reference::signedSquare(td::wigner3nj(triads, js)) == expected);
        CHECK(reference::signedSquare(td::wigner3njPlainSum(triads, js)) == expected);
        CHECK(td::wigner3nj<double>(triads, js) == reference::nearest(expected));
        if (cells[0] == "java-12j-2") {
            const int sign = reference::phase((js[1] + js[7] + js[10]).twice());
            CHECK(sign * reference::signedSquare(td::wigner12j(2, js)) == expected);
        } else if (cells[0] != "random") {
            CHECK(td::Triads::preset(cells[0]) == triads);
        }
        if (cells[0].starts_with("12j") || cells[0].starts_with("15j")) {
            const auto named = cells[0].starts_with("12j") ? td::wigner12j<> : td::wigner15j<>;
            CHECK(reference::signedSquare(named(cells[0].back() - '0', js, {})) == expected);
        }
        ++rows;
    }
    CHECK(rows == 78);
}

TEST_CASE("reduction equals the plain sum on random graphs") {
    reference::Draw draw(10);
    std::map<std::string, int> seen;
    for (int round = 0; round < 1800; ++round) {
        const int arguments = 3 + 3 * (round % 6);
        const td::Triads triads = draw.graph(arguments);
        const std::vector<int> twice = draw.admissible(triads, arguments <= 9 ? 5 : 3);
        const std::vector<td::HalfInt> js = reference::halves(twice);
        const std::string formula = triads.formula().value_or("");
        CAPTURE(triads, twice, formula);
        const td::BigSurd value = td::wigner3nj(triads, js);
        REQUIRE(value == td::wigner3njPlainSum(triads, js));
        if (value.sign() != 0) {
            ++seen[value.sign() < 0 ? "negative" : "positive"];
            seen["bridge"] += occurrences(formula, ", 0)") != 0 ? 1 : 0;
            seen["pair"] += occurrences(formula, ", j") != 0 ? 1 : 0;
            seen["loop"] += occurrences(formula, "^(1/2)") != 0 ? 1 : 0;
            seen["sum"] += occurrences(formula, "sum") != 0 ? 1 : 0;
            seen["parts"] +=
                td::detail::recoupling::split(td::detail::recoupling::networkOf(triads).graph, {})[1].empty()
                    ? 0
                    : 1;
        }
    }
    for (const auto& [feature, count] : seen) {
        CAPTURE(feature);
        CHECK(count >= 20);
    }
}

TEST_CASE("reduction equals the plain sum on graphs that need several sums") {
    reference::Draw draw(11);
    for (int found = 0; found < 60;) {
        const td::Triads triads = draw.graph(15 + 3 * (found % 3));
        if (occurrences(triads.formula().value_or(""), "(2 x") >= 2) {
            const std::vector<td::HalfInt> js = reference::halves(draw.admissible(triads, 3));
            CAPTURE(triads, js);
            REQUIRE(td::wigner3nj(triads, js) == td::wigner3njPlainSum(triads, js));
            ++found;
        }
    }
}

TEST_CASE("values that need several primes do not depend on the reduction") {
    using namespace td::detail::recoupling;
    reference::Draw draw(12);
    for (const char* name : {"15j-3", "15j-4", "15j-5"}) {
        const td::Triads& triads = td::Triads::preset(name);
        std::vector<int> twice = draw.admissible(triads, 3);
        for (int& j : twice) {
            j += 12;
        }
        const td::BigSurd value = td::wigner3nj(triads, reference::halves(twice));
        CHECK(value.sign() != 0);
        for (unsigned seed = 100; seed < 104; ++seed) {
            const Plan other(Reduction(networkOf(triads).graph, seed).take());
            CHECK(Contraction(other, twice).evaluate([](double) {}).as<td::BigSurd>() == value);
        }
    }
}

TEST_CASE("an index with the same sign twice is summed as written") {
    // The sum of (-1)^J (a b c; m)^2 is (-1)^J.
    const td::Triads squares("3 / 1 2 3 / 1 2 3");
    CHECK(squares.sameSignIndices() == std::vector{1, 2, 3});
    CHECK(!squares.formula());
    CHECK(reference::signedSquare(td::wigner3nj(squares, reference::halves({2, 3, 5}))) == -1);
    CHECK(reference::signedSquare(td::wigner3nj(squares, reference::halves({2, 3, 3}))) == 1);
    // Only m3 = 0 counts here: -(1 1 1; 1 -1 0)(1 1 1; -1 1 0) twice.
    CHECK(reference::signedSquare(td::wigner3nj(td::Triads("3 / 1 2 3 / -1 -2 3"),
                                                reference::halves({2, 2, 2}))) == reference::Fraction(1, 9));
}

TEST_CASE("formulas have the least known number of sums") {
    CHECK(td::Triads::preset("6j").formula() == "{j1 j2 j3; j4 j5 j6}");
    CHECK(td::Triads("3 / 1 2 3 / -1 -2 -3").formula() == "1");
    CHECK(td::Triads("3 / 1 2 3 / -2 -1 -3").formula() == "(-1)^(j1 + j2 + j3)");
    CHECK(td::Triads("3 / 1 -1 3 / 2 -2 -3").formula() == "delta(j3, 0) (2 j1 + 1)^(1/2) (2 j2 + 1)^(1/2)");
    const std::map<std::string, std::size_t> sums{{"9j", 1},    {"12j-1", 1}, {"12j-2", 1}, {"15j-1", 1},
                                                  {"15j-2", 1}, {"15j-3", 2}, {"15j-4", 2}, {"15j-5", 3}};
    for (const auto& [name, count] : sums) {
        CAPTURE(name);
        CHECK(occurrences(td::Triads::preset(name).formula().value_or(""), "(2 x") <= count);
    }
}

TEST_CASE("a printed formula has the value of its symbol") {
    reference::Draw draw(15);
    for (std::size_t round = 0; round < 64; ++round) {
        const td::Triads& triads = td::Triads::preset(td::Triads::presetNames.at(1 + round % 8));
        const std::vector<int> twice = draw.admissible(triads, 4);
        CAPTURE(triads, twice);
        // The terms are below 1 and the nonzero values above 1e-7, so this tells any wrong phase.
        CHECK(std::abs(valueOfFormula(triads.formula().value_or(""), twice, 8) -
                       td::wigner3nj<double>(triads, reference::halves(twice))) < 1e-13);
    }
}

TEST_CASE("reduction holds on both sides of factorials of 16 bits") {
    for (const int j : {16'380, 16'383, 16'384, 32'760, 32'764, 32'765, 32'768, 100'000}) {
        const std::vector<td::HalfInt> js{j, j, 3, j, j, 4};
        CHECK(td::wigner3nj(td::Triads::preset("6j"), js) == td::wigner6j(j, j, 3, j, j, 4));
    }
}

TEST_CASE("a 300j ladder is one sum") {
    const td::Triads ladder = moebiusLadder(100);
    CHECK(occurrences(ladder.formula().value_or(""), "(2 x") == 1);
    // With every rung 0, each triad is 1 / sqrt(2j + 1) and the ring is a loop: 5 / 5^100.
    std::vector<td::HalfInt> js(300, 2);
    std::fill(js.begin() + 200, js.end(), 0);
    reference::Fraction expected = 1;
    for (int power = 0; power < 2 * 99; ++power) {
        expected /= 5;
    }
    CHECK(reference::signedSquare(td::wigner3nj(ladder, js)) == expected);
}

TEST_CASE("progress rises to the end and can cancel") {
    const td::Triads& triads = td::Triads::preset("15j-5");
    for (const auto& [method, j] :
         {std::pair{&td::wigner3nj<>, 16}, std::pair{&td::wigner3njPlainSum<>, 2}}) {
        const std::vector<td::HalfInt> js(15, j);
        std::vector<double> fractions;
        const td::BigSurd value = method(triads, js, [&](double fraction) {
            fractions.push_back(fraction);
            return true;
        });
        REQUIRE(fractions.size() >= 3);
        CHECK(std::is_sorted(fractions.begin(), fractions.end()));
        CHECK(fractions.front() >= 0);
        CHECK(fractions.back() > 0.6);
        CHECK(fractions.back() <= 1);
        CHECK_THROWS_AS(method(triads, js, [](double fraction) { return fraction < 0.3; }), td::Cancelled);
        CHECK(td::wigner3nj(triads, js) == value);
    }
}

TEST_CASE("progress is reported where the factorials are nearly all the work") {
    const std::vector<td::HalfInt> js{3'000, 3'000, 3'000, 0, 3'000, 3'000};
    std::vector<double> fractions;
    const td::BigSurd value = td::wigner3nj(td::Triads::preset("6j"), js, [&](double fraction) {
        fractions.push_back(fraction);
        return true;
    });
    CHECK(reference::signedSquare(value) == reference::Fraction(1, 6'001 * 6'001));
    REQUIRE(fractions.size() >= 3);
    CHECK(fractions.back() > 0.6);
}

TEST_CASE("a cancelled call and a value past double name the call") {
    using support::mentions;
    CHECK_THROWS_WITH(td::wigner12j(2, std::vector<td::HalfInt>(12, 1), [](double) { return false; }),
                      mentions("wigner12j(1, 1,") && mentions("cancelled"));
    // Each pair of closed loops counts 2j + 1.
    std::vector<int> ends;
    std::vector<td::HalfInt> js;
    for (int first = 1; first < 300; first += 3) {
        ends.insert(ends.end(), {first, -first, first + 2, first + 1, -first - 1, -first - 2});
        js.insert(js.end(), {1'000, 1'000, 0});
    }
    const td::Triads loops = reference::Draw::triadsOf(ends);
    CHECK(td::wigner3nj(loops, js) == td::BigSurd(td::Rational(td::BigInt(pow(td::BigInt(2'001), 100)))));
    CHECK_THROWS_AS(td::wigner3nj<double>(loops, js), std::overflow_error);
    CHECK_THROWS_WITH(td::wigner3nj<double>(loops, js), mentions("wigner3nj(1000, 1000, 0,"));
}

TEST_CASE("a plain sum is refused for the length of its products") {
    // A ring of 200 equal j with rungs of 0 has only 2j + 1 terms, each a product of 200 long factors.
    std::vector<int> ends;
    for (int vertex = 0; vertex < 200; ++vertex) {
        const int rung = 201 + vertex / 2;
        ends.insert(ends.end(), {vertex % 2 == 0 ? rung : -rung, vertex + 1, -((vertex + 1) % 200 + 1)});
    }
    std::vector<td::HalfInt> js(300, 0);
    std::fill_n(js.begin(), 200, 1'000);
    const auto stop = [](double) { return false; };
    CHECK_THROWS_AS(td::wigner3njPlainSum(reference::Draw::triadsOf(ends), js, stop), std::length_error);
}

TEST_CASE("wrong counts and kinds and huge work are refused") {
    using support::mentions;
    const std::vector<td::HalfInt> js(15, 100'000);
    CHECK_THROWS_WITH(td::wigner12j(1, js),
                      mentions("wigner12j(") && mentions("expected 12 values of j, found 15"));
    CHECK_THROWS_AS(td::wigner12j(1, js), std::invalid_argument);
    CHECK_THROWS_WITH(td::wigner15j(6, js), mentions("the kind is 6"));
    CHECK_THROWS_AS(td::wigner15j(0, js), std::domain_error);
    CHECK_THROWS_WITH(td::wigner15j(5, js), mentions("maxWignerBytes"));
    CHECK_THROWS_WITH(td::wigner15j(1, js), mentions("maxWignerSteps"));
    CHECK_THROWS_AS(td::wigner3njPlainSum(td::Triads::preset("15j-1"), js), std::length_error);
    CHECK_THROWS_AS(td::wigner3nj(td::Triads::preset("6j"), reference::halves({2, 2, 2, 2, 2, -2})),
                    std::domain_error);
    reference::Draw draw(13);
    const std::vector<td::HalfInt> many(120, 50);
    td::Triads tangle = draw.graph(120);
    while (td::brokenRule3nj(tangle, many)) {
        tangle = draw.graph(120);
    }
    CHECK_THROWS_AS(td::wigner3nj(tangle, many), std::length_error);
}

TEST_CASE("the arguments of a 3n-j symbol may stand in double braces") {
    CHECK(td::wigner3nj(td::Triads::preset("6j"), {{1, 2, 3, "3/2", 1.5, td::half(3)}}) ==
          td::wigner6j(1, 2, 3, 1.5, 1.5, 1.5));
}
