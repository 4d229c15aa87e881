#include <truedigits/decimal.hpp>

#include <bit>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;

TEST_CASE("cpp_dec_float has the layout that the storage assumes") {
    using Float = boost::multiprecision::number<boost::multiprecision::cpp_dec_float<40, std::int64_t>>;
    const Float x("-123.4567890123456789e17");
    const td::detail::intervals::View words = td::detail::intervals::load(x.backend(), 3);
    CHECK(std::vector(words.data, words.data + 3) == std::vector<std::uint32_t>{1234, 56789012, 34567890});
    CHECK(words.exponent == 2);
    CHECK(words.negative);

    // Boost's own arithmetic accepts what we write.
    Random random(15);
    for (int i = 0; i < 500; ++i) {
        const std::string text = Zone{-99, 99}.draw(random, random.size(40));
        REQUIRE(Decimal<40>{text}.value() + Float(text) == Float(text) * 2);
        REQUIRE(BigDecimal{text}.value<Float>() == Float(text));
        REQUIRE(BigDecimal{Float(text)}.midpoint() == td::exact(text));
    }
}

TEST_CASE("a cpp_dec_float has the digits that its type promises") {
    using boost::multiprecision::cpp_dec_float_50;
    CHECK(Decimal{cpp_dec_float_50("1.5")}.toString() == "1.5" + std::string(48, '0'));
    const cpp_dec_float_50 factor("1.5");
    CHECK(Decimal<>(factor * factor).toString() == "2.25" + std::string(47, '0'));
    CHECK(Decimal<5>{cpp_dec_float_50("1.234567")}.toString() == "1.2346");
    CHECK_THROWS_AS(Decimal{std::numeric_limits<cpp_dec_float_50>::infinity()}, std::domain_error);
    CHECK_THROWS_AS(Decimal{"1e999999999"}.value<cpp_dec_float_50>(), std::overflow_error);
    CHECK_THROWS_AS(Decimal{"1e-999999999"}.value<cpp_dec_float_50>(), std::underflow_error);
}

TEST_CASE("a double is uncertain by half its last bit") {
    CHECK(Decimal{0.1}.toString() == "0.10000000000000001");
    CHECK(Decimal{0.1F}.toString() == "0.10000000");
    CHECK(Decimal{0.1}.contains(td::exact("0.1")));
    CHECK(Decimal{0.1L}.contains(td::exact("0.1")));
    CHECK(Decimal{0x1p52}.radius() == td::exact("0.5"));
    CHECK(Decimal{0.0}.toString() == "0e-323");
    CHECK_THROWS_AS(Decimal{HUGE_VAL}, std::domain_error);
    CHECK_THROWS_AS(Decimal{std::nan("")}, std::domain_error);
}

TEST_CASE("toDouble gives the nearest double with ties to even") {
    Random random(16);
    const auto exactly = [](double x) {
        arf_t value;
        arf_init(value);
        arf_set_d(value, x);
        Real real;
        arb_set_arf(real.get(), value);
        arf_clear(value);
        char* text = arb_get_str(real.get(), 1200, ARB_STR_NO_RADIUS | ARB_STR_MORE);
        BigDecimal result = td::exact<BigDecimal>(text);
        flint_free(text);
        return result;
    };
    for (int i = 0; i < 1500; ++i) {
        const std::uint64_t bits =
            random.bits() % 0x7fefffffffffffffU >> (random.oneIn(5) ? random.between(11, 63) : 0);
        const auto x = std::bit_cast<double>(bits);
        const auto next = std::bit_cast<double>(bits + 1);
        const BigDecimal tie = (exactly(x) + exactly(next)) / 2;
        const BigDecimal hair = tie * td::exact("1e-900");
        CAPTURE(bits);
        REQUIRE(Decimal{-x}.toDouble() == -x);
        REQUIRE(Decimal{x}.contains(tie));
        REQUIRE(tie.toDouble() == (bits % 2 == 0 ? x : next));
        REQUIRE((tie - hair).toDouble() == x);
        REQUIRE((tie + hair).toDouble() == next);
    }
    CHECK(Decimal{"1.797693134862315807e308"}.toDouble() == std::numeric_limits<double>::max());
    CHECK_THROWS_AS(Decimal{"1.797693134862315808e308"}.toDouble(), std::overflow_error);
    CHECK_THROWS_AS(Decimal{"1e999999999999"}.toDouble(), std::overflow_error);
    CHECK(Decimal{"1e-999999999999"}.toDouble() == 0);
}

TEST_CASE("a smaller capacity holds the whole interval even when the radius is as small as what is cut") {
    const std::string nines = "0." + std::string(60, '9');
    for (int place = 30; place < 60; ++place) {
        const td::BigDecimal x{nines + " +/- 1e-" + std::to_string(place)};
        CHECK(td::Decimal<10>{x}.contains(x));
    }
}
