// Uncertainties and exponents as papers and tables write them, from text and from streams.
#include <truedigits/ifactor.hpp>
#include <truedigits/surd.hpp>
#include <truedigits/text.hpp>

#include <sstream>

#include "support/catch.hpp"

#include "support/oracle.hpp"

using namespace support;
using td::BigDecimal;
using td::Decimal;
using td::Digits;

namespace {

/// Like a pipe at its worst: it has no buffer, and takes back one character.
class Trickle : public std::streambuf {
public:
    explicit Trickle(std::string text) : text_(std::move(text)) {}

private:
    int_type underflow() override {
        return at_ < text_.size() ? traits_type::to_int_type(text_[at_]) : traits_type::eof();
    }
    int_type uflow() override {
        const int_type next = underflow();
        furthest_ = std::max(furthest_, ++at_);
        return next;
    }
    int_type pbackfail(int_type c) override { return at_ == furthest_ && at_-- > 0 ? c : traits_type::eof(); }

    std::string text_;
    std::size_t at_ = 0;
    std::size_t furthest_ = 0;
};

/// What >> reads, and what it leaves.
template <class T>
std::string extracted(const std::string& text) {
    std::istringstream stream(text);
    T value;
    if (!(stream >> value)) {
        return "failed";
    }
    return value.toString() + "|" + std::string(std::istreambuf_iterator<char>(stream), {});
}

} // namespace

TEST_CASE("the forms of papers and tables are read") {
    const auto [typed, midpoint, radius] = GENERATE(table<std::string, std::string, std::string>(
        {{"-123.4(56)", "-123.4", "5.6"},
         {"6.67430(15)e-11", "6.6743e-11", "1.5e-15"},
         {"1.23 (4)", "1.23", "0.04"},
         {"11659208.0(6.3)e-10", "0.0011659208", "6.3e-10"},
         {"(1.23 +/- 0.04)e5", "123000", "4000"},
         {"(1.23\u00b10.04)\u00d710\u2075", "123000", "4000"},
         {"345 +/- 2%", "345", "6.9"},
         {"-345\u00b10.2 %", "-345", "0.69"},
         {"6.644\u2009657\u00a03357\u2009e-27", "6.6446573357e-27", "5e-38"},
         {"6.67430\u00d710\u207b\u00b9\u00b9", "6.6743e-11", "5e-17"},
         {"6.67430(15) x 10^-11", "6.6743e-11", "1.5e-15"},
         {"1.414 +/- 0.2", "1.414", "0.2"},
         {"1.2e5 +/- 3e3", "120000", "3000"}}));
    std::istringstream stream(typed + ";");
    Decimal streamed;
    CHECK(stream >> streamed);
    CHECK(stream.get() == ';');
    for (const Decimal<>& x : {Decimal{typed}, streamed}) {
        CHECK(x.midpoint().toString() == midpoint);
        CHECK(x.radius().toString() == radius);
    }
    CHECK(td::numberLength(typed + " + 1") == typed.size());
}

TEST_CASE("spaces group digits in threes only") {
    CHECK(Decimal{"6.644 657 3357 e-27"}.toString() == "6.6446573357e-27");
    CHECK(Decimal{"6.644 657 3357(20) e-27"}.toConciseString() == "6.6446573357(20)e-27");
    CHECK(td::exact("299 792 458") == 299792458);
    for (const char* text : {"1.5 2", "12 34", "1234 567", "1.234  567", "1.23 ± 0.04 e5", "1.23 ± 0.04×10⁵",
                             "1.2(3", "1.2(-3)", "(1.2)", "1.2(3) +/- 1", "5%", "2×10", "(1 +/- 2"}) {
        CAPTURE(text);
        CHECK_THROWS_AS(Decimal{text}, td::ParseError);
    }
    CHECK_THROWS_WITH(Decimal{"1.23 +/- 0.04 x 10^5"}, mentions("both parts"));
    CHECK_THROWS_AS(td::exact("1.2(3)"), std::invalid_argument);
}

TEST_CASE("a stream is read as far as for a double") {
    for (const std::string text : {"1.5,2.5", "1.5 2.5", "1.5 +2.5", "1.5-2.5", "1.5deg", "1.5(m)", "1.5e3;",
                                   "1.5*x", "1.5\n+/- 1", "1.5eV", "x"}) {
        std::istringstream stream(text);
        double value = 0;
        const bool read = static_cast<bool>(stream >> value);
        const std::string ours = extracted<Decimal<>>(text);
        CAPTURE(text, ours);
        CHECK(read == (ours != "failed"));
        CHECK((!read ||
               ours.substr(ours.find('|') + 1) == std::string(std::istreambuf_iterator<char>(stream), {})));
    }
    CHECK(extracted<Decimal<>>("1.414 +/- x") == "failed");
    CHECK(extracted<Decimal<>>("1.414 +/- -1") == "failed");
    CHECK(extracted<Decimal<>>("1.23 +/- 0.04 x 10^5") == "failed");
    CHECK(extracted<td::Rational>("-3/4,1/2") == "-3/4|,1/2");
    CHECK(extracted<td::Rational>("1.5e1/2]") == "15/2|]");
    CHECK(extracted<td::Rational>("1/0") == "failed");
    CHECK(extracted<td::BigSurd>("-1/2*sqrt(3),1") == "-1/2*sqrt(3)|,1");
    CHECK(extracted<td::BigSurdVec>("1/2-3*sqrt(5)+x") == "1/2-3*sqrt(5)|+x");
    CHECK(extracted<td::Ifactor>("2^3*15;") == "2^3*3*5|;");
}

TEST_CASE("a stream that takes little back loses nothing in silence") {
    Trickle source("1.5  +2.5 1.414 +/- 0.2,3*10z");
    std::istream stream(&source);
    std::array<Decimal<>, 4> x;
    CHECK(stream >> x[0] >> x[1] >> x[2]);
    CHECK(x[0].toString() + " " + x[1].toString() + " " + x[2].toIntervalString() == "1.5 2.5 1.414 +/- 0.2");
    CHECK_FALSE(stream.ignore() >> x[3]);
}

TEST_CASE("from_chars takes what the standard's takes") {
    for (const std::string text : {"+1.5", "1_000", "1'0", "1.5d3", "1.5e3", "1.5e", "-.5", "5.", "-", " 1",
                                   "1.2(3)", "1 000", "1E+2x"}) {
        double theirs = 0;
        Decimal ours;
        const auto expected = std::from_chars(text.data(), text.data() + text.size(), theirs);
        const auto found = from_chars(text.data(), text.data() + text.size(), ours);
        CAPTURE(text);
        CHECK((found.ptr == expected.ptr && found.ec == expected.ec && ours.toDouble() == theirs));
    }
}
