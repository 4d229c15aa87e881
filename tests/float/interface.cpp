// What a program sees of Float besides its arithmetic: conversions, limits, streams, hashing and archives.
#include <truedigits/decimal.hpp>
#include <truedigits/float.hpp>
#include <truedigits/rational.hpp>

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <iomanip>
#include <sstream>

#include "operations.hpp"

namespace twin {
namespace {

namespace mp = boost::multiprecision;
namespace td = truedigits;
using F = Float<50>;
using Limits = std::numeric_limits<F>;
using support::mentions;

/// Keeps each field as a word, as a binary archive does.
template <bool Loading>
struct Archive {
    using is_loading = std::bool_constant<Loading>;
    std::vector<std::uint64_t>& words;
    std::size_t next = 0;

    template <class T>
    void operator&(const boost::nvp<T>& field) {
        if constexpr (Loading) {
            field.value() = static_cast<T>(words.at(next++));
        } else {
            words.push_back(static_cast<std::uint64_t>(field.value()));
        }
    }
};

template <class T>
std::string hexOfBuiltIn(T value) {
    Mpfr x(64);
    mpfr_set_ld(x, value, MPFR_RNDN);
    return x.hex();
}

} // namespace

static_assert(Limits::digits == std::numeric_limits<mp::cpp_bin_float_50>::digits);
static_assert(std::numeric_limits<Float<301>>::digits ==
              std::numeric_limits<mp::number<mp::cpp_bin_float<301>>>::digits);
static_assert(sizeof(F) == 32 && std::is_trivially_copyable_v<F::backend_type>);
static_assert(std::is_convertible_v<double, F> && std::is_convertible_v<F, Float<100>>);
static_assert(!std::is_convertible_v<Float<100>, F> && !std::is_convertible_v<F, double>);
static_assert(!std::is_convertible_v<td::Decimal<>, F> && !std::is_convertible_v<F, td::Decimal<>>);

TEST_CASE("built-in numbers and other Floats convert and mix as in MPFR") {
    Random random(3);
    Judge judge;
    for (int round = 0; round < 3000; ++round) {
        // The edges of the subnormal and the finite numbers of each type.
        const long edges[] = {0, 32, -149, 128, -1074, -1022, 1024, -16445, 16384};
        const Mpfr x = drawWithExponent(random, Limits::digits, edges[round % 9] + random.between(-3, 30));
        const F ours = toFloat<50>(x);
        const auto same = [&](const std::string& a, const std::string& b) {
            judge.same(a, b, [&] { return x.hex(); });
        };
        const double d = mpfr_get_d(x, MPFR_RNDN);
        const long double wide = mpfr_get_ld(x, MPFR_RNDN);
        same(hexOfBuiltIn(static_cast<float>(ours)), hexOfBuiltIn(mpfr_get_flt(x, MPFR_RNDN)));
        same(hexOfBuiltIn(static_cast<double>(ours)), hexOfBuiltIn(d));
        same(hexOfBuiltIn(static_cast<long double>(ours)), hexOfBuiltIn(wide));
        same(std::to_string(static_cast<long>(ours)), std::to_string(mpfr_get_si(x, MPFR_RNDZ)));
        same(hex(F(d)), hexOfBuiltIn(d));
        same(hex(F(wide)), hexOfBuiltIn(wide));

        Mpfr shorter(std::numeric_limits<Float<20>>::digits);
        (mpfr_set)(shorter, x, MPFR_RNDN);
        same(hex(Float<20>(ours)), shorter.hex());
        same(hex(Float<100>(ours)), x.hex());

        const auto n = static_cast<long>(random.bits()) >> random.between(0, 63);
        Mpfr r(Limits::digits);
        const auto after = [&r](int /*ternary*/) { return r.hex(); };
        same(hex<50>(d - ours), after(mpfr_d_sub(r, d, x, MPFR_RNDN)));
        same(hex<50>(ours * d), after(mpfr_mul_d(r, x, d, MPFR_RNDN)));
        same(hex<50>(n / ours), after(mpfr_si_div(r, n, x, MPFR_RNDN)));
        same(hex<50>(ours + n), after(mpfr_add_si(r, x, n, MPFR_RNDN)));
        same(hex<50>(pow(ours, n)), after(mpfr_pow_si(r, x, n, MPFR_RNDN)));
        same(hex<50>(ldexp(ours, n)), after(mpfr_mul_2si(r, x, n, MPFR_RNDN)));
        same(hex<50>(Float<20>(ours) - ours), after(mpfr_sub(r, shorter, x, MPFR_RNDN)));
        mpfr_nextabove(r = x);
        same(hex<50>(nextafter(ours, (Limits::max)())), r.hex());

        const Mpfr y = drawWithExponent(random, Limits::digits, x.exponent() - random.between(-2, 200));
        int quotient = 0;
        long theirs = 0;
        same(hex<50>(remquo(ours, toFloat<50>(y), &quotient)),
             after(mpfr_remquo(r, &theirs, x, y, MPFR_RNDN)));
        same(std::to_string(quotient), std::to_string(theirs % (1L << 31)));
        F whole;
        same(hex<50>(modf(ours, &whole)), after(mpfr_frac(r, x, MPFR_RNDN)));
        same(hex(whole), after(mpfr_rint(r, x, MPFR_RNDZ)));
    }
    CHECK(judge.passed());
}

TEST_CASE("integers that do not fit saturate or throw") {
    CHECK(static_cast<int>(F(1e30)) == INT_MAX);
    CHECK(static_cast<long long>(F(LLONG_MIN)) == LLONG_MIN);
    CHECK(static_cast<unsigned long long>(F(ULLONG_MAX) - 1) == ULLONG_MAX - 1);
    CHECK(static_cast<short>(-Limits::infinity()) == SHRT_MIN);
    CHECK(static_cast<unsigned>(F(-0.5)) == 0);
    CHECK(lrint(F(2.5)) == 2);
    CHECK(llrint(F(-3.5)) == -4);
    CHECK(lround(F(2.5)) == 3);
    CHECK_THROWS_AS(static_cast<unsigned>(F(-1)), std::range_error);
    CHECK_THROWS_AS(static_cast<int>(Limits::quiet_NaN()), std::range_error);
}

TEST_CASE("a zero difference is positive in every form") {
    const F one = 1;
    CHECK(hex<50>(1 - one) == "0x0p+0");
    CHECK(hex<50>(1.0 - one * one) == "0x0p+0");
    CHECK(hex<50>(one - one * one) == "0x0p+0");
    CHECK(hex<50>(one * one - one * one) == "0x0p+0");
    CHECK(hex<50>(-(one - 1)) == "-0x0p+0");
}

TEST_CASE("Decimals, fractions and Boost's numbers are rounded once") {
    Random random(4);
    Judge judge;
    for (int round = 0; round < 200; ++round) {
        const std::string integer = random.sign() + random.digits(random.size(90));
        const std::string below = random.digits(random.size(90));
        const std::string text = integer + "e" + std::to_string(random.between(-500, 500));
        const auto same = [&](const F& ours, const Mpfr& exact) {
            Mpfr r(Limits::digits);
            (mpfr_set)(r, exact, MPFR_RNDN);
            judge.same(hex(ours), r.hex(), [&] { return text + " and " + below; });
        };
        const auto read = [](const std::string& digits, long bits = 4000) {
            Mpfr x(bits);
            mpfr_set_str(x, digits.c_str(), 10, MPFR_RNDN);
            return x;
        };
        const Mpfr quotient = expected(Name::divide, read(integer), read(below), read(below));
        same(F{td::Decimal<>(text)}, read(text));
        same(F(mp::cpp_dec_float_100(text)), read(text));
        same(F(mp::cpp_bin_float_100(integer)), read(integer));
        same(F(td::BigInt(integer)), read(integer));
        same(F(td::Rational(td::BigInt(integer), td::BigInt(below))), quotient);
        same(F(mp::cpp_rational(td::BigInt(integer), td::BigInt(below))), quotient);
    }
    CHECK(judge.passed());
}

TEST_CASE("a Decimal made of a Float is uncertain by half its last bit") {
    const td::Decimal<> third{F(1) / 3};
    CHECK(third.contains(td::Rational(1, 3)));
    CHECK(third.radius() < td::exact("1.01") * ldexp(td::Decimal<>(1), -Limits::digits - 2));
    CHECK(F{third} == F(1) / 3);
    CHECK(td::Decimal<>{F(0)}.contains(0));
    CHECK_THROWS_WITH(td::Decimal<>{Limits::infinity()}, mentions("Decimal(inf)"));
}

TEST_CASE("numeric_limits are MPFR's") {
    REQUIRE(hasOurRange);
    CHECK(isfinite(2 / (Limits::min)()));
    Mpfr x(Limits::digits, INFINITY);
    mpfr_nextbelow(x);
    CHECK(hex((Limits::max)()) == x.hex());
    mpfr_nextabove(x = Mpfr(Limits::digits));
    CHECK(hex((Limits::min)()) == x.hex());
    mpfr_nextabove(x = Mpfr(Limits::digits, 1));
    CHECK(hex<50>(1 + Limits::epsilon()) == x.hex());
    CHECK(floor(log10((Limits::max)())) == Limits::max_exponent10);
    CHECK(ceil(log10((Limits::min)())) == Limits::min_exponent10);
    int exponent = 0;
    CHECK(frexp((Limits::min)(), &exponent) == 0.5);
    CHECK(exponent == Limits::min_exponent);
}

TEST_CASE("a stream shows a Float as it shows a double") {
    using Flags = std::ios_base;
    for (const double value :
         {0.0, -0.0, 0.5, 2.5, -999.9375, 1e5, 1e-5, 0x1p-14, 1e100, -double{INFINITY}, double{NAN}}) {
        for (const Flags::fmtflags flags :
             {Flags::fmtflags{}, Flags::fixed, Flags::scientific | Flags::uppercase, Flags::showpos,
              Flags::showpoint | Flags::fixed, Flags::showpoint}) {
            for (const int precision : {1, 2, 6, 30}) {
                const auto shown = [&](const auto& x) {
                    std::ostringstream stream;
                    stream << std::setiosflags(flags) << std::setprecision(precision) << std::setw(9) << x;
                    return stream.str();
                };
                CHECK(shown(F(value)) == shown(value));
            }
        }
    }
    F x;
    F y;
    std::istringstream("-1.5e3 Infinity") >> x >> y;
    CHECK(x == -1500);
    CHECK(y == Limits::infinity());
}

TEST_CASE("bad text and impossible sizes are refused by name") {
    for (const char* text : {"", "-", "1.2.3", "1e", "abc", "infinit", "1.5 +/- 0.1"}) {
        CHECK_THROWS_AS(F(text), std::runtime_error);
        CHECK_THROWS_WITH(F(text), mentions("Float(\""));
    }
    CHECK(hex(F("-1e99999999999999999999999")) == "-inf");
    CHECK(hex(F("-1e-99999999999999999999999")) == "-0x0p+0");
    CHECK_THROWS_WITH(sin((Limits::max)()), mentions("sin(2.09") && mentions("maxDigits"));
    CHECK_THROWS_AS((Limits::max)().str(3, std::ios_base::fixed), std::length_error);
    CHECK_THROWS_AS(F(1).str(2'000'000'000), std::length_error);
}

TEST_CASE("equal Floats hash alike, and neighbours differently") {
    const std::hash<F> hash;
    F cancelled = F(1) / 3;
    cancelled *= 0;
    CHECK(hash(cancelled) == hash(-F(0)));
    CHECK(hash(F(6) / 4) == hash(F(1.5)));
    CHECK(hash(F(1)) != hash(1 + Limits::epsilon()));
    CHECK(hash(F(1)) != hash(F(-1)));
    CHECK(hash(F(1)) != hash(F(2)));
}

TEST_CASE("an archive gives back the same bits, and a damaged one is refused") {
    std::vector<std::uint64_t> words;
    const auto loaded = [&words] {
        F x;
        Archive<true> archive{words};
        x.backend().serialize(archive, 0);
        return x;
    };
    for (F x : {-F(0), Limits::infinity(), Limits::quiet_NaN(), F(-1) / 3}) {
        words.clear();
        Archive<false> archive{words};
        x.backend().serialize(archive, 0);
        CHECK(hex(loaded()) == hex(x));
    }
    words[0] ^= 1;
    CHECK_THROWS_AS(loaded(), std::runtime_error);
    words = {0, 0, 0, 1, 0};
    CHECK_THROWS_AS(loaded(), std::runtime_error);
}

TEST_CASE("Boost.Math's own names reach the kernels, and keep their error policy") {
    namespace math = boost::math;
    const F x = F(-37) / 7;
    int sign = 0;
    CHECK(math::tgamma(x) == tgamma(x));
    CHECK(math::lgamma(x - 1, &sign) == lgamma(x - 1));
    CHECK(sign == -1);
    CHECK(math::erfc(-x, math::policies::policy<>()) == erfc(-x));
    CHECK_THROWS_WITH(math::tgamma(F(-2)), mentions("boost::math::tgamma") && mentions("pole -2"));
    CHECK_THROWS_AS(math::log1p(x), std::domain_error);
    CHECK_THROWS_AS(math::expm1(F(1e10)), std::overflow_error);
    using Quiet = math::policies::policy<math::policies::overflow_error<math::policies::ignore_error>>;
    CHECK(math::log1p(F(-1), Quiet()) == -Limits::infinity());
}

} // namespace twin
