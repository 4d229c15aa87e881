#include "operands.hpp"

#include <truedigits/detail/radix/conversion.hpp>

using namespace operands;

namespace {

std::set<std::size_t> radixSizes() {
    constexpr std::size_t split = limbs::splitRadixWords;
    return sizesAround(66, {split, 2 * split, 4 * split, 3001});
}

void checkFractionWords(const Limbs& a, std::size_t count) {
    CAPTURE(a.size(), count);
    Words w(count, words::base);
    radix::fractionToWords(w.data(), count, a.data(), a.size());
    const mpz_class exact = valueOf(a) * wordPower(count), unit = limbPower(a.size());
    REQUIRE(within(valueOf(w) * unit, exact - unit - unit / 1000, exact));
}

} // namespace

TEST_CASE("the bounds on lengths hold and are tight") {
    for (const std::size_t n : sizesAround(300, {100'000})) {
        const std::size_t needed = (mpz_sizeinbase(wordPower(n).get_mpz_t(), 2) + 63) / 64;
        REQUIRE(within(valueOf(radix::limbsForWords(n)), valueOf(needed), valueOf(needed + 2)));
        REQUIRE(within(limbPower(n), wordPower(radix::wordsForLimbs(n)) / wordPower(3),
                       wordPower(radix::wordsForLimbs(n))));
    }
}

TEST_CASE("integers convert both ways around each crossover") {
    onEachPath([] {
        Source source(20);
        for (const std::size_t count : radixSizes()) {
            for (unsigned trial = 0; trial < 7; ++trial) {
                CAPTURE(count, trial);
                Words w = source.words(count, trial < 4 ? patterns[trial] : Pattern::Runs);
                if (trial >= 5) {
                    std::fill_n(w.begin(), trial == 5 ? count : 2 * count / 3, 0);
                }
                Limbs r(radix::limbsForWords(count), 99);
                r.resize(radix::fromWords(r.data(), w.data(), count));
                REQUIRE((same(valueOf(r), valueOf(w)) && (r.empty() || r.back() != 0)));
                r.resize(r.size() + trial % 2);
                Words back(count, words::base);
                radix::toWords(back.data(), count, r.data(), r.size());
                REQUIRE((back == w));
            }
        }
    });
}

TEST_CASE("fractions convert within their bound around each crossover") {
    onEachPath([] {
        Source source(21);
        for (const std::size_t count : radixSizes()) {
            const std::size_t enough = radix::limbsForWords(count);
            for (const Pattern pattern : patterns) {
                for (const std::size_t n : {std::size_t{1}, enough / 4, enough, enough + 1, 2 * enough}) {
                    checkFractionWords(source.limbs(n, pattern), count);
                }
                // Just below and above a fraction whose words have long runs of zeros and nines.
                const std::size_t n = enough + 3;
                const mpz_class below =
                    (valueOf(source.words(count, Pattern::Runs)) << 64 * n) / wordPower(count);
                checkFractionWords(limbsOf(below, n), count);
                checkFractionWords(limbsOf(below + 1, n), count);
            }
        }
    });
}
