// The Clebsch-Gordan coefficients that couple j1 = 1 and j2 = 1/2, for M > 0.
#include <truedigits/wigner3j.hpp>

#include <iomanip>
#include <iostream>

namespace td = truedigits;

int main() {
    const td::HalfInt j1 = 1;
    const td::HalfInt j2 = td::half(1);
    std::cout << "    J    M   m1   m2   coefficient\n";
    for (td::HalfInt j = j1 + j2; j >= j1 - j2; --j) {
        for (td::HalfInt m = j; m > 0; --m) {
            for (td::HalfInt m1 = std::min(j1, m + j2); m1 >= m - j2; --m1) {
                for (const td::HalfInt column : {j, m, m1, m - m1}) {
                    std::cout << std::setw(5) << column;
                }
                const td::BigSurd c = td::clebschGordan(j1, m1, j2, m - m1, j, m);
                std::cout << std::setw(14) << c << " = " << c.toDecimal(td::Digits{12}) << '\n';
            }
        }
    }
}
