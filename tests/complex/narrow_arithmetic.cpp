#include <truedigits/complex.hpp>
#include <truedigits/rational.hpp>

#include "support/catch.hpp"

#include "judge.hpp"

namespace complex_tests {

namespace {

/// Nines and zeros make the longest carries. The radius lies at the last digit, or is zero.
td::BigDecimal randomPart(Random& random, std::int64_t length, std::int64_t exponent, bool exact) {
    const std::int64_t style = random.between(0, 5);
    std::string text = random.oneIn(2) ? "-" : "";
    text += style == 0 ? "9." : "1.";
    for (std::int64_t i = 1; i < length; ++i) {
        text += static_cast<char>('0' + (style == 0 ? 9 : style == 1 ? 0 : random.between(0, 9)));
    }
    const td::BigDecimal x(text + 'e' + std::to_string(exponent + random.between(-18, 18)));
    return exact ? td::exact(x) : x;
}

} // namespace

TEST_CASE("narrow products and quotients hold the value at each corner, and little more") {
    Random random(3);
    for (int round = 0; round < 400; ++round) {
        const bool divides = round % 2 == 1;
        std::array<td::BigDecimal, 4> x;
        for (std::size_t i = 0; i < x.size(); i += 2) {
            const std::int64_t length = random.between(60, random.oneIn(8) ? 600 : 110);
            const std::int64_t exponent = random.between(-40, 40);
            const bool exact = i == static_cast<std::size_t>(round / 2 % 8);
            x[i] = randomPart(random, length, exponent, exact);
            x[i + 1] = randomPart(random, length, exponent, exact);
        }
        const td::BigComplex z(x[0], x[1]);
        const td::BigComplex w(x[2], x[3]);
        const td::BigComplex y = divides ? z / w : z * w;
        CAPTURE(z.toIntervalString(), w.toIntervalString(), divides);

        // Each value is a numerator over `below`, so that all stays exact.
        std::array<bool, 2> nearsAnEnd{};
        for (unsigned corner = 0; corner < 16; ++corner) {
            const auto at = [&](std::size_t i) {
                return (corner >> i) % 2 == 0 ? x[i].lower() : x[i].upper();
            };
            const td::BigDecimal d = divides ? -at(3) : at(3);
            const td::BigDecimal below = divides ? at(2) * at(2) + d * d : td::BigDecimal(1);
            const std::array above{at(0) * at(2) - at(1) * d, at(0) * d + at(1) * at(2)};
            for (std::size_t which = 0; which < 2; ++which) {
                const td::BigDecimal& part = which == 0 ? y.real() : y.imag();
                REQUIRE(part.lower() * below <= above[which]);
                REQUIRE(above[which] <= part.upper() * below);
                const td::BigDecimal gap = part.upper() * below - above[which];
                nearsAnEnd[which] = nearsAnEnd[which] || 200 * gap <= (part.upper() - part.lower()) * below;
            }
        }
        REQUIRE((nearsAnEnd[0] && nearsAnEnd[1]));
    }
}

} // namespace complex_tests
