// Exact square roots: Binet's formula, a rationalised denominator, and a near miss that doubles cannot see.
#include <truedigits/surd.hpp>

#include <iostream>

namespace td = truedigits;

int main() {
    const td::BigSurd root5{1, 5};
    const td::BigSurdVec golden = (1 + root5) / 2;
    std::cout << "F(100) = " << (pow(golden, 100) - pow(-golden, -100)) / root5 << '\n';

    const td::BigSurdVec inverse = 1 / td::BigSurdVec{"1 + sqrt(2) + sqrt(3)"};
    std::cout << inverse << '\n' << inverse.toLatex() << '\n';

    const td::BigSurdVec gap{"sqrt(1000000000001) + sqrt(999999999999) - 2000000"};
    std::cout << "gap = " << gap.toDecimal(td::Digits{30}) << '\n';
}
