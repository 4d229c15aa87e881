// The formulas of Mathar's paper, summed in Decimal arithmetic, as independent checks.
#include <truedigits/bernoulli.hpp>
#include <truedigits/constants.hpp>
#include <truedigits/elementary.hpp>
#include <truedigits/special.hpp>

#include "support/catch.hpp"

namespace td = truedigits;

namespace {

using Wide = td::Decimal<80>;

/// Each series below is cut where its tail is smaller than this.
const Wide tail{"0 +/- 1e-70"};

/// A wide interval would overlap anything, so ours must have its digits too.
void checkAgreement(const Wide& formula, const Wide& ours, std::int64_t leastDigits = Wide::capacity) {
    CAPTURE(formula.toIntervalString(), ours.toIntervalString());
    CHECK(formula.digits() >= 65);
    CHECK(ours.digits() >= leastDigits);
    CHECK(formula.overlaps(ours));
}

/// Broadhurst's sums: a_k / (2^floor(p (k + 1) / 2) k^n) over k >= 1, where a has the period 8.
Wide broadhurst(int n, int p, const std::array<int, 8>& a) {
    Wide sum = tail;
    for (int k = 1; k <= 500; ++k) {
        sum += a[static_cast<std::size_t>(k - 1) % 8] * pow(Wide{2}, -(p * (k + 1) / 2)) / pow(Wide{k}, n);
    }
    return sum;
}

} // namespace

TEST_CASE("pi and ln 2 and zeta(3) agree with Broadhurst's sums") {
    checkAgreement(8 * broadhurst(1, 1, {1, 0, 0, -1, -1, -1, 0, 0}), td::pi<Wide>());
    checkAgreement(sqrt(8 * broadhurst(2, 1, {2, -5, -2, -7, -2, -5, 2, -3}) / 3), td::ln2<Wide>());
    checkAgreement((48 * broadhurst(3, 1, {1, -7, -1, 10, -1, -7, 1, 0}) +
                    32 * broadhurst(3, 3, {1, 1, -1, -2, -1, 1, 1, 0})) /
                       7,
                   zeta(Wide{3}));
}

TEST_CASE("Euler's constant agrees with Dilcher's series") {
    Wide sum = tail;
    for (int n = 1; n <= 60; ++n) {
        sum += (zeta(Wide{2 * n + 1}) - 1) / pow(Wide{4}, n) / (2 * n + 1);
    }
    checkAgreement(1 - log(td::exact<Wide>("1.5")) - sum, td::eulerGamma<Wide>());
}

TEST_CASE("lgamma agrees with its series in zeta") {
    const Wide x = td::exact<Wide>("0.3");
    Wide sum = tail;
    for (int k = 2; k <= 90; ++k) {
        sum += (zeta(Wide{k}) - 1) * pow(-x, k) / k;
    }
    checkAgreement(-log1p(x) + x * (1 - td::eulerGamma<Wide>()) + sum, lgamma(1 + x));
}

TEST_CASE("even zeta values agree with the Bernoulli numbers") {
    for (int n = 2; n <= 300; n += 14) {
        const Wide formula =
            pow(2 * td::pi<Wide>(), n) * (abs(td::bernoulli(n)) / (2 * td::Rational(td::factorial(n))));
        checkAgreement(formula, zeta(Wide{n}));
        // An inexact argument takes the path of real ones.
        checkAgreement(formula, zeta(n + Wide{"0e-75"}), 75);
    }
}

TEST_CASE("odd zeta values agree with the series of Cohen and Vepstas") {
    const Wide twoPi = 2 * td::pi<Wide>();
    for (int n = 3; n <= 21; n += 2) {
        td::Rational head;
        for (std::int64_t k = 0; k <= (n + 1) / 2; ++k) {
            head += (k % 2 == 0 ? 1 : -1) * (1 - 2 * k) * td::bernoulli(2 * k) *
                    td::bernoulli(n + 1 - 2 * k) / td::factorial(2 * k) / td::factorial(n + 1 - 2 * k);
        }
        const td::Rational epsilon = n % 4 == 1 ? td::Rational(2, n - 1) : td::Rational();
        Wide sum = tail;
        for (int k = 1; k <= 30; ++k) {
            sum += (1 - twoPi * k * epsilon / expm1(-twoPi * k)) / pow(Wide{k}, n) / expm1(twoPi * k);
        }
        CAPTURE(n);
        checkAgreement(pow(twoPi, n) * head / (n - 1) - 2 * sum, zeta(Wide{n}));
    }
}
