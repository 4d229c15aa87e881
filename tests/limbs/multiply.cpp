#include "operands.hpp"

#include <truedigits/detail/binary_limbs/unrolled.hpp>

using namespace operands;

namespace {

void checkProduct(const Limbs& a, const Limbs& b) {
    CAPTURE(a.size(), b.size(), &a == &b);
    Limbs r(a.size() + b.size(), 99);
    limbs::mul(r.data(), a.data(), a.size(), b.data(), b.size());
    REQUIRE(same(valueOf(r), valueOf(a) * valueOf(b)));
}

template <class Count>
void checkHighProduct(const Limbs& a, const Limbs& b, Count n) {
    CAPTURE(a.size(), &a == &b);
    Limbs r(n, 99);
    limbs::mulHigh(r.data(), a.data(), b.data(), n);
    const mpz_class exact = valueOf(a) * valueOf(b);
    REQUIRE(within(valueOf(r) << 64 * n, exact - limbPower(n) * valueOf(2 * n), exact));
}

std::set<std::size_t> productSizes() {
    const limbs::Crossovers& from = limbs::crossovers();
    return sizesAround(60, {from.columns, limbs::columnsForSquare(from.columnsHigh), from.fft,
                            from.fft * 2 / 3, from.fftHigh, 2 * limbs::karatsubaLimbs,
                            2 * limbs::karatsubaSquareLimbs, 111, 288, 520});
}

} // namespace

TEST_CASE("products and squares agree with GMP around each crossover") {
    onEachPath([] {
        Source source(6);
        for (const std::size_t n : productSizes()) {
            for (const Pattern pattern : patterns) {
                const Limbs a = source.limbs(n, pattern), b = source.limbs(n, pattern);
                checkProduct(a, b);
                checkProduct(a, a);
                checkHighProduct(a, b, n);
                checkHighProduct(a, a, n);
                for (const std::size_t other : {n + 1, 2 * n - 1, 2 * n, 3 * n, 9 * n + 7, 1 + n / 3}) {
                    checkProduct(a, source.limbs(other, pattern));
                }
            }
        }
    });
}

TEST_CASE("a product of an operand and its own low limbs is no square") {
    onEachPath([] {
        const Limbs a = Source(7).limbs(400);
        for (const std::size_t n : {9U, 50U, 100U, 399U}) {
            Limbs r(2 * n + 1);
            limbs::mul(r.data(), a.data(), n + 1, a.data(), n);
            REQUIRE(same(valueOf(r), valueOf(a) % limbPower(n + 1) * (valueOf(a) % limbPower(n))));
        }
    });
}

TEST_CASE("unrolled truncated products keep their bound") {
    Source source(8);
    for (unsigned trial = 0; trial < 400; ++trial) {
        [&]<std::size_t... N>(std::index_sequence<N...>) {
            const Pattern pattern = patterns[trial % 4];
            (checkHighProduct(source.limbs(N + 1, pattern), source.limbs(N + 1, pattern),
                              limbs::Size<N + 1>()),
             ...);
        }
        (std::make_index_sequence<9>());
    }
}

#ifdef TRUEDIGITS_X86_64

namespace {

/// vpmadd52luq and vpmadd52huq: each adds one half of the 104-bit product of the low 52 bits of two lanes.
struct IfmaModel {
    using Digits = limbs::Vector<Limb, 8>;
    static constexpr Limb mask = (Limb{1} << 52) - 1;

    static void addLow(Digits& sum, const Digits& x, const Limb& y) {
        for (int lane = 0; lane < 8; ++lane) {
            sum[lane] += limbs::mulWide(x[lane] & mask, y & mask).low & mask;
        }
    }

    static void addHigh(Digits& sum, const Digits& x, const Limb& y) {
        for (int lane = 0; lane < 8; ++lane) {
            const limbs::Wide product = limbs::mulWide(x[lane] & mask, y & mask);
            sum[lane] += limbs::shiftedLow(product.high, product.low, 52);
        }
    }
};

void checkIfmaProduct(const Limbs& a, const Limbs& b, std::size_t from) {
    CAPTURE(a.size(), b.size(), from);
    Limbs r(a.size() + b.size() - from);
    limbs::columns::Product<limbs::columns::SplitUnit<IfmaModel>>::compute(r.data(), from, a.data(), a.size(),
                                                                           b.data(), b.size());
    const mpz_class exact = valueOf(a) * valueOf(b) >> 64 * from;
    REQUIRE(within(valueOf(r), exact - (from == 0 ? 0 : 1), exact));
}

} // namespace

TEST_CASE("the IFMA product is right on a model of its instructions") {
    Source source(9);
    for (const std::size_t n : sizesAround(70, {limbs::columns::maxLimbs(52) - 1})) {
        for (const Pattern pattern : patterns) {
            const Limbs a = source.limbs(n, pattern), b = source.limbs(n, pattern);
            checkIfmaProduct(a, b, 0);
            checkIfmaProduct(a, b, n);
            checkIfmaProduct(a, a, n);
            checkIfmaProduct(a, source.limbs(1 + source.below(n), pattern), 0);
        }
    }
}

#endif
