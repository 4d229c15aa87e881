// The two things in which a Real differs from a Decimal.
#include <truedigits/constants.hpp>
#include <truedigits/elementary.hpp>
#include <truedigits/evaluate.hpp>
#include <truedigits/surd.hpp>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;

TEST_CASE("a Real carries the largest precision of its arguments") {
    const td::Precision coarse{10};
    const td::Precision fine{40};
    CHECK((coarse(1) / 3).toString() == "0.3333333333");
    CHECK((coarse(1) / fine(3)).digits() == 40);
    CHECK((-(Decimal<100>{1} / coarse(3))).digits() == 10);
    CHECK(hypot(1, td::Rational(1, 2), fine(1) / 7).digits() == 40);
    CHECK(coarse(pi(fine)).toString() == "3.141592654");
    CHECK(coarse(td::BigSurd(1, 2)).toString() == "1.414213562");
    td::Real sum = 0;
    sum += fine(2) / 3;
    CHECK(sum.digits() == 40);
    CHECK_FALSE(std::is_invocable_v<td::Precision, double>);
    CHECK_FALSE(std::is_invocable_v<td::Precision, const char*>);
    CHECK_FALSE(std::is_default_constructible_v<std::hash<td::Real>>);
    CHECK_THROWS_AS(td::Precision{0}, std::invalid_argument);
}

TEST_CASE("a Real guesses no branch") {
    const td::Precision p{20};
    const td::Real one = p(1) / 3 * 3;
    const td::Real zero = one - 1;
    CHECK((one < 2 && one != 0 && p(2) == 2 && p(2) <= 2 && one.sign() == 1 && possiblyLess(one, 1)));
    CHECK(static_cast<int>(one / 2 + 7) == 7);
    CHECK(one.toDouble() == 1.0);
    CHECK(roundToPlaces(pi(p), 2).toIntervalString() == "3.14 +/- 0");
    CHECK(exp(one, Digits{5}).toIntervalString() == "2.7183 +/- 0");
    int exponent = 0;
    const std::vector<std::function<void()>> guesses{[&] { (void)(one < 1); },
                                                     [&] { (void)(Decimal{1} == one); },
                                                     [&] { (void)zero.sign(); },
                                                     [&] { signbit(zero); },
                                                     [&] { floor(one); },
                                                     [&] { round(one / 2); },
                                                     [&] { (void)static_cast<int>(one); },
                                                     [&] { lround(one / 2); },
                                                     [&] { (void)zero.toDouble(); },
                                                     [&] { exact(one); },
                                                     [&] { (void)td::Rational(one); },
                                                     [&] { scalePrec(one, 1); },
                                                     [&] { fmod(one, 1); },
                                                     [&] { mod2pi(zero); },
                                                     [&] { atan2(zero, -1); },
                                                     [&] { copysign(one, zero); },
                                                     [&] { asin(one); },
                                                     [&] { sqrt(zero); },
                                                     [&] { frexp(one, &exponent); },
                                                     [&] {
                                                         round(one, Digits{3, td::Rounding::down});
                                                     },
                                                     [&] {
                                                         sqrt(one, Digits{3, td::Rounding::up});
                                                     }};
    for (std::size_t i = 0; i < guesses.size(); ++i) {
        CAPTURE(i);
        CHECK_THROWS_AS(guesses[i](), td::PrecisionError);
    }
}
