#include <truedigits/constants.hpp>
#include <truedigits/elementary.hpp>
#include <truedigits/rational.hpp>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Digits;
using td::Rational;

namespace {

using Long = td::Decimal<300>;

/// The sum of x^k / k over k >= 1, for |x| <= 1/8, with its tail.
Long logSeries(const Rational& x) {
    Long sum{"0 +/- 1e-310"};
    Long power = 1;
    for (int k = 1; k <= 350; ++k) {
        power *= x;
        sum += power / k;
    }
    return sum;
}

} // namespace

TEST_CASE("constants are rounded correctly whatever was asked for before") {
    Random random(22);
    const auto check = [&](BigDecimal (*ours)(Digits), Fixed (*filled)(), void (*theirs)(arb_ptr, slong)) {
        const auto truth = [theirs](slong bits) {
            Real value;
            theirs(value.get(), bits);
            return value;
        };
        for (int i = 0; i < 60; ++i) {
            const Digits digits{i == 30 ? 30000 : random.size(3000), random.rounding()};
            const Rounded expected = correctRounding(truth, digits, 1 << 20).value_or(Rounded{"?"});
            REQUIRE(compareRounding(ours(digits), expected, digits).empty());
        }
        CHECK(filled().digits() == fixedCapacity);
        CHECK(Enclosure(filled()).holds(truth(1000), 1000));
    };
    check(td::pi, td::pi, arb_const_pi);
    check(td::e, td::e, arb_const_e);
    check(td::ln2, td::ln2, arb_const_log2);
    check(td::ln10, td::ln10, arb_const_log10);
    check(td::eulerGamma, td::eulerGamma, arb_const_euler);
    CHECK_THROWS_WITH(td::pi<Fixed>(Digits{fixedCapacity + 1}), mentions("BigDecimal"));
}

TEST_CASE("the six nines in pi are rounded correctly") {
    CHECK(td::pi(Digits{762}).toString().ends_with("21135"));
    CHECK(td::pi(Digits{762, td::Rounding::down}).toString().ends_with("21134"));
}

TEST_CASE("the logarithms of 3 and 5 and 7 agree with the paper's series") {
    const Long ln2 = td::ln2<Long>();
    const auto check = [](int n, const Long& series) {
        CHECK(series.digits() == 300);
        CHECK(series == td::log(n, Digits{300}));
        CHECK(series.overlaps(log(Long{n})));
    };
    check(3, (19 * ln2 - logSeries(Rational(-7153, 524288))) / 12);
    check(5, (14 * ln2 - logSeries(Rational(759, 16384))) / 6);
    check(7, 3 * ln2 - logSeries(Rational(1, 8)));
}
