// The enclosures behind all solvers, on wide balls and rectangles, against Arb at points within them.
#include <truedigits/special/elliptic.hpp>
#include <truedigits/special/lambert.hpp>

#include "support/balls.hpp"
#include "support/solver_checks.hpp"

namespace {

namespace td = truedigits;
namespace jets = td::detail::jets;
using X = const td::Variable&;
using support::Acb;
using support::Ball;
using support::Bound;

struct Twin {
    const char* name;
    support::Formula ours;
    void (*value)(acb_ptr, acb_srcptr, slong);
    void (*series)(arb_ptr, arb_srcptr, slong, slong, slong) = nullptr;
};

const Twin twins[] = {
    {"exp", [](X x) { return exp(x); }, acb_exp, _arb_poly_exp_series},
    {"expm1", [](X x) { return expm1(x); }, acb_expm1},
    {"log", [](X x) { return log(x); }, acb_log, _arb_poly_log_series},
    {"log1p", [](X x) { return log1p(x); }, acb_log1p, _arb_poly_log1p_series},
    {"sqrt", [](X x) { return sqrt(x); }, acb_sqrt, _arb_poly_sqrt_series},
    {"inverse", [](X x) { return 1 / x; }, acb_inv, _arb_poly_inv_series},
    {"square", [](X x) { return x * x; }, acb_sqr},
    {"cube", [](X x) { return pow(x, 3); }, acb_cube},
    {"sin", [](X x) { return sin(x); }, acb_sin, _arb_poly_sin_series},
    {"cos", [](X x) { return cos(x); }, acb_cos, _arb_poly_cos_series},
    {"tan", [](X x) { return tan(x); }, acb_tan, _arb_poly_tan_series},
    {"sinh", [](X x) { return sinh(x); }, acb_sinh, _arb_poly_sinh_series},
    {"cosh", [](X x) { return cosh(x); }, acb_cosh, _arb_poly_cosh_series},
    {"sech", [](X x) { return 1 / cosh(x); }, acb_sech},
    {"csch", [](X x) { return 1 / sinh(x); }, acb_csch},
    {"tanh", [](X x) { return tanh(x); }, acb_tanh},
    {"asin", [](X x) { return asin(x); }, acb_asin, _arb_poly_asin_series},
    {"acos", [](X x) { return acos(x); }, acb_acos, _arb_poly_acos_series},
    {"atan", [](X x) { return atan(x); }, acb_atan, _arb_poly_atan_series},
    {"asinh", [](X x) { return asinh(x); }, acb_asinh},
    {"acosh", [](X x) { return acosh(x); }, acb_acosh},
    {"atanh", [](X x) { return atanh(x); }, acb_atanh},
    {"Gamma", [](X x) { return Gamma(x); }, acb_gamma, _arb_poly_gamma_series},
    {"logGamma", [](X x) { return logGamma(x); }, acb_lgamma, _arb_poly_lgamma_series},
    {"digamma", [](X x) { return digamma(x); }, acb_digamma, _arb_poly_digamma_series},
};

constexpr slong truthBits = 400;

/// A corner, or a point inside.
support::Real pointWithin(support::Random& random, const Ball& centre, Bound radius) {
    const std::int64_t step = random.oneIn(2) ? random.between(-8, 8) : random.oneIn(2) ? 8 : -8;
    return support::toReal(add(centre, ldexp(mul(toBall(radius), step, truthBits), -3), jets::allBits));
}

Bound randomRadius(support::Random& random) {
    return Bound::above(static_cast<std::uint64_t>(random.between(16, 31)),
                        random.oneIn(4) ? -random.between(10, 60) : -random.between(2, 10));
}

bool holds(const jets::Jet& y, const Acb& truth) {
    support::Real modulus;
    acb_abs(modulus.get(), truth.get(), truthBits);
    return support::holds(y.value, truth.part(0)) && support::holds(Ball::within(y.height), truth.part(1)) &&
           !(modulus < support::toReal(y.lower()));
}

jets::Sample onRectangle(support::Formula f, const Ball& re, Bound height) {
    jets::Jet x{.value = re, .height = height, .stamp = jets::unstamped};
    const jets::Cases none;
    return jets::sample(td::detail::solving::curveOf(f), {&x, 1}, 0, 64, &none);
}

} // namespace

TEST_CASE("a jet holds the values and the series of two functions in a row", "[soak]") {
    support::Random random = support::soakRandom();
    const auto pick = [&] { return twins[random.between(0, std::ssize(twins) - 1)]; };
    std::int64_t judged = 0;
    const std::int64_t rounds = support::soakRounds(4000);
    for (std::int64_t round = 0; round < rounds; ++round) {
        const Twin inner = pick();
        const Twin outer = pick();
        const auto f = [&](X x) { return outer.ours(inner.ours(x)); };
        const Ball centre = ldexp(Ball(random.between(-300, 600)), -random.between(5, 9));
        const Bound radius = random.oneIn(8) ? Bound() : randomRadius(random);
        const Bound height = random.oneIn(2) ? randomRadius(random) : Bound();
        constexpr slong length = 4;
        const bool asSeries = height.isZero() && inner.series != nullptr && outer.series != nullptr;
        jets::Jet x{.value = Ball(centre).widened(radius),
                    .height = height,
                    .tail = std::vector<Ball>(asSeries ? 1 : 0, 1),
                    .stamp = jets::unstamped};
        const jets::Cases none;
        const jets::Sample y =
            jets::sample(td::detail::solving::curveOf(f), {&x, 1}, asSeries ? length - 1 : 0,
                         random.between(32, 120), height.isZero() ? nullptr : &none);
        if (!y.isSmooth() || y.y.upper().exponent() > 1000) {
            continue;
        }
        const Acb z(pointWithin(random, centre, radius), pointWithin(random, 0, height));
        Acb w;
        inner.value(w.get(), z.get(), truthBits);
        outer.value(w.get(), Acb(w).get(), truthBits);
        INFO(outer.name << " of " << inner.name << " at " << z.part(0).text() << " + i " << z.part(1).text());
        REQUIRE(holds(y.y, w));
        if (asSeries) {
            arb_ptr terms = _arb_vec_init(2 * length);
            support::ofIdentity(inner.series, terms, z.part(0).get(), length, truthBits);
            outer.series(terms + length, terms, length, length, truthBits);
            for (slong k = 0; k < length; ++k) {
                support::Real truth;
                arb_set(truth.get(), terms + length + k);
                const Ball term = y.term(static_cast<std::size_t>(k));
                REQUIRE((!term.isFinite() || support::holds(term, truth)));
            }
            _arb_vec_clear(terms, 2 * length);
        }
        ++judged;
    }
    CHECK(3 * judged > rounds);
}

TEST_CASE("the four operations hold their values on two rectangles", "[soak]") {
    const std::pair<jets::Jet (*)(const jets::Jet&, const jets::Jet&), decltype(&acb_add)> operations[] = {
        {jets::addRound, acb_add},
        {jets::subtractRound, acb_sub},
        {jets::multiplyRound, acb_mul},
        {jets::divideRound, acb_div}};
    support::Random random = support::soakRandom();
    for (std::int64_t round = support::soakRounds(4000); round > 0; --round) {
        std::array<jets::Jet, 2> x;
        std::array<Acb, 2> z;
        for (std::size_t i = 0; i < 2; ++i) {
            const Ball centre = ldexp(Ball(random.between(-300, 300)), -random.between(5, 9));
            const Bound radius = randomRadius(random);
            x[i] = {.value = Ball(centre).widened(radius),
                    .height = randomRadius(random),
                    .stamp = jets::unstamped};
            z[i] = Acb(pointWithin(random, centre, radius), pointWithin(random, 0, x[i].height));
            if (random.oneIn(2)) {
                // The bound below is as sharp as this point allows.
                support::Real modulus;
                acb_abs(modulus.get(), z[i].get(), truthBits);
                x[i].least = Bound::below(
                    static_cast<std::uint64_t>(arf_get_d(arb_midref(modulus.get()), ARF_RND_DOWN) * 0x1p40),
                    -40);
            }
        }
        const auto& operation = operations[round % 4];
        const jets::Cases none;
        const jets::Sample y =
            jets::sample([&](jets::Jets t) { return operation.first(t[0], t[1]); }, x, 0, 64, &none);
        Acb w;
        operation.second(w.get(), z[0].get(), z[1].get(), truthBits);
        REQUIRE((y.isSmooth() ? holds(y.y, w) : round % 4 == 3));
    }
}

TEST_CASE("a logarithm holds the whole angle of an exponential") {
    const Bound height = Bound::above(5, -2);
    const jets::Sample y = onRectangle([](X x) { return log(exp(x)); }, 1, height);
    CHECK((y.isSmooth() && holds(y.y, Acb(support::Real(1), support::toReal(height)))));
}

TEST_CASE("a special function is not smooth across its cut") {
    const Bound height = Bound::powerOfTwo(-12);
    CHECK_FALSE(onRectangle([](X x) { return ellipticK(x); }, 2, height).isSmooth());
    CHECK_FALSE(onRectangle([](X x) { return lambertW(x); }, -2, height).isSmooth());
    CHECK(onRectangle([](X x) { return ellipticK(x); }, -2, height).isSmooth());
}

TEST_CASE("interpolation allows for the powers that its nodes miss") {
    const jets::OfBalls ninthPower = [](std::span<const td::detail::plane::ComplexBall> z, jets::Bits bits,
                                        bool) {
        const auto cube = mul(mul(z[0], z[0], bits), z[0], bits);
        return mul(mul(cube, cube, bits), cube, bits);
    };
    const auto f = [&](jets::Jets t) { return jets::applySpecial("ninthPower", ninthPower, t); };
    jets::Jet x{.tail = {Ball(1)}, .stamp = jets::unstamped};
    const jets::Sample y = jets::sample(f, {&x, 1}, 1, 64);
    CHECK((y.isSmooth() && y.term(1).mayBeZero() && y.term(1).radius().exponent() < -60));
}
