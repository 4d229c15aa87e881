// Bernoulli numbers: Faulhaber's formula for a sum of powers, and one large index.
#include <truedigits/bernoulli.hpp>

#include <iostream>

namespace td = truedigits;

int main() {
    constexpr int power = 10;
    const td::Rational end = 1001;
    td::Rational sum;
    for (int k = 0; k <= power; ++k) {
        sum += td::binomial(power + 1, k) * td::Bernoulli::at(k) * pow(end, power + 1 - k);
    }
    std::cout << "1^10 + ... + 1000^10 = " << sum / (power + 1) << '\n';
    std::cout << "B(12) = " << td::bernoulli(12) << '\n';
    std::cout << "B(10000) = " << td::bernoulli(10'000).toDecimal(td::Digits{10}) << '\n';
}
