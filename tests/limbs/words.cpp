#include "operands.hpp"

#include <truedigits/detail/decimal_words/word_arithmetic.hpp>
#include <truedigits/detail/decimal_words/word_long_division.hpp>

using namespace operands;

namespace {

void checkWordProduct(const Words& a, const Words& b, std::initializer_list<std::size_t> lengths) {
    CAPTURE(a.size(), b.size(), &a == &b);
    const std::size_t full = a.size() + b.size();
    const mpz_class exact = valueOf(a) * valueOf(b);
    Words r(full, words::base);
    words::mul(r.data(), a.data(), a.size(), b.data(), b.size());
    REQUIRE(same(valueOf(r), exact));
    for (const std::size_t nr : lengths) {
        CAPTURE(nr);
        Words high(nr, words::base);
        words::mulHigh(high.data(), nr, a.data(), a.size(), b.data(), b.size());
        const mpz_class unit = wordPower(full - nr);
        REQUIRE(within(valueOf(high) * unit, exact - unit - unit / 1000, exact));
    }
}

void checkWordQuotient(const Words& a, const Words& b, std::size_t nq) {
    CAPTURE(a.size(), b.size(), nq, a[0], b[0]);
    Words q(nq, words::base);
    words::divide(q.data(), nq, a.data(), a.size(), b.data(), b.size());
    const mpz_class x = valueOf(a) * wordPower(nq + b.size() - 1), y = valueOf(b) * wordPower(a.size());
    REQUIRE(within(100 * (valueOf(q) * y - x), -103 * y, y));
}

void checkWordRoot(const Words& a, std::size_t nr, bool odd) {
    CAPTURE(a.size(), nr, odd, a[0]);
    Words r(nr, words::base);
    words::sqrt(r.data(), nr, a.data(), a.size(), odd);
    const mpz_class low = std::max<mpz_class>(valueOf(r) - 1, 0), high = valueOf(r) + 2;
    const mpz_class scale = wordPower(a.size());
    REQUIRE(within(valueOf(a) * wordPower(2 * nr - (odd ? 0 : 1)), low * low * scale, high * high * scale));
}

/// Words whose first is not zero, and is often very small.
Words leadingWords(Source& source, std::size_t n, Pattern pattern) {
    Words w = source.words(n, pattern);
    w[0] = std::max<Word>(w[0] >> source.below(2) * source.below(32), 1);
    return w;
}

std::set<std::size_t> wordQuotientSizes() {
    const std::size_t newton = limbs::crossovers().newtonWords;
    std::set<std::size_t> sizes = sizesAround(30, {128, newton - 1});
    sizes.insert(2 * newton + 1); // two steps of Newton's
    return sizes;
}

} // namespace

TEMPLATE_TEST_CASE("unrolled products of words agree with GMP", "", limbs::Size<5>, limbs::Size<10>,
                   limbs::Size<28>) {
    constexpr std::size_t n = TestType::value;
    Source source(21);
    for (unsigned trial = 0; trial < 400; ++trial) {
        const Words a = source.words(n, patterns[trial % 4]), b = source.words(n, patterns[trial / 4 % 4]);
        Words high(n + 1, words::base);
        words::mulUnrolled<n>(high.data(), a.data(), n, b.data(), n);
        const mpz_class exact = valueOf(a) * valueOf(b), unit = wordPower(n - 1);
        REQUIRE(within(valueOf(high) * unit, exact - unit - unit / 1000, exact));
    }
}

TEMPLATE_TEST_CASE("unrolled quotients of words are those of the loop", "", limbs::Size<3>, limbs::Size<8>) {
    constexpr std::size_t n = 2 * TestType::value;
    Source source(27);
    for (unsigned trial = 0; trial < 800; ++trial) {
        const Words a = source.words(1 + source.below(n + 4), patterns[trial % 4]);
        const Words b = leadingWords(source, 1 + source.below(n + 4), patterns[trial / 4 % 4]);
        Words unrolled(n), looped(n);
        words::divideUnrolled<n / 2>(unrolled.data(), a.data(), a.size(), b.data(), b.size());
        words::divide(looped.data(), n, a.data(), a.size(), b.data(), b.size());
        REQUIRE(unrolled == looped);
    }
}

TEST_CASE("sums of words agree with GMP") {
    onEachPath([] {
        Source source(22);
        for (unsigned trial = 0; trial < 3000; ++trial) {
            const std::size_t n = source.below(70);
            const Words a = source.words(n, patterns[trial % 4]),
                        b = source.words(n, patterns[trial / 4 % 4]);
            const mpz_class x = valueOf(a), y = valueOf(b), top = wordPower(n);
            CAPTURE(trial, n);
            Words r = a;
            Word carry = words::add(r.data(), r.data(), b.data(), n);
            REQUIRE(same(valueOf(r) + carry * top, x + y));
            // Taking b away again borrows wherever the sum carried.
            REQUIRE(words::sub(r.data(), r.data(), b.data(), n) == carry);
            REQUIRE((r == a));
            r = b;
            carry = words::sub(r.data(), a.data(), r.data(), n);
            REQUIRE(same(valueOf(r) - carry * top, x - y));
            REQUIRE(words::compare(a.data(), b.data(), n) == sgn(x - y));
            const Word c = trial % 5 == 0 ? words::base : source.words(1, Pattern::Runs)[0];
            r = a;
            carry = words::addWord(r.data(), n, c);
            REQUIRE(same(valueOf(r) + carry * top, x + c));
            r = a;
            carry = words::subWord(r.data(), n, c);
            REQUIRE(same(valueOf(r) - carry * top, x - c));
        }
    });
}

TEST_CASE("products of words agree with GMP around each crossover") {
    onEachPath([] {
        Source source(23);
        const limbs::Crossovers& from = limbs::crossovers();
        for (const std::size_t n :
             sizesAround(42, {from.fftWords * 3 / 4, from.fftWords, words::maxColumnWords,
                              limbs::unbalancedFftWords, 1253})) {
            for (const Pattern pattern : patterns) {
                const Words a = source.words(n, pattern);
                checkWordProduct(a, source.words(n, pattern), {1, n, n + 1, 2 * n - 1});
                checkWordProduct(a, a, {n, n + 1});
                checkWordProduct(a, source.words(words::maxColumnWords + n % 2, pattern), {n});
                checkWordProduct(a, source.words(1 + source.below(4 * n), pattern), {n / 2 + 1, n + 1});
            }
        }
    });
}

TEST_CASE("products of words are exact at the limits of each transform") {
    Source source(24);
    std::size_t n = 1;
    for (std::size_t step = std::size_t{1} << 20; step > 0; step /= 2) {
        n += words::CoarseFft::isExact(n + step, n + step) ? step : 0;
    }
    for (const std::size_t length : {n, n + 1}) {
        const Words a = source.words(length, Pattern::Halves);
        checkWordProduct(a, a, {});
    }
    checkWordProduct(source.words(2 * n + 8), source.words(n / 2 + 2), {});
    CHECK(words::FineFft::isExact(2'600'000, 2'600'000));
}

TEST_CASE("quotients of words keep their bound around each crossover") {
    for (const limbs::Crossovers& from : limbs::crossoversByPath) {
        CHECK(std::max(from.newtonWords, from.fftWords) <= 2 * words::maxPairTerms);
    }
    onEachPath([] {
        Source source(25);
        for (const std::size_t n : wordQuotientSizes()) {
            for (unsigned trial = 0; trial < (n <= 30 ? 32 : 4); ++trial) {
                const Pattern pattern = patterns[trial % 4];
                const Words a = source.words(n, patterns[source.below(4)]),
                            b = leadingWords(source, n, pattern);
                checkWordQuotient(a, b, n);
                checkWordQuotient(b, b, n + 1);
                checkWordQuotient(a, b, 1 + source.below(3 * n));
                checkWordQuotient(source.words(1, pattern), b, n);
                checkWordQuotient(a, leadingWords(source, 1 + source.below(4), pattern), n);
                checkWordQuotient(source.words(n + 3, Pattern::Full),
                                  wordsOf(wordPower(n - 1) + trial % 2, n), n);
            }
        }
    });
}

TEST_CASE("roots of words keep their bound around each crossover") {
    onEachPath([] {
        Source source(26);
        for (const std::size_t n : wordQuotientSizes()) {
            for (unsigned trial = 0; trial < (n <= 30 ? 32 : 4); ++trial) {
                const Pattern pattern = patterns[(trial / 2 + n) % 4];
                const bool odd = trial % 2 != 0;
                checkWordRoot(leadingWords(source, n, pattern), n, odd);
                checkWordRoot(source.words(2 * n + 2, Pattern::Full), n, odd);
                checkWordRoot({1}, n, odd);
                checkWordRoot(leadingWords(source, 1 + source.below(3), pattern), n, odd);
                const mpz_class root = valueOf(leadingWords(source, n / 2 + 1, pattern));
                const mpz_class square = root * root;
                const std::size_t length = (square.get_str().size() + 7) / 8;
                checkWordRoot(wordsOf(square, length), n, length % 2 == 0);
            }
        }
    });
}
