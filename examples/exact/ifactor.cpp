// Factorizations: Cole's, the divisors of a factorial, and what is left when the effort runs out.
#include <truedigits/ifactor.hpp>

#include <iostream>

namespace td = truedigits;

int main() {
    std::cout << "2^67 - 1 = " << td::Ifactor{(td::BigInt{1} << 67) - 1} << '\n';
    std::cout << "100! has " << td::Ifactor::factorial(100).sigma(0) << " divisors\n";

    const td::BigInt hard = td::Prime::next(td::BigInt{1} << 150) * td::Prime::next(td::BigInt{1} << 160);
    try {
        std::cout << td::Ifactor{hard * 2024, {.effort = 0.01}} << '\n';
    } catch (const td::IncompleteFactorization& refusal) {
        std::cout << "gave up after " << td::Ifactor::fromPowers(refusal.progress().found) << '\n';
    }
}
