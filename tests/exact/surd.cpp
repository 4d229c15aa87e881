#include <truedigits/surd.hpp>

#include <sstream>

#include "reference.hpp"

namespace {

using td::BigSurd;
using td::BigSurdVec;

BigSurd surdRoot(const Rational& d) {
    return {1, d};
}

/// Sums of up to four terms, from few enough primes that like terms meet. Two are beyond easy factoring.
BigSurdVec randomSum(support::Random& random) {
    static const std::array<BigInt, 6> primes{2,
                                              3,
                                              5,
                                              1031,
                                              reference::primeAfter(reference::tenTo(12)),
                                              reference::primeAfter(reference::tenTo(30))};
    BigSurdVec sum;
    for (std::int64_t term = random.between(1, 4); term > 0; --term) {
        BigInt radicand = 1;
        for (std::int64_t factor = random.between(0, 5); factor > 0; --factor) {
            radicand *= primes[static_cast<std::size_t>(random.between(0, 5))];
        }
        sum += BigSurd(reference::randomRational(random, 20), radicand);
    }
    return sum;
}

/// A value by MPFR, at a precision far beyond any cancellation in these tests.
class Numerical {
public:
    explicit Numerical(const std::vector<BigSurd>& terms) {
        mpfr_t root;
        mpfr_inits2(4000, root, value_, static_cast<mpfr_ptr>(nullptr));
        mpfr_set_zero(value_, 1);
        for (const BigSurd& term : terms) {
            mpfr_set_z(root, reference::Integer(term.radicand()).get(), MPFR_RNDN);
            mpfr_sqrt(root, root, MPFR_RNDN);
            mpfr_mul_q(root, root, reference::Fraction(term.coefficient()).get(), MPFR_RNDN);
            mpfr_add(value_, value_, root, MPFR_RNDN);
        }
        mpfr_clear(root);
    }
    Numerical(const Numerical&) = delete;
    Numerical& operator=(const Numerical&) = delete;
    ~Numerical() { mpfr_clear(value_); }

    [[nodiscard]] double toDouble() const { return mpfr_get_d(value_, MPFR_RNDN); }

    [[nodiscard]] Rational rounded(std::int64_t digits, mpfr_rnd_t mode) const {
        mpfr_exp_t exponent = 0;
        char* text = mpfr_get_str(nullptr, &exponent, 10, static_cast<std::size_t>(digits), value_, mode);
        Rational result(text + ("e" + std::to_string(exponent - digits)));
        mpfr_free_str(text);
        return result;
    }

private:
    mpfr_t value_;
};

} // namespace

TEST_CASE("BigSurd takes squares out of its radicand") {
    CHECK(BigSurd(-1, Rational(9, 350)).toString() == "-3/70*sqrt(14)");
    CHECK(BigSurd(-1, Rational(9, 350)).toLatex() == "-\\frac{3}{70}\\sqrt{14}");
    CHECK(BigSurd(Rational(-1, 2), 8).toString() == "-sqrt(2)");
    CHECK(BigSurd(5, 0).toString() == "0");
    CHECK(BigSurd(0, 5).isRational());
    CHECK(surdRoot(BigInt(1'000'003) * 1'000'003 * 1'000'033).toString() == "1000003*sqrt(1000033)");
    CHECK(surdRoot(reference::tenTo(1001)) == BigSurd(reference::tenTo(500), 10));
    const BigInt p = reference::primeAfter(reference::tenTo(40));
    CHECK(surdRoot(p * p * 6).radicand() == 6);
}

TEST_CASE("BigSurd arithmetic and order follow the signed squares") {
    support::Random random(31);
    const auto signedSquare = [](const BigSurd& x) { return x.square() * x.sign(); };
    for (int i = 0; i < 1000; ++i) {
        const Rational r = reference::randomRational(random, 60);
        const Rational d = abs(reference::randomRational(random, 200));
        const Rational e = abs(reference::randomRational(random, 100));
        const BigSurd x(r, d);
        const BigSurd y(random.oneIn(2) ? 1 : -1, random.oneIn(2) ? e : e * d);
        REQUIRE(signedSquare(x) == r * abs(r) * d);
        REQUIRE(signedSquare(x * y) == signedSquare(x) * signedSquare(y));
        REQUIRE((x <=> y) == (signedSquare(x) <=> signedSquare(y)));
        REQUIRE((y == 0 || x / y * y == x));
        REQUIRE((x == 0 || pow(x, -3) * x * x * x == 1));
        REQUIRE(BigSurd(x.toString()) == x);
        REQUIRE(x.toDouble() == Numerical({x}).toDouble());
    }
}

TEST_CASE("Surds are equal without their radicands being factored") {
    const BigInt p = reference::primeAfter(reference::tenTo(60));
    const BigInt q = reference::primeAfter(reference::tenTo(70));
    const BigSurd hidden = surdRoot(p * p * q);
    const BigSurd open(p, q);
    REQUIRE(hidden.radicand() != open.radicand());
    CHECK(hidden == open);
    CHECK(std::hash<BigSurd>()(hidden) == std::hash<BigSurd>()(open));
    CHECK((hidden - open).terms().empty());
    CHECK((hidden * open).isRational());
    CHECK(hidden + surdRoot(q * 7) == surdRoot(q * 7) + open);
    CHECK(std::hash<BigSurdVec>()(hidden + surdRoot(q * 7)) ==
          std::hash<BigSurdVec>()(open + surdRoot(q * 7)));
    CHECK(surdRoot(p * p * 1'000'003) + surdRoot(1'000'003) == BigSurd(p + 1, 1'000'003));
    CHECK(hidden != surdRoot(p * p * q + 1));
}

TEST_CASE("BigSurdVec obeys the field identities") {
    support::Random random(32);
    for (int i = 0; i < 300; ++i) {
        const BigSurdVec x = randomSum(random);
        const BigSurdVec y = randomSum(random);
        const BigSurdVec z = randomSum(random);
        CAPTURE(x, y, z);
        REQUIRE(x + y - x == y);
        REQUIRE(x * (y + z) == y * x + z * x);
        REQUIRE((x * y) * z == x * (y * z));
        REQUIRE((x + 1 != x && x + 1 > x));
        REQUIRE((y == 0 || x / y * y == x));
        REQUIRE((y == 0 || pow(y, -2) * pow(y, 3) == y));
        REQUIRE(BigSurdVec(x.toString()) == x);
    }
}

TEST_CASE("BigSurdVec gives known closed forms") {
    const BigSurdVec golden = (1 + surdRoot(5)) / 2;
    CHECK(golden.toString() == "1/2+1/2*sqrt(5)");
    CHECK((-golden).toLatex() == "-\\frac{1}{2}-\\frac{1}{2}\\sqrt{5}");
    CHECK((pow(golden, 1000) - pow(-golden, -1000)) / surdRoot(5) == reference::gmp(mpz_fib_ui, 1000UL));
    CHECK((1 / BigSurdVec("1 + sqrt(2) + sqrt(3)")).toString() == "1/2+1/4*sqrt(2)-1/4*sqrt(6)");
    CHECK(BigSurdVec("sqrt(8) - 2/sqrt(2) - sqrt(1/2)*2").toString() == "0");
    CHECK(pow(BigSurdVec(-1), INT64_MIN) == 1);
    CHECK(pow(BigSurdVec(), 0) == 1);
    const BigSurdVec seven("sqrt(2)+sqrt(3)+sqrt(5)+sqrt(7)+sqrt(11)+sqrt(13)+sqrt(17)");
    CHECK((1 / seven).terms().size() == 64);
    CHECK(1 / seven * seven == 1);
}

TEST_CASE("BigSurdVec converts with correct rounding") {
    support::Random random(33);
    const std::array<std::pair<td::Rounding, mpfr_rnd_t>, 4> modes{{{td::Rounding::halfEven, MPFR_RNDN},
                                                                    {td::Rounding::floor, MPFR_RNDD},
                                                                    {td::Rounding::ceiling, MPFR_RNDU},
                                                                    {td::Rounding::down, MPFR_RNDZ}}};
    for (std::size_t i = 0; i < 400; ++i) {
        BigSurdVec x = randomSum(random);
        if (x.isRational()) {
            continue;
        }
        // Half of the sums lose up to 150 digits to cancellation.
        x -= random.oneIn(2) ? Numerical(x.terms()).rounded(random.size(150), MPFR_RNDN) : 0;
        const Numerical truth(x.terms());
        const std::int64_t digits = random.size(300);
        const auto& [ours, theirs] = modes[i % modes.size()];
        CAPTURE(x, digits);
        REQUIRE(x.toDouble() == truth.toDouble());
        REQUIRE(x.sign() == (truth.toDouble() < 0 ? -1 : 1));
        REQUIRE(Rational(x.toDecimal(td::Digits{digits, ours}).toString()) == truth.rounded(digits, theirs));
    }
    CHECK(BigSurd(3, Rational(1, 16)).toDecimal(td::Digits{9}).toString() == "0.75");
    CHECK(BigSurdVec().toDecimal(td::Digits{9}).isExact());
}

TEST_CASE("Surds next to a rounding boundary or to zero fall on the right side") {
    const Rational tie = 1 + Rational(1, BigInt(1) << 53);
    const Rational hair(1, reference::tenTo(200));
    CHECK(surdRoot(tie * tie + hair).toDouble() == 1 + 0x1p-52);
    CHECK(surdRoot(tie * tie - hair).toDouble() == 1.0);
    CHECK(surdRoot(Rational(25, 16) + hair).toDecimal(td::Digits{2}).toString() == "1.3");
    CHECK(surdRoot(Rational(25, 16) - hair).toDecimal(td::Digits{2}).toString() == "1.2");
    const BigSurdVec tiny = pow(1 - surdRoot(2), 5001);
    CHECK(tiny.sign() == -1);
    CHECK(tiny.toDouble() == 0.0);
    CHECK(abs(tiny) < pow(1 - surdRoot(2), 5000));
    CHECK_THROWS_AS((1 / tiny).toDouble(), std::overflow_error);
}

TEST_CASE("Surds refuse bad text and bad arguments and huge results") {
    for (const char* bad :
         {"", "sqrt", "sqrt()", "sqrt(2", "2sqrt(2)", "sqrt(sqrt(2))", "1+", "1+-2", "2*"}) {
        CAPTURE(bad);
        CHECK_THROWS_AS(BigSurdVec(bad), td::ParseError);
    }
    CHECK_THROWS_AS(BigSurd("1+sqrt(2)"), td::ParseError);
    CHECK_THROWS_WITH(BigSurd(1, -2), "BigSurd(1, -2): the radicand is negative");
    CHECK_THROWS_AS(BigSurd("sqrt(-2)"), std::domain_error);
    CHECK_THROWS_AS(BigSurd("1/sqrt(0)"), std::domain_error);
    CHECK_THROWS_AS(surdRoot(2) / 0, std::domain_error);
    CHECK_THROWS_AS(pow(BigSurd(), -1), std::domain_error);
    CHECK_THROWS_WITH(1 / (surdRoot(8) - BigSurd(2, 2)), "BigSurdVec(1) / BigSurdVec(0): division by zero");
    CHECK_THROWS_WITH(pow(surdRoot(2), INT64_MAX), mentions("maxDigits"));
    CHECK_THROWS_WITH(pow(1 + surdRoot(2), INT64_MIN), mentions("maxDigits"));

    CHECK_THROWS_WITH(BigSurdVec("1e1000*sqrt(2)+1e19999500*sqrt(3)"), mentions("maxDigits"));

    std::string text;
    for (int n = 2; n < 5000; ++n) {
        text += "+sqrt(" + std::to_string(n) + ")";
    }
    const BigSurdVec many(text);
    CHECK_THROWS_WITH(1 / many, mentions("maxSurdProductWords"));
    CHECK_THROWS_WITH(many * BigSurdVec(text.substr(0, text.find("+sqrt(40)"))), mentions("maxSurdTerms"));

    std::istringstream in("1-sqrt(8) sqrt(-1)");
    BigSurdVec x;
    CHECK((in >> x && !(in >> x)));
    CHECK(x == 1 - BigSurd(2, 2));
}
