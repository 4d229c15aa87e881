// Exact fractions: a sum that doubles miss, an exact power, and the fractions closest to pi.
#include <truedigits/rational.hpp>

#include <iostream>
#include <vector>

namespace td = truedigits;

int main() {
    std::cout << "0.1 + 0.2 = " << td::Rational{"0.1"} + td::Rational{"0.2"} << '\n';
    std::cout << "(8/27)^(-2/3) = " << pow(td::Rational{8, 27}, td::Rational{-2, 3}) << '\n';
    std::cout << "H(20) = " << td::harmonic(20) << " = " << td::harmonic(20).toDecimal(td::Digits{12})
              << '\n';

    std::vector<td::BigInt> terms = continuedFraction(td::Rational{"3.14159265358979"});
    for (terms.resize(5); !terms.empty(); terms.pop_back()) {
        std::cout << "pi is near " << td::fromContinuedFraction(terms) << '\n';
    }
}
