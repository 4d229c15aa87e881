// Identities that hold exactly, among the symbols themselves.
#include "reference.hpp"
#include "support/catch.hpp"

#include <numeric>

namespace {

td::BigSurd threeJOf(int j1, int j2, int j3, int m1, int m2, int m3) {
    return reference::onHalves(td::wigner3j<>, std::array{j1, j2, j3, m1, m2, m3});
}

td::BigSurd sixJOf(int a, int b, int c, int d, int e, int f) {
    return reference::onHalves(td::wigner6j<>, std::array{a, b, c, d, e, f});
}

td::BigSurd surdOf(int integer) {
    return td::BigSurd(td::Rational(integer));
}

/// The sum over x of (2x + 1) times a ring of 6j symbols: the textbook 3n-j symbols of the first and
/// the second kind, whose arguments are all j, all l and all k.
td::BigSurdVec ringSum(int kind, const std::vector<int>& twice) {
    const std::size_t n = twice.size() / 3;
    const int* j = twice.data();
    const int* l = j + n;
    const int* k = l + n;
    const int total = std::accumulate(twice.begin(), twice.end(), 0);
    td::BigSurdVec sum;
    for (int x = std::abs(j[0] - k[0]); x <= j[0] + k[0]; x += 2) {
        td::BigSurd term = surdOf(reference::phase(total + (static_cast<int>(n) + kind - 2) * x) * (x + 1));
        for (std::size_t i = 0; i + 1 < n; ++i) {
            term *= sixJOf(j[i], k[i], x, k[i + 1], j[i + 1], l[i]);
        }
        sum += term * (kind == 1 ? sixJOf(j[n - 1], k[n - 1], x, j[0], k[0], l[n - 1])
                                 : sixJOf(j[n - 1], k[n - 1], x, k[0], j[0], l[n - 1]));
    }
    return sum;
}

} // namespace

TEST_CASE("3j and 6j are orthogonal") {
    reference::Draw draw(5);
    for (const int most : {3, 6, 11, 20, 45, 90, 130}) {
        const auto [j1, j2, j3, m1, m2, m3] = draw.threeJ(most);
        const auto [a, b, c, d, e, f] = draw.sixJ(most);
        for (const int shift : {0, 2}) {
            td::BigSurdVec overM;
            for (int m = -j1; m <= j1; m += 2) {
                overM += surdOf(j3 + 1) * threeJOf(j1, j2, j3, m, -m - m3, m3) *
                         threeJOf(j1, j2, j3 + shift, m, -m - m3, m3);
            }
            td::BigSurdVec overJ;
            for (int x = std::abs(a - b); x <= a + b; x += 2) {
                overJ +=
                    surdOf((x + 1) * (f + 1)) * sixJOf(a, b, x, d, e, f) * sixJOf(a, b, x, d, e, f + shift);
            }
            CHECK(overM == td::BigSurdVec(surdOf(shift == 0 ? 1 : 0)));
            CHECK(overJ == td::BigSurdVec(surdOf(shift == 0 ? 1 : 0)));
        }
    }
}

TEST_CASE("3j and 6j have the Regge symmetries") {
    reference::Draw draw(6);
    for (int most = 1; most < 300; most += 3) {
        const auto [j1, j2, j3, m1, m2, m3] = draw.threeJ(most);
        REQUIRE(threeJOf(j1, j2, j3, m1, m2, m3) == threeJOf(j1, (j2 + j3 - m1) / 2, (j2 + j3 + m1) / 2,
                                                             j3 - j2, (j2 - j3 - m1) / 2 - m3,
                                                             (j2 - j3 + m1) / 2 + m3));
        const auto [a, b, c, d, e, f] = draw.sixJ(most);
        const int s = (b + c + e + f) / 2;
        REQUIRE(sixJOf(a, b, c, d, e, f) == sixJOf(a, s - b, s - c, d, s - e, s - f));
    }
}

TEST_CASE("6j satisfies the Biedenharn-Elliott identity") {
    reference::Draw draw(7);
    int nonzero = 0;
    for (int most = 1; most < 120; ++most) {
        const auto [p, q, r, e, a, d] = draw.sixJ(most);
        const int c = draw.between(0, most);
        const int b = draw.coupling(p, c);
        const int f = draw.coupling(q, c);
        td::BigSurdVec sum;
        for (int x = std::abs(a - b); x <= a + b; x += 2) {
            sum += surdOf(reference::phase(a + b + c + d + e + f + p + q + r + x) * (x + 1)) *
                   sixJOf(a, b, x, c, d, p) * sixJOf(c, d, x, e, f, q) * sixJOf(e, f, x, b, a, r);
        }
        const td::BigSurd product = sixJOf(p, q, r, e, a, d) * sixJOf(p, q, r, f, b, c);
        nonzero += product.sign() != 0 ? 1 : 0;
        REQUIRE(sum == td::BigSurdVec(product));
    }
    CHECK(nonzero > 40);
}

TEST_CASE("12j and 15j of the first and second kinds are the textbook sums") {
    reference::Draw draw(8);
    for (int round = 0; round < 30; ++round) {
        const int most = 2 + round / 2;
        const std::vector<int> twelve = draw.admissible(td::Triads::preset("12j-1"), most);
        REQUIRE(td::BigSurdVec(td::wigner12j(1, reference::halves(twelve))) == ringSum(1, twelve));
        for (const int kind : {1, 2}) {
            const std::vector<int> fifteen =
                draw.admissible(td::Triads::preset("15j-" + std::to_string(kind)), most);
            REQUIRE(td::BigSurdVec(td::wigner15j(kind, reference::halves(fifteen))) ==
                    ringSum(kind, fifteen));
        }
    }
    const std::vector<int> large(15, 60);
    CHECK(td::BigSurdVec(td::wigner15j(1, reference::halves(large))) == ringSum(1, large));
}

// Yutsis, Levinson and Vanagas (19.3).
TEST_CASE("12j of the second kind is the textbook sum") {
    // With every j = 1 the 6j symbol is -1/3, 1/6 and 1/6 for x = 0, 1 and 2: 1/81 + 3/1296 + 5/1296.
    CHECK(td::wigner12j(2, std::vector<td::HalfInt>(12, 1)).toString() == "1/54");

    reference::Draw draw(16);
    for (int round = 0; round < 60; ++round) {
        const std::vector<int> twice = draw.admissible(td::Triads::preset("12j-2"), 2 + round / 6);
        const auto j = [&](std::size_t index) { return twice[index - 1]; };
        td::BigSurdVec sum;
        for (int x = std::abs(j(1) - j(3)); x <= j(1) + j(3); x += 2) {
            sum += surdOf(x + 1) * sixJOf(j(1), j(3), x, j(10), j(9), j(5)) *
                   sixJOf(j(1), j(3), x, j(12), j(11), j(6)) * sixJOf(j(2), j(4), x, j(10), j(9), j(7)) *
                   sixJOf(j(2), j(4), x, j(12), j(11), j(8));
        }
        const int sign = reference::phase(j(5) - j(6) - j(7) + j(8));
        CAPTURE(twice);
        REQUIRE(td::BigSurdVec(surdOf(sign) * td::wigner12j(2, reference::halves(twice))) == sum);
    }
}

TEST_CASE("15j of the third kind is one sum over a 6j and two 9j") {
    const auto nineJOf = [](auto... twice) { return td::wigner9j(td::half(twice)...); };
    reference::Draw draw(17);
    for (int round = 0; round < 60; ++round) {
        const std::vector<int> twice = draw.admissible(td::Triads::preset("15j-3"), 2 + round / 6);
        const auto j = [&](std::size_t index) { return twice[index - 1]; };
        td::BigSurdVec sum;
        for (int x = std::abs(j(3) - j(12)); x <= j(3) + j(12); x += 2) {
            sum += surdOf(reference::phase(x + j(8) - j(12) - j(4)) * (x + 1)) *
                   sixJOf(j(3), j(12), x, j(13), j(4), j(8)) *
                   nineJOf(j(3), j(12), x, j(1), j(10), j(7), j(5), j(14), j(9)) *
                   nineJOf(j(4), j(13), x, j(2), j(11), j(7), j(6), j(15), j(9));
        }
        CAPTURE(twice);
        REQUIRE(td::BigSurdVec(td::wigner15j(3, reference::halves(twice))) == sum);
    }
}
