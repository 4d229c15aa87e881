// Primes: counting them, finding the next one, and the small Mersenne primes.
#include <truedigits/prime.hpp>

#include <iostream>

namespace td = truedigits;

int main() {
    std::cout << "primes up to a million: " << td::Prime::pi(1'000'000) << '\n';
    std::cout << "first prime after 2^100: " << td::Prime::next(td::BigInt{1} << 100) << '\n';
    std::cout << "2^p - 1 is prime for p =";
    for (int index = 0; td::Prime::at(index) < 200; ++index) {
        if (td::isPrime((td::BigInt{1} << td::Prime::at(index)) - 1)) {
            std::cout << ' ' << td::Prime::at(index);
        }
    }
    std::cout << '\n';
}
